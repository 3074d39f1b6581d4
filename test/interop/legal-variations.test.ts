import { expect, it } from 'vitest';
import { VARIATIONS } from '../wrappers/variations.js';
import { changesIn, runWrapped } from '../wrappers/wrapped-run.js';

it('no verdict in the whole suite changes under all legal variations together', { timeout: 900_000 }, async () => {
  const { results } = await runWrapped(Object.values(VARIATIONS));
  expect(await changesIn(results)).toEqual([]);
  expect(results.summary.pass).toBeGreaterThan(results.scenarios.length / 2);
});
