import { bodyPart } from '../../protocol/mime/body.js';
import { readRemoteMedia, type RemoteMedia } from '../../protocol/rtp/remote-media.js';
import { parseSdp, SDP_TYPE } from '../../protocol/sdp/sdp.js';
import type { Credentials } from '../../protocol/sip/digest.js';
import { DEFAULT_SESSION_INTERVAL, sessionTimerAnswer } from '../../protocol/sip/session-timer.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import { T1, T2 } from '../../protocol/sip/timers.js';
import { ALLOWED_METHODS } from '../actor.js';
import { type DialogUser, IGNORED, type Requester, type Transaction } from './agent.js';
import type { Call } from './call.js';
import { Dialog, NO_BODY } from './dialog.js';
import type { Flow } from './links.js';
import type { Station } from './media-pool.js';
import { type Scanned, tagIn } from './scan.js';
import { type Template, withBody } from './templates.js';
import type { TrafficUser } from './user.js';
import { Alarm } from './wheel.js';

const ALLOW = `Allow: ${ALLOWED_METHODS}\r\n`;

/** A response that may have to be sent again. */
interface Answer {
  sequence: number;
  text: string;
  flow: Flow;
  /** Only while a 2xx to an INVITE waits for its ACK. */
  interval?: number;
  deadline: number;
}

/** One user's SIP session in a call. Its alarm repeats a 2xx, or else refreshes the session. */
export class Leg extends Alarm implements Requester, DialogUser {
  state: 'opening' | 'connected' | 'leaving' | 'ended' = 'opening';
  station: Station | undefined = undefined;
  readonly credentials: Credentials | undefined;
  /** That of an INVITE which the server has sent. */
  callId = '';
  /** That of its next RTP packet. */
  sequenceNumber = 0;
  private dialog: Dialog | undefined = undefined;
  private answer: Answer | undefined = undefined;
  private localSdp = '';
  /** The latest message with the server's SDP, which is read only if there is speech. */
  private remoteSdp: Scanned | undefined = undefined;
  private remoteMedia: RemoteMedia | undefined = undefined;
  /** Seconds, where it is for us to refresh the session. */
  private refreshInterval = 0;
  /** By remote tag, the early dialogs of reliable provisional responses. */
  private early: Map<string | undefined, { dialog: Dialog; rseq: number }> | undefined = undefined;
  private authorisation = '';
  private isReinviting = false;
  private readonly id: number;

  constructor(
    readonly call: Call,
    readonly user: TrafficUser,
  ) {
    super();
    this.credentials = user.credentials;
    this.id = user.world.agent.nextId();
    user.world.agent.dialogs.set(this.id, this);
  }

  get remote(): RemoteMedia {
    return (this.remoteMedia ??= readRemoteMedia(parseSdp(sdpIn(this.remoteSdp) ?? '')));
  }

  invite(template: Template, subject: string, station: Station): void {
    const { user } = this;
    const { agent, access } = user.world;
    this.station = station;
    this.localSdp = station.offer;
    const rest = user.fields('INVITE', this.id) + user.contact + user.fill(template, subject, station.offer);
    agent.request('INVITE', access.participatingPsi, rest, this);
  }

  /** 6.2.3.1.1: answers at once. */
  accept(invite: Scanned, flow: Flow, station: Station): void {
    this.station = station;
    this.dialog = Dialog.fromRequest(invite, `${invite.to};tag=${this.user.world.agent.prefix}${this.id}`);
    const recordRoute = invite.recordRoute && `Record-Route: ${invite.recordRoute}\r\n`;
    this.agree(invite, flow, recordRoute + this.user.assertion);
  }

  /** Sends a re-INVITE with the SDP as it is. */
  reinvite(content: (sdp: string) => string, done: (cause: string | undefined) => void): void {
    const { dialog, user } = this;
    if (!dialog) return;
    this.isReinviting = true;
    this.inDialog('INVITE', user.contact + content(this.localSdp), (response, cause) => {
      this.isReinviting = false;
      if (response && cause === undefined) this.confirm(dialog.retarget(response.contact), response);
      done(cause);
    });
  }

  leave(): void {
    if (this.state !== 'connected' || !this.dialog) return;
    this.state = 'leaving';
    this.user.world.agent.requestIn(this.dialog, 'BYE', NO_BODY, this);
  }

  observe(text: string, flow: Flow, isSent: boolean): void {
    this.call.trace?.add(this, text, flow, isSent);
  }

