import type { Address } from '../../protocol/net/address.js';
import type { Transport } from '../../protocol/sip/transport.js';
import type { Leg } from './leg.js';
import type { Flow } from './links.js';

export interface TracedMessage {
  time: number;
  protocol: 'sip' | 'floor';
  user: string;
  isSent: boolean;
  transport: Transport;
  local: Address;
  remote: Address;
  /** One character for each byte. */
  text: string;
}

/** The SIP and floor control messages of one call. */
export interface TracedCall {
  kind: string;
  /** Whether it is for the conformance checks. Any other is kept because it failed. */
  isSampled: boolean;
  /** The measure in which it first failed, and the cause. */
  failure?: string;
  messages: TracedMessage[];
}

/** The participants of a large group that a trace follows. */
const MOST_LEGS = 6;
const MOST_MESSAGES = 200;

export class Trace {
  readonly messages: TracedMessage[] = [];

  constructor(readonly isSampled: boolean) {}

  addFloor(leg: Leg, data: Buffer, remote: Address, isSent: boolean): void {
    const local = leg.station?.ports.control.address;
    if (local) this.add(leg, data.toString('latin1'), { transport: 'udp', remote }, isSent, local);
  }

  /** `controlPort` marks floor control, which has at most half of the room, so that the call's end still fits. */
  add(leg: Leg, text: string, { transport, remote }: Omit<Flow, 'send'>, isSent: boolean, controlPort?: Address): void {
    const { legs } = leg.call;
    if (controlPort && this.messages.length >= MOST_MESSAGES / 2) return;
    if (this.messages.length === MOST_MESSAGES || (legs.length > MOST_LEGS && legs.lastIndexOf(leg, MOST_LEGS - 1) < 0))
      return;
    const { world, name } = leg.user;
    this.messages.push({
      time: world.clock.now(),
      protocol: controlPort ? 'floor' : 'sip',
      user: name,
      isSent,
      transport,
      local: controlPort ?? world.access.contact,
      remote,
      text,
    });
  }
}
