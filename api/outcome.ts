import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { removeFile, withFiles } from '../harness/results/files.js';
import type { Evidence, Results } from '../harness/results/model.js';
import { type Piece, replaceWithPieces } from '../harness/results/pieces.js';
import { saveEvidence } from '../harness/results/store.js';
import { conclusionOf } from '../reports/findings.js';
import { MESSAGES_FILE, writeReports } from '../reports/write.js';

/** 0: every applicable scenario passed. 1: a failure. 3: none, but something was not judged. Bad usage is 2. */
export type ExitStatus = 0 | 1 | 3;

export const EXIT_STATUSES = { pass: 0, fail: 1, inconclusive: 3 } as const;

export function exitStatusOf(results: Results): ExitStatus {
  return EXIT_STATUSES[conclusionOf(results).kind];
}

export function prepareOutput(dir: string): void {
  withFiles(`cannot write the results to ${dir}`, () => {
    mkdirSync(dir, { recursive: true });
    accessSync(dir, constants.W_OK);
  });
}

/** Writes the results and every report. */
export function publish(
  evidence: Evidence,
  dir: string,
  { signingKey, messages }: { signingKey?: string; messages?: Piece[] },
): void {
  saveEvidence(evidence, dir);
  const file = join(dir, MESSAGES_FILE);
  withFiles(`cannot write ${file}`, () =>
    messages === undefined ? removeFile(file) : replaceWithPieces(file, messages),
  );
  writeReports(evidence, dir, { signingKey });
}
