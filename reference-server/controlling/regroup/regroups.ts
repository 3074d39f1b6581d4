import { LONGEST_EXPIRES } from '../../../protocol/mcptt.js';
import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import type { RegroupMessage } from '../../regroup-message.js';
import type { ControllingFunction } from '../controlling-function.js';
import { membersOf } from '../group/group-rules.js';
import { decideToRemove } from './removal.js';

/** How long a removed regroup is told from a group that never was. */
const REMEMBERED_FOR = 3_600_000;

/** What the function stores of a regroup. A user regroup has no `groups`. */
export interface Regroup extends Pick<RegroupMessage, 'id' | 'preconfiguredGroup' | 'groups' | 'users'> {
  /** Until the other functions have answered its creation. */
  isPending: boolean;
}

/** What the non-controlling function of the same server must hear of the groups that it shares with this one. */
export interface Constituents {
  onAffiliation(groupId: string, userId: string): void;
  onRefusedCall(groupId: string, userId: string): void;
}

/** The regroups on a preconfigured group that the function controls, by `identityKey`. */
export class Regroups {
  constituents?: Constituents;
  private readonly stored = new Map<string, Regroup>();
  /** When each is forgotten, the earliest first. */
  private readonly removed = new Map<string, number>();

  constructor(private readonly controlling: ControllingFunction) {
    controlling.server.documents.onGroupChange((id, document) => {
      if (document) return;
      for (const regroup of [...this.stored.values()])
        if (regroup.preconfiguredGroup === id && !regroup.isPending) decideToRemove(controlling, regroup);
    });
  }

  get size(): number {
    return this.stored.size;
  }

  get(id: string): Regroup | undefined {
    return this.stored.get(id);
  }

  wasRemoved(id: string): boolean {
    return (this.removed.get(id) ?? 0) > this.controlling.server.clock.now();
  }

  /** It takes calls at once: a client may hear of it before the last function has answered. */
  add({ id, preconfiguredGroup, groups, users }: RegroupMessage, preconfigured: GroupDocument): Regroup {
    const regroup = { id, preconfiguredGroup, groups, users: groups.length > 0 ? [] : users, isPending: true };
    this.stored.set(id, regroup);
    this.removed.delete(id);
    const document = this.controlling.server.documents.derive(id, preconfigured, (base) => documentOf(regroup, base));
    const group = this.controlling.groupOf(document);
    const expiry = group.server.clock.now() + LONGEST_EXPIRES * 1000;
    for (const userId of regroup.users) group.affiliations.set(userId, { clients: [], expiry });
    group.keepOrForget();
    return regroup;
  }

  /** With its document go its call and its affiliations. */
  delete({ id }: Regroup): void {
    const { clock, documents } = this.controlling.server;
    this.stored.delete(id);
    for (const [earlier, until] of this.removed) {
      if (until > clock.now()) break;
      this.removed.delete(earlier);
    }
    this.removed.set(id, clock.now() + REMEMBERED_FOR);
    documents.withdraw(id);
  }
}

/** 3.1 and 16.1: the preconfigured group's document, restricted to the regroup's users or groups. */
function documentOf({ id, groups, users }: Regroup, preconfigured: GroupDocument): GroupDocument {
  return {
    ...preconfigured,
    id,
    members: users.map((user) => ({ id: user, settings: membersOf(preconfigured).get(user) ?? {} })),
    settings: {
      ...preconfigured.settings,
      'preconfigured-group-use-only': undefined,
      'on-network-regrouped': undefined,
      'on-network-temporary': groups.length > 0 || undefined,
      'on-network-temporary/constituent-MCPTT-group-IDs': groups.length > 0 ? groups : undefined,
    },
  };
}
