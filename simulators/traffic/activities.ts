import type { Activity, Span } from './arrivals.js';
import { draw } from './arrivals.js';
import { Call, type CallKind, type CallOwner, type CallPlan } from './call.js';
import { IdTable } from './id-table.js';
import { type Measure, NO_IDLE_USERS } from './meters.js';
import { affiliate, alert, authorise, changeAlias, measured } from './procedures.js';
import { Trace, type TracedCall } from './trace.js';
import type { Group, TrafficUser } from './user.js';
import type { World } from './world.js';

/** Who can take up an activity. */
export interface Pools<G, U> {
  groups: G[];
  prearranged: G[];
  chat: G[];
  /** Prearranged groups with a member to spare. */
  roomy: G[];
  users: U[];
  members: U[];
  /** Those in no group, if there are any, and else all. */
  callers: U[];
}

export const POOL_OF = {
  authorisation: 'users',
  affiliation: 'members',
  'prearranged-call': 'prearranged',
  'chat-call': 'chat',
  'private-call': 'callers',
  'emergency-call': 'prearranged',
  'late-entry': 'roomy',
  'floor-request': 'groups',
  alert: 'groups',
  'alias-change': 'users',
} as const satisfies Record<Activity, keyof Pools<never, never>>;

/** The measures that an arrival fails if it is not sent. */
const AT_STAKE: Record<Activity, Measure[]> = {
  authorisation: ['authorisation'],
  affiliation: ['de-affiliation', 'affiliation'],
  'prearranged-call': ['call-setup', 'end-to-end-access'],
  'chat-call': ['call-setup', 'end-to-end-access'],
  'private-call': ['call-setup', 'end-to-end-access'],
  'emergency-call': ['call-setup', 'emergency-setup', 'end-to-end-access'],
  'late-entry': ['late-entry'],
  'floor-request': ['floor-access'],
  alert: ['alert'],
  'alias-change': ['alias-change'],
};

export interface Behaviour {
  hold: Span;
  /** Without it, calls have no floor control and no speech. */
  talk?: Span;
  /** The share of the calls that is traced for the checks, and the most that this worker traces for them. */
  sample: { share: number; most: number };
  /** How many failed calls are traced. */
  failuresKept: number;
}

/** Those who are looked at for one arrival. They take turns, so the next is the likeliest to be idle. */
const MOST_LOOKS = 1000;

const isGroupIdle = ({ isBusy, busyMembers }: Group): boolean => !isBusy && busyMembers === 0;
const isUserIdle = ({ isBusy, group }: TrafficUser): boolean => !isBusy && !group?.isBusy;

/** Gives each arrival to users who are idle. */
export class Activities implements CallOwner {
  readonly calls = new IdTable<Call>();
  readonly quiet = new Set<Call>();
  readonly traced: TracedCall[] = [];
  /** Activities that are under way. */
  inProgress = 0;
  private readonly turns = new Map<unknown[], number>();
  /** What waits for the end of a call. */
  private readonly sequels = new Map<Call, () => void>();
  private sampleCredit = 1;
  private sampled = 0;
  private failuresKept = 0;
  private isCutShort = false;

  constructor(
    private readonly world: World,
    private readonly pools: Pools<Group, TrafficUser>,
    private readonly behaviour: Behaviour,
  ) {}

  begin(activity: Activity, due: number): void {
    if (!this.place(activity, due)) this.forgo(activity, NO_IDLE_USERS);
  }

  /** An arrival that is not sent still counts, as a failure. */
  forgo(activity: Activity, cause: string): void {
    const { meters } = this.world;
    meters.count(`unsent/${cause}`);
    for (const name of AT_STAKE[activity]) {
      if (name === 'end-to-end-access' && !this.behaviour.talk) continue;
      meters.of[name].begin();
      meters.of[name].fail(cause);
    }
  }

  cutShort(): void {
    this.isCutShort = true;
    for (const call of this.calls.values()) call.cutShort();
  }

  onEnd(call: Call): void {
    const { trace, failure, plan } = call;
    this.calls.delete(call.id);
    const isFailureKept = trace && failure !== undefined && this.failuresKept++ < this.behaviour.failuresKept;
    if (trace?.isSampled || isFailureKept)
      this.traced.push({ kind: plan.kind, isSampled: trace.isSampled, failure, messages: trace.messages });
    const sequel = plan.latecomer && this.sequels.get(call);
    if (sequel) {
      this.sequels.delete(call);
      return sequel();
    }
    this.inProgress--;
    if (plan.kind === 'private') for (const user of [plan.caller, ...plan.others]) occupy(user, false);
    else if (plan.caller.group) plan.caller.group.isBusy = false;
  }

