import { decodeFloorMessages } from '../../protocol/floor/message.js';
import { decodeRtp, encodeRtp } from '../../protocol/rtp/packet.js';
import type { Parameters } from '../../protocol/syntax.js';
import type { CallPriority, Conference, MediaParticipant, ParticipantOptions } from './conference.js';
import { FloorInterface } from './floor-interface.js';
import type { MediaLeg } from './media-leg.js';

/** One participant's place in a conference: what its SDP negotiates (TS 24.380 14), and where its packets go. */
export class Participant implements MediaParticipant {
  readonly floor: FloorInterface;
  isStarted = false;

  constructor(
    private readonly conference: Conference,
    readonly leg: MediaLeg,
    readonly options: ParticipantOptions,
    audioSsrc: number,
  ) {
    this.floor = new FloorInterface(conference.floor, leg, options, audioSsrc);
    leg.onDatagram = (channel, data) => (channel === 'speech' ? this.receiveSpeech(data) : this.receiveControl(data));
  }

  get isTalking(): boolean {
    return this.conference.floor.isTalker(this.floor);
  }

  offerParameters(): Parameters {
    const parameters: Parameters = new Map();
    const priority = this.options.member?.['user-priority'];
    if (!this.conference.floor.settings.hasAudioCutIn) parameters.set('mc_queueing', '');
    if (priority !== undefined) parameters.set('mc_priority', String(priority));
    return parameters.set('mc_floor_ssrc', String(this.leg.ssrc));
  }

  answerParameters(offered: Parameters, acceptsImplicitRequest: boolean): Parameters {
    const { floor, conference } = this;
    const parameters: Parameters = new Map();
    if (offered.has('mc_queueing') && !conference.floor.settings.hasAudioCutIn) parameters.set('mc_queueing', '');
    if (offered.has('mc_priority') && !this.options.member?.['on-network-recvonly']) {
      parameters.set('mc_priority', String(floor.highestPriority(offered)));
    }
    floor.hasImplicitRequest = acceptsImplicitRequest && offered.has('mc_implicit_request');
    if (floor.hasImplicitRequest) {
      if (offered.has('mc_granted') && this.isGrantedAtOnce) parameters.set('mc_granted', '');
      parameters.set('mc_implicit_request', '').set('mc_ssrc', String(this.chooseAudioSsrc()));
    }
    return parameters.set('mc_floor_ssrc', String(this.leg.ssrc));
  }

  start(): void {
    const { floor, conference } = this;
    this.isStarted = true;
    if (!this.isUnderFloorControl) return conference.admitStarted();
    for (const request of floor.takeImplicitRequest()) conference.floor.requestOnUpgrade(request);
  }

  setPriority(priority: CallPriority): void {
    this.floor.callPriority = priority;
  }

  close(): void {
    this.leg.close();
    this.floor.stopRevoking();
    this.conference.remove(this);
  }

  private get isUnderFloorControl(): boolean {
    return this.conference.floor.participants.has(this.floor);
  }

  /** 14.3.4. Only the initiator can be sure of the floor: nobody can ask for it before that one has its answer. */
  private get isGrantedAtOnce(): boolean {
    const { floor } = this.conference;
    const isFirst = this.options.isInitiator && floor.participants.size === 0;
    const hasListener = this.conference.othersThan(this).length > 0;
    return isFirst && hasListener && !this.floor.isReceiveOnly && !floor.settings.isTemporary;
  }

  /** 14.3.6: the offered value, unless another participant has it. */
  private chooseAudioSsrc(): number {
    const offered = this.leg.peer.speechSsrc;
    const isTaken = this.conference.othersThan(this).some(({ floor }) => floor.audioSsrc === offered);
    if (offered !== undefined && !isTaken) this.floor.audioSsrc = offered;
    return this.floor.audioSsrc;
  }

  private receiveControl(data: Buffer): void {
    if (this.isUnderFloorControl) for (const message of decodeFloorMessages(data)) this.floor.receive(message);
  }

  private receiveSpeech(data: Buffer): void {
    const packet = decodeRtp(data);
    // A packet without payload only keeps a path open.
    if (!packet?.payload.length) return;
    if (this.conference.options.hasFloorControl && !(this.isUnderFloorControl && this.floor.admitSpeech())) return;
    for (const { leg, floor } of this.conference.othersThan(this)) {
      // Each leg has its own number for the codec (RFC 3264 6.1).
      const { payloadType = packet.payloadType } = leg.peer;
      const isSpeech = packet.payloadType === this.leg.peer.payloadType;
      if (floor.wantsSpeech) leg.send('speech', isSpeech ? encodeRtp({ ...packet, payloadType }) : data);
    }
  }
}
