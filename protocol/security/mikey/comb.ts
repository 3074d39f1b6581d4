/** Multiples of fixed elements by the comb method of Lim and Lee. Test cryptography: timing depends on the scalar. */

/** A group in additive notation, with a form for running sums and a form that is cheap to add to one. */
export interface Group<Sum, Term> {
  zero: Sum;
  double(sum: Sum): Sum;
  add(sum: Sum, term: Term): Sum;
  normalize(sums: Sum[]): Term[];
}

/** Their product covers the 1022 bits of q. */
const TEETH = 8;
const SPACING = 128;

/** Entry n - 1 is the sum of [2^(SPACING * i)]base over the bits i of n. */
export function combTable<Sum, Term>(group: Group<Sum, Term>, base: Term): Term[] {
  let power = group.add(group.zero, base);
  const powers = [power];
  while (powers.length < TEETH) {
    for (let step = 0; step < SPACING; step += 1) power = group.double(power);
    powers.push(power);
  }
  const sums = [group.zero];
  for (const tooth of group.normalize(powers)) sums.push(...sums.map((sum) => group.add(sum, tooth)));
  return group.normalize(sums.slice(1));
}

/** The sum of each table's base times its scalar. The terms share their doublings. */
export function combine<Sum, Term>(group: Group<Sum, Term>, ...terms: [table: Term[], scalar: bigint][]): Sum {
  const rows = terms.map(([table, scalar]) => ({ table, bits: scalar.toString(2).padStart(TEETH * SPACING, '0') }));
  let sum = group.zero;
  for (let column = 0; column < SPACING; column += 1) {
    sum = group.double(sum);
    for (const { table, bits } of rows) {
      let entry = 0;
      for (let at = column; at < bits.length; at += SPACING) entry = 2 * entry + Number(bits[at] === '1');
      const term = entry > 0 ? table[entry - 1] : undefined;
      if (term !== undefined) sum = group.add(sum, term);
    }
  }
  return sum;
}
