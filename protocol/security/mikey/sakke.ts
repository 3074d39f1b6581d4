/** SAKKE (RFC 6508) with parameter set 1. This is test cryptography: it is not hardened against side channels. */
import { invert } from '@noble/curves/abstract/modular.js';
import { remembering } from '../../remembering.js';
import { combine, combTable, type Group } from './comb.js';
import {
  add,
  decodePoint,
  double,
  encodePoint,
  INFINITY,
  type Jacobian,
  normalize,
  type Point,
  POINT_OCTETS,
} from './curve.js';
import { MikeyError } from './errors.js';
import { sha256, toInteger, toOctets, xor } from './octets.js';
import { type Line, linesOf, pair, PF, representative } from './pairing.js';
import { FIELD_OCTETS, g, P, q, SSV_OCTETS } from './parameters.js';

const CURVE: Group<Jacobian, Point> = { zero: INFINITY, double, add, normalize };

// Tables are built at first use: a run without MIKEY pays nothing.
let multiplesOfP: Point[] | undefined;
let powersOfG: bigint[] | undefined;
const publicKeyTables = remembering<Point[]>(8);
const receiverPoints = remembering<Buffer>(8);
const secretKeyLines = remembering<Line[]>(16);

const tableOfP = (): Point[] => (multiplesOfP ??= combTable(CURVE, P));

function keyPoint(octets: Buffer, name: string): Point {
  const point = decodePoint(octets);
  if (!point) throw new MikeyError('no key', `the ${name} is not a point of SAKKE parameter set 1`);
  return point;
}

function linesOfKey(rsk: Buffer): Line[] {
  return secretKeyLines(rsk.toString('hex'), () => linesOf(keyPoint(rsk, 'receiver secret key')));
}

/** 5.1, before the reduction. */
function hashToBlocks(input: Buffer, count: number): Buffer {
  const digest = sha256(input);
  let chain: Buffer = Buffer.alloc(32);
  return Buffer.concat(Array.from({ length: count }, () => sha256((chain = sha256(chain)), digest)));
}

function exponent(ssv: Buffer, id: Buffer): bigint {
  return toInteger(hashToBlocks(Buffer.concat([ssv, id]), 4)) % q;
}

function mask(value: Buffer, power: bigint): Buffer {
  return xor(value, hashToBlocks(toOctets(power, FIELD_OCTETS), 1).subarray(-SSV_OCTETS));
}

/** [r]([id]P + Z), as [r * id]P + [r]Z: both bases are the same for all of a KMS's users. */
function receiverPoint(r: bigint, id: Buffer, publicKey: Buffer): Jacobian {
  const table = publicKeyTables(publicKey.toString('hex'), () =>
    combTable(CURVE, keyPoint(publicKey, 'KMS public key')),
  );
  return combine(CURVE, [tableOfP(), (r * toInteger(id)) % q], [table, r]);
}

/** The receiver works it out again, and may be in the sender's process. */
function encodedReceiverPoint(r: bigint, id: Buffer, publicKey: Buffer): Buffer {
  const key = `${r.toString(16)} ${id.toString('hex')} ${publicKey.toString('hex')}`;
  return receiverPoints(key, () => encodePoint(receiverPoint(r, id, publicKey)));
}

/** Z (2.2). */
export function kmsPublicKey(masterSecret: bigint): Buffer {
  return encodePoint(combine(CURVE, [tableOfP(), masterSecret % q]));
}

/** 6.1.1. */
export function receiverSecretKey(id: Buffer, masterSecret: bigint): Buffer {
  return encodePoint(combine(CURVE, [tableOfP(), invert((toInteger(id) + masterSecret) % q, q)]));
}

/** 6.1.2. */
export function isReceiverSecretKey(rsk: Buffer, id: Buffer, publicKey: Buffer): boolean {
  if (!decodePoint(rsk) || !decodePoint(publicKey)) return false;
  const point = decodePoint(encodePoint(receiverPoint(1n, id, publicKey)));
  return point !== undefined && pair(linesOfKey(rsk), point) === g;
}

/** 6.2.1: the encapsulated data for a shared secret value of 16 octets. */
export function encapsulate(ssv: Buffer, id: Buffer, publicKey: Buffer): Buffer {
  if (ssv.length !== SSV_OCTETS) throw new RangeError(`SAKKE carries ${SSV_OCTETS} octets, not ${ssv.length}`);
  const r = exponent(ssv, id);
  const power = representative(combine(PF, [(powersOfG ??= combTable(PF, g)), r]));
  return Buffer.concat([encodedReceiverPoint(r, id, publicKey), mask(ssv, power)]);
}

/** 6.2.2: the shared secret value, or undefined if the data was not made for this identifier. */
export function decapsulate(data: Buffer, id: Buffer, publicKey: Buffer, rsk: Buffer): Buffer | undefined {
  if (data.length !== POINT_OCTETS + SSV_OCTETS) return undefined;
  const encoded = data.subarray(0, POINT_OCTETS);
  const point = decodePoint(encoded);
  // The pairing is symmetric on points of order q, and any other point fails the test below.
  const power = point && pair(linesOfKey(rsk), point);
  if (power === undefined) return undefined;
  const ssv = mask(data.subarray(POINT_OCTETS), power);
  return encodedReceiverPoint(exponent(ssv, id), id, publicKey).equals(encoded) ? ssv : undefined;
}
