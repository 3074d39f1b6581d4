import { mediaTypeOf } from '../../protocol/mime/body.js';
import type { Timer } from '../../protocol/net/clock.js';
import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import { shortLived } from '../../protocol/short-lived.js';
import type { ClientTransaction } from '../../protocol/sip/client-transaction.js';
import { Dialog } from '../../protocol/sip/dialog.js';
import { type Content, type SipMessage, SipRequest, type SipResponse } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { literalHop } from '../../protocol/sip/stack.js';
import { TRANSACTION_TIMEOUT } from '../../protocol/sip/timers.js';
import type { Hop } from '../../protocol/sip/transport.js';
import { parseUri } from '../../protocol/sip/uri.js';
import type { ServerContext } from '../context.js';
import { CrossingMedia, opposite, type Side } from './crossing-media.js';
import type { GatewayServer } from './gateway-server.js';
import type { Partner } from './settings.js';
import { incomingContent, outgoingContent } from './translation.js';

/** RFC 3261 16.6 step 11. */
const TIMER_C = 181_000;

/** Where an initial request goes on to. */
export interface Destination {
  partner: Partner;
  side: Side;
  uri: string;
  /** The targeted function, for To, where `uri` is a gateway's. */
  target?: string;
}

/**
 * An initial request on its way through the gateway, and the two dialogs that it may make. Each has its own
 * identifiers and route. Sequence numbers, reliable responses, ACKs and refreshes stay end to end.
 */
export class Crossing {
  private readonly server: ServerContext;
  private readonly dialogs: Partial<Record<Side, Dialog>> = {};
  private readonly registered: [callId: string, localTag: string][] = [];
  /** Timer C of each INVITE that awaits its final response. */
  private readonly inviting = new Map<ClientTransaction, Timer>();
  private media?: CrossingMedia;
  private expiry?: Timer;
  private isConfirmed = false;
  private isClosed = false;

  constructor(
    private readonly gateway: GatewayServer,
    private readonly initial: ServerTransaction,
    private readonly destination: Destination,
  ) {
    this.server = gateway.server;
  }

  async start(): Promise<void> {
    const { initial, server } = this;
    const { request } = initial;
    const { partner, side, uri, target = uri } = this.destination;
    if (request.method === 'INVITE') {
      initial.respond(100);
      this.media = await CrossingMedia.open(server, partner);
      // A CANCEL may have come meanwhile.
      if (initial.isAnswered) return this.close();
    }
    const agent = server.agent(side === 'outside' ? server.psis.gateway : request.from.uri);
    const content = this.translate(opposite(side), request);
    const headers = { ...content.headers, To: `<${target}>`, CSeq: request.get('cseq') };
    const sent = agent.createRequest(request.method, uri, { ...content, headers });
    server.protection.addressToServer(sent, side === 'outside' ? partner.spk : undefined);
    if (request.method === 'INVITE' || request.method === 'SUBSCRIBE') {
      this.gateway.crossings.add(this);
      this.dialogs[opposite(side)] = Dialog.fromRequest(request, initial.localTag);
      this.register(opposite(side), request.callId, initial.localTag);
      this.register(side, sent.callId, sent.fromTag ?? '');
    }
    this.forward(side, initial, sent, (response) => this.establish(sent, response));
  }

  close(): void {
    this.isClosed = true;
    this.expiry?.cancel();
    for (const client of this.inviting.keys()) {
      this.stopTimerC(client);
      client.abandon();
    }
    this.media?.close();
    for (const [callId, localTag] of this.registered) this.server.stack.removeDialog(callId, localTag);
    this.gateway.crossings.delete(this);
  }

  private register(side: Side, callId: string, localTag: string): void {
    this.registered.push([callId, localTag]);
    this.server.stack.addDialog(callId, localTag, {
      receive: (transaction) => this.receive(side, transaction),
      receiveAck: (ack) => this.receiveAck(side, ack),
      dispose: () => this.close(),
    });
  }

  /** Whether the response to the initial request goes on. The caller sees one dialog, however the request forks. */
  private establish(sent: SipRequest, response: SipResponse): boolean {
    const { side } = this.destination;
    if (response.status >= 300) {
      this.close();
      return true;
    }
    if (!response.toTag) return true;
    const dialog = Dialog.fromResponse(sent, response);
    if (!this.isConfirmed) {
      this.dialogs[side] = dialog;
      this.isConfirmed = response.isSuccess;
    } else if (response.toTag !== this.dialogs[side]?.remoteTag) {
      // RFC 3261 13.2.2.4.
      const [ack, bye] = [dialog.createRequest('ACK', {}, sent.cseq.number), dialog.createRequest('BYE')];
      this.server.stack.sendAck(ack, this.hopFor(side, ack));
      this.server.stack.send(bye, () => undefined, this.hopFor(side, bye));
      return false;
    }
    return true;
  }

