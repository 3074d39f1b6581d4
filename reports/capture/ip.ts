import { isIPv4, isIPv6 } from 'node:net';
import type { TraceEntry } from '../../harness/results/model.js';

const UDP = 17;
const TCP = 6;
const TCP_HEADER = 20;
/** With a header of five words. */
const VERSION_4 = 0x45;
export const MAX_DATAGRAM = 65_507;
const MAX_SEGMENT = 32_768;

/** Both ends in one family. A host that is not an IP address is written as 0.0.0.0. */
export function addressesOf({ source, destination }: TraceEntry): [Buffer, Buffer] {
  const [from, to] = [hostBytes(source.host), hostBytes(destination.host)];
  return from.length === to.length ? [from, to] : [asIpv6(from), asIpv6(to)];
}

function asIpv6(host: Buffer): Buffer {
  return host.length === 16 ? host : Buffer.concat([V4_MAPPED, host]);
}

const V4_MAPPED = Buffer.from('00000000000000000000ffff', 'hex');
const hosts = new Map<string, Buffer>([['localhost', Buffer.of(127, 0, 0, 1)]]);

function hostBytes(host: string): Buffer {
  let bytes = hosts.get(host);
  if (!bytes) hosts.set(host, (bytes = parseHost(host.replace(/%.*/, ''))));
  return bytes;
}

function parseHost(host: string): Buffer {
  if (isIPv4(host)) return Buffer.from(host.split('.').map(Number));
  if (!isIPv6(host)) return Buffer.alloc(4);
  const hexOf = (groups: string): string =>
    groups.replace(/([^:]+):?/g, (_, group: string) =>
      group.includes('.') ? parseHost(group).toString('hex') : group.padStart(4, '0'),
    );
  const [start = '', end = ''] = host.split('::').map(hexOf);
  return Buffer.from(start.padEnd(32 - end.length, '0') + end, 'hex');
}

/**
 * Puts IP and UDP or TCP headers before a message. A packet is a list of pieces, so that no message is copied. TCP's
 * sequence numbers are left to `TcpSequences`.
 */
export function ipPacketsOf(entry: TraceEntry): Buffer[][] {
  const { bytes } = entry;
  if (entry.transport === 'udp') return [[headersFor(entry, bytes, false), bytes]];
  const packets: Buffer[][] = [];
  for (let at = 0; at < bytes.length; at += MAX_SEGMENT) {
    const segment = bytes.length <= MAX_SEGMENT ? bytes : bytes.subarray(at, at + MAX_SEGMENT);
    packets.push([headersFor(entry, segment, true), segment]);
  }
  return packets;
}

/** One direction of a connection. */
interface Stream {
  next: number;
  reverse?: Stream;
}

/** Numbers the TCP segments of one capture in the order of their packets. */
export class TcpSequences {
  /** By the addresses and ports, as they stand in a packet. */
  private readonly streams = new Map<string, Stream>();

  /** Rewrites the packet at `at`, whatever numbers it had. */
  number(data: Buffer, at: number, length: number): void {
    const isV4 = data[at] === VERSION_4;
    if (data[at + (isV4 ? 9 : 6)] !== TCP) return;
    const [tcp, size] = isV4 ? [at + 20, 4] : [at + 40, 16];
    const ends = data.toString('latin1', tcp - 2 * size, tcp + 4);
    const stream = this.streamOf(ends);
    stream.reverse ??= this.streamOf(
      ends.slice(size, 2 * size) + ends.slice(0, size) + ends.slice(-2) + ends.slice(-4, -2),
    );
    // RFC 1624: a checksum can be mended without the payload.
    const others =
      0xffff - data.readUInt16BE(tcp + 16) + 2 * 0xffffffff - data.readUInt32BE(tcp + 4) - data.readUInt32BE(tcp + 8);
    data.writeUInt32BE(stream.next, tcp + 4);
    data.writeUInt32BE(stream.reverse.next, tcp + 8);
    data.writeUInt16BE(checksum(others + stream.next + stream.reverse.next), tcp + 16);
    stream.next = (stream.next + at + length - tcp - TCP_HEADER) >>> 0;
  }

  private streamOf(ends: string): Stream {
    let stream = this.streams.get(ends);
    if (!stream) this.streams.set(ends, (stream = { next: 1 }));
    return stream;
  }
}

function headersFor(entry: TraceEntry, payload: Buffer, isTcp: boolean): Buffer {
  const [from, to] = addressesOf(entry);
  const protocol = isTcp ? TCP : UDP;
  const start = from.length === 4 ? 20 : 40;
  const headers = Buffer.alloc(start + (isTcp ? TCP_HEADER : 8));
  const length = headers.length - start + payload.length;
  headers.set(from, start - 2 * from.length);
  headers.set(to, start - to.length);
  if (from.length === 4) {
    // RFC 791: version and header length, total length, "don't fragment", time to live.
    headers[0] = VERSION_4;
    headers.writeUInt16BE(start + length, 2);
    headers[6] = 0x40;
    headers[8] = 64;
    headers[9] = protocol;
    headers.writeUInt16BE(checksum(sumOfWords(headers, 0, start)), 10);
  } else {
    // RFC 8200: version, payload length, next header, hop limit.
    headers[0] = 0x60;
    headers.writeUInt16BE(length, 4);
    headers[6] = protocol;
    headers[7] = 64;
  }

  headers.writeUInt16BE(entry.source.port, start);
  headers.writeUInt16BE(entry.destination.port, start + 2);
  // A header of five words, PSH and ACK, and the largest window.
  if (isTcp) headers.writeUInt32BE(0x5018ffff, start + 12);
  else headers.writeUInt16BE(length, start + 4);
  const sum = protocol + length + sumOfWords(headers, start - 2 * from.length, headers.length) + sumOf(payload);
  headers.writeUInt16BE(checksum(sum) || (isTcp ? 0 : 0xffff), start + (isTcp ? 16 : 6));
  return headers;
}

/** RFC 1071. Wider words give the same checksum in fewer steps. */
function sumOf(bytes: Buffer): number {
  const end = bytes.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, end);
  let sum = 0;
  let at = 0;
  for (; at + 4 <= end; at += 4) sum += view.getUint32(at);
  for (; at < end; at++) sum += view.getUint8(at) * (at % 2 === 0 ? 256 : 1);
  return sum;
}

/** The same for a header, which is not worth a DataView. */
function sumOfWords(bytes: Buffer, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += 2) sum += (bytes[at] ?? 0) * 256 + (bytes[at + 1] ?? 0);
  return sum;
}

function checksum(sum: number): number {
  return 0xffff - (sum % 0xffff || 0xffff);
}
