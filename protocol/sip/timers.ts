import type { Clock, Timer } from '../net/clock.js';

/** RFC 3261 table 4, in milliseconds. */
export const T1 = 500;
export const T2 = 4000;
export const T4 = 5000;
/** Timers B, F, H, J, L and M. */
export const TRANSACTION_TIMEOUT = 64 * T1;

/** Calls `send` after T1, and then at intervals that double up to `longest`. */
export function retransmit(clock: Clock, send: () => void, longest = T2, first = T1): Timer {
  let timer: Timer;
  const arm = (interval: number): void => {
    timer = clock.setTimer(interval, () => {
      arm(Math.min(interval * 2, longest));
      send();
    });
  };
  arm(first);
  return { cancel: () => timer.cancel() };
}
