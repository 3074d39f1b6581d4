import { Random } from '../protocol/net/random.js';

/** Each is ranked by its own name, so that a new one does not reshuffle a sample. */
export function shuffled<Item>(items: Item[], nameOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, rank: new Random(nameOf(item)).uint32() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
