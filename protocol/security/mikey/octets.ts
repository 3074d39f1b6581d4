import { createHash } from 'node:crypto';

export type RandomBytes = (length: number) => Buffer;

export function toInteger(octets: Buffer): bigint {
  return BigInt(`0x0${octets.toString('hex')}`);
}

/** Big-endian, in at least `length` octets. */
export function toOctets(value: bigint | number, length = 1): Buffer {
  const digits = value.toString(16);
  return Buffer.from(digits.padStart(Math.max(2 * length, digits.length + (digits.length % 2)), '0'), 'hex');
}

export function sha256(...parts: Buffer[]): Buffer {
  return createHash('sha256').update(Buffer.concat(parts)).digest();
}

/** As long as `left`. A shorter `right` is taken to go on with zeros. */
export function xor(left: Buffer, right: Buffer): Buffer {
  return Buffer.from(left.map((octet, index) => octet ^ (right[index] ?? 0)));
}
