export interface Timer {
  cancel(): void;
}

export interface Clock {
  /** Milliseconds since the Unix epoch. */
  now(): number;
  /** `name` is the specification's, such as TNG1, under which a change request can alter the delay. */
  setTimer(delay: number, fire: () => void, name?: string): Timer;
  /** Marks work that finishes outside this clock, such as asynchronous cryptography. Virtual time waits for it. */
  track<T>(work: Promise<T>): Promise<T>;
  /** Lets time pass until the promise settles. Virtual time passes at no other moment. */
  until<T>(promise: Promise<T>): Promise<T>;
}

/** Node fires a longer timer at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** Fifty years. MCPTT asks for 4294967295 seconds several times for each user, and no process lives to see that. */
const FOR_EVER = 50 * 365 * 24 * 3_600_000;
const NEVER: Timer = { cancel: () => undefined };

const TIME_ORIGIN = performance.timeOrigin;

class SystemTimer implements Timer {
  private timeout?: NodeJS.Timeout;

  constructor(delay: number, fire: () => void) {
    SystemTimer.arm(this, delay, fire);
  }

  /** No closure, since a server has several timers for each user. */
  private static arm(timer: SystemTimer, remaining: number, fire: () => void): void {
    timer.timeout =
      remaining > LONGEST_TIMEOUT
        ? setTimeout(SystemTimer.arm, LONGEST_TIMEOUT, timer, remaining - LONGEST_TIMEOUT, fire)
        : setTimeout(fire, Math.max(0, remaining));
  }

  cancel(): void {
    clearTimeout(this.timeout);
  }
}

/** setTimeout would wait a millisecond. */
class NextTurn implements Timer {
  private readonly immediate: NodeJS.Immediate;

  constructor(fire: () => void) {
    this.immediate = setImmediate(fire);
  }

  cancel(): void {
    clearImmediate(this.immediate);
  }
}

export class SystemClock implements Clock {
  now(): number {
    return TIME_ORIGIN + performance.now();
  }

  setTimer(delay: number, fire: () => void): Timer {
    if (delay > FOR_EVER) return NEVER;
    return delay === 0 ? new NextTurn(fire) : new SystemTimer(delay, fire);
  }

  track<T>(work: Promise<T>): Promise<T> {
    return work;
  }

  until<T>(promise: Promise<T>): Promise<T> {
    return promise;
  }
}

export function sleep(clock: Clock, duration: number): Promise<void> {
  return new Promise((resolve) => clock.setTimer(duration, resolve));
}

/** The promise's value, or `undefined` if it takes longer than `timeout`. */
export function within<T>(clock: Clock, timeout: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = clock.setTimer(timeout, () => resolve(undefined));
    promise.then(resolve, reject).finally(() => timer.cancel());
  });
}
