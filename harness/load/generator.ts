import { type Address, formatAddress } from '../../protocol/net/address.js';
import type { Timer } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import { Random } from '../../protocol/net/random.js';
import { Activities, POOL_OF } from '../../simulators/traffic/activities.js';
import { type Activity, Arrivals, meanOf } from '../../simulators/traffic/arrivals.js';
import { Links } from '../../simulators/traffic/links.js';
import { NOT_SENT, type Slice, TIME_OUT } from '../../simulators/traffic/meters.js';
import { affiliate, authorise, withdraw } from '../../simulators/traffic/procedures.js';
import { Addressees, receiveRequest } from '../../simulators/traffic/reception.js';
import type { TracedCall } from '../../simulators/traffic/trace.js';
import { type Group, TrafficUser } from '../../simulators/traffic/user.js';
import type { Alarm } from '../../simulators/traffic/wheel.js';
import type { World } from '../../simulators/traffic/world.js';
import { tlsOptions } from '../testbed/routing.js';
import type { Target } from '../target/schema.js';
import { messageOf } from '../verdict.js';
import {
  aliasName,
  groupName,
  isInShard,
  LoadIdentities,
  poolsOf,
  type Shard,
  type Unit,
  unitsOf,
  userNames,
  workerOf,
} from './population.js';
import { activitiesIn, durationOf, hasCalls, type Profile } from './profile.js';
import { worldOf } from './world.js';

/** All that a worker is told. It can be sent to a thread. */
export interface Assignment {
  profile: Profile;
  /** With the server's address looked up, and the signing key as text. */
  target: Target;
  shard: Shard;
  worker: number;
  workers: number;
  seed: string;
  identityKey: string;
  /** Sets this process's branches, tags and Call-IDs apart. */
  runId: string;
  /** The local IP address. */
  host: string;
  /** The first worker's SIP address, as the server sees it. The first worker is given none. */
  front?: Address;
  /** The origin of the IdMS. */
  origin: string;
}

/** One worker, in this thread or another. The coordinator takes all through these steps together. */
export interface LoadWorker {
  /** Gives why the users could not be prepared. */
  prepare(): Promise<string | undefined>;
  /** Resolves once the stages are over and every operation has ended, or has had time to. */
  run(start: number): Promise<void>;
  interrupt(): Promise<void>;
  /** Gives its last slice, and then the calls that it has traced. */
  finish(): Promise<TracedCall[]>;
  /** Logs the users off. Gives why that was given up. */
  withdraw(): Promise<string | undefined>;
  close(): Promise<void>;
}

/** Users that a shard prepares or logs off side by side. */
const SIDE_BY_SIDE = 32;
/** Arrivals sent before the sockets are read again. */
const MOST_AT_ONCE = 64;
/** Node reads at most 32 datagrams in a turn. After so many, more may be waiting, and catching up must not bury them. */
const [FULL_READ, MOST_WHILE_READING] = [32, 8];
/** The longest activity is this many requests, one after another. */
const LONGEST_ACTIVITY = 10;
const MOST_PORTS_AHEAD = 2000;

export class Generator implements LoadWorker {
  readonly world: World;
  private readonly users: TrafficUser[] = [];
  private readonly activities: Activities;
  /** For each pool of the whole population, whether each turn in it is this worker's. */
  private readonly turns: Record<string, boolean[]>;
  private isInterrupted = false;
  private endArrivals?: () => void;
  private nextSlice?: Alarm;
  private second = 0;

