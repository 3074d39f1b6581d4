import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { run } from '../../index.js';
import { FAULTS } from '../../reference-server/faults/faults.js';
import { verdictsOf, workspace } from '../support/cli.js';
import { TIMEOUTS } from '../support/sockets.js';

const verdicts = async (selectors: string[], fault?: string[]) =>
  verdictsOf((await run({ selectors, fault, topologies: ['server'] })).results);
const all = (ids: string[], verdict: string) => Object.fromEntries(ids.map((id) => [`${id}@server`, verdict]));

it.for(FAULTS)('$id fails the scenarios that it names', async ({ id, caughtBy }) => {
  expect(caughtBy).not.toEqual([]);
  expect(await verdicts(caughtBy, [id])).toEqual(all(caughtBy, 'fail'));
});

it('those scenarios pass without a fault', async () => {
  const ids = FAULTS.flatMap(({ caughtBy }) => caughtBy);
  expect(await verdicts(ids)).toEqual(all(ids, 'pass'));
});

it('refuses an unknown fault with a suggestion, and a fault for a server that is not ours', async () => {
  await expect(run({ fault: ['no-warnings'] })).rejects.toThrow(/no fault "no-warnings"; did you mean no-warning\?/);
  await expect(run({ fault: ['no-afiliation'] })).rejects.toThrow(/did you mean no-affiliation-check\?/);
  const target = { server: { address: '127.0.0.1:9' } };
  await expect(run({ fault: ['no-warning'], target, selectors: ['none'] })).rejects.toThrow(/for the built-in server/);
});

it('a served fault fails the command that serve prints, and the report names it', async () => {
  const { serve, mcptt, write, results } = workspace();
  const { output, target } = await serve('--fault no-warning');
  write('served.json', { ...target, timeouts: TIMEOUTS });
  const command = /Test it with: mcptt (.*)/.exec(output.stdout)![1]!;
  expect(await mcptt(`${command} --topology server`)).toMatchObject({ status: 1 });
  expect(verdictsOf(results())).toEqual({ '6.3.5.2/disabled@server': 'fail' });
  expect(results().run.target.name).toBe('the reference server with the fault no-warning');
});

it('the list and the manual have every fault with its scenarios', async () => {
  const { stdout } = await workspace().mcptt('serve --list-faults');
  const manual = readFileSync('docs/faults.md', 'utf8');
  for (const word of FAULTS.flatMap(({ id, caughtBy }) => [id, ...caughtBy])) {
    expect(stdout).toContain(word);
    expect(manual).toContain(`\`${word}\``);
  }
});
