import type { Environment } from '../../protocol/net/network.js';
import type { Parameters } from '../../protocol/syntax.js';
import type { FloorRequestDocument } from '../../protocol/xml/floor-request.js';
import type { GroupSettings, MemberSettings } from '../../protocol/xml/group-document.js';
import type { ServiceSettings } from '../../protocol/xml/service-configuration.js';
import { FloorRelay } from './floor-relay.js';
import { FloorServer } from './floor-server.js';
import { floorSettings } from './floor-settings.js';
import type { MediaLeg } from './media-leg.js';
import { Participant } from './participant.js';

export type CallPriority = 'normal' | 'imminent-peril' | 'emergency';

export interface ConferenceOptions {
  kind: 'prearranged' | 'broadcast' | 'chat' | 'private';
  /** A private call may have none; speech then flows both ways at once. */
  hasFloorControl: boolean;
  group?: GroupSettings;
  service: ServiceSettings;
  /** T4 (Inactivity) has expired. */
  onInactivity(): void;
}

/** Who is at the other end of a dialog. The functions take part in the calls of temporary groups. */
export type PeerKind = 'user' | 'non-controlling' | 'controlling';

export interface ParticipantOptions {
  /** By default a user. */
  peer?: PeerKind;
  /** For a function, that of the user in whose name it calls. */
  mcpttId: string;
  /** The user's entry in the group document. */
  member?: MemberSettings;
  isInitiator: boolean;
}

/** One participant as the floor control server knows it. */
export interface MediaParticipant {
  readonly leg: MediaLeg;
  /** Whether it has the floor. */
  readonly isTalking: boolean;
  /** The parameters of "a=fmtp:MCPTT" for an offer to the participant, mc_floor_ssrc among them (TS 24.380 14.2). */
  offerParameters(received?: Parameters): Parameters;
  /** Those for the answer to its offer (14.3). `acceptsImplicitRequest` is what TS 24.379 6.4 makes of the request. */
  answerParameters(offered: Parameters, acceptsImplicitRequest: boolean): Parameters;
  /** Call it once each 2xx to an INVITE or re-INVITE has been sent or received, after `leg.connect`. */
  start(): void;
  /** The user has started an emergency or imminent peril call, or that is over. */
  setPriority(priority: CallPriority): void;
  /** A non-controlling function has told of its current speaker (TS 24.380 6.3.4.8.3). */
  receiveSpeaker(speaker: FloorRequestDocument): void;
  /** Leaves the conference and frees the ports. It may be called twice. */
  close(): void;
}

/** What a conference needs of the media plane. */
export interface ConferenceHost {
  environment: Environment;
  openLeg(): Promise<MediaLeg>;
  onClose(): void;
}

/** The floor control server and media distributor of one MCPTT session (TS 24.380 6.3). */
export class Conference {
  readonly floor: FloorServer;
  /** In non-controlling mode. */
  relay?: FloorRelay;
  /** Known before the initiator's ports are open, since the offer to the controlling function depends on it. */
  hasReceiveOnlyInitiator = false;
  private readonly participants = new Set<Participant>();
  private isClosed = false;

  constructor(
    readonly options: ConferenceOptions,
    private readonly host: ConferenceHost,
  ) {
    this.floor = new FloorServer(host.environment.clock, floorSettings(options), () => options.onInactivity());
  }

  async add(options: ParticipantOptions): Promise<MediaParticipant> {
    if (options.isInitiator && options.member?.['on-network-recvonly']) this.hasReceiveOnlyInitiator = true;
    const leg = await this.host.openLeg();
    const participant = new Participant(this, leg, options, this.host.environment.random);
    if (this.relay && options.peer === 'controlling') this.relay.leg = leg;
    else if (this.relay && options.isInitiator) this.relay.initiator = participant.floor;
    this.participants.add(participant);
    if (this.isClosed) participant.close();
    return participant;
  }

  /** The state of the call as a whole, for the Floor Indicator. */
  setPriority(priority: CallPriority, users: ReadonlySet<string> = new Set()): void {
    this.floor.callPriority = priority;
    this.floor.priorityUsers = users;
  }

  /** 6.5.2.2 and 6.5.2.3.2. Call it before the controlling function is added. */
  becomeNonControlling(): FloorRelay {
    return (this.relay = new FloorRelay(this.floor, this.host.environment.random));
  }

  /** 6.3.2.3. */
  becomeControlling(): void {
    const { relay } = this;
    this.relay = undefined;
    relay?.split();
  }

  /** Closes every participant too, also one that is still being added. */
  close(): void {
    this.isClosed = true;
    this.relay = undefined;
    this.floor.close();
    for (const participant of this.participants) participant.close();
    this.host.onClose();
  }

  /** Those whose session is established, but for one. */
  othersThan(participant: Participant): Participant[] {
    return [...this.participants].filter((other) => other.isStarted && other !== participant);
  }

  /**
   * Brings those who have started under floor control. That begins when the initiator has its answer and, if anyone
   * was invited, one has accepted: speech is not buffered (6.3.2.2, 6.3.4.2.2).
   */
  admitStarted(): void {
    const { floor, relay } = this;
    const all = [...this.participants].filter(({ options }) => options.peer !== 'controlling');
    const started = all.filter(({ isStarted }) => isStarted);
    const isInitialising =
      floor.participants.size === 0 &&
      (all.some(({ isStarted, options }) => options.isInitiator && !isStarted) ||
        started.length < Math.min(all.length, 2));
    const newcomers = started.map(({ floor }) => floor).filter((newcomer) => !floor.participants.has(newcomer));
    if (!this.options.hasFloorControl || this.isClosed || newcomers.length === 0) return;
    if (relay) newcomers.forEach((newcomer) => relay.admit(newcomer));
    // The floor of a temporary group has a state of its own for the wait (6.3.4.8).
    else if (!isInitialising || floor.settings.isTemporary) floor.admit(newcomers);
  }

  remove(participant: Participant): void {
    this.participants.delete(participant);
    this.relay?.dismiss(participant.floor);
    participant.floor.close();
    this.admitStarted();
  }
}
