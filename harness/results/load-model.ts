import { z } from 'zod';

export const LOAD_FILE = 'load.json';
/** The folder of the calls that are kept as ladders. */
export const LADDERS_FOLDER = 'calls';

const count = z.number().nonnegative();
const tally = z.record(z.string(), count);
/** A time in microseconds, then how many took it, and so on. */
const times = z.array(count);

const run = z.object({
  tool: z.object({ name: z.string(), version: z.string() }),
  profile: z.string(),
  /** Of the profile as it was run, so that a merge can refuse the shards of another. */
  digest: z.string(),
  target: z.object({ name: z.string(), address: z.string(), transport: z.string(), attachment: z.string() }),
  seed: z.string(),
  /** ISO 8601: when the first stage began. */
  started: z.iso.datetime(),
  /** Milliseconds that the stages are to take. */
  duration: count,
  users: count,
  groups: count,
  workers: count,
  shards: z.object({ count: z.int().min(1).max(100_000), present: z.array(z.int()) }),
  /** Milliseconds that the generator may be late. */
  maxLag: count,
  thresholds: z.array(z.string()),
  /** Why the run did not take its course. */
  troubles: z.array(z.string()),
});

/** What was measured. The data of shards add up exactly. */
export const loadDataSchema = z.object({
  formatVersion: z.literal(1),
  run,
  /** `histogram` has the successes in microseconds, in HdrHistogram's compressed V2 encoding. */
  measures: z.record(z.string(), z.object({ begun: count, failures: tally, histogram: z.string() })),
  counts: tally,
  /** Seconds that a point of the series covers. */
  interval: z.int().min(1),
  points: z.array(
    z.object({
      /** The calls in progress at the end of each of its seconds, added up. */
      callSeconds: count,
      counts: tally,
      measures: z.record(z.string(), z.object({ failed: count, times })),
    }),
  ),
  conformance: z.object({ calls: count, checks: count, failed: count }),
});

export type LoadData = z.output<typeof loadDataSchema>;
export type LoadRun = LoadData['run'];

/** Milliseconds. A percentile is over all attempts, and is `null` where it falls among those that failed. */
export interface Figures {
  attempts: number;
  succeeded: number;
  failed: number;
  p50: number | null;
  p95: number | null;
  p99: number | null;
}

export interface MeasureSummary extends Figures {
  /** Of the successes alone. */
  mean: number | null;
  max: number | null;
  failures: Record<string, number>;
}

export interface ThresholdResult {
  threshold: string;
  /** `error`: it has nothing to judge. */
  outcome: 'pass' | 'fail' | 'error';
  actual: string;
}

export interface SeriesPoint {
  /** Seconds from the start to its beginning. */
  time: number;
  /** The mean number in progress. */
  calls: number;
  counts: Record<string, number>;
  measures: Record<string, Figures>;
}

/** The content of load.json. All but `data` follows from `data`. */
export interface LoadResults {
  formatVersion: 1;
  verdict: 'pass' | 'fail' | 'inconclusive';
  /** Why it is no pass. */
  reasons: string[];
  thresholds: ThresholdResult[];
  measures: Record<string, MeasureSummary>;
  series: SeriesPoint[];
  data: LoadData;
}

/** The run so far. */
export interface LoadProgress {
  seconds: number;
  duration: number;
  calls: number;
  /** In the last second. */
  arrivals: number;
  measures: Record<string, MeasureSummary>;
  counts: Record<string, number>;
}

/** The counts of one kind, such as "responses", by what follows the slash. */
export function countsOf(counts: Record<string, number>, kind: string): [name: string, count: number][] {
  const own = Object.entries(counts).filter(([name]) => name.startsWith(`${kind}/`));
  return own.map(([name, value]) => [name.slice(kind.length + 1), value]);
}

export function totalOf(counts: Record<string, number>, kind: string): number {
  return countsOf(counts, kind).reduce((sum, [, value]) => sum + value, 0);
}
