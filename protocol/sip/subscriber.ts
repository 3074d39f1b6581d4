import { detached } from '../detached.js';
import type { Timer } from '../net/clock.js';
import { parseFieldLines, parseParameterised } from '../syntax.js';
import { Dialog } from './dialog.js';
import type { Content, SipRequest, SipResponse } from './message.js';
import type { ServerTransaction } from './server-transaction.js';
import type { DialogOwner } from './stack.js';
import { TRANSACTION_TIMEOUT } from './timers.js';
import type { UserAgent } from './user-agent.js';

export interface SubscriberHandlers {
  /** The initial SUBSCRIBE has failed. */
  onRefusal?(response: SipResponse): void;
  /** Each NOTIFY, already answered with 200. One that a later NOTIFY has overtaken is left out. */
  onNotify?(notify: SipRequest): void;
  /** Called once, however the subscription ends, but not on `dispose`. */
  onEnd?(reason: string): void;
}

/** What each SUBSCRIBE in the dialog repeats of the first. */
const REPEATED = ['contact', 'event', 'accept', 'expires'];

/** The subscriber's side of RFC 6665 4.1. Creating it sends the SUBSCRIBE; it refreshes itself, and keeps no message. */
export class Subscription implements DialogOwner {
  hasEnded = false;
  private readonly callId: string;
  private readonly localTag: string;
  /** Lines, in one string that like subscriptions share. */
  private readonly repeated: string;
  private readonly contact?: string;
  /** Until the initial SUBSCRIBE has its final response. */
  protected initial?: { subscribe: SipRequest; answered: Promise<SipResponse> };
  private dialog?: Dialog;
  private isNotified = false;
  private isEnding: boolean;
  private refreshTimer?: Timer;
  private timerN?: Timer;

  constructor(
    private readonly agent: UserAgent,
    subscribe: SipRequest,
    private readonly handlers: SubscriberHandlers = {},
  ) {
    const fields = subscribe.fields.filter(({ key }) => REPEATED.includes(key));
    const contact = subscribe.get('contact');
    this.callId = detached(subscribe.callId);
    this.localTag = detached(subscribe.fromTag ?? '');
    this.repeated = detached(fields.map(({ name, value }) => `${name}: ${value}`).join('\n'));
    this.contact = contact && detached(contact);
    this.isEnding = subscribe.number('expires') === 0;
    agent.stack.addDialog(this.callId, this.localTag, this);
    const answered = agent.request(subscribe).then((response) => this.receiveAnswer(subscribe, response));
    this.initial = { subscribe, answered };
  }

  /** Sends a SUBSCRIBE in the dialog. Gives `undefined` if the subscription has ended. */
  async refresh(content: Content = {}): Promise<SipResponse | undefined> {
    if (!this.dialog) await this.initial?.answered;
    const { dialog } = this;
    if (!dialog || this.hasEnded) return undefined;
    const request = dialog.createRequest('SUBSCRIBE');
    for (const [name, value] of parseFieldLines(this.repeated.split('\n'))) request.add(name, value);
    request.apply(content);
    this.isEnding = request.number('expires') === 0;
    const response = await this.agent.request(request, dialog);
    if (response.status === 481 || response.status === 408 || (this.isEnding && !response.isSuccess)) {
      this.finish(`refused with ${response.status}`);
    } else if (this.isEnding) this.awaitNotify();
    else if (response.isSuccess) this.refreshWithin(response.number('expires'));
    return response;
  }

  end(): Promise<SipResponse | undefined> {
    return this.refresh({ headers: { Expires: 0 } });
  }

  receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    if (request.method !== 'NOTIFY') return void transaction.respond(405, { headers: { Allow: 'NOTIFY' } });
    this.dialog ??= Dialog.fromRequest(request, this.localTag, this.initial?.subscribe.cseq.number).detached();
    const isInOrder = this.dialog.admit(request);
    // RFC 3261 12.2.2. A patient agent spares a notifier that would take the 500 for the end of the subscription.
    transaction.respond(isInOrder || this.agent.isPatient ? 200 : 500, { headers: { Contact: this.contact } });
    if (!isInOrder) return;
    this.dialog.refreshTarget(request);
    this.isNotified = true;
    if (!this.isEnding) this.timerN = void this.timerN?.cancel();
    const { value, parameters } = parseParameterised(request.get('subscription-state') ?? '');
    if (parameters.has('expires')) this.refreshWithin(Number(parameters.get('expires')));
    this.handlers.onNotify?.(request);
    if (value.toLowerCase() === 'terminated') this.finish(parameters.get('reason') ?? 'terminated');
  }

  dispose(): void {
    this.hasEnded = true;
    this.refreshTimer?.cancel();
    this.timerN?.cancel();
    this.agent.stack.removeDialog(this.callId, this.localTag);
  }

  private receiveAnswer(subscribe: SipRequest, response: SipResponse): SipResponse {
    this.initial = undefined;
    if (!response.isSuccess) {
      this.finish(`refused with ${response.status}`);
      this.handlers.onRefusal?.(response);
      return response;
    }
    // A proxy older than RFC 6665 record-routes only the SUBSCRIBE, and not a NOTIFY that overtakes the 200.
    if (this.dialog?.remoteTag === response.toTag && response.has('record-route')) this.dialog?.confirm(response);
    this.dialog ??= Dialog.fromResponse(subscribe, response).detached();
    if (!this.isNotified || this.isEnding) this.awaitNotify();
    if (!this.refreshTimer) this.refreshWithin(response.number('expires'));
    return response;
  }

  private awaitNotify(): void {
    this.timerN?.cancel();
    if (!this.hasEnded)
      this.timerN = this.agent.stack.clock.setTimer(TRANSACTION_TIMEOUT, () => this.finish('no NOTIFY'));
  }

  private refreshWithin(seconds: number | undefined): void {
    if (!seconds || this.hasEnded || this.isEnding) return;
    this.refreshTimer?.cancel();
    const delay = Math.max(seconds * 500, seconds * 1000 - 2 * TRANSACTION_TIMEOUT);
    this.refreshTimer = this.agent.stack.clock.setTimer(delay, () => void this.refresh());
  }

  private finish(reason: string): void {
    if (this.hasEnded) return;
    this.dispose();
    this.handlers.onEnd?.(reason);
  }
}

/** A subscription that keeps its initial SUBSCRIBE, and the final response to it. A NOTIFY may come before that. */
export class Subscriber extends Subscription {
  readonly answered = this.initial?.answered as Promise<SipResponse>;
  readonly subscribe = this.initial?.subscribe as SipRequest;
}
