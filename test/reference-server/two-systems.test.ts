/** Two systems with a gateway each, in memory: what the suite cannot see, since it plays both sides of one gateway. */
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../api/serve.js';
import { decodeFloorMessages, encodeFloorMessage } from '../../protocol/floor/message.js';
import { bodyPart } from '../../protocol/mime/body.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { parseXpk } from '../../protocol/security/xpk.js';
import { permittedFloorControl } from '../../reference-server/gateway/policy.js';
import type { Partner } from '../../reference-server/gateway/settings.js';
import { ReferenceServer } from '../../reference-server/server.js';
import type { Role } from '../../reference-server/settings.js';
import { Lab } from '../protocol/sip-lab.js';
import { workspace } from '../support/cli.js';
import {
  coreOf,
  documentsOf,
  FIRE,
  groupDocument,
  info,
  introspectionEndpoint,
  SPKS,
  USERS,
} from '../support/two-systems.js';
import { makeUnreliable } from './unreliable-network.js';

const [MODEL, POLICE, REGROUP] = ['model', 'police', 'regroup'].map((name) => `sip:${name}@a.example.com`) as [
  string,
  string,
  string,
];
const at = (host: string) => ({ host, port: 5060, transport: 'udp' as const });
const NODES = {
  a: { server: at('127.0.1.1'), gateway: at('127.0.1.2') },
  b: { server: at('127.0.2.1'), gateway: at('127.0.2.2') },
};

async function twoSystems(policies: { a?: Partial<Partner>; b?: Partial<Partner> } = {}, seed = 'two systems') {
  const lab = new Lab(memoryEnvironment(seed));
  const introspection = await introspectionEndpoint(lab);
  const servers: ReferenceServer[] = [];
  const errors: unknown[] = [];
  async function start(own: 'a' | 'b', other: 'a' | 'b') {
    const domain = `${own}.example.com`;
    const partner = { domain: `${other}.example.com`, gateway: NODES[other].gateway, spk: parseXpk(SPKS.between) };
    const interconnection = { ...NODES[own], partners: [{ ...partner, ...policies[own] }] };
    const roles: Record<string, Role[]> = {
      server: ['participating', 'controlling', 'non-controlling'],
      gateway: ['gateway'],
    };
    for (const node of ['server', 'gateway'] as const) {
      const server = await ReferenceServer.start(lab.environment, {
        listen: NODES[own][node],
        roles: roles[node],
        spk: parseXpk(SPKS[own]),
        onError: (error) => errors.push(error),
        ...{ domain, interconnection, introspection },
      });
      onTestFinished(() => server.close());
      servers.push(server);
      for (const document of documentsOf(own)) server.store.put(document);
      if (own === 'a') for (const id of [MODEL, POLICE]) server.store.put(groupDocument(id, [USERS.carol]));
    }
    return coreOf(lab, domain, NODES[own].server);
  }
  const [a, b] = [await start('a', 'b'), await start('b', 'a')];
  const clients = {
    alice: await a.logOn(USERS.alice),
    bob: await b.logOn(USERS.bob),
    carol: await a.logOn(USERS.carol),
  };
  return {
    lab,
    servers,
    ...clients,
    /** Logs everyone off, and gives the errors and the state that is left. */
    async remains() {
      for (const client of Object.values(clients)) await lab.until(client.logOff());
      await lab.pass(4_000_000);
      return [...errors, ...servers.flatMap(({ counts }) => Object.entries(counts).filter(([, count]) => count > 0))];
    },
  };
}

test.for([
  ['a', { outgoing: false }, 'a.example.com "179 '],
  ['b', { incoming: false }, 'b.example.com "180 '],
  ['b', { gateway: at('127.0.9.9') }, 'b.example.com "180 '],
  ['b', { spk: parseXpk(SPKS.b) }, 'b.example.com "139 '],
] as const)('the caller learns why the gateway of %s with %o refuses', async ([system, policy, warning]) => {
  const { lab, alice, remains } = await twoSystems({ [system]: policy });
  const response = await lab.until(alice.call(FIRE).answered);
  expect([response.status, response.get('warning')]).toEqual([403, expect.stringContaining(warning)]);
  expect(await remains()).toEqual([]);
});

test('a hidden session identity leads back to the call, for a subscription and for a rejoin', async () => {
  const { lab, alice, bob, carol, remains } = await twoSystems();
  for (const client of [alice, bob, carol]) await client.affiliate(FIRE);
  const call = alice.call(FIRE);
  const session = (await lab.until(call.answered)).contact!.uri;
  await lab.pass(1000);
  const { states, subscriber } = alice.subscribe('conference', FIRE, session);
  await lab.eventually(() => states.some((state) => state.includes(USERS.bob)));
  await lab.until(subscriber.end());
  await lab.until(call.end());
  const again = alice.call(FIRE, {}, session);
  expect((await lab.until(again.answered)).status).toBe(200);
  // Longer than the session interval, so the refreshes must cross too.
  await lab.pass(4_000_000);
  await bob.say('still here');
  await lab.eventually(() => alice.heard.includes('still here'));
  expect(await remains()).toEqual([]);
});

