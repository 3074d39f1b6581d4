import { detached } from '../detached.js';
import type { ResponseHandler } from './client-transaction.js';
import { Dialog } from './dialog.js';
import type { Content, HeaderValues, SipRequest, SipResponse } from './message.js';
import { provisionalAcknowledger } from './reliable-provisional.js';
import type { ServerTransaction } from './server-transaction.js';
import { credentialsOf, Session, type SessionHandlers } from './session.js';
import type { PendingRequest, UserAgent } from './user-agent.js';

export interface OutgoingHandlers extends SessionHandlers {
  /** Each provisional response and the final one, once. PRACK and ACK have been sent. */
  onResponse?(response: SipResponse): void;
}

/** The UAC's side of an INVITE (RFC 3261 13.2). Creating it sends the INVITE. */
export class OutgoingSession extends Session {
  declare handlers: OutgoingHandlers;
  /** The final response to the INVITE. */
  readonly answered: Promise<SipResponse>;
  private readonly transaction: PendingRequest;
  /** By remote tag: a forking proxy may bring several. */
  private readonly forks = new Map<string | undefined, { dialog: Dialog; repeatAck?: () => void }>();
  private readonly acknowledgeReliable = provisionalAcknowledger(this.agent);
  /** Requests that have overtaken the response that makes their dialog. */
  private readonly premature: ServerTransaction[] = [];
  private ending?: Promise<SipResponse | undefined>;

  constructor(agent: UserAgent, invite: SipRequest, handlers: OutgoingHandlers = {}) {
    super(agent, invite, invite.fromTag ?? '', handlers);
    this.noteLocal(invite);
    let settle: (response: SipResponse) => void;
    this.answered = new Promise((resolve) => (settle = resolve));
    this.transaction = agent.send(invite, (response) => {
      if (response.isFinal) settle(response);
      if (response.isSuccess) this.receiveSuccess(response);
      else if (response.isFinal) this.receiveRefusal(response);
      else this.receiveProvisional(response);
      for (const transaction of this.premature.splice(0)) this.receive(transaction);
    });
  }

  end(content: Content = {}): Promise<SipResponse | undefined> {
    if (this.state !== 'early') return this.bye(content);
    this.transaction.cancel();
    // A 2xx may cross the CANCEL.
    return (this.ending ??= this.answered.then((response) => (response.isSuccess ? this.bye(content) : response)));
  }

  override receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    const isKnown = this.dialog !== undefined && request.fromTag === this.dialog.remoteTag;
    // The 2xx may be lost or late, and a 481 would end a call that the other side has accepted.
    if (this.state === 'early' && !isKnown) this.premature.push(transaction);
    else if (this.state === 'ended') transaction.respond(481);
    else super.receive(transaction);
  }

  override dispose(): void {
    super.dispose();
    const known = [...this.forks].flatMap(([tag, { repeatAck }]) => (repeatAck ? detached(tag ?? '') : []));
    this.transaction.retire?.(lateSuccessHandler(this.agent, credentialsOf(this.invite), known));
  }

  private forkOf(response: SipResponse): { dialog: Dialog; repeatAck?: () => void } {
    const fork = this.forks.get(response.toTag) ?? { dialog: Dialog.fromResponse(this.invite, response) };
    this.forks.set(response.toTag, fork);
    return fork;
  }

  private receiveProvisional(response: SipResponse): void {
    if (this.state !== 'early') return;
    if (response.status > 100 && response.toTag) {
      this.dialog = this.forkOf(response).dialog;
      this.dialog.confirm(response);
      if (!this.acknowledgeReliable(this.dialog, response)) return;
      this.noteRemote(response);
    }
    this.handlers.onResponse?.(response);
  }

  private receiveSuccess(response: SipResponse): void {
    const fork = this.forkOf(response);
    if (fork.repeatAck) return fork.repeatAck();
    fork.dialog.confirm(response);
    fork.repeatAck = this.acknowledge(fork.dialog, this.invite, response);
    if (this.state !== 'early') return void this.agent.request(fork.dialog.createRequest('BYE'), fork.dialog);
    this.dialog = fork.dialog;
    this.state = 'confirmed';
    this.noteRemote(response);
    this.timer.restart(response, 'uac');
    this.handlers.onResponse?.(response);
    this.resume();
  }

  private receiveRefusal(response: SipResponse): void {
    if (this.state === 'ended') return;
    this.handlers.onResponse?.(response);
    this.finish(this.ending ? 'local' : 'refused');
  }
}

/** 13.2.2.4, once the session is over: acknowledges each 2xx, and ends the dialog of a fork that has not been heard of. */
function lateSuccessHandler(agent: UserAgent, headers: HeaderValues, knownTags: string[]): ResponseHandler {
  return (response) => {
    const dialog = Dialog.fromResponseAlone(response);
    agent.sendAck(dialog.createRequest('ACK', { headers }, response.cseq.number));
    if (knownTags.includes(response.toTag ?? '')) return;
    knownTags.push(response.toTag ?? '');
    void agent.request(dialog.createRequest('BYE'), dialog);
  };
}
