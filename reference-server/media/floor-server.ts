import { FLOOR_INDICATOR, type FloorFields } from '../../protocol/floor/fields.js';
import type { Clock } from '../../protocol/net/clock.js';
import type { CallPriority } from './conference.js';
import type { FloorInterface } from './floor-interface.js';
import { FloorQueue, type FloorRequest, level } from './floor-queue.js';
import type { FloorSettings } from './floor-settings.js';
import { FloorTimer } from './floor-timer.js';

/** 8.2.6.2. */
export const DENY = { anotherHasPermission: 1, onlyOneParticipant: 3, receiveOnly: 5, queueFull: 7 };
/** 8.2.10.2. */
export const REVOKE = { burstTooLong: 2, noPermission: 3, preEmpted: 4 };
const LOCATION_NOT_PROVIDED = Buffer.of(0);

/**
 * The arbitration logic of one call (TS 24.380 6.3.4). Without a talker it is in 'G: Floor Idle'; with one it is in
 * 'G: Floor Taken', or while T3 runs in 'G: pending Floor Revoke'.
 */
export class FloorServer {
  readonly participants = new Set<FloorInterface>();
  readonly queue = new FloorQueue();
  callPriority: CallPriority = 'normal';
  /** Those who have started the priority call. */
  priorityUsers: ReadonlySet<string> = new Set();
  private talker?: FloorRequest;
  /** In 'G: Floor Initialising', the implicit request and those of the constituent groups' speakers. */
  private contenders?: { request: FloorRequest; isSpeaking: boolean }[];
  private sequenceNumber = 0;
  private readonly timers: Record<'T1' | 'T2' | 'T3' | 'T4' | 'T7' | 'T20', FloorTimer>;

  constructor(
    readonly clock: Clock,
    readonly settings: FloorSettings,
    private readonly onInactivity: () => void,
  ) {
    const timer = (name: keyof FloorServer['timers']): FloorTimer => new FloorTimer(clock, settings[name], name);
    this.timers = {
      T1: timer('T1'),
      T2: timer('T2'),
      T3: timer('T3'),
      T4: timer('T4'),
      T7: timer('T7'),
      T20: timer('T20'),
    };
    if (settings.isTemporary) this.contenders = [];
  }

  get talkingInterface(): FloorInterface | undefined {
    return this.talker?.from;
  }

  get isIdle(): boolean {
    return this.talker === undefined;
  }

  /** 8.2.3.15. */
  get floorIndicator(): number {
    const { isBroadcast, isTemporary, hasAudioCutIn } = this.settings;
    return (
      (isBroadcast && this.callPriority === 'normal' ? 0 : FLOOR_INDICATOR[this.callPriority]) |
      (Number(isBroadcast) * FLOOR_INDICATOR.broadcast) |
      (Number(isTemporary) * FLOOR_INDICATOR['temporary-group']) |
      (Number(!hasAudioCutIn) * FLOOR_INDICATOR.queueing)
    );
  }

  isTalker(participant: FloorInterface): boolean {
    return this.talker?.from === participant;
  }

  /** 6.3.5.2.2, for those who enter together. */
  admit(newcomers: FloorInterface[]): void {
    if (this.participants.size === 0 && !this.contenders) this.timers.T4.start(this.onInactivity);
    for (const newcomer of newcomers) this.participants.add(newcomer);
    // Only the initiator has one: that of a user who joins is not accepted (14.3.5).
    const [implicit] = newcomers.flatMap((newcomer) => newcomer.takeImplicitRequest());
    if (this.contenders) return void (implicit && this.contenders.push({ request: implicit, isSpeaking: false }));
    if (implicit) this.request(implicit);
    if (!implicit || this.isIdle) this.announce(newcomers);
  }

  /** 6.3.4.4.11. */
  dismiss(participant: FloorInterface): void {
    this.participants.delete(participant);
    this.withdraw(participant);
    if (this.isTalker(participant)) this.enterIdle();
  }

  /** 6.3.4.3.3, 6.3.4.4.8 and 6.3.5.4.4. */
  request(request: FloorRequest): void {
    const { from } = request;
    const { talker, queue, settings } = this;
    if (from.isReceiveOnly) return deny(from, DENY.receiveOnly);
    // 6.3.5.10.5.
    if (this.contenders) return this.enqueue(request);
    if (!talker) return this.participants.size > 1 ? this.enterTaken(request) : deny(from, DENY.onlyOneParticipant);
    if (talker.from === from) return this.sendGranted(talker);

    const outranks = request.rank > Math.max(talker.rank, queue.highestRank);
    if (outranks || settings.hasAudioCutIn) return this.preEmpt(talker, request);
    this.enqueue(request);
  }

  /** 6.3.4.8.3. The speaker of a group that is merged later keeps the floor only if that is free. */
  noteSpeaker(request: FloorRequest): void {
    if (this.contenders) this.contenders.push({ request, isSpeaking: true });
    else if (this.isIdle) this.enterTaken(request);
    else if (!this.isTalker(request.from)) request.from.revoke(REVOKE.preEmpted);
  }

  /** 6.3.4.8.4. By local policy, of two with the same priority one who is speaking goes on. */
  finishInitialising(): void {
    if (!this.contenders) return;
    const [first, ...rest] = this.contenders.sort(
      (one, other) => level(other.request) - level(one.request) || Number(other.isSpeaking) - Number(one.isSpeaking),
    );
    this.contenders = undefined;
    for (const { request, isSpeaking } of rest) if (isSpeaking) request.from.revoke(REVOKE.preEmpted);
    if (first) this.enterTaken(first.request);
    else this.enterIdle();
  }

