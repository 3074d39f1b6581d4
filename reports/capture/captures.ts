import { join } from 'node:path';
import { fileStem, prepareFolder, recordedIn } from '../../harness/results/files.js';
import { type Evidence, resultKey, type ScenarioResult, type TraceEntry } from '../../harness/results/model.js';
import { tracedResults } from '../../harness/results/store.js';
import { updateFile } from '../../harness/results/update-file.js';
import { citation, failedChecks } from '../findings.js';
import { MANIFEST_FILE } from '../manifest.js';
import { printable } from '../text.js';
import { type CapturedMessage, pcapngOf, writePcapng } from './pcapng.js';

export const RUN_CAPTURE = 'run.pcapng';
const CAPTURES = 'captures';
const EXTENSION = '.pcapng';

export function capturePath(result: ScenarioResult): string {
  return `${CAPTURES}/${fileStem(result)}${EXTENSION}`;
}

/** Writes a capture for each scenario that has messages and one for the run. Gives their paths within `dir`. */
export function writeCaptures({ results, traces }: Evidence, dir: string): string[] {
  const { tool, target } = results.run;
  const origin = printable(`${tool.name} ${tool.version} against ${target.name}; packet headers are reconstructed`);
  const earlier = recordedIn(join(dir, MANIFEST_FILE), 'file');
  prepareFolder(dir, CAPTURES, earlier, tracedResults({ results, traces }).map(capturePath));
  const files = [RUN_CAPTURE];
  const all = results.scenarios.flatMap((result) => {
    const messages = annotate(result, traces.get(resultKey(result)) ?? []);
    if (messages.length === 0) return [];
    files.push(capturePath(result));
    const key = printable(resultKey(result));
    updateFile(join(dir, capturePath(result)), pcapngOf(`${key}: ${result.verdict}. ${origin}`, messages));
    return messages.map(({ entry, comment }) => ({ entry, comment: comment ? `${key}: ${comment}` : key }));
  });
  // In memory each scenario has a clock of its own, so times say nothing about order across scenarios.
  if (target.transport !== 'memory') all.sort((a, b) => a.entry.time - b.entry.time);
  writePcapng(join(dir, RUN_CAPTURE), origin, all);
  return files;
}

function annotate(result: ScenarioResult, trace: readonly TraceEntry[]): CapturedMessage[] {
  const messages: CapturedMessage[] = trace.map((entry) => ({ entry }));
  for (const check of failedChecks(result)) {
    const message = messages[check.message ?? -1];
    const fault = printable(`FAIL ${citation(check)}: expected ${check.expected}, got ${check.actual}`);
    if (message) message.comment = message.comment ? `${message.comment}; ${fault}` : fault;
  }
  return messages;
}