  private place(activity: Activity, due: number): boolean {
    const { pools, behaviour, world } = this;
    const [quiet] = activity === 'floor-request' ? this.quiet : [];
    if (quiet && behaviour.talk) {
      quiet.talk(due, draw(behaviour.talk, world.random));
      return true;
    }
    const pool = POOL_OF[activity];
    if (pool === 'callers') return this.placePrivateCall(due);
    if (pool === 'users' || pool === 'members') {
      const user = this.next(pools[pool], isUserIdle);
      if (!user) return false;
      occupy(user, true);
      this.follow(this.perform(activity, user, due), () => occupy(user, false));
      return true;
    }
    const group = this.next(pools[pool], isGroupIdle);
    const caller = group?.members[group.turn++ % group.members.length];
    if (!group || !caller) return false;
    group.isBusy = true;
    if (activity === 'alert') this.follow(alert(caller, group, due), () => (group.isBusy = false));
    else if (activity === 'late-entry') this.follow(this.enterLate(caller, group, due), () => (group.isBusy = false));
    else {
      const others = group.members.filter((member) => member !== caller);
      this.inProgress++;
      this.call(activity === 'emergency-call' ? 'emergency' : group.kind, caller, others, group.id, due);
    }
    return true;
  }

  private placePrivateCall(due: number): boolean {
    const caller = this.next(this.pools.callers, isUserIdle);
    const callee = caller && this.next(this.pools.callers, (user) => user !== caller && isUserIdle(user));
    if (!caller || !callee) return false;
    occupy(caller, true);
    occupy(callee, true);
    this.inProgress++;
    this.call('private', caller, [callee], callee.mcpttId, due);
    return true;
  }

  private async perform(activity: Activity, user: TrafficUser, due: number): Promise<void> {
    const { world } = this;
    if (activity === 'alias-change') return void (await measured(world, activity, due, changeAlias(user)));
    if (activity === 'affiliation') await measured(world, 'de-affiliation', due, affiliate(user, false));
    else if ((await measured(world, 'authorisation', due, authorise(user))) !== undefined || !user.group) return;
    await measured(world, 'affiliation', world.clock.now(), affiliate(user, true));
  }

  /** A member de-affiliates, another calls the group and talks, and the first affiliates again (10.1.1.4.6). */
  private async enterLate(caller: TrafficUser, group: Group, due: number): Promise<void> {
    const { world } = this;
    const [user, ...others] = group.members.filter((member) => member !== caller);
    if (!user) return;
    let returning: Promise<string | undefined> | undefined;
    const comeBack = () => (returning ??= measured(world, 'affiliation', world.clock.now(), affiliate(user, true)));
    world.meters.of['late-entry'].begin();
    const cause = await measured(world, 'de-affiliation', due, affiliate(user, false));
    if (cause !== undefined) world.meters.of['late-entry'].fail(cause);
    else {
      const latecomer = { user, affiliate: comeBack };
      await new Promise<void>((done) =>
        this.call('prearranged', caller, others, group.id, world.clock.now(), latecomer, done),
      );
    }
    await comeBack();
  }

  private call(
    kind: CallKind,
    caller: TrafficUser,
    others: TrafficUser[],
    subject: string,
    due: number,
    latecomer?: CallPlan['latecomer'],
    sequel?: () => void,
  ): void {
    const { world, behaviour } = this;
    const hold = draw(behaviour.hold, world.random);
    const talk = behaviour.talk && draw(behaviour.talk, world.random);
    const call = new Call(world, { kind, caller, others, subject, due, hold, talk, latecomer }, this, this.nextTrace());
    this.calls.set(call.id, call);
    if (sequel) this.sequels.set(call, sequel);
    call.start();
    if (this.isCutShort) call.cutShort();
  }

  /** Nobody knows beforehand which call will fail, so all are traced until enough have. */
  private nextTrace(): Trace | undefined {
    const { sample, failuresKept } = this.behaviour;
    const isSampled = this.sampled < sample.most && sample.share > 0 && this.sampleCredit >= 1;
    this.sampleCredit += sample.share - (isSampled ? 1 : 0);
    if (isSampled) this.sampled++;
    return isSampled || this.failuresKept < failuresKept ? new Trace(isSampled) : undefined;
  }

  private follow(work: Promise<void>, done: () => void): void {
    this.inProgress++;
    void work.finally(() => {
      this.inProgress--;
      done();
    });
  }

  private next<T>(pool: T[], isIdle: (each: T) => boolean): T | undefined {
    let turn = this.turns.get(pool) ?? 0;
    let found: T | undefined;
    for (let looks = Math.min(pool.length, MOST_LOOKS); looks > 0 && !found; looks--) {
      const candidate = pool[turn];
      turn = (turn + 1) % pool.length;
      if (candidate && isIdle(candidate)) found = candidate;
    }
    this.turns.set(pool, turn);
    return found;
  }
}

function occupy(user: TrafficUser, isBusy: boolean): void {
  user.isBusy = isBusy;
  if (user.group) user.group.busyMembers += isBusy ? 1 : -1;
}
