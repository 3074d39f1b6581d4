import type { Timer } from '../../../protocol/net/clock.js';
import { PublicationStore } from '../../../protocol/sip/publication.js';
import { TRANSACTION_TIMEOUT } from '../../../protocol/sip/timers.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { IdentityMultimap } from '../multimap.js';
import { OwnerLinks } from '../owner-links.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { Watchers } from '../watchers.js';
import { ALIAS_OWNER } from './alias-owner.js';

/** A functional alias information entry. One that is "deactivated" or has expired is removed. */
export interface AliasEntry {
  readonly mcpttId: string;
  readonly aliasId: string;
  /** The client that asked for it. */
  readonly clientId: string;
  readonly isTakeOver: boolean;
  status: 'activating' | 'activated' | 'deactivating';
  activatingPIdFa?: string;
  /** The next publishing time while it is activated, and the expiration time while it is deactivating. */
  timer?: Timer;
}

/** The stored information of 9A.2.2.2.2, with the publications and subscriptions that go with it. */
export class Aliases {
  readonly publications: PublicationStore;
  readonly watchers: Watchers;
  readonly links: OwnerLinks;
  private readonly entries = new IdentityMultimap<AliasEntry>();

  constructor(private readonly pf: ParticipatingFunction) {
    this.publications = new PublicationStore(pf.server.clock, pf.server.random);
    this.watchers = new Watchers(pf.contact);
    this.links = new OwnerLinks(pf, ALIAS_OWNER);
  }

  get size(): number {
    return this.entries.size + this.watchers.size + this.links.size;
  }

  ofUser(mcpttId: string): readonly AliasEntry[] {
    return this.entries.get(mcpttId);
  }

  find(mcpttId: string, aliasId: string | undefined): AliasEntry | undefined {
    return this.ofUser(mcpttId).find((entry) => sameIdentity(entry.aliasId, aliasId));
  }

  /** An alias for which no owner is known gets no entry. */
  startActivating(details: Omit<AliasEntry, 'status'>): void {
    if (!this.pf.server.routes.controllingPsiFor(details.aliasId)) return;
    const earlier = this.find(details.mcpttId, details.aliasId);
    if (earlier) this.remove(earlier);
    const entry: AliasEntry = { ...details, status: 'activating' };
    this.entries.add(entry.mcpttId, entry);
    this.tellOwner(entry);
  }

  /** The entry expires after twice timer F. */
  startDeactivating(entry: AliasEntry): void {
    entry.status = 'deactivating';
    this.setTimer(entry, 2 * TRANSACTION_TIMEOUT, () => {
      this.deactivated(entry);
      this.links.dropIfIdle(entry.mcpttId, entry.aliasId);
    });
    this.tellOwner(entry);
  }

  publishIn(entry: AliasEntry, delay: number): void {
    this.setTimer(entry, delay, () => this.tellOwner(entry));
  }

  deactivated(entry: AliasEntry): void {
    this.remove(entry);
    this.watchers.notify(entry.mcpttId);
  }

  /** Call it when a client has logged off. The aliases are the user's, so they go with the last. */
  logOff(mcpttId: string): void {
    if (this.pf.bindings.of(mcpttId).length > 0) return;
    for (const entry of this.ofUser(mcpttId)) {
      this.deactivated(entry);
      this.tellOwner(entry);
    }
  }

  close(): void {
    for (const entry of this.entries.all()) this.remove(entry);
    this.publications.dispose();
  }

  private tellOwner({ mcpttId, aliasId }: AliasEntry): void {
    this.links.update(mcpttId, aliasId, this.pf.server.routes.controllingPsiFor(aliasId) ?? '');
  }

  private setTimer(entry: AliasEntry, delay: number, action: () => void): void {
    entry.timer?.cancel();
    entry.timer = this.pf.server.clock.setTimer(delay, action);
  }

  private remove(entry: AliasEntry): void {
    entry.timer?.cancel();
    this.entries.delete(entry.mcpttId, entry);
  }
}
