/** Participating functions that act at random, and at once, against the controlling function alone. */
import { expect, test } from 'vitest';
import { LONGEST_EXPIRES, MCPTT_ICSI } from '../../protocol/mcptt.js';
import { type BodyPart, bodyPart } from '../../protocol/mime/body.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { SDP_TYPE, sessionLines } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import type { HeaderValues, SipResponse } from '../../protocol/sip/message.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { Session } from '../../protocol/sip/session.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { serializeXml } from '../../protocol/xml/element.js';
import { buildGroupDocument, GROUP_ACTIONS, MCPTT_GROUP_SERVICE } from '../../protocol/xml/group-document.js';
import { buildPidf, PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { buildServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { buildUserProfile, PROFILE_SETTINGS } from '../../protocol/xml/user-profile.js';
import { dynamicDataFilter, infoBody, type InfoValues, xmlBody } from '../../simulators/bodies.js';
import { readInfo } from '../../simulators/read-body.js';
import { ACCEPT_CONTACT } from '../../simulators/actor.js';
import { Lab } from '../protocol/sip-lab.js';
import { startBehindCore } from './behind-core.js';
import { makeUnreliable } from './unreliable-network.js';

const PSI = 'sip:controlling@mcptt.example.com';
const GROUPS = { prearranged: 'sip:fire@mcptt.example.com', chat: 'tel:+15550300' };
const KINDS = ['prearranged', 'chat'] as const;
const USERS = [1, 2, 3, 4].map((n) => `tel:+1555020${n}`);
const MEDIA = ['m=audio 4000 RTP/AVP 99', 'a=rtpmap:99 AMR-WB/16000', 'm=application 4002 udp MCPTT'];
const SDP = bodyPart(SDP_TYPE, [...sessionLines('127.0.0.1', 1), ...MEDIA, ''].join('\r\n'));
const INDICATIONS = [
  {},
  {},
  { 'emergency-ind': true, 'alert-ind': true },
  { 'emergency-ind': false, 'alert-ind': false },
  { 'imminentperil-ind': true },
  { 'imminentperil-ind': false },
];

const allowAll = (settings: object) =>
  Object.fromEntries(Object.keys(settings).flatMap((name) => (/allow-|join-/.test(name) ? [[name, true]] : [])));

function documents(action: string) {
  const groups = KINDS.map((kind) =>
    buildGroupDocument({
      id: GROUPS[kind],
      members: USERS.map((id, n) => ({ id, settings: { 'user-priority': n, 'on-network-required': n === 0 } })),
      rules: [{ appliesTo: 'members', actions: allowAll(GROUP_ACTIONS) }],
      settings: {
        ...MCPTT_GROUP_SERVICE,
        'on-network-invite-members': kind === 'prearranged',
        'on-network-max-participant-count': 3,
        'on-network-hang-timer': 3_600_000,
        'on-network-maximum-duration': 3_600_000,
        'on-network-timeout-for-acknowledgement-of-required-members': 200,
        'on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members': action,
      },
    }),
  );
  const settings = {
    ...allowAll(PROFILE_SETTINGS),
    'EmergencyCall/entry-info': 'UseCurrentlySelectedGroup',
    'ImminentPerilCall/entry-info': 'UseCurrentlySelectedGroup',
    'EmergencyAlert/entry-info': 'UseCurrentlySelectedGroup',
    'MCPTTPrivateRecipient/entry-info': 'LocallyDetermined',
  } as const;
  const service = {
    domain: 'mcptt.example.com',
    settings: {
      'allow-signalling-protection': false,
      'allow-floor-control-protection': false,
      'emergency-call/group-time-limit': 1000,
    },
  };
  const profiles = USERS.map((id) => buildUserProfile({ id, index: 0, settings }));
  return [...groups, ...profiles, buildServiceConfiguration(service)].map((root) => serializeXml(root));
}

async function play(seed: string) {
  const environment = memoryEnvironment(seed);
  const { clock, random } = environment;
  makeUnreliable(environment);
  const lab = new Lab(environment);
  const pick = <T>(items: readonly T[]) => items[random.uint32() % items.length]!;
  const soon = (act: () => unknown) => clock.setTimer(pick([0, 0, 20, 300]), act);

  const { core, server, errors } = await startBehindCore(environment, lab, { roles: ['controlling'] });
  for (const document of documents(pick(['proceed', 'abandon']))) server.store.put(document);

  /** Each dialog, with the group that it is about, if any. */
  const sessions = new Map<Session, string | undefined>();
  const live = () => [...sessions.keys()].filter(({ state }) => state !== 'ended');
  const outcomes: string[] = [];
  const unanswered = new Map<unknown, Session | undefined>();
  const note = (what: string, coming: Promise<SipResponse | undefined>, session?: Session) => {
    unanswered.set(coming, session);
    void coming.then((response) => outcomes.push(`${what} ${response?.status}`) && unanswered.delete(coming));
  };
  const adopt = (session: Session, group?: string) => {
    session.handlers = { onRequest: (transaction) => soon(() => session.answer(transaction, pick([200, 200, 403]))) };
    sessions.set(session, group);
  };
  core.stack.onRequest = (transaction) => {
    const { request } = transaction;
    if (request.toTag || request.method !== 'INVITE') return void transaction.respond(request.toTag ? 481 : 200);
    const session = new IncomingSession(core.agent, transaction);
    adopt(session, readInfo(request)?.get('mcptt-calling-group-id'));
    const headers = { Contact: core.contact };
    session.respond(pick([180, 183]), { headers: { ...headers, Require: pick(['100rel', undefined]) } });
    soon(() => session.respond(pick([200, 200, 200, 486]), { headers, bodies: [SDP] }));
  };

  const from = (
    user: string,
    method: string,
    uri: string,
    values: InfoValues,
    bodies: BodyPart[],
    more?: HeaderValues,
  ) =>
    core.createRequest(method, uri, {
      headers: { 'Accept-Contact': ACCEPT_CONTACT, 'P-Asserted-Service': MCPTT_ICSI, ...more },
      bodies: [...bodies, infoBody({ 'mcptt-calling-user-id': user, 'mcptt-client-id': 'urn:uuid:1', ...values })],
    });
  const invite = (what: string, user: string, uri: string, values: InfoValues, bodies: BodyPart[], group?: string) => {
    const request = from(user, 'INVITE', uri, { ...pick(INDICATIONS), ...values }, [SDP, ...bodies]);
    const session = new OutgoingSession(core.agent, request);
    adopt(session, group);
    note(what, session.answered);
    if (pick([true, false, false, false])) soon(() => session.end());
  };
  const publish = (user: string, group: string, Expires: number) => {
    const tuples = [{ id: user, affiliations: [{ client: 'urn:uuid:1' }] }];
    const bodies = [xmlBody(PIDF_TYPE, buildPidf({ entity: group, tuples }))];
    const request = from(user, 'PUBLISH', PSI, { 'mcptt-request-uri': group }, bodies, { Event: 'presence', Expires });
    note('affiliation', core.agent.request(request));
  };
  const subscribers: Subscriber[] = [];
  const subscribe = (user: string, uri: string, Event: string, group: string) => {
    const headers = { Event, Expires: LONGEST_EXPIRES };
    const request = from(user, 'SUBSCRIBE', uri, { 'mcptt-request-uri': group }, [dynamicDataFilter()], headers);
    subscribers.push(new Subscriber(core.agent, request));
    note(Event, subscribers.at(-1)!.answered);
  };
  const focusesOf = (group: string) =>
    live().flatMap((each) =>
      each.state === 'confirmed' && sessions.get(each) === group ? each.dialog!.remoteTarget : [],
    );
  const call = (user: string, kind: (typeof KINDS)[number]) =>
    invite(kind, user, PSI, { 'session-type': kind, 'mcptt-request-uri': GROUPS[kind] }, [], GROUPS[kind]);

  const actions: ((user: string, kind: (typeof KINDS)[number]) => unknown)[] = [
    (user, kind) => publish(user, GROUPS[kind], pick([LONGEST_EXPIRES, LONGEST_EXPIRES, 0])),
    call,
    (user, kind) => [user, pick(USERS)].forEach((caller) => call(caller, kind)),
    (user, kind) => invite('rejoin', user, focusesOf(GROUPS[kind])[0] ?? PSI, {}, [], GROUPS[kind]),
    (user) => {
      const type = pick(['private', 'first-to-answer']);
      const entries = USERS.filter((other) => other !== user).slice(type === 'private' ? -1 : 0);
      invite(type, user, PSI, { 'session-type': type }, [
        xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries })),
      ]);
    },
    (user, kind) => {
      const values = { 'mcptt-request-uri': GROUPS[kind], ...pick(INDICATIONS) };
      note('MESSAGE', core.agent.request(from(user, 'MESSAGE', PSI, values, [])));
    },
    (user, kind) => subscribe(user, PSI, 'presence', GROUPS[kind]),
    (user, kind) => subscribe(user, focusesOf(GROUPS[kind])[0] ?? PSI, 'conference', GROUPS[kind]),
    // The dialogs of a call are neighbours, so these re-INVITEs often cross.
    () => {
      for (const session of live().slice(-2)) {
        note('re-INVITE', session.request('INVITE', { bodies: [SDP, infoBody(pick(INDICATIONS))] }), session);
      }
    },
    () => {
      const [session, method] = [pick(live()), pick(['UPDATE', 'INVITE'])];
      if (session) note(`plain ${method}`, session.request(method, { bodies: pick([[], [SDP]]) }), session);
    },
    () => pick(live())?.end(),
  ];

  const everyone = (act: (user: string, group: string) => void) =>
    USERS.forEach((user) => KINDS.forEach((kind) => act(user, GROUPS[kind])));
  everyone((user, group) => publish(user, group, LONGEST_EXPIRES));
  for (let n = 0; n < 80; n++) {
    await lab.pass(pick([0, 5, 50, 500]));
    pick(actions)(pick(USERS), pick(KINDS));
  }
  await lab.pass(90_000);
  // A lost 200 is not repeated once its dialog has ended.
  const stalled = [...unanswered.values()].filter((session) => session?.state !== 'ended').length;
  const mostSessions = Math.max(...KINDS.map((kind) => new Set(focusesOf(GROUPS[kind])).size));
  const mostParticipants = Math.max(...KINDS.map((kind) => focusesOf(GROUPS[kind]).length));
  for (const each of [...live(), ...subscribers]) void each.end();
  await lab.pass(60_000);
  everyone((user, group) => publish(user, group, 0));
  await lab.pass(120_000);
  const held = Object.entries(server.counts).filter(([, count]) => count > 0);
  const left = { errors, stalled, held, live: live().length, timers: clock.pendingTimers };
  return { left, mostSessions, mostParticipants, outcomes };
}

test('whatever crosses, a group has one session, and nothing is left once everyone has gone', async () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 20); seed++) {
    const { left, mostSessions, mostParticipants, outcomes } = await play(String(seed));
    expect({ seed, ...left }).toEqual({ seed, errors: [], stalled: 0, held: [], live: 0, timers: 0 });
    expect(mostSessions, `seed ${seed}`).toBeLessThanOrEqual(1);
    expect(mostParticipants, `seed ${seed}`).toBeLessThanOrEqual(3);
    for (const outcome of outcomes) seen.add(outcome);
  }
  const calls = [
    'prearranged',
    'chat',
    'rejoin',
    'private',
    'first-to-answer',
    're-INVITE',
    'plain INVITE',
    'plain UPDATE',
  ];
  const wanted = [...calls, 'affiliation', 'MESSAGE', 'presence', 'conference'].map((what) => `${what} 200`);
  expect([...seen]).toEqual(expect.arrayContaining([...wanted, 'chat 487', 'private 487', 'prearranged 480']));
}, 120_000);
