import { shortLived } from '../../protocol/short-lived.js';
import { Burst, receiveMedia } from './burst.js';
import { Leg } from './leg.js';
import type { Flow } from './links.js';
import type { Station } from './media-pool.js';
import { type Measure, NO_PORTS, TIME_OUT } from './meters.js';
import type { Scanned } from './scan.js';
import type { Trace } from './trace.js';
import type { TrafficUser } from './user.js';
import { Alarm } from './wheel.js';
import type { World } from './world.js';

export type CallKind = 'prearranged' | 'chat' | 'private' | 'emergency';

export interface CallPlan {
  kind: CallKind;
  caller: TrafficUser;
  /** Those whom the server should invite, or who join a chat call. */
  others: TrafficUser[];
  /** The group or the callee. */
  subject: string;
  due: number;
  hold: number;
  /** The length of the caller's first burst. Without it the call has no floor control and no speech. */
  talk: number | undefined;
  /** A member who affiliates once the caller is talking. The late entry has begun, and the call ends it. */
  latecomer?: { user: TrafficUser; affiliate(): Promise<string | undefined> };
}

export interface CallOwner {
  /** The calls in which anyone may ask for the floor. */
  readonly quiet: Set<Call>;
  onEnd(call: Call): void;
}

/** How long the last participant waits for the server to release the call. */
const LAST_WORD = 500;

/** One call with all its participants. Its alarm ends the wait for members, the hold time, and the wait for release. */
export class Call extends Alarm {
  readonly id: number;
  readonly legs: Leg[] = [];
  burst: Burst | undefined = undefined;
  isFirstBurst = true;
  /** The measure in which it first failed, and the cause. */
  failure: string | undefined = undefined;
  private state: 'opening' | 'held' | 'closing' | 'releasing' | 'ended' = 'opening';
  private readonly awaited: Set<TrafficUser> | undefined;
  /** Each user's leg in progress, but for the caller's. */
  private readonly invited: Map<TrafficUser, Leg> | undefined;
  private open = 0;
  private holdEnd = 0;
  private isCutShort = false;
  private hasCompany = false;
  private isAccessOpen: boolean;
  private entry: { since: number; alarm?: Alarm } | undefined;
  /** Why the call did not last. */
  private loss: string | undefined = undefined;
  private releaseDue = 0;

  constructor(
    private readonly world: World,
    readonly plan: CallPlan,
    private readonly owner: CallOwner,
    public trace: Trace | undefined,
  ) {
    super();
    this.id = world.agent.nextId();
    const hasOthers = plan.others.length > 0 || plan.latecomer !== undefined;
    this.awaited = hasOthers ? new Set(plan.others) : undefined;
    this.invited = hasOthers ? new Map() : undefined;
    this.isAccessOpen = plan.talk !== undefined;
    this.entry = plan.latecomer && { since: 0 };
  }

  start(): void {
    const { kind, caller, others, latecomer } = this.plan;
    const { of } = this.world.meters;
    of['call-setup'].begin();
    if (kind === 'emergency') of['emergency-setup'].begin();
    if (this.isAccessOpen) of['end-to-end-access'].begin();
    of['member-entry'].begin(others.length);
    for (const user of others) user.call = this;
    if (latecomer) latecomer.user.call = this;
    this.dial(caller);
  }

  /** An INVITE or a CANCEL to a participant. Says whether the call has taken it. */
  receive(user: TrafficUser, request: Scanned, flow: Flow): boolean {
    const known = this.invited?.get(user);
    if (known?.callId === request.callId) known.receive(request, flow);
    else if (known || request.method !== 'INVITE' || this.state === 'releasing') return false;
    else {
      const leg = this.addLeg(user);
      leg.callId = request.callId;
      leg.observe(request.text, flow, false);
      this.equip(leg, (station) => leg.accept(request, flow, station));
    }
    return true;
  }

