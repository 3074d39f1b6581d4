import { createHash } from 'node:crypto';
import { formatAddress } from '../../protocol/net/address.js';
import { sleep } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import { generateKey } from '../../simulators/idms/signing-key.js';
import type { Slice } from '../../simulators/traffic/meters.js';
import { Addressees } from '../../simulators/traffic/reception.js';
import { type Scanned, tagIn } from '../../simulators/traffic/scan.js';
import type { TracedCall } from '../../simulators/traffic/trace.js';
import { TOOL } from '../package-info.js';
import { type LoadData, type LoadProgress, totalOf } from '../results/load-model.js';
import { withoutSecrets } from '../target/load.js';
import type { Target } from '../target/schema.js';
import { Inconclusive, messageOf, NotApplicable } from '../verdict.js';
import { Collector, intervalFor } from './collector.js';
import { type Assignment, Generator, type LoadWorker } from './generator.js';
import { Management } from './management.js';
import { identityKeyOf, isInShard, LoadIdentities, type Shard, unitsOf, userNames, workerOf } from './population.js';
import { activitiesIn, durationOf, type Profile } from './profile.js';
import { Relay } from './relay.js';
import { type FurtherWorker, workerInNewThread, workerInThisThread } from './workers.js';
import { frontOf } from './world.js';

export interface LoadReporter {
  /** How many users this shard is about to make. */
  population?(users: number): void;
  /** A phase other than the stages has begun. */
  phase?(text: string): void;
  /** Once a second. */
  progress?(progress: LoadProgress): void;
}

export interface LoadSettings {
  profile: Profile;
  /** Its server's address is an IP address. */
  target: Target;
  /** The local IP address. */
  host: string;
  shard: Shard;
  workers: number;
  /** The module of a worker thread. Without it the workers share this thread. */
  threadModule?: URL;
  seed: string;
  /** Milliseconds since the Unix epoch. By default, as soon as the users are prepared. */
  startAt?: number;
  signal?: AbortSignal;
  reporter?: LoadReporter;
  onWarning?: (message: string) => void;
}

export interface Measured {
  data: Omit<LoadData, 'conformance'>;
  traced: TracedCall[];
}

/** Time for every worker to hear of the start. */
const LEAD_TIME = 50;
/** The server may have another shard's documents from this one, so they stay for this long while its last calls end. */
const LINGERING = 5000;

/** Runs one shard: provisions, prepares the users, plays the stages, and undoes it all. */
export async function generateLoad(environment: Environment, settings: LoadSettings): Promise<Measured> {
  const { profile, shard, host, seed, startAt, signal, reporter, onWarning } = settings;
  const { clock, random } = environment;
  const { tokens } = settings.target;
  const target = { ...settings.target, tokens: { ...tokens, key: tokens.key ?? generateKey(tokens.algorithm) } };
  const units = unitsOf(profile).filter((unit) => isInShard(unit, shard));
  const users = units.reduce((sum, { size }) => sum + size, 0);
  reporter?.population?.(users);
  const count = Math.min(settings.workers, units.length);
  const runId = random.token(10);
  // Shards must agree on the identities, and all that they share is the start time.
  const nonce = shard.count > 1 ? `${seed} ${startAt}` : runId;
  const identityKey = identityKeyOf(target, activitiesIn(profile).includes('alias-change'), nonce);
  const duration = durationOf(profile);
  const collector = new Collector(intervalFor(duration));
  const onSlice = progressReporter(collector, count, duration, reporter);
  const workers: LoadWorker[] = [];
  const all = <T>(step: (worker: LoadWorker) => Promise<T>): Promise<T[]> => Promise.all(workers.map(step));
  // A worker that has died fails the step that it is in.
  const interrupt = (): void => void all((worker) => worker.interrupt()).catch(() => undefined);
  const troubles: string[] = [];
  let [start, traced] = [startAt ?? clock.now(), [] as TracedCall[]];

  const management = await Management.open(environment, target, host);
  try {
    const { origin } = management;
    const assignment = { profile, target, shard, worker: 0, workers: count, seed, identityKey, runId, host, origin };
    const first = await Generator.open(environment, assignment, onSlice);
    workers.push(first);
    await management.listen(first.links);
    await addWorkers(environment, assignment, first, management, { workers, onSlice, module: settings.threadModule });
    signal?.addEventListener('abort', interrupt);
    if (signal?.aborted) interrupt();

    reporter?.phase?.(`Preparing ${users} users.`);
    const trouble =
      (await management.provision(assignment, signal).then(() => undefined, refusalOf)) ??
      (await all((worker) => worker.prepare())).find((each) => each !== undefined);
    start = startAt ?? Math.ceil(clock.now()) + LEAD_TIME;
    if (trouble !== undefined) troubles.push(withoutSecrets(trouble, target.secrets));
    else if (start < clock.now())
      troubles.push(
        `the users were ready ${Math.ceil((clock.now() - start) / 1000)}s after the start time, so nothing was run`,
      );
    else {
      if (startAt !== undefined) reporter?.phase?.(`Waiting until ${new Date(startAt).toISOString()}.`);
      await all((worker) => worker.run(start));
      if (signal?.aborted) troubles.push('the run was interrupted');
      traced = (await all((worker) => worker.finish())).flat();
    }

    reporter?.phase?.('Logging the users off.');
    const warnings = [
      ...(await all((worker) => worker.withdraw())),
      await management.unprovision().then(() => undefined, refusalOf),
    ];
    for (const warning of new Set(warnings)) if (warning) onWarning?.(withoutSecrets(warning, target.secrets));
    if (shard.count > 1 && troubles.length === 0)
      await sleep(clock, Math.max(0, start + duration + LINGERING - clock.now()));
    await management.takeLeave();
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await Promise.all([all((worker) => worker.close()), management.close()]);
  }

  collector.closeBooks();
  const { address, transport, attachment } = target.server;
  const run = {
    tool: TOOL,
    profile: profile.name,
    digest: createHash('sha256')
      .update(JSON.stringify({ ...profile, name: '' }))
      .digest('hex'),
    target: { name: target.name ?? formatAddress(address), address: formatAddress(address), transport, attachment },
    seed,
    started: new Date(start).toISOString(),
    duration,
    users,
    groups: units.filter(({ kind }) => kind).length,
    workers: count,
    shards: { count: shard.count, present: [shard.index] },
    maxLag: profile.maxLag,
    thresholds: profile.thresholds,
    troubles,
  };
  return { data: { formatVersion: 1, run, ...collector.data }, traced };
}