  private constructor(
    environment: Environment,
    private readonly assignment: Assignment,
    readonly links: Links,
    private readonly onSlice: (slice: Slice) => void,
  ) {
    const { profile, target, shard, worker, workers, identityKey } = assignment;
    const world = (this.world = worldOf(environment, assignment, links));
    const identities = new LoadIdentities(target.identities, identityKey);
    const units = unitsOf(profile);
    const isOwn = (unit: Unit): boolean => isInShard(unit, shard) && workerOf(unit, shard, workers) === worker;
    const hasAliases = activitiesIn(profile).includes('alias-change');
    const addressees = new Addressees<TrafficUser>();
    const groups = new Map<Unit, Group>();
    for (const unit of units.filter(isOwn)) {
      const id = unit.kind ? identities.group(groupName(unit)) : '';
      const group: Group = { id, kind: unit.kind ?? 'chat', members: [], isBusy: false, busyMembers: 0, turn: 0 };
      const aliasId = hasAliases ? identities.alias(aliasName(unit)) : '';
      group.members = userNames(unit).map(
        (name) => new TrafficUser(world, identities.user(name), unit.kind && group, aliasId),
      );
      for (const user of group.members) addressees.add(user, user);
      this.users.push(...group.members);
      groups.set(unit, group);
    }
    const groupOf = (unit: Unit): Group => groups.get(unit) as Group;
    const pools = poolsOf(profile, [...groups.keys()], groupOf, (unit, at) => groupOf(unit).members[at] as TrafficUser);
    const { share, most, ladders } = profile.checks;
    const sample = { share, most: Math.floor(most / workers) + (worker < most % workers ? 1 : 0) };
    this.activities = new Activities(world, pools, {
      hold: profile.hold,
      talk: profile.talk,
      sample,
      failuresKept: ladders,
    });
    this.turns = { ...poolsOf(profile, units, isOwn, isOwn) };
    world.agent.onRequest = (request, flow) => {
      const user = addressees.find(request.uri);
      if (user) receiveRequest(user, request, flow);
      return user !== undefined;
    };
  }

  static async open(
    environment: Environment,
    assignment: Assignment,
    onSlice: (slice: Slice) => void,
  ): Promise<Generator> {
    const { target, host, front, worker } = assignment;
    const port = front ? 0 : target.server.attachment === 'isc' ? target.harness.sipPort : target.harness.clientPort;
    const links = await Links.open(environment.network, { host, port }, tlsOptions(target));
    return new Generator(
      { ...environment, random: environment.random.fork(`worker ${worker}`) },
      assignment,
      links,
      onSlice,
    );
  }

  async prepare(): Promise<string | undefined> {
    const { profile, target, shard, workers } = this.assignment;
    const { media, access } = this.world;
    const callsAtOnce = (Math.max(...profile.stages.map(({ rate }) => rate)) * (meanOf(profile.hold) + 1000)) / 1000;
    const largest = Math.max(2, ...profile.groups.map(({ size }) => size));
    const participants = Math.min(this.users.length, Math.ceil(callsAtOnce / shard.count / workers) * largest);
    if (hasCalls(profile)) await media.reserve(Math.min(participants, MOST_PORTS_AHEAD));
    if (media.failure) return media.failure;
    if (!profile.prepare && !(target.tokens.command && activitiesIn(profile).includes('authorisation')))
      return undefined;
    const server = formatAddress(target.server.address);
    return this.forEachUser(async (user) => {
      if (this.isInterrupted) return undefined;
      const failure = (stage: string, cause: string | undefined): string | undefined =>
        cause && `the ${stage} of ${user.mcpttId} at ${server} failed: ${cause}`;
      const fetching = target.tokens.command ? access.tokenFor(user.mcpttId) : undefined;
      const refusal = await fetching?.then(() => undefined, messageOf);
      if (refusal !== undefined || !profile.prepare) return refusal;
      return (
        failure('authorisation', await authorise(user)) ??
        (user.group && failure('affiliation', await affiliate(user, true)))
      );
    });
  }

