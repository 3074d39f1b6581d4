import { isIpAddress } from '../../protocol/net/address.js';
import { shortLived } from '../../protocol/short-lived.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import type { McpttFunction, ServerContext } from '../context.js';
import { readInfo } from '../participating/messages.js';
import { procedure } from '../procedure.js';
import type { Peer } from '../protection/peers.js';
import { type Rejection, rejectionTable } from '../rejection.js';
import { psisIn } from '../routes.js';
import { Crossing, type Destination } from './crossing.js';
import { HiddenUris } from './hidden-uris.js';
import type { Partner } from './settings.js';
import { domainOf, Systems } from './systems.js';

const rejection = rejectionTable({
  '6.8.2': { 2: [403, 179], 'unknown session': [404] },
  '6.8.3': { 2: [403, 180], 'unknown session': [404] },
  'RFC 3261': { '16.3 3': [483] },
});

/** The MCPTT gateway server (5.5, 6.8): the exit point from its system, and the entry point into it. */
export class GatewayServer implements McpttFunction {
  readonly systems: Systems;
  readonly uris: HiddenUris;
  /** Those that have dialogs. */
  readonly crossings = new Set<Crossing>();
  /** The partner that each incoming request is from. */
  private readonly senders = new WeakMap<SipRequest, Partner>();

  constructor(readonly server: ServerContext) {
    this.systems = new Systems(server.routes);
    this.uris = new HiddenUris(server);
    server.protection.screen = shortLived((transaction) =>
      this.owns(transaction.request) ? this.screen(transaction) : undefined,
    );
  }

  get counts(): Record<string, number> {
    return { crossings: this.crossings.size };
  }

  owns(request: SipRequest): boolean {
    const { method, uri } = request;
    const { routes, psis } = this.server;
    if (method === 'REGISTER') return false;
    if (sameIdentity(uri, psis.gateway) || this.uris.isHidden(uri)) return true;
    if (this.systems.isLocal(uri)) return routes.isGatewayAlone && !!this.systems.localFunction(uri);
    const isElsewhere = domainOf(uri) !== '' && !isIpAddress(domainOf(uri));
    return isElsewhere && (routes.isGatewayAlone || this.systems.isLocal(this.systems.asserted(request)));
  }

  async receive(transaction: ServerTransaction): Promise<void> {
    const { request } = transaction;
    const sender = this.senders.get(request);
    const next = sender ? enter(this, request, sender) : exit(this, request);
    if ('clause' in next) transaction.respond(...this.server.refusal(next));
    else await new Crossing(this, transaction, next).start();
  }

  close(): void {
    for (const crossing of [...this.crossings]) crossing.close();
  }

  /** The sender's system decides the key, so it is found before any body is read. */
  private screen({ request, source }: ServerTransaction): Peer | Rejection {
    if (request.number('max-forwards') === 0) return rejection('RFC 3261', '16.3 3');
    if (this.systems.isFromInside(request, source)) return { kind: 'server' };
    const partner = identifySender(this, request, source.host);
    if ('clause' in partner) return partner;
    this.senders.set(request, partner);
    return { kind: 'server', spk: partner.spk };
  }
}

const exit = procedure(
  '6.8.2',
  ({ server, systems, uris }: GatewayServer, request: SipRequest): Destination | Rejection => {
    if (uris.isHidden(request.uri)) {
      const session = uris.reveal(request.uri);
      const partner = systems.partner(session?.partner ?? '');
      if (!session || !partner) return rejection('6.8.2', 'unknown session');
      return partner.outgoing === false ? rejection('6.8.2', '2') : { partner, side: 'outside', uri: session.uri };
    }
    // Step 1.
    const named = [request.uri, request.to.uri].find((uri) => !sameIdentity(uri, server.psis.gateway));
    const partner = systems.partner(domainOf(named ?? readInfo(request).get('mcptt-request-uri')));
    if (!partner || partner.outgoing === false) return rejection('6.8.2', '2');
    // Step 3 b.
    const target = named ?? systems.functionFor(request, partner.domain);
    return { partner, side: 'outside', target, uri: partner.gateway ? psisIn(partner.domain).gateway : target };
  },
);

/** 6.8.3 steps 1 and 2. A partner has no way through to a third system. */
const identifySender = procedure(
  '6.8.3 policy',
  ({ systems, uris }: GatewayServer, request: SipRequest, host: string): Partner | Rejection => {
    const partner = systems.partner(domainOf(systems.asserted(request)));
    const isForThisSystem = systems.isLocal(request.uri) || uris.isHidden(request.uri);
    const isAuthorised = partner && partner.incoming !== false && (partner.gateway?.host ?? host) === host;
    return isAuthorised && isForThisSystem ? partner : rejection('6.8.3', '2');
  },
);

/** 6.8.3 step 3. */
const enter = procedure(
  '6.8.3',
  ({ server, systems, uris }: GatewayServer, request: SipRequest, partner: Partner): Destination | Rejection => {
    if (uris.isHidden(request.uri)) {
      const session = uris.reveal(request.uri);
      if (!session || session.partner) return rejection('6.8.3', 'unknown session');
      return { partner, side: 'inside', uri: session.uri };
    }
    const named = systems.localFunction(request.uri) ?? systems.localFunction(request.to.uri);
    if (named) return { partner, side: 'inside', uri: named };
    const psi = systems.functionFor(request, server.routes.domain);
    return { partner, side: 'inside', uri: systems.localFunction(psi) ?? psi };
  },
);
