import { applyBaseline, loadBaseline } from '../harness/baseline.js';
import { mergeEvidence } from '../harness/results/merge.js';
import { loadEvidence } from '../harness/results/store.js';
import { exitStatusOf, publish } from './outcome.js';
import type { Run } from './run.js';

/** `mcptt merge`. */
export function merge(
  dirs: string[],
  { out, baseline, signingKey }: { out: string; baseline?: string; signingKey?: string },
): Run {
  const { results: merged, traces } = mergeEvidence(dirs.map((dir) => ({ dir, ...loadEvidence(dir) })));
  const results = baseline === undefined ? merged : applyBaseline(merged, loadBaseline(baseline), false);
  publish({ results, traces }, out, { signingKey });
  return { results, traces, exitStatus: exitStatusOf(results) };
}