function refusalOf(error: unknown): string {
  if (error instanceof Inconclusive || error instanceof NotApplicable) return messageOf(error);
  throw error;
}

/** Starts the further workers. The first passes on what the server sends to its port for them, or for the GMS and CMS. */
async function addWorkers(
  environment: Environment,
  assignment: Assignment,
  first: Generator,
  management: Management,
  { workers, onSlice, module }: { workers: LoadWorker[]; onSlice: (slice: Slice) => void; module?: URL },
): Promise<void> {
  const { profile, target, shard, workers: count, runId, identityKey } = assignment;
  const { agent } = first.world;
  const relays: Relay[] = [];
  const owners = new Addressees<number>();
  const identities = new LoadIdentities(target.identities, identityKey);
  for (const unit of count > 1 ? unitsOf(profile) : []) {
    const worker = isInShard(unit, shard) ? workerOf(unit, shard, count) : 0;
    if (worker > 0) for (const name of userNames(unit)) owners.add(identities.user(name), worker);
  }
  const prefix = new RegExp(`${runId}w(\\d+)x`);
  const ownerOf = ({ status, via, to, uri }: Scanned): number | undefined =>
    status === 0 && tagIn(to) === undefined ? owners.find(uri) : Number(prefix.exec(status > 0 ? via : to)?.[1] ?? 0);
  agent.onForeign = (message, flow) => {
    const relay = relays[ownerOf(message) ?? 0];
    if (relay) relay.forward(message, flow);
    else if (!management.receive(message, flow)) agent.refuse(message, flow);
  };

  const front = frontOf(target, first.links.address);
  const starts = Array.from({ length: count - 1 }, async (_none, index) => {
    const own = { ...assignment, worker: index + 1, front };
    const relay = new Relay(environment.clock, (parcels) => worker.deliver(parcels), agent.receive.bind(agent));
    const events = { onSlice, onParcels: relay.receive.bind(relay) };
    const worker: FurtherWorker = await (module
      ? workerInNewThread(module, own, events)
      : workerInThisThread(environment, own, events));
    relays[own.worker] = relay;
    workers.push(worker);
  });
  for (const outcome of await Promise.allSettled(starts)) if (outcome.status === 'rejected') throw outcome.reason;
}

/** Collects each slice, and reports a second once every worker has given it. */
function progressReporter(collector: Collector, workers: number, duration: number, reporter?: LoadReporter) {
  const seconds = new Map<number, { slices: number; calls: number; arrivals: number }>();
  return (slice: Slice): void => {
    collector.addSlice(slice);
    if (!reporter?.progress) return;
    const second = seconds.get(slice.second) ?? { slices: 0, calls: 0, arrivals: 0 };
    seconds.set(slice.second, second);
    second.calls += slice.calls;
    second.arrivals += totalOf(slice.counts, 'arrivals');
    if (++second.slices < workers) return;
    seconds.delete(slice.second);
    const { summaries: measures, counts } = collector;
    reporter.progress({
      seconds: slice.second + 1,
      duration,
      calls: second.calls,
      arrivals: second.arrivals,
      measures,
      counts,
    });
  };
}
