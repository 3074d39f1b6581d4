import type { Clock } from '../../protocol/net/clock.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import type { Actor } from '../../simulators/actor.js';
import type { PartyProtection } from '../protection/party-protection.js';
import type { Recording } from './recording.js';

/** A message as it crossed the wire between the harness and the target, but with encrypted content in clear. */
export interface Observed {
  message: SipMessage;
  /** Its place in the scenario's trace. */
  index: number;
  time: number;
}

/** A request that a step asked for. A re-INVITE has none until the one before it is over. */
export interface Action {
  method: string;
  request?: SipRequest;
}

/** One of those whom the target talks to, with all that it has sent and the inbox that expectations match from. */
export class Party {
  actor?: Actor;
  protection?: PartyProtection;
  /** What has come and no step has taken yet, without retransmissions. */
  inbox: Observed[] = [];
  readonly received: Observed[] = [];
  readonly sent: Observed[] = [];
  /** The requests that steps had it send, as opposed to those it sends by itself. */
  readonly actions: Action[] = [];
  private readonly keys = new Set<string>();
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly name: string,
    readonly recording: Recording,
    private readonly clock: Clock,
  ) {}

  note(direction: 'sent' | 'received', observed: Observed): void {
    const key = `${direction} ${retransmissionKey(observed.message)}`;
    if (this.keys.has(key)) return;
    this.keys.add(key);
    this[direction].push(observed);
    // The server may replace a CSK at any time, which is no concern of other scenarios.
    const isAside =
      direction === 'received' && this.protection?.downloadIn?.(observed.message) && this.protection.isUploadIncidental;
    if (direction === 'received' && !isAside) this.inbox.push(observed);
    // The wire tells of a message before the stack has acted on it.
    void Promise.resolve().then(() => this.wake());
  }

  /** The request that began a dialog or transaction, whoever sent it. */
  firstOfDialog(callId: string): SipMessage | undefined {
    return [...this.sent, ...this.received]
      .filter(({ message }) => message.callId === callId)
      .sort((a, b) => a.index - b.index)[0]?.message;
  }

  /** Has those who wait look again. */
  wake(): void {
    if (this.listeners.size > 0) for (const listener of [...this.listeners]) listener();
  }

  /** Gives what `find` gives as soon as it gives anything, or `undefined` at the time-out. */
  waitFor<T>(find: () => T | undefined, timeout: number): Promise<T | undefined> {
    const present = find();
    if (present !== undefined) return Promise.resolve(present);
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        timer.cancel();
        this.listeners.delete(look);
      };
      const look = (isLast = false): void => {
        try {
          const found = find();
          if (found === undefined && !isLast) return;
          resolve(found);
        } catch (error) {
          reject(error);
        }
        stop();
      };
      const timer = this.clock.setTimer(timeout, () => look(true));
      this.listeners.add(look);
    });
  }

  /** Takes a message from the inbox. A NOTIFY takes with it the earlier ones that it outdates. */
  take(taken: Observed): void {
    const { cseq, callId } = taken.message;
    const isOutdated = ({ message }: Observed): boolean =>
      message instanceof SipRequest &&
      message.method === 'NOTIFY' &&
      cseq.method === 'NOTIFY' &&
      message.callId === callId &&
      message.cseq.number < cseq.number;
    this.inbox = this.inbox.filter((observed) => observed !== taken && !isOutdated(observed));
  }
}

function retransmissionKey(message: SipMessage): string {
  const transaction = `${message.callId} ${message.fromTag} ${message.cseq.number} ${message.cseq.method}`;
  // Each branch of a forked INVITE has a dialog of its own.
  if (message instanceof SipRequest) return `${transaction} ${message.toTag}`;
  const provisional = message.isFinal ? '' : `${message.get('rseq')} ${message.fields.length} ${message.body.length}`;
  return `${transaction} ${message.status} ${message.toTag} ${provisional}`;
}
