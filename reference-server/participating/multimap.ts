import { detached } from '../../protocol/detached.js';
import { identityKey } from '../../protocol/sip/uri.js';

/** Lists by identity. An empty list takes no room. */
export class IdentityMultimap<T> {
  private readonly lists = new Map<string, readonly T[]>();

  /** The number of identities. */
  get size(): number {
    return this.lists.size;
  }

  /** Oldest first. Later changes leave the list that was given as it is. */
  get(identity: string): readonly T[] {
    return this.lists.get(identityKey(identity)) ?? [];
  }

  add(identity: string, item: T): void {
    // A spread would leave room for sixteen more.
    this.lists.set(detached(identityKey(identity)), this.get(identity).concat([item]));
  }

  delete(identity: string, item: T): void {
    const rest = this.get(identity).filter((other) => other !== item);
    if (rest.length > 0) this.lists.set(identityKey(identity), rest);
    else this.lists.delete(identityKey(identity));
  }

  all(): T[] {
    return [...this.lists.values()].flat();
  }
}
