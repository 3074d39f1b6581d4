import { detached } from '../detached.js';
import type { Timer } from '../net/clock.js';
import { Dialog } from './dialog.js';
import type { Content, HeaderValues, SipRequest, SipResponse } from './message.js';
import type { ServerTransaction } from './server-transaction.js';
import type { DialogOwner } from './stack.js';
import type { UserAgent } from './user-agent.js';

export interface NotifierOptions {
  /** The value of Contact. */
  contact: string;
  /** The content of a NOTIFY that tells the present state: the first, that after a refresh, and the last. */
  state(): Content;
  /** Seconds granted to a SUBSCRIBE with no Expires. By default 3600. */
  defaultExpires?: number;
  /** More header fields for each 200. */
  headers?: HeaderValues;
  /** A SUBSCRIBE in the dialog, before it is answered. */
  onRefresh?(subscribe: SipRequest): void;
  /** Called once, however the subscription ends, but not on `dispose`. After a fetch, that is before `accept` returns. */
  onEnd?(): void;
}

/** The notifier's side of RFC 6665 4.2. */
export class Notifier implements DialogOwner {
  hasEnded = false;
  /** Let go once it is answered, since a subscription may last for ever. */
  private initial?: ServerTransaction;
  private readonly event?: string;
  private readonly dialog: Dialog;
  private expiry = 0;
  private timer?: Timer;
  /** A NOTIFY waits for the answer to the one before, so that none overtakes another. */
  private previous?: Promise<unknown>;
  private isLost = false;

  constructor(
    private readonly agent: UserAgent,
    initial: ServerTransaction,
    private readonly options: NotifierOptions,
  ) {
    const event = initial.request.get('event');
    this.initial = initial;
    this.event = event && detached(event);
    this.dialog = Dialog.fromRequest(initial.request, initial.localTag).detached();
    // A NOTIFY may go before the 200.
    this.expiry = agent.stack.clock.now() + this.secondsFor(initial.request) * 1000;
  }

  /** Answers the initial SUBSCRIBE with 200 and sends the first NOTIFY. */
  accept(): void {
    this.agent.stack.addDialog(this.dialog.callId, this.dialog.localTag, this);
    if (this.initial) this.grant(this.initial);
    this.initial = undefined;
  }

  /** Gives the response, or `undefined` if the subscription has ended. */
  notify(content: Content = this.options.state()): Promise<SipResponse | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    const remaining = Math.max(1, Math.round((this.expiry - this.agent.stack.clock.now()) / 1000));
    return this.send(`active;expires=${remaining}`, content);
  }

  /** Ends the subscription with a reason of RFC 6665 4.1.3, such as "noresource". */
  terminate(reason: string, content: Content = this.options.state()): Promise<SipResponse | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    this.finish();
    return this.send(`terminated;reason=${reason}`, content);
  }

  receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    if (request.method !== 'SUBSCRIBE') return void transaction.respond(405, { headers: { Allow: 'SUBSCRIBE' } });
    if (!this.dialog.admit(request)) return void transaction.respond(500);
    this.dialog.refreshTarget(request);
    this.options.onRefresh?.(request);
    this.grant(transaction);
  }

  dispose(): void {
    this.hasEnded = true;
    this.timer?.cancel();
    this.agent.stack.removeDialog(this.dialog.callId, this.dialog.localTag);
  }

  private secondsFor(subscribe: SipRequest): number {
    return subscribe.number('expires') ?? this.options.defaultExpires ?? 3600;
  }

  private grant(transaction: ServerTransaction): void {
    const { clock } = this.agent.stack;
    const seconds = this.secondsFor(transaction.request);
    transaction.respond(200, { headers: { Contact: this.options.contact, Expires: seconds, ...this.options.headers } });
    if (seconds === 0) return void this.terminate('timeout');
    this.expiry = clock.now() + seconds * 1000;
    this.timer?.cancel();
    this.timer = clock.setTimer(seconds * 1000, () => void this.terminate('timeout'));
    void this.notify();
  }

  private send(state: string, content: Content): Promise<SipResponse | undefined> {
    const headers = { Contact: this.options.contact, Event: this.event, 'Subscription-State': state };
    const sending: Promise<SipResponse | undefined> = Promise.resolve(this.previous).then(async () => {
      if (this.isLost) return undefined;
      const notify = this.dialog.createRequest('NOTIFY', { headers }).apply(content);
      const response = await this.agent.request(notify, this.dialog);
      // 4.2.2.
      this.isLost = response.localFailure !== undefined || ENDS_SUBSCRIPTION.includes(response.status);
      if (this.previous === sending) this.previous = undefined;
      if (this.isLost) this.finish();
      return response;
    });
    this.previous = sending;
    return sending;
  }

  private finish(): void {
    if (this.hasEnded) return;
    this.dispose();
    this.options.onEnd?.();
  }
}

const ENDS_SUBSCRIPTION = [404, 405, 408, 410, 416, 480, 481, 482, 483, 484, 485, 489, 501, 604];
