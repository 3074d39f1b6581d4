import { expect, it, onTestFinished } from 'vitest';
import { loadEvidence } from '../../harness/results/store.js';
import { systemEnvironment } from '../../protocol/net/environments.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { SipStack } from '../../protocol/sip/stack.js';
import { workspace } from '../support/cli.js';
import { feature, FIRE } from '../support/features.js';

async function fakeServer(onRequest: (transaction: ServerTransaction) => void) {
  const stack = await SipStack.start(systemEnvironment(), { listen: { host: '127.0.0.1', port: 0 } });
  stack.onRequest = onRequest;
  onTestFinished(() => stack.close());
  return stack;
}

async function runAgainst({ address }: SipStack, transport = 'udp') {
  const target = {
    server: { address: `127.0.0.1:${address.port}`, transport },
    timeouts: { response: '1s', quiet: '50ms' },
  };
  const { mcptt, results } = workspace({ 't.json': target });
  return { ...(await mcptt('run --target t.json')), ...results() };
}

it.for(['udp', 'tcp'])('gives up the whole suite at a closed %s port, and says why', async (transport) => {
  const server = await fakeServer(() => undefined);
  await server.close();
  const { status, stdout, summary } = await runAgainst(server, transport);
  expect([status, summary.pass, summary.fail, summary.error]).toEqual([3, 0, 0, 0]);
  expect(stdout).toMatch(/the target is unreachable/);
});

it('gives up the whole suite at a server that never answers, having asked it twice', async () => {
  let requests = 0;
  const { status, stdout, summary } = await runAgainst(await fakeServer(() => requests++));
  expect([status, summary.pass, summary.fail]).toEqual([3, 0, 0]);
  expect(stdout).toMatch(/no answer from 127.0.0.1:\d+ over UDP within 1s/);
  expect(requests).toBe(2);
});

it('passes nothing on a server that answers 200 to everything', async () => {
  const { status, stdout, summary } = await runAgainst(await fakeServer((transaction) => transaction.respond(200)));
  expect([status, summary.pass]).toEqual([3, 0]);
  expect(stdout).toMatch(/answers 200 to everything/);
});

const SLOW = Object.fromEntries(
  ['a', 'b', 'c', 'd', 'e', 'f'].map((id) => [
    id,
    `${FIRE}\nWhen alice calls "fire"\nThen alice receives 200\nAnd bob receives no BYE for ${id === 'a' ? '1ms' : '3s'}`,
  ]),
);

it('gives inconclusive for the rest, and complete reports, when the target dies', async () => {
  const { serve, launch, write, results, mcptt } = workspace({ 'slow.feature': feature(SLOW) });
  const server = await serve();
  write('t.json', { ...server.target, timeouts: { response: '2s' } });
  const run = launch('run slow.feature --target t.json');
  await run.printed(/0\.1\/a/);
  server.child.kill('SIGKILL');
  const { status, stdout } = await run.ended;
  const [first, , ...rest] = results().scenarios;
  expect([status, first?.verdict, results().summary.inconclusive]).toEqual([3, 'pass', 5]);
  expect(stdout).toMatch(/the target has stopped answering/);
  // Two probes look for it again, and nothing else is sent.
  expect(rest.map(({ trace }) => trace !== undefined)).toEqual([true, true, false, false]);
  expect((await mcptt('verify mcptt-results')).status).toBe(0);
});

it.for(['SIGINT', 'SIGTERM'] as const)(
  'cleans up on the target at %s, writes what it knows and exits 3',
  async (signal) => {
    const { serve, launch, results, mcptt, path } = workspace({
      'slow.feature': feature({ ...SLOW, b: SLOW['b']!.replace('3s', '60s') }),
    });
    await serve();
    const run = launch('run slow.feature --target served.json');
    await run.printed(/0\.1\/a/);
    await new Promise((go) => setTimeout(go, 1500));
    run.child.kill(signal);
    expect((await run.ended).status).toBe(3);
    expect(results().scenarios.map(({ verdict, reason }) => reason ?? verdict)).toEqual([
      'pass',
      ...Array(5).fill('the run was interrupted'),
    ]);
    const trace = loadEvidence(path('mcptt-results')).traces.get('0.1/b@server')!;
    const farewells = trace
      .filter(({ phase, to }) => phase === 'postamble' && to === 'server')
      .map(({ bytes }) => bytes.toString().split(' ')[0]);
    expect(farewells).toEqual(expect.arrayContaining(['PUBLISH', 'REGISTER']));
    expect((await mcptt('verify mcptt-results')).status).toBe(0);
  },
);
