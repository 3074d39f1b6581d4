import { createLocalJWKSet, jwtVerify } from 'jose';
import { describe, expect, it } from 'vitest';
import { bodyPart } from '../../protocol/mime/body.js';
import { sleep, SystemClock, within } from '../../protocol/net/clock.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { SipStack } from '../../protocol/sip/stack.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { UserAgent } from '../../protocol/sip/user-agent.js';
import { parseXml, serializeXml } from '../../protocol/xml/element.js';
import { readGroupDocument } from '../../protocol/xml/group-document.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { readXcapDiff, type XcapDiff } from '../../protocol/xml/xcap-diff.js';
import { groupDocumentPath } from '../../protocol/xml/xcap-paths.js';
import { Gms } from '../../simulators/gms/gms.js';
import { Idms } from '../../simulators/idms/idms.js';
import { generateKey, importKey, keyFromSeed } from '../../simulators/idms/signing-key.js';

describe('the GMS', () => {
  const ROOT = 'http://127.0.0.1:80/gms/';
  const fire = {
    id: 'sip:fire@example.com',
    members: [{ id: 'sip:alice@example.com', settings: {} }],
    settings: {},
    rules: [],
  };

  async function lab() {
    const environment = memoryEnvironment('gms');
    const { clock } = environment;
    const [near, far] = [
      await SipStack.start(environment, { listen: { host: '127.0.0.1', port: 1 } }),
      await SipStack.start(environment, { listen: { host: '127.0.0.1', port: 2 } }),
    ];
    const gms = new Gms(far, { psi: 'sip:gms@example.com', xcapRoot: ROOT, contact: `<${far.uri()}>` });
    far.onRequest = (transaction) => gms.receive(transaction);
    const agent = new UserAgent(near, { identity: 'sip:server@example.com' });
    const diffs: XcapDiff[] = [];
    async function subscribe(path = groupDocumentPath(fire.id)) {
      const bodies = [bodyPart(RESOURCE_LISTS_TYPE, serializeXml(buildResourceLists({ entries: [path] })))];
      const request = agent.createRequest('SUBSCRIBE', far.uri(), {
        headers: { Event: 'xcap-diff', Contact: `<${near.uri()}>` },
        bodies,
      });
      const subscriber = new Subscriber(agent, request, {
        onNotify: ({ body }) => diffs.push(readXcapDiff(parseXml(body))),
      });
      const response = await clock.until(within(clock, 1000, subscriber.answered));
      await clock.until(sleep(clock, 10));
      return { status: response?.status, subscriber };
    }
    return {
      gms,
      clock,
      diffs,
      subscribe,
      get: (headers = {}) => gms.serve({ method: 'GET', url: ROOT + groupDocumentPath(fire.id), headers }),
    };
  }

  it('announces a document, its change and its removal, and serves each version under its ETag', async () => {
    const { gms, clock, diffs, subscribe, get } = await lab();
    expect((await subscribe()).status).toBe(404);
    await gms.put(fire);
    const { subscriber } = await subscribe(
      `${ROOT}org.openmobilealliance.groups/global/byGroupID/${encodeURIComponent('sip:fire@EXAMPLE.com')}`,
    );
    const first = diffs[0]!.documents[0]!.newEtag;
    expect(get({ 'if-none-match': `"${first}"` })?.status).toBe(304);

    await clock.until(gms.put({ ...fire, settings: { 'on-network-disabled': true } }));
    expect(get()?.headers?.['etag']).toBe(`"${diffs[1]!.documents[0]!.newEtag}"`);
    expect(readGroupDocument(parseXml(get()!.body!)).settings).toEqual({ 'on-network-disabled': true });
    await clock.until(gms.delete(fire.id));
    expect(
      diffs.slice(1).map(({ documents: [each] }) => [each?.previousEtag === first, each?.newEtag === undefined]),
    ).toEqual([
      [true, false],
      [false, true],
    ]);
    expect([subscriber.hasEnded, get()?.status]).toEqual([true, 404]);
  });

  it.for([
    [503, 503],
    ['silent', undefined],
  ] as const)('can answer with %s', async ([fault, status]) => {
    const { gms, subscribe, get } = await lab();
    await gms.put(fire);
    gms.misbehave(fire.id, { subscribe: fault, xcap: fault });
    expect([(await subscribe()).status, get()?.status]).toEqual([status, status]);
  });
});

describe.for([
  ['ES256 from a seed', keyFromSeed('seed')],
  ['ES256', importKey(generateKey('ES256'))],
  ['RS256', importKey(generateKey('RS256'))],
] as const)('the IdMS, with %s', ([, key]) => {
  const url = 'http://127.0.0.1/idms';
  const idms = new Idms(new SystemClock(), { url, key, claims: { aud: 'mcptt' } });
  const ask = (method: string, path: string, body = '') =>
    JSON.parse(String(idms.serve({ method, url: url + path, body: Buffer.from(body) }).body));
  const verify = (token: string) =>
    jwtVerify(token, createLocalJWKSet(ask('GET', '/jwks')), {
      issuer: url,
      audience: 'mcptt',
      requiredClaims: ['exp'],
    });

  it('issues tokens that jose verifies, with the claims of TS 33.180', async () => {
    const { payload } = await verify(idms.issue('sip:alice@example.com'));
    expect(payload).toMatchObject({
      mcptt_id: 'sip:alice@example.com',
      client_id: expect.any(String),
      scope: expect.stringContaining('3gpp:mc:ptt_service'),
    });
  });

  it('issues flawed ones that neither jose nor its own introspection accepts', async () => {
    const tokens = ([undefined, 'expired', 'wrongly signed'] as const).map((flaw) =>
      idms.issue('sip:alice@example.com', flaw),
    );
    await expect(verify(tokens[1]!)).rejects.toMatchObject({ code: 'ERR_JWT_EXPIRED' });
    await expect(verify(tokens[2]!)).rejects.toMatchObject({ code: 'ERR_JWS_SIGNATURE_VERIFICATION_FAILED' });
    expect([...tokens, 'junk'].map((token) => ask('POST', '/introspect', `token=${token}`).active)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it.for([
    ['not yet valid', { claim: 'nbf' }],
    ['unsigned', { code: 'ERR_JOSE_NOT_SUPPORTED' }],
    ['signed with an unknown key', { code: 'ERR_JWKS_NO_MATCHING_KEY' }],
    ['without an expiry time', { claim: 'exp', reason: 'missing' }],
  ] as const)('issues a token that is %s', async ([flaw, error]) => {
    const token = idms.issue('sip:alice@example.com', flaw);
    await expect(verify(token)).rejects.toMatchObject(error);
    expect(ask('POST', '/introspect', `token=${token}`)).toEqual({ active: false });
  });

  it('issues a genuine token that names the user nowhere', async () => {
    const { payload } = await verify(idms.issue('sip:alice@example.com', 'without an MCPTT ID'));
    expect(JSON.stringify(payload)).not.toMatch(/alice|mcptt_id/);
  });
});
