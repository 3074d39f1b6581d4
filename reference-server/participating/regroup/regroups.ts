import { isActive } from '../affiliation/affiliations.js';
import type { Binding } from '../bindings.js';
import type { ParticipatingFunction } from '../participating-function.js';

/** The regroups of which the function has told its clients. Identities are `identityKey`s. */
export class ServedRegroups {
  /** The controlling function of each regroup that was not made where its identity points. */
  readonly controllers = new Map<string, string>();
  private readonly members = new Map<string, Set<Binding>>();

  constructor(private readonly pf: ParticipatingFunction) {}

  get size(): number {
    return this.members.size + this.controllers.size;
  }

  hasTold(id: string, binding: Binding): boolean {
    return this.members.get(id)?.has(binding) ?? false;
  }

  /** The regroup's owner is not asked, and N2 does not limit it. */
  affiliate(id: string, binding: Binding): void {
    const members = this.members.get(id) ?? new Set();
    this.members.set(id, members.add(binding));
    binding.belongings.set(members, () => {
      members.delete(binding);
      if (members.size === 0) this.members.delete(id);
    });
    if (this.pf.affiliations.find(binding, id)?.status === 'affiliated') return;
    const entry = this.pf.affiliations.startAffiliating(binding, id);
    if (entry) entry.status = 'affiliated';
    this.pf.affiliationWatchers.notify(binding.mcpttId);
  }

  /** Forgets the regroup, and gives the clients that were affiliated to it. */
  remove(id: string): Binding[] {
    const { affiliations, affiliationWatchers, ownerLinks } = this.pf;
    const members = this.members.get(id) ?? new Set();
    this.members.delete(id);
    this.controllers.delete(id);
    const affiliated: Binding[] = [];
    for (const binding of members) {
      binding.belongings.delete(members);
      const entry = affiliations.find(binding, id);
      if (!entry) continue;
      if (isActive(entry)) affiliated.push(binding);
      affiliations.remove(entry);
      affiliationWatchers.notify(binding.mcpttId);
      ownerLinks.dropIfIdle(binding.mcpttId, id);
    }
    return affiliated;
  }
}
