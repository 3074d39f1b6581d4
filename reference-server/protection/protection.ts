import { bodyPart } from '../../protocol/mime/body.js';
import { isXmlBody } from '../../protocol/security/bodies.js';
import { MIKEY_TYPE, type OpenedKey } from '../../protocol/security/mikey/key-transport.js';
import { Srtcp } from '../../protocol/security/srtcp.js';
import { isSignatures } from '../../protocol/security/xml-signature.js';
import { generateXpk, type Xpk } from '../../protocol/security/xpk.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { BodyFilter } from '../../protocol/sip/stack.js';
import { identityKey } from '../../protocol/sip/uri.js';
import type { ServiceSettings } from '../../protocol/xml/service-configuration.js';
import type { ServerContext } from '../context.js';
import { ifReadable } from '../participating/messages.js';
import type { Rejection } from '../rejection.js';
import type { ServerOptions } from '../settings.js';
import { FloorProtection } from './floor-protection.js';
import { type Clients, DialogPeers, type Peer, recipientOf, senderOf } from './peers.js';
import { isHalfEncrypted, protect, rejection, type Switches, unprotect } from './procedures.js';
import { type KeyManagement, openUpload } from './uploads.js';

const ON: Switches = { confidentiality: true, integrity: true };
const OFF: Switches = { confidentiality: false, integrity: false };

/** The one point where the server protects what it sends and unprotects what it receives (6.6.1). */
export class Protection implements BodyFilter {
  clients?: Clients;
  /** A gateway's word on an initial request that is for it: who has sent it, or why it is not even read. */
  screen?: (transaction: ServerTransaction) => Peer | Rejection | undefined;
  private settings?: ServiceSettings;
  private readonly spk: Xpk;
  /** Of each request: its peer, and if it was received, the key that it came under. */
  private readonly exchanges = new WeakMap<SipRequest, { peer: Peer; xpk?: Xpk }>();
  private readonly uploads = new WeakMap<SipRequest, OpenedKey>();
  /** By public user identity. A client uses its CSK at once, when the token beside it may still be being verified. */
  private readonly unbound = new Map<string, Xpk>();
  private readonly floorSenders = new WeakMap<object, Srtcp>();
  private readonly dialogs: DialogPeers;

  constructor(
    private readonly server: ServerContext,
    private readonly options: Pick<ServerOptions, 'csk' | 'spk' | 'kms'>,
  ) {
    this.dialogs = new DialogPeers(server.stack);
    // Its own functions need one between them, even if no other server has it.
    this.spk = options.spk ?? generateXpk('SPK', (length) => server.random.bytes(length));
  }

  get kms(): KeyManagement | undefined {
    return this.options.kms;
  }

  /** Reads the switches anew. A configuration that cannot be fetched leaves them as they were. */
  async refresh(): Promise<void> {
    const { document, status } = await this.server.documents.serviceConfigurationLookup();
    if (document || status === 404) this.settings = document?.settings;
  }

  /** Unprotects a request that a function is about to get. If that fails, it is refused. */
  admit(transaction: ServerTransaction): boolean {
    const { request } = transaction;
    const peer = request.toTag
      ? this.dialogs.get(request, request.toTag)
      : (this.screen?.(transaction) ?? senderOf(request, this.clients));
    if ('clause' in peer) {
      transaction.respond(...this.server.refusal(peer));
      return false;
    }
    this.exchanges.set(request, { peer });
    const rejected =
      request.method === 'REGISTER' ? this.openRegister(request, peer) : this.open(request, request, peer);
    if (rejected) transaction.respond(...this.server.refusal(rejected));
    else if (!request.toTag) this.dialogs.set(request, peer, () => transaction.localTag);
    return !rejected;
  }

  /** 6.6.2.1 and 6.6.3.1: the bodies in a URI of a REFER have their own encryption and signatures. */
  openNested(refer: SipRequest, nested: SipRequest): Rejection | undefined {
    const peer = senderOf(refer, this.clients);
    return unprotect(nested, this.keysOf(peer), this.switchesTowards(peer)).rejection;
  }

  /** Call it when the function is done with an initial request. */
  settle(request: SipRequest): void {
    const upload = this.uploads.get(request);
    if (upload && this.unbound.get(identityKey(request.to.uri)) === upload.key)
      this.unbound.delete(identityKey(request.to.uri));
  }

  /** The CSK in a request for service authorisation. */
  uploadIn(request: SipRequest): OpenedKey | undefined {
    return this.uploads.get(request);
  }

  /** TS 24.380 13.1 leaves open how it is negotiated. It is on wherever the client needs a CSK (TS 33.180 9.2.1.1). */
  floorTowardsClient(client: { impu: string }): FloorProtection | undefined {
    const { confidentiality, integrity } = this.switchesFor('client');
    if (!confidentiality && !integrity) return undefined;
    const peer: Peer = { kind: 'client', identities: [client.impu] };
    const sender = this.floorSenders.get(client) ?? new Srtcp();
    this.floorSenders.set(client, sender);
    return new FloorProtection(() => this.keysOf(peer), sender);
  }