  private receive(from: Side, transaction: ServerTransaction): void {
    const { request } = transaction;
    const { method } = request;
    // A request, such as the first NOTIFY, may overtake the response that makes its dialog.
    const own = (this.dialogs[from] ??= Dialog.fromRequest(request, transaction.localTag));
    const other = this.dialogs[opposite(from)];
    // RFC 3261 12.2.2: another branch of a forked request has no say in this dialog.
    if (!other || request.fromTag !== own.remoteTag) return void transaction.respond(481);
    const undoOffer = this.media?.checkpoint(from);
    const sent = other.createRequest(method, this.translate(from, request), request.cseq.number);
    const isLast =
      this.initial.request.method === 'INVITE'
        ? method === 'BYE'
        : request.token('subscription-state') === 'terminated';
    this.forward(opposite(from), transaction, sent, (response) => {
      if (response.isSuccess && ['INVITE', 'UPDATE', 'SUBSCRIBE', 'NOTIFY'].includes(method)) {
        own.refreshTarget(request);
        other.refreshTarget(response);
      }
      if (response.status >= 300 && request.bodyOfType(SDP_TYPE)) undoOffer?.();
      if (response.isFinal && isLast) this.close();
      // RFC 3261 12.2.1.2: the sender ends the dialog, perhaps with a BYE that must still get through.
      else if (response.status === 481 || response.status === 408) this.expireIn(2 * TRANSACTION_TIMEOUT);
      return true;
    });
  }

  private receiveAck(from: Side, ack: SipRequest): void {
    const sent = this.dialogs[opposite(from)]?.createRequest('ACK', this.translate(from, ack, true), ack.cseq.number);
    if (sent) this.server.stack.sendAck(sent, this.hopFor(opposite(from), sent));
  }

  /** Step 4 of 6.8.2 and 6.8.3, for a request and for each response that `admit` lets by. */
  private forward(
    to: Side,
    transaction: ServerTransaction,
    sent: SipRequest,
    admit: (response: SipResponse) => boolean,
  ): void {
    const { request } = transaction;
    const hops = request.number('max-forwards') ?? 70;
    const relay = (response: SipResponse): void => {
      if (this.stopTimerC(client) && !response.isFinal) this.startTimerC(client);
      if (response.status === 100 || !admit(response)) return;
      if (response.isSuccess) this.noteRefresh(request, response);
      const isAnswer = request.bodyOfType(SDP_TYPE) !== undefined;
      const content = this.translate(to, response, isAnswer);
      transaction.send(
        Object.assign(transaction.createResponse(response.status, content), { reason: response.reason }),
      );
    };
    const client = this.server.stack.send(
      sent.set('Max-Forwards', Math.max(0, hops - 1)),
      relay,
      this.hopFor(to, sent),
    );
    if (request.method === 'INVITE') this.startTimerC(client);
    transaction.onCancel = shortLived(() => client.cancel());
  }

  private startTimerC(client: ClientTransaction): void {
    const timer = this.server.clock.setTimer(TIMER_C, () => client.cancel());
    this.inviting.set(client, timer);
  }

  /** Whether it had been started. */
  private stopTimerC(client: ClientTransaction): boolean {
    this.inviting.get(client)?.cancel();
    return this.inviting.delete(client);
  }

  /** RFC 4028 8.3 and RFC 6665: what is not refreshed is forgotten, a little after its ends have given it up. */
  private noteRefresh({ method }: SipRequest, response: SipResponse): void {
    if (!['INVITE', 'UPDATE', 'SUBSCRIBE'].includes(method)) return;
    const seconds = response.number(method === 'SUBSCRIBE' ? 'expires' : 'session-expires');
    if (seconds === undefined) this.expiry?.cancel();
    else this.expireIn(seconds * 1000 + TRANSACTION_TIMEOUT);
  }

  private expireIn(delay: number): void {
    this.expiry?.cancel();
    if (!this.isClosed) this.expiry = this.server.clock.setTimer(delay, () => this.close());
  }

  private translate(from: Side, message: SipMessage, isAnswer = false): Content {
    const contentOf = from === 'inside' ? outgoingContent : incomingContent;
    const { bodies = [], ...content } = contentOf(this.gateway, message, this.destination.partner);
    // SDP that is neither offer nor answer, as in a 488, would still show an address.
    const media = message instanceof SipRequest || message.status < 300 ? this.media : undefined;
    const passed = media?.pass(from, bodies, isAnswer) ?? bodies.filter(({ type }) => mediaTypeOf(type) !== SDP_TYPE);
    return { ...content, bodies: passed };
  }

  private hopFor(side: Side, request: SipRequest): Hop | undefined {
    const { stack, routes } = this.server;
    if (side === 'outside') return this.destination.partner.gateway ?? stack.nextHop(request);
    const next = parseUri(request.addresses('route')[0]?.uri ?? request.uri);
    return (next && literalHop(next) ? undefined : routes.interconnection?.server) ?? stack.nextHop(request);
  }
}
