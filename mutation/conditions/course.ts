// A course is a condition's value with those of the next few. Where thousands of scenarios pass a condition, its rare
// courses point to the few in which it matters.

export const COURSE_LENGTH = 5;

const HASHES = 2 ** 16;

/** Two courses may share a number, which only costs one of them its early turn. */
export function courseOf(values: number[]): number {
  const hash = values.reduce((sum, value) => Math.imul(sum ^ value, 0x9e3779b1), 0) >>> 16;
  return (values[0] ?? 0) * HASHES + hash;
}

export function firstValueOf(course: number): number {
  return Math.floor(course / HASHES);
}
