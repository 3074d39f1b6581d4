import { build, decodeFromCompressedBase64, encodeIntoCompressedBase64, type JsHistogram } from 'hdr-histogram-js';
import { MEASURES, type Slice } from '../../simulators/traffic/meters.js';
import type { LoadData, MeasureSummary } from '../results/load-model.js';

export const UNFINISHED = 'unfinished';
const ORDER: readonly string[] = [...MEASURES, 'generator-lag'];
/** A series has about this many points at most. */
const MOST_POINTS = 300;

export interface Total {
  begun: number;
  failures: Record<string, number>;
  histogram: JsHistogram;
}

interface Point {
  callSeconds: number;
  counts: Record<string, number>;
  measures: Map<string, { failed: number; times: Map<number, number> }>;
}

export const sumOf = (tally: Record<string, number>): number => Object.values(tally).reduce((a, b) => a + b, 0);

function addTo(tally: Record<string, number>, more: Record<string, number>): void {
  for (const [name, count] of Object.entries(more)) if (count > 0) tally[name] = (tally[name] ?? 0) + count;
}

const newHistogram = (digits: 2 | 3): JsHistogram =>
  build({ numberOfSignificantValueDigits: digits, highestTrackableValue: 2 ** 24, bitBucketSize: 64 }) as JsHistogram;

/** Only its buckets are used: the series keeps two digits of each time. */
const COARSE = newHistogram(2);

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
      for (let at = 0; at < times.length; at += 2)
        total.histogram.recordValueWithCount(times[at] ?? 0, times[at + 1] ?? 0);
      addToPoint(point, name, sumOf(failures), times);
    }
  }

  addData({ measures, counts, points }: LoadData): void {
    addTo(this.counts, counts);
    for (const [name, { begun, failures, histogram }] of Object.entries(measures)) {
      const total = this.totalOf(name);
      const decoded = decodeFromCompressedBase64(histogram, 64) as JsHistogram;
      total.begun += begun;
      addTo(total.failures, failures);
      for (let index = 0; index < decoded.countsArrayLength; index++) {
        const count = decoded.getCountAtIndex(index);
        if (count > 0) total.histogram.recordValueWithCount(decoded.valueFromIndex(index), count);
      }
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
      const open = begun - histogram.totalCount - sumOf(failures);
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
      { begun, failures: sorted(failures), histogram: encodeIntoCompressedBase64(histogram) },
    ]);
    const points = this.points.map(({ callSeconds, counts, measures: own }) => ({
      callSeconds,
      counts: sorted(counts),
      measures: Object.fromEntries(
        inOrder(own).map(([name, { failed, times }]) => [
          name,
          { failed, times: [...times].sort(([a], [b]) => a - b).flat() },
        ]),
      ),
    }));
    return {
      measures: Object.fromEntries(measures) as LoadData['measures'],
      counts: sorted(this.counts),
      interval: this.interval,
      points,
    };
  }

  private totalOf(name: string): Total {
    const total = this.totals.get(name) ?? { begun: 0, failures: {}, histogram: newHistogram(3) };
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
  const own = measures.get(name) ?? { failed: 0, times: new Map<number, number>() };
  measures.set(name, own);
  own.failed += failed;
  for (let at = 0; at < times.length; at += 2) {
    const time = COARSE.highestEquivalentValue(times[at] ?? 0);
    own.times.set(time, (own.times.get(time) ?? 0) + (times[at + 1] ?? 0));
  }
}

/** The nearest rank. The subtraction keeps 95% of 100 from coming to a little more than 95. */
export const rankOf = (percent: number, attempts: number): number =>
  Math.max(1, Math.ceil((percent * attempts) / 100 - 1e-7));

/** Milliseconds, rounded up to the histogram's bucket. A failure is slower than any success, so it may be `null`. */
export function percentileOf(histogram: JsHistogram, failed: number, percent: number): number | null {
  let left = rankOf(percent, histogram.totalCount + failed);
  if (left > histogram.totalCount) return null;
  let index = 0;
  while ((left -= histogram.getCountAtIndex(index)) > 0) index++;
  return histogram.highestEquivalentValue(histogram.valueFromIndex(index)) / 1000;
}

function summaryOf({ failures, histogram }: Total): MeasureSummary {
  const [succeeded, failed] = [histogram.totalCount, sumOf(failures)];
  const at = (percent: number): number | null => percentileOf(histogram, failed, percent);
  return {
    attempts: succeeded + failed,
    succeeded,
    failed,
    p50: at(50),
    p95: at(95),
    p99: at(99),
    mean: succeeded > 0 ? Math.round(histogram.mean) / 1000 : null,
    max: percentileOf(histogram, 0, 100),
    failures: { ...failures },
  };
}
