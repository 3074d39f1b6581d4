import { createHash } from 'node:crypto';
import { remembering } from '../../protocol/remembering.js';
import { parseUri } from '../../protocol/sip/uri.js';
import type { User } from '../../simulators/user-actor.js';
import type { Topology } from '../results/model.js';
import type { Target } from '../target/schema.js';
import { hasClients } from '../topology.js';

type Patterns = Target['identities'];

export interface Psis {
  participating: string;
  terminating: string;
  preEstablished: string;
  controlling: string;
  nonControlling: string;
  gateway: string;
  peerNonControlling: string;
  peerParticipating: string;
  peerControlling: string;
  gms: string;
  cms: string;
}

/** A domain for which no server has a route. */
const UNKNOWN_DOMAIN = 'unknown.example.net';

function fill(pattern: string, values: Record<string, string | undefined>): string {
  return pattern.replace(/\{(\w+)\}/g, (whole, name: string) => values[name] ?? whole);
}

const digests = remembering<string>(200);

function digestOf(text: string): string {
  return digests(text, () => createHash('sha256').update(text).digest('hex'));
}

const knownPsis = new WeakMap<Patterns, Readonly<Psis>>();

export function psisOf(patterns: Patterns): Readonly<Psis> {
  let psis = knownPsis.get(patterns);
  if (!psis) knownPsis.set(patterns, (psis = fillPsis(patterns)));
  return psis;
}

function fillPsis(patterns: Patterns): Psis {
  const { domain, peerDomain, imsDomain } = patterns;
  const psi = (pattern: string): string => fill(pattern, { domain, peerDomain, imsDomain });
  return {
    participating: psi(patterns.participatingPsi),
    terminating: psi(patterns.terminatingPsi ?? patterns.participatingPsi),
    preEstablished: psi(patterns.preEstablishedPsi),
    controlling: psi(patterns.controllingPsi),
    nonControlling: psi(patterns.nonControllingPsi),
    gateway: psi(patterns.gatewayPsi),
    peerNonControlling: psi(patterns.peerNonControllingPsi),
    peerParticipating: psi(patterns.peerParticipatingPsi),
    peerControlling: psi(patterns.peerControllingPsi),
    gms: psi(patterns.gmsPsi),
    cms: psi(patterns.cmsPsi),
  };
}

/** The identities of one scenario's users and groups. Equal keys give equal identities. */
export class Identities {
  readonly unique: string;

  constructor(
    private readonly patterns: Patterns,
    private readonly topology: Topology,
    key: string,
  ) {
    this.unique = BigInt(`0x${digestOf(key).slice(0, 16)}`)
      .toString(36)
      .padStart(8, '0')
      .slice(-8);
  }

  /** `owner` names the first client of the same MCPTT user. */
  user(name: string, owner = name, isPartners = false): User & { privateId: string } {
    const { patterns } = this;
    // Between servers, the users are the peer's.
    const domain = !hasClients(this.topology) || isPartners ? patterns.peerDomain : patterns.domain;
    const [own, owners] = [this.values(name, domain), this.values(owner, domain)];
    return {
      name,
      impu: fill(patterns.impu, own),
      privateId: fill(patterns.privateId, own),
      clientId: fill(patterns.clientId, own),
      mcpttId: fill(patterns.mcpttId, { ...owners, impu: fill(patterns.impu, owners) }),
    };
  }

  group(name: string, hasUnknownOwner = false, isPartners = false): string {
    if (hasUnknownOwner) return `sip:${name}-${this.unique}@${UNKNOWN_DOMAIN}`;
    return this.groupIn(isPartners || this.topology === 'participating' ? 'peerDomain' : 'domain', name);
  }

  groupIn(domain: 'domain' | 'peerDomain', name: string): string {
    return fill(this.patterns.groupId, this.values(name, this.patterns[domain]));
  }

  alias(name: string, isPartners: boolean): string {
    const { aliasId, domain, peerDomain } = this.patterns;
    return fill(aliasId, this.values(name, isPartners || this.topology === 'participating' ? peerDomain : domain));
  }

  /** Text by which a message can be seen to name one of these identities, however it spells or encodes the rest. */
  markersOf(identities: string[]): string[] {
    const others = identities.filter((identity) => !identity.includes(this.unique)).map(parseUri);
    return [this.unique, ...others.flatMap((uri) => (uri ? (uri.user ?? uri.host).replace(/^\+|^uuid:/, '') : []))];
  }

  private values(name: string, domain: string): Record<string, string> {
    const hex = digestOf(`${this.unique} ${name}`);
    const number = String(Number.parseInt(hex.slice(32, 44), 16) % 1e10).padStart(10, '0');
    const uuid = `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(12, 15)}-8${hex.slice(15, 18)}-${hex.slice(18, 30)}`;
    const { imsDomain, peerDomain } = this.patterns;
    return { name, unique: this.unique, number, uuid, domain, imsDomain, peerDomain };
  }
}
