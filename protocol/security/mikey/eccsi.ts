/** ECCSI (RFC 6507) on P-256 with SHA-256. This is test cryptography: it is not hardened against side channels. */
import { createECDH, createPublicKey, type KeyObject, verify as verifyEcdsa } from 'node:crypto';
import { invert } from '@noble/curves/abstract/modular.js';
import { p256 } from '@noble/curves/nist.js';
import { remembering } from '../../remembering.js';
import { type RandomBytes, sha256, toInteger, toOctets } from './octets.js';

const N = 32;
const { Point } = p256;
const q = Point.Fn.ORDER;

/** r, s and the PVT. */
export const SIGNATURE_OCTETS = 4 * N + 1;

export interface SigningPair {
  /** The secret signing key. */
  ssk: Buffer;
  /** The public validation token. */
  pvt: Buffer;
}

/** [scalar]G. Of the KSAK, this is the KPAK (4.2). */
export function publicPoint(scalar: bigint): Buffer {
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(toOctets(scalar, N));
  return curve.getPublicKey();
}

export function randomScalar(bytes: RandomBytes): bigint {
  for (;;) {
    const scalar = toInteger(bytes(N));
    if (scalar > 0n && scalar < q) return scalar;
  }
}

/** HS (5.1.1). */
function identityHash(id: Buffer, kpak: Buffer, pvt: Buffer): Buffer {
  return sha256(Buffer.from(Point.BASE.toBytes(false)), kpak, id, pvt);
}

/** Y = [HS]PVT + KPAK, which is [SSK]G. Undefined if either is not a point of the curve. */
function signerPoint(hs: Buffer, kpak: Buffer, pvt: Buffer): Buffer | undefined {
  try {
    const multiple = Point.fromBytes(pvt).multiplyUnsafe(toInteger(hs) % q);
    return Buffer.from(multiple.add(Point.fromBytes(kpak)).toBytes(false));
  } catch {
    return undefined;
  }
}

/** 5.1.1. */
export function issueSigningPair(id: Buffer, ksak: bigint, bytes: RandomBytes): SigningPair {
  for (;;) {
    const v = randomScalar(bytes);
    const pvt = publicPoint(v);
    const hs = toInteger(identityHash(id, publicPoint(ksak), pvt)) % q;
    const ssk = (ksak + hs * v) % q;
    if (hs !== 0n && ssk !== 0n) return { ssk: toOctets(ssk, N), pvt };
  }
}

/** 5.1.2. */
export function isSigningPair({ ssk, pvt }: SigningPair, id: Buffer, kpak: Buffer): boolean {
  const secret = toInteger(ssk) % q;
  return secret !== 0n && signerPoint(identityHash(id, kpak, pvt), kpak, pvt)?.equals(publicPoint(secret)) === true;
}

/** 5.2.1. */
export function sign(message: Buffer, id: Buffer, kpak: Buffer, { ssk, pvt }: SigningPair, bytes: RandomBytes): Buffer {
  const hs = identityHash(id, kpak, pvt);
  for (;;) {
    const j = randomScalar(bytes);
    const r = publicPoint(j).subarray(1, 1 + N);
    const divisor = (toInteger(sha256(hs, r, message)) + toInteger(r) * toInteger(ssk)) % q;
    if (divisor !== 0n) return Buffer.concat([r, toOctets((invert(divisor, q) * j) % q, N), pvt]);
  }
}

const signerKeys = remembering<KeyObject | undefined>(200);

/** 5.2.2. Its J = [s]([HE]G + [r]Y) is the point that ECDSA computes for (r, 1/s) under the key Y, so Node can do it. */
export function verify(message: Buffer, signature: Buffer, id: Buffer, kpak: Buffer): boolean {
  if (signature.length !== SIGNATURE_OCTETS) return false;
  const [r, pvt] = [signature.subarray(0, N), signature.subarray(2 * N)];
  const s = toInteger(signature.subarray(N, 2 * N)) % q;
  const hs = identityHash(id, kpak, pvt);
  const key = signerKeys(hs.toString('hex'), () => {
    const point = signerPoint(hs, kpak, pvt);
    if (!point) return undefined;
    const [x, y] = [point.toString('base64url', 1, 1 + N), point.toString('base64url', 1 + N)];
    return createPublicKey({ key: { kty: 'EC', crv: 'P-256', x, y }, format: 'jwk' });
  });
  if (!key || s === 0n) return false;
  const asEcdsa = Buffer.concat([toOctets(toInteger(r) % q, N), toOctets(invert(s, q), N)]);
  return verifyEcdsa('sha256', Buffer.concat([hs, r, message]), { key, dsaEncoding: 'ieee-p1363' }, asEcdsa);
}
