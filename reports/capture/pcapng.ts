import { replaceInPieces } from '../../harness/results/files.js';
import type { TraceEntry } from '../../harness/results/model.js';
import { BLOCK, BYTE_ORDER_MAGIC } from '../../protocol/capture/frames.js';
import { exportedPdu, fitsIpPacket } from './exported-pdu.js';
import { ipPacketsOf, TcpSequences } from './ip.js';

const LINK = { rawIp: 101, exportedPdu: 252 };
const COMMENT_OPTION = 1;
/** Where a packet starts in its block. */
const PACKET_START = 28;
const MAX_COMMENT = 4000;
/** Wireshark refuses a file with a longer packet. */
const SNAPSHOT_LENGTH = 262_144;

export interface CapturedMessage {
  entry: TraceEntry;
  comment?: string;
}

/** Room for several blocks of the largest size. It is shared, as captures are written one after another. */
const chunk = Buffer.allocUnsafe(4 * SNAPSHOT_LENGTH);

/** For a capture that is small enough to hold. */
export function pcapngOf(title: string, messages: readonly CapturedMessage[]): Uint8Array<ArrayBuffer> {
  const pieces: Buffer<ArrayBuffer>[] = [];
  const writer = new PcapngWriter((piece) => pieces.push(copyOf(piece)), title);
  for (const message of messages) writer.add(message);
  writer.flush();
  return pieces.length === 1 && pieces[0] ? pieces[0] : copyOf(Buffer.concat(pieces));
}

/** Outside Node's pool. */
function copyOf(bytes: Buffer): Buffer<ArrayBuffer> {
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  copy.set(bytes);
  return copy;
}

/** Makes one capture of several that `pcapngOf` has made. Each packet's comment starts with the name of its part. */
export function writeJoinedPcapng(
  path: string,
  title: string,
  parts: readonly { name: string; capture: Uint8Array }[],
  isByTime: boolean,
): void {
  replaceInPieces(path, (write) => {
    const writer = new PcapngWriter(write, title);
    const copy = (packets: Packet[]): void => packets.forEach((packet) => writer.copy(packet));
    if (isByTime) copy(parts.flatMap(packetsIn).sort((a, b) => a.microseconds - b.microseconds));
    else for (const part of parts) copy(packetsIn(part));
    writer.flush();
  });
}

interface Packet {
  link: number;
  microseconds: number;
  bytes: Uint8Array;
  /** Before the snapshot length took its end. */
  length: number;
  comment?: string;
}

function packetsIn({ name, capture }: { name: string; capture: Uint8Array }): Packet[] {
  const file = Buffer.from(capture.buffer, capture.byteOffset, capture.length);
  const [links, packets]: [number[], Packet[]] = [[], []];
  for (let at = 0, end; at < file.length; at = end) {
    end = at + file.readUInt32LE(at + 4);
    const type = file.readUInt32LE(at);
    if (type === BLOCK.interface) links.push(file.readUInt16LE(at + 8));
    if (type !== BLOCK.packet) continue;
    const kept = file.readUInt32LE(at + 20);
    const option = at + PACKET_START + Math.ceil(kept / 4) * 4;
    const own = option < end - 4 && file.toString('utf8', option + 4, option + 4 + file.readUInt16LE(option + 2));
    packets.push({
      link: links[file.readUInt32LE(at + 8)] as number,
      microseconds: file.readUInt32LE(at + 12) * 2 ** 32 + file.readUInt32LE(at + 16),
      bytes: new Uint8Array(capture.buffer, capture.byteOffset + at + PACKET_START, kept),
      length: file.readUInt32LE(at + 24),
      comment: own ? `${name}: ${own}` : name,
    });
  }
  return packets;
}

class PcapngWriter {
  private readonly sequences = new TcpSequences();
  /** Declared at first use, because libpcap reads only files with one link type. */
  private readonly links: number[] = [];
  private used = 0;

  constructor(
    private readonly write: (piece: Buffer) => void,
    title: string,
  ) {
    // Version 1.0, and a section of unstated length.
    this.block(BLOCK.section, [BYTE_ORDER_MAGIC, 1, 0xffffffff, 0xffffffff], [], title);
  }

  add({ entry, comment }: CapturedMessage): void {
    const link = fitsIpPacket(entry) ? LINK.rawIp : LINK.exportedPdu;
    const microseconds = Math.round(entry.time * 1000);
    for (const pieces of link === LINK.rawIp ? ipPacketsOf(entry) : [exportedPdu(entry)]) {
      const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
      const kept = length > SNAPSHOT_LENGTH ? [Buffer.concat(pieces, SNAPSHOT_LENGTH)] : pieces;
      this.packet({ link, microseconds, length, comment }, kept);
    }
  }

  copy(packet: Packet): void {
    this.packet(packet, [packet.bytes]);
  }

  flush(): void {
    if (this.links.length === 0) this.interfaceFor(LINK.rawIp);
    this.write(chunk.subarray(0, this.used));
    this.used = 0;
  }

  private packet({ link, microseconds, length, comment }: Omit<Packet, 'bytes'>, pieces: Uint8Array[]): void {
    const [high, low] = [Math.floor(microseconds / 2 ** 32), microseconds % 2 ** 32];
    const words = [this.interfaceFor(link), high, low, Math.min(length, SNAPSHOT_LENGTH), length];
    const start = this.block(BLOCK.packet, words, pieces, comment);
    if (link === LINK.rawIp) this.sequences.number(chunk, start + PACKET_START, length);
  }

  private interfaceFor(link: number): number {
    if (!this.links.includes(link)) {
      this.links.push(link);
      this.block(BLOCK.interface, [link, SNAPSHOT_LENGTH], []);
    }
    return this.links.indexOf(link);
  }

  /** Gives where it starts in `chunk`. */
  private block(type: number, words: number[], data: Uint8Array[], comment?: string): number {
    if (this.used > chunk.length - 2 * SNAPSHOT_LENGTH) this.flush();
    const start = this.used;
    let at = chunk.writeUInt32LE(type, start) + 4;
    for (const word of words) at = chunk.writeUInt32LE(word, at);
    for (const piece of data) {
      chunk.set(piece, at);
      at += piece.length;
    }
    at = pad(at);
    if (comment !== undefined) {
      const length = chunk.write(comment, at + 4, MAX_COMMENT);
      chunk.writeUInt32LE(length * 0x10000 + COMMENT_OPTION, at);
      at = chunk.writeUInt32LE(0, pad(at + 4 + length));
    }
    this.used = chunk.writeUInt32LE(at + 4 - start, at);
    chunk.writeUInt32LE(this.used - start, start + 4);
    return start;
  }
}

function pad(offset: number): number {
  let at = offset;
  while (at % 4 !== 0) chunk[at++] = 0;
  return at;
}
