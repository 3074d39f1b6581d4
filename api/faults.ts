import { UsageError } from '../harness/results/usage-error.js';
import type { TargetFile } from '../harness/target/schema.js';
import { WORKAROUND_NAMES } from '../harness/target/workaround-names.js';
import { nearest } from '../protocol/nearest.js';
import { type Fault, FAULTS } from '../reference-server/faults/faults.js';

export interface FaultOptions {
  /** Faults for the reference server to have, by the ids that `mcptt serve --list-faults` shows. */
  fault?: string[];
}

/** Throws a UsageError for an id that names none. */
export function faultsOf({ fault: ids = [] }: FaultOptions): Fault[] {
  const known = FAULTS.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown === undefined) return FAULTS.filter(({ id }) => ids.includes(id));
  const starts = new Map(known.map((id) => [id.slice(0, unknown.length), id]));
  const suggestion = nearest(unknown, known) ?? starts.get(nearest(unknown, starts.keys()) ?? '');
  const hint = suggestion === undefined ? '.' : `; did you mean ${suggestion}?`;
  throw new UsageError(`there is no fault "${unknown}"${hint} "mcptt serve --list-faults" lists them`);
}

/** The name tells a reader that the faults were asked for. Without its workaround a fault spoils preconditions. */
export function withFaults(target: TargetFile, options: FaultOptions): TargetFile {
  const faults = faultsOf(options);
  if (faults.length === 0) return target;
  const ids = faults.map(({ id }) => id).join(', ');
  return {
    ...target,
    name: `${target.name} with the fault${faults.length > 1 ? 's' : ''} ${ids}`,
    workarounds: WORKAROUND_NAMES.filter((name) => faults.some(({ workaround }) => workaround === name)),
  };
}

export function faultList(): string {
  return FAULTS.flatMap(({ id, summary, caughtBy, workaround }) => [
    id,
    `  ${summary}`,
    `  Caught by: ${caughtBy.join(' ')}`,
    ...(workaround ? [`  Workaround: ${workaround}`] : []),
  ]).join('\n');
}
