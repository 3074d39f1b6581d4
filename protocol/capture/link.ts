import type { Address } from '../net/address.js';
import { hostOf } from './ip.js';

export const EXPORTED_PDU = 252;

const ETHER_TYPES = { ip: [0x0800, 0x86dd], vlan: [0x8100, 0x88a8, 0x9100] };
const NOT_IP = Buffer.alloc(0);

function afterEtherType(bytes: Buffer, typeAt: number, payloadAt: number): Buffer {
  let [at, start] = [typeAt, payloadAt];
  while (start <= bytes.length && ETHER_TYPES.vlan.includes(bytes.readUInt16BE(at)))
    [at, start] = [start + 2, start + 4];
  return start <= bytes.length && ETHER_TYPES.ip.includes(bytes.readUInt16BE(at)) ? bytes.subarray(start) : NOT_IP;
}

// Systems number the address families differently, and the packet tells its version itself.
const loopback = (bytes: Buffer): Buffer => bytes.subarray(4);
const raw = (bytes: Buffer): Buffer => bytes;

/** For each LINKTYPE that is read, what gives the IP packet in a frame. That is empty for another protocol. */
export const LINKS: Record<number, ((bytes: Buffer) => Buffer) | undefined> = {
  0: loopback,
  1: (ethernet) => afterEtherType(ethernet, 12, 14),
  12: raw,
  14: raw,
  101: raw,
  108: loopback,
  113: (cooked) => afterEtherType(cooked, 14, 16),
  228: raw,
  229: raw,
  276: (cookedV2) => afterEtherType(cookedV2, 0, 20),
};

export interface ExportedPdu {
  transport: 'udp' | 'tcp';
  source: Address;
  destination: Address;
  payload: Buffer;
}

const TAG = { end: 0, ipv4Source: 20, ipv6Source: 22, portType: 24, sourcePort: 25, destinationPort: 26 };
const TCP_PORT_TYPE = 2;

/** One whole message with its addresses, as Wireshark saves what it has decrypted. */
export function readExportedPdu(bytes: Buffer): ExportedPdu | undefined {
  const tags = new Map<number, Buffer>();
  let at = 0;
  while (!tags.has(TAG.end)) {
    if (at + 4 > bytes.length) return undefined;
    const end = at + 4 + bytes.readUInt16BE(at + 2);
    tags.set(bytes.readUInt16BE(at), bytes.subarray(at + 4, end));
    at = end;
  }
  const word = (tag: number): number => (tags.get(tag)?.length === 4 ? (tags.get(tag)?.readUInt32BE() ?? 0) : 0);
  const end = (side: 0 | 1): Address => {
    const host = tags.get(TAG.ipv4Source + side) ?? tags.get(TAG.ipv6Source + side);
    const isWhole = host?.length === 4 || host?.length === 16;
    return { host: isWhole ? hostOf(host) : '0.0.0.0', port: word(TAG.sourcePort + side) & 0xffff };
  };
  const transport = word(TAG.portType) === TCP_PORT_TYPE ? 'tcp' : 'udp';
  return { transport, source: end(0), destination: end(1), payload: bytes.subarray(at) };
}
