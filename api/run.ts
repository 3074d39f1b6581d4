import { randomBytes } from 'node:crypto';
import { applyBaseline, type Baseline, loadBaseline, writeBaseline } from '../harness/baseline.js';
import { type Evidence, resultKey, type Results, type Topology } from '../harness/results/model.js';
import { loadResults } from '../harness/results/store.js';
import { UsageError } from '../harness/results/usage-error.js';
import { jobsOf } from '../harness/runner/jobs.js';
import { MessageStream } from '../harness/runner/message-stream.js';
import { select, type SelectionOptions } from '../harness/runner/selection.js';
import { stepLibrary } from '../harness/runner/step-library.js';
import { type Progress, runSuite } from '../harness/runner/suite.js';
import { externalStage, type Stage, type StageOptions } from '../harness/testbed/stage.js';
import { parseTarget } from '../harness/target/load.js';
import { readSigningKey } from '../reports/manifest.js';
import '../steps/index.js';
import { builtInStage, builtInTarget } from './built-in.js';
import { clerkFor } from './clerk.js';
import { changeFlags, type ChangeOptions, loadChanges } from './cr/load.js';
import { type FaultOptions, faultsOf } from './faults.js';
import { type ExitStatus, exitStatusOf, prepareOutput, publish } from './outcome.js';
import { targetOf, type TargetOptions } from './target.js';
import { threadsFor } from './threads.js';

export interface RunOptions extends SelectionOptions, TargetOptions, ChangeOptions, FaultOptions {
  /** The folder for results and reports. Without it nothing is written. */
  out?: string;
  /** By default all that the target offers. */
  topologies?: Topology[];
  /** Decides every random choice. By default 1. */
  seed?: number | string;
  /** How many scenarios run side by side. By default 1; for the built-in server, 16 on sockets and one a core in memory. */
  concurrency?: number;
  /** The index counts from 1. */
  shard?: { index: number; count: number };
  /** A file of known failures. */
  baseline?: string;
  /** A file to write this run's failures to, as a baseline. */
  writeBaseline?: string;
  /** An earlier results folder: only what did not pass there is run. */
  rerun?: string;
  /** A PEM private key that signs the manifest. */
  signingKey?: string;
  /** Leaves tokens, passwords and keys in the results. */
  showSecrets?: boolean;
  /** Ends the run early, with clean-up and complete reports. */
  signal?: AbortSignal;
  reporter?: Progress;
  onWarning?: (message: string) => void;
}

export interface Run extends Evidence {
  exitStatus: ExitStatus;
}

const BUILT_IN_CONCURRENCY = 16;

/** Runs the suite, as `mcptt run` does. Throws a UsageError for what that exits 2 on. */
export async function run(options: RunOptions = {}): Promise<Run> {
  const { results, traces, exitStatus } = await runOn(undefined, options);
  let plain: Run['traces'] | undefined;
  return {
    results,
    // The run may have kept them packed, and few callers look.
    get traces() {
      return (plain ??= new Map(traces));
    },
    set traces(others) {
      plain = others;
    },
    exitStatus,
  };
}

/** Likewise, perhaps on a stage of the caller's making. */
export async function runOn(given: Stage | undefined, options: RunOptions = {}): Promise<Run> {
  const { out, shard, signingKey, transport = 'memory' } = options;
  if (faultsOf(options).length > 0 && options.target !== undefined)
    throw new UsageError('--fault is for the built-in server; with --target, give it to "mcptt serve"');
  const external = targetOf(options);
  const { amendments, record } = await loadChanges(options);
  const { entries, stepFiles, usersOwn, isWhole } = select(options, amendments);
  const only = options.rerun === undefined ? undefined : unpassedIn(loadResults(options.rerun));
  const jobs = jobsOf(entries, given?.target ?? external ?? parseTarget(builtInTarget()), { ...options, only });
  if (jobs.length === 0)
    throw new UsageError(
      only ? `nothing to run again: no selected scenario fell short in ${options.rerun}` : 'the shard has no scenario',
    );
  const known = options.baseline === undefined ? undefined : loadBaseline(options.baseline);
  // What would stop the reports must not wait until the run is over.
  if (signingKey !== undefined) readSigningKey(signingKey);
  if (out !== undefined) prepareOutput(out);
  const library = await stepLibrary(stepFiles);

  const seed = String(options.seed ?? 1);
  const stageOptions: StageOptions = { seed, nonce: randomBytes(6).toString('hex'), onWarning: options.onWarning };
  const changes = { edition: options.edition, cr: options.cr };
  const builtInOptions = { ...stageOptions, protected: options.protected, fault: options.fault, changes };
  const stage =
    given ?? (await (external ? externalStage(external, stageOptions) : builtInStage(transport, builtInOptions)));
  const isInMemory = !external && transport === 'memory';
  const messages = out === undefined ? undefined : new MessageStream();
  const filing = { masks: !options.showSecrets, renders: isInMemory && out !== undefined };
  const { results: judged, traces } = await runSuite(jobs, {
    ...options,
    stage,
    library,
    clerk: clerkFor(stage.target, filing),
    concurrency: isInMemory && !given ? 1 : (options.concurrency ?? (external || given ? 1 : BUILT_IN_CONCURRENCY)),
    messages,
    threads:
      isInMemory && !given
        ? threadsFor({ ...options, jobs: jobs.length, stepFiles }, builtInOptions, filing)
        : undefined,
    run: {
      ...record,
      seed,
      nonce: isInMemory ? undefined : stage.nonce,
      shard,
      rerunFlags: [...rerunFlags(options, usersOwn), ...changeFlags(options)],
      transport: isInMemory ? 'memory' : stage.target.server.transport,
    },
  }).finally(() => stage.close());

  const isEverything = isWhole && !shard && !only && !options.topologies;
  const baseline = rewrittenBaseline(options, judged, isEverything) ?? known;
  const results = baseline ? applyBaseline(judged, baseline, isEverything) : judged;
  if (out !== undefined)
    publish({ results, traces }, out, { signingKey, messages: await messages?.text(jobs, library) });
  return { results, traces, exitStatus: exitStatusOf(results) };
}

function rewrittenBaseline(
  { writeBaseline: file, onWarning }: RunOptions,
  results: Results,
  isEverything: boolean,
): Baseline | undefined {
  if (file === undefined) return undefined;
  if (!results.run.trouble) return writeBaseline(file, results, isEverything);
  onWarning?.(`${file} is not written, because ${results.run.trouble}`);
  return undefined;
}

function unpassedIn({ scenarios }: Results): Set<string> {
  return new Set(scenarios.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable').map(resultKey));
}

function rerunFlags(options: RunOptions, features: string[]): string[] {
  const { target, transport, seed, steps = [], fault = [] } = options;
  const flags = {
    target: typeof target === 'string' ? [target] : [],
    transport: transport ? [transport] : [],
    seed: seed === undefined ? [] : [String(seed)],
    features,
    steps,
    fault,
  };
  const given = Object.entries(flags).flatMap(([flag, values]) => values.flatMap((value) => [`--${flag}`, value]));
  return options.protected ? [...given, '--protected'] : given;
}
