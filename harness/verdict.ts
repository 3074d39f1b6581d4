import type { Verdict } from './results/model.js';

/** Thrown by a step when the scenario's purpose cannot be reached. */
export class Inconclusive extends Error {}

/** Thrown by a step that the target or the topology does not allow. */
export class NotApplicable extends Error {}

/** A failure ranks last, so that nothing which follows from it can hide it. */
const BEST_TO_WORST: readonly Verdict[] = ['pass', 'not-applicable', 'inconclusive', 'error', 'fail'];

export function isWorse(verdict: Verdict, than: Verdict): boolean {
  return BEST_TO_WORST.indexOf(verdict) > BEST_TO_WORST.indexOf(than);
}

export function verdictFor(error: unknown): Verdict {
  if (error instanceof Inconclusive) return 'inconclusive';
  return error instanceof NotApplicable ? 'not-applicable' : 'error';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
