import {
  type CallControlFields,
  decodeCallControlMessages,
  encodeControlMessage,
} from '../../../protocol/floor/call-control.js';
import { LONGEST_FIELD } from '../../../protocol/floor/fields.js';
import type { Clock, Timer } from '../../../protocol/net/clock.js';
import { shortLived } from '../../../protocol/short-lived.js';
import type { ServiceSettings } from '../../../protocol/xml/service-configuration.js';
import type { MediaLeg } from '../../media/media-leg.js';

const ACCEPTED = 0;
/** The Reason Cause for a Reason Code (8.3.3.8, 8.3.3.11). "Not Accepted" has none of its own, and counts as busy. */
const CAUSES = new Map([
  [3, 1],
  [4, 2],
  [5, 3],
]);
const BUSY = 0;

/** The MCPC messages of one pre-established session, with their timers and counters (TS 24.380 9.3.2). */
export class CallControl {
  /** The MCPTT Session Identity field of the call that the client has been told of. */
  connected?: Pick<CallControlFields, 'Session Type' | 'MCPTT Session Identity'>;
  private pending?: { name: 'Connect' | 'Disconnect'; timer: Timer };

  constructor(
    private readonly clock: Clock,
    private readonly leg: MediaLeg,
    private readonly settings: ServiceSettings,
    /** The client has refused the call, or never acknowledged it. */
    private readonly onFailure: () => void,
  ) {
    leg.takesCallControl = shortLived((data) => {
      const messages = decodeCallControlMessages(data);
      for (const { name, fields } of messages) if (name === 'Acknowledge') this.acknowledged(fields['Reason Code']);
      return messages.length > 0;
    });
  }

  /** The state 'G: Call releasing'. */
  get isReleasing(): boolean {
    return this.pending?.name === 'Disconnect';
  }

  connect(fields: CallControlFields): void {
    this.connected = {
      'Session Type': fields['Session Type'],
      'MCPTT Session Identity': fields['MCPTT Session Identity'],
    };
    this.repeat('Connect', fields);
  }

  /** 9.3.2.4.5 and 9.3.2.4.11. */
  disconnect(fields: CallControlFields): void {
    this.repeat('Disconnect', { ...fields, ...this.connected });
    this.connected = undefined;
  }

  /** Returns to 'G: Pre-established session not in use' without a word. */
  reset(): void {
    this.stopTimer();
    this.connected = undefined;
  }

  /** 9.3.2.4.7 and 9.3.2.5.2. */
  private acknowledged(code = ACCEPTED): void {
    this.stopTimer();
    if (!this.connected || code === ACCEPTED) return;
    this.disconnect({ 'Reason Cause': CAUSES.get(code) ?? BUSY });
    this.onFailure();
  }

  /** 9.3.2.4.8, 9.3.2.4.9, 9.3.2.5.3 and 9.3.2.5.4. */
  private repeat(name: 'Connect' | 'Disconnect', fields: CallControlFields, count = 1): void {
    const { clock, leg, settings } = this;
    const [time = 2000, limit = 3] =
      name === 'Connect'
        ? [settings['T55-connect'], settings['C55-connect']]
        : [settings['T56-disconnect'], settings['C56-disconnect']];
    this.stopTimer();
    leg.send('control', encodeControlMessage({ name, ssrc: leg.sendingSsrc, wantsAck: true, fields: fitting(fields) }));
    const expire = (): void => {
      if (count < limit) return this.repeat(name, fields, count + 1);
      this.reset();
      if (name === 'Connect') this.onFailure();
    };
    this.pending = { name, timer: clock.setTimer(time, expire, name === 'Connect' ? 'T55' : 'T56') };
  }

  private stopTimer(): void {
    this.pending?.timer.cancel();
    this.pending = undefined;
  }
}

/** Without the values that are too long for their fields. */
function fitting(fields: CallControlFields): CallControlFields {
  const fits = (value: unknown): boolean =>
    typeof value === 'string'
      ? Buffer.byteLength(value) < LONGEST_FIELD
      : !Buffer.isBuffer(value) || value.length < 2 ** 16;
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => fits(value)));
}
