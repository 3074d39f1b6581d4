import { randomUUID } from 'node:crypto';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { psisOf } from '../../harness/setup/identities.js';
import { generateLoad, type LoadReporter, type LoadSettings } from '../../harness/load/coordinator.js';
import { defaultProfile } from '../../harness/load/default-profile.js';
import { confirmFit, workersWanted } from '../../harness/load/fitness.js';
import type { Shard } from '../../harness/load/population.js';
import { type Overrides, type ProfileFile, profileOf } from '../../harness/load/profile.js';
import { withFiles } from '../../harness/results/files.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { localHostTowards, withServerLookedUp } from '../../harness/testbed/routing.js';
import { parseTarget } from '../../harness/target/load.js';
import type { TargetFile } from '../../harness/target/schema.js';
import { memoryEnvironment, systemEnvironment } from '../../protocol/net/environments.js';
import type { Environment } from '../../protocol/net/network.js';
import type { Transport } from '../../protocol/sip/transport.js';
import type { BuiltIn } from '../built-in.js';
import { conclude, type LoadOutcome } from './outcome.js';
import { targetOf } from '../target.js';

export interface LoadOptions extends Overrides {
  /** A profile's path, or its content. By default a short one with a little of everything. */
  profile?: string | ProfileFile;
  /** A target file's path, or its content. By default the built-in server, on loopback. */
  target?: string | TargetFile;
  /** By default that of the target file. `memory` rehearses on the built-in server and a virtual clock. */
  transport?: Transport | 'memory';
  /** The folder for the reports. Without it nothing is written. */
  out?: string;
  /** By default as many as the load asks for, up to one a core. */
  workers?: number;
  shard?: Shard;
  /** When the first stage begins. Shards need it. */
  startAt?: Date;
  seed?: number;
  /** Ends the stages early. The calls are released, and the result is no pass. */
  signal?: AbortSignal;
  reporter?: LoadReporter;
  onWarning?: (message: string) => void;
}

/** A thread cannot load our TypeScript. */
const THREAD_MODULE = import.meta.url.endsWith('.js') ? new URL('thread.js', import.meta.url) : undefined;
const MOST_WORKERS = 256;

/** Plays a population of users against a server, as `mcptt load` does. Throws a UsageError for what that exits 2 on. */
export async function load(options: LoadOptions = {}): Promise<LoadOutcome> {
  const { out, shard = { index: 1, count: 1 }, transport, signal, reporter, onWarning } = options;
  const given = targetOf(options);
  const profile = profileOf(options.profile ?? defaultProfile(given, options.rate), options);
  const seed = String(options.seed ?? 1);
  const isInMemory = transport === 'memory';
  const startAt = options.startAt?.getTime();
  const workers = options.workers ?? (isInMemory ? 1 : Math.min(workersWanted(profile, shard), availableParallelism()));
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS)
    throw new UsageError(`--workers must be from 1 to ${MOST_WORKERS}`);
  if (!(
    Number.isInteger(shard.index) &&
    Number.isInteger(shard.count) &&
    shard.index >= 1 &&
    shard.index <= shard.count
  ))
    throw new UsageError('--shard must be I/N, with I from 1 to N');
  if (isInMemory && startAt !== undefined) throw new UsageError('--start-at needs real time, not --transport memory');
  if (shard.count > 1 && startAt === undefined && !isInMemory)
    throw new UsageError('--shard needs --start-at, with the same time for every shard');
  if (startAt !== undefined && !(startAt > Date.now())) throw new UsageError('--start-at must be a time in the future');

  const environment = isInMemory ? memoryEnvironment(`${seed} ${shard.index}`) : systemEnvironment(randomUUID());
  const builtIn = given ? undefined : await startBuiltIn(environment, transport ?? 'udp', onWarning);
  try {
    const target = await withServerLookedUp(given ?? parseTarget((builtIn as BuiltIn).file));
    confirmFit(profile, target, shard);
    if (out !== undefined) {
      withFiles(`cannot write the results to ${out}`, () => {
        mkdirSync(out, { recursive: true });
        accessSync(out, constants.W_OK);
      });
    }
    const host = target.harness.host ?? (await localHostTowards(target.server.address));
    const threadModule = isInMemory ? undefined : THREAD_MODULE;
    const settings = {
      profile,
      target,
      host,
      shard,
      workers,
      threadModule,
      seed,
      startAt,
      signal,
      reporter,
      onWarning,
    };
    return await loadIn(environment, settings, { out, isInMemory });
  } finally {
    await builtIn?.close();
  }
}

/** The same, on any network and clock. */
export async function loadIn(
  environment: Environment,
  settings: LoadSettings,
  { out, isInMemory }: { out?: string; isInMemory?: boolean } = {},
): Promise<LoadOutcome> {
  const { target, profile } = settings;
  const { data, traced } = await environment.clock.until(generateLoad(environment, settings));
  if (isInMemory) data.run.target.transport = 'memory';
  if (traced.length === 0)
    return conclude({ ...data, conformance: { calls: 0, checks: 0, failed: 0 } }, undefined, out);
  const { checkCalls } = await import('./checks.js');
  const { participating, terminating } = psisOf(target.identities);
  const psis = [...new Set([participating, terminating])];
  const { conformance, ladders } = checkCalls(traced, data.run, {
    psis,
    secrets: target.secrets,
    most: profile.checks.ladders,
  });
  return conclude({ ...data, conformance }, ladders, out);
}

/** On sockets it has a thread of its own, so that its work does not make the generator late. */
async function startBuiltIn(
  environment: Environment,
  transport: Transport | 'memory',
  onWarning: LoadOptions['onWarning'],
): Promise<BuiltIn> {
  if (transport === 'memory') return (await import('./built-in.js')).builtInInMemory(environment);
  if (!THREAD_MODULE) return (await import('./built-in.js')).builtInOnLoopback(transport, onWarning);
  const thread = new Worker(THREAD_MODULE, { workerData: { transport } });
  return new Promise((resolve, reject) => {
    thread.on('message', ({ file, warning }: { file?: TargetFile; warning: string }) =>
      file ? resolve({ file, close: () => thread.terminate() }) : onWarning?.(warning),
    );
    thread.on('error', (error) => {
      onWarning?.(`the reference server failed: ${error.stack}`);
      reject(error);
    });
  });
}
