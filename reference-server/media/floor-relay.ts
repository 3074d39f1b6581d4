import { type FloorFields, LONGEST_FIELD } from '../../protocol/floor/fields.js';
import { encodeFloorMessage, FLOOR_SUBTYPES, type FloorMessage } from '../../protocol/floor/message.js';
import { decodeTrackInfo, encodeTrackInfo, type TrackInfo } from '../../protocol/floor/track-info.js';
import type { Random } from '../../protocol/net/random.js';
import type { FloorRequestDocument } from '../../protocol/xml/floor-request.js';
import type { FloorInterface } from './floor-interface.js';
import type { FloorRequest } from './floor-queue.js';
import { DENY, type FloorServer, REVOKE } from './floor-server.js';
import type { MediaLeg } from './media-leg.js';

/** 8.2.3.12. */
const NON_CONTROLLING_FUNCTION = 3;
const FORWARDED = ['Floor Request', 'Floor Release', 'Floor Queue Position Request', 'Floor Ack'];
/**
 * 6.5.5.1: what each state has no procedure for. The talker's Floor Request and Floor Granted pass all the same, since
 * they are how a lost grant is made good.
 */
const DISCARDED = {
  'has permission': ['Floor Queue Position Request', 'Floor Queue Position Info', 'Floor Deny'],
  'has no permission': ['Floor Revoke'],
};

/**
 * The floor control server interface of a non-controlling function (TS 24.380 6.5.4), with the states of 6.5.5. It
 * stands in for the arbitration logic, whose participants it serves. There is one talker at a time.
 */
export class FloorRelay {
  /** The leg towards the controlling function. */
  leg?: MediaLeg;
  /** The one in 'P: has permission'. */
  talker?: FloorInterface;
  /** The user who began the call here. Any implicit floor request of that one went on in the INVITE. */
  initiator?: FloorInterface;
  /** That of the speech which has gone from here to the controlling function, and may come back. */
  ownSsrc?: number;
  /** Who had the floor when the call was merged (6.5.2.3.2 step 1). */
  readonly speaker?: FloorRequestDocument;
  private readonly references = new Map<FloorInterface, number>();
  private readonly passiveQueue = new Map<FloorInterface, FloorFields>();
  /** The types of the messages that each participant is yet to acknowledge (6.5.5.5.2). */
  private readonly expectedAcks = new Map<FloorInterface, Set<number | undefined>>();
  private readonly queuedBeforeMerge: FloorRequest[];
  /** The Floor Granted of the talker, and the Floor Taken or Floor Idle of the rest: for those who come later. */
  private grant?: FloorMessage;
  private state?: FloorMessage;

  /** 6.5.2.2 and 6.5.2.3.2. */
  constructor(
    private readonly floor: FloorServer,
    private readonly random: Random,
  ) {
    const { talker, queued } = floor.suspend();
    this.queuedBeforeMerge = queued;
    this.talker = talker?.from;
    this.speaker = talker && {
      floorType: 'general',
      ssrc: talker.from.audioSsrc,
      floorPriority: talker.priority,
      userId: talker.from.options.mcpttId,
      trackInfo: this.trackOf(talker.from),
      floorIndicator: floor.floorIndicator,
    };
  }

  /** 6.5.2.3.3. */
  finishMerge(): void {
    for (const request of this.queuedBeforeMerge.splice(0)) {
      if (this.floor.participants.has(request.from)) this.request(request);
    }
  }

  /** 6.5.4.16 and 6.3.2.3. */
  split(): void {
    const talker = this.talker?.createRequest(this.grant?.fields ?? {});
    const passive = [...this.passiveQueue].map(([from, fields]) => from.createRequest(fields));
    this.floor.resume(talker, [...this.queuedBeforeMerge, ...passive]);
  }

  /** 6.5.5.2.2. */
  admit(newcomer: FloorInterface): void {
    this.floor.participants.add(newcomer);
    const message = newcomer === this.talker ? this.grant : this.state;
    if (message) this.deliver([newcomer], message);
    for (const request of newcomer.takeImplicitRequest()) if (newcomer !== this.initiator) this.request(request);
  }

  /** 6.5.3. The controlling function sees no BYE, so it is told to give up what it holds for the participant. */
  dismiss(gone: FloorInterface): void {
    if (this.passiveQueue.delete(gone) || gone === this.talker) this.forward(gone, message('Floor Release', {}));
    if (gone === this.talker) this.talker = undefined;
    if (gone === this.initiator) this.initiator = undefined;
    this.references.delete(gone);
    this.expectedAcks.delete(gone);
  }

  request({ from, priority, location }: FloorRequest): void {
    this.fromParticipant(from, message('Floor Request', { 'Floor Priority': priority, Location: location }));
  }

  /** 6.5.4.2 to 6.5.4.5. */
  fromParticipant(from: FloorInterface, received: FloorMessage): void {
    const { name, fields, wantsAck } = received;
    if (name === 'Unicast Media Flow Control') return from.receive(received);
    if (!FORWARDED.includes(name) || this.discards(from, received)) return;
    if (name === 'Floor Ack' && !this.expectedAcks.get(from)?.delete(fields['Message Type'])) return;
    // The controlling function does not have the constituent group's document.
    if (name === 'Floor Request' && from.isReceiveOnly) {
      return from.send('Floor Deny', { 'Reject Cause': DENY.receiveOnly });
    }
    // 6.5.5.3.10 step 2.
    if (name === 'Floor Release' && from.isBeingRevoked) {
      from.stopRevoking();
      if (from !== this.talker) return wantsAck ? from.transmit('Floor Ack', acknowledgment(received)) : undefined;
    }
    if (name === 'Floor Release') this.passiveQueue.delete(from);
    if (name !== 'Floor Request') return this.forward(from, received);
    if (from.canQueue) this.passiveQueue.set(from, fields);
    this.forward(from, { ...received, fields: { ...fields, 'User ID': from.identity } });
  }

