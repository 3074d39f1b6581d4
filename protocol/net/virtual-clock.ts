import type { Clock, Timer } from './clock.js';

class VirtualTimer implements Timer {
  constructor(
    readonly due: number,
    readonly order: number,
    public fire: (() => void) | undefined,
  ) {}

  cancel(): void {
    this.fire = undefined;
  }

  precedes(other: VirtualTimer): boolean {
    return this.due === other.due ? this.order < other.order : this.due < other.due;
  }
}

/** How many timers fire before the event loop gets a turn, so that signals are still heard. */
const TIMERS_A_TURN = 500;

/**
 * Time that jumps to the next timer once all else is idle. Timers fire one at a time, each after the promises and
 * tracked work of the one before have settled, so a run always takes the same course.
 */
export class VirtualClock implements Clock {
  private readonly heap: VirtualTimer[] = [];
  private readonly work = new Set<Promise<unknown>>();
  private readonly waiters = new Set<(error: unknown) => void>();
  private created = 0;
  private fired = 0;
  private running = false;

  constructor(private time = Date.UTC(2026, 0, 1)) {}

  now(): number {
    return this.time;
  }

  /** Timers that have neither fired nor been cancelled. */
  get pendingTimers(): number {
    return this.heap.filter((timer) => timer.fire).length;
  }

  setTimer(delay: number, fire: () => void): Timer {
    // Like Node, it fires at once for NaN.
    const timer = new VirtualTimer(this.time + (delay > 0 ? delay : 0), this.created++, fire);
    this.push(timer);
    if (this.waiters.size > 0) void this.run();
    return timer;
  }

  track<T>(work: Promise<T>): Promise<T> {
    const forget = (): boolean => this.work.delete(settled);
    const settled: Promise<unknown> = work.then(forget, forget);
    this.work.add(settled);
    return work;
  }

  until<T>(promise: Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiters.add(reject);
      promise.then(resolve, reject).finally(() => this.waiters.delete(reject));
      void this.run();
    });
  }

  private async run(): Promise<void> {
    if (this.running) return;
    this.running = true;
    await Promise.resolve();
    for (;;) {
      // A tick queued from a microtask runs once no microtask is left.
      await new Promise((idle) => (++this.fired % TIMERS_A_TURN === 0 ? setImmediate(idle) : process.nextTick(idle)));
      if (this.work.size > 0) await Promise.all(this.work);
      else if (this.waiters.size === 0 || !this.fireNext()) break;
    }
    this.running = false;
  }

  private fireNext(): boolean {
    let timer = this.pop();
    while (timer && !timer.fire) timer = this.pop();
    if (!timer?.fire) return false;
    this.time = timer.due;
    try {
      timer.fire();
    } catch (error) {
      for (const reject of this.waiters) reject(error);
      this.waiters.clear();
    }
    return true;
  }

  private push(timer: VirtualTimer): void {
    let index = this.heap.length;
    while (index > 0) {
      const parent = this.heap[(index - 1) >> 1];
      if (!parent || parent.precedes(timer)) break;
      this.heap[index] = parent;
      index = (index - 1) >> 1;
    }
    this.heap[index] = timer;
  }

  private pop(): VirtualTimer | undefined {
    const first = this.heap[0];
    const last = this.heap.pop();
    if (!last || last === first) return first;
    let index = 0;
    for (;;) {
      const left = this.heap[2 * index + 1];
      const right = this.heap[2 * index + 2];
      const earlier = left && right?.precedes(left) ? right : left;
      if (!earlier || last.precedes(earlier)) break;
      this.heap[index] = earlier;
      index = 2 * index + (earlier === left ? 1 : 2);
    }
    this.heap[index] = last;
    return first;
  }
}
