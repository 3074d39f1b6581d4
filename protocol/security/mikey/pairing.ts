/** The Tate-Lichtenbaum pairing (RFC 6508 3.2). Test cryptography: it is not hardened against side channels. */
import { invert, mod } from '@noble/curves/abstract/modular.js';
import type { Group } from './comb.js';
import { add, double, INFINITY, type Jacobian, normalize, type Point, withInverses } from './curve.js';
import { p, q } from './parameters.js';

/** a + ib in F_p^2. It stands for the element b/a of PF_p (RFC 6508 2.1). */
type Complex = readonly [a: bigint, b: bigint];

export function representative([a, b]: Complex): bigint {
  return mod(b * invert(mod(a, p), p), p);
}

export const PF: Group<Complex, bigint> = {
  zero: [1n, 0n],
  double: ([a, b]) => [((a + b) * (a - b)) % p, (2n * a * b) % p],
  add: ([a, b], term) => [(a - b * term) % p, (b + a * term) % p],
  normalize: (sums) => withInverses(sums, ([a]) => a).map(([[, b], inverse]) => mod(b * inverse, p)),
};

/** One step of Miller's loop: the line y = slope * x - offset. */
export interface Line {
  slope: bigint;
  offset: bigint;
  isTangent: boolean;
}

/** All of the work that depends on one argument alone, so that a receiver does it once for its secret key. */
export function linesOf(point: Point): Line[] {
  // The bits of 3n less the bits of n are the non-adjacent form of n, which has fewer additions.
  const triple = (3n * (q - 1n)).toString(2);
  const single = (q - 1n).toString(2).padStart(triple.length, '0');
  const negated = { x: point.x, y: p - point.y };
  const steps: Jacobian[] = [];
  const tangents: boolean[] = [];
  let sum = add(INFINITY, point);
  for (let at = 1; at < triple.length - 1; at += 1) {
    steps.push((sum = double(sum)));
    tangents.push(true);
    if (triple[at] === single[at]) continue;
    steps.push((sum = add(sum, triple[at] === '1' ? point : negated)));
    tangents.push(false);
  }
  // Each line passes through the negative of its step's result.
  return normalize(steps).map(({ x, y, slope }, at) => ({
    slope,
    offset: (slope * x + y) % p,
    isTangent: tangents[at] === true,
  }));
}

/** Undefined for the one element of PF_p that has no representative, which no two points of order q give. */
export function pair(lines: Line[], { x, y }: Point): bigint | undefined {
  let value = PF.zero;
  for (const { slope, offset, isTangent } of lines) {
    const [a, b] = isTangent ? PF.double(value) : value;
    const real = (slope * x + offset) % p;
    const [ac, bd] = [a * real, b * y];
    value = [(ac - bd) % p, ((a + b) * (real + y) - ac - bd) % p];
  }
  value = PF.double(PF.double(value));
  return value[0] === 0n ? undefined : representative(value);
}
