import { MAX_BODY_PARTS } from '../limits.js';
import { detached } from '../detached.js';
import { type Address, formatAddress, isIpAddress } from '../net/address.js';
import type { Clock } from '../net/clock.js';
import type { Environment } from '../net/network.js';
import type { Random } from '../net/random.js';
import { shortLived } from '../short-lived.js';
import { ClientTransaction, type ClientTransactionHost, type ResponseHandler } from './client-transaction.js';
import { type SipMessage, SipRequest, type SipResponse } from './message.js';
import { ClientRemnant, ServerRemnant } from './remnants.js';
import { type Sent, ServerTransaction, type ServerTransactionHost } from './server-transaction.js';
import { TRANSACTION_TIMEOUT } from './timers.js';
import { defaultPort, type Hop, type Transport, TransportLayer, type TransportOptions } from './transport.js';
import { parseUri, type Uri } from './uri.js';

export interface StackOptions extends TransportOptions {
  /** The address for Via, Contact and Record-Route, where it is not the one listened on. */
  advertised?: Partial<Address>;
  /** Whether a request too large for UDP moves to TCP (RFC 3261 18.1.1). It does by default. */
  largeRequestsOverTcp?: (to: Hop) => boolean;
  /** The next hop for a URI. The stack never uses DNS: by default only a URI with an IP address can be reached. */
  resolve?: (uri: Uri) => Hop | undefined;
}

/** A session or subscription, which gets the requests that carry its Call-ID and local tag. */
export interface DialogOwner {
  receive(transaction: ServerTransaction): void;
  receiveAck?(ack: SipRequest): void;
  /** Stops its timers and forgets its state, without a word to the other side. */
  dispose(): void;
}

/** Stands between the transactions and their users, where bodies are protected and unprotected. */
export interface BodyFilter {
  /** What to send in place of a message. `answered` is the request of a response. */
  outgoing?<T extends SipMessage>(message: T, answered?: SipRequest): T;
  /** May change a response, an ACK or a new request before anyone acts on it. */
  incoming?(message: SipMessage, answered?: SipRequest): void;
  /** Whether a request goes on to the owner of its dialog. If not, the filter has answered it. */
  admit?(transaction: ServerTransaction): boolean;
  /** Surrounds all that is done at once upon a message. `answered` is the request of a response. */
  within?(answered: SipRequest | undefined, receive: () => void): void;
}

const MAGIC_COOKIE = 'z9hG4bK';
export const LARGEST_UDP_REQUEST = 1300;
const MANDATORY_FIELDS = ['Call-ID', 'CSeq', 'From', 'To'];

/** One SIP endpoint: its transports, its transactions and the table of its dialogs. */
export class SipStack {
  /** Gets each new request that no dialog owns. */
  onRequest: (transaction: ServerTransaction) => void = (transaction) =>
    void transaction.respond(transaction.request.toTag ? 481 : 501);
  /** Gets each ACK to a 2xx that no dialog owns. */
  onAck?: (ack: SipRequest, source: Hop) => void;
  /** Gets what the handling of a message throws, and a request is then answered with 500. Without it, it is thrown on. */
  onError?: (error: unknown) => void;
  filter?: BodyFilter;
  readonly clock: Clock;
  readonly random: Random;
  readonly advertised: Address;
  private readonly clients = new Map<string, ClientTransaction | ClientRemnant>();
  private readonly servers = new Map<string, ServerTransaction | ServerRemnant>();
  private readonly dialogs = new Map<string, DialogOwner>();
  private readonly host: ClientTransactionHost & ServerTransactionHost;
  private closed = false;

  private constructor(
    { clock, random }: Environment,
    private readonly options: StackOptions,
    private readonly transport: TransportLayer,
  ) {
    this.clock = clock;
    this.random = random;
    this.advertised = {
      host: options.advertised?.host ?? transport.address.host,
      port: options.advertised?.port ?? transport.address.port,
    };
    this.host = {
      clock,
      random,
      transmit: transport.send.bind(transport),
      outgoing: (response, request) => this.filter?.outgoing?.(response, request) ?? response,
      startCancel: (cancel, to) => this.createClient(cancel, () => undefined).start(to, cancel.toBuffer()),
      retireClient: ({ key }, lifetime, onSuccess) =>
        new ClientRemnant([this.clients, key, clock, lifetime], onSuccess),
      retireServer: (transaction, hop, last) => this.retire(transaction, hop, last),
      forget: (transaction) =>
        (transaction instanceof ClientTransaction ? this.clients : this.servers).delete(transaction.key),
    };
    transport.onMessage = shortLived((message, source) => {
      try {
        if (!this.filter?.within) return this.receive(message, source);
        const answered = message instanceof SipRequest ? undefined : this.clientOf(message)?.request;
        this.filter.within(answered, () => this.receive(message, source));
      } catch (error) {
        if (!this.onError) throw error;
        this.onError(error);
        const transaction = message instanceof SipRequest && this.servers.get(serverKey(message, message.method));
        if (transaction instanceof ServerTransaction) transaction.respond(500);
      }
    });
  }

