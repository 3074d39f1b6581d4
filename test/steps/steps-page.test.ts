import { expect, it } from 'vitest';
import { vocabulary } from '../../harness/define-step.js';
import { run } from '../../index.js';
import { EXAMPLE, FIRST_STEPS } from '../../scripts/steps-page.js';
import { workspace } from '../support/cli.js';

it('starts with twelve steps that exist', () => {
  expect(vocabulary.steps.filter(({ pattern }) => FIRST_STEPS.includes(pattern))).toHaveLength(12);
});

it('has an example that passes', async () => {
  const { results } = await run({ selectors: [workspace({ 'first.feature': EXAMPLE }).path('first.feature')] });
  expect(new Set(results.scenarios.map(({ verdict }) => verdict))).toEqual(new Set(['pass']));
});
