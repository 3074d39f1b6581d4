import type { Address } from '../protocol/net/address.js';
import type { Xpk } from '../protocol/security/xpk.js';
import type { Hop, TransportOptions } from '../protocol/sip/transport.js';
import type { Interconnection } from './gateway/settings.js';
import type { KeyManagement } from './protection/uploads.js';

export const ROLES = ['participating', 'controlling', 'non-controlling', 'gateway'] as const;
export type Role = (typeof ROLES)[number];

export interface ServerOptions {
  listen: Address;
  /** The address for Via, Contact and SDP, where it is not the one listened on. */
  advertisedHost?: string;
  /** By default all. */
  roles?: readonly Role[];
  /** With these, requests from outside must come over TLS. */
  tls?: TransportOptions['tls'];
  /** The SIP core. By default it is whoever last sent an initial request. */
  core?: Hop;
  /** The domain of the server's own users and groups. */
  domain?: string;
  /** The domain of the one other MCPTT system that the server knows. */
  peerDomain?: string;
  /** The system's gateway and its partners. Without it, the other system is reached through the core. */
  interconnection?: Interconnection;
  /** The IdMS's keys: a JWKS or its URL. By default they are fetched from a token's issuer, if that is on loopback. */
  jwks?: string;
  /** An RFC 7662 endpoint, to ask instead of verifying a token's signature. */
  introspection?: string;
  /** A CSK for every client that uploads none. */
  csk?: Xpk;
  /** The SPK that it shares with other servers. */
  spk?: Xpk;
  /** Without it, no client can upload a CSK. */
  kms?: KeyManagement;
  /** With so many calls waiting to be set up, it refuses further ones with 500. Without it, or with 0, it never does. */
  maxSetups?: number;
  /** Told of what goes wrong inside the server. */
  onError?: (error: unknown) => void;
}

/** Several times the calls that a conformance run begins side by side. */
export const DEFAULT_MAX_SETUPS = 200;
export const DEFAULT_DOMAIN = 'mcptt.example.com';
export const DEFAULT_PEER_DOMAIN = 'partner.example.com';
