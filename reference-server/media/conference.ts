import type { Environment } from '../../protocol/net/network.js';
import type { Parameters } from '../../protocol/syntax.js';
import type { GroupSettings, MemberSettings } from '../../protocol/xml/group-document.js';
import type { ServiceSettings } from '../../protocol/xml/service-configuration.js';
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

export interface ParticipantOptions {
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
  offerParameters(): Parameters;
  /** Those for the answer to its offer (14.3). `acceptsImplicitRequest` is what TS 24.379 6.4 makes of the request. */
  answerParameters(offered: Parameters, acceptsImplicitRequest: boolean): Parameters;
  /** Call it once each 2xx to an INVITE or re-INVITE has been sent or received, after `leg.connect`. */
  start(): void;
  /** The user has started an emergency or imminent peril call, or that is over. */
  setPriority(priority: CallPriority): void;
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
  private readonly participants = new Set<Participant>();
  private isClosed = false;

  constructor(
    readonly options: ConferenceOptions,
    private readonly host: ConferenceHost,
  ) {
    this.floor = new FloorServer(host.environment.clock, floorSettings(options), () => options.onInactivity());
  }

  async add(options: ParticipantOptions): Promise<MediaParticipant> {
    const leg = await this.host.openLeg();
    const participant = new Participant(this, leg, options, this.host.environment.random.uint32());
    this.participants.add(participant);
    if (this.isClosed) participant.close();
    return participant;
  }

  /** The state of the call as a whole, for the Floor Indicator. */
  setPriority(priority: CallPriority): void {
    this.floor.callPriority = priority;
  }

  /** Closes every participant too, also one that is still being added. */
  close(): void {
    this.isClosed = true;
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
    const { floor } = this;
    const all = [...this.participants];
    const started = all.filter(({ isStarted }) => isStarted);
    const isInitialising =
      floor.participants.size === 0 &&
      (all.some(({ isStarted, options }) => options.isInitiator && !isStarted) ||
        started.length < Math.min(all.length, 2));
    const newcomers = started.map(({ floor }) => floor).filter((newcomer) => !floor.participants.has(newcomer));
    if (this.options.hasFloorControl && !this.isClosed && !isInitialising && newcomers.length > 0)
      floor.admit(newcomers);
  }

  remove(participant: Participant): void {
    this.participants.delete(participant);
    this.floor.dismiss(participant.floor);
    this.admitStarted();
  }
}
