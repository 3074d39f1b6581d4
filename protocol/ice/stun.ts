import { createHmac } from 'node:crypto';
import { isIPv4 } from 'node:net';
import type { Address } from '../net/address.js';

/** RFC 8489 18.3 and RFC 8445 16.1. */
const ATTRIBUTES = {
  USERNAME: 0x0006,
  'MESSAGE-INTEGRITY': 0x0008,
  'ERROR-CODE': 0x0009,
  'XOR-MAPPED-ADDRESS': 0x0020,
  PRIORITY: 0x0024,
  'USE-CANDIDATE': 0x0025,
  FINGERPRINT: 0x8028,
  'ICE-CONTROLLED': 0x8029,
  'ICE-CONTROLLING': 0x802a,
};
const TYPES = { 'Binding Request': 0x0001, 'Binding Success Response': 0x0101, 'Binding Error Response': 0x0111 };

type AttributeName = keyof typeof ATTRIBUTES;

/** A message of the Binding method (RFC 8489 5), which is all that a connectivity check needs. */
export interface StunMessage {
  name: keyof typeof TYPES;
  /** Twelve octets. */
  transactionId: Buffer;
  attributes: Partial<Record<AttributeName, Buffer>>;
}

export interface DecodedStunMessage extends StunMessage {
  /** Whether MESSAGE-INTEGRITY is there, and made with that short-term password. */
  isSignedWith(password: string): boolean;
}

const HEADER_LENGTH = 20;
const MAGIC_COOKIE = 0x2112a442;
const FINGERPRINT_MASK = 0x5354554e;

/** With MESSAGE-INTEGRITY and FINGERPRINT, as RFC 8445 7.2.2 and 7.3 ask. */
export function encodeStun({ name, transactionId, attributes }: StunMessage, password: string): Buffer {
  const header = Buffer.concat([Buffer.alloc(8), transactionId]);
  header.writeUInt16BE(TYPES[name], 0);
  header.writeUInt32BE(MAGIC_COOKIE, 4);
  const encoded = Object.entries(attributes).map(([each, value]) => encodeAttribute(each as AttributeName, value));
  const plain = Buffer.concat([header, ...encoded]);
  const signed = Buffer.concat([plain, encodeAttribute('MESSAGE-INTEGRITY', integrityOf(plain, password))]);
  return Buffer.concat([withRoomFor(8, signed), encodeAttribute('FINGERPRINT', fingerprintOf(signed))]);
}

/** RFC 7983: STUN shares its ports with RTP and RTCP, and is never under their protection. */
export function isStun(data: Buffer): boolean {
  return data.length >= HEADER_LENGTH && data.readUInt8(0) < 4 && data.readUInt32BE(4) === MAGIC_COOKIE;
}

/** `undefined` for what is not such a message, or has a wrong FINGERPRINT. */
export function decodeStun(data: Buffer): DecodedStunMessage | undefined {
  if (!isStun(data)) return undefined;
  const name = keyOf(TYPES, data.readUInt16BE(0));
  if (!name || HEADER_LENGTH + data.readUInt16BE(2) !== data.length) return undefined;
  const attributes: StunMessage['attributes'] = {};
  let covered: Buffer | undefined;
  for (let offset = HEADER_LENGTH; offset + 4 <= data.length;) {
    const end = offset + 4 + data.readUInt16BE(offset + 2);
    if (end > data.length) return undefined;
    const [attribute, value] = [keyOf(ATTRIBUTES, data.readUInt16BE(offset)), data.subarray(offset + 4, end)];
    if (attribute === 'FINGERPRINT' && !value.equals(fingerprintOf(data.subarray(0, offset)))) return undefined;
    // 14.5: nothing else counts after MESSAGE-INTEGRITY.
    if (attribute && (!covered || attribute === 'FINGERPRINT')) attributes[attribute] ??= value;
    if (attribute === 'MESSAGE-INTEGRITY') covered ??= data.subarray(0, offset);
    offset = (end + 3) & ~3;
  }
  const isSignedWith = (password: string): boolean =>
    covered !== undefined && attributes['MESSAGE-INTEGRITY']?.equals(integrityOf(covered, password)) === true;
  return { name, transactionId: data.subarray(8, HEADER_LENGTH), attributes, isSignedWith };
}

/** 14.2. */
export function xorMappedAddress({ host, port }: Address, transactionId: Buffer): Buffer {
  const mask = Buffer.concat([uint32(MAGIC_COOKIE), transactionId]);
  const address = octetsOf(host).map((octet, index) => octet ^ mask.readUInt8(index));
  const head = Buffer.of(0, isIPv4(host) ? 1 : 2, 0, 0);
  head.writeUInt16BE(port ^ mask.readUInt16BE(0), 2);
  return Buffer.concat([head, Buffer.from(address)]);
}

export function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value >>> 0);
  return bytes;
}

function octetsOf(host: string): number[] {
  if (isIPv4(host)) return host.split('.').map(Number);
  const ofGroup = (group: string): number[] =>
    isIPv4(group) ? octetsOf(group) : [...uint32(Number.parseInt(group, 16)).subarray(2)];
  const [head = [], tail = []] = host.split('::').map((half) => half.split(':').filter(Boolean).flatMap(ofGroup));
  return [...head, ...Array<number>(16 - head.length - tail.length).fill(0), ...tail];
}

function keyOf<T extends Record<string, number>>(table: T, value: number): keyof T | undefined {
  return Object.keys(table).find((key) => table[key] === value);
}

function encodeAttribute(name: AttributeName, value: Buffer): Buffer {
  return Buffer.concat([uint32((ATTRIBUTES[name] << 16) | value.length), value], (4 + value.length + 3) & ~3);
}

/** The start of a message, with a length that counts the attribute about to follow. */
function withRoomFor(octets: number, start: Buffer): Buffer {
  const copy = Buffer.from(start);
  copy.writeUInt16BE((start.length - HEADER_LENGTH + octets) & 0xffff, 2);
  return copy;
}

function integrityOf(start: Buffer, password: string): Buffer {
  return createHmac('sha1', password).update(withRoomFor(24, start)).digest();
}

/** 14.7: the CRC-32 of ITU-T V.42. */
function fingerprintOf(start: Buffer): Buffer {
  let crc = ~0;
  for (const octet of withRoomFor(8, start)) {
    crc ^= octet;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return uint32(~crc ^ FINGERPRINT_MASK);
}
