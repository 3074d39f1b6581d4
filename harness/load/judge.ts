import { formatDuration } from '../../protocol/duration.js';
import { NO_IDLE_USERS, NO_PORTS, NOT_SENT } from '../../simulators/traffic/meters.js';
import { type Figures, type LoadData, type LoadResults, type ThresholdResult, totalOf } from '../results/load-model.js';
import { UsageError } from '../results/usage-error.js';
import { Collector, meanOf, percentileOf, rankOf, sumOf, type Total } from './collector.js';
import { COMPARISONS, COUNTERS, parseThreshold, type Threshold } from './threshold.js';

/** The share of its arrivals, or of its time, in which the generator may be later than `maxLag`. */
const TOLERATED_LATENESS = 0.01;

/** The figures and the verdict that the data come to. */
export function judge(data: LoadData): LoadResults {
  const collector = new Collector(data.interval);
  collector.addData(data);
  const { totals } = collector;
  const { counts, run } = data;
  const parsed = run.thresholds.map((text) => {
    const threshold = parseThreshold(text);
    if (typeof threshold === 'string') throw new UsageError(threshold);
    return threshold;
  });
  const thresholds = parsed.map((threshold) => apply(threshold, totals, data));

  const spoilers = lateness(data);
  const withoutPorts = [...totals.values()].reduce((sum, { failures }) => sum + (failures[NO_PORTS] ?? 0), 0);
  if (withoutPorts > 0) spoilers.push('the generator ran out of media ports; raise the limit on open files');
  const unplaced = counts[`unsent/${NO_IDLE_USERS}`] ?? 0;
  const isEmptyRun = totalOf(counts, 'arrivals') === 0;
  const doubts = [
    ...run.troubles,
    ...(unplaced > 0
      ? [
          `${unplaced} arrivals found no idle users: the profile needs more groups or users, or the server holds them up`,
        ]
      : []),
    ...(isEmptyRun && run.troubles.length === 0 ? ['no arrival was due'] : []),
  ];
  const told = (outcome: ThresholdResult['outcome']): string[] =>
    thresholds.filter((each) => each.outcome === outcome).map(({ threshold, actual }) => `${threshold}: ${actual}`);

  // The server has failed only by what was sent to it, and by a count only if the whole load was.
  const sentOnly = new Map(
    [...totals].map(([name, total]) => [name, { ...total, failures: { ...total.failures, [NO_IDLE_USERS]: 0 } }]),
  );
  const isPartial = run.shards.present.length < run.shards.count;
  const isBroken = (threshold: Threshold): boolean =>
    !(threshold.statistic === 'count' && threshold.comparison.startsWith('>') && (doubts.length > 0 || isPartial)) &&
    apply(threshold, sentOnly, data).outcome === 'fail';
  const reasons = [...spoilers, ...doubts, ...(isEmptyRun ? [] : [...told('fail'), ...told('error')])];
  return {
    formatVersion: 1,
    verdict: spoilers.length === 0 && parsed.some(isBroken) ? 'fail' : reasons.length > 0 ? 'inconclusive' : 'pass',
    reasons,
    thresholds,
    measures: collector.summaries,
    series: data.points.map(({ callSeconds, counts: own, measures }, index) => ({
      time: index * data.interval,
      calls: callSeconds / data.interval,
      counts: own,
      measures: Object.fromEntries(Object.entries(measures).map(([name, each]) => [name, figuresOf(each)])),
    })),
    data,
  };
}

/** Why the figures cannot be laid at the server's door, if the generator was late. */
function lateness({ counts, run }: Pick<LoadData, 'counts' | 'run'>): string[] {
  const arrivals = totalOf(counts, 'arrivals');
  const { 'generator/late arrivals': late = 0, 'generator/ticks': ticks = 0 } = counts;
  const share = (counts['generator/late ticks'] ?? 0) / ticks;
  const by = `more than ${formatDuration(run.maxLag)} late`;
  if (late > TOLERATED_LATENESS * arrivals || counts[`unsent/${NOT_SENT}`])
    return [`the generator fell behind: ${late} of ${arrivals} arrivals were sent ${by}`];
  return share > TOLERATED_LATENESS
    ? [`the generator fell behind: it was ${by} for ${percent(100 * share)} of the time`]
    : [];
}

const percent = (value: number): string => `${Number(value.toPrecision(3))}%`;

function apply(threshold: Threshold, totals: Map<string, Total>, data: LoadData): ThresholdResult {
  const { text, metric, comparison, limit } = threshold;
  const names = metric === 'all' ? [...totals.keys()].filter((name) => name !== 'generator-lag') : [metric];
  const values = names.flatMap((name) => {
    const value = valueOf(threshold, name, totals.get(name), data);
    return value
      ? { ...value, name, holds: Number.isFinite(value.value) && COMPARISONS[comparison](value.value, limit) }
      : [];
  });
  const [worst] = values.sort((a, b) => Number(a.holds) - Number(b.holds) || b.value - a.value);
  if (!worst) return { threshold: text, outcome: 'error', actual: 'nothing was measured' };
  const actual = metric === 'all' && worst.value > 0 ? `${worst.shown} of ${worst.name}` : worst.shown;
  return { threshold: text, outcome: worst.holds ? 'pass' : 'fail', actual };
}

function valueOf(
  { statistic, isShare }: Threshold,
  name: string,
  total: Total | undefined,
  { counts, conformance }: LoadData,
): { value: number; shown: string } | undefined {
  const plain = (value: number) => ({ value, shown: String(value) });
  if (COUNTERS.includes(name)) return totalOf(counts, 'arrivals') > 0 ? plain(totalOf(counts, name)) : undefined;
  const isChecks = name === 'conformance';
  const failed = isChecks ? conformance.failed : sumOf(total?.failures ?? {});
  const attempts = isChecks ? conformance.calls : failed + (total?.histogram.total ?? 0);
  if (attempts === 0) return undefined;
  if (statistic === 'count') return plain(attempts - failed);
  const share = (100 * failed) / attempts;
  if (statistic === 'failed') return isShare ? { value: share, shown: percent(share) } : plain(failed);
  if (!total) return undefined;
  const { histogram } = total;
  const mean = failed > 0 ? null : meanOf(histogram);
  const time = statistic === 'mean' ? mean : percentileOf(histogram, failed, Number(statistic.slice(1)) || 100);
  return time === null
    ? { value: Infinity, shown: `unbounded, since ${failed} of ${attempts} failed` }
    : { value: time, shown: `${Number(time.toPrecision(4))}ms` };
}

function figuresOf({ failed, times }: { failed: number; times: number[] }): Figures {
  const succeeded = times.reduce((sum, value, index) => sum + (index % 2) * value, 0);
  const at = (wanted: number): number | null => {
    let left = rankOf(wanted, succeeded + failed);
    for (let index = 0; index < times.length; index += 2)
      if ((left -= times[index + 1] ?? 0) <= 0) return (times[index] ?? 0) / 1000;
    return null;
  };
  return { attempts: succeeded + failed, succeeded, failed, p50: at(50), p95: at(95), p99: at(99) };
}
