import {
  type Check,
  type Results,
  type RunInfo,
  type ScenarioResult,
  type StaleEntry,
} from '../harness/results/model.js';
import { plural } from './text.js';

/** Such as "6.3.5.2 step 5 a". */
export function citation({ requirement, step }: Check): string {
  return step ? `${requirement} step ${step}` : requirement;
}

export function failedChecks(result: ScenarioResult): Check[] {
  return result.checks.filter((check) => check.outcome === 'fail');
}

/** A failure that the baseline does not accept. */
export function isNewFailure(result: ScenarioResult): boolean {
  return result.verdict === 'fail' && result.known === undefined;
}

export function rerunCommand({ id, topology }: ScenarioResult, run: RunInfo): string {
  if (run.command === 'check') return ['mcptt', 'check', ...run.rerunFlags].map(shellWord).join(' ');
  return ['mcptt', 'run', id, '--topology', topology, ...run.rerunFlags].map(shellWord).join(' ');
}

export function shellWord(word: string): string {
  // cmd.exe knows only double quotes. PowerShell takes those too, and needs them around a comma or a leading @.
  if (process.platform === 'win32')
    return /^[\w+=:./\\-]+$/.test(word) ? word : `"${word.replaceAll('"', '""').replace(/\\+$/, '$&$&')}"`;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function describeStale({ id, topology, check }: StaleEntry): string {
  return `${id} (${topology})${check === undefined ? '' : `: ${check}`}`;
}

/** Each scenario has identities of its own, such as sip:alice-k3v9x2ab@…, which must not keep equal findings apart. */
export function withoutUniqueParts(text: string): string {
  return text.replace(/-[a-z\d]{8}(?=@[\w[])/g, '');
}

/** The largest group comes first. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [key: string, items: [T, ...T[]]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** Advisories with the number of times that each was given. */
export function advisoriesOf({ scenarios }: Results): { check: Check; count: number }[] {
  const checks = scenarios.flatMap((result) => result.checks.filter(({ outcome }) => outcome === 'advisory'));
  return groupBy(checks, (check) => `${citation(check)} ${check.field ?? check.expected}`).map(([, group]) => ({
    check: group[0],
    count: group.length,
  }));
}

export interface Conclusion {
  kind: 'pass' | 'fail' | 'inconclusive';
  text: string;
}

/** The run in one sentence. A failure that the baseline accepts is still named. */
export function conclusionOf({ scenarios, summary, run }: Results): Conclusion {
  const applicable = scenarios.length - summary['not-applicable'];
  const of = `of ${plural(applicable, 'applicable scenario')}`;
  const unexpected = scenarios.filter((result) => result.known === undefined);
  const count = (...verdicts: string[]): number =>
    unexpected.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const known = scenarios.length - unexpected.length;
  if (count('fail') > 0) {
    const others = summary.fail - count('fail');
    return { kind: 'fail', text: `${summary.fail} ${of} failed${others > 0 ? `, ${others} of them known` : ''}` };
  }
  const open = count('inconclusive', 'error');
  if (open > 0) return { kind: 'inconclusive', text: `${open} ${of} could not be judged` };
  if (run.trouble !== undefined) return { kind: 'inconclusive', text: 'The run was not completed' };
  if (applicable === 0) return { kind: 'inconclusive', text: 'No scenario was applicable' };
  if (known > 0) return { kind: 'pass', text: `No new failure: the baseline accepts ${known} ${of}` };
  return {
    kind: 'pass',
    text: applicable === 1 ? 'The one applicable scenario passed' : `All ${applicable} applicable scenarios passed`,
  };
}

/** Milliseconds of real time, or 0 if the dates cannot be read. */
export function elapsed({ started, finished }: RunInfo): number {
  return Math.max(Date.parse(finished) - Date.parse(started), 0) || 0;
}
