import type { Pickle } from '@cucumber/messages';
import { resultKey, TOPOLOGIES, type Topology } from '../results/model.js';
import { UsageError } from '../results/usage-error.js';
import type { ScenarioPlan } from '../setup/script.js';
import { unmetNeed } from '../target/capabilities.js';
import type { Target } from '../target/schema.js';
import { type Entry, tagValues } from './catalogue.js';

/** One scenario in one topology. */
export interface Job extends ScenarioPlan {
  entry: Entry;
  /** Why the target file rules it out. */
  notApplicable?: string;
}

export interface JobOptions {
  /** By default those that the target offers. */
  topologies?: Topology[];
  /** The `resultKey` of each job to keep. */
  only?: ReadonlySet<string>;
  shard?: { index: number; count: number };
}

/** Where a scenario can show its outcome. */
function topologiesOf({ tags }: Entry): Topology[] {
  const named = tagValues(tags, 'topology');
  const wanted = named.length > 0 ? named : ['server', ...tagValues(tags, 'role')];
  return TOPOLOGIES.filter((topology) => wanted.includes(topology));
}

export function jobsOf(
  entries: Entry[],
  target: Target,
  { topologies = target.topologies, only, shard }: JobOptions,
): Job[] {
  const unoffered = topologies.find((topology) => !target.topologies.includes(topology));
  if (unoffered) throw new UsageError(`the target file does not list ${unoffered} under topologies`);
  const jobs = entries.flatMap((entry): Job[] => {
    const { id, clause, tags, optionalSignatures } = entry;
    const own = topologiesOf(entry);
    const possible = own.filter((topology) => topologies.includes(topology));
    if (possible.length > 0)
      return possible.map((topology) => ({
        id,
        clause,
        tags,
        optionalSignatures,
        topology,
        entry,
        notApplicable: exclusionOf(entry, topology, target),
      }));
    // It still gets a result, so that a report shows what was not judged.
    return [
      {
        id,
        clause,
        tags,
        topology: topologies[0] ?? 'server',
        entry,
        notApplicable: `it needs the ${own.join(' or ')} topology`,
      },
    ];
  });
  return jobs
    .filter((job) => only?.has(resultKey(job)) ?? true)
    .filter((_job, index) => !shard || index % shard.count === shard.index - 1);
}

/** To Cucumber, a scenario is another one in each topology. */
export function pickleOf({ entry: { pickle }, topology }: Job): Pickle {
  const steps = pickle.steps.map((step) => ({ ...step, id: `${step.id}@${topology}` }));
  return { ...pickle, id: `${pickle.id}@${topology}`, steps };
}

function exclusionOf({ tags }: Entry, topology: Topology, { capabilities }: Target): string | undefined {
  const roles: string[] = capabilities.roles;
  const obliged = topology === 'server' ? tagValues(tags, 'role') : [topology];
  if (obliged.length > 0 && !obliged.some((role) => roles.includes(role)))
    return `the target does not declare the ${obliged.join(' or ')} role`;
  return tagValues(tags, 'needs')
    .map((need) => unmetNeed(need, capabilities))
    .find(Boolean);
}
