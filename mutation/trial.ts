import { join } from 'node:path';
import { builtInTarget } from '../api/built-in.js';
import { PACKAGE_ROOT } from '../harness/package-info.js';
import { resultKey, type ScenarioResult, type TraceEntry } from '../harness/results/model.js';
import { entriesOf, readFeature } from '../harness/runner/catalogue.js';
import { execute } from '../harness/runner/execution.js';
import { type Job, jobsOf } from '../harness/runner/jobs.js';
import { stepLibrary } from '../harness/runner/step-library.js';
import { memoryStage } from '../harness/testbed/stage.js';
import { parseTarget } from '../harness/target/load.js';
import '../steps/index.js';
import { faultKey, type Fault, type Site } from './mutant.js';
import { launchTapped, type Tap } from './tap.js';

const target = parseTarget(builtInTarget());
const jobs = new Map<string, Map<string, Job>>();
let tap: Tap;
const stage = memoryStage(target, (environment) => launchTapped(environment, tap), { seed: '1', isDisposable: true });

/** By `resultKey`. `file` is relative to the package. */
export function jobsIn(file: string): Map<string, Job> {
  let found = jobs.get(file);
  if (!found) {
    const all = jobsOf(entriesOf([readFeature(join(PACKAGE_ROOT, file))]), target, {});
    jobs.set(file, (found = new Map(all.filter((job) => !job.notApplicable).map((job) => [resultKey(job), job]))));
  }
  return found;
}

/** Runs one scenario in one topology on the tapped server. One trial at a time. */
export async function trial(job: Job, given: Tap): Promise<{ result: ScenarioResult; trace: TraceEntry[] }> {
  tap = given;
  let outcome: { result: ScenarioResult; trace: TraceEntry[] } | undefined;
  const library = await stepLibrary([]);
  await execute([job], {
    stage,
    library,
    concurrency: 1,
    onResult: (_, result, trace) => (outcome = { result, trace }),
  });
  if (!outcome) throw new Error(`${resultKey(job)} gave no result`);
  return outcome;
}

/** Runs a scenario on a server with these faults in what leaves it. `isApplied` is false if none of them came to act. */
export async function trialWith(
  job: Job,
  place: Site,
  faults: Fault[],
): Promise<ScenarioResult & { isApplied: boolean }> {
  const wanted = new Set(faults.map(faultKey));
  let isApplied = false;
  const { result } = await trial(job, {
    chooserFor: ({ clause, message }, isInner) =>
      clause === place.clause && message === place.message && !isInner
        ? (field, mutation) => wanted.has(faultKey({ field, mutation })) && (isApplied = true)
        : undefined,
  });
  return { ...result, isApplied };
}
