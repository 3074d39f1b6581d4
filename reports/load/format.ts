import { countsOf, type LoadResults, type MeasureSummary } from '../../harness/results/load-model.js';
import { formatDuration } from '../../protocol/duration.js';
import { plural } from '../text.js';

export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');

/** `null` is a percentile that falls among the failures. */
export function time(milliseconds: number | null): string {
  if (milliseconds === null) return '∞';
  return milliseconds < 999.5 ? `${Number(milliseconds.toPrecision(3))}ms` : `${(milliseconds / 1000).toFixed(2)}s`;
}

export const MEASURE_COLUMNS = ['', 'attempts', 'failed', 'p50', 'p95', 'p99', 'slowest success'];

export function measureRow(name: string, { attempts, failed, p50, p95, p99, max }: MeasureSummary): string[] {
  const times = attempts === 0 ? ['', '', ''] : [p50, p95, p99].map(time);
  return [name, whole(attempts), whole(failed), ...times, max === null ? '' : time(max)];
}

const KINDS = {
  arrivals: 'Arrivals',
  unsent: 'Not sent',
  responses: 'Responses',
  warnings: 'Warning codes',
  'time-outs': 'Time-outs',
  retransmissions: 'Retransmissions',
  sip: 'SIP messages',
  floor: 'Floor control received',
  rtp: 'RTP packets',
};
/** That there were none of these is worth saying. */
const ALWAYS = ['warnings', 'time-outs', 'retransmissions'];

/** The counts and the causes of failure, under their titles. */
export function tallies({ data, measures }: LoadResults): [title: string, items: [string, number][]][] {
  const counts = Object.entries(KINDS).flatMap(([kind, title]): ReturnType<typeof tallies> => {
    const items = countsOf(data.counts, kind);
    return items.length > 0 || ALWAYS.includes(kind) ? [[title, items]] : [];
  });
  const failures = Object.entries(measures).flatMap(([name, summary]) =>
    Object.entries(summary.failures).map(([cause, count]): [string, number] => [`${name}: ${cause}`, count]),
  );
  return failures.length > 0 ? [['Failures', failures], ...counts] : counts;
}

export function runLine({ data: { run } }: LoadResults): string {
  const { target, shards } = run;
  const part = shards.count > 1 ? `, shard ${shards.present.join(', ')} of ${shards.count}` : '';
  const way =
    target.transport === 'memory' ? 'in memory, on a virtual clock' : `over ${target.transport.toUpperCase()}`;
  return `${whole(run.users)} users in ${plural(run.groups, 'group')} for ${formatDuration(run.duration)}, on ${target.name} ${way}, with ${plural(run.workers, 'worker')}${part}`;
}

export function conformanceLine({ data: { conformance } }: LoadResults): string {
  const { calls, checks, failed } = conformance;
  if (calls === 0) return 'No call went through the conformance checks.';
  return `${plural(calls, 'call')} went through ${whole(checks)} conformance checks, and ${failed || 'none'} failed.`;
}

export const HEADLINES = { pass: 'Passed', fail: 'Failed', inconclusive: 'Inconclusive' };
