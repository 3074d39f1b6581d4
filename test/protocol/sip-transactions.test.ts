import { describe, expect, it, vi } from 'vitest';
import type { SipResponse } from '../../protocol/sip/message.js';
import { Lab } from './sip-lab.js';

const DOUBLING = [0, 500, 1500, 3500, 7500, 15_500, 31_500];
const CAPPED_AT_T2 = [0, 500, 1500, 3500, 7500, 11_500, 15_500, 19_500, 23_500, 27_500, 31_500];

async function setUp(lab = new Lab()) {
  return { lab, party: await lab.party('alice'), peer: await lab.peer() };
}

describe('a client transaction (RFC 3261 17.1)', () => {
  it.for([
    ['INVITE', DOUBLING],
    ['OPTIONS', CAPPED_AT_T2],
  ] as const)('repeats %s on UDP and gives up after 32 s', async ([method, times]) => {
    const { lab, party, peer } = await setUp();
    expect(await party.request(method, peer.uri)).toMatchObject({ status: 408, localFailure: 'no final response' });
    expect(lab.elapsed).toBe(32_000);
    expect(peer.times(method)).toEqual(times);
    expect(party.stack.counts.transactions).toBe(0);
  });

  it('repeats nothing on TCP', async () => {
    const { lab, party } = await setUp(new Lab(undefined, 'tcp'));
    const silent = await lab.party('bob');
    silent.stack.onRequest = () => undefined;
    expect((await party.request('OPTIONS', silent.uri)).status).toBe(408);
    expect(silent.received('OPTIONS')).toHaveLength(1);
  });

  it('after a provisional response, waits for the answer to an INVITE and repeats other requests every 4 s', async () => {
    const { lab, party, peer } = await setUp();
    const call = party.call(peer.uri);
    party.stack.send(party.createRequest('OPTIONS', peer.uri), () => undefined);
    for (const method of ['INVITE', 'OPTIONS']) peer.answer(await peer.next(method), 100, party);
    await lab.pass(60_000);
    expect([peer.times('INVITE'), call.state]).toEqual([[0], 'early']);
    expect(peer.times('OPTIONS').map((time) => Math.round(time / 1000))).toEqual([0, 4, 8, 12, 16, 20, 24, 28]);
  });

  it('acknowledges each copy of a refusal, and reports one', async () => {
    const { lab, party, peer } = await setUp();
    const onResponse = vi.fn();
    party.stack.send(party.createRequest('INVITE', peer.uri, { headers: { Route: `<${peer.uri};lr>` } }), onResponse);
    const invite = await peer.next('INVITE');
    peer.answer(invite, 403, party);
    peer.answer(invite, 403, party);
    const ack = await peer.next('ACK', 1);
    expect([ack.uri, ack.get('via'), ack.get('route')]).toEqual([invite.uri, invite.get('via'), invite.get('route')]);
    expect([ack.toTag, ack.get('cseq')]).toEqual(['peer', '1 ACK']);
    expect(onResponse).toHaveBeenCalledOnce();
    await lab.pass(32_000);
    expect(party.stack.counts.transactions).toBe(0);
  });

  it('ignores a response with another branch or method', async () => {
    const { lab, party, peer } = await setUp();
    const answered = party.agent.request(party.createRequest('OPTIONS', peer.uri));
    const request = await peer.next('OPTIONS');
    peer.answer(request.clone().set('CSeq', '1 INFO'), 200, party);
    peer.answer(request.clone().set('Via', 'SIP/2.0/UDP a.example.com;branch=z9hG4bKother'), 200, party);
    expect((await lab.until(answered)).status).toBe(408);
  });

  it.for([
    ['sip:bob@example.com', 'no route to sip:bob@example.com'],
    ['tel:+15550100', 'no route to tel:+15550100'],
    ['sip:bob@127.0.0.1:9;transport=tcp', 'connection to 127.0.0.1:9 refused'],
  ])('gives 503 at once for %s', async ([uri, localFailure]) => {
    const { lab, party } = await setUp();
    expect(await party.request('OPTIONS', uri!)).toMatchObject({ status: 503, localFailure });
    expect(lab.elapsed).toBe(0);
  });
});

