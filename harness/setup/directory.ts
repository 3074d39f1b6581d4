import { nearest } from '../../protocol/nearest.js';
import { parseUri } from '../../protocol/sip/uri.js';
import type { User } from '../../simulators/user-actor.js';
import { isNonControllingLocal, layoutOf } from './gateway.js';
import type { Identities, Psis } from './identities.js';
import type { Topology } from '../results/model.js';
import type { Setup } from './setup.js';
import { hasClients } from '../topology.js';
import { NotApplicable } from '../verdict.js';

/** The identities behind a scenario's names, and the `{placeholders}` that stand for them in tables. */
export class Directory {
  readonly users = new Map<string, User & { privateId: string }>();
  readonly groups = new Map<string, string>();
  readonly aliases = new Map<string, string>();
  readonly unique: string;
  readonly markers: string[];
  /** More can be added while the scenario runs. */
  readonly placeholders = new Map<string, string>();
  /** Those that a step would have noted, had the topology not hidden the message. */
  readonly hidden = new Set<string>();

  constructor(setup: Setup, identities: Identities, psis: Psis, topology: Topology) {
    this.unique = identities.unique;
    const layout = layoutOf(topology, setup);
    const ownsConstituents =
      topology === 'gateway' ? isNonControllingLocal(setup) : topology === 'server' || topology === 'non-controlling';
    for (const [name, { owner, isPartners }] of setup.users) {
      const user = identities.user(name, owner, isPartners);
      this.users.set(name, user);
      this.placeholders.set(name, user.mcpttId).set(`${name} IMPU`, user.impu).set(`${name} client ID`, user.clientId);
    }
    for (const [name, { existence }] of setup.groups) {
      const id =
        topology === 'gateway' && existence === 'partner' && ownsConstituents
          ? identities.groupIn('domain', name)
          : identities.group(name, existence === 'foreign', existence === 'partner');
      this.groups.set(name, id);
      this.placeholders.set(name, id);
    }
    for (const [name, { owner }] of setup.aliases) {
      const id = identities.alias(name, owner === 'partner');
      this.aliases.set(name, id);
      this.placeholders.set(name, id);
    }
    this.markers = identities.markersOf([...this.placeholders.values()]);

    const isPeer = !hasClients(layout);
    const ownsGroups = layout === 'server' || layout === 'controlling';
    this.placeholders
      .set('participating PSI', isPeer ? psis.peerParticipating : psis.participating)
      .set('terminating PSI', isPeer ? psis.peerParticipating : psis.terminating)
      .set('controlling PSI', ownsGroups ? psis.controlling : psis.peerControlling)
      .set('non-controlling PSI', ownsConstituents ? psis.nonControlling : psis.peerNonControlling)
      .set('pre-established PSI', psis.preEstablished)
      .set('partner PSI', psis.peerParticipating)
      .set('partner controlling PSI', psis.peerControlling)
      .set('gateway PSI', psis.gateway)
      .set('partner gateway PSI', `sip:gateway@${parseUri(psis.peerParticipating)?.host}`)
      .set('GMS PSI', psis.gms);
  }

  user(name: string): User & { privateId: string } {
    const user = this.users.get(name);
    if (!user) throw new Error(`no Given step has declared a user ${name}`);
    return user;
  }

  group(name: string): string {
    const id = this.groups.get(name);
    if (!id) throw new Error(`no Given step has declared a group "${name}"`);
    return id;
  }

  alias(name: string): string {
    const id = this.aliases.get(name);
    if (!id) throw new Error(`no Given step has declared a functional alias "${name}"`);
    return id;
  }

  resolve(text: string): string {
    if (!text.includes('{')) return text;
    return text.replace(/\{([^{}]+)\}/g, (_whole, name: string) => {
      const value = this.placeholders.get(name);
      if (value !== undefined) return value;
      if (this.hidden.has(name)) throw new NotApplicable(`the topology hides the message that {${name}} is noted from`);
      const suggestion = nearest(name, [...this.placeholders.keys()]);
      throw new Error(`{${name}} stands for nothing here${suggestion ? `; did you mean {${suggestion}}?` : ''}`);
    });
  }
}
