import { availableParallelism } from 'node:os';
import { vocabulary } from '../harness/define-step.js';
import type { Threads } from '../harness/runner/threads.js';
import '../steps/index.js';
import type { builtInStage } from './built-in.js';
import type { Filing } from './clerk.js';

export interface WorkerData {
  stageOptions: Omit<Parameters<typeof builtInStage>[1], 'onWarning'>;
  filing?: Filing;
}

/** A worker takes about as long to load and warm up as this many scenarios take to run. */
const JOBS_A_THREAD = 100;
/** Each compiles the code anew, so more would gain little. */
const MOST_THREADS = 8;

const vocabularySize = (): number => vocabulary.steps.length + vocabulary.parameters.length;
const OUR_VOCABULARY = vocabularySize();

/** The workers for a run on the built-in server in memory, where they help and would give the same results. */
export function threadsFor(
  { jobs, stepFiles, concurrency }: { jobs: number; stepFiles: string[]; concurrency?: number },
  { onWarning, ...stageOptions }: Parameters<typeof builtInStage>[1],
  filing?: Filing,
): Threads | undefined {
  // A user's steps may keep state between scenarios, and a worker cannot load our TypeScript.
  if (stepFiles.length > 0 || vocabularySize() !== OUR_VOCABULARY || !import.meta.url.endsWith('.js')) return undefined;
  const useful = Math.min(Math.floor(jobs / JOBS_A_THREAD), availableParallelism());
  const count = Math.min(concurrency ?? useful, MOST_THREADS) - 1;
  const data: WorkerData = { stageOptions, filing };
  return count > 0 ? { count, module: new URL('worker.js', import.meta.url), data, onWarning } : undefined;
}
