import { shortLived } from '../short-lived.js';
import { Dialog } from './dialog.js';
import type { Content, SipResponse } from './message.js';
import type { ServerTransaction } from './server-transaction.js';
import { Session, type SessionEnd, type SessionHandlers } from './session.js';
import type { UserAgent } from './user-agent.js';

/** The UAS's side of an INVITE (RFC 3261 13.3). A CANCEL is answered with 487 and ends it as `remote`. */
export class IncomingSession extends Session {
  constructor(
    agent: UserAgent,
    readonly transaction: ServerTransaction,
    handlers: SessionHandlers = {},
  ) {
    super(agent, transaction.request, transaction.localTag, handlers);
    this.dialog = Dialog.fromRequest(transaction.request, transaction.localTag);
    this.noteRemote(transaction.request);
    transaction.onCancel = shortLived(() => this.finish('remote'));
  }

  /** Responds to the INVITE; after the final response it does nothing. A 2xx with Session-Expires starts the timer. */
  respond(status: number, content?: Content): SipResponse {
    const response = this.transaction.createResponse(status, content);
    this.send(response);
    return response;
  }

  /** A provisional response goes reliably if it or the INVITE requires 100rel. */
  send(response: SipResponse): void {
    if (this.state !== 'early') return;
    if (response.isSuccess) {
      this.state = 'confirmed';
      return this.accept(this.transaction, response);
    }
    const isReliable = [this.invite, response].some((message) => message.includes('require', '100rel'));
    if (isReliable && response.status > 100 && !response.isFinal) {
      // RFC 3262 3.
      void this.sendReliably(this.transaction, response).then((isAcknowledged) => isAcknowledged || this.respond(504));
      return;
    }
    this.noteLocal(response);
    this.transaction.send(response);
    if (response.isFinal) this.finish('refused');
  }

  async end(content: Content = {}): Promise<SipResponse | undefined> {
    if (this.state !== 'early') return this.bye(content);
    this.respond(480, content);
    return undefined;
  }

  protected override finish(cause: SessionEnd): void {
    if (!this.transaction.isAnswered) this.transaction.respond(487);
    super.finish(cause);
  }
}
