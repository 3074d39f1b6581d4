import type { Clock, Timer } from '../../protocol/net/clock.js';

const INTERVAL = 50;

/** Notices when the harness itself does not get to run, since it then measures the target's timers wrongly. */
export class Stalls {
  private readonly stalls: { end: number; length: number }[] = [];
  private timer: Timer;
  private due: number;

  constructor(private readonly clock: Clock) {
    this.due = clock.now() + INTERVAL;
    this.timer = clock.setTimer(INTERVAL, this.tick);
  }

  /** The milliseconds lost since a moment. */
  since(start: number): number {
    const past = this.stalls.filter(({ end }) => end >= start).reduce((sum, { length }) => sum + length, 0);
    return past + Math.max(0, this.clock.now() - this.due);
  }

  stop(): void {
    this.timer.cancel();
  }

  private readonly tick = (): void => {
    const end = this.clock.now();
    if (end - this.due > INTERVAL) this.stalls.push({ end, length: end - this.due });
    this.due = end + INTERVAL;
    this.timer = this.clock.setTimer(INTERVAL, this.tick);
  };
}
