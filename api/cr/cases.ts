import { contentOf } from '../../harness/change-requests/amendment.js';
import { resultKey } from '../../harness/results/model.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { type Job, jobsOf } from '../../harness/runner/jobs.js';
import { select } from '../../harness/runner/selection.js';
import { parseTarget } from '../../harness/target/load.js';
import { didYouMean } from '../../harness/change-requests/folder.js';
import { builtInTarget } from '../built-in.js';
import type { LoadedChanges } from './load.js';

/** A scenario in one topology, as each suite has it. One that is judged alike by both is the same job in both. */
export interface Case {
  key: string;
  id: string;
  clause: string;
  old?: Job;
  new?: Job;
  /** Whether both suites have it, in other words. */
  isReplaced: boolean;
}

/** The cases that apply to the reference server, and the step files that they need. */
export function casesOf(
  before: LoadedChanges,
  after: LoadedChanges,
  selectors: string[] = [],
): { cases: Case[]; stepFiles: string[] } {
  const target = parseTarget(builtInTarget());
  const [former, fresh] = [select({}, before.amendments), select({}, after.amendments)];
  const cases = new Map<string, Case>();
  for (const job of jobsOf(former.entries, target, {}))
    cases.set(resultKey(job), { key: resultKey(job), id: job.id, clause: job.clause, old: job, isReplaced: false });
  for (const job of jobsOf(fresh.entries, target, {})) {
    const [key, old] = [resultKey(job), cases.get(resultKey(job))?.old];
    const isReplaced = !!old && contentOf(old.entry) !== contentOf(job.entry);
    const isSame = old && !isReplaced && excusedIn(old) === excusedIn(job);
    cases.set(key, { key, id: job.id, clause: job.clause, old, new: isSame ? old : job, isReplaced });
  }
  const applicable = [...cases.values()].filter((each) =>
    [each.old, each.new].some((job) => job && !job.notApplicable),
  );
  return { cases: selected(applicable, selectors), stepFiles: fresh.stepFiles };
}

function excusedIn({ tags, optionalSignatures = [] }: Job): string {
  return tags.includes('@needs:signalling-protection') ? optionalSignatures.join() : '';
}

/** A selector may name what only one of the suites has. */
function selected(cases: Case[], selectors: string[]): Case[] {
  if (selectors.length === 0) return cases;
  const matches = (selector: string, { id }: Case): boolean =>
    id === selector || id.startsWith(`${selector}/`) || id.startsWith(`${selector}.`);
  const idle = selectors.find((selector) => !cases.some((each) => matches(selector, each)));
  if (idle !== undefined) {
    const hint = didYouMean(idle, new Set(cases.flatMap(({ clause, id }) => [clause, id])));
    throw new UsageError(`no scenario matches ${idle}${hint || '; name a clause or a scenario id'}`);
  }
  return cases.filter((each) => selectors.some((selector) => matches(selector, each)));
}