  /** A participant presses the button. */
  talk(due: number, duration: number, talker?: Leg): void {
    const present = this.legs.filter(({ state }) => state === 'connected');
    const leg = talker ?? present[Math.floor(this.world.random.fraction() * present.length)];
    if (!leg) return;
    this.owner.quiet.delete(this);
    this.burst = new Burst(this, leg, due, duration);
    this.burst.start();
    this.advance(this.world.clock.now());
  }

  /** Ends the hold time and the speech now. What has been asked of the server still gets its time. */
  cutShort(): void {
    this.isCutShort = true;
    this.holdEnd = 0;
    this.burst?.cutShort();
    this.advance(this.world.clock.now());
  }

  onConnected(leg: Leg): void {
    const { clock, meters } = this.world;
    const { kind, due, hold, others } = this.plan;
    const now = clock.now();
    if (leg !== this.legs[0]) {
      this.hasCompany = true;
      if (this.awaited?.delete(leg.user)) meters.of['member-entry'].succeed(now - due);
      this.burst?.include(leg);
      return this.state === 'releasing' ? leg.leave() : this.advance(now);
    }
    meters.of['call-setup'].succeed(now - due);
    if (kind === 'emergency') meters.of['emergency-setup'].succeed(now - due);
    meters.of['call-release'].begin();
    this.state = 'held';
    this.holdEnd = this.isCutShort ? 0 : now + hold;
    if (kind === 'chat') for (const user of others) this.dial(user);
    this.advance(now);
  }

  onLeft(leg: Leg, was: Leg['state'], cause: string | undefined): void {
    const { clock, meters } = this.world;
    const now = clock.now();
    const isCaller = leg === this.legs[0];
    this.open--;
    this.invited?.delete(leg.user);
    if (was === 'connected' && this.state !== 'releasing') this.loss ??= isCaller ? cause : `a member: ${cause}`;
    if (isCaller) {
      const why = cause ?? TIME_OUT;
      this.state = 'releasing';
      this.owner.quiet.delete(this);
      if (was === 'opening') {
        this.fail('call-setup', why);
        if (this.plan.kind === 'emergency') this.fail('emergency-setup', why);
        this.onFloorOutcome(why);
      } else if (this.loss ?? cause) this.fail('call-release', this.loss ?? why);
      else meters.of['call-release'].succeed(now - this.releaseDue);
      this.giveUpOnMembers(why);
      this.endEntry(why);
      this.burst?.cutShort();
      // The server releases the last participant (6.3.8), or else it leaves a little later.
      for (const other of this.legs.filter(({ state }) => state === 'connected').slice(1)) other.leave();
    } else if (was === 'opening' && this.awaited?.delete(leg.user)) this.fail('member-entry', cause ?? TIME_OUT);
    this.burst?.onLeft(leg, cause ?? TIME_OUT);
    this.advance(now);
  }

  onFloorOutcome(cause: string | undefined): void {
    const { clock, meters, wheel, timeout } = this.world;
    const { entry, burst } = this;
    const now = clock.now();
    if (cause !== undefined) this.failure ??= `floor-access: ${cause}`;
    if (!this.isAccessOpen) return;
    this.isAccessOpen = false;
    meters.of['end-to-end-access'].settle(cause, now - this.plan.due);
    if (!entry) return;
    if (cause !== undefined || !burst) return this.endEntry(cause ?? TIME_OUT);
    burst.isHeld = true;
    entry.since = now;
    entry.alarm = wheel.at(now + timeout, () => this.endEntry(TIME_OUT));
    void this.plan.latecomer?.affiliate().then((refusal) => refusal !== undefined && this.endEntry(refusal));
  }

  onHeard(leg: Leg): void {
    if (this.entry && leg.user === this.plan.latecomer?.user) this.endEntry(undefined);
  }

  onSilence(): void {
    this.burst = undefined;
    this.isFirstBurst = false;
    this.endEntry('the speech has ended');
    if (this.state === 'held') this.owner.quiet.add(this);
    this.advance(this.world.clock.now());
  }

