import { type FloorFields, LONGEST_FIELD } from '../../protocol/floor/fields.js';
import {
  encodeFloorMessage,
  FLOOR_SUBTYPES,
  type FloorMessage,
  type FloorMessageName,
} from '../../protocol/floor/message.js';
import { readUint32 } from '../../protocol/rtp/remote-media.js';
import type { Parameters } from '../../protocol/syntax.js';
import type { CallPriority, ParticipantOptions } from './conference.js';
import { type FloorRequest, rankOf } from './floor-queue.js';
import { type FloorServer, REVOKE } from './floor-server.js';
import { FloorTimer } from './floor-timer.js';
import type { MediaLeg } from './media-leg.js';

/** 8.2.3.12. */
const CONTROLLING_FUNCTION = 2;
/** 6.3.5.7.3 leaves it to the server when to give up. */
const MOST_REVOKES = 10;

/** The floor control interface towards one participant (TS 24.380 6.3.5). The arbitration logic holds most of its state. */
export class FloorInterface {
  callPriority: CallPriority = 'normal';
  hasImplicitRequest = false;
  /** False after a request to stop unicast media (6.3.4.3.7). */
  wantsSpeech = true;
  /** Whether it gave up the floor itself when it last had it (6.3.5.3.8). */
  private hasReleased = false;
  private readonly T8: FloorTimer;

  constructor(
    protected readonly server: FloorServer,
    protected readonly leg: MediaLeg,
    readonly options: ParticipantOptions,
    /** What its speech is to carry. */
    public audioSsrc: number,
  ) {
    this.T8 = new FloorTimer(server.clock, server.settings.T8, 'T8');
  }

  /** The interface that tells it who has the floor: its own, or that of its non-controlling function. */
  get channel(): FloorInterface {
    return this;
  }

  get isBeingRevoked(): boolean {
    return this.T8.isRunning;
  }

  /** The MCPTT ID, if a field can hold it. */
  get identity(): string | undefined {
    return [this.options.mcpttId].find((id) => id !== '' && Buffer.byteLength(id) <= LONGEST_FIELD);
  }

  /** 6.3.4.3.3 step 1 b and 6.3.5.3.4 step 2. */
  get isReceiveOnly(): boolean {
    const { member, isInitiator } = this.options;
    return member?.['on-network-recvonly'] === true || (this.server.settings.isBroadcast && !isInitiator);
  }

  get canQueue(): boolean {
    return this.leg.peer.parameters.has('mc_queueing') && !this.server.settings.hasAudioCutIn;
  }

  /** 14.3.3 step 2 a. A member without <user-priority> has the lowest (TS 24.481 7.2.8). */
  highestPriority(parameters: Parameters = this.leg.peer.parameters): number {
    const { member } = this.options;
    const allowed = member ? (member['user-priority'] ?? 0) : 255;
    return Math.min(readUint32(parameters.get('mc_priority')) ?? 0, allowed, this.server.settings.priorityLevels);
  }

  /** The implicit floor request that its offer made, once. */
  takeImplicitRequest(): FloorRequest[] {
    const requests = this.hasImplicitRequest ? [this.createRequest({ 'Floor Priority': 255 })] : [];
    this.hasImplicitRequest = false;
    return requests;
  }

  /** A message for which its state has no procedure is discarded (6.3.5.1). */
  receive({ name, wantsAck, fields }: FloorMessage): void {
    const { server } = this;
    if (wantsAck) this.transmit('Floor Ack', { Source: CONTROLLING_FUNCTION, 'Message Type': FLOOR_SUBTYPES[name] });
    switch (name) {
      case 'Floor Request':
        if (!this.T8.isRunning) server.request(this.createRequest(fields));
        break;
      case 'Floor Release':
        this.hasReleased ||= server.isTalker(this);
        this.stopRevoking();
        server.release(this);
        break;
      case 'Floor Queue Position Request':
        if (!server.isIdle && !server.isTalker(this)) server.sendQueuePosition(this);
        break;
      case 'Unicast Media Flow Control':
        this.wantsSpeech = fields['Media Flow Control Indicator'] !== 0;
    }
  }

  /** Whether speech from the participant goes to the others. 6.3.5.3.8, 6.3.5.4.6 and 6.3.5.5.6. */
  admitSpeech(): boolean {
    const { server } = this;
    const isPermitted = server.isTalker(this);
    if (isPermitted) server.noteSpeech(this);
    else if (!this.T8.isRunning && (this.hasReleased || !server.isIdle)) this.revoke(REVOKE.noPermission);
    return isPermitted;
  }

  /** 6.3.5.5.2. */
  permit(): void {
    this.stopRevoking();
    this.hasReleased = false;
  }

  /** 6.3.5.6.3 and 6.3.5.7.3: each repeat is the same message. */
  revoke(cause: number): void {
    const fields = { 'Reject Cause': cause, 'Floor Indicator': this.server.floorIndicator };
    this.T8.repeat(MOST_REVOKES, () => this.transmit('Floor Revoke', fields));
  }

  stopRevoking(): void {
    this.T8.stop();
  }

  close(): void {
    this.stopRevoking();
    this.server.dismiss(this);
  }

  send(name: FloorMessageName, fields: FloorFields): void {
    this.transmit(name, { ...fields, 'Floor Indicator': this.server.floorIndicator });
  }

  transmit(name: FloorMessageName, fields: FloorFields, wantsAck = false): void {
    this.leg.send('control', encodeFloorMessage({ name, ssrc: this.leg.sendingSsrc, wantsAck, fields }));
  }

  /** 6.3.5.4.4 step 1. */
  createRequest(fields: FloorFields): FloorRequest {
    const priority = Math.min(fields['Floor Priority'] ?? 0, this.highestPriority());
    return { from: this, priority, rank: rankOf(priority, this.callPriority), location: fields.Location };
  }
}
