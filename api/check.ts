import { statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { applyBaseline, loadBaseline } from '../harness/baseline.js';
import { filesIn } from '../harness/files-in.js';
import { EDITIONS, TOOL } from '../harness/package-info.js';
import { withFiles } from '../harness/results/files.js';
import { maskEvidence } from '../harness/results/masking.js';
import { type Results, type RunInfo, summaryOf } from '../harness/results/model.js';
import { UsageError } from '../harness/results/usage-error.js';
import { compareClauses } from '../harness/results/clause-order.js';
import { parseUri } from '../protocol/sip/uri.js';
import { readSigningKey } from '../reports/manifest.js';
import { OfficialSchemas } from '../steps/checks/official-schemas.js';
import { Examiner } from '../steps/recorded/examiner.js';
import { judgeRecordings } from '../steps/recorded/judge-recordings.js';
import type { Hints } from '../steps/recorded/parties.js';
import { readRecording, type Recording } from '../steps/recorded/recording.js';
import { exitStatusOf, prepareOutput, publish } from './outcome.js';
import type { Run, RunOptions } from './run.js';

export interface CheckOptions
  extends Hints, Pick<RunOptions, 'out' | 'baseline' | 'signingKey' | 'showSecrets' | 'onWarning'> {
  /** A folder with the user's copies of the official schemas. */
  schemas?: string;
}

export interface Checked extends Run {
  /** What was not judged, the most frequent first. */
  notJudged: { what: string; count: number }[];
}

/** Judges captures, SIP messages and XML documents, as `mcptt check` does. Throws a UsageError for what that exits 2 on. */
export function check(paths: string[], options: CheckOptions = {}): Checked {
  const { out, schemas, sender, psis = [], signingKey } = options;
  const notUri = psis.find((psi) => !/^sips?$/.test(parseUri(psi)?.scheme ?? ''));
  if (notUri !== undefined) throw new UsageError(`the PSI ${JSON.stringify(notUri)} is not a SIP URI`);
  const started = new Date().toISOString();
  const known = options.baseline === undefined ? undefined : loadBaseline(options.baseline);
  if (signingKey !== undefined) readSigningKey(signingKey);
  const examiner = new Examiner(schemas === undefined ? undefined : new OfficialSchemas(schemas, options.onWarning));
  const recordings = recordingsAt(paths, out);
  if (out !== undefined) prepareOutput(out);

  const { scenarios, traces, notJudged } = judgeRecordings(recordings, examiner, { sender, psis });
  const flags = Object.entries({ schemas, sender }).flatMap(([flag, value]) => (value ? [`--${flag}`, value] : []));
  const run: RunInfo = {
    tool: TOOL,
    edition: EDITIONS[0],
    command: 'check',
    started,
    finished: new Date().toISOString(),
    seed: '',
    target: { ...NO_TARGET, name: paths.length > 3 ? `${paths[0]} and ${paths.length - 1} more` : paths.join(', ') },
    workarounds: {},
    features: examiner.features.files.map(({ name, sha256 }) => ({ file: name, sha256 })),
    rerunFlags: [...paths, ...flags, ...psis.flatMap((psi) => ['--psi', psi])],
  };
  const plain: Results = { formatVersion: 1, run, summary: summaryOf(scenarios), scenarios };
  const evidence = options.showSecrets ? { results: plain, traces } : maskEvidence({ results: plain, traces }, []);
  if (known) evidence.results = applyBaseline(evidence.results, known, false);
  if (out !== undefined) publish(evidence, out, { signingKey });
  return {
    ...evidence,
    exitStatus: exitStatusOf(evidence.results),
    notJudged: [...notJudged].map(([what, count]) => ({ what, count })).sort((a, b) => b.count - a.count),
  };
}

const NO_TARGET = { address: '', transport: '', attachment: '', topologies: [], provisioning: {}, capabilities: {} };

/** A file that is named must be readable. In a folder, one of another kind is only counted, and results are left out. */
function recordingsAt(paths: string[], out: string | undefined): Recording[] {
  const recordings = new Map<string, Recording>();
  for (const path of paths) {
    const isFolder = withFiles(`cannot read ${path}`, () => statSync(path).isDirectory());
    const files = isFolder ? filesUnder(path, out) : [path];
    if (files.length === 0) throw new UsageError(`${path} has no files`);
    for (const file of files.filter((each) => !recordings.has(resolve(each)))) {
      const recording = readRecording(file);
      if (recording.refusal && !isFolder) throw new UsageError(`${file} ${recording.refusal}`);
      if (recording.refusal && recording.isCapture) recording.lost.set(`the file ${recording.refusal}`, 1);
      else if (recording.refusal) recording.passedOver.set('files of other kinds', 1);
      recordings.set(resolve(file), recording);
    }
  }
  return [...recordings.values()];
}

function filesUnder(folder: string, out: string | undefined): string[] {
  const isWithin = (file: string, dir: string): boolean => {
    const way = relative(dir, file);
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  };
  const isOurs = (file: string): boolean => out !== undefined && isWithin(file, out) && !isWithin(folder, out);
  return filesIn(folder, /./)
    .filter((file) => !isOurs(file) && statSync(file).isFile())
    .map((file) => join(folder, relative(folder, file)))
    .sort(compareClauses);
}