  ring(due: number): void {
    if (this.state === 'releasing') for (const leg of this.legs) leg.leave();
    else this.advance(due);
  }

  /** Takes the next step, if its time has come and nothing is under way. */
  private advance(now: number): void {
    const { wheel, timeout } = this.world;
    if (this.state === 'releasing') {
      if (this.open === 0 && !this.burst) this.end();
      else wheel.set(this, now + LAST_WORD);
    }
    if (this.state !== 'held') return;
    const patience = (this.plan.kind === 'chat' ? 2 : 1) * timeout + this.plan.due;
    if (now >= patience) this.giveUpOnMembers(TIME_OUT);
    const { kind, talk } = this.plan;
    // A server denies the floor to the only participant, so in a chat call the caller waits for another.
    const isAlone = kind === 'chat' && !!this.awaited?.size && !this.hasCompany;
    if (talk !== undefined && this.isAccessOpen && !this.burst && !isAlone)
      return this.talk(now, this.isCutShort ? 0 : talk, this.legs[0]);
    if (this.awaited?.size) return wheel.set(this, patience);
    if (this.burst) return;
    if (now < this.holdEnd) return wheel.set(this, this.holdEnd);
    this.owner.quiet.delete(this);
    this.state = 'closing';
    if (this.plan.kind === 'emergency') this.endEmergency(now);
    else this.release(now);
  }

  /** 10.1.1.2.1.4: the group's emergency would outlast the call. */
  private endEmergency(due: number): void {
    const { meters, templates, clock } = this.world;
    const { caller, subject } = this.plan;
    meters.of['emergency-cancellation'].begin();
    this.legs[0]?.reinvite(
      (sdp) => caller.fill(templates.endEmergency, subject, sdp),
      (cause) => {
        if (cause === undefined) meters.of['emergency-cancellation'].succeed(clock.now() - due);
        else this.fail('emergency-cancellation', cause);
        if (this.state === 'closing') this.release(clock.now());
      },
    );
  }

  private release(due: number): void {
    this.state = 'releasing';
    this.releaseDue = due;
    this.world.wheel.clear(this);
    this.legs[0]?.leave();
  }

  private end(): void {
    this.state = 'ended';
    this.world.wheel.clear(this);
    for (const user of this.plan.others) user.call = undefined;
    if (this.plan.latecomer) this.plan.latecomer.user.call = undefined;
    this.owner.onEnd(this);
  }

  private dial(user: TrafficUser): void {
    const leg = this.addLeg(user);
    this.equip(leg, (station) => leg.invite(this.world.templates[this.plan.kind], this.plan.subject, station));
  }

  private addLeg(user: TrafficUser): Leg {
    const leg = new Leg(this, user);
    if (this.legs.push(leg) > 1) this.invited?.set(user, leg);
    this.open++;
    return leg;
  }

  private equip(leg: Leg, use: (station: Station) => void): void {
    const { media } = this.world;
    media.take((station) => {
      if (!station) return leg.end(NO_PORTS);
      if (!media.isShared)
        station.receiver = shortLived((channel, data, from) => receiveMedia(leg, channel, data, from));
      use(station);
    });
  }

  private giveUpOnMembers(cause: string): void {
    if (!this.awaited?.size) return;
    this.fail('member-entry', cause, this.awaited.size);
    this.awaited.clear();
  }

  private endEntry(cause: string | undefined): void {
    const { entry } = this;
    if (!entry) return;
    this.entry = undefined;
    this.world.wheel.clear(entry.alarm);
    if (this.burst) this.burst.isHeld = false;
    if (cause === undefined) this.world.meters.of['late-entry'].succeed(this.world.clock.now() - entry.since);
    else this.fail('late-entry', cause);
  }

  fail(measure: Measure, cause: string, count = 1): void {
    this.failure ??= `${measure}: ${cause}`;
    this.world.meters.of[measure].fail(cause, count);
  }
}
