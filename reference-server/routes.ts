import { detached } from '../protocol/detached.js';
import { formatAddress } from '../protocol/net/address.js';
import type { SipRequest } from '../protocol/sip/message.js';
import { LARGEST_UDP_REQUEST } from '../protocol/sip/stack.js';
import { defaultPort, type Hop } from '../protocol/sip/transport.js';
import { identityKey, parseUri, sameIdentity } from '../protocol/sip/uri.js';
import type { Interconnection } from './gateway/settings.js';
import { DEFAULT_DOMAIN, DEFAULT_PEER_DOMAIN, ROLES, type ServerOptions } from './settings.js';

export interface ServerPsis {
  /** The originating participating function. */
  participating: string;
  terminating: string;
  /** Where a client sets up a pre-established session. */
  preEstablished: string;
  controlling: string;
  nonControlling: string;
  gateway: string;
  gms: string;
  cms: string;
}

export function psisIn(domain: string): ServerPsis {
  const psi = (name: string): string => `sip:${name}@${domain}`;
  return {
    participating: psi('participating'),
    terminating: psi('terminating'),
    preEstablished: psi('pre-established'),
    controlling: psi('controlling'),
    nonControlling: psi('non-controlling'),
    gateway: psi('gateway'),
    gms: psi('gms'),
    cms: psi('cms'),
  };
}

/** Who owns which identity, and where the SIP core is. */
export class Routes {
  readonly domain: string;
  readonly psis: ServerPsis;
  core?: Hop;
  /** `isAlone` unless another core still has users registered. */
  onNewCore?: (isAlone: boolean) => void;
  readonly peerDomain: string;
  readonly interconnection?: Interconnection;
  readonly isGatewayAlone: boolean;
  /** By address, each core that has users registered, such as the shards of a load run, with their public user identities. */
  private readonly registrars = new Map<string, { hop: Hop; users: Set<string> }>();

  constructor(private readonly options: ServerOptions) {
    this.domain = options.domain ?? DEFAULT_DOMAIN;
    this.peerDomain = options.peerDomain ?? DEFAULT_PEER_DOMAIN;
    this.psis = psisIn(this.domain);
    this.core = options.core;
    this.interconnection = options.interconnection;
    this.isGatewayAlone = options.roles?.every((role) => role === 'gateway') ?? false;
  }

  /** The controlling function for a group, or for a private call to a user. An unknown domain has none. */
  controllingPsiFor(id: string): string | undefined {
    return this.psisOfOwner(id)?.controlling;
  }

  /** Likewise the function that serves a constituent group. */
  nonControllingPsiFor(id: string): string | undefined {
    return this.psisOfOwner(id)?.nonControlling;
  }

  /** The participating function that serves a user. */
  terminatingPsiFor(mcpttId: string): string {
    return this.isPeers(mcpttId) ? psisIn(parseUri(mcpttId)?.host ?? '').participating : this.psis.terminating;
  }

  /** Whether a user or group is another system's. */
  isPeers(id: string): boolean {
    const host = parseUri(id)?.host;
    return host === this.peerDomain || !!this.interconnection?.partners.some(({ domain }) => domain === host);
  }

  /** The exit point, if there is one, for a partner's PSI or a session identity that the gateway has handed out. */
  gatewayFor(uri: string): Hop | undefined {
    const gateway = this.interconnection?.gateway;
    if (!gateway) return undefined;
    const { host, port } = parseUri(uri) ?? {};
    return this.isPeers(uri) || (host === gateway.host && port === gateway.port) ? gateway : undefined;
  }

  /** Whether a PSI is that of a function which runs in this server. */
  isOwnPsi(uri: string): boolean {
    const { participating, terminating, controlling, nonControlling, gateway } = this.psis;
    const psis = {
      participating: [participating, terminating],
      controlling: [controlling, nonControlling],
      'non-controlling': [nonControlling],
      gateway: [gateway],
    };
    return (this.options.roles ?? ROLES).some((role) => psis[role].some((psi) => sameIdentity(psi, uri)));
  }

  /** The core that has registered the user, or else the latest. */
  coreFor(impu: string): Hop | undefined {
    if (this.registrars.size === 0) return this.core;
    const key = identityKey(impu);
    for (const { hop, users } of this.registrars.values()) if (users.has(key)) return hop;
    return this.core;
  }

  /** Takes the sender of an initial request from outside for the core, unless one is configured. */
  learnCore(request: SipRequest, source: Hop): void {
    if (this.options.core || (this.interconnection && this.isGatewayAlone)) return;
    const core = { host: source.host, port: request.via?.port ?? defaultPort(source.transport) };
    if (this.interconnection && formatAddress(this.interconnection.gateway) === formatAddress(core)) return;
    const address = formatAddress(core);
    const registrar = this.registrars.get(address);
    const known = registrar?.hop ?? (this.core && formatAddress(this.core) === address ? this.core : undefined);
    // A core that prefers UDP still sends its large requests over TCP.
    const isForSize = known && source.transport === 'tcp' && request.toBuffer().length > LARGEST_UDP_REQUEST;
    // A core without a certificate can be reached only over the connection that it opened.
    const connection = source.transport === 'tls' ? source.connection : undefined;
    this.core = isForSize ? known : { ...core, transport: source.transport, connection };
    if (registrar) registrar.hop = this.core;
    if (request.method === 'REGISTER') this.noteRegistration(request, address, this.core);
    if (!known) this.onNewCore?.([...this.registrars.keys()].every((other) => other === address));
  }

  private noteRegistration(register: SipRequest, address: string, hop: Hop): void {
    const key = identityKey(register.to.uri);
    for (const [other, { users }] of this.registrars)
      if (users.delete(key) && users.size === 0) this.registrars.delete(other);
    if (register.number('expires') === 0) return;
    const users = this.registrars.get(address)?.users ?? new Set<string>();
    this.registrars.set(address, { hop, users: users.add(detached(key)) });
  }

  private psisOfOwner(id: string): ServerPsis | undefined {
    const host = parseUri(id)?.host;
    if (host && this.isPeers(id)) return psisIn(host);
    return host === this.domain || host === '' ? this.psis : undefined;
  }
}
