import type { BodyPart } from '../mime/body.js';
import type { Timer } from '../net/clock.js';
import { SDP_TYPE } from '../sdp/sdp.js';
import { AcceptedInvites } from './accepted-invites.js';
import type { ResponseHandler } from './client-transaction.js';
import type { Dialog } from './dialog.js';
import type { Content, HeaderValues, SipMessage, SipRequest, SipResponse } from './message.js';
import { provisionalAcknowledger, ReliableProvisionals } from './reliable-provisional.js';
import type { ServerTransaction } from './server-transaction.js';
import { MINIMUM_SESSION_INTERVAL, SessionTimer, sessionTimerAnswer } from './session-timer.js';
import type { DialogOwner } from './stack.js';
import type { PendingRequest, UserAgent } from './user-agent.js';

/** `local` is a BYE or CANCEL of this side's, `remote` one of the other's. */
export type SessionEnd = 'refused' | 'local' | 'remote' | 'expired' | 'no-ack' | 'lost';

export interface SessionHandlers {
  /**
   * A BYE, re-INVITE, UPDATE, INFO or other request in the dialog. The handler answers it, now or later, with
   * `session.answer`. Without a handler it is answered with 200. A BYE ends the session once this returns.
   */
  onRequest?(transaction: ServerTransaction): void;
  /** The ACK to a 2xx of this side's. */
  onAck?(ack: SipRequest): void;
  /** The content of the ACK to a 2xx that has the offer, since this side's INVITE had none (13.2.1). */
  onOffer?(offer: BodyPart): Content;
  /** Called once, however the session ends, but not on `dispose`. */
  onEnd?(cause: SessionEnd): void;
}

const TARGET_REFRESHES = ['INVITE', 'UPDATE'];
const MAX_GLARE_RETRIES = 3;

/** 13.2.2.4: an ACK has those of its INVITE. */
export function credentialsOf(invite: SipRequest): HeaderValues {
  return { Authorization: invite.get('authorization'), 'Proxy-Authorization': invite.get('proxy-authorization') };
}

/** What both sides of an INVITE dialog do (RFC 3261 13 to 15, RFC 3311, RFC 4028). */
export abstract class Session implements DialogOwner {
  state: 'early' | 'confirmed' | 'ended' = 'early';
  dialog?: Dialog;
  /** The last session description that each side sent. */
  localSdp?: BodyPart;
  remoteSdp?: BodyPart;
  protected contact?: string;
  protected readonly timer: SessionTimer;
  protected readonly provisionals: ReliableProvisionals;
  private readonly timers = new Set<Timer>();
  private remoteAllowsUpdate = false;
  private readonly accepted: AcceptedInvites;
  private incomingInvite?: ServerTransaction;
  private outgoingReinvite?: PendingRequest;
  private isInviting = false;
  /** Whether a reliable provisional response has answered the offer of this side's re-INVITE. */
  private isOfferAnswered = false;
  private offersInUpdates = 0;
  /** What must wait until no INVITE transaction is in progress (14.1, 15). */
  private readonly waiting: (() => void)[] = [];

  protected constructor(
    protected readonly agent: UserAgent,
    /** The initial INVITE. */
    readonly invite: SipRequest,
    private readonly localTag: string,
    public handlers: SessionHandlers,
  ) {
    const refresh = (): void => void this.refresh();
    this.timer = new SessionTimer(agent.stack.clock, refresh, () => void this.bye({}, 'expired'), agent.isPatient);
    this.provisionals = new ReliableProvisionals(agent.stack.clock);
    this.accepted = new AcceptedInvites(agent.stack.clock, () => {
      void this.bye({}, 'no-ack');
      this.resume();
    });
    agent.stack.addDialog(invite.callId, localTag, this);
  }

  /** Ends the session in whatever way its state needs: BYE, CANCEL or a refusal. Resolves once that is over. */
  abstract end(content?: Content): Promise<SipResponse | undefined>;

  /**
   * Sends a request in the dialog. Gives `undefined` if the session has no dialog or has ended. `onProvisional` gets
   * each new provisional response to a re-INVITE, after any PRACK has been sent.
   */
  async request(
    method: string,
    content: Content = {},
    onProvisional?: ResponseHandler,
  ): Promise<SipResponse | undefined> {
    for (let retries = 0; ; retries++) {
      const response = await (method === 'INVITE'
        ? this.reinvite(content, onProvisional)
        : this.sendRequest(method, content));
      if (response?.status !== 491 || retries === MAX_GLARE_RETRIES) return response;
      await this.backOff();
    }
  }

  /** Cancels this side's re-INVITE, if one is under way. */
  cancelReinvite(): void {
    if (this.isInviting) this.outgoingReinvite?.cancel();
  }