  async run(start: number): Promise<void> {
    const { clock, wheel, meters, timeout } = this.world;
    const { maxLag } = this.assignment.profile;
    // What the preparation has counted is no part of the result.
    meters.read(0, 0);
    const report = (due: number): void => {
      this.onSlice(meters.read(this.second++, this.activities.calls.size));
      this.nextSlice = wheel.at(start + 1000 * Math.max(this.second + 1, Math.floor((due - start) / 1000)), report);
    };
    this.nextSlice = wheel.at(start + 1000, report);
    wheel.onTick = (lag) => {
      if (clock.now() - lag < start) return;
      meters.count('generator/ticks');
      if (lag > maxLag) meters.count('generator/late ticks');
    };
    await this.arrive(start);
    this.activities.cutShort();
    const deadline = clock.now() + LONGEST_ACTIVITY * timeout + 2000;
    while (this.activities.inProgress > 0 && clock.now() < deadline)
      await new Promise((resolve) => wheel.at(clock.now() + 20, resolve));
  }

  async interrupt(): Promise<void> {
    this.isInterrupted = true;
    this.endArrivals?.();
  }

  async finish(): Promise<TracedCall[]> {
    const { wheel, meters } = this.world;
    wheel.clear(this.nextSlice);
    wheel.onTick = undefined;
    this.onSlice(meters.read(this.second, 0));
    return this.activities.traced;
  }

  withdraw(): Promise<string | undefined> {
    let silences = 0;
    return this.forEachUser(async (user) => {
      silences = (await withdraw(user)) === TIME_OUT ? silences + 1 : 0;
      return silences >= 3 ? 'the server does not answer, so some users have not been logged off' : undefined;
    });
  }

  async close(): Promise<void> {
    this.world.wheel.stop();
    await Promise.all([this.links.close(), this.world.media.close()]);
  }

  /** Every worker of every shard goes through the same arrivals, and takes up those that fall to its users. */
  private arrive(start: number): Promise<void> {
    const { profile, seed } = this.assignment;
    const { clock, meters, timeout } = this.world;
    const arrivals = new Arrivals(profile.stages, profile.arrivals === 'poisson', new Random(`arrivals ${seed}`));
    const tallies = new Map(
      activitiesIn(profile).map((name) => [
        name,
        { name: `arrivals/${name}`, turns: this.turns[POOL_OF[name]] ?? [], turn: 0 },
      ]),
    );
    const take = (activity: Activity, due: number): boolean => {
      const tally = tallies.get(activity);
      if (!tally?.turns[tally.turn++ % tally.turns.length]) return false;
      const lag = clock.now() - due;
      meters.count(tally.name);
      meters.lag.begin();
      meters.lag.succeed(lag);
      if (lag > profile.maxLag) meters.count('generator/late arrivals');
      if (lag > timeout) this.activities.forgo(activity, NOT_SENT);
      else this.activities.begin(activity, due);
      return lag <= timeout;
    };
    const end = start + durationOf(profile);
    return new Promise((resolve) => {
      let timer: Timer | undefined;
      const stop = (this.endArrivals = (): void => {
        timer?.cancel();
        resolve();
      });
      let received = 0;
      const pump = (): void => {
        const now = clock.now();
        const most = this.links.datagrams - received >= FULL_READ ? MOST_WHILE_READING : MOST_AT_ONCE;
        received = this.links.datagrams;
        for (let sent = 0; start + arrivals.time <= now && sent < most; arrivals.advance())
          if (take(arrivals.activity, start + arrivals.time)) sent++;
        if (arrivals.time === Infinity && now >= end) return stop();
        timer = clock.setTimer(Math.ceil(Math.min(start + arrivals.time, end) - clock.now()), pump);
      };
      if (this.isInterrupted) stop();
      else pump();
    });
  }

  /** Stops at the first that gives a reason to. */
  private async forEachUser(work: (user: TrafficUser) => Promise<string | undefined>): Promise<string | undefined> {
    const queue = this.users.values();
    let reason: string | undefined;
    const lane = async (): Promise<void> => {
      for (let { value: user } = queue.next(); user && reason === undefined; { value: user } = queue.next()) {
        const own = await work(user);
        reason ??= own;
      }
    };
    await Promise.all(Array.from({ length: Math.ceil(SIDE_BY_SIDE / this.assignment.workers) }, lane));
    return reason;
  }
}
