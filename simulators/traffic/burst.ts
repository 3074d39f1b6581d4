import {
  type DecodedFloorMessage,
  decodeFloorMessages,
  encodeFloorMessage,
  FLOOR_SUBTYPES,
  type FloorMessage,
} from '../../protocol/floor/message.js';
import type { Address } from '../../protocol/net/address.js';
import { FRAME_TIME, TICKS_A_MILLISECOND } from '../../protocol/rtp/amr-wb.js';
import { decodeRtp, encodeRtp } from '../../protocol/rtp/packet.js';
import type { MediaChannel } from '../../protocol/rtp/ports.js';
import { readUint32 } from '../../protocol/rtp/remote-media.js';
import type { Call } from './call.js';
import type { Leg } from './leg.js';
import { TIME_OUT } from './meters.js';
import { Alarm } from './wheel.js';
import type { World } from './world.js';

/** RFC 4867 4.3: one frame at 12.65 kbit/s. In place of speech it has the burst, its own number and its time. */
const FRAME = { length: 33, head: 0xf140, burst: 2, number: 6, time: 10 };
/** T100 and T101 of TS 24.380. */
const REPEAT_INTERVAL = 500;
/** How long after the floor is idle a packet that is still missing may come. */
const STRAGGLERS = 1000;

interface Listener {
  /** The first frame that it should hear. */
  first: number;
  /** Whether Floor Taken or a frame has shown that the server counts it in. */
  isIncluded: boolean;
  heard: Set<number>;
}

/** One press of the button: Floor Request, speech and Floor Release (TS 24.380 6.2.4). */
export class Burst extends Alarm {
  /** Keeps the talker talking beyond its time. */
  isHeld = false;
  private state: 'requesting' | 'queued' | 'talking' | 'draining' | 'releasing' | 'settling' | 'ended' = 'requesting';
  private readonly listeners = new Map<Leg, Listener>();
  private readonly world: World;
  private readonly id: number;
  private frames = 0;
  private heard = 0;
  private ssrc = 0;
  /** When the present state began. */
  private since = 0;

  constructor(
    private readonly call: Call,
    private readonly talker: Leg,
    private readonly due: number,
    private duration: number,
  ) {
    super();
    this.world = talker.user.world;
    this.id = this.world.random.uint32();
  }

  start(): void {
    const { meters, access, clock } = this.world;
    const { control, speech, payloadType } = this.talker.remote;
    meters.of['floor-access'].begin();
    if (!control || !speech || payloadType === undefined) return this.deny('no floor control or AMR-WB in the SDP');
    if (!access.isAllowedHost(control.host) || !access.isAllowedHost(speech.host))
      return this.deny('the media address is not in server.otherHosts');
    for (const leg of this.call.legs) if (leg.state === 'connected') this.include(leg);
    this.enter('requesting', clock.now(), 'Floor Request');
  }

  include(leg: Leg): void {
    if (leg === this.talker || this.listeners.has(leg)) return;
    this.listeners.set(leg, { first: this.frames, isIncluded: false, heard: new Set() });
  }

  /** Lets the talker finish at the next frame. */
  cutShort(): void {
    this.duration = 0;
  }

  onLeft(leg: Leg, cause: string): void {
    if (leg !== this.talker || this.state === 'settling') return;
    if (this.state === 'requesting' || this.state === 'queued') return this.deny(cause);
    if (this.state === 'releasing') this.call.fail('floor-release', cause);
    this.finish();
  }

  ring(due: number): void {
    const { meters, timeout, wheel } = this.world;
    const isOverdue = due >= this.since + timeout;
    if (this.state === 'talking') return this.speak(due);
    if (this.state === 'settling') return this.finish();
    if (this.state === 'draining') {
      meters.of['floor-release'].begin();
      return this.enter('releasing', this.world.clock.now(), 'Floor Release');
    }
    const name = this.state === 'releasing' ? 'Floor Release' : 'Floor Request';
    if (!isOverdue) {
      if (this.state !== 'queued') {
        meters.count('retransmissions/floor control');
        sendFloor(this.talker, { name, fields: {} });
      }
      return wheel.set(this, Math.min(due + REPEAT_INTERVAL, this.since + timeout));
    }
    meters.count(`time-outs/${name}`);
    if (this.state === 'releasing') return this.settle(TIME_OUT);
    sendFloor(this.talker, { name: 'Floor Release', fields: {} });
    this.deny(TIME_OUT);
  }

  onFloor(leg: Leg, { name, fields }: DecodedFloorMessage): void {
    if (leg !== this.talker) return name === 'Floor Taken' ? void this.listenerOf(leg, this.frames) : undefined;
    const { meters, clock } = this.world;
    const isAsking = this.state === 'requesting' || this.state === 'queued';
    if (isAsking && name === 'Floor Granted') {
      const given = fields['Audio SSRC of Granted Participant'] ?? readUint32(leg.remote.parameters.get('mc_ssrc'));
      this.ssrc = given ?? leg.station?.endpoint.ssrc ?? 0;
      this.state = 'talking';
      this.since = clock.now();
      meters.of['floor-access'].succeed(this.since - this.due);
      this.call.onFloorOutcome(undefined);
      this.speak(this.since);
    } else if (isAsking && name === 'Floor Deny') this.deny(`denied with cause ${fields['Reject Cause'] ?? 'none'}`);
    else if (isAsking && name === 'Floor Queue Position Info') this.state = 'queued';
    else if (this.state === 'talking' && name === 'Floor Revoke') [this.duration, this.isHeld] = [0, false];
    else if (this.state === 'releasing' && (name === 'Floor Idle' || name === 'Floor Taken')) this.settle(undefined);
  }

