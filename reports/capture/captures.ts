import { join } from 'node:path';
import { fileStem, prepareFolder, recordedIn } from '../../harness/results/files.js';
import { resultKey, type RunInfo, type ScenarioResult, type TraceEntry } from '../../harness/results/model.js';
import { updateFile } from '../../harness/results/update-file.js';
import { citation, failedChecks } from '../findings.js';
import { MANIFEST_FILE } from '../manifest.js';
import type { Renditions } from '../render.js';
import { printable } from '../text.js';
import { type CapturedMessage, pcapngOf, writeJoinedPcapng } from './pcapng.js';

export const RUN_CAPTURE = 'run.pcapng';
const CAPTURES = 'captures';
const EXTENSION = '.pcapng';

export function capturePath(result: ScenarioResult): string {
  return `${CAPTURES}/${fileStem(result)}${EXTENSION}`;
}

/** What a capture says of where it is from. */
export function originOf(tool: RunInfo['tool'], targetName: string): string {
  return printable(`${tool.name} ${tool.version} against ${targetName}; packet headers are reconstructed`);
}

export function captureOf(
  result: ScenarioResult,
  trace: readonly TraceEntry[],
  origin: string,
): Uint8Array<ArrayBuffer> {
  return pcapngOf(`${printable(resultKey(result))}: ${result.verdict}. ${origin}`, annotate(result, trace));
}

/** Writes a capture for each scenario that has messages and one for the run. Gives their paths within `dir`. */
export function writeCaptures(renditions: Renditions, { tool, target }: RunInfo, dir: string): string[] {
  const files = [...renditions.keys()].map(capturePath);
  prepareFolder(dir, CAPTURES, recordedIn(join(dir, MANIFEST_FILE), 'file'), files);
  for (const [result, { capture }] of renditions) updateFile(join(dir, capturePath(result)), capture.bytes);
  const parts = [...renditions].map(([result, { capture }]) => ({
    name: printable(resultKey(result)),
    capture: capture.bytes,
  }));
  // In memory each scenario has a clock of its own, so times say nothing about order across scenarios.
  const isByTime = target.transport !== 'memory';
  writeJoinedPcapng(join(dir, RUN_CAPTURE), originOf(tool, target.name), parts, isByTime);
  return [RUN_CAPTURE, ...files];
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
