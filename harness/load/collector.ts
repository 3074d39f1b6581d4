import { build, decodeFromCompressedBase64, encodeIntoCompressedBase64, type JsHistogram } from 'hdr-histogram-js';
import { Histogram } from '../../simulators/traffic/histogram.js';
import { MEASURES, type Slice } from '../../simulators/traffic/meters.js';
import type { LoadData, MeasureSummary } from '../results/load-model.js';

const UNFINISHED = 'unfinished';
const ORDER: readonly string[] = [...MEASURES, 'generator-lag'];
/** A series has about this many points at most. */
const MOST_POINTS = 300;

export interface Total {
  begun: number;
  failures: Record<string, number>;
  histogram: Histogram;
}

interface Point {
  callSeconds: number;
  counts: Record<string, number>;
  measures: Map<string, { failed: number; times: number[] }>;
}

export const sumOf = (tally: Record<string, number>): number => Object.values(tally).reduce((a, b) => a + b, 0);

function addTo(tally: Record<string, number>, more: Record<string, number>): void {
  for (const [name, count] of Object.entries(more)) if (count > 0) tally[name] = (tally[name] ?? 0) + count;
}

function encode({ times }: Histogram): string {
  const histogram = build({ numberOfSignificantValueDigits: 3, highestTrackableValue: 2 ** 24, bitBucketSize: 64 });
  for (let at = 0; at < times.length; at += 2) histogram.recordValueWithCount(times[at] ?? 0, times[at + 1] ?? 0);
  return encodeIntoCompressedBase64(histogram);
}

function decode(text: string): number[] {
  const histogram = decodeFromCompressedBase64(text, 64) as JsHistogram;
  const times: number[] = [];
  for (let index = 0; index < histogram.countsArrayLength; index++) {
    const count = histogram.getCountAtIndex(index);
    if (count > 0) times.push(histogram.valueFromIndex(index), count);
  }
  return times;
}

/** The series keeps two digits of each time. */
const COARSE = new Histogram(2);

export const intervalFor = (duration: number): number => Math.max(1, Math.ceil(duration / 1000 / MOST_POINTS));

/** Adds up the slices of workers, or the data of shards. Only whole counts are added, so the order does not matter. */
export class Collector {
  readonly totals = new Map<string, Total>();
  readonly counts: Record<string, number> = {};
  private readonly points: Point[] = [];

  constructor(private readonly interval: number) {}

  addSlice({ second, readings, counts, calls }: Slice): void {
    const point = this.pointAt(Math.floor(second / this.interval));
    point.callSeconds += calls;
    addTo(point.counts, counts);
    addTo(this.counts, counts);
    for (const [name, { begun, failures, times }] of Object.entries(readings)) {
      const total = this.totalOf(name);
      total.begun += begun;
      addTo(total.failures, failures);
      total.histogram.add(times);
      addToPoint(point, name, sumOf(failures), times);
    }
  }

  addData({ measures, counts, points }: Pick<LoadData, 'measures' | 'counts' | 'points'>): void {
    addTo(this.counts, counts);
    for (const [name, { begun, failures, histogram }] of Object.entries(measures)) {
      const total = this.totalOf(name);
      total.begun += begun;
      addTo(total.failures, failures);
      total.histogram.add(decode(histogram));
    }
    points.forEach((given, index) => {
      const point = this.pointAt(index);
      point.callSeconds += given.callSeconds;
      addTo(point.counts, given.counts);
      for (const [name, { failed, times }] of Object.entries(given.measures)) addToPoint(point, name, failed, times);
    });
  }

  /** At the end of a run: what has begun and has not ended has failed. */
  closeBooks(): void {
    for (const [name, { begun, failures, histogram }] of this.totals) {
      const open = begun - histogram.total - sumOf(failures);
      addTo(failures, { [UNFINISHED]: open });
      if (open > 0) addToPoint(this.pointAt(Math.max(0, this.points.length - 1)), name, open, []);
    }
  }

  get summaries(): Record<string, MeasureSummary> {
    return Object.fromEntries(inOrder(this.totals).map(([name, total]) => [name, summaryOf(total)]));
  }

  get data(): Pick<LoadData, 'measures' | 'counts' | 'interval' | 'points'> {
    const sorted = (tally: Record<string, number>) =>
      Object.fromEntries(Object.entries(tally).sort(([a], [b]) => (a < b ? -1 : 1)));
    const measures = inOrder(this.totals).map(([name, { begun, failures, histogram }]) => [
      name,
      { begun, failures: sorted(failures), histogram: encode(histogram) },
    ]);
    const points = this.points.map(({ callSeconds, counts, measures: own }) => ({
      callSeconds,
      counts: sorted(counts),
      measures: Object.fromEntries(inOrder(own)),
    }));
    return {
      measures: Object.fromEntries(measures) as LoadData['measures'],
      counts: sorted(this.counts),
      interval: this.interval,
      points,
    };
  }

  private totalOf(name: string): Total {
    const total = this.totals.get(name) ?? { begun: 0, failures: {}, histogram: new Histogram() };
    this.totals.set(name, total);
    return total;
  }

  private pointAt(index: number): Point {
    while (this.points.length <= index) this.points.push({ callSeconds: 0, counts: {}, measures: new Map() });
    return this.points[index] as Point;
  }
}

function inOrder<T>(byName: Map<string, T>): [string, T][] {
  return [...byName].sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b));
}

function addToPoint({ measures }: Point, name: string, failed: number, times: number[]): void {
  const own = measures.get(name);
  COARSE.clear();
  COARSE.add(own?.times ?? []);
  COARSE.add(times);
  measures.set(name, { failed: (own?.failed ?? 0) + failed, times: COARSE.times });
}

/** The nearest rank. The subtraction keeps 95% of 100 from coming to a little more than 95. */
export const rankOf = (percent: number, attempts: number): number =>
  Math.max(1, Math.ceil((percent * attempts) / 100 - 1e-7));

/** Milliseconds, rounded up to the histogram's bucket. A failure is slower than any success, so it may be `null`. */
export function percentileOf(histogram: Histogram, failed: number, percent: number): number | null {
  const time = histogram.atRank(rankOf(percent, histogram.total + failed));
  return time === undefined ? null : time / 1000;
}

/** Milliseconds, of the successes. */
export function meanOf({ times, total }: Histogram): number {
  let sum = 0;
  for (let at = 0; at < times.length; at += 2) sum += (times[at] ?? 0) * (times[at + 1] ?? 0);
  return Math.round(sum / total) / 1000;
}

function summaryOf({ failures, histogram }: Total): MeasureSummary {
  const [succeeded, failed] = [histogram.total, sumOf(failures)];
  const at = (percent: number): number | null => percentileOf(histogram, failed, percent);
  return {
    attempts: succeeded + failed,
    succeeded,
    failed,
    p50: at(50),
    p95: at(95),
    p99: at(99),
    mean: succeeded > 0 ? meanOf(histogram) : null,
    max: percentileOf(histogram, 0, 100),
    failures: { ...failures },
  };
}
