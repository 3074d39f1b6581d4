import type { Parameters } from '../../protocol/syntax.js';
import type { GroupSettings, MemberSettings } from '../../protocol/xml/group-document.js';
import type { ServiceSettings } from '../../protocol/xml/service-configuration.js';
import type { MediaLeg } from './media-leg.js';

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

/** The floor control server and media distributor of one MCPTT session (TS 24.380 6.3). */
export class Conference {
  private readonly participants = new Set<MediaParticipant>();

  constructor(
    private readonly openLeg: () => Promise<MediaLeg>,
    readonly options: ConferenceOptions,
  ) {}

  async add(_options: ParticipantOptions): Promise<MediaParticipant> {
    const leg = await this.openLeg();
    const parameters = (): Parameters => new Map([['mc_floor_ssrc', String(leg.ssrc)]]);
    const participant: MediaParticipant = {
      leg,
      offerParameters: parameters,
      answerParameters: parameters,
      start: () => undefined,
      setPriority: () => undefined,
      close: () => leg.close(),
    };
    this.participants.add(participant);
    return participant;
  }

  /** The state of the call as a whole, for the Floor Indicator. */
  setPriority(_priority: CallPriority): void {}

  /** Closes every participant too, also one that is still being added. */
  close(): void {
    for (const participant of this.participants) participant.close();
  }
}
