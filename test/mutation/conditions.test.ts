import { describe, expect, it } from 'vitest';
import { courseOf } from '../../mutation/conditions/course.js';
import type { Runner } from '../../mutation/conditions/runner.js';
import { record, tryMutant } from '../../mutation/conditions/trial.js';

const KEYS = Array.from({ length: 200 }, (_, index) => `1.${index}/scenario@server`);
const RARE = '1.77/scenario@server';
const CONDITION = { condition: 3, file: 'file.ts', line: 1, text: 'isNew', id: 'isNew', hasOperator: false };

/** Condition 3 is true in every scenario. Only one goes on differently, and that one alone notices a mutant. */
const runner = {
  run: async (key, mutant) => ({
    verdict: mutant && key === RARE ? 'fail' : 'pass',
    values: [7],
    courses: [courseOf([7, key === RARE ? 11 : 10])],
  }),
} satisfies Partial<Runner> as Runner;

describe('the trial of a mutated condition', () => {
  it('finds within a few tries the one scenario that takes another course', async () => {
    const recording = await record(KEYS, [runner]);
    const tried = await tryMutant({ ...CONDITION, operator: 'false' }, runner, { recording, source: '', tries: 3 });
    expect(tried).toMatchObject({ fate: 'failed', scenario: RARE });
  });

  it('calls a mutant unreached that gives the condition the value that it always has', async () => {
    const recording = await record(KEYS, [runner]);
    const tried = await tryMutant({ ...CONDITION, operator: 'true' }, runner, { recording, source: '', tries: 3 });
    expect(tried.fate).toBe('unreached');
  });
});
