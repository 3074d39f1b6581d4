import type { DecodedControlMessage } from '../../protocol/floor/call-control.js';
import type { RtpPacket } from '../../protocol/rtp/packet.js';
import type { Actor } from '../../simulators/actor.js';
import type { FloorParticipant, MediaDatagram } from '../../simulators/media/participant.js';
import { PeerControlling } from '../../simulators/peer/controlling.js';
import { PeerNonControlling } from '../../simulators/peer/non-controlling.js';
import { isAllowedHost } from '../testbed/routing.js';
import type { Testbed } from '../testbed/testbed.js';
import type { Party } from './party.js';

/** A packet as it crossed the wire between the harness and the target. */
export interface ObservedMedia<T> {
  packet: T;
  /** Its place in the scenario's trace. */
  index: number;
  time: number;
}

/** A target that floods a port must not use up the memory. */
const MOST_DATAGRAMS = 20_000;
const FLOOR_STATES = ['Floor Granted', 'Floor Taken', 'Floor Idle'];
/** TS 24.380 8.2.3.12. */
const SOURCES = { floorParticipant: 0, controllingFunction: 2, nonControllingFunction: 3 };

function sourceOf(actor: Actor): number {
  if (actor instanceof PeerNonControlling) return SOURCES.nonControllingFunction;
  return actor instanceof PeerControlling ? SOURCES.controllingFunction : SOURCES.floorParticipant;
}

/** A party's floor participant, with what it has received. Every packet goes into the scenario's trace. */
export class MediaInbox {
  readonly participant: FloorParticipant;
  /** The floor control messages that no step has taken yet. */
  messages: ObservedMedia<DecodedControlMessage>[] = [];
  /** Every one that has come. */
  private readonly history: ObservedMedia<DecodedControlMessage>[] = [];
  speech: ObservedMedia<RtpPacket>[] = [];
  private datagrams = 0;

  constructor(
    readonly party: Party,
    actor: Actor,
    private readonly testbed: Testbed,
  ) {
    this.participant = actor.media.attach({
      sessions: actor.sessions,
      source: sourceOf(actor),
      protection: party.protection?.media,
      isAllowedHost: (host) => isAllowedHost(testbed.target, host),
      onDatagram: (datagram) => this.note(datagram),
    });
  }

  empty(): void {
    this.messages = [];
    this.speech = [];
    this.participant.talker.lastBurst = [];
  }

  /** The message of the same name that came before one. */
  previous(observed: ObservedMedia<DecodedControlMessage>): ObservedMedia<DecodedControlMessage> | undefined {
    const namesakes = this.history.filter(({ packet }) => packet.name === observed.packet.name);
    return namesakes[namesakes.indexOf(observed) - 1];
  }

  /** Takes a message. One that says who has the floor takes with it the earlier ones that it outdates. */
  take(taken: ObservedMedia<DecodedControlMessage>): void {
    const place = this.messages.indexOf(taken);
    const isState = ({ packet }: typeof taken): boolean => FLOOR_STATES.includes(packet.name);
    this.messages = this.messages.filter(
      (each, index) => each !== taken && !(index < place && isState(each) && isState(taken)),
    );
  }

  private note({ direction, channel, bytes, clear, fault, local, remote, messages = [], speech }: MediaDatagram): void {
    if (++this.datagrams > MOST_DATAGRAMS) return;
    const { name, recording } = this.party;
    const time = this.testbed.environment.clock.now();
    const ends =
      direction === 'sent'
        ? { from: name, to: 'server', source: local, destination: remote }
        : { from: 'server', to: name, source: remote, destination: local };
    const protocol = channel === 'speech' ? 'rtp' : 'floor';
    const index = recording.add({ time, protocol, transport: 'udp', bytes, clear, ...ends });
    if (fault) recording.garbage.push(`a protected packet that cannot be read: ${fault}`);
    const observed = messages.map((packet) => ({ packet, index, time }));
    this.messages.push(...observed);
    this.history.push(...observed);
    if (speech) this.speech.push({ packet: speech, index, time });
    // The participant acts on a message after it is noted.
    if (direction === 'received') queueMicrotask(() => this.party.wake());
  }
}
