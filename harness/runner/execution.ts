import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { ScenarioResult, StepResult, TraceEntry } from '../results/model.js';
import { Scenario, type ScenarioOutcome } from '../scenario.js';
import type { Stage } from '../testbed/stage.js';
import { Inconclusive } from '../verdict.js';
import { type Library, runPickles } from './cucumber.js';
import { type Job, pickleOf } from './jobs.js';
import type { MessageStream } from './message-stream.js';
import { conductors, stepFault } from './step-library.js';

export interface ExecutionOptions {
  stage: Stage;
  library: Library;
  concurrency: number;
  /** Ends the run early: what is under way is cleaned up, and the rest is inconclusive. */
  signal?: AbortSignal;
  onResult(job: Job, result: ScenarioResult, trace: TraceEntry[]): void;
  messages?: MessageStream;
}

export const INTERRUPTED = 'the run was interrupted';

/** Cucumber matches all the steps of a batch before it runs the first. */
export const BATCH_SIZE = 8;
/** Side by side the batches are smaller, so that no lane is left with much to do. */
const SMALL_BATCH_SIZE = 3;

/** Has Cucumber run the jobs, and gives each exactly one result. */
export async function execute(jobs: Job[], options: ExecutionOptions): Promise<void> {
  const { concurrency, library, onResult } = options;
  for (const job of jobs) {
    if (job.notApplicable)
      onResult(
        job,
        resultOf(job, { verdict: 'not-applicable', reason: job.notApplicable, checks: [], trace: [], duration: 0 }, 0),
        [],
      );
  }
  // Each lane listens for the signal, and Cucumber has each listen for uncaught exceptions.
  if (concurrency > 1)
    setMaxListeners(
      Math.max(process.getMaxListeners(), concurrency + 10),
      process,
      ...(options.signal ? [options.signal] : []),
    );
  const applicable = jobs.filter((job) => !job.notApplicable);
  const isAlone = (job: Job): boolean => concurrency === 1 || job.tags.includes('@exclusive');
  const queue = batchesOf(
    applicable.filter((job) => !isAlone(job)),
    SMALL_BATCH_SIZE,
  );
  const lane = async (batches: Job[][]): Promise<void> => {
    for (let batch = batches.shift(); batch; batch = batches.shift()) await runBatch(batch, options);
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, queue.length) }, () => lane(queue)));
  const hasRunHooks = library.beforeTestRunHookDefinitions.length + library.afterTestRunHookDefinitions.length > 0;
  await lane(batchesOf(applicable.filter(isAlone), hasRunHooks ? Infinity : BATCH_SIZE));
}

export function batchesOf(jobs: Job[], size: number): Job[][] {
  const batches: Job[][] = [];
  for (let start = 0; start < jobs.length; start += size) batches.push(jobs.slice(start, start + size));
  return batches;
}

async function runBatch(batch: Job[], { stage, library, signal, onResult, messages }: ExecutionOptions): Promise<void> {
  const pickles = batch.map((job) => ({ job, pickle: pickleOf(job), gherkinDocument: job.entry.document }));
  const byPickle = new Map(pickles.map(({ job, pickle }) => [pickle.id, job]));
  const waiting = new Set(batch);
  let current: { job: Job; scenario: Scenario; steps: number } | undefined;
  const interrupt = (): void => current?.scenario.abandon(new Inconclusive(INTERRUPTED));
  const conductor = randomUUID();
  conductors.set(conductor, {
    async begin(pickleId) {
      // In memory nothing else gives signals a turn.
      await setImmediate();
      const job = byPickle.get(pickleId) as Job;
      current = { job, scenario: new Scenario(stage, job), steps: 0 };
      if (signal?.aborted) interrupt();
      return current.scenario;
    },
    beginStep(scenario) {
      const step = current?.job.entry.steps[current.steps++];
      if (step) scenario.beginStep(step);
    },
    async end(scenario, failure) {
      const { job, steps } = current as NonNullable<typeof current>;
      if (failure !== undefined) blameSteps(scenario, job, failure);
      const outcome = await scenario.finish();
      waiting.delete(job);
      const reached = stage.reached?.(job);
      onResult(job, { ...resultOf(job, outcome, steps), ...(reached && { reached }) }, outcome.trace);
      return outcome.verdict;
    },
  });
  signal?.addEventListener('abort', interrupt);
  try {
    if (!signal?.aborted)
      await runPickles({
        pickles,
        library,
        worldParameters: { conductor },
        runId: messages?.runId ?? conductor,
        onMessage: messages?.add,
      });
  } finally {
    signal?.removeEventListener('abort', interrupt);
    conductors.delete(conductor);
  }
  for (const job of waiting) {
    const [verdict, reason] = signal?.aborted
      ? (['inconclusive', INTERRUPTED] as const)
      : (['error', 'Cucumber did not run it'] as const);
    onResult(job, resultOf(job, { verdict, reason, checks: [], trace: [], duration: 0 }, 0), []);
  }
}

/** Cucumber has found fault with a scenario: by our own steps' doing, which they have recorded, or otherwise. */
function blameSteps(scenario: Scenario, { entry }: Job, failure: string): void {
  if (/^(UNDEFINED|AMBIGUOUS)$|^Multiple step/.test(failure) || !scenario.hasStopped) {
    const faults = entry.steps.map(({ text }) => stepFault(text));
    const index = faults.findIndex(Boolean);
    const cause = /^function (has \d+ arguments|uses multiple)/.test(failure)
      ? 'a step has a table if, and only if, it ends in a colon'
      : failure;
    scenario.stop(new Error(faults[index] ?? cause), index < 0 ? undefined : index);
  }
}

function resultOf(
  { id, clause, topology, tags, entry }: Job,
  { verdict, reason, checks, duration, stop }: ScenarioOutcome,
  stepsBegun: number,
): ScenarioResult {
  const steps = entry.steps.map(({ keyword, text, table, index }): StepResult => {
    const hasFailed = checks.some((check) => check.stepIndex === index && check.outcome === 'fail');
    const status = hasFailed ? 'failed' : index === stop?.index ? 'stopped' : index < stepsBegun ? 'done' : 'skipped';
    return { text: keyword + text, table, status };
  });
  const location = { file: entry.file.name, line: entry.line };
  return {
    id,
    clause,
    title: entry.title,
    feature: entry.feature,
    tags,
    topology,
    verdict,
    reason,
    checks,
    steps,
    location,
    duration: Math.round(duration),
  };
}
