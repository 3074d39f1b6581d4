import { contentOf } from '../../harness/change-requests/amendment.js';
import { didYouMean } from '../../harness/change-requests/folder.js';
import { resultKey } from '../../harness/results/model.js';
import { UsageError } from '../../harness/results/usage-error.js';
import type { Entry } from '../../harness/runner/catalogue.js';
import { type Job, jobsOf } from '../../harness/runner/jobs.js';
import { select } from '../../harness/runner/selection.js';
import { parseTarget } from '../../harness/target/load.js';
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
  confirmSelectors(selectors, [...former.entries, ...fresh.entries]);
  const isSelected = (entry: Entry): boolean =>
    selectors.length === 0 || selectors.some((each) => matches(each, entry));
  const cases = new Map<string, Case>();
  for (const job of jobsOf(former.entries.filter(isSelected), target, {}))
    cases.set(resultKey(job), { key: resultKey(job), id: job.id, clause: job.clause, old: job, isReplaced: false });
  for (const job of jobsOf(fresh.entries.filter(isSelected), target, {})) {
    const [key, old] = [resultKey(job), cases.get(resultKey(job))?.old];
    // Comparing the files first spares parsing them.
    const isReplaced =
      !!old && old.entry.file.text !== job.entry.file.text && contentOf(old.entry) !== contentOf(job.entry);
    const isSame = old && !isReplaced && excusedIn(old) === excusedIn(job);
    cases.set(key, { key, id: job.id, clause: job.clause, old, new: isSame ? old : job, isReplaced });
  }
  const applicable = [...cases.values()].filter((each) =>
    [each.old, each.new].some((job) => job && !job.notApplicable),
  );
  return { cases: applicable, stepFiles: fresh.stepFiles };
}

function excusedIn({ tags, optionalSignatures = [] }: Job): string {
  return tags.includes('@needs:signalling-protection') ? optionalSignatures.join() : '';
}

function matches(selector: string, { id }: Entry): boolean {
  return id === selector || id.startsWith(`${selector}/`) || id.startsWith(`${selector}.`);
}

/** A selector may name what only one of the suites has. */
function confirmSelectors(selectors: string[], entries: Entry[]): void {
  const idle = selectors.find((selector) => !entries.some((entry) => matches(selector, entry)));
  if (idle === undefined) return;
  const hint = didYouMean(idle, new Set(entries.flatMap(({ clause, id }) => [clause, id])));
  throw new UsageError(`no scenario matches ${idle}${hint || '; name a clause or a scenario id'}`);
}