  /** 6.5.4.6 to 6.5.4.11. */
  fromControlling(received: FloorMessage): void {
    const { name, fields } = received;
    const track = decodeTrackInfo(fields['Track Info']);
    // 6.5.4.8 step 3.
    if (name === 'Floor Idle') this.passiveQueue.clear();
    if (!track && (name === 'Floor Idle' || name === 'Floor Taken')) return this.announce(received);
    // What answers an implicit floor request has no Track Info.
    const reference = track?.references.pop();
    const to = track ? [...this.references].find(([, each]) => each === reference)?.[0] : this.initiator;
    if (!to || this.discards(to, received)) return;
    const remaining = track?.references.length ? encodeTrackInfo(track) : undefined;
    const passed = { ...received, fields: { ...fields, 'Track Info': remaining } };
    if (name === 'Floor Granted') return this.grantTo(to, passed);
    if (name === 'Floor Deny') this.passiveQueue.delete(to);
    if ((name === 'Floor Idle' || name === 'Floor Taken') && to === this.talker) this.talker = undefined;
    this.deliver([to], passed);
  }

  /** 6.5.5.3.9 and 6.5.5.4.2. */
  admitSpeech(from: FloorInterface, ssrc: number): boolean {
    if (from === this.talker) this.ownSsrc = ssrc;
    else if (!from.isBeingRevoked) from.revoke(REVOKE.noPermission);
    return from === this.talker;
  }

  private discards(participant: FloorInterface, { name }: FloorMessage): boolean {
    return DISCARDED[participant === this.talker ? 'has permission' : 'has no permission'].includes(name);
  }

  /** 6.5.4.6. */
  private grantTo(talker: FloorInterface, grant: FloorMessage): void {
    this.talker = talker;
    this.grant = grant;
    this.passiveQueue.delete(talker);
    talker.permit();
    talker.audioSsrc = grant.fields['Audio SSRC of Granted Participant'] ?? talker.audioSsrc;
    this.state = message('Floor Taken', {
      "Granted Party's Identity": talker.identity,
      'Permission to Request the Floor': Number(!this.floor.settings.isBroadcast),
      'Audio SSRC of Granted Participant': talker.audioSsrc,
      'Floor Indicator': grant.fields['Floor Indicator'],
    });
    this.deliver([talker], grant);
    const others = [...this.floor.participants].filter((each) => each !== talker);
    this.deliver(others, this.state);
  }

  /** Step 2 of 6.5.4.8 and of 6.5.4.9. */
  private announce(received: FloorMessage): void {
    if (received.wantsAck) this.send(message('Floor Ack', acknowledgment(received)));
    if (received.name === 'Floor Taken') this.ownSsrc = undefined;
    this.talker = undefined;
    this.state = { ...received, wantsAck: false };
    this.deliver([...this.floor.participants], this.state);
  }

  private deliver(listeners: FloorInterface[], { name, fields, wantsAck }: FloorMessage): void {
    const isNumbered = name === 'Floor Idle' || name === 'Floor Taken';
    const numbered = isNumbered ? { ...fields, 'Message Sequence Number': this.floor.nextSequenceNumber() } : fields;
    for (const to of listeners.filter((each) => this.floor.participants.has(each))) {
      if (wantsAck) this.expectedAcks.set(to, new Set(this.expectedAcks.get(to)).add(FLOOR_SUBTYPES[name]));
      to.transmit(name, numbered, wantsAck);
    }
  }

  private forward(from: FloorInterface, received: FloorMessage): void {
    const own = this.trackOf(from);
    const earlier = decodeTrackInfo(received.fields['Track Info']);
    const track = encodeTrackInfo(
      earlier ? { ...earlier, references: [...earlier.references, ...own.references] } : own,
    );
    if (track.length <= LONGEST_FIELD) this.send({ ...received, fields: { ...received.fields, 'Track Info': track } });
  }

  private send(sent: FloorMessage): void {
    this.leg?.send('control', encodeFloorMessage({ ...sent, ssrc: this.leg.sendingSsrc }));
  }

  private trackOf(participant: FloorInterface): TrackInfo {
    const reference = this.references.get(participant) ?? this.random.uint32();
    this.references.set(participant, reference);
    const type = participant.options.member?.['participant-type'];
    return {
      queueingCapability: Number(participant.canQueue),
      participantType: type && Buffer.byteLength(type) <= LONGEST_PARTICIPANT_TYPE ? type : 'unknown',
      references: [reference],
    };
  }
}

/** What a Track Info field with one reference has room for. */
const LONGEST_PARTICIPANT_TYPE = 248;

/** The SSRC is set when it is sent. */
function message(name: FloorMessage['name'], fields: FloorFields): FloorMessage {
  return { name, ssrc: 0, fields };
}

function acknowledgment({ name }: FloorMessage): FloorFields {
  return { Source: NON_CONTROLLING_FUNCTION, 'Message Type': FLOOR_SUBTYPES[name] };
}
