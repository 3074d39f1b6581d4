import { type Address, formatAddress } from '../../protocol/net/address.js';
import type { SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { copyForForwarding, forward } from '../../protocol/sip/proxy.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { SipStack } from '../../protocol/sip/stack.js';
import type { Hop } from '../../protocol/sip/transport.js';
import { parseUri } from '../../protocol/sip/uri.js';
import { quote } from '../../protocol/syntax.js';
import { Registrar, type Subscription } from './registrar.js';

export interface ImsCoreOptions {
  /** The application server, which gets every initial request of a client. */
  server: Hop;
  /** The Request-URI of a third-party REGISTER. */
  serverUri: string;
  /** Where the clients listen. Only there is a request trusted to be a subscriber's. */
  clients: Address;
}

const DIALOG_METHODS = ['INVITE', 'SUBSCRIBE', 'REFER'];

/** The P-CSCF and S-CSCF in one (TS 24.229 5.2, 5.4): a stateful, record-routing proxy between clients and server. */
export class ImsCore {
  readonly registrar: Registrar;
  /** The core's URI as the server sees it. */
  readonly uri: string;
  /** Record-Route on the way to the server: one value for each side, where they differ (RFC 5658). */
  private readonly recordRoute: string[];
  private readonly clients: Hop;

  constructor(
    private readonly stack: SipStack,
    private readonly options: ImsCoreOptions,
  ) {
    this.uri = stack.uri(undefined, options.server.transport);
    this.registrar = new Registrar(stack, this.uri, options.serverUri);
    this.recordRoute = [...new Set([`<${this.uri};lr>`, `<sip:${formatAddress(stack.address)};lr>`])];
    this.clients = { ...options.clients, transport: 'udp' };
  }

  receive(transaction: ServerTransaction): void {
    const { request, source } = transaction;
    if (request.toTag) return this.route(transaction);
    if (this.isClients(source)) {
      return request.method === 'REGISTER' ? this.registrar.receiveRegister(transaction) : this.originate(transaction);
    }
    if (request.method === 'SUBSCRIBE' && request.token('event') === 'reg')
      return this.registrar.receiveSubscribe(transaction);
    this.terminate(transaction);
  }

  receiveAck(ack: SipRequest, source: Hop): void {
    const request = copyForForwarding(this.stack, ack);
    const hop = this.hopInDialog(request, source);
    if (hop) this.stack.sendAck(request, hop);
  }

  /** 5.2.6.3 and 5.4.3.2. */
  private originate(transaction: ServerTransaction): void {
    const request = copyForForwarding(this.stack, transaction.request);
    const subscriber = this.registrar.find(request.addresses('p-preferred-identity')[0]?.uri ?? request.from.uri);
    if (!subscriber?.contact) return void transaction.respond(403);
    assertIdentity(request, subscriber);
    // 5.4.3.2 step 4 h. One that a scenario has written is left as it is.
    if (!request.has('feature-caps')) request.add('Feature-Caps', `*;+g.3gpp.registration-token="${subscriber.token}"`);
    request.set('P-Asserted-Service', request.get('p-asserted-service') ?? request.get('p-preferred-service'));
    request.remove('P-Preferred-Service').add('P-Charging-Vector', `icid-value=${this.stack.random.token()}`);
    if (DIALOG_METHODS.includes(request.method)) request.prepend('Record-Route', this.recordRoute.join(', '));
    forward(this.stack, transaction, request, { hop: this.options.server });
  }

  /** 5.4.3.3 and 5.2.6.4. A server that has learnt the client's contact may use that. */
  private terminate(transaction: ServerTransaction): void {
    const request = copyForForwarding(this.stack, transaction.request);
    const subscriber = this.registrar.find(request.uri) ?? this.registrar.findByContact(request.uri);
    if (!subscriber) return void transaction.respond(request.method === 'OPTIONS' ? 200 : 404);
    if (!subscriber.contact) return void transaction.respond(480);
    request.set('P-Called-Party-ID', `<${subscriber.impu}>`).remove('Route');
    request.uri = subscriber.contact;
    if (DIALOG_METHODS.includes(request.method))
      request.prepend('Record-Route', this.recordRoute.toReversed().join(', '));
    const onResponse = (response: SipMessage): void => assertIdentity(response, subscriber);
    forward(this.stack, transaction, request, { hop: this.clients, onResponse });
  }

  private route(transaction: ServerTransaction): void {
    const request = copyForForwarding(this.stack, transaction.request);
    const preferred = this.isClients(transaction.source) && request.addresses('p-preferred-identity')[0];
    const subscriber = preferred && this.registrar.find(preferred.uri);
    if (subscriber) assertIdentity(request, subscriber);
    const hop = this.hopInDialog(request, transaction.source);
    if (hop) forward(this.stack, transaction, request, { hop });
    else transaction.respond(481);
  }

  private hopInDialog(request: SipRequest, source: Hop): Hop | undefined {
    if (this.isClients(source)) return this.stack.nextHop(request);
    return this.isClients(parseUri(request.uri)) ? this.clients : undefined;
  }

  private isClients(address: { host: string; port?: number } | undefined): boolean {
    return address?.host === this.clients.host && address.port === this.clients.port;
  }
}

/** RFC 3325. The clients are the harness's own, so an identity that a scenario had one assert is left as it is. */
function assertIdentity(message: SipMessage, subscriber: Subscription): void {
  const displayName = subscriber.displayName();
  const identity = `${displayName ? `${quote(displayName)} ` : ''}<${subscriber.impu}>`;
  message.remove('P-Preferred-Identity');
  if (!message.has('p-asserted-identity')) message.add('P-Asserted-Identity', identity);
}
