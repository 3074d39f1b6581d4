// A target may be one function alone. No scenario in that function's topology may lean on the others.
import { expect, it } from 'vitest';
import { builtInTarget, launchInMemory, MEMORY_ADDRESS } from '../../api/built-in.js';
import { runOn } from '../../api/run.js';
import { parseTarget } from '../../harness/target/load.js';
import { memoryStage } from '../../harness/testbed/stage.js';
import { ROLES } from '../../reference-server/settings.js';
import { shortfallsOf } from '../support/cli.js';
import { sampleOf } from '../wrappers/wrapped-run.js';

it.for(ROLES)('passes a server that has only the %s role', async (role) => {
  const roles = [role];
  const stage = memoryStage(
    parseTarget(builtInTarget(MEMORY_ADDRESS, { roles })),
    (environment) => launchInMemory(environment, { options: { roles } }),
    { seed: '1', isDisposable: true },
  );
  const { results } = await runOn(stage, {
    selectors: process.env.MCPTT_WHOLE_SUITE ? [] : sampleOf(role, 40, ({ tags }) => tags.includes(`@role:${role}`)),
  });
  expect(shortfallsOf(results)).toEqual([]);
  expect(results.summary.pass).toBeGreaterThan(0);
});
