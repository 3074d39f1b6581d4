import { expect, it } from 'vitest';
import { mutantKey } from '../../mutation/mutant.js';
import { readSample } from '../../mutation/sample.js';
import { jobsIn, trialWith } from '../../mutation/trial.js';

const ADVICE = 'if that is meant, draw the sample anew as docs/mutation.md says';

it('the suite still fails the caught mutants of the sample, and no legal one', async () => {
  const sample = readSample().filter(({ state }) => state !== 'surviving');
  const stale: string[] = [];
  const wrong: string[] = [];
  for (const mutant of sample) {
    const job = jobsIn(mutant.file).get(mutant.scenario);
    const result = job && (await trialWith(job, mutant, [mutant]));
    if (!result?.isApplied) stale.push(mutantKey(mutant));
    else if ((result.verdict === 'fail') !== (mutant.state === 'caught'))
      wrong.push(`${mutantKey(mutant)} was ${mutant.state}, and ${mutant.scenario} is now ${result.verdict}`);
  }
  expect(sample.length).toBeGreaterThan(150);
  expect(wrong, ADVICE).toEqual([]);
  // The server no longer sends that message in that scenario.
  expect(stale.length, `${stale.join('\n')}\n${ADVICE}`).toBeLessThan(sample.length / 10);
});