  /** RFC 3262 4. */
  onProgress(response: Scanned): void {
    if (response.status === 100 || response.method !== 'INVITE') return;
    this.noteSdp(response);
    const rseq = Number(/\nrseq\s*:\s*(\d+)/i.exec(response.text)?.[1] ?? 0);
    if (rseq === 0) return;
    const tag = tagIn(response.to);
    const early = (this.early ??= new Map()).get(tag) ?? { dialog: Dialog.fromResponse(response), rseq: rseq - 1 };
    if (rseq !== early.rseq + 1) return;
    this.early.set(tag, { dialog: early.dialog, rseq });
    const content = `RAck: ${rseq} ${response.sequence} INVITE\r\n${NO_BODY}`;
    this.user.world.agent.requestIn(this.dialog ?? early.dialog, 'PRACK', content, this.aside(IGNORED.onOutcome));
  }

  /** Of the first INVITE or the BYE. */
  onOutcome(response: Scanned | undefined, cause: string | undefined, transaction: Transaction): void {
    if (transaction.method === 'BYE' || !response || cause !== undefined) return this.end(cause);
    const dialog = (this.dialog = Dialog.fromResponse(response));
    if (this.early) dialog.sequence = this.early.get(tagIn(response.to))?.dialog.sequence ?? dialog.sequence;
    if (transaction.retries > 0)
      this.authorisation = transaction.rest.match(/^(?:Proxy-)?Authorization: .*\r\n/gm)?.join('') ?? '';
    this.confirm(dialog, response);
    this.connect();
  }

  repeatAck(response: Scanned, flow: Flow): boolean {
    if (!this.dialog || tagIn(response.to) !== tagIn(this.dialog.remote)) return false;
    this.observe(response.text, flow, false);
    this.user.world.agent.acknowledge(this.dialog, response, this, this.authorisation);
    return true;
  }

  receive(request: Scanned, flow: Flow): void {
    const { agent, meters } = this.user.world;
    const { method, sequence } = request;
    const { dialog, answer } = this;
    this.observe(request.text, flow, false);
    if (method === 'ACK') return this.receiveAck(request);
    if (method !== 'CANCEL' && answer?.sequence === sequence) {
      meters.count('retransmissions/received');
      return agent.transmit(answer.text, flow, this);
    }
    // Ports are being bound for it.
    if (!dialog && this.callId !== '' && method === 'INVITE') return;
    const reply = (status: number, content?: string): void =>
      agent.transmit(agent.response(request, flow, status, content, dialog?.local), flow, this);
    // RFC 3261 9.2: the INVITE has had its final response.
    if (method === 'CANCEL') return reply(200);
    if (dialog && sequence < dialog.remoteSequence) return reply(500);
    if (dialog) dialog.remoteSequence = sequence;
    if (method === 'BYE') {
      reply(200);
      // If it has crossed ours, the answer to that ends the session.
      if (this.state !== 'leaving' && dialog) this.end('released by the server');
    } else if (method === 'INVITE' && (this.isReinviting || !dialog)) reply(491);
    else if (method === 'INVITE' || method === 'UPDATE') {
      dialog?.retarget(request.contact);
      this.agree(request, flow, '');
    } else if (['INFO', 'MESSAGE', 'OPTIONS', 'NOTIFY'].includes(method)) reply(200);
    else reply(405, ALLOW + NO_BODY);
  }

  ring(due: number): void {
    const { agent, wheel, meters } = this.user.world;
    const { answer } = this;
    if (answer?.interval === undefined) return this.refresh();
    if (due >= answer.deadline) {
      // RFC 3261 13.3.1.4.
      meters.count('time-outs/ACK');
      this.inDialog('BYE', NO_BODY, IGNORED.onOutcome);
      return this.end('no ACK');
    }
    meters.count('retransmissions/sent');
    agent.transmit(answer.text, answer.flow, this);
    answer.interval = Math.min(2 * answer.interval, T2);
    wheel.set(this, Math.min(answer.deadline, due + answer.interval));
  }

  end(cause: string | undefined): void {
    const { state, station } = this;
    if (state === 'ended') return;
    const { agent, wheel, media } = this.user.world;
    this.state = 'ended';
    this.station = undefined;
    wheel.clear(this);
    agent.dialogs.delete(this.id);
    if (station) media.give(station);
    this.call.onLeft(this, state, cause);
  }

  private connect(): void {
    if (this.state !== 'opening') return;
    this.state = 'connected';
    this.call.onConnected(this);
  }

