import { expect, it } from 'vitest';
import { digestResponse, parseDigest } from '../../protocol/sip/digest.js';
import { Lab } from './sip-lab.js';

const NO_BODY = Buffer.alloc(0);
const credentials = { username: 'alice', password: 'secret' };

it.for([
  ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
  ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
])('gives the %s response of RFC 7616 3.9.1', ([algorithm, expected]) => {
  const answer = parseDigest(
    `Digest username="Mufasa", realm="http-auth@example.org", uri="/dir/index.html", algorithm=${algorithm}, qop=auth, ` +
      'nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v", nc=00000001, cnonce="f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ"',
  )!;
  expect(digestResponse(answer, 'Circle of Life', 'GET', NO_BODY)).toBe(expected);
});

it.for([
  [401, 'WWW-Authenticate', 'Authorization'],
  [407, 'Proxy-Authenticate', 'Proxy-Authorization'],
] as const)(
  'answers the first challenge of a %i that it knows, and repeats the answer in the ACK',
  async ([status, challenge, field]) => {
    const lab = new Lab();
    const [alice, peer] = [await lab.party('alice', { credentials }), await lab.peer()];
    alice.call(peer.uri);
    const challenges = ['AKAv1-MD5', 'SHA-256', 'MD5'].map(
      (algorithm) => `Digest realm="a, b", nonce="n", opaque="o", qop="auth-int,auth", algorithm=${algorithm}`,
    );
    peer.answer(await peer.next('INVITE'), status, alice, { headers: { [challenge]: challenges } });
    const second = await peer.next('INVITE', 1);
    const answer = parseDigest(second.get(field)!)!;
    expect(Object.fromEntries(answer)).toMatchObject({
      realm: 'a, b',
      opaque: 'o',
      algorithm: 'SHA-256',
      qop: 'auth',
      uri: peer.uri,
    });
    expect(answer.get('response')).toBe(digestResponse(answer, 'secret', 'INVITE', NO_BODY));
    expect([second.cseq.number, second.list('via').length]).toEqual([2, 1]);
    peer.answer(second, 200, alice);
    expect((await peer.next('ACK', 1)).get(field)).toBe(second.get(field));
  },
);

it.for([
  [credentials, 4],
  [undefined, 1],
] as const)('gives up on a registrar that never accepts the credentials %j', async ([given, attempts]) => {
  const lab = new Lab();
  const [alice, registrar] = [await lab.party('alice', { credentials: given }), await lab.party('registrar')];
  const headers = { 'WWW-Authenticate': 'Digest realm="example.com", nonce="n"' };
  registrar.stack.onRequest = (transaction) => transaction.respond(401, { headers });
  expect((await alice.request('REGISTER', registrar.uri)).status).toBe(401);
  expect(registrar.received('REGISTER')).toHaveLength(attempts);
});