describe('a server transaction (RFC 3261 17.2)', () => {
  it('answers a retransmission without troubling its user, for 32 s', async () => {
    const { lab, party, peer } = await setUp();
    party.stack.onRequest = vi.fn((transaction) => transaction.respond(200));
    const request = peer.createRequest('OPTIONS');
    peer.send(request, party);
    await lab.pass(31_000);
    peer.send(request, party);
    expect((await peer.next('200 OPTIONS', 1)).toTag).toBe((await peer.next('200 OPTIONS')).toTag);
    expect(party.stack.onRequest).toHaveBeenCalledOnce();
    await lab.pass(2000);
    expect(party.stack.counts.transactions).toBe(0);
  });

  it('sends 100 to an INVITE that waits 200 ms', async () => {
    const { party, peer } = await setUp();
    party.onCall(() => undefined);
    peer.send(peer.createRequest('INVITE'), party);
    expect((await peer.next('100 INVITE')).toTag).toBeUndefined();
    expect(party.sent('100 INVITE')[0]!.at - party.received('INVITE')[0]!.at).toBe(200);
  });

  it('repeats a refusal of an INVITE for 32 s', async () => {
    const { lab, party, peer } = await setUp();
    peer.send(peer.createRequest('INVITE'), party);
    await lab.pass(60_000);
    expect(peer.times('501 INVITE')).toEqual(CAPPED_AT_T2);
  });

  it('stops repeating a refusal at its ACK, which it keeps to itself', async () => {
    const { lab, party, peer } = await setUp();
    party.stack.onAck = vi.fn();
    const invite = peer.createRequest('INVITE');
    peer.send(invite, party);
    const refusal = await peer.next('501 INVITE', 1);
    peer.send(peer.createRequest('ACK', { Via: invite.get('via'), To: refusal.get('to') }), party);
    await lab.pass(6000);
    expect([peer.times('501 INVITE'), party.stack.counts.transactions]).toEqual([[0, 500], 0]);
    expect(party.stack.onAck).not.toHaveBeenCalled();
  });

  it('tells apart requests whose branches lack the magic cookie', async () => {
    const { party, peer } = await setUp();
    const Via = `SIP/2.0/UDP 127.0.0.1:${peer.socket.address.port}`;
    for (const CSeq of ['1 INFO', '2 INFO']) peer.send(peer.createRequest('INFO', { Via, CSeq }), party);
    expect((await peer.next('501 INFO', 1)).cseq.number).toBe(2);
  });

  it.for([
    [{ 'Call-ID': undefined }, 'Missing Call-ID'],
    [{ CSeq: 'one INFO' }, 'Bad CSeq'],
    [{ 'No colon\r\nstray line\r\nX': 'y' }, 'Malformed Request'],
  ] as const)('refuses %j with 400', async ([headers, reason]) => {
    const { party, peer } = await setUp();
    peer.send(peer.createRequest('INFO', headers), party);
    expect((await peer.next<SipResponse>('400 INFO')).reason).toBe(reason);
  });

  it('reports bytes that are not SIP, but not a keep-alive', async () => {
    const { lab, peer } = await setUp();
    const onGarbage = vi.fn();
    const { stack } = await lab.party('bob', { onGarbage });
    for (const text of ['\r\n\r\n', 'GET / HTTP/1.1\r\n\r\n']) peer.socket.send(Buffer.from(text), stack.address);
    await lab.pass(10);
    expect(onGarbage.mock.calls.map(([cause]) => cause)).toEqual([expect.stringContaining('GET / HTTP/1.1')]);
  });

  it('opens a connection to the port in Via when that of the request has closed', async () => {
    const lab = new Lab(undefined, 'tcp');
    const [alice, bob] = [await lab.party('alice'), await lab.party('bob')];
    bob.stack.onRequest = (transaction) => {
      transaction.source.connection!.close();
      transaction.respond(200);
    };
    expect((await alice.request('OPTIONS', bob.uri)).status).toBe(200);
    expect(alice.received('200 OPTIONS')[0]!.remote.port).not.toBe(bob.stack.address.port);
  });
});

describe('a proxy (RFC 3261 16)', () => {
  it('refuses a request that has no hop left', async () => {
    const { lab, party, peer } = await setUp();
    const headers = { Route: (await lab.proxy()).route, 'Max-Forwards': 0 };
    expect((await party.request('OPTIONS', peer.uri, { headers })).status).toBe(483);
    expect(peer.inbox).toEqual([]);
  });

  it('relays each copy of a 2xx, without its own Via', async () => {
    const { lab, party, peer } = await setUp();
    const proxy = await lab.proxy();
    party.call(peer.uri, { headers: { Route: proxy.route } });
    const invite = await peer.next('INVITE');
    invite.set('Via', invite.list('via').join(', '));
    peer.answer(invite, 200, proxy);
    peer.answer(invite, 200, proxy);
    await peer.next('ACK', 1);
    expect(party.received('200 INVITE').map(({ message }) => message.list('via').length)).toEqual([1, 1]);
  });

  it('answers 408 for a next hop that is silent', async () => {
    const { lab, party, peer } = await setUp();
    const response = await party.request('INVITE', peer.uri, { headers: { Route: (await lab.proxy()).route } });
    expect([response.status, response.localFailure]).toEqual([408, undefined]);
  });
});
