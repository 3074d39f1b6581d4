import { cpSync } from 'node:fs';
import { expect, it } from 'vitest';
import { verdictsOf, workspace } from '../support/cli.js';
import { feature, FIRE } from '../support/features.js';

const call = (then: string) => `${FIRE}\nWhen alice calls "fire"\nThen ${then}`;
const MIXED = {
  good: call('alice receives 200'),
  bad: call('alice receives 486'),
  unreached: `${FIRE}\nAnd alice calls "fire"\nAnd alice receives 404\nThen bob receives an INVITE`,
};

it('prints a failure with the command that repeats it', async () => {
  const { mcptt, read } = workspace({ 'my.feature': feature(MIXED) });
  const { status, stdout } = await mcptt('run my.feature');
  expect(status).toBe(1);
  expect(stdout).toMatch(/Clause +0\.1.*\n +Expected +486\n +Actual +200\n[^]*SIP\/2.0 200 OK/);
  expect(read('mcptt-results/junit.xml')).toMatch(/<failure/);
  const again = await mcptt(/Rerun +mcptt (.*)/.exec(stdout)![1]!);
  expect([again.status, again.stdout]).toEqual([1, expect.stringContaining('1 fail')]);
});

it('accepts what the baseline lists, fails on what is new, and reports what is stale', async () => {
  const { mcptt, write, read, results } = workspace({ 'my.feature': feature(MIXED) });
  await mcptt('run my.feature --write-baseline known.yaml');
  write('known.yaml', read('known.yaml').replace('expected 486, got 200', 'TICKET-1'));
  expect((await mcptt('run my.feature --baseline known.yaml')).status).toBe(0);
  expect(results().scenarios[1]).toMatchObject({ verdict: 'fail', known: 'TICKET-1' });

  write('my.feature', feature({ ...MIXED, bad: `${MIXED.bad}\nAnd bob receives no INVITE` }));
  expect((await mcptt('run my.feature --baseline known.yaml')).status).toBe(1);
  await mcptt('run my.feature --write-baseline known.yaml');
  expect(read('known.yaml')).toMatch(/TICKET-1[^]*bob: no INVITE/);

  write('my.feature', feature({ ...MIXED, bad: MIXED.good }));
  const { status, stdout } = await mcptt('run my.feature --baseline known.yaml');
  expect([status, results().baseline?.stale.map(({ id }) => id)]).toEqual([0, ['0.1/bad', '0.1/bad']]);
  expect(stdout).toMatch(/stale/i);
});

it('runs again only what did not pass', async () => {
  const { mcptt, results } = workspace({ 'my.feature': feature(MIXED) });
  await mcptt('run my.feature --out first');
  await mcptt('run my.feature --rerun first');
  expect(verdictsOf(results())).toEqual({ '0.1/bad@server': 'fail', '0.1/unreached@server': 'inconclusive' });
});

it('merges shards into the whole run, and notices one that is missing or there twice', async () => {
  const { mcptt, results } = workspace();
  await Promise.all(
    ['--out whole', '--shard 1/2 --out one', '--shard 2/2 --out two'].map((flags) => mcptt(`run 6.3.5.2 ${flags}`)),
  );
  expect((await mcptt('merge two one')).status).toBe(0);
  expect(results().scenarios).toEqual(results('whole').scenarios);
  expect(await mcptt('merge one')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('shard 2/2 is missing'),
  });
  expect(await mcptt('merge one one')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('both have a result'),
  });
});

it("runs a user's features and steps from a folder with no node_modules, alone or beside ours", async () => {
  const { mcptt, path, write, results } = workspace();
  cpSync(new URL('../../examples/own-features', import.meta.url), path('own'), { recursive: true });
  write('own/plain.feature', 'Feature: f\nScenario: throws\nGiven it breaks');
  write(
    'own/plain.steps.mjs',
    `import { Given, world } from '@cucumber/cucumber';\nGiven('it breaks', () => { throw new Error('broken in ' + world.scenario.plan.id); });`,
  );
  expect((await mcptt('run own')).status).toBe(3);
  expect(results().scenarios).toMatchObject([
    {
      id: 'dispatch/a-group-call-is-answered-within-300-ms',
      verdict: 'pass',
      checks: [{}, { requirement: 'our requirement 12' }],
    },
    { verdict: 'error', reason: 'broken in plain/throws' },
  ]);
  expect((await mcptt('run 6.3.6 dispatch --features own')).status).toBe(0);
  expect(new Set(results().scenarios.map(({ clause }) => clause))).toEqual(new Set(['6.3.6', 'dispatch']));
});

it("writes Cucumber's messages as those of one run", async () => {
  const { mcptt, read, results } = workspace();
  await mcptt('run 6.3.6');
  const envelopes = read('mcptt-results/messages.ndjson')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const all = (kind: string) => envelopes.flatMap((envelope) => envelope[kind] ?? []);
  expect(['meta', 'gherkinDocument', 'testRunStarted', 'testRunFinished'].map((kind) => all(kind).length)).toEqual([
    1, 1, 1, 1,
  ]);
  expect(all('testCaseFinished')).toHaveLength(results().scenarios.length);
  const document = JSON.stringify(all('gherkinDocument'));
  expect(
    all('pickle')
      .flatMap(({ astNodeIds }) => astNodeIds)
      .filter((id) => !document.includes(id)),
  ).toEqual([]);
});
