/** Clients and a controlling function that act at random, and at once, against the participating function alone. */
import { expect, test } from 'vitest';
import { decodeCallControlMessages, encodeControlMessage } from '../../protocol/floor/call-control.js';
import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import { bodyPart } from '../../protocol/mime/body.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { SDP_TYPE, sessionLines } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import { type Content, SipRequest } from '../../protocol/sip/message.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import { uriFromRequest } from '../../protocol/sip/refer.js';
import type { Session } from '../../protocol/sip/session.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { serializeXml } from '../../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { buildPidf, PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { buildPocSettings, POC_SETTINGS_TYPE } from '../../protocol/xml/poc-settings.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { Lab } from '../protocol/sip-lab.js';
import { startBehindCore } from './behind-core.js';
import { makeUnreliable } from './unreliable-network.js';

const ORIGINATING = 'sip:participating@mcptt.example.com';
const TERMINATING = 'sip:terminating@mcptt.example.com';
const PRE_ESTABLISHED = 'sip:pre-established@mcptt.example.com';
const TOKEN = '+g.3gpp.registration-token="ue"';
const GROUPS = ['sip:fire@partner.example.com', 'sip:rescue@partner.example.com'];
const USERS = [1, 2, 3].map((n) => ({ impu: `tel:+1555010${n}`, id: `tel:+1555020${n}`, client: `urn:uuid:${n}` }));
const SPEECH = ['m=audio 4000 RTP/AVP 99', 'a=rtpmap:99 AMR-WB/16000'];
const SDP = bodyPart(SDP_TYPE, [...sessionLines('127.0.0.1', 1), ...SPEECH, ''].join('\r\n'));

type User = (typeof USERS)[number];

const info = (values: Record<string, string>) => bodyPart(MCPTT_INFO_TYPE, new McpttInfo(values).toString());

async function play(seed: string, hasSessions: boolean) {
  const environment = memoryEnvironment(seed);
  const { clock, network, random } = environment;
  makeUnreliable(environment);
  const lab = new Lab(environment);
  const pick = <T>(items: readonly T[]) => items[random.uint32() % items.length];
  const soon = (act: () => unknown) => clock.setTimer(pick([0, 0, 20, 300])!, act);

  const idms = await network.serveHttp({ host: '127.0.0.1', port: 0 }, ({ body }) => {
    const mcptt_id = new URLSearchParams(String(body)).get('token');
    const claims = { active: true, exp: 2 ** 32, scope: '3gpp:mc:ptt_service', mcptt_id };
    return { status: 200, body: Buffer.from(JSON.stringify(claims)) };
  });
  const { core, server, errors } = await startBehindCore(environment, lab, {
    roles: ['participating'],
    introspection: `http://127.0.0.1:${idms.address.port}/`,
  });

  const sessions: Session[] = [];
  const identities: string[] = [];
  const outcomes: string[] = [];
  const focus = () => `<${core.stack.uri(pick(['one', 'two']))}>;isfocus`;
  const adopt = (session: Session) => {
    session.handlers = { onRequest: (transaction) => soon(() => session.answer(transaction, pick([200, 200, 403]))) };
    sessions.push(session);
  };
  const note = (what: string, coming: Promise<{ status: number } | undefined> | undefined) =>
    coming?.then((response) => outcomes.push(`${what} ${response?.status}`));

  core.stack.onRequest = (transaction) => {
    const { method, toTag, uri } = transaction.request;
    if (toTag || uri.startsWith('sip:cms')) return void transaction.respond(toTag ? 481 : 404);
    if (method === 'SUBSCRIBE') {
      return new Notifier(core.agent, transaction, { contact: core.contact, state: () => ({}) }).accept();
    }
    if (method !== 'INVITE') return void soon(() => transaction.respond(pick([200, 200, 403])!));
    const session = new IncomingSession(core.agent, transaction);
    adopt(session);
    const headers = { Contact: focus() };
    session.respond(183, { headers: { ...headers, Require: pick(['100rel', undefined]) } });
    soon(() => session.respond(pick([200, 200, 200, 486])!, { headers, bodies: [SDP] }));
  };

  const from = (user: User, method: string, uri: string, { headers, bodies }: Content) =>
    core.createRequest(method, uri, { headers: { 'P-Asserted-Identity': `<${user.impu}>`, ...headers }, bodies });
  const publishSettings = (user: User, Expires: number) => {
    const entities = [{ id: user.client, answerMode: pick(['automatic', 'manual'] as const) }];
    const bodies = [
      info({ 'mcptt-access-token': user.id, 'mcptt-client-id': user.client }),
      bodyPart(POC_SETTINGS_TYPE, serializeXml(buildPocSettings({ entities }))),
    ];
    return core.agent.request(
      from(user, 'PUBLISH', ORIGINATING, { headers: { Event: 'poc-settings', Expires }, bodies }),
    );
  };
  const invite = (what: string, request: ReturnType<typeof from>) => {
    const session = new OutgoingSession(core.agent, request);
    adopt(session);
    note(what, session.answered);
    void session.answered.then(({ contact }) => contact && identities.push(contact.uri));
    if (pick([true, false, false])) soon(() => session.end());
  };
  const subscribe = (user: User, uri: string, Event: string, id: string) => {
    const content = { headers: { Event, Expires: LONGEST_EXPIRES }, bodies: [info({ 'mcptt-request-uri': id })] };
    note(Event, new Subscriber(core.agent, from(user, 'SUBSCRIBE', uri, content)).answered);
  };
  const live = () => sessions.filter(({ state }) => state !== 'ended');

  const preEstablished = new Map<User, OutgoingSession>();
  const connected: string[] = [];
  const control = await network.bindUdp({ host: '127.0.0.1', port: 0 }, (data, sender) => {
    for (const { name, fields } of decodeCallControlMessages(data)) {
      outcomes.push(name);
      connected.push(fields['MCPTT Session Identity']!);
      const code = pick([0, 0, 0, 1, undefined]);
      const ack = encodeControlMessage({ name: 'Acknowledge', ssrc: 1, fields: { 'Reason Code': code } });
      if (code !== undefined) soon(() => control.send(ack, sender));
    }
  });
  const register = ({ impu }: User, Expires: number) => {
    const enclosed = core.createRequest('REGISTER', 'sip:example.com', { headers: { 'Resource-Share': 'supported' } });
    const headers = { To: `<${impu}>`, Contact: `${core.contact};${TOKEN}`, Expires };
    const bodies = [bodyPart('message/sip', enclosed.add('Via', 'SIP/2.0/UDP example.com').toBuffer())];
    return core.agent.request(core.createRequest('REGISTER', ORIGINATING, { headers, bodies }));
  };
  const establish = (user: User) => {
    const offer = bodyPart(SDP_TYPE, `${SDP.content}m=application ${control.address.port} udp MCPTT\r\n`);
    const content = { headers: { 'Feature-Caps': `*;${TOKEN}` }, bodies: [offer] };
    const session = new OutgoingSession(core.agent, from(user, 'INVITE', PRE_ESTABLISHED, content));
    adopt(session);
    preEstablished.set(user, session);
    return note('establishment', session.answered);
  };
  const refer = (what: string, user: User, content: Content) => {
    const uri = preEstablished.get(user)?.dialog?.remoteTarget ?? ORIGINATING;
    note(what, core.agent.request(from(user, 'REFER', uri, content)));
  };

  const sessionActions: typeof actions = [
    establish,
    (user, group) => {
      const nested = new SipRequest('INVITE', group).setBodies([info({ 'session-type': 'prearranged' })]);
      const list = serializeXml(buildResourceLists({ entries: [uriFromRequest(nested)] }));
      const headers = { 'Refer-To': '<cid:list@example.com>', 'Content-ID': '<list@example.com>' };
      refer('REFER', user, { headers, bodies: [bodyPart(RESOURCE_LISTS_TYPE, list)] });
    },
    (user) => refer('leaving', user, { headers: { 'Refer-To': `<${connected.at(-1)};method=BYE>` } }),
    (user, group) => {
      const bodies = [SDP, info({ 'mcptt-request-uri': user.id, 'mcptt-calling-group-id': group })];
      const headers = { Contact: focus(), 'Priv-Answer-Mode': pick(['Auto', undefined]) };
      invite('terminating', core.createRequest('INVITE', TERMINATING, { headers, bodies }));
    },
    (user) => note('modification', preEstablished.get(user)?.request('INVITE')),
  ];

  const actions: ((user: User, group: string) => unknown)[] = [
    (user) => publishSettings(user, pick([LONGEST_EXPIRES, LONGEST_EXPIRES, 0])!),
    (user, group) => {
      const tuples = [{ id: user.client, affiliations: [{ group }] }];
      const pidf = bodyPart(PIDF_TYPE, serializeXml(buildPidf({ entity: user.id, tuples })));
      const headers = { Event: 'presence', Expires: pick([LONGEST_EXPIRES, 0]) };
      const bodies = [info({ 'mcptt-request-uri': user.id }), pidf];
      note('affiliation', core.agent.request(from(user, 'PUBLISH', ORIGINATING, { headers, bodies })));
    },
    (user, group) => {
      const bodies = [SDP, info({ 'session-type': pick(['prearranged', 'chat'])!, 'mcptt-request-uri': group })];
      invite('originating', from(user, 'INVITE', pick([ORIGINATING, pick(identities)]) ?? ORIGINATING, { bodies }));
    },
    (user, group) => {
      const bodies = [SDP, info({ 'mcptt-request-uri': user.id, 'mcptt-calling-group-id': group })];
      invite('terminating', core.createRequest('INVITE', TERMINATING, { headers: { Contact: focus() }, bodies }));
    },
    (user) => subscribe(user, ORIGINATING, pick(['presence', 'poc-settings'])!, user.id),
    (user, group) => subscribe(user, pick(identities) ?? ORIGINATING, 'conference', group),
    // The two dialogs of a call are neighbours, so these re-INVITEs often cross.
    () =>
      live()
        .slice(-2)
        .map((session) => note('re-INVITE', session.request('INVITE', { bodies: [SDP] }))),
    () => note('INFO', pick(live())?.request('INFO', { bodies: [info({})] })),
    () => pick(live())?.end(),
  ];

  await lab.until(Promise.all(USERS.map((user) => register(user, 3600))));
  await lab.until(Promise.all(USERS.map((user) => publishSettings(user, LONGEST_EXPIRES))));
  if (hasSessions) actions.push(...sessionActions, ...sessionActions);
  for (let n = 0; n < 80; n++) {
    pick(actions)!(pick(USERS)!, pick(GROUPS)!);
    await lab.pass(pick([0, 5, 50, 500])!);
  }
  await lab.pass(60_000);
  for (const session of live()) void session.end();
  await lab.until(Promise.all(USERS.map((user) => publishSettings(user, 0))));
  await lab.until(Promise.all(USERS.map((user) => register(user, 0))));
  await lab.pass(180_000);
  return { errors, outcomes, counts: server.counts, live: live().length, timers: clock.pendingTimers };
}

test('whatever crosses, nothing is left once every call has ended and every user has logged off', async () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 30; seed++) {
    const { errors, outcomes, counts, live, timers } = await play(String(seed), seed >= 15);
    const held = Object.entries(counts).filter(([, count]) => count > 0);
    expect({ seed, errors, held, live, timers }).toEqual({ seed, errors: [], held: [], live: 0, timers: 0 });
    for (const outcome of outcomes) seen.add(outcome);
  }
  const successes = ['originating', 'terminating', 're-INVITE', 'INFO', 'affiliation', 'presence', 'conference'];
  successes.push('establishment', 'REFER', 'leaving', 'modification');
  const wanted = [
    ...successes.map((what) => `${what} 200`),
    'originating 487',
    'terminating 487',
    'Connect',
    'Disconnect',
  ];
  expect([...seen]).toEqual(expect.arrayContaining(wanted));
}, 60_000);
