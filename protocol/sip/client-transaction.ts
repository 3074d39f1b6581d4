import type { Clock, Timer } from '../net/clock.js';
import { createResponse, SipRequest, type SipResponse } from './message.js';
import { retransmit, T2, TRANSACTION_TIMEOUT } from './timers.js';
import { type Hop, isUnreliable } from './transport.js';

export type ResponseHandler = (response: SipResponse) => void;

/** What a client transaction needs of its stack. */
export interface ClientTransactionHost {
  readonly clock: Clock;
  transmit(request: SipRequest, bytes: Buffer | undefined, to: Hop, onError?: (error: Error) => void): void;
  startCancel(cancel: SipRequest, to: Hop): void;
  /** Puts a remnant in its place. */
  retireClient(transaction: ClientTransaction, lifetime: number, onSuccess: ResponseHandler): void;
  forget(transaction: ClientTransaction): void;
}

/**
 * RFC 3261 17.1 with RFC 6026. The handler gets each provisional response and the final one; for an INVITE, each 2xx.
 * A time-out or transport failure arrives as a 408 or 503 with `localFailure` set.
 */
export class ClientTransaction {
  private state: 'calling' | 'proceeding' | 'accepted' | 'completed' | 'terminated' = 'calling';
  private retransmission?: Timer;
  private deadline?: Timer;
  private cancelling?: 'wanted' | 'sent';
  private isAbandoned = false;
  private hop?: Hop;
  private bytes?: Buffer;
  private acceptedAt = 0;

  constructor(
    private readonly host: ClientTransactionHost,
    readonly key: string,
    readonly request: SipRequest,
    private readonly onResponse: ResponseHandler,
  ) {}

  private get isInvite(): boolean {
    return this.request.method === 'INVITE';
  }

  private get isPending(): boolean {
    return this.state === 'calling' || this.state === 'proceeding';
  }

  /** `fallBack` is called instead of failing when the transport fails, and may start again on another. */
  start(hop: Hop, bytes?: Buffer, fallBack?: () => void): void {
    this.hop = hop;
    this.bytes = bytes;
    this.expireIn(TRANSACTION_TIMEOUT);
    // Timers A and E.
    if (isUnreliable(hop))
      this.retransmission = retransmit(this.host.clock, () => this.resend(), this.isInvite ? Infinity : T2);
    this.host.transmit(this.request, bytes, hop, (error) => {
      if (fallBack && this.isPending) fallBack();
      else this.fail(503, error.message);
    });
  }

  /** RFC 3261 9.1: the CANCEL waits for a provisional response. */
  cancel(): void {
    if (!this.isInvite || this.cancelling) return;
    this.cancelling = 'wanted';
    if (this.state === 'proceeding') this.sendCancel();
  }

  /** Waits at most 64*T1 more for the final response, which after a provisional one may otherwise never come. */
  abandon(): void {
    this.isAbandoned = true;
    if (this.isInvite && this.state === 'proceeding') this.expireIn(TRANSACTION_TIMEOUT);
  }

  /** Gives any further 2xx to another handler, so that the first and all that it holds can be freed. */
  retire(onSuccess: ResponseHandler): void {
    if (this.state !== 'accepted') return;
    this.terminate();
    this.host.retireClient(this, this.acceptedAt + TRANSACTION_TIMEOUT - this.host.clock.now(), onSuccess);
  }

  receive(response: SipResponse): void {
    if (this.state === 'completed')
      return this.isInvite && response.status >= 300 ? this.acknowledge(response) : undefined;
    if (this.state === 'accepted') return response.isSuccess ? this.onResponse(response) : undefined;
    if (response.isFinal) this.complete(response);
    else if (this.state === 'calling') this.proceed();
    this.onResponse(response);
  }

  fail(status: number, cause: string): void {
    const wasPending = this.isPending;
    this.terminate();
    if (wasPending) this.onResponse(Object.assign(createResponse(this.request, status), { localFailure: cause }));
  }

  terminate(): void {
    this.state = 'terminated';
    this.retransmission?.cancel();
    this.deadline?.cancel();
    this.host.forget(this);
  }

  private proceed(): void {
    this.state = 'proceeding';
    this.retransmission?.cancel();
    if (this.isInvite && !this.isAbandoned) this.deadline?.cancel();
    if (!this.isInvite && isUnreliable(this.hop))
      this.retransmission = retransmit(this.host.clock, () => this.resend(), T2, T2);
    if (this.cancelling === 'wanted') this.sendCancel();
  }

  private complete(response: SipResponse): void {
    this.retransmission?.cancel();
    this.bytes = undefined;
    this.state = this.isInvite && response.isSuccess ? 'accepted' : 'completed';
    if (this.isInvite && !response.isSuccess) this.acknowledge(response);
    this.acceptedAt = this.host.clock.now();
    // Timers M and D. There is no need for K, since the stack drops a response that matches no transaction.
    const lingers = this.state === 'accepted' ? !this.hop?.isInternal : this.isInvite && isUnreliable(this.hop);
    if (lingers) this.expireIn(TRANSACTION_TIMEOUT);
    else this.terminate();
  }

  private resend(): void {
    if (this.hop && this.bytes) this.host.transmit(this.request, this.bytes, this.hop);
  }

  private expireIn(delay: number): void {
    this.deadline?.cancel();
    this.deadline = this.host.clock.setTimer(delay, () => this.fail(408, 'no final response'));
  }

  private sendCancel(): void {
    this.cancelling = 'sent';
    this.expireIn(TRANSACTION_TIMEOUT);
    if (this.hop) this.host.startCancel(this.hopByHop('CANCEL', this.request.get('to')), this.hop);
  }

  private acknowledge(response: SipResponse): void {
    const ack = this.hopByHop('ACK', response.get('to'));
    if (this.hop) this.host.transmit(ack, undefined, this.hop);
  }

  /** RFC 3261 9.1 and 17.1.1.3. */
  private hopByHop(method: string, to: string | undefined): SipRequest {
    const { request } = this;
    return new SipRequest(method, request.uri).apply({
      headers: {
        Via: request.list('via')[0],
        'Max-Forwards': 70,
        Route: request.getAll('route'),
        From: request.get('from'),
        To: to,
        'Call-ID': request.callId,
        CSeq: `${request.cseq.number} ${method}`,
      },
    });
  }
}
