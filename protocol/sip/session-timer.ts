import type { Clock, Timer } from '../net/clock.js';
import { parseParameterised } from '../syntax.js';
import type { HeaderValues, SipMessage, SipRequest, SipResponse } from './message.js';

export type Role = 'uac' | 'uas';

/** RFC 4028 4, in seconds. */
export const MINIMUM_SESSION_INTERVAL = 90;
export const DEFAULT_SESSION_INTERVAL = 1800;

export function refresherOf(message: SipMessage): Role | undefined {
  const refresher = parseParameterised(message.get('session-expires') ?? '')
    .parameters.get('refresher')
    ?.toLowerCase();
  return refresher === 'uac' || refresher === 'uas' ? refresher : undefined;
}

/** RFC 4028 9: the header fields of a 2xx. `preferred` refreshes unless the request chose or cannot refresh. */
export function sessionTimerAnswer(request: SipRequest, preferred: Role): HeaderValues {
  const interval =
    request.number('session-expires') ?? Math.max(DEFAULT_SESSION_INTERVAL, request.number('min-se') ?? 0);
  const isSupported = request.includes('supported', 'timer') || request.includes('require', 'timer');
  const refresher = isSupported ? (refresherOf(request) ?? preferred) : 'uas';
  return { 'Session-Expires': `${interval};refresher=${refresher}`, Require: isSupported ? 'timer' : undefined };
}

/** RFC 4028 10: refreshes a session at half its interval, or ends it shortly before the interval is over. */
export class SessionTimer {
  private timers: Timer[] = [];
  /** Seconds, while the timer runs. */
  interval?: number;
  isRefresher = false;

  constructor(
    private readonly clock: Clock,
    private readonly refresh: () => void,
    private readonly expire: () => void,
    /** Waits out the whole interval: the margin is only a recommendation. */
    private readonly isPatient = false,
  ) {}

  /** Starts anew from the 2xx to an INVITE or UPDATE, in which this side had the given role. */
  restart(response: SipResponse, role: Role): void {
    this.stop();
    const asked = response.number('session-expires');
    this.interval = asked === undefined ? undefined : Math.max(asked, MINIMUM_SESSION_INTERVAL);
    if (this.interval === undefined) return;
    this.isRefresher = (refresherOf(response) ?? 'uac') === role;
    const margin = this.isPatient ? 0 : Math.min(32, this.interval / 3);
    this.timers.push(this.clock.setTimer((this.interval - margin) * 1000, this.expire));
    if (this.isRefresher) this.timers.push(this.clock.setTimer(this.interval * 500, this.refresh));
  }

  stop(): void {
    for (const timer of this.timers.splice(0)) timer.cancel();
  }
}
