/** From a CSK, SPK or call key to session keys (TS 33.180 9.4.6, 9.4.8). Test cryptography, not hardened against side channels. */
import { createCipheriv, createHmac } from 'node:crypto';
import { remembering } from '../remembering.js';
import { toOctets, xor } from './mikey/octets.js';
import type { Xpk } from './xpk.js';

/** Table E.1.3-1. It has no value for an SPK, which takes that of the CSK. */
export const CS_ID = { initiator: 0, receiver: 1, group: 4, csk: 6 } as const;

export interface SessionKey {
  key: Buffer;
  salt: Buffer;
}

export interface MasterKey extends SessionKey {
  mki: Buffer;
}

const KEY_OCTETS = 16;
const SALT_OCTETS = 12;
/** RFC 3830 4.1.3. */
const TEK = 0x2ad01c64;
const SALTING_KEY = 0x39a2c14b;
/** The label of the encryption key; that of the salt is two more (RFC 3711 4.3.1, 4.3.2). */
const LABELS = { SRTP: 0, SRTCP: 3 };

const masterKeys = remembering<MasterKey>(200);

/** RFC 3830 4.1.2 with PRF-HMAC-SHA-256 (RFC 6043 6.1), where one block is enough for both input and output. */
export function masterKey({ id, key, rand }: Xpk, csId: number = CS_ID.csk): MasterKey {
  return masterKeys(`${csId} ${id} ${key.toString('hex')} ${rand.toString('hex')}`, () => {
    const mki = toOctets(id, 4);
    const hmac = (...parts: Buffer[]): Buffer => createHmac('sha256', key).update(Buffer.concat(parts)).digest();
    const prf = (constant: number, length: number): Buffer => {
      const label = Buffer.concat([toOctets(constant, 4), Buffer.of(csId), mki, rand]);
      return hmac(hmac(label), label).subarray(0, length);
    };
    return { key: prf(TEK, KEY_OCTETS), salt: prf(SALTING_KEY, SALT_OCTETS), mki };
  });
}

/** The AES-CM PRF at a key derivation rate of 0. A salt of 12 octets is padded on the right, to the 14 of RFC 3711. */
export function sessionKey({ key, salt }: SessionKey, use: keyof typeof LABELS): SessionKey {
  const derive = (label: number, length: number): Buffer => {
    const block = Buffer.alloc(16);
    block[7] = label;
    return createCipheriv('aes-128-ctr', key, xor(block, salt)).update(Buffer.alloc(length));
  };
  return { key: derive(LABELS[use], KEY_OCTETS), salt: derive(LABELS[use] + 2, salt.length) };
}
