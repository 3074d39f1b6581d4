import type { SipRequest } from '../../protocol/sip/message.js';
import type { TraceEntry } from '../results/model.js';
import type { Party } from './party.js';

/** One scenario's share of the traffic. */
export class Recording {
  readonly trace: TraceEntry[] = [];
  phase: TraceEntry['phase'] = 'preamble';
  /** Text that only this scenario's identities contain. */
  markers: string[] = [];
  /** Whom a request from the target that belongs to no dialog is for. */
  addressee: (request: SipRequest) => Party | undefined = () => undefined;
  /** What the target sent that was not SIP. */
  readonly garbage: string[] = [];

  /** Gives the entry's index. */
  add(entry: Omit<TraceEntry, 'phase'>): number {
    return this.trace.push({ ...entry, phase: this.phase }) - 1;
  }

  isMentionedIn(data: Buffer | string): boolean {
    return this.markers.some((marker) => data.includes(marker));
  }
}
