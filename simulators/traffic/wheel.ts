import type { Clock, Timer } from '../../protocol/net/clock.js';

/** Milliseconds. */
const TICK = 10;
const SLOTS = 4096;

/** Something with one time-out at a time. It is its own entry in the wheel, so setting it allocates nothing. */
export abstract class Alarm {
  tick = -1;
  previous: Alarm | undefined = undefined;
  next: Alarm | undefined = undefined;

  /** `due` is when it should have rung. */
  abstract ring(due: number): void;
}

class Callback extends Alarm {
  constructor(readonly ring: (due: number) => void) {
    super();
  }
}

/** Any number of alarms on one timer of the clock. None rings early. */
export class Wheel {
  /** Told how late each tick was. */
  onTick?: (lag: number) => void;
  private readonly slots = new Array<Alarm | undefined>(SLOTS).fill(undefined);
  private readonly origin: number;
  private current = 0;
  private timer?: Timer;

  constructor(private readonly clock: Clock) {
    this.origin = clock.now();
    this.timer = clock.setTimer(TICK, this.turn);
  }

  set(alarm: Alarm, time: number): void {
    this.clear(alarm);
    alarm.tick = Math.max(this.current + 1, Math.ceil((time - this.origin) / TICK));
    const slot = alarm.tick % SLOTS;
    alarm.next = this.slots[slot];
    if (alarm.next) alarm.next.previous = alarm;
    this.slots[slot] = alarm;
  }

  at(time: number, ring: (due: number) => void): Alarm {
    const alarm = new Callback(ring);
    this.set(alarm, time);
    return alarm;
  }

  clear(alarm: Alarm | undefined): void {
    if (!alarm || alarm.tick < 0) return;
    if (alarm.previous) alarm.previous.next = alarm.next;
    else this.slots[alarm.tick % SLOTS] = alarm.next;
    if (alarm.next) alarm.next.previous = alarm.previous;
    alarm.previous = alarm.next = undefined;
    alarm.tick = -1;
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }

  private readonly turn = (): void => {
    const now = this.clock.now();
    while (this.origin + (this.current + 1) * TICK <= now) {
      const tick = ++this.current;
      const due = this.origin + tick * TICK;
      this.onTick?.(now - due);
      const ringing: Alarm[] = [];
      for (let alarm = this.slots[tick % SLOTS]; alarm; alarm = alarm.next)
        if (alarm.tick === tick) ringing.push(alarm);
      for (const alarm of ringing.reverse()) {
        // An earlier one may have cleared it, or set it anew.
        if (alarm.tick !== tick) continue;
        this.clear(alarm);
        alarm.ring(due);
      }
    }
    const delay = Math.ceil(this.origin + (this.current + 1) * TICK - this.clock.now());
    if (this.timer) this.timer = this.clock.setTimer(delay, this.turn);
  };
}