  /** 6.5.2.3.2: stops arbitrating, and gives what it held. */
  suspend(): { talker?: FloorRequest; queued: FloorRequest[] } {
    const { talker } = this;
    this.close();
    return { talker, queued: this.queue.drain() };
  }

  /** 6.3.2.3. */
  resume(talker: FloorRequest | undefined, queued: FloorRequest[]): void {
    if (this.participants.size === 0) return;
    for (const request of queued) if (this.participants.has(request.from)) this.queue.insert(request);
    if (!talker) return this.enterIdle();
    this.talker = talker;
    this.timers.T1.start(() => this.enterIdle());
  }

  nextSequenceNumber(): number {
    return (this.sequenceNumber = (this.sequenceNumber + 1) & 0xffff);
  }

  /** 6.3.4.3.6 and 6.3.4.4.12: the request that comes with an upgrade pre-empts any talker. */
  requestOnUpgrade(request: FloorRequest): void {
    const { talker } = this;
    if (!talker || talker.from === request.from || request.from.isReceiveOnly) this.request(request);
    else this.preEmpt(talker, request);
  }

  /** 6.3.4.4.6 and 6.3.4.5.4 for the talker; 6.3.5.3.7, 6.3.5.4.5 and 6.3.5.7.4 for anyone else. */
  release(from: FloorInterface): void {
    if (this.isTalker(from)) return this.enterIdle();
    this.withdraw(from);
    // 6.3.5.10.7.
    if (!this.contenders) this.announce([from]);
  }

  /** 6.3.4.4.5 and 6.3.4.5.3. */
  noteSpeech(from: FloorInterface): void {
    const { T1, T2, T3, T20 } = this.timers;
    T1.start(() => this.enterIdle());
    T20.stop();
    if (!T2.isRunning && !T3.isRunning) T2.start(() => this.revoke(from, REVOKE.burstTooLong));
  }

  /** 6.3.5.4.7. */
  sendQueuePosition(to: FloorInterface): void {
    const { position, priority } = this.queue.info(to);
    to.send('Floor Queue Position Info', { 'Queue Position Info': position, 'Queue Priority Level': priority });
  }

  /** 6.3.4.7.2. */
  close(): void {
    this.stopTimers();
    this.talker = undefined;
  }

  private enqueue(request: FloorRequest): void {
    const { from } = request;
    const { queue, settings } = this;
    const queued = queue.find(from);
    if (queued && level(queued) === level(request)) return this.confirmQueued(from);
    if (!from.canQueue) return deny(from, DENY.anotherHasPermission);
    if (!queued && queue.length >= settings.queueDepth) return deny(from, DENY.queueFull);
    queue.insert(request);
    this.confirmQueued(from);
  }

  private withdraw(participant: FloorInterface): void {
    this.queue.remove(participant);
    this.contenders &&= this.contenders.filter(({ request }) => request.from !== participant);
  }

  /** 6.3.4.3.2. */
  private enterIdle(): void {
    this.stopTimers();
    this.talker?.from.stopRevoking();
    this.talker = undefined;
    const next = this.queue.shift();
    if (next) return this.enterTaken(next, this.settings.C20);
    this.timers.T7.repeat(this.settings.C7, () => this.announce(this.participants));
    this.timers.T4.start(this.onInactivity);
  }

  /** 6.3.4.4.2 and 6.3.4.4.9. A request that waited in the queue gets its grant up to `grants` times. */
  private enterTaken(request: FloorRequest, grants = 1): void {
    this.stopTimers();
    this.talker = request;
    request.from.permit();
    this.timers.T20.repeat(grants, () => this.sendGranted(request));
    this.announce([...this.participants].filter((participant) => participant !== request.from.channel));
    this.timers.T1.start(() => this.enterIdle());
  }

  /** 6.3.4.4.7. */
  private preEmpt(talker: FloorRequest, request: FloorRequest): void {
    if (!this.timers.T3.isRunning) this.revoke(talker.from, REVOKE.preEmpted);
    this.queue.insertFirst(request);
    this.confirmQueued(request.from);
  }

  /** 6.3.4.5.2. */
  private revoke(talker: FloorInterface, cause: number): void {
    this.stopTimers();
    talker.revoke(cause);
    this.timers.T3.start(() => this.enterIdle());
  }

  private confirmQueued(participant: FloorInterface): void {
    if (participant.canQueue) this.sendQueuePosition(participant);
  }

  private sendGranted({ from, priority }: FloorRequest): void {
    from.send('Floor Granted', {
      Duration: Math.min(Math.ceil(this.settings.T2 / 1000), 0xffff),
      'Floor Priority': priority,
      'Audio SSRC of Granted Participant': from.audioSsrc,
    });
  }

  /** Tells who has the floor, or that nobody has. */
  private announce(listeners: Iterable<FloorInterface>): void {
    const { talker } = this;
    const fields: FloorFields = {
      'Message Sequence Number': this.nextSequenceNumber(),
      ...(talker && {
        "Granted Party's Identity": talker.from.identity,
        'Permission to Request the Floor': Number(!this.settings.isBroadcast),
        'Audio SSRC of Granted Participant': talker.from.audioSsrc,
        Location: talker.location ?? LOCATION_NOT_PROVIDED,
      }),
    };
    for (const listener of listeners) listener.send(talker ? 'Floor Taken' : 'Floor Idle', fields);
  }

  private stopTimers(): void {
    for (const timer of Object.values(this.timers)) timer.stop();
  }
}

function deny(participant: FloorInterface, cause: number): void {
  participant.send('Floor Deny', { 'Reject Cause': cause });
}
