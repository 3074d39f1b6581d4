import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Identities } from '../../harness/setup/identities.js';
import { loadTarget, parseTarget } from '../../harness/target/load.js';
import { starterTarget } from '../../harness/target/starter.js';
import { list } from '../../index.js';
import { references } from '../../scripts/references.js';
import { workspace } from '../support/cli.js';

const SERVER = 'server:\n  address: 127.0.0.1:5060\n';
const load = (content: unknown, variables = {}) =>
  loadTarget(workspace({ 't.yaml': content }).path('t.yaml'), variables);

it.for([
  ['', 't.yaml:1: server.address: is required'],
  ['server:\n  address: nowhere at all', 't.yaml:2: server.address: "nowhere at all" is not HOST:PORT'],
  [`${SERVER}  transport: sctp`, 't.yaml:3: server.transport: "sctp" is not one of udp, tcp, tls'],
  [`${SERVER}timeouts:\n  quiet: 2`, 't.yaml:4: timeouts.quiet: must be a duration with its unit'],
  [`${SERVER}workarounds:\n  - bare-booleans\n  - other`, 't.yaml:5: workarounds.1: "other" is not one of'],
  [
    `${SERVER}capabilities:\n  features:\n    chat: false`,
    't.yaml:5: capabilities.features.chat: is not a known key; did you mean chat-call?',
  ],
  [`${SERVER}provisioning:\n  groups: hook`, 't.yaml:3: provisioning: needs a hook'],
  [
    `${SERVER}serviceConfiguration:\n  integrity-protection: perhaps`,
    't.yaml:4: serviceConfiguration.integrity-protection:',
  ],
  [`${SERVER}  password: \${UNSET}`, 't.yaml:3: server.password: the environment has no UNSET'],
  [`${SERVER}  address: 127.0.0.1:1`, 't.yaml:3: Map keys must be unique'],
  ['server: [', 't.yaml:1:'],
])('refuses %j with its line and key', ([content, cause]) => {
  expect(() => load(content)).toThrow(cause);
});

it('reads JSON, a byte-order mark, UTF-16 and CRLF alike', () => {
  const forms = [
    '{"server":{"address":"127.0.0.1:5060"}}',
    `\ufeff${SERVER}`,
    Buffer.from(`\ufeff${SERVER}`, 'utf16le'),
    SERVER.replaceAll('\n', '\r\n'),
  ];
  for (const content of forms) expect(load(content).server.address).toEqual({ host: '127.0.0.1', port: 5060 });
});

it('takes values from the environment, and keeps as secrets those that are not addresses or identities', () => {
  const target = load('server:\n  address: ${AT}\n  password: ${WORD}\nname: $${AT}\nharness:\n  sipPort: ${PORT}', {
    AT: '[::1]:5062',
    WORD: 'a: b # c',
    PORT: '5070',
  });
  expect(target).toMatchObject({
    name: '${AT}',
    server: { address: { host: '::1', port: 5062 }, password: 'a: b # c' },
    harness: { sipPort: 5070 },
  });
  expect(new Set(target.secrets)).toEqual(new Set(['a: b # c']));
});

it('starts a user with a file that means the defaults, and in which each line can be switched on', () => {
  const text = starterTarget('127.0.0.1:5060');
  expect({ ...load(text), folder: '' }).toEqual({
    ...parseTarget({ server: { address: '127.0.0.1:5060' } }),
    folder: '',
  });
  const switchedOn = text.replace(/^( *)# (?!yaml|url|module)/gm, '$1');
  expect(load(switchedOn, { MCPTT_PASSWORD: 'word' })).toMatchObject({
    tokens: { key: 'token-key.pem' },
    provisioning: { hook: { command: 'node provision.mjs' } },
  });
});

it('makes identities from the patterns, tel: URIs and an MCPTT ID that equals the IMPU among them', () => {
  const { identities } = parseTarget({
    server: { address: '127.0.0.1' },
    identities: { impu: 'tel:+1{number}', mcpttId: '{impu}' },
  });
  const [alice, bob, later] = [
    ['one', 'alice'],
    ['one', 'bob'],
    ['two', 'alice'],
  ].map(([key, name]) => new Identities(identities, 'server', key!).user(name!));
  expect(alice).toMatchObject({ impu: expect.stringMatching(/^tel:\+1\d{10}$/), mcpttId: alice!.impu });
  expect(new Set([alice, bob, later].flatMap((user) => [user!.impu, user!.clientId])).size).toBe(6);
});

it('lists what the capabilities rule out, with the reason', async () => {
  const reasons = async (more: object, selector: string) =>
    new Set(
      (await list({ selectors: [selector], target: { server: { address: '127.0.0.1' }, ...more } })).map(
        ({ notApplicable }) => notApplicable,
      ),
    );
  const invalid = '6.3.3.1.17/invalid-combination/emergency-alone';
  expect(await reasons({}, invalid)).toEqual(new Set([undefined]));
  expect(await reasons({ capabilities: { features: { 'emergency-call': false } } }, invalid)).toEqual(
    new Set(['the target does not offer emergency-call']),
  );
  expect(await reasons({ capabilities: { roles: ['participating'] } }, invalid)).toEqual(
    new Set(['the target does not declare the controlling role']),
  );
  expect(await reasons({ topologies: ['participating'] }, invalid)).toEqual(
    new Set(['it needs the server or controlling topology']),
  );
  expect(await reasons({ provisioning: { groups: 'static' } }, '6.3.5.2')).toContain(
    'the target does not read its groups from the simulated GMS',
  );
});

it('has reference pages and a schema that are up to date (npm run docs)', async () => {
  for (const [file, content] of Object.entries(await references()))
    expect(readFileSync(file, 'utf8'), file).toBe(content);
});
