import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { readInput, removeFile, replaceFile, withFiles } from '../harness/results/files.js';
import { resultKey, type ScenarioResult } from '../harness/results/model.js';
import { loadEvidence, loadResults, loadTrace, saveEvidence } from '../harness/results/store.js';
import { UsageError } from '../harness/results/usage-error.js';
import { findingLines, ladderLines, messageLines, paragraphs } from './failure.js';
import { conclusionOf } from './findings.js';
import { readSigningKey, SIGNATURE_FILE } from './manifest.js';
import { type Output, paintFor, VERDICT_COLOURS } from './terminal.js';
import { printable } from './text.js';
import { MESSAGES_FILE, type ReportOptions, writeReports } from './write.js';

export interface RebuildOptions extends ReportOptions {
  /** Another folder to write to, which also gets a copy of the results. */
  out?: string;
}

/** `mcptt report`: makes the reports again from results.json and the traces. */
export function rebuildReports(dir: string, options: RebuildOptions, out: Output): void {
  const evidence = loadEvidence(dir);
  const destination = options.out ?? dir;
  if (options.signingKey !== undefined) readSigningKey(options.signingKey);
  else if (existsSync(join(destination, SIGNATURE_FILE))) {
    throw new UsageError(
      `${destination} is signed, and would lose its signature; give --signing-key, or another folder with --out`,
    );
  }
  if (!existsSync(destination) || realpathSync(destination) !== realpathSync(dir)) {
    saveEvidence(evidence, destination);
    const [from, to] = [join(dir, MESSAGES_FILE), join(destination, MESSAGES_FILE)];
    withFiles(`cannot write ${to}`, () => (existsSync(from) ? replaceFile(to, readInput(from)) : removeFile(to)));
  }
  writeReports(evidence, destination, options);
  out.write(`${conclusionOf(evidence.results).text}.\nReport: ${printable(join(destination, 'report.html'))}\n`);
}

/** `mcptt report --ladder`. The selector is a scenario's id, with or without `@topology`, or the start of ids. */
export function printLadders(dir: string, selector: string, options: { unfolded?: boolean }, out: Output): void {
  const matches = (result: ScenarioResult): boolean =>
    [result.id, resultKey(result)].includes(selector) ||
    ['/', '.'].some((next) => result.id.startsWith(selector + next));
  const selected = loadResults(dir).scenarios.filter(matches);
  if (selected.length === 0) throw new UsageError(`no scenario in ${dir} matches "${printable(selector)}"`);
  const paint = paintFor(out);
  const blocks = selected.flatMap((result) => {
    const { id, topology, verdict, title } = result;
    const trace = loadTrace(dir, result);
    return [
      [`${paint.bold(printable(id))} (${topology}): ${paint[VERDICT_COLOURS[verdict]](verdict)}`, printable(title)],
      result.reason === null ? [] : findingLines(result, paint),
      messageLines(result, trace, paint),
      trace.length > 0 ? ladderLines(result, trace, paint, options) : ['No message was exchanged.'],
    ];
  });
  out.write(`${paragraphs(...blocks).join('\n')}\n`);
}
