import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { removeFile, withFiles } from '../harness/results/files.js';
import type { Evidence } from '../harness/results/model.js';
import { replaceWithPieces } from '../harness/results/pieces.js';
import { RESULTS_FILE, tracePath } from '../harness/results/store.js';
import { capturePath, writeCaptures } from './capture/captures.js';
import { htmlReport } from './html/report.js';
import { junitReport } from './junit.js';
import { readSigningKey, SIGNATURE_FILE, writeManifest } from './manifest.js';
import { markdownSummary } from './markdown.js';
import { renditionsOf } from './render.js';

export const MESSAGES_FILE = 'messages.ndjson';

export interface ReportOptions {
  /** The path of the PEM private key that signs the manifest. */
  signingKey?: string;
}

/** Writes every report into a folder that `saveEvidence` has filled, and a manifest of both. */
export function writeReports(evidence: Evidence, dir: string, options: ReportOptions = {}): void {
  const { results } = evidence;
  const key = options.signingKey === undefined ? undefined : readSigningKey(options.signingKey);
  withFiles(`cannot write the reports to ${dir}`, () => {
    removeFile(join(dir, SIGNATURE_FILE));
    const renditions = renditionsOf(evidence);
    const reports = {
      'junit.xml': [junitReport(evidence)],
      'summary.md': [markdownSummary(results)],
      'report.html': htmlReport(evidence, renditions),
    };
    for (const [name, pieces] of Object.entries(reports)) replaceWithPieces(join(dir, name), pieces);
    const captures = writeCaptures(renditions, results.run, dir);
    const traces = results.scenarios.flatMap((result) => [tracePath(result), result.trace ?? tracePath(result)]);
    const hashes = new Map<string, string>();
    for (const [result, { trace, capture }] of renditions) {
      hashes.set(capturePath(result), capture.sha256);
      // A trace that was loaded from this folder is hashed where it lies.
      if (result.trace === undefined) hashes.set(tracePath(result), trace.sha256);
    }
    const sources = [...new Set([RESULTS_FILE, MESSAGES_FILE, ...traces])].filter((file) =>
      existsSync(join(dir, file)),
    );
    const files = [...Object.keys(reports), ...sources, ...captures].map((file) => ({
      file,
      sha256: hashes.get(file),
    }));
    writeManifest(dir, files, results.run, key);
  });
}
