import { MCPTT_ICSI_TAG, MCPTT_TAG } from '../protocol/mcptt.js';
import type { BodyPart } from '../protocol/mime/body.js';
import { IncomingSession } from '../protocol/sip/incoming-session.js';
import type { Content, SipMessage, SipRequest } from '../protocol/sip/message.js';
import { OutgoingSession } from '../protocol/sip/outgoing-session.js';
import type { ServerTransaction } from '../protocol/sip/server-transaction.js';
import type { Session, SessionHandlers } from '../protocol/sip/session.js';
import { Subscriber, type SubscriberHandlers } from '../protocol/sip/subscriber.js';
import type { UserAgent } from '../protocol/sip/user-agent.js';
import { SDP_TYPE } from '../protocol/sdp/sdp.js';
import type { MediaEndpoint } from './media/endpoint.js';
import type { Sender } from './others-affiliations.js';
import type { ResourcePriorities } from './priority.js';

/** A scenario's change to a message, just before it is sent. */
export type Edit = (message: SipMessage) => void;

/** How a scenario wants a kind of request answered. `hold` leaves it for a later step. */
export interface AnswerRule {
  status: number | 'hold';
  edit?: Edit;
}

/** Sends a response to one request. */
export type Responder = (status: number, edit?: Edit) => void;

export interface ActorContext {
  agent: UserAgent;
  /** The URI in Contact. */
  contactUri: string;
  media: MediaEndpoint;
  priorities: ResourcePriorities;
  /** The one point that every message passes, after the scenario's edit and before the wire. */
  seal: Edit;
}

export const ACCEPT_CONTACT = [`*;${MCPTT_TAG};require;explicit`, `*;${MCPTT_ICSI_TAG};require;explicit`];
export const ALLOWED_METHODS = 'INVITE, ACK, CANCEL, BYE, UPDATE, PRACK, INFO, MESSAGE, NOTIFY, OPTIONS';

/** What clients and peer functions share: they answer by themselves unless a scenario says how, and hold calls. */
export abstract class Actor {
  /** By method; "re-INVITE" is one of its own. */
  readonly rules = new Map<string, AnswerRule>();
  /** Requests that a `hold` rule has left unanswered, oldest first. */
  readonly held: { method: string; transaction: ServerTransaction; respond: Responder }[] = [];
  /** The calls in progress, oldest first. */
  readonly sessions: Session[] = [];
  readonly subscriptions: Subscriber[] = [];
  onHold?: () => void;

  constructor(protected readonly context: ActorContext) {}

  get contactUri(): string {
    return this.context.contactUri;
  }

  get media(): MediaEndpoint {
    return this.context.media;
  }

  /** A request outside any dialog. What is not expected gets a plain answer, and disturbs nothing. */
  receive(transaction: ServerTransaction): void {
    const { method } = transaction.request;
    const status = method === 'OPTIONS' || method === 'MESSAGE' ? 200 : method === 'NOTIFY' ? 481 : 405;
    const headers = { Allow: method === 'MESSAGE' ? undefined : ALLOWED_METHODS };
    this.answer(transaction, (chosen, edit) => transaction.respond(chosen, this.content({ headers }, edit)), status);
  }

  /** Sends a request in a call; BYE ends it, and so does CANCEL while it is being set up. */
  sendInCall(session: Session, method: string, edit?: Edit): Promise<unknown> {
    const content = this.content({ headers: this.inCallHeaders() }, edit);
    return method === 'BYE' || method === 'CANCEL' ? session.end(content) : session.request(method, content);
  }

  /** Sends any request outside a dialog. */
  send(method: string, uri: string, edit?: Edit): Promise<unknown> {
    const headers = { Contact: method === 'MESSAGE' ? undefined : this.contact, 'Accept-Contact': ACCEPT_CONTACT };
    const bodies = method === 'INVITE' ? [this.context.media.offer()] : [];
    const request = this.createRequest(method, uri, { headers, bodies }, edit);
    if (method === 'INVITE') return this.invite(request).answered;
    return method === 'SUBSCRIBE' ? this.subscribe(request).answered : this.context.agent.request(request);
  }

  /** Renews a subscription, or with `Expires: 0` ends it. */
  resubscribe(subscription: Subscriber, edit?: Edit): Promise<unknown> {
    return subscription.refresh(this.content({}, edit));
  }

