import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { workspace } from '../support/cli.js';
import { feature, FIRE } from '../support/features.js';

const FILES = {
  'typo.yaml': 'server:\n  address: 127.0.0.1:5060\ntimeouts:\n  responce: 2s\n',
  'broken.feature': `Feature: x\n  Scenario: y\n    ${FIRE}\n    Wen alice calls "fire"\n`,
  'latin.feature': Buffer.from('Feature: caf\xe9\n', 'latin1'),
  'space.feature': `Feature: x\n  Scenario: y\n\n    When\u00a0alice calls "fire"\n`,
  'tag.feature': feature({ x: `@needs:chat-cal\n${FIRE}` }),
  'broken.steps.mjs': 'throw new Error("no good")',
  'baseline.yaml': 'formatVersion: 1\nknown:\n  - id: a/b\n',
  'a-file': '',
};

it.for([
  ['run --nonsense', /unknown option '--nonsense'/],
  ['rum', /unknown command 'rum'.*run/],
  ['run --shard 3/2', /--shard.*I\/N/],
  ['run --transport sctp', /--transport.*memory, udp, tcp, tls/],
  ['run --target typo.yaml', /typo.yaml:4: timeouts.responce: is not a known key; did you mean response\?/],
  ['run --target missing.yaml', /cannot read missing.yaml/],
  ['run 6.3.5.22', /no scenario matches 6.3.5.22; did you mean 6.3.5.2\?/],
  ['run 6.3.5.2 --tags @none', /no scenario matches the tags @none/],
  ['run broken.feature', /broken.feature:4: .*Wen alice calls/],
  ['run latin.feature', /latin.feature: line \d is neither UTF-8 nor UTF-16/],
  ['run space.feature', /space.feature:4: "When" must be followed by a plain space/],
  ['run tag.feature', /tag.feature:\d+: @needs:chat-cal .* did you mean @needs:chat-call\?/],
  ['run 6.3.5.2 --steps broken.steps.mjs', /cannot load the steps in .*: no good/],
  ['run 6.3.5.2 --baseline baseline.yaml', /baseline.yaml:3: known.0.reason: is required/],
  ['run 6.3.5.2 --out a-file', /cannot write the results to a-file/],
  ['serve --listen nowhere', /--listen: "nowhere" is not/],
  ['provision', /nothing to export/],
] as const)('mcptt %s gives one line and exits 2', async ([words, cause]) => {
  const { status, stdout, stderr } = await workspace(FILES).mcptt(words);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toMatch(cause);
});

it('says in one line that a port is in use, for the server and for the harness', async () => {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void socket.close());
  await once(socket, 'listening');
  const { port } = socket.address();
  const { mcptt } = workspace({ 't.json': { server: { address: `127.0.0.1:${port}` }, harness: { sipPort: port } } });
  for (const words of [`serve --listen 127.0.0.1:${port}`, 'run 6.3.5.2 --target t.json']) {
    expect(await mcptt(words)).toMatchObject({
      status: 2,
      stderr: `mcptt: cannot listen on 127.0.0.1:${port}: the port is in use\n`,
    });
  }
});

it('lists scenarios and steps, as text and as JSON', async () => {
  const { mcptt } = workspace();
  const id = '6.3.3.1.17/invalid-combination/emergency-alone';
  expect((await mcptt(`list ${id}`)).stdout).toMatch(/emergency-alone .*\[server, controlling\]/);
  expect(JSON.parse((await mcptt(`list ${id} --json`)).stdout)).toMatchObject([
    { id, topology: 'server' },
    { id, topology: 'controlling' },
  ]);
  const { steps } = JSON.parse((await mcptt('steps --json')).stdout);
  expect(steps).toContainEqual(expect.objectContaining({ pattern: '{user} calls {callee}( with:)' }));
  expect(steps.length).toBeLessThan(120);
});

it('colours its output only for a terminal or on request', async () => {
  const { mcptt } = workspace();
  const words = 'run 6.3.3.1.17/invalid-combination/emergency-alone';
  expect((await mcptt(words)).stdout).not.toContain('\x1b[');
  expect((await mcptt(words, { FORCE_COLOR: '1' })).stdout).toContain('\x1b[');
});
