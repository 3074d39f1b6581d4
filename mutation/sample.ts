import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../harness/package-info.js';
import type { Judged } from './campaign.js';
import type { Mutant } from './mutant.js';
import type { Witness } from './survey.js';

/** A mutant with the scenario that caught it, or else the likeliest to. With these a test needs no recording. */
export type Sampled = Mutant & Witness & Pick<Judged, 'state'>;

const FILE = join(PACKAGE_ROOT, 'mutation', 'sample.json');

export function writeSample(mutants: Judged[]): void {
  const lines = mutants.map(({ clause, message, field, mutation, state, killer, seenIn }) => {
    const { file = '', scenario = '' } = killer ?? seenIn ?? {};
    return JSON.stringify({ clause, message, field, mutation, state, file, scenario } satisfies Sampled);
  });
  writeFileSync(FILE, `[\n${lines.join(',\n')}\n]\n`);
}

export function readSample(): Sampled[] {
  return JSON.parse(readFileSync(FILE, 'utf8')) as Sampled[];
}
