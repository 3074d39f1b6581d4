import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { loadEvidence } from '../../harness/results/store.js';
import type { HookRequest } from '../../index.js';
import { freePort } from '../interop/tools.js';
import { shortfallsOf, workspace } from '../support/cli.js';
import { feature, FIRE } from '../support/features.js';
import { onSockets, TIMEOUTS } from '../support/sockets.js';

const all = (way: string) => ({ groups: way, profiles: way, serviceConfiguration: way });
const CALL = `${FIRE}\nWhen alice calls "fire"\nThen bob receives an INVITE`;
const EXCLUSIVE = '7.3.3/user-limit-prevails';

/** Whether the server got a document from the simulated GMS or CMS. */
const hasFetched = (dir: string) =>
  [...loadEvidence(dir).traces.values()]
    .flat()
    .some(({ protocol, from }) => protocol === 'http' && /^[GC]MS$/.test(from));

it('passes with the hook that init writes, as a module and as a command', async () => {
  const { serve, mcptt, write, results, path } = workspace();
  const { target, admin } = await serve('--admin 0');
  await mcptt('init');
  const run = async (hook: object, chosen: string[]) => {
    write('t.json', { ...target, timeouts: TIMEOUTS, provisioning: { ...all('hook'), hook } });
    const { status, stderr } = await mcptt(['run', ...chosen, '--target', 't.json'], { MCPTT_ADMIN: admin });
    expect([status, stderr, shortfallsOf(results()), hasFetched(path('mcptt-results'))]).toEqual([0, '', [], false]);
  };
  await run({ module: 'provision.mjs' }, onSockets('hook', 40));
  await run({ command: [process.execPath, 'provision.mjs'] }, [EXCLUSIVE]);
});

it('passes twice on a static export, in which scenarios share identities', async () => {
  const { serve, mcptt, write, results, path, read } = workspace();
  const statically = {
    timeouts: TIMEOUTS,
    provisioning: all('static'),
    tokens: { algorithm: 'RS256', key: 'key.pem' },
  };
  const first = await serve();
  first.child.kill();
  write('t.json', { ...first.target, ...statically });
  const chosen = onSockets('static', 40);
  const { stdout } = await mcptt(['provision', ...chosen.slice(0, -2), '--target', 't.json', '--out', 'export']);
  const [, scenarios, configurations] = /(\d+) scenarios share these (\d+) configurations/.exec(stdout)!.map(Number);
  expect(configurations).toBeLessThan(scenarios!);
  expect(stdout).toContain(`${readdirSync(path('export/groups')).length} groups`);
  expect(JSON.parse(read('export/jwks.json')).keys).toMatchObject([{ alg: 'RS256', kty: 'RSA' }]);
  expect(read('export/jwks.json')).not.toContain('"d"');

  write('t.json', { ...(await serve('--load export')).target, ...statically });
  for (let round = 0; round < 2; round++) {
    const { status } = await mcptt(['run', ...chosen, '--target', 't.json']);
    expect([status, shortfallsOf(results()), hasFetched(path('mcptt-results'))]).toEqual([0, [], false]);
  }
  await mcptt(`run ${EXCLUSIVE} --target t.json`);
  expect(results().scenarios[0]).toMatchObject({
    verdict: 'not-applicable',
    reason: expect.stringContaining('statically'),
  });
});

it('tells a URL of each event, takes its refusals, and shows its secret nowhere', async () => {
  const requests: (HookRequest & { authorization?: string })[] = [];
  const hook = createServer(async (incoming, response) => {
    const request = { ...((await json(incoming)) as HookRequest), authorization: incoming.headers.authorization };
    requests.push(request);
    if (request.scenario === '0.1/broken') return response.writeHead(500).end(`no good, ${request.authorization}`);
    response.end(
      request.profiles.some(({ essential }) => essential.includes('MaxAffiliationsN2'))
        ? '{"unsupported":"no N2"}'
        : '',
    );
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void hook.close());
  await once(hook, 'listening');

  const limited = `${FIRE}\nAnd the user profile of alice has:\n| MaxAffiliationsN2 | 1 |\nThen alice is affiliated to "fire"`;
  const { serve, mcptt, write, results, path } = workspace({
    'my.feature': feature({ plain: CALL, limited, broken: CALL }),
  });
  const url = `http://127.0.0.1:${(hook.address() as AddressInfo).port}/`;
  write('t.json', {
    ...(await serve()).target,
    provisioning: { profiles: 'hook', hook: { url, headers: { Authorization: 'Key ${SECRET}' } } },
  });
  const { stdout, stderr } = await mcptt('run my.feature --target t.json', { SECRET: 'open-sesame' });

  expect(results().scenarios.slice(1)).toMatchObject([
    { verdict: 'not-applicable', reason: 'the provisioning hook cannot express it: no N2' },
    { verdict: 'inconclusive', reason: expect.stringContaining('answered 500 no good') },
  ]);
  expect(requests.map(({ event }) => event)).toEqual([
    'start',
    'before',
    'after',
    'before',
    'after',
    'before',
    'after',
  ]);
  expect(requests[1]).toMatchObject({
    authorization: 'Key open-sesame',
    groups: [],
    users: [{ name: 'alice' }, { name: 'bob' }],
  });
  expect(requests[1]!.profiles[0]).toMatchObject({
    settings: { 'allow-private-call': true },
    xml: expect.stringContaining('<mcptt-user-profile'),
  });
  expect(`${stdout}${stderr}${everythingIn(path('mcptt-results'))}`).not.toContain('open-sesame');
});

it('passes with introspection, and with tokens from a command, which it masks', async () => {
  const httpPort = await freePort();
  const { serve, mcptt, write, results, path } = workspace({ 'my.feature': feature({ call: CALL }) });
  const { target } = await serve(`--introspection http://127.0.0.1:${httpPort}/idms/introspect`);
  write('t.json', { ...target, harness: { httpPort } });
  expect((await mcptt('run my.feature 7.3.3/bad-token --target t.json --concurrency 8')).status).toBe(0);

  write('t.json', {
    ...target,
    harness: { httpPort },
    tokens: { command: [process.execPath, '-p', '"opaque-" + process.env.MCPTT_ID.slice(4, 9)'] },
  });
  await mcptt('run my.feature --target t.json --show-secrets');
  expect([results().scenarios[0]?.reason, everythingIn(path('mcptt-results'))]).toEqual([
    expect.stringContaining('403 with warning 101'),
    expect.stringContaining('opaque-alice'),
  ]);
  await mcptt('run my.feature --target t.json');
  expect(everythingIn(path('mcptt-results'))).not.toContain('opaque-alice');
});

function everythingIn(dir: string) {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files
    .map(({ parentPath, name }) =>
      (name.endsWith('.gz') ? gunzipSync : Buffer.from)(readFileSync(`${parentPath}/${name}`)).toString('latin1'),
    )
    .join();
}
