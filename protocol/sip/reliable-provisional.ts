import type { Clock, Timer } from '../net/clock.js';
import type { Dialog } from './dialog.js';
import type { SipResponse } from './message.js';
import type { ServerTransaction } from './server-transaction.js';
import { retransmit, TRANSACTION_TIMEOUT } from './timers.js';
import type { UserAgent } from './user-agent.js';

/** RFC 3262 4, for one INVITE: sends each PRACK, and returns false for a response that is repeated or out of order. */
export function provisionalAcknowledger(agent: UserAgent): (dialog: Dialog, response: SipResponse) => boolean {
  const lastSequence = new Map<Dialog, number>();
  return (dialog, response) => {
    const sequence = response.number('rseq');
    if (sequence === undefined || !response.includes('require', '100rel')) return true;
    if (sequence !== (lastSequence.get(dialog) ?? sequence - 1) + 1) return false;
    lastSequence.set(dialog, sequence);
    const prack = dialog.createRequest('PRACK', { headers: { RAck: `${sequence} ${response.cseq.number} INVITE` } });
    void agent.request(prack, dialog);
    return true;
  };
}

interface Pending {
  transaction: ServerTransaction;
  response: SipResponse;
  settle: (isAcknowledged: boolean) => void;
}

/** RFC 3262 3: sends reliable provisional responses one at a time, each until its PRACK comes. */
export class ReliableProvisionals {
  private readonly queue: Pending[] = [];
  private timers: Timer[] = [];
  private sequence = 0;

  constructor(private readonly clock: Clock) {}

  send(transaction: ServerTransaction, response: SipResponse): Promise<boolean> {
    if (!response.includes('require', '100rel')) response.add('Require', '100rel');
    response.set('RSeq', ++this.sequence);
    return new Promise((settle) => {
      if (this.queue.push({ transaction, response, settle }) === 1) this.sendFirst();
    });
  }

  receivePrack(prack: ServerTransaction): void {
    const response = this.queue[0]?.response;
    const expected = response && `${response.get('rseq')} ${response.cseq.number} INVITE`;
    const matches = expected !== undefined && prack.request.get('rack')?.split(/\s+/).join(' ') === expected;
    prack.respond(matches ? 200 : 481);
    if (matches) this.settleFirst(true);
  }

  stop(): void {
    for (const timer of this.timers) timer.cancel();
    for (const { settle } of this.queue.splice(0)) settle(false);
  }

  private sendFirst(): void {
    const first = this.queue[0];
    if (!first) return;
    const send = (): void => first.transaction.send(first.response);
    const giveUp = (): void => this.settleFirst(false);
    this.timers = [retransmit(this.clock, send, Infinity), this.clock.setTimer(TRANSACTION_TIMEOUT, giveUp)];
    send();
  }

  private settleFirst(isAcknowledged: boolean): void {
    for (const timer of this.timers) timer.cancel();
    this.queue.shift()?.settle(isAcknowledged);
    this.sendFirst();
  }
}
