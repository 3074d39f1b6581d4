/**
 * A map from whole numbers, for entries that come and go thousands of times a second. A `Map` then keeps replacing its
 * store, and each old store keeps its entries alive until a full garbage collection.
 */
export class IdTable<T> {
  size = 0;
  private ids = new Float64Array(64);
  private entries = new Array<T | undefined>(64).fill(undefined);

  get(id: number): T | undefined {
    return this.entries[this.slotOf(id)];
  }

  set(id: number, entry: T): void {
    const slot = this.slotOf(id);
    if (this.entries[slot] === undefined) this.size++;
    this.ids[slot] = id;
    this.entries[slot] = entry;
    if (2 * this.size > this.entries.length) this.grow();
  }

  delete(id: number): void {
    const { ids, entries } = this;
    const mask = entries.length - 1;
    let gap = this.slotOf(id);
    if (entries[gap] === undefined) return;
    this.size--;
    // Those that had to pass this slot move back, so that a search can stop at the first empty one.
    for (let slot = (gap + 1) & mask; entries[slot] !== undefined; slot = (slot + 1) & mask) {
      const other = ids[slot] as number;
      if (((slot - this.homeOf(other)) & mask) < ((slot - gap) & mask)) continue;
      ids[gap] = other;
      entries[gap] = entries[slot];
      gap = slot;
    }
    entries[gap] = undefined;
  }

  /** A copy, in no order. */
  values(): T[] {
    return this.entries.filter((entry) => entry !== undefined);
  }

  private homeOf(id: number): number {
    return Math.imul(id, 0x9e3779b1) >>> (Math.clz32(this.entries.length) + 1);
  }

  private slotOf(id: number): number {
    const { ids, entries } = this;
    let slot = this.homeOf(id);
    while (entries[slot] !== undefined && ids[slot] !== id) slot = (slot + 1) & (entries.length - 1);
    return slot;
  }

  private grow(): void {
    const { ids, entries } = this;
    this.ids = new Float64Array(2 * ids.length);
    this.entries = new Array<T | undefined>(2 * ids.length).fill(undefined);
    this.size = 0;
    entries.forEach((entry, slot) => entry !== undefined && this.set(ids[slot] as number, entry));
  }
}