  onSpeech(leg: Leg, payload: Buffer): void {
    if (payload.length < FRAME.length || payload.readUInt32BE(FRAME.burst) !== this.id || leg === this.talker) return;
    const { meters, clock } = this.world;
    const number = payload.readUInt32BE(FRAME.number);
    if (number >= this.frames) return;
    const { heard } = this.listenerOf(leg, number);
    if (heard.size === heard.add(number).size) return meters.count('rtp/duplicated');
    this.heard++;
    meters.of['rtp-transit'].begin();
    meters.of['rtp-transit'].succeed(clock.now() - payload.readDoubleBE(FRAME.time));
    this.call.onHeard(leg);
  }

  /** A participant whom the server is still adding to the call has not lost what was said before. */
  private listenerOf(leg: Leg, frame: number): Listener {
    const listener = this.listeners.get(leg) ?? { first: frame, isIncluded: true, heard: new Set<number>() };
    if (!listener.isIncluded && this.call.isFirstBurst) listener.first = frame;
    listener.first = Math.min(listener.first, frame);
    listener.isIncluded = true;
    this.listeners.set(leg, listener);
    return listener;
  }

  private enter(state: 'requesting' | 'releasing', now: number, name: FloorMessage['name']): void {
    this.state = state;
    this.since = now;
    sendFloor(this.talker, { name, fields: {} });
    this.world.wheel.set(this, now + Math.min(REPEAT_INTERVAL, this.world.timeout));
  }

  private speak(due: number): void {
    const { wheel, clock, meters, access } = this.world;
    const { speech, payloadType = 0 } = this.talker.remote;
    if (this.frames > 0 && this.frames * FRAME_TIME >= this.duration && !this.isHeld) {
      // The last frame must be ahead of Floor Release, which takes another path.
      this.state = 'draining';
      return wheel.set(this, due + FRAME_TIME);
    }
    const payload = Buffer.allocUnsafe(FRAME.length).fill(0);
    payload.writeUInt16BE(FRAME.head, 0);
    payload.writeUInt32BE(this.id, FRAME.burst);
    payload.writeUInt32BE(this.frames, FRAME.number);
    payload.writeDoubleBE(clock.now(), FRAME.time);
    const timestamp = ((Math.round(this.since) + this.frames * FRAME_TIME) * TICKS_A_MILLISECOND) % 2 ** 32;
    const sequenceNumber = this.talker.sequenceNumber++;
    const packet = encodeRtp({
      marker: this.frames === 0,
      payloadType,
      sequenceNumber,
      timestamp,
      ssrc: this.ssrc,
      payload,
    });
    if (speech && access.isAllowedHost(speech.host)) this.talker.station?.ports.speech.send(packet, speech);
    meters.count('rtp/sent');
    wheel.set(this, this.since + ++this.frames * FRAME_TIME);
  }

  private get missing(): number {
    let expected = 0;
    for (const { first } of this.listeners.values()) expected += this.frames - first;
    return expected - this.heard;
  }

  private settle(cause: string | undefined): void {
    const { meters, clock, wheel } = this.world;
    if (cause === undefined) meters.of['floor-release'].succeed(clock.now() - this.since);
    else this.call.fail('floor-release', cause);
    this.state = 'settling';
    if (this.missing === 0) this.finish();
    else wheel.set(this, clock.now() + STRAGGLERS);
  }

  private deny(cause: string): void {
    this.world.meters.of['floor-access'].fail(cause);
    this.call.onFloorOutcome(cause);
    this.finish();
  }

  private finish(): void {
    const { meters, wheel } = this.world;
    const { missing } = this;
    this.state = 'ended';
    wheel.clear(this);
    meters.of['rtp-transit'].begin(missing);
    meters.of['rtp-transit'].fail('lost', missing);
    meters.count('rtp/received', this.heard);
    meters.count('rtp/lost', missing);
    this.call.onSilence();
  }
}

/** What comes to a participant's ports. */
export function receiveMedia(leg: Leg, channel: MediaChannel, data: Buffer, from: Address): void {
  if (channel === 'speech') {
    const payload = decodeRtp(data)?.payload;
    return payload && leg.call.burst?.onSpeech(leg, payload);
  }
  leg.call.trace?.addFloor(leg, data, from, false);
  for (const message of decodeFloorMessages(data)) {
    leg.user.world.meters.count(`floor/${message.name}`);
    const fields = { Source: 0, 'Message Type': FLOOR_SUBTYPES[message.name] };
    if (message.wantsAck) sendFloor(leg, { name: 'Floor Ack', fields }, from);
    leg.call.burst?.onFloor(leg, message);
  }
}

/** A message may overtake the SDP that says where to answer it, hence `fallback`. */
function sendFloor(leg: Leg, message: Omit<FloorMessage, 'ssrc'>, fallback?: Address): void {
  const { station, remote } = leg;
  const to = remote.control ?? fallback;
  if (!station || !to || !leg.user.world.access.isAllowedHost(to.host)) return;
  const ssrc = readUint32(remote.parameters.get('mc_floor_ssrc')) ?? station.endpoint.ssrc;
  const data = encodeFloorMessage({ ...message, ssrc });
  leg.call.trace?.addFloor(leg, data, to, true);
  station.ports.control.send(data, to);
}
