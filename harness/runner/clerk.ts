import { Masker } from '../results/masking.js';
import type { ScenarioResult, TraceEntry } from '../results/model.js';
import type { Render, Rendition } from '../results/rendition.js';

/** A result as a run keeps it. With a rendition, `trace` is empty. */
export interface Filed {
  result: ScenarioResult;
  trace: TraceEntry[];
  rendition?: Rendition;
}

/** Prepares each result in the thread that ran the scenario, so that no other thread need look at its messages. */
export type Clerk = (result: ScenarioResult, trace: TraceEntry[]) => Filed;

/** Without `secrets` nothing is masked, not even tokens. */
export function clerkOf({ secrets, render }: { secrets?: string[]; render?: Render } = {}): Clerk {
  const masker = secrets && new Masker(secrets);
  return (plain, plainTrace) => {
    const { result, trace } = masker?.scenario(plain, plainTrace) ?? { result: plain, trace: plainTrace };
    return render && trace.length > 0 ? { result, trace: [], rendition: render(result, trace) } : { result, trace };
  };
}
