/** One user calls a partner's group again and again, through a participating function that lets five calls wait. */
import { expect, it, onTestFinished } from 'vitest';
import { bodyPart } from '../../protocol/mime/body.js';
import { sleep } from '../../protocol/net/clock.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { SDP_TYPE, sessionLines } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import type { Content } from '../../protocol/sip/message.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import { serializeXml } from '../../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { buildPocSettings, POC_SETTINGS_TYPE } from '../../protocol/xml/poc-settings.js';
import { buildUserProfile } from '../../protocol/xml/user-profile.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { Lab } from '../protocol/sip-lab.js';
import { introspectionEndpoint } from '../support/two-systems.js';

const ALICE = 'sip:alice@mcptt.example.com';
const CLIENT = 'urn:uuid:1';
const FIRE = 'sip:fire@partner.example.com';
const SPEECH = ['m=audio 4000 RTP/AVP 99', 'a=rtpmap:99 AMR-WB/16000'];
const SDP = bodyPart(SDP_TYPE, [...sessionLines('127.0.0.1', 1), ...SPEECH, ''].join('\r\n'));
const info = (values: Record<string, string | boolean | undefined>) =>
  bodyPart(MCPTT_INFO_TYPE, new McpttInfo({ 'mcptt-client-id': CLIENT, ...values }).toString());

async function start({ maxSetups = 5, mayCallEmergency = true, ringing = 0 } = {}) {
  const lab = new Lab(memoryEnvironment('overload'));
  const { clock } = lab.environment;
  const core = await lab.party('core', {
    firstHop: (request) => (request.toTag ? undefined : { ...server.address, transport: 'udp' }),
  });
  const server: ReferenceServer = await ReferenceServer.start(lab.environment, {
    listen: { host: '127.0.0.1', port: 0 },
    roles: ['participating'],
    core: { ...core.stack.address, transport: 'udp' },
    introspection: await introspectionEndpoint(lab),
    maxSetups,
    onError: (error) => expect.soft(error).toBeUndefined(),
  });
  onTestFinished(() => server.close());
  const settings = {
    'allow-emergency-group-call': mayCallEmergency,
    'EmergencyCall/entry-info': 'UseCurrentlySelectedGroup',
  } as const;
  server.store.put(serializeXml(buildUserProfile({ id: ALICE, index: 1, settings })));

  /** For each INVITE that the controlling function gets, whether it is for an emergency. */
  const passed: boolean[] = [];
  core.stack.onRequest = (transaction) => {
    const { request } = transaction;
    if (request.method !== 'INVITE') return void transaction.respond(404);
    passed.push(request.body.includes('emergency-ind'));
    const session = new IncomingSession(core.agent, transaction);
    const answer = { headers: { Contact: `${core.contact};isfocus` }, bodies: [SDP] };
    clock.setTimer(ringing, () => session.respond(200, answer));
  };
  const create = (method: string, { headers, bodies }: Content) =>
    core.createRequest(method, 'sip:participating@mcptt.example.com', {
      headers: { 'P-Asserted-Identity': `<${ALICE}>`, ...headers },
      bodies,
    });
  const poc = serializeXml(buildPocSettings({ entities: [{ id: CLIENT, answerMode: 'automatic' }] }));
  const bodies = [info({ 'mcptt-access-token': ALICE }), bodyPart(POC_SETTINGS_TYPE, poc)];
  await lab.until(core.agent.request(create('PUBLISH', { headers: { Event: 'poc-settings' }, bodies })));

  const call = (emergency?: true) => {
    const body = info({ 'session-type': 'prearranged', 'mcptt-request-uri': FIRE, 'emergency-ind': emergency });
    return new OutgoingSession(core.agent, create('INVITE', { bodies: [SDP, body] }));
  };
  const calls = (count: number) => Array.from({ length: count }, () => call());
  const answers = (sessions: OutgoingSession[]) => lab.until(Promise.all(sessions.map(({ answered }) => answered)));
  const statuses = async (sessions: OutgoingSession[]) => (await answers(sessions)).map(({ status }) => status);
  return { server, passed, call, calls, answers, statuses, pass: (time: number) => lab.until(sleep(clock, time)) };
}

it('refuses the calls beyond a full queue with Retry-After, and takes calls again once it is worked off', async () => {
  const { server, passed, calls, answers, statuses } = await start();
  const responses = await answers(calls(26));
  expect(responses.map(({ status }) => status)).toEqual([...Array(6).fill(200), ...Array(20).fill(500)]);
  const waits = responses.slice(6).map((response) => response.number('retry-after'));
  expect([...new Set(waits)].sort()).toEqual([1, 2, 3, 4, 5]);
  expect([passed.length, server.counts['ParticipatingFunction waiting calls']]).toEqual([6, 0]);
  expect(await statuses(calls(6))).toEqual(Array(6).fill(200));
});

it.for([4, 20])('sets an emergency call up ahead of %i others', async (count) => {
  const { passed, call, calls, statuses } = await start();
  expect((await statuses([...calls(count), call(true)])).at(-1)).toBe(200);
  expect(passed.indexOf(true)).toBe(1);
});

it('refuses an emergency call that the profile does not allow like any other', async () => {
  const { call, calls, statuses } = await start({ mayCallEmergency: false });
  expect((await statuses([...calls(6), call(true)])).at(-1)).toBe(500);
});

it('refuses nothing however long set-ups take, while no more come at once than may wait', async () => {
  const { calls, statuses, pass } = await start({ ringing: 20_000 });
  const sessions = [];
  for (let round = 0; round < 10; round++) {
    sessions.push(...calls(5));
    await pass(10);
  }
  expect(await statuses(sessions)).toEqual(Array(50).fill(200));
});

it('refuses nothing without a limit', async () => {
  const { calls, statuses } = await start({ maxSetups: 0 });
  expect(await statuses(calls(50))).toEqual(Array(50).fill(200));
});
