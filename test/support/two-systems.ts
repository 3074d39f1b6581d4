/** The documents and the clients of two MCPTT systems, "a" and "b", that share a group of b's. */
import { onTestFinished } from 'vitest';
import { decodeFloorMessages, encodeFloorMessage, type FloorMessage } from '../../protocol/floor/message.js';
import { LONGEST_EXPIRES, MCPTT_ICSI, MCPTT_ICSI_TAG, MCPTT_TAG } from '../../protocol/mcptt.js';
import { bodyPart } from '../../protocol/mime/body.js';
import type { Address } from '../../protocol/net/address.js';
import { decodeRtp, encodeRtp } from '../../protocol/rtp/packet.js';
import { readRemoteMedia, type RemoteMedia } from '../../protocol/rtp/remote-media.js';
import { parseSdp, SDP_TYPE, sessionLines } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import type { Content, SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { serializeXml, type XmlElement } from '../../protocol/xml/element.js';
import { buildGroupDocument, MCPTT_GROUP_SERVICE } from '../../protocol/xml/group-document.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { buildPidf, PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { buildPocSettings, POC_SETTINGS_TYPE } from '../../protocol/xml/poc-settings.js';
import { buildRegroup, type Regroup, REGROUP_TYPE } from '../../protocol/xml/regroup.js';
import { buildServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { buildUserProfile } from '../../protocol/xml/user-profile.js';
import type { Lab } from '../protocol/sip-lab.js';

export const USERS = {
  alice: 'sip:alice@a.example.com',
  bob: 'sip:bob@b.example.com',
  carol: 'sip:carol@a.example.com',
};
export const FIRE = 'sip:fire@b.example.com';
/** One inside each system, and one between them. */
export const SPKS = {
  a: `30000001:${'a1'.repeat(16)}`,
  b: `30000002:${'b2'.repeat(16)}`,
  between: `30000003:${'c3'.repeat(16)}`,
};

export function groupDocument(id: string, members: string[]) {
  const actions = {
    'allow-initiate-conference': true,
    'join-handling': true,
    'on-network-allow-conference-state': true,
  };
  return serializeXml(
    buildGroupDocument({
      id,
      members: members.map((member) => ({ id: member, settings: {} })),
      settings: { ...MCPTT_GROUP_SERVICE, 'on-network-invite-members': true, 'on-network-hang-timer': 36_000_000 },
      rules: [{ appliesTo: 'members', actions }],
    }),
  );
}

/** The servers protect XML and floor control among themselves, and the clients do not. */
export function documentsOf(system: 'a' | 'b') {
  const domain = `${system}.example.com`;
  const settings = { 'confidentiality-protection': false, 'integrity-protection': false };
  const profiles = Object.values(USERS).filter((id) => id.endsWith(domain));
  return [
    serializeXml(buildServiceConfiguration({ domain, settings })),
    ...profiles.map((id) => serializeXml(buildUserProfile({ id, index: 1, settings: { 'allow-regroup': true } }))),
    ...(system === 'b' ? [groupDocument(FIRE, Object.values(USERS))] : []),
  ];
}

/** An IdMS for which a user's token is the MCPTT ID. Gives its URL. */
export async function introspectionEndpoint({ environment, host }: Lab) {
  const idms = await environment.network.serveHttp({ host, port: 0 }, ({ body }) => {
    const mcptt_id = new URLSearchParams(String(body)).get('token');
    const claims = { active: true, exp: 2 ** 32, scope: '3gpp:mc:ptt_service', mcptt_id };
    return { status: 200, body: Buffer.from(JSON.stringify(claims)) };
  });
  onTestFinished(() => idms.close());
  return `http://${host}:${idms.address.port}/`;
}

export const info = (values: Record<string, string>) => bodyPart(MCPTT_INFO_TYPE, new McpttInfo(values).toString());
const xml = (type: string, root: XmlElement) => bodyPart(type, serializeXml(root));

export type Client = Awaited<ReturnType<Awaited<ReturnType<typeof coreOf>>['logOn']>>;

/** The SIP core of one system, with its clients in it. */
export async function coreOf(lab: Lab, domain: string, server: Address) {
  const core = await lab.party('core', {
    firstHop: (request) => (request.toTag ? undefined : { ...server, transport: 'udp' }),
  });
  const receivers = new Map<string, typeof core.stack.onRequest>();
  core.stack.onRequest = (transaction) => {
    const receive = receivers.get(transaction.request.uri);
    if (receive) receive(transaction);
    else transaction.respond(transaction.request.toTag ? 481 : 404);
  };

  async function logOn(id: string) {
    const impu = id.replace('@', '-phone@ims.');
    const clientId = `urn:uuid:${lab.environment.random.uuid()}`;
    const heard: string[] = [];
    const floor: FloorMessage[] = [];
    const messages: SipRequest[] = [];
    const invitations: IncomingSession[] = [];
    const bind = (onDatagram: (data: Buffer) => unknown) =>
      lab.environment.network.bindUdp({ host: lab.host, port: 0 }, onDatagram);
    const speech = await bind((data) => heard.push(String(decodeRtp(data)?.payload)));
    const control = await bind((data) => floor.push(...decodeFloorMessages(data)));
    onTestFinished(async () => void (await Promise.all([speech.close(), control.close()])));
    const lines = [
      ...sessionLines(lab.host, 1),
      `m=audio ${speech.address.port} RTP/AVP 99`,
      'a=rtpmap:99 AMR-WB/16000',
      `m=application ${control.address.port} udp MCPTT`,
    ];
    const sdp = bodyPart(SDP_TYPE, `${lines.join('\r\n')}\r\n`);
    let remote: RemoteMedia | undefined;
    const connect = (message: SipMessage) =>
      (remote = readRemoteMedia(parseSdp(message.bodyOfType(SDP_TYPE)?.content ?? '')));
    receivers.set(impu, (transaction) => {
      if (transaction.request.method !== 'INVITE')
        return void (messages.push(transaction.request), transaction.respond(200));
      connect(transaction.request);
      invitations.push(new IncomingSession(core.agent, transaction));
      core.accept(invitations.at(-1)!, { bodies: [sdp] });
    });

    const create = (method: string, { headers, bodies }: Content, uri = `sip:participating@${domain}`) =>
      core.createRequest(method, uri, {
        headers: {
          'P-Asserted-Identity': `<${impu}>`,
          'P-Asserted-Service': MCPTT_ICSI,
          'Accept-Contact': [MCPTT_TAG, MCPTT_ICSI_TAG].map((tag) => `*;${tag};require;explicit`),
          ...headers,
        },
        bodies,
      });
    const send = (method: string, content: Content) => core.agent.request(create(method, content));
    const publishSettings = (Expires: number) =>
      send('PUBLISH', {
        headers: { Event: 'poc-settings', Expires },
        bodies: [
          info({ 'mcptt-access-token': id, 'mcptt-client-id': clientId }),
          xml(POC_SETTINGS_TYPE, buildPocSettings({ entities: [{ id: clientId, answerMode: 'automatic' }] })),
        ],
      });
    const subscribe = (Event: string, about: string, uri?: string) => {
      const states: string[] = [];
      const content = { headers: { Event, Expires: LONGEST_EXPIRES }, bodies: [info({ 'mcptt-request-uri': about })] };
      const onNotify = (notify: SipRequest) => void states.push(String(notify.body));
      return { states, subscriber: new Subscriber(core.agent, create('SUBSCRIBE', content, uri), { onNotify }) };
    };
    await lab.until(publishSettings(LONGEST_EXPIRES));

    return {
      heard,
      floor,
      messages,
      invitations,
      subscribe,
      logOff: () => publishSettings(0),
      /** Waits until the group's owner has confirmed it. */
      async affiliate(group: string) {
        const { states } = subscribe('presence', id);
        const pidf = buildPidf({ entity: id, tuples: [{ id: clientId, affiliations: [{ group }] }] });
        const bodies = [info({ 'mcptt-request-uri': id }), xml(PIDF_TYPE, pidf)];
        await lab.until(send('PUBLISH', { headers: { Event: 'presence', Expires: LONGEST_EXPIRES }, bodies }));
        await lab.eventually(() => states.some((state) => state.includes('"affiliated"')));
      },
      call(group: string, values: Record<string, string> = {}, uri?: string) {
        const body = info({
          'session-type': 'prearranged',
          'mcptt-request-uri': group,
          'mcptt-client-id': clientId,
          ...values,
        });
        const session = new OutgoingSession(core.agent, create('INVITE', { bodies: [sdp, body] }, uri));
        void session.answered.then(connect);
        return session;
      },
      regroup: (regroup: Regroup) =>
        send('MESSAGE', { bodies: [info({ 'mcptt-client-id': clientId }), xml(REGROUP_TYPE, buildRegroup(regroup))] }),
      /** Takes the floor, and sends a packet of speech with the words in it. */
      async say(words: string) {
        control.send(encodeFloorMessage({ name: 'Floor Request', ssrc: 1, fields: {} }), remote!.control!);
        await lab.eventually(() => floor.some(({ name }) => name === 'Floor Granted'));
        const packet = { marker: true, payloadType: 99, sequenceNumber: 1, timestamp: 0, ssrc: 1 };
        speech.send(encodeRtp({ ...packet, payload: Buffer.from(words) }), remote!.speech!);
      },
    };
  }
  return { ...core, logOn };
}