  /** Answers a request in the dialog. A 2xx to a re-INVITE or UPDATE gets Contact, session timer and SDP by default. */
  answer(transaction: ServerTransaction, status = 200, content: Content = {}): SipResponse {
    const { request } = transaction;
    const response = transaction.createResponse(status);
    const isRefresh = response.isSuccess && TARGET_REFRESHES.includes(request.method);
    if (isRefresh) {
      const timer = request.has('session-expires')
        ? sessionTimerAnswer(request, this.timer.isRefresher ? 'uas' : 'uac')
        : {};
      const needsSdp = request.method === 'INVITE' || request.bodyOfType(SDP_TYPE);
      response.apply({
        headers: { Contact: this.contact, ...timer },
        bodies: needsSdp && this.localSdp ? [this.localSdp] : [],
      });
    }
    response.apply(content);
    if (isRefresh) this.accept(transaction, response);
    else transaction.send(response);
    this.resume();
    return response;
  }

  /** Sends a provisional response to an INVITE reliably (RFC 3262). False if no PRACK came for it. */
  sendReliably(transaction: ServerTransaction, response: SipResponse): Promise<boolean> {
    this.noteLocal(response);
    return this.provisionals.send(transaction, response);
  }

  receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    const refusal = this.refusalOf(request);
    if (refusal) return void transaction.respond(refusal.status, refusal);
    if (request.method === 'PRACK') return this.provisionals.receivePrack(transaction);
    if (request.method === 'INVITE') {
      this.incomingInvite = transaction;
      this.accepted.supersede();
    }
    if (this.handlers.onRequest) this.handlers.onRequest(transaction);
    else this.answer(transaction);
    if (request.method === 'BYE') this.finish('remote');
  }

  receiveAck(ack: SipRequest): void {
    if (!this.accepted.remove(ack.cseq.number)) return;
    this.noteRemote(ack);
    this.handlers.onAck?.(ack);
    this.resume();
  }

  dispose(): void {
    this.state = 'ended';
    this.timer.stop();
    this.provisionals.stop();
    this.accepted.stop();
    this.outgoingReinvite?.abandon?.();
    for (const timer of this.timers) timer.cancel();
    this.agent.stack.removeDialog(this.invite.callId, this.localTag);
    this.resume();
  }

  protected finish(cause: SessionEnd): void {
    if (this.state === 'ended') return;
    // 15.1.2.
    this.incomingInvite?.respond(487);
    this.dispose();
    this.handlers.onEnd?.(cause);
  }

  protected async bye(content: Content, cause: SessionEnd = 'local'): Promise<SipResponse | undefined> {
    while (this.accepted.isAwaitingAck) await this.turn();
    const { dialog } = this;
    if (!dialog || this.state === 'ended') return undefined;
    const response = this.agent.request(dialog.createRequest('BYE', content), dialog);
    this.finish(cause);
    return response;
  }

  /** Sends a 2xx to an INVITE or UPDATE; that to an INVITE is repeated until its ACK comes (13.3.1.4). */
  protected accept(transaction: ServerTransaction, response: SipResponse): void {
    if (transaction.isAnswered) return;
    transaction.send(response);
    if (this.state === 'ended') return;
    this.dialog?.refreshTarget(transaction.request);
    this.noteRemote(transaction.request);
    this.noteLocal(response);
    this.timer.restart(response, 'uas');
    if (transaction.request.method === 'INVITE')
      this.accepted.add(response.cseq.number, () => transaction.send(response));
  }

  /** The ACK to a 2xx (13.2.2.4). Returns a function that repeats it. */
  protected acknowledge(dialog: Dialog, invite: SipRequest, response: SipResponse): () => void {
    const ack = dialog.createRequest('ACK', { headers: credentialsOf(invite) }, invite.cseq.number);
    const offer = this.handlers.onOffer && !invite.bodyOfType(SDP_TYPE) && response.bodyOfType(SDP_TYPE);
    if (offer) this.noteLocal(ack.apply(this.handlers.onOffer?.(offer) ?? {}));
    return this.agent.sendAck(ack);
  }

  protected noteLocal(message: SipMessage): void {
    this.contact = message.get('contact') ?? this.contact;
    this.localSdp = message.bodyOfType(SDP_TYPE) ?? this.localSdp;
  }

  protected noteRemote(message: SipMessage): void {
    if (message.has('allow')) this.remoteAllowsUpdate = message.includes('allow', 'UPDATE');
    this.remoteSdp = message.bodyOfType(SDP_TYPE) ?? this.remoteSdp;
  }

  private async sendRequest(method: string, content: Content): Promise<SipResponse | undefined> {
    const { dialog } = this;
    if (!dialog || this.state === 'ended') return undefined;
    const request = this.createRequest(dialog, method, content);
    const offers = method === 'UPDATE' && request.bodyOfType(SDP_TYPE) ? 1 : 0;
    this.offersInUpdates += offers;
    const response = await this.agent.request(request, dialog);
    this.offersInUpdates -= offers;
    this.noteAnswer(request, response);
    return response;
  }

  private async reinvite(content: Content, onProvisional?: ResponseHandler): Promise<SipResponse | undefined> {
    while (this.state !== 'ended' && this.isInviteInProgress) await this.turn();
    const { dialog } = this;
    if (!dialog || this.state === 'ended') return undefined;
    const request = this.createRequest(dialog, 'INVITE', { bodies: this.localSdp && [this.localSdp], ...content });
    this.isInviting = true;
    this.isOfferAnswered = false;
    return this.sendReinvite(dialog, request, onProvisional);
  }

  /** 14.1 and RFC 3311 5.3: after a 491, the side that chose the Call-ID waits longer. */
  private async backOff(): Promise<void> {
    if (this.hasEnded()) return;
    const { clock, random } = this.agent.stack;
    const delay = this.invite.fromTag === this.localTag ? 2100 + random.fraction() * 1900 : random.fraction() * 2000;
    let isDue = false;
    const wake = (): void => {
      isDue = true;
      this.resume();
    };
    this.timers.add(clock.setTimer(Math.round(delay), wake));
    while (!isDue && !this.hasEnded()) await this.turn();
  }

  private sendReinvite(dialog: Dialog, request: SipRequest, onProvisional?: ResponseHandler): Promise<SipResponse> {
    return new Promise((resolve) => {
      let repeatAck: (() => void) | undefined;
      const acknowledgeReliable = provisionalAcknowledger(this.agent);
      const receive = (response: SipResponse): void => {
        if (!response.isFinal) {
          if (!acknowledgeReliable(dialog, response)) return;
          this.noteRemote(response);
          if (response.has('rseq') && response.bodyOfType(SDP_TYPE)) this.isOfferAnswered = true;
          return onProvisional?.(response);
        }
        if (repeatAck) return repeatAck();
        this.isInviting = false;
        this.noteAnswer(request, response);
        if (response.isSuccess) repeatAck = this.acknowledge(dialog, request, response);
        resolve(response);
        this.resume();
      };
      this.outgoingReinvite = this.agent.send(request, receive, dialog);
    });
  }

  private hasEnded(): boolean {
    return this.state === 'ended';
  }

  private get isInviteInProgress(): boolean {
    const isAnswering = this.incomingInvite?.isAnswered === false;
    return this.state === 'early' || this.isInviting || isAnswering || this.accepted.isAwaitingAck;
  }

  private createRequest(dialog: Dialog, method: string, content: Content): SipRequest {
    const request = dialog.createRequest(method);
    if (TARGET_REFRESHES.includes(method)) {
      const { interval, isRefresher } = this.timer;
      const expires = interval && `${interval};refresher=${isRefresher ? 'uac' : 'uas'}`;
      request.apply({ headers: { Contact: this.contact, Supported: 'timer', 'Session-Expires': expires } });
    }
    return request.apply(content);
  }

  private noteAnswer(request: SipRequest, response: SipResponse): void {
    if (this.state === 'ended') return;
    // 12.2.1.2.
    if (response.status === 481 || response.status === 408) void this.bye({}, 'lost');
    if (!response.isSuccess || !TARGET_REFRESHES.includes(request.method)) return;
    this.dialog?.refreshTarget(response);
    this.noteLocal(request);
    this.noteRemote(response);
    if (this.state === 'confirmed') this.timer.restart(response, 'uac');
  }

  private refusalOf(request: SipRequest): { status: number; headers?: HeaderValues } | undefined {
    if (!this.dialog || request.fromTag !== this.dialog.remoteTag) return { status: 481 };
    if (!this.dialog.admit(request)) return { status: 500 };
    if (!TARGET_REFRESHES.includes(request.method)) return undefined;
    if ((request.number('session-expires') ?? Infinity) < MINIMUM_SESSION_INTERVAL) {
      return { status: 422, headers: { 'Min-SE': MINIMUM_SESSION_INTERVAL } };
    }
    // 14.2 and RFC 3311 5.2.
    const negotiates = request.method === 'INVITE' || request.bodyOfType(SDP_TYPE);
    const isOffering =
      (this.isInviting && (request.method === 'INVITE' || !this.isOfferAnswered)) || this.offersInUpdates > 0;
    if (negotiates && isOffering) return { status: 491 };
    if (request.method !== 'INVITE') return undefined;
    if (this.state === 'early' || this.incomingInvite?.isAnswered === false) {
      return { status: 500, headers: { 'Retry-After': this.agent.stack.random.uint32() % 11 } };
    }
    return undefined;
  }

  private refresh(): Promise<unknown> {
    return this.request(this.remoteAllowsUpdate ? 'UPDATE' : 'INVITE');
  }

  private turn(): Promise<void> {
    return new Promise((go) => this.waiting.push(go));
  }

  protected resume(): void {
    for (const go of this.waiting.splice(0)) go();
  }
}
