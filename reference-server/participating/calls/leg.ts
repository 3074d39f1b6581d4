import type { SessionDescription } from '../../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../../protocol/sip/incoming-session.js';
import type { Content, SipResponse } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { Session } from '../../../protocol/sip/session.js';
import type { ServerContext } from '../../context.js';
import type { MediaLeg } from '../../media/media-leg.js';
import type { Call } from './call.js';
import { Describer } from './sdp.js';

/**
 * A call's dialog with the client or with the controlling function. What it sends waits until the last reliable response
 * has been acknowledged, so that nothing overtakes that response if it is lost.
 */
export class Leg {
  readonly server: ServerContext;
  describer = new Describer();
  /** The leg that the call goes out on has none until its INVITE is sent. */
  session?: Session;
  private queue: Promise<unknown> = Promise.resolve();
  private onAcknowledged?: () => void;

  constructor(
    readonly call: Call,
    readonly peer: 'client' | 'controlling',
  ) {
    this.server = call.server;
  }

  get other(): Leg {
    return this.peer === 'client' ? this.call.controlling : this.call.client;
  }

  get media(): MediaLeg {
    return this.call.media[this.peer];
  }

  noteRemote(sdp: SessionDescription): void {
    this.describer.layout = sdp.media;
    this.media.connect(sdp);
  }

  /** Gives the function that undoes the peer's next offer, since a refused one changes nothing (RFC 3261 14.1). */
  checkpoint(): () => void {
    const { remote } = this.media;
    return () => remote && this.noteRemote(remote);
  }

  /** The 2xx has arrived, or no longer needs to. */
  acknowledge(): void {
    this.onAcknowledged?.();
  }

  /** Gives no response if the session is over. A BYE ends it in whatever way its state needs. */
  async request(
    method: string,
    content: Content,
    onProvisional?: (response: SipResponse) => void,
  ): Promise<SipResponse | undefined> {
    await this.queue;
    const asserted = this.call.side.asserting(content);
    return method === 'BYE' ? this.session?.end(asserted) : this.session?.request(method, asserted, onProvisional);
  }

  respond(transaction: ServerTransaction, status: number, content: Content = {}): void {
    const asserted = this.call.side.asserting(content);
    if (transaction.request.method !== 'INVITE' || status >= 300) return this.send(transaction, status, asserted);
    this.queue = this.queue.then(() => this.sendAndAwaitAcknowledgement(transaction, status, asserted));
  }

  /** Answers an INVITE as the other leg's was answered. A refusal goes back as it is, and needs no converting. */
  passBack(transaction: ServerTransaction, response: SipResponse, convert: (response: SipResponse) => Content): void {
    if (response.status === 100 || this.call.isOver) return;
    const content = response.status < 300 ? convert(response) : this.call.side.forwarded(response);
    this.respond(transaction, response.isSuccess ? 200 : response.status, content);
  }

  private async sendAndAwaitAcknowledgement(transaction: ServerTransaction, status: number, content: Content) {
    if (transaction.isAnswered) return;
    if (status >= 200) {
      this.send(transaction, status, content);
      return new Promise<void>((resolve) => (this.onAcknowledged = resolve));
    }
    const response = transaction.createResponse(status, content);
    const isReliable = [transaction.request, response].some((message) => message.includes('require', '100rel'));
    if (!isReliable) return this.send(transaction, status, content);
    // RFC 3262 3.
    if (!(await this.session?.sendReliably(transaction, response))) this.send(transaction, 504, {});
  }

  private send(transaction: ServerTransaction, status: number, content: Content): void {
    const { session } = this;
    if (session instanceof IncomingSession && transaction === session.transaction) session.respond(status, content);
    else session?.answer(transaction, status, content);
  }
}