test.for([
  ['groups', { groups: [POLICE, FIRE] }, { 'associated-group-id': FIRE }],
  ['users', { users: Object.values(USERS) }, {}],
] as const)('a regroup of %s in both systems takes a call until it is removed', async ([, lists, values]) => {
  const { lab, alice, bob, carol, remains } = await twoSystems();
  for (const client of [alice, bob]) await client.affiliate(FIRE);
  await carol.affiliate(POLICE);
  const regroup = { uri: REGROUP, preconfiguredGroup: MODEL };
  expect(
    (await lab.until(alice.regroup({ ...regroup, action: 'create', ...(structuredClone(lists) as object) }))).status,
  ).toBe(200);
  await lab.eventually(() => [alice, bob, carol].every(({ messages }) => messages.length === 1));
  expect((await lab.until(bob.call(REGROUP, values).answered)).status).toBe(200);
  await lab.pass(1000);
  await bob.say('all together');
  await lab.eventually(() => alice.heard.length > 0 && carol.heard.length > 0);

  expect((await lab.until(bob.regroup({ ...regroup, action: 'remove' }))).status).toBe(200);
  await lab.eventually(() => [alice, bob, carol].every(({ messages }) => messages.length === 2));
  expect((await lab.until(bob.call(REGROUP).answered)).get('warning')).toContain('"163 ');
  expect(await remains()).toEqual([]);
});

test.for(['1', '2'])('calls and regroups that race across the gateways leave nothing behind (%s)', async (seed) => {
  const { lab, alice, bob, carol, servers, remains } = await twoSystems({}, seed);
  const { random, clock } = lab.environment;
  const pick = <T>(items: readonly T[]) => items[random.uint32() % items.length]!;
  for (const client of [alice, bob, carol]) await client.affiliate(FIRE);
  await carol.affiliate(POLICE);
  makeUnreliable(lab.environment);
  const statuses = new Set<number>();
  const regroup = { uri: REGROUP, preconfiguredGroup: MODEL };
  for (let round = 0; round < 25; round++) {
    const client = pick([alice, bob, carol]);
    const call = (group: string, values = {}) => {
      const session = client.call(group, values);
      clock.setTimer(pick([0, 3, 8, 500]), () => void session.end());
      return session.answered;
    };
    const act = pick([
      () => call(FIRE),
      () => call(REGROUP, pick([{}, { 'associated-group-id': FIRE }])),
      () =>
        client.regroup({
          ...regroup,
          action: 'create',
          ...pick([{ groups: [POLICE, FIRE] }, { users: Object.values(USERS) }]),
        }),
      () => client.regroup({ ...regroup, action: 'remove' }),
    ]);
    void act().then(({ status }) => statuses.add(status));
    await lab.pass(pick([0, 2, 10, 300]));
  }
  await lab.pass(100_000);
  servers[0]!.store.delete(MODEL);
  expect([...statuses]).toEqual(expect.arrayContaining([200, 403]));
  expect(await remains()).toEqual([]);
});

test('the policy keeps a location from the partner, in a body and in floor control', async () => {
  const lab = new Lab();
  const [inside, outside] = [await lab.party('inside'), await lab.party('outside')];
  const hop = ({ stack }: typeof inside) => ({ ...stack.address, transport: 'udp' as const });
  const partner = { domain: 'b.example.com', gateway: hop(outside), remove: ['location' as const] };
  const gateway = await ReferenceServer.start(lab.environment, {
    listen: NODES.a.gateway,
    roles: ['gateway'],
    domain: 'a.example.com',
    interconnection: { server: hop(inside), gateway: NODES.a.gateway, partners: [partner] },
  });
  onTestFinished(() => gateway.close());
  const kept = info({ 'functional-alias-URI': 'sip:chief@a.example.com' });
  const message = inside.createRequest('MESSAGE', 'sip:controlling@b.example.com', {
    headers: { 'P-Asserted-Identity': '<sip:participating@a.example.com>' },
    bodies: [kept, bodyPart('application/vnd.3gpp.mcptt-location-info+xml', '<location-info/>')],
  });
  inside.stack.send(message, () => undefined, NODES.a.gateway);
  const received = await lab.eventually(() => outside.received('MESSAGE')[0]);
  expect(received.message.bodies.map(({ content }) => String(content))).toEqual([String(kept.content)]);

  const fields = { 'Functional Alias': 'sip:chief@a.example.com' };
  const taken = encodeFloorMessage({ name: 'Floor Taken', ssrc: 1, fields: { ...fields, Location: Buffer.of(0) } });
  expect(decodeFloorMessages(permittedFloorControl(taken, partner)).map((each) => each.fields)).toEqual([fields]);
});

const SYSTEM = {
  domain: 'a.example.com',
  server: '127.0.0.1:5060',
  gateway: '127.0.0.1:5062',
  partners: [{ domain: 'b.example.com' }],
};

test.for([
  [{ gateway: SYSTEM.server }, {}, 'gateway: must be another address'],
  [{ server: 'localhost' }, {}, 'server: must be an IP address'],
  [{ partners: [{ domain: 'A.example.com' }] }, {}, 'partners: must each have a domain of their own'],
  [{ partners: [{ domain: 'b.example.com', spk: 'secret' }] }, {}, 'partners.0.spk: must be ID:KEY'],
  [{ partner: [] }, {}, 'did you mean partners?'],
  [{}, { domain: 'c.example.com' }, 'neither --domain'],
  [{}, { roles: ['gateway', 'controlling'] as Role[] }, 'the gateway runs alone'],
] as const)('refuses a system with %j and the options %j', async ([change, options, message]) => {
  const { path } = workspace({ 'a.json': { ...SYSTEM, ...change } });
  await expect(serve({ system: path('a.json'), ...options })).rejects.toThrow(message);
});
