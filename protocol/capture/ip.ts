import { SocketAddress } from 'node:net';
import { remembering } from '../remembering.js';

export interface IpPacket {
  source: string;
  destination: string;
  protocol: number;
  payload: Buffer;
  /** The length of the payload as it was sent, which a snapshot length may have cut. */
  length: number;
  fragment?: { id: number; offset: number; isLast: boolean };
}

const IPV6_HEADER = { options: [0, 43, 60], fragment: 44, authentication: 51 };
const EXTENSION_HEADERS = Object.values(IPV6_HEADER).flat();
const shortForms = remembering<string>(1000);

export function hostOf(bytes: Buffer): string {
  if (bytes.length === 4) return bytes.join('.');
  const address = bytes.toString('hex').replace(/(.{4})(?!$)/g, '$1:');
  return shortForms(address, () => new SocketAddress({ address, family: 'ipv6' }).address);
}

export function readIp(bytes: Buffer): IpPacket | undefined {
  const version = (bytes[0] ?? 0) >> 4;
  if (version === 4 && bytes.length >= 20) return readIpv4(bytes);
  return version === 6 && bytes.length >= 40 ? readIpv6(bytes) : undefined;
}

function readIpv4(bytes: Buffer): IpPacket | undefined {
  const start = (bytes.readUInt8(0) & 0xf) * 4;
  // A sender that leaves segmentation to its network card is captured with a length of 0.
  const end = bytes.readUInt16BE(2) || bytes.length;
  if (start < 20 || end < start) return undefined;
  const flags = bytes.readUInt16BE(6);
  const fragment = { id: bytes.readUInt16BE(4), offset: (flags & 0x1fff) * 8, isLast: (flags & 0x2000) === 0 };
  return {
    source: hostOf(bytes.subarray(12, 16)),
    destination: hostOf(bytes.subarray(16, 20)),
    protocol: bytes.readUInt8(9),
    payload: bytes.subarray(start, end),
    length: end - start,
    fragment: flags & 0x3fff ? fragment : undefined,
  };
}

function readIpv6(bytes: Buffer): IpPacket | undefined {
  const length = bytes.readUInt16BE(4) || bytes.length - 40;
  return afterExtensions({
    source: hostOf(bytes.subarray(8, 24)),
    destination: hostOf(bytes.subarray(24, 40)),
    protocol: bytes.readUInt8(6),
    payload: bytes.subarray(40, 40 + length),
    length,
  });
}

/** Passes over IPv6 extension headers, up to and including a fragment header. */
export function afterExtensions(packet: IpPacket): IpPacket | undefined {
  let { protocol, payload, length, fragment } = packet;
  while (!fragment && EXTENSION_HEADERS.includes(protocol)) {
    if (payload.length < 8) return undefined;
    let size =
      protocol === IPV6_HEADER.authentication ? (payload.readUInt8(1) + 2) * 4 : (payload.readUInt8(1) + 1) * 8;
    if (protocol === IPV6_HEADER.fragment) {
      const place = payload.readUInt16BE(2);
      fragment = { id: payload.readUInt32BE(4), offset: place & 0xfff8, isLast: (place & 1) === 0 };
      size = 8;
    }
    [protocol, payload, length] = [payload.readUInt8(0), payload.subarray(size), length - size];
  }
  return { ...packet, protocol, payload, length, fragment };
}
