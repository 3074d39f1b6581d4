import { formatAddress } from '../../protocol/net/address.js';
import { EDITIONS, TOOL } from '../package-info.js';
import { Masker } from '../results/masking.js';
import {
  type Evidence,
  resultKey,
  type Results,
  type RunInfo,
  type ScenarioResult,
  summaryOf,
  type TraceEntry,
} from '../results/model.js';
import { packTrace } from '../results/trace-file.js';
import type { Stage } from '../testbed/stage.js';
import { WORKAROUNDS } from '../target/workaround-names.js';
import { execute, type ExecutionOptions, INTERRUPTED } from './execution.js';
import type { Job } from './jobs.js';
import { executeInThreads, type Threads } from './threads.js';

export interface Progress {
  begin(run: RunInfo, total: number): void;
  progress(result: ScenarioResult): void;
}

export interface SuiteOptions extends Omit<ExecutionOptions, 'onResult'> {
  run: Pick<RunInfo, 'seed' | 'nonce' | 'rerunFlags' | 'shard' | 'changeRequests'> & {
    transport: string;
    edition?: string;
  };
  reporter?: Progress;
  /** Leaves tokens, passwords and keys in the results. */
  showSecrets?: boolean;
  threads?: Threads;
}

/** Runs the jobs and gathers their results, in the order of the jobs. */
export async function runSuite(jobs: Job[], options: SuiteOptions): Promise<Evidence> {
  const { stage, reporter, signal, threads } = options;
  const masker = options.showSecrets ? undefined : new Masker(stage.target.secrets);
  const run = describeRun(jobs, stage, options.run);
  const finished = new Map<Job, ScenarioResult>();
  const traces = new Map<string, TraceEntry[]>();
  reporter?.begin(run, jobs.length);
  const onResult = (job: Job, plain: ScenarioResult, plainTrace: TraceEntry[]): void => {
    const { result, trace } = masker?.scenario(plain, plainTrace) ?? { result: plain, trace: plainTrace };
    // The reports will want it, and by then the other threads are idle.
    if (threads) packTrace(trace);
    finished.set(job, result);
    traces.set(resultKey(result), trace);
    reporter?.progress(result);
  };
  const execution = { ...options, onResult };
  await (threads ? executeInThreads(jobs, execution, threads) : execute(jobs, execution));

  const scenarios = jobs.flatMap((job) => finished.get(job) ?? []);
  const trouble = signal?.aborted ? INTERRUPTED : stage.trouble && (masker?.text(stage.trouble) ?? stage.trouble);
  const results: Results = {
    formatVersion: 1,
    run: { ...run, finished: new Date().toISOString(), trouble },
    summary: summaryOf(scenarios),
    scenarios,
  };
  return { results, traces };
}

function describeRun(jobs: Job[], { target }: Stage, { transport, ...given }: SuiteOptions['run']): RunInfo {
  const { server, topologies, capabilities } = target;
  const { hook: _hook, ...provisioning } = target.provisioning;
  const address = formatAddress(server.address);
  const started = new Date().toISOString();
  return {
    tool: TOOL,
    started,
    finished: started,
    ...given,
    edition: given.edition ?? EDITIONS[0],
    target: {
      name: target.name ?? address,
      address,
      transport,
      attachment: server.attachment,
      topologies,
      provisioning,
      capabilities,
    },
    workarounds: Object.fromEntries(target.workarounds.map((name) => [name, WORKAROUNDS[name]])),
    features: [...new Set(jobs.map(({ entry }) => entry.file))].map(({ name, sha256 }) => ({ file: name, sha256 })),
  };
}