  /** Stops following the scenario's rules, and ends every call. */
  async endCalls(): Promise<void> {
    this.rules.clear();
    this.rules.set('INVITE', { status: 480 });
    for (const { method, respond } of this.held.splice(0)) respond(method === 'INVITE' ? 480 : 200);
    await Promise.all(
      [...this.sessions].map((session) => session.end(this.content({ headers: this.inCallHeaders() }))),
    );
  }

  /** Undoes what the actor has done on the server, other than its calls. */
  async withdraw(): Promise<void> {
    await Promise.all(this.subscriptions.map((subscription) => subscription.end()));
  }

  /** Forgets whatever the server has not let it end. */
  dispose(): void {
    for (const dialog of [...this.sessions, ...this.subscriptions]) dialog.dispose();
  }

  /** Sees each request before it is answered. */
  protected noteRequest?(request: SipRequest): void;

  /** The value of Contact. */
  protected abstract get contact(): string;

  /** The header fields of each request that the actor starts. */
  protected abstract commonHeaders(): Content['headers'];

  protected inCallHeaders(): Content['headers'] {
    return {};
  }

  protected content(content: Content, edit?: Edit): Content {
    const finish: Edit = (message) => {
      edit?.(message);
      this.context.seal(message);
    };
    return { ...content, edit: finish };
  }

  protected createRequest(method: string, uri: string, content: Content, edit?: Edit): SipRequest {
    const headers = { ...this.commonHeaders(), ...content.headers };
    return this.context.agent.createRequest(method, uri, this.content({ ...content, headers }, edit));
  }

  protected answer(transaction: ServerTransaction, respond: Responder, status = 200): void {
    const { request } = transaction;
    const method = request.method === 'INVITE' && request.toTag ? 're-INVITE' : request.method;
    this.noteRequest?.(request);
    const rule = this.rules.get(method) ?? { status };
    if (rule.status !== 'hold') return respond(rule.status, rule.edit);
    this.held.push({ method, transaction, respond });
    this.onHold?.();
  }

  protected invite(request: SipRequest, onEnd?: () => void): OutgoingSession {
    return this.adopt(new OutgoingSession(this.context.agent, request), onEnd);
  }

  protected receiveInvite(transaction: ServerTransaction, onEnd?: () => void): IncomingSession {
    transaction.respond(100);
    return this.adopt(new IncomingSession(this.context.agent, transaction), onEnd);
  }

  protected subscribe(request: SipRequest, handlers?: SubscriberHandlers): Subscriber {
    const subscriber = new RuledSubscriber(this.context.agent, request, () => this.rules.get('NOTIFY'), handlers);
    this.subscriptions.push(subscriber);
    return subscriber;
  }

  protected senderTo(psi: string, headers?: Content['headers']): Sender {
    return {
      agent: this.context.agent,
      contact: () => `<${this.context.contactUri}>`,
      createRequest: (method, content, edit) =>
        this.createRequest(method, psi, { ...content, headers: { ...headers, ...content.headers } }, edit),
      subscribe: (request, handlers) => this.subscribe(request, handlers),
    };
  }

  /** The SDP for a 2xx to a request: the answer to its offer, or an offer if it is an INVITE without one. */
  protected sdpFor(request: SipRequest): BodyPart[] {
    const offer = request.bodyOfType(SDP_TYPE);
    if (offer) return [this.context.media.answer(offer)];
    return request.method === 'INVITE' ? [this.context.media.offer()] : [];
  }

  private adopt<T extends Session>(session: T, onEnd?: () => void): T {
    const handlers: SessionHandlers = {
      onRequest: (transaction) =>
        this.answer(transaction, (status, edit) => {
          const bodies = status >= 200 && status < 300 ? this.sdpFor(transaction.request) : [];
          session.answer(transaction, status, this.content({ bodies }, edit));
        }),
      onOffer: (offer) => this.content({ bodies: [this.context.media.answer(offer)] }),
      onEnd: () => {
        this.sessions.splice(this.sessions.indexOf(session), 1);
        onEnd?.();
      },
    };
    session.handlers = handlers;
    this.sessions.push(session);
    return session;
  }
}

/** A subscriber that refuses a NOTIFY, or leaves it unanswered, where a rule says so. */
class RuledSubscriber extends Subscriber {
  constructor(
    agent: UserAgent,
    subscribe: SipRequest,
    private readonly rule: () => AnswerRule | undefined,
    handlers?: SubscriberHandlers,
  ) {
    super(agent, subscribe, handlers);
  }

  override receive(transaction: ServerTransaction): void {
    const { status = 200, edit } = this.rule() ?? {};
    if (status === 200) super.receive(transaction);
    else if (status !== 'hold') transaction.respond(status, { edit });
  }
}
