import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import type { ServerContext } from '../../context.js';
import type { ControllingFunction } from '../../controlling/controlling-function.js';
import type { Constituents } from '../../controlling/regroup/regroups.js';
import type { RegroupMessage } from '../../regroup-message.js';
import { notifyOfAdditionalMember, repeatNotification } from './notifications.js';

/** What 16.2.4.1 step 3 stores. */
export interface GroupRegroup {
  readonly creation: RegroupMessage;
  /** The constituent groups that are this function's. */
  readonly groups: Set<string>;
  /** Those who have been told of it, and so are affiliated to it. */
  readonly users: Set<string>;
}

/** The group regroups that have a constituent group here. Identities are `identityKey`s. */
export class ConstituentRegroups implements Constituents {
  readonly server: ServerContext;
  private readonly byId = new Map<string, GroupRegroup>();
  private readonly byGroup = new Map<string, GroupRegroup>();

  /** `controlling` holds the groups' affiliations. */
  constructor(private readonly controlling: ControllingFunction) {
    this.server = controlling.server;
    controlling.regroups.constituents = this;
    this.server.documents.onGroupChange((id, document) => {
      const regroup = document ? undefined : this.byGroup.get(id);
      if (!regroup) return;
      this.byGroup.delete(id);
      regroup.groups.delete(id);
    });
  }

  get size(): number {
    return this.byId.size;
  }

  get(id: string): GroupRegroup | undefined {
    return this.byId.get(id);
  }

  isRegrouped(groupId: string): boolean {
    return this.byGroup.has(groupId);
  }

  affiliatedTo(groups: Iterable<string>): string[] {
    return [...new Set([...groups].flatMap((id) => this.controlling.groups.get(id)?.affiliatedMembers ?? []))];
  }

  /** From now on the groups' documents read as those of the constituents of a temporary group. */
  add(creation: RegroupMessage, documents: Map<string, GroupDocument>): GroupRegroup {
    const regroup = { creation, groups: new Set(documents.keys()), users: new Set<string>() };
    const regrouped = {
      'on-network-regrouped': true,
      'temporary-MCPTT-group-ID': creation.id,
      'on-network-regrouped/constituent-MCPTT-group-IDs': creation.groups,
    };
    this.byId.set(creation.id, regroup);
    for (const [id, document] of documents) {
      this.byGroup.set(id, regroup);
      this.server.documents.derive(id, document, (own) => ({ ...own, settings: { ...own.settings, ...regrouped } }));
    }
    return regroup;
  }

  delete({ creation, groups }: GroupRegroup): void {
    this.byId.delete(creation.id);
    for (const id of groups) {
      this.byGroup.delete(id);
      this.server.documents.withdraw(id);
    }
  }

  onAffiliation(groupId: string, userId: string): void {
    const regroup = this.byGroup.get(groupId);
    if (regroup) notifyOfAdditionalMember(this, regroup, groupId, userId);
  }

  onRefusedCall(groupId: string, userId: string): void {
    const regroup = this.byGroup.get(groupId);
    if (regroup) repeatNotification(this, regroup, userId);
  }
}
