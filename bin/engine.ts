import { setFlagsFromString } from 'node:v8';
import { enlargeBufferPool } from '../harness/runner/threads.js';

/**
 * Settings for a run of the suite, which hold for the whole process and so are not for the library to make. Call it once
 * the modules are loaded: after a flag has changed, Node compiles its own modules anew.
 */
export function tuneEngine(): void {
  // A run spreads its time over thousands of functions, so inlining large ones costs the optimiser more than it saves.
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // What the first scenarios leave behind says nothing of how long the objects of the others will live.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Too late for this thread, but a worker then starts with its young generation at full size.
  setFlagsFromString('--min-semi-space-size=64');
  enlargeBufferPool();
}

/** Likewise for the reference server. */
export function tuneServerEngine(): void {
  // Once users have logged on, V8 expects what the same code makes for a call to last too, and puts it in the old
  // generation. Dead there, it keeps the rest of its call alive until a full collection.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
