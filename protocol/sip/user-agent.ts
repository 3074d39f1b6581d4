import type { ClientTransaction, ResponseHandler } from './client-transaction.js';
import type { Dialog } from './dialog.js';
import { answerChallenge, type Credentials } from './digest.js';
import { type Content, SipRequest, type SipResponse } from './message.js';
import type { SipStack } from './stack.js';
import type { Hop } from './transport.js';

export interface UserAgentOptions {
  /** The URI in From. */
  identity: string;
  credentials?: Credentials;
  /** Where a request goes first. Without it, or on `undefined`, Route and Request-URI decide. */
  firstHop?: (request: SipRequest) => Hop | undefined;
  /**
   * Ends a session that has had no refresh only when its whole interval is over (RFC 4028 10), and answers an overtaken
   * NOTIFY with 200.
   */
  isPatient?: boolean;
}

export interface PendingRequest {
  cancel(): void;
  /** See ClientTransaction. */
  abandon?(): void;
  retire?(onSuccess: ResponseHandler): void;
}

/** Challenges answered for one request: a proxy's, the registrar's and a stale nonce. */
const MAX_RETRIES = 3;

/** RFC 3261 8.1: one identity that sends requests through a stack, which it may share with others. */
export class UserAgent {
  constructor(
    readonly stack: SipStack,
    private readonly options: UserAgentOptions,
  ) {}

  get isPatient(): boolean {
    return this.options.isPatient ?? false;
  }

  /** A request outside any dialog. Its To is the Request-URI unless `content` gives one. */
  createRequest(method: string, uri: string, content: Content = {}): SipRequest {
    const { random } = this.stack;
    return new SipRequest(method, uri)
      .add('Max-Forwards', 70)
      .add('From', `<${this.options.identity}>;tag=${random.token(10)}`)
      .add('To', `<${uri}>`)
      .add('Call-ID', random.token(24))
      .add('CSeq', `1 ${method}`)
      .apply(content);
  }

  /**
   * Sends a request, and again where the answer is a challenge (22.2) or a 422 (RFC 4028 7.3); the handler does not see
   * those. The request's CSeq and credentials are updated in place.
   */
  send(request: SipRequest, onResponse: ResponseHandler, dialog?: Dialog): PendingRequest {
    let transaction: ClientTransaction;
    let retries = 0;
    let cancelled = false;
    const receive = (response: SipResponse): void => {
      if (cancelled || retries === MAX_RETRIES || !this.amend(request, response)) return onResponse(response);
      retries++;
      request.set('CSeq', `${dialog?.nextSequence() ?? request.cseq.number + 1} ${request.method}`);
      start();
    };
    const start = (): void => {
      transaction = this.stack.send(request.clone(), receive, this.options.firstHop?.(request));
    };
    start();
    return {
      abandon: () => transaction.abandon(),
      retire: (onSuccess) => transaction.retire(onSuccess),
      cancel: () => {
        cancelled = true;
        transaction.cancel();
      },
    };
  }

  /** Sends a request and gives its final response. */
  request(request: SipRequest, dialog?: Dialog): Promise<SipResponse> {
    return new Promise((resolve) => this.send(request, (response) => response.isFinal && resolve(response), dialog));
  }

  /** Returns a function that sends the same ACK again. */
  sendAck(ack: SipRequest): () => void {
    return this.stack.sendAck(ack, this.options.firstHop?.(ack));
  }

  private amend(request: SipRequest, response: SipResponse): boolean {
    const { credentials } = this.options;
    if (response.status === 401 || response.status === 407) {
      return credentials !== undefined && answerChallenge(request, response, credentials, this.stack.random);
    }
    const minimum = response.status === 422 ? response.number('min-se') : undefined;
    if (minimum === undefined || minimum <= (request.number('session-expires') ?? Infinity)) return false;
    request.set('Session-Expires', minimum).set('Min-SE', minimum);
    return true;
  }
}