  static async start(environment: Environment, options: StackOptions): Promise<SipStack> {
    return new SipStack(environment, options, await TransportLayer.start(environment, options));
  }

  /** The address listened on. */
  get address(): Address {
    return this.transport.address;
  }

  get counts(): { transactions: number; dialogs: number } {
    return { transactions: this.clients.size + this.servers.size, dialogs: this.dialogs.size };
  }

  /** A URI that reaches this stack. */
  uri(user?: string, transport: Transport = 'udp'): string {
    const parameter = transport === 'udp' ? '' : `;transport=${transport}`;
    return `sip:${user ? `${user}@` : ''}${formatAddress(this.advertised)}${parameter}`;
  }

  /** Whether a URI names this stack's address. */
  isLocal(text: string): boolean {
    const uri = parseUri(text);
    const port = uri?.port ?? defaultPort(uri ? transportOf(uri) : 'udp');
    return [this.advertised, this.address].some((address) => address.host === uri?.host && address.port === port);
  }

  /** RFC 3261 8.1.2: by the first Route, or else the Request-URI. */
  nextHop(request: SipRequest): Hop | undefined {
    const route = request.isStrictlyRouted ? undefined : request.addresses('route')[0];
    const uri = parseUri(route?.uri ?? request.uri);
    return uri && (this.options.resolve ?? literalHop)(uri);
  }

  /** Adds a Via and starts a client transaction. The handler is never called before this returns. */
  send(given: SipRequest, onResponse: ResponseHandler, hop = this.nextHop(given)): ClientTransaction {
    const request = this.filter?.outgoing?.(given) ?? given;
    const branch = this.addVia(request, hop);
    const transaction = this.createClient(request, onResponse, branch);
    if (this.closed) transaction.terminate();
    else if (!hop)
      this.clock.setTimer(0, () => transaction.fail(503, `no route to ${request.get('route') ?? request.uri}`));
    else this.transmit(request, hop, (to, bytes, fallBack) => transaction.start(to, bytes, fallBack));
    return transaction;
  }

  /** Sends the ACK to a 2xx, which has no transaction. The function that it returns sends the same ACK again. */
  sendAck(given: SipRequest, hop = this.nextHop(given)): () => void {
    const ack = this.filter?.outgoing?.(given) ?? given;
    this.addVia(ack, hop);
    let send = (): void => undefined;
    if (hop) {
      this.transmit(ack, hop, (to, bytes, fallBack) => {
        send = () => this.transport.send(ack, bytes, to, fallBack);
        send();
      });
    }
    return () => send();
  }

  addDialog(callId: string, localTag: string, owner: DialogOwner): void {
    this.dialogs.set(keyOf(localTag, callId), owner);
  }

  /** By `keyOf(localTag, callId)`. */
  hasDialog(key: string): boolean {
    return this.dialogs.has(key);
  }

  removeDialog(callId: string, localTag: string): void {
    this.dialogs.delete(keyOf(localTag, callId));
  }

  /** Stops every timer and closes the sockets, without a word to anyone. */
  async close(): Promise<void> {
    this.closed = true;
    const closing = this.transport.close();
    for (const dialog of [...this.dialogs.values()]) dialog.dispose();
    for (const transaction of [...this.clients.values(), ...this.servers.values()]) transaction.terminate();
    await closing;
  }

  private addVia(request: SipRequest, hop: Hop | undefined): string {
    const branch = MAGIC_COOKIE + this.random.token(16);
    const { host, port } = this.advertised;
    const transport = hop?.transport ?? 'udp';
    const parameters = new Map<string, string>().set('branch', branch).set('rport', '');
    const value = `SIP/2.0/${transport.toUpperCase()} ${formatAddress(this.advertised)};branch=${branch};rport`;
    request.pushVia(value, { transport, host, port, parameters });
    return branch;
  }

  /** RFC 3261 18.1.1: a large request moves to TCP, its Via with it, and back to UDP if the connection is refused. */
  private transmit(
    request: SipRequest,
    hop: Hop,
    send: (to: Hop, bytes?: Buffer, fallBack?: () => void) => void,
  ): void {
    if (hop.isInternal) return send(hop);
    const bytes = request.toBuffer();
    const isLarge = hop.transport === 'udp' && bytes.length > LARGEST_UDP_REQUEST;
    if (!isLarge || this.options.tls || this.options.largeRequestsOverTcp?.(hop) === false) return send(hop, bytes);
    const via = request.shift('via') ?? '';
    request.prepend('Via', via.replace('/UDP', '/TCP'));
    send({ ...hop, transport: 'tcp' }, request.toBuffer(), () => {
      request.shift('via');
      request.prepend('Via', via);
      send(hop, bytes);
    });
  }

