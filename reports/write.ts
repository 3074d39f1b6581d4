import { join } from 'node:path';
import { replaceFile, withFiles } from '../harness/results/files.js';
import type { Evidence } from '../harness/results/model.js';
import { junitReport } from './junit.js';

export interface ReportOptions {
  /** The path of the PEM private key that signs the manifest. */
  signingKey?: string;
}

/** Writes every report into a folder that `saveEvidence` has filled. */
export function writeReports(evidence: Evidence, dir: string, _options: ReportOptions = {}): void {
  withFiles(`cannot write the reports to ${dir}`, () => {
    replaceFile(join(dir, 'junit.xml'), junitReport(evidence));
  });
}
