import { compareClauses } from '../../harness/results/clause-order.js';
import {
  type Evidence,
  resultKey,
  type RunInfo,
  type ScenarioResult,
  type TraceEntry,
} from '../../harness/results/model.js';
import { citation, groupBy } from '../findings.js';
import { diffLines } from './lines.js';
import type { Comparison, Difference, ScenarioDiff } from './model.js';
import { type Row, rowsOf } from './rows.js';

export interface Side {
  result: ScenarioResult;
  trace: readonly TraceEntry[];
}

function sidesOf({ results, traces }: Evidence): Map<string, Side> {
  return new Map(
    results.scenarios.map((result) => [resultKey(result), { result, trace: traces.get(resultKey(result)) ?? [] }]),
  );
}

/** The verdict, and the checks that did not hold. */
export function judgementOf({ verdict, checks }: ScenarioResult): string {
  const broken = checks.filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory');
  return [
    verdict,
    ...new Set(broken.map((check) => `${check.outcome} ${citation(check)} ${check.subject}`).sort()),
  ].join('\n');
}

/** Undefined if nothing differs. */
export function diffOf(before: Side | undefined, after: Side | undefined, isExact: boolean): ScenarioDiff | undefined {
  const either = (after ?? before)?.result;
  if (!either) return undefined;
  const isRun = (side?: Side): side is Side => side !== undefined && side.trace.length > 0;
  const rows = isRun(before) && isRun(after) ? rowsOf(before.trace, after.trace, isExact) : [];
  const differing = rows.filter(({ status }) => status !== 'same');
  const isJudgedAlike = before && after && judgementOf(before.result) === judgementOf(after.result);
  if (isJudgedAlike && differing.length === 0) return undefined;
  const { id, topology, clause, title } = either;
  const scope = !isJudgedAlike ? 'checks' : differing.some(isInTest) ? 'messages' : 'preamble';
  return { id, topology, clause, title, before: before?.result, after: after?.result, rows, scope };
}

export function isInTest({ before, after }: Row): boolean {
  return before?.phase === 'test' || after?.phase === 'test';
}

export function headingOf({ status, before, after }: Row): string {
  const [was, is] = [before?.label, after?.label];
  if (status === 'added') return `new: ${is}`;
  if (status === 'removed') return `no longer sent: ${was}`;
  if (status !== 'moved') return was === is ? `${is}` : `${was} → ${is}`;
  const shift = ((after?.time ?? 0) - (before?.time ?? 0)) / 1000;
  return `${is}, ${Math.abs(shift) < 0.05 ? 'in another order' : `${Math.abs(shift).toFixed(1)} s ${shift > 0 ? 'later' : 'earlier'}`}`;
}

/** The harness asks whether the server is alive where it has waited in vain, so that follows from another difference. */
function isProbe({ status, before, after }: Row): boolean {
  return status !== 'changed' && /^OPTIONS|\(OPTIONS\)/.test((after ?? before)?.label ?? '');
}

/** A success has little in common with a refusal, and the heading says all that matters. */
function isTurned({ before, after }: Row): boolean {
  return /^2\d\d /.test(before?.label ?? '') !== /^2\d\d /.test(after?.label ?? '');
}

/** What the server sends comes first, changed messages before those that come or go, and then the commonest. */
export function differencesIn(scenarios: readonly ScenarioDiff[]): Difference[] {
  const found = scenarios.flatMap((scenario) =>
    scenario.rows.flatMap((row) => {
      if (
        row.status === 'same' ||
        (isProbe(row) && !scenario.rows.every((each) => each.status === 'same' || isProbe(each)))
      )
        return [];
      const { before, after } = row;
      const changed =
        row.status === 'changed' && before && after && !isTurned(row) ? diffLines(before.lines, after.lines) : [];
      const lines = changed.filter(({ sign }) => sign !== ' ').map(({ sign, text }) => `${sign} ${text.trim()}`);
      const heading = `${(after ?? before)?.from === 'server' ? 'from' : 'to'} the server: ${headingOf(row)}`;
      return { scenario, row, heading, lines };
    }),
  );
  const rankOf = ({ before, after, status }: Row): number =>
    Number((after ?? before)?.from !== 'server') * 2 + Number(status !== 'changed');
  return groupBy(found, ({ heading, lines }) => [heading, ...lines].join('\n'))
    .sort(([, a], [, b]) => rankOf(a[0].row) - rankOf(b[0].row) || b.length - a.length)
    .map(([, group]) => ({
      heading: group[0].heading,
      lines: group[0].lines,
      scenarios: [...new Set(group.map(({ scenario }) => scenario))],
      isInPreambleOnly: !group.some(({ row }) => isInTest(row)),
    }));
}

export function inClauseOrder(scenarios: ScenarioDiff[]): ScenarioDiff[] {
  return scenarios.toSorted((a, b) => compareClauses(a.clause, b.clause));
}

/** Any two runs. */
export function compare(one: Evidence, other: Evidence, names: Comparison['names']): Comparison {
  const [before, after] = [sidesOf(one), sidesOf(other)];
  const runs = [one.results.run, other.results.run] as const;
  const isExact = runs.every(({ target }) => target.transport === 'memory');
  const keys = [...new Set([...before.keys(), ...after.keys()])];
  const scenarios = inClauseOrder(keys.flatMap((key) => diffOf(before.get(key), after.get(key), isExact) ?? []));
  const notes = settingsApart(runs, names);
  if (!isExact)
    notes.push(
      'On sockets, retransmissions, 100 (Trying), order, times, the fetching of documents and the postamble are not compared.',
    );
  const title = `${names.before} compared with ${names.after}`;
  return { title, names, compared: keys.length, scenarios, differences: differencesIn(scenarios), notes };
}

function settingsApart(runs: readonly [RunInfo, RunInfo], names: Comparison['names']): string[] {
  const settings: Record<string, (run: RunInfo) => string> = {
    "tool's version": ({ tool }) => tool.version,
    edition: ({ edition }) => edition,
    'change requests': ({ changeRequests = [] }) => changeRequests.map(({ name }) => name).join(', '),
    transport: ({ target }) => target.transport,
    workarounds: ({ workarounds }) => Object.keys(workarounds).join(', '),
  };
  const apart = Object.entries(settings).flatMap(([name, valueOf]) => {
    const [was, is] = runs.map((run) => valueOf(run) || 'none');
    return was === is ? [] : `The runs differ in the ${name}: ${was} and ${is}.`;
  });
  const troubles = runs.flatMap(({ trouble }, index) =>
    trouble ? `${index ? names.after : names.before} is incomplete: ${trouble}.` : [],
  );
  return [...apart, ...troubles];
}
