import { Dialog } from '../../protocol/sip/dialog.js';
import type { Content, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { copyForForwarding } from '../../protocol/sip/proxy.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { DialogOwner } from '../../protocol/sip/stack.js';
import { TRANSACTION_TIMEOUT } from '../../protocol/sip/timers.js';
import type { Timer } from '../../protocol/net/clock.js';
import type { Binding } from './bindings.js';
import { copyHeaders } from './messages.js';
import type { ParticipatingFunction } from './participating-function.js';

const RELAYED_FIELDS = [
  'Event',
  'Expires',
  'Accept',
  'Subscription-State',
  'P-Preferred-Service',
  'P-Asserted-Service',
];

/** Joins a client's subscription to one at another function: requests and responses pass in both directions. */
export class SubscriptionRelay implements DialogOwner {
  private readonly client: Dialog;
  private notifier?: Dialog;
  private subscribe?: SipRequest;
  private deadline?: Timer;

  constructor(
    private readonly pf: ParticipatingFunction,
    private readonly initial: ServerTransaction,
    private readonly subscriber: Binding,
    /** The value of Contact in both dialogs. */
    private readonly contact: string,
  ) {
    this.client = Dialog.fromRequest(initial.request, initial.localTag);
  }

  start(uri: string, content: Content): void {
    const { originating, server } = this.pf;
    const subscribe = originating.createRequest('SUBSCRIBE', uri, content).set('Contact', this.contact);
    this.subscribe = subscribe;
    server.stack.addDialog(this.client.callId, this.client.localTag, this);
    server.stack.addDialog(subscribe.callId, subscribe.fromTag ?? '', this);
    this.subscriber.belongings.set(this, () => this.unsubscribe());
    void originating.agent.request(subscribe).then((response) => {
      if (response.isSuccess) this.notifier ??= Dialog.fromResponse(subscribe, response);
      else this.dispose();
      this.answer(this.initial, response);
      if (response.isSuccess && !this.pf.bindings.has(this.subscriber)) this.unsubscribe();
    });
  }

  receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    const isFromClient = request.callId === this.client.callId;
    // A NOTIFY may overtake the 200 to the SUBSCRIBE.
    if (!isFromClient) this.notifier ??= Dialog.fromRequest(request, transaction.localTag, this.subscribe?.cseq.number);
    const [from, to] = isFromClient ? [this.client, this.notifier] : [this.notifier, this.client];
    if (!from || !to) return void transaction.respond(481);
    if (!from.admit(request)) return void transaction.respond(500);
    from.refreshTarget(request);
    if (request.token('subscription-state') === 'terminated') this.dispose();
    const content = { headers: copyHeaders(request, ...RELAYED_FIELDS), bodies: [...request.bodies] };
    void this.send(to, request.method, content).then((response) => {
      // RFC 6665 4.1.2.2 and 4.2.2.
      if (response.status === 481 || response.localFailure) this.dispose();
      this.answer(transaction, response);
    });
  }

  dispose(): void {
    const { stack } = this.pf.server;
    stack.removeDialog(this.client.callId, this.client.localTag);
    stack.removeDialog(this.subscribe?.callId ?? '', this.subscribe?.fromTag ?? '');
    this.subscriber.belongings.delete(this);
    this.deadline?.cancel();
  }

  /** The last NOTIFY that this brings ends the client's subscription too. */
  private unsubscribe(): void {
    this.deadline ??= this.pf.server.clock.setTimer(TRANSACTION_TIMEOUT, () => this.dispose());
    const headers = { ...copyHeaders(this.initial.request, 'Event', 'Accept'), Expires: 0 };
    if (this.notifier) void this.send(this.notifier, 'SUBSCRIBE', { headers });
  }

  private send(dialog: Dialog, method: string, content: Content): Promise<SipResponse> {
    const { originating, server } = this.pf;
    const request = dialog.createRequest(method, originating.asserting(content)).set('Contact', this.contact);
    // The route set begins with this server where its SUBSCRIBE had a Record-Route.
    return originating.agent.request(copyForForwarding(server.stack, request), dialog);
  }

  private answer(transaction: ServerTransaction, response: SipResponse): void {
    const answer = transaction.createResponse(response.status, this.pf.originating.forwarded(response));
    transaction.send(response.isSuccess ? answer.set('Contact', this.contact) : answer);
  }
}
