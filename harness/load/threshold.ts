import { parseDuration } from '../../protocol/duration.js';
import { nearest } from '../../protocol/nearest.js';
import { MEASURES } from '../../simulators/traffic/meters.js';

export const COMPARISONS = {
  '<': (a: number, b: number) => a < b,
  '<=': (a: number, b: number) => a <= b,
  '>': (a: number, b: number) => a > b,
  '>=': (a: number, b: number) => a >= b,
};

export interface Threshold {
  text: string;
  metric: string;
  statistic: string;
  comparison: keyof typeof COMPARISONS;
  /** Milliseconds, a percentage or a number. */
  limit: number;
  isShare: boolean;
}

export const COUNTERS = ['time-outs', 'retransmissions', 'warnings'];
const OF_A_MEASURE = ['p95', 'max', 'mean', 'failed', 'count'];
const STATISTICS = new Map<string, string[]>([
  ...[...MEASURES, 'generator-lag'].map((name): [string, string[]] => [name, OF_A_MEASURE]),
  ...COUNTERS.map((name): [string, string[]] => [name, ['count']]),
  ['all', ['failed']],
  ['conformance', ['failed', 'count']],
]);
const PERCENTILE = /^p(100|\d\d?(\.\d+)?)$/;

/** Gives the threshold, or what is wrong with the text. */
export function parseThreshold(given: string): Threshold | string {
  const text = given.trim().replace(/\s+/g, ' ');
  const [, metric = '', statistic = '', sign, value = ''] = /^(\S+) ([\w.]+) ?(<=|>=|<|>) ?(.+)$/.exec(text) ?? [];
  if (!sign) return `"${text}" is not a threshold, such as "floor-access p95 < 300ms"`;
  const known = STATISTICS.get(metric);
  if (!known) {
    const names = [...STATISTICS.keys()];
    const suggestion = nearest(metric, names);
    return `"${metric}" is not a metric; ${suggestion ? `did you mean ${suggestion}?` : `there are ${names.join(', ')}`}`;
  }
  const isPercentile = PERCENTILE.test(statistic) && Number(statistic.slice(1)) > 0;
  if (!known.includes(isPercentile ? 'p95' : statistic))
    return `${metric} has no "${statistic}"; it has ${known.join(', ').replace('p95', 'percentiles such as p95')}`;

  const isTime = statistic !== 'failed' && statistic !== 'count';
  const isShare = statistic === 'failed' && value.endsWith('%');
  const number = /^\d+(\.\d+)?$/.exec(isShare ? value.slice(0, -1).trim() : value)?.[0];
  const limit = isTime ? parseDuration(value) : number === undefined ? undefined : Number(number);
  const wanted = isTime
    ? 'a duration, such as 300ms'
    : statistic === 'failed'
      ? 'a number, or a share such as 1%'
      : 'a number';
  if (limit === undefined) return `in "${text}", "${value}" is not ${wanted}`;
  if (!isTime && !isShare && !Number.isInteger(limit))
    return `in "${text}", "${value}" is not a whole number${statistic === 'failed' ? '; a share is written as 1%' : ''}`;
  return { text, metric, statistic, comparison: sign as Threshold['comparison'], limit, isShare };
}
