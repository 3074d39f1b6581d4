/** Ad hoc groups at the controlling function alone: its local policy, and requests that cross. */
import { expect, test } from 'vitest';
import { type BodyPart, bodyPart } from '../../protocol/mime/body.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { SDP_TYPE, sessionLines } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { Session } from '../../protocol/sip/session.js';
import { serializeXml } from '../../protocol/xml/element.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { buildServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { buildUserProfile, PROFILE_SETTINGS } from '../../protocol/xml/user-profile.js';
import { ACCEPT_CONTACT } from '../../simulators/actor.js';
import { infoBody, type InfoValues, xmlBody } from '../../simulators/bodies.js';
import { readInfo } from '../../simulators/read-body.js';
import { Lab } from '../protocol/sip-lab.js';
import { startBehindCore } from './behind-core.js';
import { makeUnreliable } from './unreliable-network.js';

const PSI = 'sip:controlling@mcptt.example.com';
const GROUP = 'sip:incident@mcptt.example.com';
const USERS = ['alice', 'bob', 'carol', 'dave'].map((name) => `sip:${name}@mcptt.example.com`);
const [ALICE, BOB, CAROL] = USERS as [string, string, string];
const MEDIA = ['m=audio 4000 RTP/AVP 99', 'a=rtpmap:99 AMR-WB/16000', 'm=application 4002 udp MCPTT'];
const SDP = bodyPart(SDP_TYPE, [...sessionLines('127.0.0.1', 1), ...MEDIA, ''].join('\r\n'));

const list = (...entries: string[]) => xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries }));

/** With a seed the network is unreliable, and the members answer at random. */
async function start(seed?: string) {
  const environment = memoryEnvironment(seed ?? 'calm');
  const { clock, random } = environment;
  if (seed) makeUnreliable(environment);
  const pick = <T>(items: readonly T[]) => items[seed ? random.uint32() % items.length : 0]!;
  const soon = (act: () => unknown) => clock.setTimer(pick([0, 20, 300]), act);
  const lab = new Lab(environment);
  const { core, server, errors } = await startBehindCore(environment, lab, { roles: ['controlling'] });
  const rights = Object.fromEntries(Object.keys(PROFILE_SETTINGS).flatMap((n) => (/adhoc/.test(n) ? [[n, true]] : [])));
  for (const id of USERS) server.store.put(serializeXml(buildUserProfile({ id, index: 0, settings: rights })));
  const settings = {
    'allow-signalling-protection': false,
    'allow-floor-control-protection': false,
    'allow-adhoc-group-call-support': true,
    'adhoc-group-call/max-no-participants': 3,
    'adhoc-group-call/hang-time': 3_600_000,
    'adhoc-group-call/max-duration-of-call': 3_600_000,
  };
  server.store.put(serializeXml(buildServiceConfiguration({ domain: 'mcptt.example.com', settings })));

  /** Each dialog, with its user. */
  const sessions = new Map<Session, string | undefined>();
  const reinvites: SipRequest[] = [];
  const alertGroups = new Set<string | undefined>();
  const adopt = <S extends Session>(session: S, user?: string) => {
    session.handlers = {
      onRequest: (transaction) => {
        if (transaction.request.method === 'INVITE') reinvites.push(transaction.request);
        soon(() => session.answer(transaction, 200));
      },
    };
    sessions.set(session, user);
    return session;
  };
  core.stack.onRequest = (transaction) => {
    const { request } = transaction;
    if (request.method === 'MESSAGE') alertGroups.add(readInfo(request)?.get('mcptt-calling-group-id'));
    if (request.toTag || request.method !== 'INVITE') {
      return void transaction.respond(request.toTag ? 481 : request.method === 'MESSAGE' ? 200 : 404);
    }
    const session = adopt(new IncomingSession(core.agent, transaction), readInfo(request)?.get('mcptt-request-uri'));
    const headers = { Contact: core.contact };
    session.respond(180, { headers });
    soon(() => session.respond(pick([200, 200, 200, 486]), { headers, bodies: [SDP] }));
  };
  const from = (user: string, method: string, uri: string, values: InfoValues, bodies: BodyPart[]) =>
    core.createRequest(method, uri, {
      headers: { 'Accept-Contact': ACCEPT_CONTACT },
      bodies: [...bodies, infoBody({ 'mcptt-calling-user-id': user, ...values })],
    });
  const call = (user: string, values: InfoValues, bodies: BodyPart[], uri = PSI) => {
    const invite = from(user, 'INVITE', uri, { 'session-type': 'adhoc', ...values }, [SDP, ...bodies]);
    return adopt(new OutgoingSession(core.agent, invite), user);
  };
  const alert = (user: string, isRaised: boolean, group: string | undefined, ...bodies: BodyPart[]) =>
    core.agent.request(from(user, 'MESSAGE', PSI, { 'adhoc-alert-ind': isRaised, 'mcptt-request-uri': group }, bodies));
  const settle = async <T>(coming: Promise<T>) => (await Promise.all([coming, lab.pass(1000)]))[0];
  const live = () => [...sessions.keys()].filter(({ state }) => state !== 'ended');
  const dialogOf = (user: string) => live().find((each) => sessions.get(each) === user)!;
  const inCall = () => live().map((each) => sessions.get(each));
  const world = { lab, clock, server, errors, reinvites, alertGroups };
  return { ...world, pick, soon, call, alert, settle, live, dialogOf, inCall };
}

