/** What SRTP and SRTCP share under AEAD_AES_128_GCM (RFC 7714). Test cryptography, not hardened against side channels. */
import { createCipheriv, createDecipheriv } from 'node:crypto';
import { xor } from './mikey/octets.js';
import type { MasterKey, SessionKey } from './srtp-keys.js';

export const TAG_OCTETS = 16;
const WINDOW = 128;

/** Why a packet cannot be accepted. The message is one line and holds no key. */
export class SrtpError extends Error {
  override name = 'SrtpError';

  constructor(
    readonly fault: 'syntax' | 'unknown key' | 'authentication' | 'replay' | 'unencrypted',
    message: string,
  ) {
    super(message);
  }
}

/** Where a packet stands in its stream, which decides its IV (8.1, 9.1). */
export interface Position {
  ssrc: number;
  index: number;
}

function ivOf(salt: Buffer, { ssrc, index }: Position): Buffer {
  const iv = Buffer.alloc(12);
  iv.writeUInt32BE(ssrc, 2);
  iv.writeUIntBE(index, 6, 6);
  return xor(iv, salt);
}

export function encrypt({ key, salt }: SessionKey, at: Position, associated: Buffer, plain: Buffer): Buffer {
  const cipher = createCipheriv('aes-128-gcm', key, ivOf(salt, at)).setAAD(associated);
  return Buffer.concat([cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt({ key, salt }: SessionKey, at: Position, associated: Buffer, sealed: Buffer): Buffer {
  const cipher = createDecipheriv('aes-128-gcm', key, ivOf(salt, at)).setAAD(associated);
  cipher.setAuthTag(sealed.subarray(-TAG_OCTETS));
  try {
    return Buffer.concat([cipher.update(sealed.subarray(0, -TAG_OCTETS)), cipher.final()]);
  } catch {
    throw new SrtpError('authentication', 'the authentication tag of the packet is wrong');
  }
}

/** The key whose MKI ends the packet, and the packet without it. */
export function splitMki(packet: Buffer, masters: readonly MasterKey[]): [MasterKey, Buffer] {
  const master = masters.find(({ mki }) => packet.subarray(packet.length - mki.length).equals(mki));
  if (!master) throw new SrtpError('unknown key', 'the packet does not end with the MKI of a known key');
  return [master, packet.subarray(0, packet.length - master.mki.length)];
}

export function streamName({ key }: MasterKey, ssrc: number): string {
  return `${ssrc} ${key.toString('hex')}`;
}

/** RFC 3711 3.3.2. */
export class ReplayWindow {
  highest = -1;
  /** Bit n stands for the index n below the highest. */
  private seen = 0n;

  /** To be called once the packet is authenticated. */
  accept(index: number): void {
    const age = this.highest - index;
    if (age < 0) {
      this.seen = -age < WINDOW ? BigInt.asUintN(WINDOW, this.seen << BigInt(-age)) | 1n : 1n;
      this.highest = index;
    } else if (age >= WINDOW || (this.seen >> BigInt(age)) & 1n) {
      throw new SrtpError('replay', `the packet with index ${index} has come before, or is too old`);
    } else this.seen |= 1n << BigInt(age);
  }
}
