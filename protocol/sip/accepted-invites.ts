import type { Clock, Timer } from '../net/clock.js';
import { retransmit, TRANSACTION_TIMEOUT } from './timers.js';

/** RFC 3261 13.3.1.4, for one dialog: repeats each 2xx to an INVITE until its ACK comes. */
export class AcceptedInvites {
  private readonly timers = new Map<number, Timer[]>();
  private latest = -1;

  constructor(
    private readonly clock: Clock,
    private readonly onMissingAck: () => void,
  ) {}

  get isAwaitingAck(): boolean {
    return this.timers.has(this.latest);
  }

  add(sequence: number, resend: () => void): void {
    const giveUp = (): void => {
      this.remove(sequence);
      if (sequence === this.latest) this.onMissingAck();
    };
    this.remove(sequence);
    this.latest = sequence;
    this.timers.set(sequence, [retransmit(this.clock, resend), this.clock.setTimer(TRANSACTION_TIMEOUT, giveUp)]);
  }

  /** A new INVITE shows that the earlier 2xx arrived. Its ACK is still welcome, but nothing waits for it. */
  supersede(): void {
    this.latest = -1;
  }

  /** Whether the ACK with this sequence number was awaited. */
  remove(sequence: number): boolean {
    for (const timer of this.timers.get(sequence) ?? []) timer.cancel();
    return this.timers.delete(sequence);
  }

  stop(): void {
    for (const sequence of [...this.timers.keys()]) this.remove(sequence);
  }
}
