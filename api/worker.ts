import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { stepLibrary } from '../harness/runner/step-library.js';
import { serveBatches } from '../harness/runner/threads.js';
import '../steps/index.js';
import { builtInStage } from './built-in.js';
import { clerkFor } from './clerk.js';
import type { WorkerData } from './threads.js';

const { stageOptions, filing } = workerData as WorkerData;

await serveBatches(parentPort as MessagePort, async (onWarning) => {
  const library = await stepLibrary([]);
  const stage = await builtInStage('memory', { ...stageOptions, onWarning });
  return { library, stage, clerk: clerkFor(stage.target, filing) };
});