test('a proposed identity is kept, unless another ad hoc group or a user has it', async () => {
  const { call, settle } = await start();
  const identities = [];
  for (const proposed of [GROUP, GROUP, CAROL]) {
    const response = await settle(call(ALICE, { 'mcptt-request-uri': proposed }, [list(BOB)]).answered);
    identities.push(readInfo(response)?.get('mcptt-calling-group-id'));
  }
  expect(identities).toEqual([GROUP, expect.stringMatching(/^sip:adhoc-/), expect.stringMatching(/^sip:adhoc-/)]);
});

test('the only other participant can be exchanged for another without ending the call', async () => {
  const { call, settle, inCall } = await start();
  const session = call(ALICE, {}, [list(BOB)]);
  await settle(session.answered);
  await settle(session.request('INVITE', { bodies: [SDP, list(`${BOB};method=BYE`, `${CAROL};method=INVITE`)] }));
  expect(inCall()).toEqual([ALICE, CAROL]);
});

test('an emergency is told to the others, and ended only by its user or one with that right', async () => {
  const { call, settle, dialogOf, reinvites } = await start();
  await settle(call(ALICE, {}, [list(BOB)]).answered);
  const ask = async (user: string, value: boolean) => {
    const bodies = [SDP, infoBody({ 'adhoc-emergency-ind': value })];
    return (await settle(dialogOf(user).request('INVITE', { bodies })))?.status;
  };
  expect([await ask(ALICE, true), await ask(BOB, true), await ask(BOB, false), await ask(ALICE, false)]).toEqual([
    200, 200, 403, 200,
  ]);
  expect(reinvites.map((each) => [readInfo(each)?.get('adhoc-emergency-ind'), each.get('resource-priority')])).toEqual([
    ['true', 'mcpttp.15'],
    ['false', 'mcpttp.0'],
  ]);
});

test('whatever crosses, nothing is left once everyone has gone and every alert is cancelled', async () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 8); seed++) {
    const { lab, clock, server, errors, alertGroups, pick, soon, call, alert, live } = await start(String(seed));
    const note = (what: string, coming?: Promise<{ status: number } | undefined>) =>
      void coming?.then((response) => seen.add(`${what} ${response?.status}`));
    const invite = (what: string, ...parameters: Parameters<typeof call>) => {
      const session = call(...parameters);
      note(what, session.answered);
      if (pick([true, false, false, false])) soon(() => session.end());
    };
    const priority = () => pick([{}, { 'adhoc-emergency-ind': pick([true, false]) }, { 'imminentperil-ind': true }]);
    const afterAlert = { 'adhoc-grp-emg-alert-grp-ind': true, 'mcptt-request-uri': GROUP };
    const actions: ((user: string) => unknown)[] = [
      (user) => invite('call', user, priority(), [list(pick(USERS), pick(USERS))]),
      (user) => invite('call after alert', user, afterAlert, []),
      (user) => invite('rejoin', user, {}, [], pick(live())?.dialog?.remoteTarget),
      (user) => note('alert', alert(user, true, GROUP, list(...USERS))),
      (user) => note('cancellation', alert(user, false, pick([GROUP, undefined]))),
      () => {
        for (const session of live().slice(-2)) {
          const changes = list(`${pick(USERS)};method=BYE`, `${pick(USERS)};method=INVITE`);
          note('modification', session.request('INVITE', { bodies: [SDP, infoBody(priority()), changes] }));
        }
      },
      () => pick(live())?.end(),
    ];
    for (let n = 0; n < 60; n++) {
      await lab.pass(pick([0, 5, 50, 500]));
      pick(actions)(pick(USERS));
    }
    await lab.pass(90_000);
    for (const session of live()) void session.end();
    for (const group of alertGroups) void alert(ALICE, false, group);
    await lab.pass(120_000);
    const held = Object.entries(server.counts).filter(([, count]) => count > 0);
    const left = { seed, errors, held, live: live().length, timers: clock.pendingTimers };
    expect(left).toEqual({ seed, errors: [], held: [], live: 0, timers: 0 });
  }
  const kinds = ['call', 'call after alert', 'rejoin', 'alert', 'cancellation', 'modification'];
  expect([...seen]).toEqual(expect.arrayContaining([...kinds.map((what) => `${what} 200`), 'call 487', 'call 486']));
}, 120_000);
