import { decodeFloorMessages } from '../../protocol/floor/message.js';
import type { Random } from '../../protocol/net/random.js';
import { decodeRtp, encodeRtp } from '../../protocol/rtp/packet.js';
import { readUint32 } from '../../protocol/rtp/remote-media.js';
import { shortLived } from '../../protocol/short-lived.js';
import type { Parameters } from '../../protocol/syntax.js';
import type { FloorRequestDocument } from '../../protocol/xml/floor-request.js';
import type { CallPriority, Conference, MediaParticipant, ParticipantOptions } from './conference.js';
import { ConstituentInterface } from './constituent-interface.js';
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
    random: Random,
  ) {
    this.floor =
      options.peer === 'non-controlling'
        ? new ConstituentInterface(conference.floor, leg, options, random)
        : new FloorInterface(conference.floor, leg, options, random.uint32());
    leg.onDatagram = shortLived((channel, data) =>
      channel === 'speech' ? this.receiveSpeech(data) : this.receiveControl(data),
    );
  }

  get isTalking(): boolean {
    return this.conference.floor.isTalker(this.floor) || this.conference.relay?.talker === this.floor;
  }

  offerParameters(received: Parameters = new Map()): Parameters {
    const parameters: Parameters = new Map();
    const priority = this.options.member?.['user-priority'];
    if (!this.conference.floor.settings.hasAudioCutIn) parameters.set('mc_queueing', '');
    if (priority !== undefined) parameters.set('mc_priority', String(priority));
    // A call that a user begins here takes that user's implicit floor request to the controlling function.
    if (
      this.options.peer === 'controlling' &&
      received.has('mc_implicit_request') &&
      !this.conference.hasReceiveOnlyInitiator
    )
      parameters.set('mc_implicit_request', '');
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
    const { relay } = conference;
    if (this.options.peer === 'controlling') {
      // The last paragraph of 14.3.3.
      if (offered.has('mc_priority')) parameters.set('mc_priority', offered.get('mc_priority') ?? '');
      floor.hasImplicitRequest = false;
    } else if (relay?.initiator === floor && !this.isStarted) {
      // The controlling function has answered the request.
      const answered = relay.leg?.peer.parameters;
      floor.hasImplicitRequest &&= answered?.has('mc_implicit_request') === true;
      floor.audioSsrc = readUint32(answered?.get('mc_ssrc')) ?? floor.audioSsrc;
    }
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
    for (const request of floor.takeImplicitRequest()) {
      if (conference.relay) conference.relay.request(request);
      else conference.floor.requestOnUpgrade(request);
    }
  }

  receiveSpeaker(speaker: FloorRequestDocument): void {
    if (this.floor instanceof ConstituentInterface) this.floor.receiveSpeaker(speaker);
  }

  setPriority(priority: CallPriority): void {
    this.floor.callPriority = priority;
  }

  close(): void {
    this.leg.close();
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
    return isFirst && hasListener && !this.floor.isReceiveOnly && !floor.settings.isTemporary && !this.conference.relay;
  }

  /** 14.3.6: the offered value, unless another participant has it. */
  private chooseAudioSsrc(): number {
    const offered = this.leg.peer.speechSsrc;
    const isTaken = this.conference.othersThan(this).some(({ floor }) => floor.audioSsrc === offered);
    if (offered !== undefined && !isTaken) this.floor.audioSsrc = offered;
    return this.floor.audioSsrc;
  }

  private receiveControl(data: Buffer): void {
    const { relay } = this.conference;
    for (const message of decodeFloorMessages(data)) {
      if (this.options.peer === 'controlling') relay?.fromControlling(message);
      else if (!this.isUnderFloorControl) return;
      else if (relay) relay.fromParticipant(this.floor, message);
      else this.floor.receive(message);
    }
  }

  private admitsSpeech(ssrc: number): boolean {
    const { relay } = this.conference;
    // 6.5.4.12. The participants here have had what came from one of them.
    if (this.options.peer === 'controlling') return ssrc !== relay?.ownSsrc;
    return this.isUnderFloorControl && (relay ? relay.admitSpeech(this.floor, ssrc) : this.floor.admitSpeech());
  }

  private receiveSpeech(data: Buffer): void {
    const packet = decodeRtp(data);
    // A packet without payload only keeps a path open.
    if (!packet?.payload.length) return;
    const { hasFloorControl } = this.conference.options;
    if (hasFloorControl && !this.admitsSpeech(packet.ssrc)) return;
    const listeners = this.conference.othersThan(this);
    // A non-controlling function need not pass speech to its other participants before it has it back (6.5.4.13).
    if (hasFloorControl && this.options.peer === 'non-controlling') listeners.push(this);
    for (const { leg, floor } of listeners) {
      // Each leg has its own number for the codec (RFC 3264 6.1).
      const { payloadType = packet.payloadType } = leg.peer;
      const isSpeech = packet.payloadType === this.leg.peer.payloadType;
      if (floor.wantsSpeech) leg.send('speech', isSpeech ? encodeRtp({ ...packet, payloadType }) : data);
    }
  }
}
