import { expect, it } from 'vitest';
import { createAuthority } from '../support/certificates.js';
import { shortfallsOf, verdictsOf, workspace } from '../support/cli.js';
import { onSockets, TIMEOUTS } from '../support/sockets.js';

const INVALID = '6.3.3.1.17/invalid-combination/emergency-alone';

it('gives the verdicts of the in-memory run over UDP, over TCP, and again on the same process', async () => {
  const { serve, mcptt, write, results } = workspace();
  const server = await serve();
  write('t.json', { ...server.target, timeouts: TIMEOUTS });
  const chosen = onSockets('parity', 90);
  await mcptt(['run', ...chosen, '--out', 'memory']);
  for (const transport of ['udp', 'tcp', 'udp']) {
    const { status, stderr } = await mcptt(['run', ...chosen, '--target', 't.json', '--transport', transport]);
    expect([status, stderr, shortfallsOf(results())]).toEqual([0, '', []]);
    expect(verdictsOf(results())).toEqual(verdictsOf(results('memory')));
  }
  server.child.kill('SIGTERM');
  expect(await server.ended).toMatchObject({ status: 0, stderr: '' });
});

it('passes over mutual TLS, and is refused without the certificate', async () => {
  const authority = await createAuthority();
  const [own, harness] = [await authority.issue(), await authority.issue('harness.example.com')];
  const { serve, mcptt, write, results } = workspace({
    'ca.pem': own.ca,
    's.pem': own.certificate,
    's.key': own.key,
    'h.pem': harness.certificate,
  });
  const { target } = await serve('--tls-certificate s.pem --tls-key s.key --tls-ca ca.pem');
  const withTls = (tls: object) =>
    write('t.json', { ...target, server: { ...target.server, tls }, timeouts: TIMEOUTS });

  withTls({ ca: 'ca.pem', certificate: 'h.pem', key: '${KEY}' });
  const { status } = await mcptt(['run', ...onSockets('tls', 30), '--target', 't.json'], { KEY: harness.key });
  expect([status, results().run.target.transport, shortfallsOf(results())]).toEqual([0, 'tls', []]);

  withTls({ ca: 'ca.pem' });
  expect(await mcptt(`run ${INVALID} --target t.json`)).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('unreachable'),
  });
});

it.for([
  ['participating', '6.3.2.1.3 4.7.1'],
  ['controlling', '6.3.3.1.2 16.2.3.1/created'],
  ['non-controlling', '6.3.4.1.2'],
  ['gateway', '6.8.2/call-to-controlling 6.8.3/call-to-participating'],
])('serves the %s role alone', async ([role, chosen]) => {
  const { serve, mcptt, results } = workspace();
  await serve(`--role ${role}`);
  expect((await mcptt(`run ${chosen} --target served.json --concurrency 16`)).status).toBe(0);
  expect(new Set(results().scenarios.map(({ topology }) => topology))).toEqual(new Set([role]));
});

it('runs the built-in server on TLS sockets by itself', async () => {
  expect((await workspace().mcptt(`run ${INVALID} --transport tls`)).status).toBe(0);
});
