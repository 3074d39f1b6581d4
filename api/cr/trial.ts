import { isWithin } from '../../harness/change-requests/folder.js';
import { Reach } from '../../harness/change-requests/reach.js';
import { compareClauses } from '../../harness/results/clause-order.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { type Job, jobsOf } from '../../harness/runner/jobs.js';
import { select, type Selection } from '../../harness/runner/selection.js';
import { stepLibrary } from '../../harness/runner/step-library.js';
import { runSuite } from '../../harness/runner/suite.js';
import { parseTarget } from '../../harness/target/load.js';
import { actsAt, effectOf } from '../../reference-server/changes/departures.js';
import { differencesIn, diffOf, inClauseOrder, type Side, sidesOf } from '../../reports/diff/compare.js';
import type { Comparison, Pairing, ScenarioDiff, Trial } from '../../reports/diff/model.js';
import { writeComparison } from '../../reports/diff/write.js';
import '../../steps/index.js';
import { builtInStage, builtInTarget } from '../built-in.js';
import { type Compared, prepareComparison } from '../diff.js';
import { threadsFor } from '../threads.js';
import { type Case, casesOf, choose } from './choice.js';
import type { Placed } from './departures.js';
import { type LoadedChanges, loadChanges } from './load.js';
import { type Outcome, type Runner, triedChanges } from './notice.js';

export interface TrialOptions {
  /** The edition that the change request is applied to. */
  edition?: string;
  /** As for `run`. By default everything. */
  selectors?: string[];
  /** The most results to run beside the request's own. By default 400. */
  sample?: number;
  /** Runs everything, even what the change cannot reach. */
  all?: boolean;
  /** The folder for the report. Without it nothing is written. */
  out?: string;
  onProgress?: (message: string) => void;
  onWarning?: (message: string) => void;
}

export const DEFAULT_SAMPLE = 400;
const SEED = '1';

