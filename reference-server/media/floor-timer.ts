import type { Clock, Timer } from '../../protocol/net/clock.js';

/** A timer of TS 24.380 11.1.3. To start one that is running restarts it. */
export class FloorTimer {
  private timer?: Timer;

  constructor(
    private readonly clock: Clock,
    private readonly duration: number,
    private readonly name?: string,
  ) {}

  get isRunning(): boolean {
    return this.timer !== undefined;
  }

  start(onExpiry: () => void): void {
    this.stop();
    const expire = (): void => {
      this.timer = undefined;
      onExpiry();
    };
    this.timer = this.clock.setTimer(this.duration, expire, this.name);
  }

  /** Sends now, and at each expiry until `limit` have been sent. */
  repeat(limit: number, send: () => void): void {
    send();
    if (limit > 1) this.start(() => this.repeat(limit - 1, send));
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }
}
