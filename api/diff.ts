import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadEvidence, RESULTS_FILE } from '../harness/results/store.js';
import { UsageError } from '../harness/results/usage-error.js';
import { compare } from '../reports/diff/compare.js';
import type { Comparison } from '../reports/diff/model.js';
import { writeComparison } from '../reports/diff/write.js';
import { type ExitStatus, prepareOutput } from './outcome.js';

export interface Compared extends Comparison {
  exitStatus: ExitStatus;
}

/** Compares two results folders, as `mcptt diff` does. The exit status is 1 if anything differs. */
export function diff(before: string, after: string, { out }: { out?: string } = {}): Compared {
  const [one, other] = [loadEvidence(before), loadEvidence(after)];
  if (out !== undefined) prepareComparison(out);
  const comparison = compare(one, other, { before, after });
  if (out !== undefined) writeComparison(comparison, out);
  return { ...comparison, exitStatus: comparison.scenarios.length > 0 ? 1 : 0 };
}

export function prepareComparison(out: string): void {
  if (existsSync(join(out, RESULTS_FILE)))
    throw new UsageError(`${out} holds the results of a run, whose report would be overwritten; give another --out`);
  prepareOutput(out);
}
