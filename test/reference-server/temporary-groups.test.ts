/** A temporary group and its three constituents on one server, with the participating functions played here. */
import { expect, onTestFinished, test } from 'vitest';
import { decodeFloorMessages, encodeFloorMessage, type FloorMessageName } from '../../protocol/floor/message.js';
import { LONGEST_EXPIRES, MCPTT_ICSI } from '../../protocol/mcptt.js';
import { type BodyPart, bodyPart } from '../../protocol/mime/body.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { decodeRtp, encodeRtp } from '../../protocol/rtp/packet.js';
import { bindMediaPorts } from '../../protocol/rtp/ports.js';
import { readRemoteMedia } from '../../protocol/rtp/remote-media.js';
import { parseSdp, SDP_TYPE, sessionLines } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import type { HeaderValues } from '../../protocol/sip/message.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { Session } from '../../protocol/sip/session.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { serializeXml } from '../../protocol/xml/element.js';
import { buildGroupDocument, type GroupSettings, MCPTT_GROUP_SERVICE } from '../../protocol/xml/group-document.js';
import { buildPidf, PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { buildServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { ACCEPT_CONTACT } from '../../simulators/actor.js';
import { infoBody, type InfoValues, xmlBody } from '../../simulators/bodies.js';
import { readInfo } from '../../simulators/read-body.js';
import { Lab } from '../protocol/sip-lab.js';
import { makeUnreliable } from './unreliable-network.js';

const HOST = '127.0.0.1';
const id = (name: string) => `sip:${name}@mcptt.example.com`;
const GROUPS = { fire: ['alice', 'bob'], police: ['carol', 'dave'], medics: ['erin', 'frank'] };
const groupOf = (user: string) => Object.entries(GROUPS).find(([, members]) => members.includes(user))![0];
const USERS = Object.values(GROUPS).flat();

/** With a seed the network is unreliable, and the members answer at random. */
async function start(kind: 'prearranged' | 'chat', seed?: string) {
  const environment = memoryEnvironment(seed ?? 'calm');
  const { clock, random, network } = environment;
  if (seed) makeUnreliable(environment);
  const pick = <T>(items: readonly T[]) => items[seed ? random.uint32() % items.length : 0]!;
  const lab = new Lab(environment);
  const core = await lab.party('core', {
    firstHop: (request) => (request.toTag ? undefined : { ...server.address, transport: 'udp' }),
  });
  const errors: unknown[] = [];
  const server: ReferenceServer = await ReferenceServer.start(environment, {
    listen: { host: HOST, port: 0 },
    roles: ['controlling', 'non-controlling'],
    core: { ...core.stack.address, transport: 'udp' },
    onError: (error) => errors.push(error),
  });
  onTestFinished(() => server.close());
  const unprotected = { 'allow-signalling-protection': false, 'allow-floor-control-protection': false };
  server.store.put(serializeXml(buildServiceConfiguration({ domain: 'mcptt.example.com', settings: unprotected })));

  const put = (name: string, members: string[], more: GroupSettings) => {
    const actions = {
      'allow-initiate-conference': true,
      'join-handling': true,
      'on-network-allow-conference-state': true,
    };
    const settings = {
      ...MCPTT_GROUP_SERVICE,
      'on-network-invite-members': kind === 'prearranged',
      'on-network-hang-timer': 3_600_000,
      'on-network-maximum-duration': 600_000,
      ...more,
    };
    const entries = members.map((user) => ({ id: id(user), settings: { 'user-priority': 5 } }));
    const rules = [{ appliesTo: 'members' as const, actions }];
    server.store.put(serializeXml(buildGroupDocument({ id: id(name), members: entries, rules, settings })));
  };
  const regroup = (constituents: string[]) => {
    const regrouped = { 'on-network-regrouped': true, 'temporary-MCPTT-group-ID': id('all') };
    for (const [name, members] of Object.entries(GROUPS))
      put(name, members, constituents.includes(name) ? regrouped : {});
    if (constituents.length === 0) return server.store.delete(id('all'));
    put('all', [], {
      'on-network-temporary': true,
      'on-network-temporary/constituent-MCPTT-group-IDs': constituents.map(id),
    });
  };
  regroup([]);

  const sessions: Session[] = [];
  const subscribers: Subscriber[] = [];
  const createUser = async (name: string) => {
    const ports = await bindMediaPorts(network, HOST, (channel, data) => {
      if (channel === 'speech') return void user.heard.push(String(decodeRtp(data)!.payload));
      for (const { name, fields } of decodeFloorMessages(data)) {
        user.floor.push([name, fields["Granted Party's Identity"]?.slice(4).split('@')[0]].join(' ').trim());
      }
    });
    const sdp = (fmtp = '') => {
      const speech = [`m=audio ${ports.speech.address.port} RTP/AVP 99`, 'a=rtpmap:99 AMR-WB/16000'];
      const control = [`m=application ${ports.control.address.port} udp MCPTT`, `a=fmtp:MCPTT mc_queueing${fmtp}`];
      return bodyPart(SDP_TYPE, [...sessionLines(HOST, 1), ...speech, ...control, ''].join('\r\n'));
    };
    const request = (method: string, uri: string, values: InfoValues, bodies: BodyPart[], more?: HeaderValues) =>
      core.createRequest(method, uri, {
        headers: { 'Accept-Contact': ACCEPT_CONTACT, 'P-Asserted-Service': MCPTT_ICSI, ...more },
        bodies: [
          ...bodies,
          infoBody({ 'mcptt-calling-user-id': id(name), 'mcptt-client-id': 'urn:uuid:1', ...values }),
        ],
      });
    const transmit = (channel: 'speech' | 'control', data: Buffer) => {
      const to = readRemoteMedia(parseSdp(user.session?.remoteSdp?.content ?? ''))[channel];
      if (to) ports[channel].send(data, to);
    };
    const own = id(groupOf(name));
    const user = {
      sdp,
      session: undefined as Session | undefined,
      floor: [] as string[],
      heard: [] as string[],
      sees: [] as string[],
      affiliate(Expires: number) {
        const tuples = [{ id: id(name), affiliations: [{ client: 'urn:uuid:1' }] }];
        const bodies = [xmlBody(PIDF_TYPE, buildPidf({ entity: own, tuples }))];
        const headers = { Event: 'presence', Expires };
        void core.agent.request(request('PUBLISH', id('controlling'), { 'mcptt-request-uri': own }, bodies, headers));
      },
      call(target: 'own' | 'all', fmtp?: string) {
        const [psi, values] =
          target === 'own'
            ? ['controlling', { 'mcptt-request-uri': own }]
            : ['non-controlling', { 'mcptt-request-uri': id('all'), 'associated-group-id': own }];
        const invite = request('INVITE', id(psi), { 'session-type': kind, ...values }, [sdp(fmtp)]);
        sessions.push((user.session = new OutgoingSession(core.agent, invite)));
      },
      subscribe() {
        const uri = user.session?.dialog?.remoteTarget;
        if (!uri?.includes('controlling-')) return;
        const subscribe = request('SUBSCRIBE', uri, {}, [], { Event: 'conference', Expires: LONGEST_EXPIRES });
        const onNotify = ({ content }: { content: Buffer }) =>
          (user.sees = [...String(content).matchAll(/user entity="sip:(\w+)/g)].map(([, each]) => each!).sort());
        subscribers.push(new Subscriber(core.agent, subscribe, { onNotify }));
      },
      send: (message: FloorMessageName) =>
        transmit('control', encodeFloorMessage({ name: message, ssrc: 1, fields: {} })),
      talk() {
        const header = { marker: false, payloadType: 99, sequenceNumber: 1, timestamp: 1, ssrc: USERS.indexOf(name) };
        transmit('speech', encodeRtp({ ...header, payload: Buffer.from(name) }));
      },
    };
    return [name, user] as const;
  };
  const users = Object.fromEntries(await Promise.all(USERS.map(createUser)));

  core.stack.onRequest = (transaction) => {
    const { request } = transaction;
    if (request.toTag || request.method !== 'INVITE') return void transaction.respond(request.toTag ? 481 : 200);
    const user = users[USERS.find((name) => id(name) === readInfo(request)?.get('mcptt-request-uri'))!]!;
    const session = new IncomingSession(core.agent, transaction);
    sessions.push((user.session = session));
    const headers = { Contact: core.contact };
    session.respond(180, { headers });
    clock.setTimer(pick([0, 20, 300]), () => session.respond(pick([200, 200, 486]), { headers, bodies: [user.sdp()] }));
  };
  for (const user of Object.values(users)) user.affiliate(LONGEST_EXPIRES);
  await lab.pass(seed ? 5000 : 100);

  /** Does it, and gives what each user has then had on a channel. */
  const after = async (act: () => unknown, what: 'floor' | 'heard' = 'floor') => {
    for (const user of Object.values(users)) user[what].length = 0;
    void act();
    await lab.pass(100);
    return USERS.map((name) => users[name]![what].join(', '));
  };
  const inCall = () => USERS.filter((name) => users[name]!.session?.state === 'confirmed');
  const leftOver = async () => {
    await lab.pass(90_000);
    const stalled = sessions.filter(({ state }) => state === 'early').length;
    for (const each of [...sessions, ...subscribers]) void each.end();
    await lab.pass(60_000);
    // The functions of a chat call hold each other until TNG3.
    await lab.pass(kind === 'chat' ? 600_000 : 0);
    for (const user of Object.values(users)) user.affiliate(0);
    await lab.pass(120_000);
    const held = Object.entries(server.counts).filter(([, count]) => count > 0);
    return { errors, stalled, held, timers: clock.pendingTimers };
  };
  return { lab, users, pick, regroup, after, inCall, leftOver };
}

const NOTHING = { errors: [], stalled: 0, held: [], timers: 0 };
const othersGet = (taken: string, index: number, own: string) => USERS.map((_, n) => (n === index ? own : taken));

test('the floor and the speech pass from one constituent group to another', async () => {
  const { users, regroup, after, leftOver } = await start('prearranged');
  const { alice, carol, erin } = users;
  regroup(Object.keys(GROUPS));
  expect(await after(() => alice!.call('all', ';mc_implicit_request'))).toEqual(
    othersGet('Floor Taken alice', 0, 'Floor Granted'),
  );
  expect(await after(() => alice!.talk(), 'heard')).toEqual(othersGet('alice', 0, ''));
  expect(await after(() => erin!.talk())).toEqual(othersGet('', 4, 'Floor Revoke'));
  expect(await after(() => carol!.send('Floor Request'))).toEqual(othersGet('', 2, 'Floor Queue Position Info'));
  expect(await after(() => alice!.send('Floor Release'))).toEqual(othersGet('Floor Taken carol', 2, 'Floor Granted'));
  expect(await after(() => carol!.talk(), 'heard')).toEqual(othersGet('carol', 2, ''));
  expect(await after(() => carol!.session!.end())).toEqual(othersGet('Floor Idle', 2, ''));
  expect(await leftOver()).toEqual(NOTHING);
});

test('of two speakers whose calls are merged one goes on, and keeps the floor through the split', async () => {
  const { lab, users, regroup, after, inCall, leftOver } = await start('prearranged');
  const { alice, carol, dave, erin } = users;
  await after(() => [carol, erin].forEach((user) => user!.call('own', ';mc_implicit_request')));
  await after(() => dave!.send('Floor Request'));
  regroup(Object.keys(GROUPS));
  const merged = await after(() => alice!.call('all'));
  expect([merged[2], merged[4]]).toEqual(['Floor Granted', 'Floor Revoke, Floor Taken carol']);
  expect(await after(() => carol!.talk(), 'heard')).toEqual(othersGet('carol', 2, ''));

  await after(() => regroup([]));
  expect(await after(() => carol!.talk(), 'heard')).toEqual(othersGet('', 3, 'carol'));
  expect((await after(() => carol!.send('Floor Release')))[3]).toBe('Floor Granted');
  // TNG3 runs from the split.
  await lab.pass(599_000);
  expect(inCall()).toEqual(USERS);
  await lab.pass(1000);
  expect(inCall()).toEqual([]);
  expect(await leftOver()).toEqual(NOTHING);
});

test('a subscriber sees the users of every group come and go', async () => {
  const { users, regroup, after, leftOver } = await start('chat');
  const { alice, bob, carol, dave, erin } = users;
  regroup(Object.keys(GROUPS));
  for (const user of [alice, bob, carol, dave]) await after(() => user!.call('all'));
  await after(() => [alice, carol].forEach((user) => user!.subscribe()));
  await after(() => erin!.call('all'));
  await after(() => bob!.session!.end());
  expect([alice!.sees, carol!.sees]).toEqual(Array(2).fill(['alice', 'carol', 'dave', 'erin']));
  await after(() => regroup(['fire', 'medics']));
  expect([alice!.sees, carol!.sees]).toEqual([
    ['alice', 'erin'],
    ['carol', 'dave'],
  ]);
  expect(await leftOver()).toEqual(NOTHING);
});

test('two groups that call at once end up in one call', async () => {
  const { users, regroup, after, leftOver } = await start('prearranged');
  regroup(['fire', 'police']);
  await after(() => [users.alice, users.carol].forEach((user) => user!.call('all')));
  await after(() => users.bob!.send('Floor Request'));
  expect(await after(() => users.bob!.talk(), 'heard')).toEqual(['bob', '', 'bob', 'bob', '', '']);
  expect(await leftOver()).toEqual(NOTHING);
});

test.each(['prearranged', 'chat'] as const)(
  'whatever crosses in a %s call, nothing is left',
  async (kind) => {
    for (let seed = 0; seed < Number(process.env.SEEDS ?? 4); seed++) {
      const { lab, users, pick, regroup, leftOver } = await start(kind, String(seed));
      const actions: ((user: (typeof users)[string]) => unknown)[] = [
        (user) => user.call('own', ';mc_implicit_request'),
        (user) => user.call('all', ';mc_implicit_request'),
        (user) => [user, users[pick(USERS)]!].forEach((each) => each.call('all')),
        (user) => user.session?.end(),
        (user) => user.subscribe(),
        (user) => user.send(pick(['Floor Request', 'Floor Request', 'Floor Release'] as const)),
        (user) => user.talk(),
        () => regroup(pick([[], ['fire', 'police'], Object.keys(GROUPS), Object.keys(GROUPS)])),
      ];
      for (let n = 0; n < 60; n++) {
        await lab.pass(pick([0, 5, 50, 500]));
        pick(actions)(users[pick(USERS)]!);
      }
      expect({ seed, ...(await leftOver()) }).toEqual({ seed, ...NOTHING });
    }
  },
  120_000,
);