  private createClient(
    request: SipRequest,
    onResponse: ResponseHandler,
    branch = branchOf(request),
  ): ClientTransaction {
    const transaction = new ClientTransaction(this.host, keyOf(branch, request.method), request, onResponse);
    this.clients.set(transaction.key, transaction);
    return transaction;
  }

  private retire({ key, localTag }: ServerTransaction, hop: Hop, last?: Sent): ServerRemnant {
    const resend = last?.bytes && this.transport.repeater(last.response, last.bytes);
    return new ServerRemnant([this.servers, key, this.clock, TRANSACTION_TIMEOUT], detached(localTag), hop, resend);
  }

  private receive(message: SipMessage, source: Hop): void {
    if (!message.via) return;
    if (!(message instanceof SipRequest)) return this.receiveResponse(message);
    if (message.method === 'ACK') return this.receiveAck(message, source);
    const key = serverKey(message, message.method);
    const existing = this.servers.get(key);
    if (existing) return existing.repeat(message, source);
    const transaction = new ServerTransaction(this.host, key, message, source);
    this.servers.set(key, transaction);
    this.dispatch(transaction);
  }

  private receiveResponse(response: SipResponse): void {
    const transaction = this.clientOf(response);
    if (!transaction) return;
    if (transaction.request) this.filter?.incoming?.(response, transaction.request);
    transaction.receive(response);
  }

  private receiveAck(ack: SipRequest, source: Hop): void {
    if (this.servers.get(serverKey(ack, 'INVITE'))?.absorbAck()) return;
    this.filter?.incoming?.(ack);
    const dialog = this.dialogOf(ack);
    if (dialog) dialog.receiveAck?.(ack);
    else this.onAck?.(ack, source);
  }

  private dispatch(transaction: ServerTransaction): void {
    const { request } = transaction;
    const fault = faultOf(request);
    if (fault) return transaction.send(Object.assign(transaction.createResponse(400), { reason: fault }));
    // No part is shorter than four bytes, so most bodies need not be taken apart for this.
    if (request.body.length > 4 * MAX_BODY_PARTS && request.bodies.length > MAX_BODY_PARTS)
      return void transaction.respond(413, {
        headers: { Warning: `399 mcptt "more than ${MAX_BODY_PARTS} body parts"` },
      });
    if (request.method === 'CANCEL') {
      // RFC 3261 9.2.
      const invite = this.servers.get(serverKey(request, 'INVITE'));
      const To = invite && !request.toTag ? `${request.get('to')};tag=${invite.localTag}` : undefined;
      transaction.respond(invite ? 200 : 481, { headers: { To } });
      return invite?.cancel(request);
    }
    this.filter?.incoming?.(request);
    const dialog = this.dialogOf(request);
    if (!dialog) this.onRequest(transaction);
    else if (this.filter?.admit?.(transaction) ?? true) dialog.receive(transaction);
  }

  private clientOf(response: SipResponse): ClientTransaction | ClientRemnant | undefined {
    return this.clients.get(keyOf(branchOf(response), response.cseq.method));
  }

  private dialogOf(request: SipRequest): DialogOwner | undefined {
    return request.toTag === undefined ? undefined : this.dialogs.get(keyOf(request.toTag, request.callId));
  }
}

export function transportOf(uri: Uri): Transport {
  const named = uri.parameters.get('transport')?.toLowerCase();
  if (uri.scheme === 'sips' || named === 'tls') return 'tls';
  return named === 'tcp' ? 'tcp' : 'udp';
}

/** The hop that a URI spells out with an IP address. */
export function literalHop(uri: Uri): Hop | undefined {
  const transport = transportOf(uri);
  return isIpAddress(uri.host) ? { host: uri.host, port: uri.port ?? defaultPort(transport), transport } : undefined;
}

function branchOf(message: SipMessage): string {
  return message.via?.parameters.get('branch') ?? '';
}

/** Unlike a template, `join` makes one flat string: quick to hash, and it keeps no message in memory. */
export function keyOf(first: string, second: string): string {
  return [first, second].join(' ');
}

/** RFC 3261 17.2.3. */
function serverKey(request: SipRequest, method: string): string {
  const branch = branchOf(request);
  const key = [branch, request.via?.host, request.via?.port, method].join(' ');
  return branch.startsWith(MAGIC_COOKIE) ? key : `${key} ${request.callId} ${request.fromTag} ${request.cseq.number}`;
}

function faultOf(request: SipRequest): string | undefined {
  if (request.fault) return 'Malformed Request';
  const missing = MANDATORY_FIELDS.find((name) => !request.has(name));
  if (missing) return `Missing ${missing}`;
  return request.cseq.method === request.method && Number.isInteger(request.cseq.number) ? undefined : 'Bad CSeq';
}
