import { resultKey } from '../results/model.js';
import type { Script } from '../setup/script.js';
import type { Stage } from '../testbed/stage.js';
import type { Target } from '../target/schema.js';
import { Inconclusive } from '../verdict.js';
import type { Library } from './cucumber.js';
import { execute } from './execution.js';
import type { Job } from './jobs.js';

export interface Rehearsed {
  job: Job;
  /** What it would provision, or else why it would not run. */
  script?: Script;
  reason?: string;
}

/** Runs each scenario up to where it would first touch the target. */
export async function rehearse(jobs: Job[], target: Target, library: Library): Promise<Rehearsed[]> {
  const scripts = new Map<string, Script>();
  const reasons = new Map<Job, string | undefined>();
  const stage: Stage = {
    target,
    nonce: 'rehearsal',
    async acquire(script) {
      scripts.set(resultKey(script.plan), script);
      throw new Inconclusive('rehearsed');
    },
    close: async () => undefined,
  };
  await execute(jobs, {
    stage,
    library,
    concurrency: 1,
    onResult: (job, { reason }) => reasons.set(job, reason ?? undefined),
  });
  return jobs.map((job) => {
    const script = scripts.get(resultKey(job));
    return script ? { job, script } : { job, reason: reasons.get(job) };
  });
}