  /** After a 2xx to an INVITE of ours. */
  private confirm(dialog: Dialog, response: Scanned): void {
    this.user.world.agent.acknowledge(dialog, response, this, this.authorisation);
    this.noteSdp(response);
    const { sessionExpires } = response;
    const isOurs = sessionExpires !== '' && !/refresher\s*=\s*uas/i.test(sessionExpires);
    this.refreshInterval = isOurs ? Number.parseInt(sessionExpires, 10) : 0;
    this.awaitRefresh();
  }

  /** Sends the 200 to an INVITE or an UPDATE (RFC 3264 6, RFC 4028 9). */
  private agree(request: Scanned, flow: Flow, fields: string): void {
    const { user, station } = this;
    const { agent, wheel, clock, timeout } = user.world;
    const isInvite = request.method === 'INVITE';
    const message = request.parse() as SipRequest;
    const offer = message.bodyOfType(SDP_TYPE)?.content;
    if (offer && station) this.localSdp = station.endpoint.answer(bodyPart(SDP_TYPE, offer)).content.toString('latin1');
    else this.localSdp ||= station?.offer ?? '';
    this.noteSdp(request);
    const timer = sessionTimerAnswer(message, 'uas');
    const expires = String(timer['Session-Expires']);
    this.refreshInterval = expires.endsWith('uas') ? Number.parseInt(expires, 10) : 0;
    const head = `${fields}${user.contact}${ALLOW}Supported: timer, tdialog\r\nSession-Expires: ${expires}\r\n${timer['Require'] ? 'Require: timer\r\n' : ''}`;
    const body = offer || isInvite ? withBody(SDP_TYPE, this.localSdp) : NO_BODY;
    const text = agent.response(request, flow, 200, head + body, this.dialog?.local);
    agent.transmit(text, flow, this);
    if (!isInvite) return this.awaitRefresh();
    const now = clock.now();
    this.answer = { sequence: request.sequence, text, flow, interval: T1, deadline: now + timeout };
    wheel.set(this, now + Math.min(T1, timeout));
  }

  private receiveAck(ack: Scanned): void {
    if (this.answer?.sequence !== ack.sequence || this.answer.interval === undefined) return;
    this.answer.interval = undefined;
    this.noteSdp(ack);
    this.awaitRefresh();
    this.connect();
  }

  private awaitRefresh(): void {
    const { wheel, clock } = this.user.world;
    if (this.answer?.interval !== undefined || this.state === 'ended') return;
    if (this.refreshInterval > 0) wheel.set(this, clock.now() + this.refreshInterval * 500);
    else wheel.clear(this);
  }

  /** RFC 4028 7.4 and 10. */
  private refresh(): void {
    if (this.state !== 'connected' || this.isReinviting) return;
    const timer = `Supported: timer\r\nSession-Expires: ${this.refreshInterval || DEFAULT_SESSION_INTERVAL};refresher=uac\r\n`;
    this.reinvite(
      (sdp) => timer + withBody(SDP_TYPE, sdp),
      (cause) => {
        if (cause === undefined || this.state !== 'connected') return;
        const { wheel, clock, random } = this.user.world;
        if (cause === '491') return wheel.set(this, clock.now() + 2100 + 1900 * random.fraction());
        this.inDialog('BYE', NO_BODY, IGNORED.onOutcome);
        this.end(`session refresh: ${cause}`);
      },
    );
  }

  private inDialog(method: string, content: string, onOutcome: Requester['onOutcome']): void {
    const { dialog } = this;
    if (!dialog) return;
    const requester = this.aside((response, cause, transaction) => {
      // An answer to a challenge has taken a further number.
      dialog.sequence = Math.max(dialog.sequence, response?.sequence ?? 0);
      onOutcome(response, cause, transaction);
    });
    this.user.world.agent.requestIn(dialog, method, content, requester);
  }

  private aside(onOutcome: Requester['onOutcome']): Requester {
    const { credentials } = this;
    return { credentials, onOutcome, observe: this.observe.bind(this), onProgress: this.onProgress.bind(this) };
  }

  private noteSdp(message: Scanned): void {
    if (this.user.world.media.isShared || !message.text.includes('\nm=', message.bodyStart)) return;
    this.remoteSdp = message;
    this.remoteMedia = undefined;
  }
}

function sdpIn(message: Scanned | undefined): Buffer | undefined {
  return message?.parse().bodyOfType(SDP_TYPE)?.content;
}
