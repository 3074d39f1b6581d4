import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileStem, parseJson, prepareFolder, readInput, recordedIn, replaceFile, withFiles } from './files.js';
import { type Evidence, resultKey, type Results, type ScenarioResult, type TraceEntry, VERDICTS } from './model.js';
import { renditionIn } from './rendition.js';
import { resultsSchema } from './schema.js';
import { packTrace, unpackTrace } from './trace-file.js';
import { updateFile } from './update-file.js';
import { UsageError } from './usage-error.js';

export const RESULTS_FILE = 'results.json';
const TRACES = 'traces';
const EXTENSION = '.trace.gz';
const TRACE_PATH = /^traces\/[\w@+-][\w@+.-]*$/;

export function tracePath(result: ScenarioResult): string {
  return `${TRACES}/${fileStem(result)}${EXTENSION}`;
}

/** Writes results.json and a file for each trace, in the place of an earlier run's. Other files stay. */
export function saveEvidence({ results, traces }: Evidence, dir: string): void {
  withFiles(`cannot write the results to ${dir}`, () => {
    mkdirSync(dir, { recursive: true });
    const files = new Map<string, Uint8Array>();
    const scenarios = results.scenarios.map((result) => {
      const packed = packedTraceIn(traces, resultKey(result));
      if (packed) files.set(tracePath(result), packed);
      return { ...result, trace: packed && tracePath(result) };
    });
    prepareFolder(dir, TRACES, recordedIn(join(dir, RESULTS_FILE), 'trace'), [...files.keys()]);
    for (const [path, packed] of files) updateFile(join(dir, path), packed);
    replaceFile(join(dir, RESULTS_FILE), `${JSON.stringify({ ...results, scenarios }, null, 2)}\n`);
  });
}

function packedTraceIn(traces: Evidence['traces'], key: string): Uint8Array | undefined {
  const rendition = renditionIn(traces, key);
  if (rendition) return rendition.trace.bytes;
  const entries = traces.get(key);
  return entries?.length ? packTrace(entries) : undefined;
}

export function loadResults(dirOrFile: string): Results {
  const isFolder = withFiles(`cannot read ${dirOrFile}`, () => statSync(dirOrFile).isDirectory());
  const path = isFolder ? join(dirOrFile, RESULTS_FILE) : dirOrFile;
  const results = parseJson(readInput(path), resultsSchema, path, 'a results file');
  const fault = inconsistencyIn(results);
  if (fault) throw new UsageError(`${path} is not a results file: ${fault}`);
  return results;
}

function inconsistencyIn({ scenarios, summary }: Results): string | undefined {
  const keys = new Set<string>();
  for (const key of scenarios.map(resultKey)) {
    if (keys.has(key)) return `it has two results for ${JSON.stringify(key)}`;
    keys.add(key);
  }
  for (const verdict of VERDICTS) {
    const count = scenarios.filter((result) => result.verdict === verdict).length;
    if (count !== summary[verdict]) return `summary.${verdict} is ${summary[verdict]}, but its scenarios give ${count}`;
  }
  return undefined;
}

export function loadTrace(dir: string, { id, trace }: ScenarioResult): TraceEntry[] {
  if (trace === undefined) return [];
  if (!TRACE_PATH.test(trace)) {
    throw new UsageError(`the trace of ${JSON.stringify(id)} is not in ${join(dir, TRACES)}: ${JSON.stringify(trace)}`);
  }
  const path = join(dir, trace);
  return unpackTrace(readInput(path), path);
}

export function loadEvidence(dir: string): Evidence {
  if (!withFiles(`cannot read ${dir}`, () => statSync(dir).isDirectory())) {
    throw new UsageError(`${dir} is not a folder; name the folder that holds ${RESULTS_FILE}`);
  }
  const results = loadResults(dir);
  return { results, traces: new Map(results.scenarios.map((result) => [resultKey(result), loadTrace(dir, result)])) };
}
