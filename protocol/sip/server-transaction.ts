import type { Clock, Timer } from '../net/clock.js';
import type { Random } from '../net/random.js';
import { type Content, createResponse, type SipRequest, type SipResponse } from './message.js';
import type { ServerRemnant } from './remnants.js';
import { retransmit, T4, TRANSACTION_TIMEOUT } from './timers.js';
import { type Hop, isUnreliable, responseHop } from './transport.js';

export interface Sent {
  response: SipResponse;
  bytes?: Buffer;
}

/** What a server transaction needs of its stack. */
export interface ServerTransactionHost {
  readonly clock: Clock;
  readonly random: Random;
  outgoing(response: SipResponse, request: SipRequest): SipResponse;
  transmit(response: SipResponse, bytes: Buffer | undefined, to: Hop): void;
  /** Puts a remnant in its place, which repeats `last` if that is given. */
  retireServer(transaction: ServerTransaction, hop: Hop, last?: Sent): ServerRemnant;
  forget(transaction: ServerTransaction): void;
}

/** RFC 3261 17.2.1: how long an INVITE may wait for its first response before 100 (Trying) is sent. */
const TRYING_DELAY = 200;

/** RFC 3261 17.2 with RFC 6026. */
export class ServerTransaction {
  /** Called when a CANCEL finds this INVITE unanswered. Without it, the INVITE is answered with 487. */
  onCancel?: (cancel: SipRequest) => void;
  private state: 'proceeding' | 'accepted' | 'completed' | 'confirmed' | 'terminated' = 'proceeding';
  private last?: Sent;
  private remnant?: ServerRemnant;
  private hop: Hop;
  private tag?: string;
  private retransmission?: Timer;
  private deadline?: Timer;

  constructor(
    private readonly host: ServerTransactionHost,
    readonly key: string,
    readonly request: SipRequest,
    readonly source: Hop,
  ) {
    this.hop = responseHop(request, source);
    if (request.method === 'INVITE') this.deadline = host.clock.setTimer(TRYING_DELAY, () => this.respond(100));
  }

  /** The To tag of every response. */
  get localTag(): string {
    return (this.tag ??= this.request.toTag ?? this.host.random.token(10));
  }

  get isAnswered(): boolean {
    return this.state !== 'proceeding';
  }

  get lastResponse(): SipResponse | undefined {
    return this.last?.response;
  }

  createResponse(status: number, content: Content = {}): SipResponse {
    return createResponse(this.request, status, this.localTag).apply(content);
  }

  respond(status: number, content?: Content): SipResponse {
    const response = this.createResponse(status, content);
    this.send(response);
    return response;
  }

  /** After a final response, only a further 2xx to an INVITE is sent. */
  send(response: SipResponse): void {
    if (this.isAnswered && !(this.state === 'accepted' && response.isSuccess)) return;
    const sent = this.host.outgoing(response, this.request);
    this.last = { response: sent, bytes: this.hop.isInternal ? undefined : sent.toBuffer() };
    if (!this.isAnswered) {
      this.deadline?.cancel();
      if (response.isFinal) this.complete(response);
    }
    this.resend();
  }

  /** The request has come again, perhaps from another port. */
  repeat(request: SipRequest, source: Hop): void {
    this.hop = responseHop(request, source);
    if (this.state === 'proceeding' || this.state === 'completed') this.resend();
  }

  /** Whether the ACK belongs to this transaction; the ACK to a 2xx does not. */
  absorbAck(): boolean {
    if (this.state === 'completed') {
      this.state = 'confirmed';
      this.retransmission?.cancel();
      // Timer I.
      if (isUnreliable(this.hop)) this.expireIn(T4);
      else this.terminate();
    }
    return this.state !== 'accepted';
  }

  cancel(cancel: SipRequest): void {
    if (this.isAnswered) return;
    if (this.onCancel) this.onCancel(cancel);
    else this.respond(487);
  }

  terminate(): void {
    this.state = 'terminated';
    this.retransmission?.cancel();
    this.deadline?.cancel();
    this.host.forget(this);
  }

  private complete(response: SipResponse): void {
    const isInvite = this.request.method === 'INVITE';
    this.state = isInvite && response.isSuccess ? 'accepted' : 'completed';
    if (isInvite && !response.isSuccess) {
      // Timers G and H.
      if (isUnreliable(this.hop)) this.retransmission = retransmit(this.host.clock, () => this.resend());
      this.expireIn(TRANSACTION_TIMEOUT);
    } else if (isInvite ? !this.hop.isInternal : isUnreliable(this.hop)) {
      // Timers L and J.
      this.remnant = this.host.retireServer(this, this.hop, isInvite ? undefined : this.last);
    } else this.host.forget(this);
  }

  private resend(): void {
    if (this.last) this.host.transmit(this.last.response, this.last.bytes, this.remnant?.hop ?? this.hop);
  }

  private expireIn(delay: number): void {
    this.deadline?.cancel();
    this.deadline = this.host.clock.setTimer(delay, () => this.terminate());
  }
}