  /** For an initial request whose Request-URI does not tell whom it is for. */
  addressToServer(request: SipRequest, spk?: Xpk): void {
    this.exchanges.set(request, { peer: { kind: 'server', spk } });
  }

  floorTowardsServer(partnerSpk?: Xpk): FloorProtection | undefined {
    if (partnerSpk) return new FloorProtection(() => [partnerSpk]);
    const isOn = this.settings && (this.settings['allow-floor-control-protection'] ?? true);
    return isOn ? new FloorProtection(() => [this.spk]) : undefined;
  }

  /** A response or an ACK cannot be refused, so it loses the XML bodies that cannot be trusted. */
  incoming(message: SipMessage, answered?: SipRequest): void {
    if (message.body.length === 0 || (message instanceof SipRequest && message.method !== 'ACK')) return;
    const peer = (answered && this.exchanges.get(answered)?.peer) ?? this.dialogs.get(message, message.toTag);
    if (unprotect(message, this.keysOf(peer), this.switchesTowards(peer)).rejection) withoutXml(message);
  }

  outgoing<T extends SipMessage>(message: T, answered?: SipRequest): T {
    const exchange =
      message instanceof SipRequest
        ? { peer: this.recipient(message), xpk: undefined }
        : answered && this.exchanges.get(answered);
    if (!exchange) return message;
    const switches = this.switchesTowards(exchange.peer);
    const isProtected = (switches.confidentiality || switches.integrity) && message.bodies.some(isXmlBody);
    const sent = isProtected ? (message.clone() as T) : message;
    if (sent instanceof SipRequest) this.exchanges.set(sent, exchange);
    if (!isProtected) return sent;
    const xpk = exchange.xpk ?? this.keysOf(exchange.peer)[0];
    if (xpk) sent.setBodies(protect(sent.bodies, switches, { xpk, random: this.server.random }));
    else withoutXml(sent);
    return sent;
  }

  /** 6.6.2.3.2 and 6.6.3.3.2: on where the service configuration is silent, and off where there is none. */
  switchesFor(kind: Peer['kind']): Switches {
    const { settings } = this;
    if (!settings || kind === 'management') return OFF;
    const between = settings['allow-signalling-protection'] ?? true;
    if (kind === 'server') return { confidentiality: between, integrity: between };
    return {
      confidentiality: settings['confidentiality-protection'] ?? true,
      integrity: settings['integrity-protection'] ?? true,
    };
  }

  private switchesTowards(peer: Peer): Switches {
    return peer.kind === 'server' && peer.spk ? ON : this.switchesFor(peer.kind);
  }

  /** 6.6.2.2 and 6.6.3.2. */
  private keysOf(peer: Peer): readonly Xpk[] {
    if (peer.kind !== 'client') return [peer.spk ?? this.spk];
    const uploaded = peer.identities.flatMap((impu) =>
      [this.clients?.keysAt(impu) ?? [], this.unbound.get(identityKey(impu)) ?? []].flat(),
    );
    if (uploaded.length > 0) peer.keys = uploaded;
    return peer.keys ?? (this.options.csk ? [this.options.csk] : []);
  }

  /** `message` is the request, or the client's REGISTER inside it. */
  private open(request: SipRequest, message: SipMessage, peer: Peer): Rejection | undefined {
    if (message.body.length === 0) return undefined;
    const isForSettings =
      request.method === 'PUBLISH' ? request.token('event') === 'poc-settings' : request.method === 'REGISTER';
    const iMessage = isForSettings ? message.bodyOfType(MIKEY_TYPE) : undefined;
    const upload = iMessage && openUpload(iMessage.content, this.kms);
    if (iMessage && !upload) return rejection('7.3.1A', 'CSK upload');
    const keys = upload ? [upload.key] : this.keysOf(peer);
    const { rejection: rejected, xpk, encrypted } = unprotect(message, keys, this.switchesTowards(peer));
    this.exchanges.set(request, { peer, xpk });
    if (upload) this.uploads.set(request, upload);
    if (upload && request.method === 'REGISTER') this.unbound.set(identityKey(request.to.uri), upload.key);
    return isForSettings && encrypted && isHalfEncrypted(message, encrypted) ? rejection('7.3.1A', '3') : rejected;
  }

  /** 7.3.1A. The S-CSCF has no key, and of its own bodies none is read. */
  private openRegister(request: SipRequest, peer: Peer): Rejection | undefined {
    const enclosure = request.bodyOfType('message/sip');
    const register = enclosure && ifReadable(() => parseMessage(enclosure.content));
    if (!register) return undefined;
    const { body } = register;
    const rejected = this.open(request, register, peer);
    if (register.body !== body) request.setBodies([bodyPart('message/sip', register.toBuffer())]);
    return rejected;
  }

  private recipient(request: SipRequest): Peer {
    if (request.toTag) return this.dialogs.get(request, request.fromTag);
    const peer = this.exchanges.get(request)?.peer ?? recipientOf(request, this.server.routes, this.clients);
    this.dialogs.set(request, peer, () => request.fromTag ?? '');
    return peer;
  }
}

function withoutXml(message: SipMessage): void {
  message.setBodies(message.bodies.filter((part) => !isXmlBody(part) && !isSignatures(part)));
}
