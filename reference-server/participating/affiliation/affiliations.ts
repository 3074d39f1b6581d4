import type { Clock, Timer } from '../../../protocol/net/clock.js';
import { TRANSACTION_TIMEOUT } from '../../../protocol/sip/timers.js';
import { identityKey, sameIdentity } from '../../../protocol/sip/uri.js';
import { IdentityMultimap } from '../multimap.js';

/** One user at one client. */
export interface ServedClient {
  readonly mcpttId: string;
  readonly clientId: string;
}

/** An MCPTT group information entry. One that is "deaffiliated" or has expired is removed. */
export interface GroupEntry extends ServedClient {
  readonly groupId: string;
  status: 'affiliating' | 'affiliated' | 'deaffiliating';
  affiliatingPId?: string;
  /** Only a de-affiliation expires: the other entries last for 4294967295 seconds. */
  expiry?: Timer;
}

export function isActive(entry: GroupEntry): boolean {
  return entry.status !== 'deaffiliating';
}

/** The stored information of 9.2.2.2.2. */
export class Affiliations {
  private readonly entries = new IdentityMultimap<GroupEntry>();

  constructor(
    private readonly clock: Clock,
    private readonly onExpiry: (entry: GroupEntry) => void,
  ) {}

  get size(): number {
    return this.entries.size;
  }

  ofUser(mcpttId: string): readonly GroupEntry[] {
    return this.entries.get(mcpttId);
  }

  ofClient({ mcpttId, clientId }: ServedClient): GroupEntry[] {
    return this.ofUser(mcpttId).filter((entry) => sameIdentity(entry.clientId, clientId));
  }

  inGroup(mcpttId: string, groupId: string): GroupEntry[] {
    return this.ofUser(mcpttId).filter((entry) => sameIdentity(entry.groupId, groupId));
  }

  find(client: ServedClient, groupId: string): GroupEntry | undefined {
    return this.ofClient(client).find((entry) => sameIdentity(entry.groupId, groupId));
  }

  /** Gives an "affiliating" entry, or none where the group would be one more than N2: earlier affiliations stay. */
  startAffiliating(client: ServedClient, groupId: string, n2 = Infinity): GroupEntry | undefined {
    const { mcpttId, clientId } = client;
    const others = this.ofUser(mcpttId).filter(isActive);
    if (new Set([{ groupId }, ...others].map((entry) => identityKey(entry.groupId))).size > n2) return undefined;
    const earlier = this.find(client, groupId);
    if (earlier) this.remove(earlier);
    const entry: GroupEntry = { mcpttId, clientId, groupId, status: 'affiliating', affiliatingPId: undefined };
    this.entries.add(mcpttId, entry);
    return entry;
  }

  /** The entry expires after twice timer F. */
  startDeaffiliating(entry: GroupEntry): void {
    entry.status = 'deaffiliating';
    entry.expiry = this.clock.setTimer(2 * TRANSACTION_TIMEOUT, () => {
      this.remove(entry);
      this.onExpiry(entry);
    });
  }

  remove(entry: GroupEntry): void {
    entry.expiry?.cancel();
    this.entries.delete(entry.mcpttId, entry);
  }

  close(): void {
    for (const entry of this.entries.all()) this.remove(entry);
  }
}
