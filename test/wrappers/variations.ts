import { BODY_VARIATIONS } from './body-variations.js';
import type { Variation } from './draft.js';
import { HEADER_VARIATIONS } from './header-variations.js';

const SHARE = 0.1;

const DELIVERY_VARIATIONS = {
  'new source ports': { newSourcePorts: true },
  loss: { copies: (random, mayBeLost) => (random.fraction() < SHARE && mayBeLost ? [] : [0]) },
  duplication: { copies: (random) => (random.fraction() < SHARE ? [0, random.uint32() % 50] : [0]) },
  reordering: { copies: (random) => [random.fraction() < SHARE ? 5 + (random.uint32() % 45) : 0] },
} satisfies Record<string, Variation>;

/** In the order in which they are applied. */
export const VARIATIONS: Record<string, Variation> = {
  ...BODY_VARIATIONS,
  ...HEADER_VARIATIONS,
  ...DELIVERY_VARIATIONS,
};
