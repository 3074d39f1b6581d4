import { isWithin } from '../../harness/change-requests/folder.js';
import { compareClauses } from '../../harness/results/clause-order.js';
import { actsAt, effectOf } from '../../reference-server/changes/departures.js';
import { differencesIn, diffOf, inClauseOrder } from '../../reports/diff/compare.js';
import type { Comparison, Pairing, ScenarioDiff, Trial } from '../../reports/diff/model.js';
import { writeComparison } from '../../reports/diff/write.js';
import { plural } from '../../reports/text.js';
import { type Compared, prepareComparison } from '../diff.js';
import { type Case, casesOf } from './cases.js';
import type { Placed } from './departures.js';
import { type LoadedChanges, loadChanges } from './load.js';
import { type Outcome, triedChanges } from './notice.js';
import { pointsIn, runCases, type RunSettings } from './runs.js';
import type { ServerChanges } from './server.js';

export interface TrialOptions {
  /** The edition that the change request is applied to. */
  edition?: string;
  /** Clauses and scenario ids. By default everything. */
  selectors?: string[];
  /** The folder for the report. Without it nothing is written. */
  out?: string;
  onProgress?: (message: string) => void;
  onWarning?: (message: string) => void;
}

/**
 * Runs the old and the new suite on the old and the new server, as `mcptt cr` does. The new server notes what it comes
 * to. Where that is no change, it has done what the old one does, which therefore need not run.
 */
export async function tryChangeRequest(dir: string, options: TrialOptions = {}): Promise<Compared & { trial: Trial }> {
  const { edition, out, selectors = [], onProgress, onWarning } = options;
  const [before, after] = [await loadChanges({ edition }), await loadChanges({ edition, cr: [dir] })];
  const [request] = after.requests as [LoadedChanges['requests'][number]];
  const departures = after.departures.slice(before.departures.length);
  const { cases, stepFiles } = casesOf(before, after, selectors);
  if (out !== undefined) prepareComparison(out);
  const chosen = departures.length > 0 ? cases : cases.filter((each) => each.old !== each.new);
  const notes = [
    selectors.length > 0 && `Only this was looked at: ${selectors.join(', ')}.`,
    departures.length === 0 && 'The server is unchanged, so only scenarios that the request changes were run.',
  ].filter((note) => note !== false);

  const isChanged = (point: string): boolean => departures.some((one) => actsAt(one, point) || point === effectOf(one));
  const settings = { stepFiles, onWarning };
  const keeps: RunSettings['keeps'] = ({ reached = [] }, each) => each.old !== each.new || reached.some(isChanged);
  const editsMessages = departures.some(({ kind }) => kind === 'message');
  const newServer: ServerChanges = { edition, cr: [dir], reach: editsMessages ? 'all' : 'cheap' };
  if (chosen.length > 0) onProgress?.(`Running ${plural(chosen.length, 'result')} on the new server…`);
  const onNew = await runCases(chosen, newServer, { ...settings, keeps });
  const again = chosen.filter((each) => pointsIn(onNew.get(each) ?? {}).some(isChanged));
  if (again.length > 0) onProgress?.(`Running the ${again.length} that came to a change on the old server…`);
  const onOld = await runCases(again, { edition }, settings);
  const outcomes = chosen.map((each): Outcome => {
    const sides = onNew.get(each) ?? {};
    const points = pointsIn(sides);
    const acted = departures.filter((one) => points.includes(effectOf(one)));
    return { case: each, newServer: sides, oldServer: onOld.get(each) ?? sides, acted };
  });

  const diffs = new Map(outcomes.map((each) => [each, diffIn(each)]));
  const scenarios = inClauseOrder([...diffs.values()].flat());
  const ids = (test: (each: Case) => unknown): string[] => [...new Set(cases.filter(test).map(({ id }) => id))];
  const trial: Trial = {
    reason: request.reason,
    edition: after.record.edition,
    clauses: request.clauses,
    suites: { old: pairingsOf(outcomes, 'old'), new: pairingsOf(outcomes, 'new') },
    amended: {
      added: ids((each) => !each.old),
      replaced: ids((each) => each.isReplaced),
      withdrawn: ids((each) => !each.new),
    },
    changes: await triedChanges(departures, outcomes, (some, without) =>
      runCases(some, { ...newServer, without }, settings),
    ),
    unlisted: unlistedIn(
      outcomes.filter(isMoreThanWording).flatMap((each) => diffs.get(each) ?? []),
      departures,
      request.clauses,
    ),
  };
  const comparison: Comparison = {
    title: request.title,
    names: { before: 'old server', after: 'new server' },
    compared: chosen.length,
    scenarios,
    differences: differencesIn(scenarios),
    notes,
    trial,
  };
  if (out !== undefined) writeComparison(comparison, out);
  const { unpassed } = trial.suites.new.newServer;
  const exitStatus = unpassed.some(({ verdict }) => verdict === 'fail') ? 1 : unpassed.length > 0 ? 3 : 0;
  return { ...comparison, trial, exitStatus };
}

/** Both ladders are of the same scenario, so that what differs is the server's doing. */
function diffIn({ case: each, oldServer, newServer }: Outcome): ScenarioDiff[] {
  const [own, former] = (['new', 'old'] as const).map(
    (suite) => (): ScenarioDiff | undefined =>
      oldServer[suite] === newServer[suite] ? undefined : diffOf(oldServer[suite], newServer[suite], true),
  );
  if (each.old && each.new && !each.isReplaced) return [own?.() ?? []].flat();
  if (!each.old || !each.new) {
    const found = each.new ? own?.() : former?.();
    return found ? [{ ...found, amended: each.new ? 'added' : 'withdrawn' }] : [];
  }
  const [before, after] = [oldServer.old?.result.verdict, newServer.old?.result.verdict];
  const found = own?.();
  if (found) return [{ ...found, amended: 'replaced', earlier: before && after && { before, after } }];
  const dropped = former?.();
  return dropped ? [{ ...dropped, amended: 'before it was replaced' }] : [];
}

function pairingsOf(outcomes: Outcome[], suite: 'old' | 'new'): Record<'oldServer' | 'newServer', Pairing> {
  const on = (server: 'oldServer' | 'newServer'): Pairing => {
    const results = outcomes
      .flatMap((each) => each[server][suite]?.result ?? [])
      .filter(({ verdict }) => verdict !== 'not-applicable');
    return { applicable: results.length, unpassed: results.filter(({ verdict }) => verdict !== 'pass') };
  };
  return { oldServer: on('oldServer'), newServer: on('newServer') };
}

/** Another text for a warning is a change to 4.4.2, and not to each clause that sends it. */
function isMoreThanWording({ acted }: Outcome): boolean {
  return acted.length === 0 || acted.some(({ kind }) => kind !== 'warning');
}

function unlistedIn(scenarios: ScenarioDiff[], departures: Placed[], listed: string[]): Trial['unlisted'] {
  const differing = scenarios.filter(({ scope }) => scope !== 'preamble');
  const clauses = new Set(
    [...differing, ...departures].flatMap(({ clause }) => (clause && !isWithin(clause, listed) ? clause : [])),
  );
  const idsIn = (items: { id: string; clause?: string }[], clause: string): string[] => [
    ...new Set(items.filter((each) => each.clause === clause).map(({ id }) => id)),
  ];
  return [...clauses]
    .sort(compareClauses)
    .map((clause) => ({ clause, scenarios: idsIn(differing, clause), changes: idsIn(departures, clause) }));
}
