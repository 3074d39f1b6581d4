import { UsageError } from '../harness/results/usage-error.js';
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
  const suggestion = nearest(unknown, known);
  const hint = suggestion === undefined ? '.' : `; did you mean ${suggestion}?`;
  throw new UsageError(`there is no fault "${unknown}"${hint} "mcptt serve --list-faults" lists them`);
}

/** What reports call the server, so that nobody takes a fault that was asked for for a real one. */
export function serverName(options: FaultOptions): string {
  const ids = faultsOf(options).map(({ id }) => id);
  return `the reference server${ids.length > 0 ? ` with the fault${ids.length > 1 ? 's' : ''} ${ids.join(', ')}` : ''}`;
}

export function faultList(faults: readonly Fault[] = FAULTS): string {
  return faults
    .flatMap(({ id, summary, caughtBy, workaround }) => [
      id,
      `  ${summary}`,
      `  Caught by: ${caughtBy.join(' ')}`,
      ...(workaround ? [`  Workaround: ${workaround}`] : []),
    ])
    .join('\n');
}
