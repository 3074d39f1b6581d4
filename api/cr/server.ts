import type { Stage } from '../../harness/testbed/stage.js';
import { resultKey } from '../../harness/results/model.js';
import type { ScenarioPlan } from '../../harness/setup/script.js';
import type { Changes } from '../../reference-server/changes/changes.js';
import { recording } from '../../reference-server/changes/departures.js';
import { type Fault, faultyChanges } from '../../reference-server/faults/faults.js';
import { type ChangeOptions, loadChanges } from './load.js';

/** How the built-in server differs from the default. It is plain data, so that a worker thread can be told. */
export interface ServerChanges extends ChangeOptions {
  /** The id of one departure to leave out. */
  without?: string;
  /** Notes in each result what the server came to: all points, or all but those of messages. */
  reach?: 'all' | 'cheap';
}

/** The changes for each server of a stage, and what those servers have come to. */
export async function serverChanges(
  options: ServerChanges = {},
  faults: Fault[] = [],
): Promise<{ changesFor(plan?: ScenarioPlan): Changes } & Pick<Stage, 'reached'>> {
  const { departures: all } = await loadChanges(options);
  const left = all.findLast(({ id }) => id === options.without);
  const departures = all.filter((each) => each !== left);
  const noted = new Map<string, Set<string>>();
  return {
    changesFor(plan) {
      if (!plan || !options.reach) return faultyChanges(faults, departures);
      const points = new Set<string>();
      noted.set(resultKey(plan), points);
      return faultyChanges(faults, departures, recording(points, options.reach === 'all'));
    },
    reached(plan) {
      const points = noted.get(resultKey(plan));
      noted.delete(resultKey(plan));
      return points && [...points].sort();
    },
  };
}