/** Runs the old and the new suite on the old and the new server, as `mcptt cr` does. */
export async function tryChangeRequest(dir: string, options: TrialOptions = {}): Promise<Compared & { trial: Trial }> {
  const { edition, out, sample = DEFAULT_SAMPLE, onProgress } = options;
  const servers = { old: { edition }, new: { edition, cr: [dir] } };
  const [before, after] = [await loadChanges(servers.old), await loadChanges(servers.new)];
  const [request] = after.requests as [LoadedChanges['requests'][number]];
  const departures = after.departures.slice(before.departures.length);
  const { cases, stepFiles } = casesFor(before, after, options.selectors);
  if (out !== undefined) prepareComparison(out);
  const { chosen, notes } = options.all
    ? { chosen: cases, notes: [] }
    : choose(cases, { sample, clauses: request.clauses, departures, base: before.departures });
  if (options.selectors?.length) notes.unshift(`Only ${options.selectors.join(', ')} was looked at.`);

  const library = await stepLibrary(stepFiles);
  const runOn = async (server: 'old' | 'new', jobs: Job[], without?: string): Promise<Map<string, Side>> => {
    if (jobs.length === 0) return new Map();
    const changes = { ...servers[server], without, reach: 'cheap' } as const;
    const stageOptions = { seed: SEED, nonce: SEED, changes, onWarning: options.onWarning };
    const stage = await builtInStage('memory', stageOptions);
    const threads = threadsFor({ jobs: jobs.length, stepFiles }, stageOptions);
    const run = { seed: SEED, rerunFlags: [], transport: 'memory' };
    return sidesOf(await runSuite(jobs, { stage, library, concurrency: 1, threads, run }).finally(() => stage.close()));
  };
  /** Both suites on one server. What they share runs once. */
  const bothOn = async (server: 'old' | 'new', some: Case[], without?: string): ReturnType<Runner> => {
    const fresh = await runOn(
      server,
      some.flatMap((each) => each.new ?? []),
      without,
    );
    const former = await runOn(
      server,
      some.flatMap((each) => (each.old === each.new ? [] : (each.old ?? []))),
      without,
    );
    return new Map(
      some.map((each) => [
        each,
        { new: fresh.get(each.key), old: (each.old === each.new ? fresh : former).get(each.key) },
      ]),
    );
  };

  onProgress?.(`Running ${chosen.length} of ${cases.length} results on the new server…`);
  const onNew = await bothOn('new', chosen);
  const reachedIn = (each: Case): string[] =>
    Object.values(onNew.get(each) ?? {}).flatMap((side) => side?.result.reached ?? []);
  // Where the new server came to no change, it has done what the old one does.
  const mayDiffer = (each: Case): boolean =>
    reachedIn(each).some((point) => departures.some((one) => actsAt(one, point) || point === effectOf(one)));
  const again = options.all ? chosen : chosen.filter(mayDiffer);
  onProgress?.(`Running ${again.length} of them on the old server…`);
  const onOld = await bothOn('old', again);
  const outcomes = chosen.map((each): Outcome => {
    const newServer = onNew.get(each) ?? {};
    const acted = departures.filter((one) => reachedIn(each).includes(effectOf(one)));
    return { case: each, newServer, oldServer: onOld.get(each) ?? newServer, acted };
  });
  if (!options.all && before.departures.length === 0 && outcomes.some(contradictsIndex))
    notes.push(
      'The server has changed since its index was made, so some results may have been skipped wrongly. In a checkout, "npm run reach" renews it.',
    );

  const scenarios = inClauseOrder(outcomes.flatMap(diffIn));
  const ids = (test: (each: Case) => unknown): string[] => [...new Set(cases.filter(test).map(({ id }) => id))];
  const trial: Trial = {
    reason: request.reason,
    edition: after.record.edition,
    clauses: request.clauses,
    suites: { old: pairingsOf(outcomes, 'old'), new: pairingsOf(outcomes, 'new') },
    amended: {
      added: ids((each) => !each.old),
      replaced: ids((each) => each.old && each.new && each.old !== each.new),
      withdrawn: ids((each) => !each.new),
    },
    changes: await triedChanges(departures, outcomes, (some, without) => bothOn('new', some, without)),
    unlisted: unlistedIn(scenarios, departures, request.clauses),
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

function casesFor(
  before: LoadedChanges,
  after: LoadedChanges,
  selectors: string[] = [],
): { cases: Case[]; stepFiles: string[] } {
  const target = parseTarget(builtInTarget());
  const [old, fresh] = [before, after].map(({ amendments }) => select({}, amendments)) as [Selection, Selection];
  const ownFiles = after.requests.flatMap(({ files }) => files.map(({ path }) => path));
  const all = casesOf(jobsOf(old.entries, target, {}), jobsOf(fresh.entries, target, {}), ownFiles);
  // A selector may name what only one of the suites has.
  const matches = (selector: string, { id }: Case): boolean =>
    id === selector || [`${selector}/`, `${selector}.`].some((start) => id.startsWith(start));
  const idle = selectors.find((selector) => !all.some((each) => matches(selector, each)));
  if (idle !== undefined) throw new UsageError(`no scenario matches ${idle}; name a clause or a scenario id`);
  const cases = all.filter((each) => selectors.length === 0 || selectors.some((selector) => matches(selector, each)));
  return { cases, stepFiles: fresh.stepFiles };
}

function contradictsIndex({ case: { key, old }, oldServer }: Outcome): boolean {
  const [reach, result] = [Reach.load(), old && oldServer.old?.result];
  return !!result && !!reach.pointsOf(key) && reach.missing(result).length > 0;
}

/** Both ladders are of the same scenario, so that what differs is the server's doing. */
function diffIn({ case: each, oldServer, newServer }: Outcome): ScenarioDiff[] {
  const [own, former] = (['new', 'old'] as const).map(
    (suite) => (): ScenarioDiff | undefined =>
      oldServer[suite] === newServer[suite] ? undefined : diffOf(oldServer[suite], newServer[suite], true),
  );
  if (each.old === each.new) return [own?.() ?? []].flat();
  if (!each.old || !each.new) {
    const found = each.new ? own?.() : former?.();
    return found ? [{ ...found, amended: each.new ? 'added' : 'withdrawn' }] : [];
  }
  const [before, after] = [oldServer.old?.result.verdict, newServer.old?.result.verdict];
  const found = own?.();
  if (found) return [{ ...found, amended: 'replaced', earlier: before && after && { before, after } }];
  const dropped = former?.();
  return dropped ? [{ ...dropped, amended: 'withdrawn' }] : [];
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
