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
} from '../results/model.js';
import { RenderedTraces } from '../results/rendition.js';
import type { Stage } from '../testbed/stage.js';
import type { Target } from '../target/schema.js';
import { WORKAROUNDS } from '../target/workaround-names.js';
import type { Clerk, Filed } from './clerk.js';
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
  clerk: Clerk;
  reporter?: Progress;
  /** Leaves tokens, passwords and keys in what is said of the run as a whole. */
  showSecrets?: boolean;
  threads?: Threads;
}

/** Runs the jobs and gathers their results, in the order of the jobs. */
export async function runSuite(jobs: Job[], options: SuiteOptions): Promise<Evidence> {
  const { stage, clerk, reporter, signal, threads } = options;
  const masker = options.showSecrets ? undefined : new Masker(stage.target.secrets);
  const run = describeRun(jobs, stage, options.run);
  const finished = new Map<Job, Filed>();
  reporter?.begin(run, jobs.length);
  const onFiled = (job: Job, filed: Filed): void => {
    finished.set(job, filed);
    reporter?.progress(filed.result);
  };
  const onResult: ExecutionOptions['onResult'] = (job, result, trace) => onFiled(job, clerk(result, trace));
  const execution = { ...options, onResult };
  await (threads ? executeInThreads(jobs, execution, threads, onFiled) : execute(jobs, execution));

  const filed = jobs.flatMap((job) => finished.get(job) ?? []);
  const scenarios = filed.map(({ result }) => result);
  const trouble = signal?.aborted ? INTERRUPTED : stage.trouble && (masker?.text(stage.trouble) ?? stage.trouble);
  const results: Results = {
    formatVersion: 1,
    run: { ...run, finished: new Date().toISOString(), trouble },
    summary: summaryOf(scenarios),
    scenarios,
  };
  return { results, traces: tracesOf(filed) };
}

function tracesOf(filed: Filed[]): Evidence['traces'] {
  if (!filed.some(({ rendition }) => rendition))
    return new Map(filed.map(({ result, trace }) => [resultKey(result), trace]));
  const traces = new RenderedTraces();
  for (const { result, trace, rendition } of filed) {
    if (rendition) traces.add(resultKey(result), rendition);
    else traces.set(resultKey(result), trace);
  }
  return traces;
}

export function targetNameOf({ name, server }: Target): string {
  return name ?? formatAddress(server.address);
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
      name: targetNameOf(target),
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
