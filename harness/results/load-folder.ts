import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LOAD_FILE } from './load-model.js';
import { RESULTS_FILE } from './store.js';

/** `run` and `load` have the same default folder, so where both have written, the later counts. */
export function isLoadRun(dir: string): boolean {
  const timeOf = (name: string): number => (existsSync(join(dir, name)) ? statSync(join(dir, name)).mtimeMs : -1);
  return timeOf(LOAD_FILE) > timeOf(RESULTS_FILE);
}
