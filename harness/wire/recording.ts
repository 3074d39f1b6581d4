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
  /** What the target sent that could not be read. */
  readonly garbage: string[] = [];

  private readonly phases = new Map<string, TraceEntry['phase']>();

  /** Gives the entry's index. A `transaction` that began in the preamble stays in it. */
  add(entry: Omit<TraceEntry, 'phase'>, transaction?: string): number {
    const phase = this.phases.get(transaction ?? '') ?? this.phase;
    if (transaction && phase === 'preamble') this.phases.set(transaction, phase);
    // A spread would give the entries many shapes, which slows every report.
    const { time, protocol, transport, from, to, source, destination, bytes, clear } = entry;
    return this.trace.push({ time, protocol, transport, from, to, source, destination, phase, bytes, clear }) - 1;
  }

  isMentionedIn(data: Buffer | string): boolean {
    return this.markers.some((marker) => data.includes(marker));
  }
}
