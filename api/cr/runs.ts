import { Masker } from '../../harness/results/masking.js';
import { resultKey, type ScenarioResult } from '../../harness/results/model.js';
import { execute, type ExecutionOptions } from '../../harness/runner/execution.js';
import type { Job } from '../../harness/runner/jobs.js';
import { stepLibrary } from '../../harness/runner/step-library.js';
import { executeInThreads } from '../../harness/runner/threads.js';
import type { Side } from '../../reports/diff/compare.js';
import '../../steps/index.js';
import { builtInStage } from '../built-in.js';
import { threadsFor } from '../threads.js';
import type { Case } from './cases.js';
import type { ServerChanges } from './server.js';

/** A case by each suite that has it, on one server. */
export type Sides = Partial<Record<'old' | 'new', Side>>;

export interface RunSettings {
  stepFiles: string[];
  /** Whether a result's messages will be looked at. Those of the others are dropped at once. */
  keeps?: (result: ScenarioResult, of: Case) => boolean;
  onWarning?: (message: string) => void;
}

const SEED = '1';

/** Runs both suites on one server, in memory. What they share runs once. */
export async function runCases(cases: Case[], server: ServerChanges, settings: RunSettings): Promise<Map<Case, Sides>> {
  const jobsIn = (jobOf: (each: Case) => Job | undefined): Map<Job, Case> =>
    new Map(cases.flatMap((each) => [jobOf(each) ?? []].flat().map((job) => [job, each])));
  // The two versions of a scenario have one key, so they cannot be in one run.
  const fresh = await runJobs(
    jobsIn((each) => each.new),
    server,
    settings,
  );
  const former = await runJobs(
    jobsIn((each) => (each.old === each.new ? undefined : each.old)),
    server,
    settings,
  );
  return new Map(
    cases.map((each) => [
      each,
      { new: fresh.get(each.key), old: (each.old === each.new ? fresh : former).get(each.key) },
    ]),
  );
}

async function runJobs(
  cases: Map<Job, Case>,
  changes: ServerChanges,
  { stepFiles, keeps = () => true, onWarning }: RunSettings,
): Promise<Map<string, Side>> {
  const [jobs, sides] = [[...cases.keys()], new Map<string, Side>()];
  if (jobs.length === 0) return sides;
  const library = await stepLibrary(stepFiles);
  const stageOptions = { seed: SEED, nonce: SEED, changes, onWarning };
  const stage = await builtInStage('memory', stageOptions);
  const masker = new Masker(stage.target.secrets);
  const onResult: ExecutionOptions['onResult'] = (job, result, trace) => {
    const isKept = result.verdict !== 'pass' || keeps(result, cases.get(job) as Case);
    sides.set(
      resultKey(job),
      isKept ? masker.scenario(result, trace) : { result: { ...result, checks: [], steps: [] }, trace: [] },
    );
  };
  const execution = { stage, library, concurrency: 1, onResult };
  const threads = threadsFor({ jobs: jobs.length, stepFiles }, stageOptions);
  await (threads ? executeInThreads(jobs, execution, threads) : execute(jobs, execution)).finally(() => stage.close());
  return sides;
}

/** Where the server came to in running them. */
export function pointsIn(sides: Sides): string[] {
  return [...new Set([sides.old, sides.new])].flatMap((side) => side?.result.reached ?? []);
}
