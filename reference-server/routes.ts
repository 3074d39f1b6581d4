import { formatAddress } from '../protocol/net/address.js';
import type { SipRequest } from '../protocol/sip/message.js';
import { LARGEST_UDP_REQUEST } from '../protocol/sip/stack.js';
import { defaultPort, type Hop } from '../protocol/sip/transport.js';
import { parseUri, sameIdentity } from '../protocol/sip/uri.js';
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
  onNewCore?: () => void;
  private readonly peerDomain: string;

  constructor(private readonly options: ServerOptions) {
    this.domain = options.domain ?? DEFAULT_DOMAIN;
    this.peerDomain = options.peerDomain ?? DEFAULT_PEER_DOMAIN;
    this.psis = psisIn(this.domain);
    this.core = options.core;
  }

  /** The controlling function for a group, or for a private call to a user. An unknown domain has none. */
  controllingPsiFor(id: string): string | undefined {
    const host = parseUri(id)?.host;
    if (host === this.peerDomain) return psisIn(host).controlling;
    return host === this.domain || host === '' ? this.psis.controlling : undefined;
  }

  /** The participating function that serves a user. */
  terminatingPsiFor(mcpttId: string): string {
    return this.isPeers(mcpttId) ? psisIn(this.peerDomain).participating : this.psis.terminating;
  }

  /** Whether a user or group is the other system's. */
  isPeers(id: string): boolean {
    return parseUri(id)?.host === this.peerDomain;
  }

  /** Whether a PSI is that of a function which runs in this server. */
  isOwnPsi(uri: string): boolean {
    const { participating, terminating, controlling, nonControlling, gateway } = this.psis;
    const psis = {
      participating: [participating, terminating],
      controlling: [controlling],
      'non-controlling': [nonControlling],
      gateway: [gateway],
    };
    return (this.options.roles ?? ROLES).some((role) => psis[role].some((psi) => sameIdentity(psi, uri)));
  }

  /** Takes the sender of an initial request from outside for the core, unless one is configured. */
  learnCore(request: SipRequest, source: Hop): void {
    if (this.options.core) return;
    const core = { host: source.host, port: request.via?.port ?? defaultPort(source.transport) };
    const isNew = !this.core || formatAddress(this.core) !== formatAddress(core);
    // A core that prefers UDP still sends its large requests over TCP.
    if (!isNew && source.transport === 'tcp' && request.toBuffer().length > LARGEST_UDP_REQUEST) return;
    // A core without a certificate can be reached only over the connection that it opened.
    const connection = source.transport === 'tls' ? source.connection : undefined;
    this.core = { ...core, transport: source.transport, connection };
    if (isNew) this.onNewCore?.();
  }
}
