/** Microseconds: about 71 minutes. A longer time counts as this. */
const LONGEST = 2 ** 32 - 1;

/**
 * Counts of times in microseconds, in HdrHistogram's buckets. The library finds a bucket with logarithms and powers,
 * which costs too much for every packet, so it only encodes and decodes these.
 */
export class Histogram {
  total = 0;
  private counts = new Float64Array(0);
  /** The times below 2 to this power have a bucket each. */
  private readonly bits: number;

  /** `digits` is how many decimal digits of a time are kept. */
  constructor(digits: 2 | 3 = 3) {
    this.bits = digits === 3 ? 11 : 8;
  }

  record(time: number, count = 1): void {
    const value = Math.min(time, LONGEST);
    const shift = Math.max(0, 32 - this.bits - Math.clz32(value));
    const index = (shift << (this.bits - 1)) + (value >>> shift);
    if (index >= this.counts.length) this.grow((shift + 2) << (this.bits - 1));
    (this.counts[index] as number) += count;
    this.total += count;
  }

  /** Takes what `times` gives. */
  add(times: readonly number[]): void {
    for (let at = 0; at < times.length; at += 2) this.record(times[at] ?? 0, times[at + 1] ?? 0);
  }

  /** For each bucket in use, from the shortest: the longest time that it stands for, then its count. */
  get times(): number[] {
    const { counts } = this;
    const times: number[] = [];
    for (let index = 0, left = this.total; left > 0 && index < counts.length; index++) {
      const count = counts[index] as number;
      if (count > 0) times.push(this.longestIn(index), count);
      left -= count;
    }
    return times;
  }

  /** The time of that rank, from 1, rounded up to the end of its bucket. */
  atRank(rank: number): number | undefined {
    const { counts } = this;
    for (let index = 0, left = rank; index < counts.length; index++)
      if ((left -= counts[index] as number) <= 0) return this.longestIn(index);
    return undefined;
  }

  clear(): void {
    if (this.total > 0) this.counts.fill(0);
    this.total = 0;
  }

  private longestIn(index: number): number {
    const shift = Math.max(0, (index >> (this.bits - 1)) - 1);
    return (index - (shift << (this.bits - 1)) + 1) * (1 << shift) - 1;
  }

  private grow(length: number): void {
    const counts = new Float64Array(length);
    counts.set(this.counts);
    this.counts = counts;
  }
}
