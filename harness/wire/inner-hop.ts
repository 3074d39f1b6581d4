import { type Clock, within } from '../../protocol/net/clock.js';

/** Loopback loses a datagram only when its buffer is full. */
const PATIENCE = 2000;

/** The hop from the simulated core to the clients. A step sees a message before it, and must not act until it is over. */
export class InnerHop {
  private sent = 0;
  private arrived = 0;
  private readonly waiting: { count: number; go: (isThere: true) => void }[] = [];

  constructor(private readonly clock: Clock) {}

  get isBusy(): boolean {
    return this.arrived < this.sent;
  }

  noteSent(): void {
    this.sent++;
  }

  noteArrived(): void {
    // One that `drained` has given up on may still come, and must not count for a later one.
    this.arrived = Math.min(this.arrived + 1, this.sent);
    while ((this.waiting[0]?.count ?? Infinity) <= this.arrived) this.waiting.shift()?.go(true);
  }

  /** Resolves once the clients have all that the core has sent them so far. */
  async drained(): Promise<void> {
    const count = this.sent;
    const arrival = new Promise<true>((go) => this.waiting.push({ count, go }));
    if (!(await within(this.clock, PATIENCE, arrival))) this.arrived = Math.max(this.arrived, count);
  }
}
