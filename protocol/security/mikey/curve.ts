/**
 * The SAKKE curve, in Jacobian coordinates. This is test cryptography: it is not hardened against side channels.
 *
 * A division costs more than a product, so values are reduced only where they would grow, and stay signed until they
 * leave this file. The general curves of @noble/curves do neither, and do not give the slopes that the pairing needs.
 */
import { invert, mod } from '@noble/curves/abstract/modular.js';
import { toInteger, toOctets } from './octets.js';
import { FIELD_OCTETS, p } from './parameters.js';

export interface Point {
  x: bigint;
  y: bigint;
}

/** The point (x/z^2, y/z^3), or infinity if z is 0. The line that led to it has the gradient slope/z. */
export interface Jacobian extends Point {
  z: bigint;
  slope: bigint;
}

export const INFINITY: Jacobian = { x: 1n, y: 1n, z: 0n, slope: 0n };
export const POINT_OCTETS = 1 + 2 * FIELD_OCTETS;

export function double({ x, y, z }: Jacobian): Jacobian {
  const zz = (z * z) % p;
  const yy = (y * y) % p;
  const s = (4n * x * yy) % p;
  const slope = (3n * (x - zz) * (x + zz)) % p;
  const x3 = (slope * slope - 2n * s) % p;
  return { x: x3, y: (slope * (s - x3) - 8n * yy * yy) % p, z: (2n * y * z) % p, slope };
}

export function add(sum: Jacobian, point: Point): Jacobian {
  const { x, y, z } = sum;
  if (z === 0n) return { x: point.x, y: point.y, z: 1n, slope: 0n };
  const zz = (z * z) % p;
  const h = (point.x * zz - x) % p;
  const slope = (point.y * ((zz * z) % p) - y) % p;
  if (h === 0n) return slope === 0n ? double(sum) : INFINITY;
  const hh = (h * h) % p;
  const hhh = (hh * h) % p;
  const v = (x * hh) % p;
  const x3 = (slope * slope - hhh - 2n * v) % p;
  return { x: x3, y: (slope * (v - x3) - y * hhh) % p, z: (z * h) % p, slope };
}

/** Pairs each item with the inverse of its value, for the price of one inversion. No value may be zero. */
export function withInverses<Item>(items: Item[], valueOf: (item: Item) => bigint): [Item, bigint][] {
  let product = 1n;
  const entries = items.map((item): [Item, bigint] => {
    const before = product;
    product = (product * valueOf(item)) % p;
    return [item, before];
  });
  let inverse = invert(mod(product, p), p);
  for (const entry of [...entries].reverse()) {
    entry[1] = (entry[1] * inverse) % p;
    inverse = (inverse * valueOf(entry[0])) % p;
  }
  return entries;
}

function affine({ x, y }: Point, inverseOfZ: bigint): Point {
  const squared = (inverseOfZ * inverseOfZ) % p;
  return { x: mod(x * squared, p), y: mod(y * ((squared * inverseOfZ) % p), p) };
}

/** The affine forms of finite points, with the gradients of the lines that led to them. */
export function normalize(points: Jacobian[]): (Point & { slope: bigint })[] {
  return withInverses(points, ({ z }) => z).map(([point, inverse]) => ({
    ...affine(point, inverse),
    slope: (point.slope * inverse) % p,
  }));
}

/** RFC 6508 4. Infinity comes out as a single zero octet, which `decodePoint` refuses. */
export function encodePoint(point: Jacobian): Buffer {
  if (point.z === 0n) return Buffer.of(0);
  const { x, y } = affine(point, invert(mod(point.z, p), p));
  return Buffer.concat([Buffer.of(4), toOctets(x, FIELD_OCTETS), toOctets(y, FIELD_OCTETS)]);
}

/** Undefined unless it is a point of the curve, and none of the few whose order divides the cofactor 4. */
export function decodePoint(octets: Buffer): Point | undefined {
  if (octets.length !== POINT_OCTETS || octets[0] !== 4) return undefined;
  const x = toInteger(octets.subarray(1, 1 + FIELD_OCTETS));
  const y = toInteger(octets.subarray(1 + FIELD_OCTETS));
  if (x >= p || y >= p || (y * y - x * (x * x - 3n)) % p !== 0n) return undefined;
  return double(double(add(INFINITY, { x, y }))).z === 0n ? undefined : { x, y };
}
