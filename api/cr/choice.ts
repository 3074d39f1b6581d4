import { createHash } from 'node:crypto';
import { contentOf } from '../../harness/change-requests/amendment.js';
import { isWithin } from '../../harness/change-requests/folder.js';
import { Reach } from '../../harness/change-requests/reach.js';
import { resultKey } from '../../harness/results/model.js';
import type { Job } from '../../harness/runner/jobs.js';
import { actsAt } from '../../reference-server/changes/departures.js';
import { groupBy } from '../../reports/findings.js';
import { plural } from '../../reports/text.js';
import type { Placed } from './departures.js';

/** A scenario in one topology, as each suite has it. One that has not changed is the same job in both. */
export interface Case {
  key: string;
  id: string;
  clause: string;
  old?: Job;
  new?: Job;
  /** Whether it stands in the change request's own features. */
  isOwn: boolean;
}

export function casesOf(before: Job[], after: Job[], ownFiles: string[]): Case[] {
  const cases = new Map<string, Case>();
  for (const job of before)
    cases.set(resultKey(job), { key: resultKey(job), id: job.id, clause: job.clause, old: job, isOwn: false });
  for (const job of after) {
    const [key, old] = [resultKey(job), cases.get(resultKey(job))?.old];
    const isSame = old && contentOf(old.entry) === contentOf(job.entry);
    const isOwn = !isSame && ownFiles.includes(job.entry.file.path);
    cases.set(key, { key, id: job.id, clause: job.clause, old, new: isSame ? old : job, isOwn });
  }
  return [...cases.values()].filter((each) => [each.old, each.new].some((job) => job && !job.notApplicable));
}

export interface Choice {
  sample: number;
  clauses: string[];
  departures: Placed[];
  /** Those of the edition. Where one of them acts, the index no longer tells what follows. */
  base: Placed[];
}

/** A listed clause gets this many places in the sample for each that another gets. */
const WEIGHT_OF_LISTED = 8;

/** The cases to run, and what is to be said of the others. */
export function choose(
  cases: Case[],
  { sample, clauses, departures, base }: Choice,
): { chosen: Case[]; notes: string[] } {
  const reach = Reach.load();
  const others = cases.filter(({ isOwn }) => !isOwn);
  const reaching = (some: Placed[]): Case[] => {
    const points = new Set([...reach.points].filter((point) => some.some((each) => actsAt(each, point))));
    return points.size === 0 ? [] : others.filter(({ key }) => reach.pointsOf(key)?.some((point) => points.has(point)));
  };
  const unindexed = departures.length > 0 ? others.filter(({ key }) => !reach.pointsOf(key)) : [];
  const groups = [
    ...departures.map((each) => reaching([each])),
    others.filter((each) => each.old !== each.new),
    departures.length > 0 ? reaching(base) : [],
    unindexed,
  ].map((group) => spread(group, clauses));
  const candidates = new Set(groups.flat());

  // Each change gets its turn, so that one which few scenarios reach is never crowded out.
  const taken = new Set<Case>();
  for (let turn = 0; taken.size < Math.min(sample, candidates.size); turn++)
    for (const each of groups.flatMap((group) => group[turn] ?? [])) if (taken.size < sample) taken.add(each);

  const skipped = others.length - candidates.size;
  const notes = [
    skipped > 0 && `Skipped: ${plural(skipped, 'result')} that the change cannot reach.`,
    taken.size < candidates.size &&
      `Sampled: ${taken.size} of the ${candidates.size} results that it can reach were run, and nothing is known of the rest.`,
    taken.size < others.length && '--all runs everything.',
  ];
  return {
    chosen: cases.filter((each) => each.isOwn || taken.has(each)),
    notes: [notes.filter(Boolean).join(' ')].filter(Boolean),
  };
}

/** One of each clause, then a second of each, and so on, in an order that is always the same. */
function spread(cases: Case[], listed: string[]): Case[] {
  const lots = new Map(cases.map((each) => [each, createHash('sha1').update(each.key).digest().readUInt32BE()]));
  const shuffled = cases.toSorted((a, b) => (lots.get(a) ?? 0) - (lots.get(b) ?? 0));
  const ranked = groupBy(shuffled, ({ clause }) => clause).flatMap(([clause, group]) =>
    group.map((each, index) => ({ each, rank: isWithin(clause, listed) ? (index + 1) / WEIGHT_OF_LISTED : index + 1 })),
  );
  return ranked
    .sort((a, b) => a.rank - b.rank || (lots.get(a.each) ?? 0) - (lots.get(b.each) ?? 0))
    .map(({ each }) => each);
}
