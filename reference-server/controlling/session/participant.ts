import { type BodyPart, bodyPart } from '../../../protocol/mime/body.js';
import {
  type MediaDescription,
  parseSdp,
  SDP_TYPE,
  serializeSdp,
  sessionLines,
  type SessionDescription,
} from '../../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../../protocol/sip/incoming-session.js';
import type { Content, SipMessage, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { OutgoingSession } from '../../../protocol/sip/outgoing-session.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { Session, SessionHandlers } from '../../../protocol/sip/session.js';
import { XmlError } from '../../../protocol/xml/element.js';
import type { FloorRequestDocument } from '../../../protocol/xml/floor-request.js';
import type { MemberSettings } from '../../../protocol/xml/group-document.js';
import type { ServerContext } from '../../context.js';
import type { CallPriority, MediaParticipant, PeerKind } from '../../media/conference.js';
import { METHODS_IN_CALL } from '../headers.js';
import { type Denial, rejection, responseTo } from '../rejections.js';
import { McpttRequest } from '../request.js';
import type { Call, Departure } from './call.js';
import { receiveBye, removeParticipant } from './release.js';
import { generateLaterOffer, speechOf, withKeysOf } from './sdp.js';

/** One dialog of a call, with its media. It is in `call.participants` from its creation until it leaves. */
export class Participant {
  readonly server: ServerContext;
  /** An invited participant has none until its ports are open. */
  session?: Session;
  isConnected = false;
  /** Its client, if the dialog came from that side. */
  clientId?: string;
  /** The functional alias with which it joined. */
  aliasId?: string;
  /** What is to follow the ACK to the last 200. */
  readonly afterAck: (() => Promise<unknown>)[] = [];
  private readonly opening: Promise<MediaParticipant>;
  private media?: MediaParticipant;
  private description = { media: [] as MediaDescription[], text: '', version: 0 };
  private settle?: (isConnected: boolean) => void;
  private readonly settled = new Promise<boolean>((resolve) => (this.settle = resolve));

  constructor(
    readonly call: Call,
    /** For a function, the ID of its group. */
    readonly userId: string,
    readonly role: 'initiator' | 'joiner' | 'invitee',
    member?: MemberSettings,
    readonly peer: PeerKind = 'user',
  ) {
    this.server = call.server;
    call.participants.add(this);
    const mcpttId = peer === 'user' ? userId : call.request.userId;
    this.opening = call.conference.add({ peer, mcpttId, member, isInitiator: role === 'initiator' });
    this.opening.then(
      (media) => (this.hasLeft ? media.close() : (this.media = media)),
      () => removeParticipant(this),
    );
  }

  get hasLeft(): boolean {
    return !this.call.participants.has(this);
  }

  get isTalking(): boolean {
    return this.media?.isTalking === true;
  }

  /** Takes over the participant's initial INVITE. */
  receive({ transaction, clientId, info }: McpttRequest): this {
    this.aliasId = info.get('functional-alias-URI');
    this.clientId = clientId;
    this.session = new IncomingSession(this.call.agent, transaction, this.handlers());
    return this;
  }

  /** Sends the INVITE with an offer before its other bodies (6.5). */
  async invite(invite: SipRequest, received: SessionDescription, bodies: BodyPart[]): Promise<void> {
    const media = await this.opening;
    if (this.hasLeft) return;
    invite.setBodies([this.describe(media, this.call.sdp.generateOffer(this, received, media)), ...bodies]);
    const onResponse = (response: SipResponse): void => {
      if (this.hasLeft) return;
      if (!response.isFinal) return this.call.onProgress(response);
      if (!response.isSuccess) return this.leave({ refusal: response });
      this.startMedia();
      this.connect(response);
    };
    this.session = new OutgoingSession(this.call.agent, invite, { ...this.handlers(), onResponse });
  }

  /** The SDP for a response to the request: the answer, or an offer if it has none. Nothing if it is too late. */
  async negotiate(
    request: McpttRequest,
    acceptsImplicitRequest: boolean,
    keys?: SessionDescription,
  ): Promise<BodyPart | undefined> {
    const media = await this.opening;
    if (!this.isAwaiting(request)) return undefined;
    if (request.offer.media.length === 0) return this.laterOffer(media);
    media.leg.connect(request.offer);
    const answer = this.call.sdp.generateAnswer(this, request.offer, media, acceptsImplicitRequest);
    return this.describe(
      media,
      answer.map((each) => (each.port === media.leg.speechPort ? withKeysOf(keys, each) : each)),
    );
  }

  isAwaiting({ transaction }: McpttRequest): boolean {
    return !this.hasLeft && !transaction.isAnswered;
  }

  /** Responds to the initial INVITE or to a request in the dialog. */
  respond({ transaction }: Pick<McpttRequest, 'transaction'>, status: number, content?: Content): void {
    const { session } = this;
    const isInitial = session instanceof IncomingSession && session.transaction === transaction;
    if (isInitial) session.respond(status, content);
    else session?.answer(transaction, status, content);
    if (status !== 200) return;
    this.startMedia();
    if (isInitial) this.connect();
  }

  refuse(request: McpttRequest, denial: Denial): void {
    this.respond(request, ...responseTo(this.server, denial));
  }

  /** Sends a request that offers the established media, as they are when its turn comes. */
  async offerAgain(
    method: 'INVITE' | 'UPDATE',
    { headers, bodies = [] }: Content,
    onProvisional?: (response: SipResponse) => void,
  ): Promise<SipResponse | undefined> {
    const media = await this.opening;
    if (method === 'INVITE' && !(await this.settled)) return undefined;
    const edit = (request: SipMessage): void => void request.setBodies([this.laterOffer(media), ...bodies]);
    const response = await this.session?.request(method, { headers, edit }, onProvisional);
    if (method === 'INVITE' && response?.isSuccess) this.startMedia();
    return response;
  }

  setPriority(priority: CallPriority): void {
    this.server.spawn(this.opening.then((media) => this.hasLeft || media.setPriority(priority)));
  }

  receiveSpeaker(speaker: FloorRequestDocument): void {
    this.media?.receiveSpeaker(speaker);
  }

  /** Takes the participant out of the call and its media, and sends nothing. */
  leave(departure: Partial<Departure> = {}): void {
    if (!this.call.participants.delete(this)) return;
    const wasConnected = this.isConnected;
    this.isConnected = false;
    this.settle?.(false);
    this.media?.close();
    if (!this.call.isReleased) this.call.onLeft(this, { ...departure, wasConnected });
  }

  private connect(response?: SipResponse): void {
    this.isConnected = true;
    this.settle?.(true);
    this.call.onConnected(this, response);
  }

  private startMedia(): void {
    if (this.hasLeft) return;
    this.media?.leg.connect(parseSdp(this.session?.remoteSdp?.content ?? ''));
    this.media?.start();
  }

  private handlers(): SessionHandlers {
    return {
      onRequest: (transaction) => {
        const { method } = transaction.request;
        if (method === 'BYE') receiveBye(this, transaction);
        else if (method === 'INVITE' || method === 'UPDATE' || method === 'INFO')
          void this.receiveInDialog(transaction);
        else transaction.respond(method === 'OPTIONS' ? 200 : 405, { headers: { Allow: METHODS_IN_CALL } });
      },
      onAck: (ack) => {
        if (ack.bodyOfType(SDP_TYPE)) this.startMedia();
        for (const send of this.afterAck.splice(0)) this.server.spawn(send());
      },
      onEnd: () => this.leave(),
    };
  }

  private async receiveInDialog(transaction: ServerTransaction): Promise<void> {
    try {
      const denial =
        transaction.request.method === 'INFO'
          ? this.call.receiveInfo(this, transaction)
          : await this.modify(new McpttRequest(this.server, transaction, this.userId));
      if (denial) this.respond({ transaction }, ...responseTo(this.server, denial));
    } catch (error) {
      if (error instanceof XmlError) return this.respond({ transaction }, 400);
      this.respond({ transaction }, 500);
      this.server.report(error);
    }
  }

  private async modify(request: McpttRequest): Promise<Denial | undefined> {
    const hasOffer = request.offer.media.length > 0;
    // Also step 1 of 11.1.1.4.3 and 11.1.1.4.4.
    if (hasOffer && !speechOf(request.offer)) return rejection('6.3.3.2.1', 'unusable offer');
    if (request.sip.method === 'UPDATE') {
      const sdp = hasOffer ? await this.negotiate(request, false) : undefined;
      return void this.session?.answer(request.transaction, 200, { bodies: sdp && [sdp] });
    }
    await request.readDocuments();
    if (this.isAwaiting(request)) return this.call.receiveReinvite(this, request);
    return void this.respond(request, 487);
  }

  private laterOffer(media: MediaParticipant): BodyPart {
    return this.describe(media, generateLaterOffer(this, this.description.media));
  }

  private describe({ leg }: MediaParticipant, media: MediaDescription[]): BodyPart {
    // RFC 3264 8: the version changes when the description does.
    const text = serializeSdp({ lines: [], media });
    const version = this.description.version + (text === this.description.text ? 0 : 1);
    this.description = { media, text, version };
    return bodyPart(SDP_TYPE, serializeSdp({ lines: sessionLines(leg.host, leg.ssrc, version), media }));
  }
}
