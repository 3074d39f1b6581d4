import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { stepLibrary } from '../harness/runner/step-library.js';
import { serveBatches } from '../harness/runner/threads.js';
import '../steps/index.js';
import { builtInStage } from './built-in.js';
import type { WorkerData } from './threads.js';

await serveBatches(parentPort as MessagePort, async (onWarning) => ({
  library: await stepLibrary([]),
  stage: await builtInStage('memory', { ...(workerData as WorkerData), onWarning }),
}));
