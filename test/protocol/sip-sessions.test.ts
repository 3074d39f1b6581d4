import { describe, expect, it, vi } from 'vitest';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import type { Content } from '../../protocol/sip/message.js';
import { sessionTimerAnswer } from '../../protocol/sip/session-timer.js';
import { Lab, reverseOf, sdp } from './sip-lab.js';

/** Alice has called a bare peer, which has not answered. */
async function calling(content?: Content) {
  const lab = new Lab();
  const [alice, peer] = [await lab.party('alice'), await lab.peer()];
  const handlers = { onEnd: vi.fn(), onResponse: vi.fn() };
  const call = alice.call(peer.uri, content, handlers);
  return { lab, alice, peer, call, invite: await peer.next('INVITE'), ...handlers };
}

/** A bare peer has called Bob, who has not answered. */
async function called(headers?: Content['headers']) {
  const lab = new Lab();
  const [bob, peer] = [await lab.party('bob'), await lab.peer()];
  const handlers = { onEnd: vi.fn(), onAck: vi.fn() };
  bob.onCall(() => undefined, handlers);
  const invite = peer.createRequest('INVITE', headers);
  peer.send(invite, bob);
  const session = await lab.eventually(() => bob.sessions[0]);
  const To = `${invite.get('to')};tag=${session.transaction.localTag}`;
  const send = (method: string, sequence: number, more?: Content['headers']) =>
    peer.send(peer.createRequest(method, { To, CSeq: `${sequence} ${method}`, ...more }), bob);
  return { lab, bob, peer, session, invite, send, ...handlers };
}

async function established(headers: Content['headers'] = {}, refresher: 'uac' | 'uas' = 'uac') {
  const environment = memoryEnvironment('lab');
  const lab = new Lab(environment);
  const [alice, bob] = [await lab.party('alice'), await lab.party('bob')];
  const onEnd = vi.fn();
  bob.onCall(
    (session) =>
      bob.accept(session, { headers: { Allow: headers.Allow, ...sessionTimerAnswer(session.invite, refresher) } }),
    { onEnd },
  );
  const call = alice.call(bob.uri, { headers: { Supported: 'timer', ...headers } });
  await lab.pass(10);
  return { environment, lab, alice, bob, call, session: bob.sessions[0]!, onEnd };
}

describe('CANCEL (RFC 3261 9)', () => {
  it('waits for a provisional response', async () => {
    const { lab, alice, peer, call, invite, onEnd } = await calling();
    const ended = call.end();
    await lab.pass(1000);
    expect(peer.times('CANCEL')).toEqual([]);
    peer.answer(invite, 180, alice);
    const cancel = await peer.next('CANCEL');
    expect([cancel.get('via'), cancel.get('to'), cancel.get('cseq')]).toEqual([
      invite.get('via'),
      invite.get('to'),
      '1 CANCEL',
    ]);
    peer.answer(invite, 487, alice);
    expect((await lab.until(ended))?.status).toBe(487);
    expect(onEnd.mock.calls).toEqual([['local']]);
  });

  it('is followed by ACK and BYE when a 200 crosses it', async () => {
    const { lab, alice, peer, call, invite } = await calling();
    peer.answer(invite, 100, alice);
    const ended = call.end();
    await peer.next('CANCEL');
    peer.answer(invite, 200, alice);
    await peer.next('ACK');
    peer.answer(await peer.next('BYE'), 200, alice);
    expect((await lab.until(ended))?.cseq).toEqual({ number: 2, method: 'BYE' });
  });

  it('ends the call after 32 s if no 487 comes', async () => {
    const { lab, alice, peer, call, invite } = await calling();
    peer.answer(invite, 100, alice);
    expect([(await lab.until(call.end()))?.status, call.state]).toEqual([408, 'ended']);
  });

  it('does nothing to an answered INVITE, and gets 481 for an unknown one', async () => {
    const { bob, peer, session, invite } = await called();
    bob.accept(session);
    peer.send(peer.createRequest('CANCEL', { Via: invite.get('via') }), bob);
    peer.send(peer.createRequest('CANCEL'), bob);
    expect((await peer.next('200 CANCEL')).toTag).toBe(session.transaction.localTag);
    await peer.next('481 CANCEL');
    expect([session.state, peer.times('487 INVITE')]).toEqual(['confirmed', []]);
  });
});

describe('a dialog (RFC 3261 12 to 15)', () => {
  it('keeps the order of Record-Route at the callee, and echoes it', async () => {
    const routes = ['<sip:127.0.0.1:5070;lr>', '<sip:far.example.com;lr;x=1>'];
    const { lab, bob, peer, session, send } = await called({ 'Record-Route': routes.join(',') });
    const nearest = await lab.peer(5070);
    expect(bob.accept(session).list('record-route')).toEqual(routes);
    send('ACK', 1);
    void session.end();
    const bye = await nearest.next('BYE');
    expect([bye.uri, bye.list('route')]).toEqual([peer.uri, routes]);
  });

  it('sends to a strict router by the Request-URI', async () => {
    const { lab, alice, peer, invite } = await calling();
    const strict = await lab.peer();
    peer.answer(invite, 200, alice, { headers: { 'Record-Route': ['<sip:far.example.com;lr>', `<${strict.uri}>`] } });
    const ack = await strict.next('ACK');
    expect([ack.uri, ack.list('route')]).toEqual([strict.uri, ['<sip:far.example.com;lr>', `<${peer.uri}>`]]);
  });

  it('reaches a Contact without a port at 5060', async () => {
    const { lab, alice, peer, invite } = await calling();
    const target = await lab.peer(5060);
    peer.answer(invite, 200, alice, { headers: { Contact: 'sip:127.0.0.1;isfocus' } });
    expect((await target.next('ACK')).uri).toBe('sip:127.0.0.1');
  });

  it('keeps the first fork that answers, and releases a second', async () => {
    const { alice, peer, call, invite } = await calling();
    for (const tag of ['first', 'second']) peer.answer(invite, 200, alice, {}, tag);
    expect([(await peer.next('ACK', 1)).toTag, (await peer.next('BYE')).toTag]).toEqual(['second', 'second']);
    expect([call.state, call.dialog?.remoteTag]).toEqual(['confirmed', 'first']);
  });

  it.for([
    [200, '200 INFO'],
    [403, '481 INFO'],
  ] as const)('holds a request that overtakes the %i to the INVITE', async ([status, answer]) => {
    const { lab, alice, peer, invite } = await calling();
    peer.send(peer.createRequest('INFO', reverseOf(invite)), alice);
    await lab.pass(400);
    peer.answer(invite, status, alice);
    await lab.pass(10);
    expect(peer.times(answer)).toEqual([0]);
  });

  it('repeats a 200 for 32 s, and without an ACK sends BYE', async () => {
    const { lab, bob, peer, session, onEnd } = await called();
    bob.accept(session);
    const ended = session.end();
    await lab.pass(31_900);
    expect([peer.times('200 INVITE').length, peer.times('BYE')]).toEqual([11, []]);
    await peer.next('BYE');
    expect(await lab.until(ended)).toBeUndefined();
    expect(onEnd.mock.calls).toEqual([['no-ack']]);
  });

  it('takes an ACK that a re-INVITE has overtaken, once', async () => {
    const { lab, bob, peer, session, send, onAck } = await called();
    bob.accept(session);
    send('INVITE', 2);
    for (const sequence of [2, 1, 1]) send('ACK', sequence);
    await lab.pass(60_000);
    expect(onAck.mock.calls.map(([ack]) => ack.cseq.number)).toEqual([2, 1]);
    expect([peer.times('200 INVITE').length, session.state]).toEqual([2, 'confirmed']);
  });

  it('refuses a request that is out of order, and one with a foreign tag', async () => {
    const { bob, peer, session, send } = await called();
    bob.accept(session);
    send('INFO', 5);
    send('INFO', 4);
    send('INFO', 6, { From: '<sip:peer@example.com>;tag=other' });
    expect((await peer.next('500 INFO')).cseq.number).toBe(4);
    expect((await peer.next('481 INFO')).cseq.number).toBe(6);
  });

  it('answers a pending INVITE with 487 at a BYE, and a second INVITE with 500', async () => {
    const { peer, send, onEnd } = await called();
    send('INVITE', 2);
    expect((await peer.next('500 INVITE')).number('retry-after')).toBeLessThanOrEqual(10);
    send('BYE', 3);
    expect((await peer.next('487 INVITE')).cseq.number).toBe(1);
    expect(onEnd.mock.calls).toEqual([['remote']]);
  });

  it('moves to the Contact of an UPDATE, and ends at a 481', async () => {
    const { lab, bob, session, send, onEnd } = await called();
    const moved = await lab.peer();
    bob.accept(session);
    send('ACK', 1);
    send('UPDATE', 2, { Contact: `<${moved.uri}>` });
    await lab.pass(10);
    void session.request('INFO');
    moved.answer(await moved.next('INFO'), 481, bob);
    await lab.pass(10);
    expect(onEnd.mock.calls).toEqual([['lost']]);
  });

  it.for(['INVITE', 'UPDATE'])('resolves glare between two %s offers, the callee first', async (method) => {
    const { lab, alice, bob, call, session } = await established();
    const answers = await lab.until(
      Promise.all([call.request(method, { bodies: [sdp(2)] }), session.request(method, { bodies: [sdp(3)] })]),
    );
    expect(answers.map((answer) => answer?.status)).toEqual([200, 200]);
    expect([alice.sent(`491 ${method}`).length, bob.sent(`491 ${method}`).length]).toEqual([1, 1]);
    expect(bob.sent(method).at(-1)!.at).toBeLessThan(2100);
    expect(alice.sent(method).at(-1)!.at).toBeGreaterThan(2100);
    expect([call.remoteSdp?.content, session.remoteSdp?.content]).toEqual([sdp(3).content, sdp(2).content]);
  });

  it('stops waiting for the answer to a re-INVITE 32 s after the session has ended', async () => {
    const { lab, alice, call, session } = await established();
    session.handlers.onRequest = () => session.dispose();
    const answer = call.request('INVITE');
    await lab.pass(1000);
    await lab.until(call.end());
    expect([(await lab.until(answer))?.status, alice.stack.counts.transactions]).toEqual([408, 0]);
  });

  it('gives up on a side that always answers 491', async () => {
    const { lab, call, session } = await established();
    session.handlers.onRequest = (transaction) => session.answer(transaction, 491);
    expect((await lab.until(call.request('INVITE')))?.status).toBe(491);
  });

  it('leaves no timer, transaction or port behind', async () => {
    const { environment, lab, alice, bob, call } = await established();
    await lab.until(call.end());
    await lab.pass(33_000);
    expect([alice.stack.counts, bob.stack.counts]).toEqual(Array(2).fill({ transactions: 0, dialogs: 0 }));
    expect(environment.clock.pendingTimers).toBe(0);
    await Promise.all([alice.stack.close(), bob.stack.close()]);
    expect(environment.network.openPorts).toBe(0);
  });
});

describe('reliable provisional responses (RFC 3262)', () => {
  it('get one PRACK each, in order', async () => {
    const { lab, alice, peer, invite, onResponse } = await calling();
    for (const RSeq of [7, 7, 9, 8]) peer.answer(invite, 183, alice, { headers: { Require: '100rel', RSeq } });
    await lab.pass(10);
    expect(alice.sent('PRACK').map(({ message }) => message.get('rack'))).toEqual(['7 1 INVITE', '8 1 INVITE']);
    expect(onResponse).toHaveBeenCalledTimes(2);
  });

  it('may answer the offer of a re-INVITE, and so make way for an UPDATE', async () => {
    const { lab, bob, call, session } = await established();
    session.handlers.onRequest = async (transaction) => {
      await session.sendReliably(transaction, transaction.createResponse(183, { bodies: [sdp(2)] }));
      await session.request('UPDATE', { bodies: [sdp(3)] });
      session.answer(transaction, 200, { bodies: [] });
    };
    const onProvisional = vi.fn();
    await lab.until(call.request('INVITE', {}, onProvisional));
    expect(onProvisional.mock.calls.map(([response]) => response.status)).toEqual([183]);
    expect([bob.received('491 UPDATE'), call.remoteSdp?.content]).toEqual([[], sdp(3).content]);
  });

  it('are sent one at a time, each until its PRACK', async () => {
    const { lab, peer, session, send } = await called({ Require: '100rel' });
    session.respond(183);
    session.respond(180);
    const RSeq = (await peer.next('183 INVITE', 2)).number('rseq')!;
    send('PRACK', 2, { RAck: `${RSeq + 1} 1 INVITE` });
    await peer.next('481 PRACK');
    expect(peer.times('180 INVITE')).toEqual([]);
    send('PRACK', 3, { RAck: `${RSeq}  1 INVITE` });
    expect((await peer.next('180 INVITE')).number('rseq')).toBe(RSeq + 1);
    await lab.pass(33_000);
    expect(peer.times('183 INVITE')).toEqual([0, 500, 1500]);
    expect(peer.times('180 INVITE')).toEqual([0, 500, 1500, 3500, 7500, 15_500, 31_500]);
    await peer.next('504 INVITE');
  });
});

describe('session timers (RFC 4028)', () => {
  const seconds = (packets: { at: number }[]) => packets.map(({ at }) => Math.round(at / 1000));

  it.for([
    ['uac', 'UPDATE', 'INVITE, UPDATE'],
    ['uas', 'UPDATE', 'INVITE, UPDATE'],
    ['uas', 'INVITE', 'INVITE'],
  ] as const)('have the %s refresh with %s at half the interval', async ([refresher, method, Allow]) => {
    const { lab, alice, bob, call } = await established({ 'Session-Expires': 100, Allow }, refresher);
    await lab.pass(170_000);
    const [active, passive] = refresher === 'uac' ? [alice, bob] : [bob, alice];
    expect(seconds(active.sent(method))).toEqual([50, 100, 150]);
    expect([passive.sent('UPDATE'), call.state]).toEqual([[], 'confirmed']);
  });

  it('end a session that is not refreshed', async () => {
    const { lab, bob, call, onEnd } = await established({ 'Session-Expires': 120 });
    call.dispose();
    await lab.pass(120_000);
    expect([seconds(bob.sent('BYE')), onEnd.mock.calls]).toEqual([[88], [['expired']]]);
  });

  it('wait out the whole interval for a patient agent', async () => {
    const lab = new Lab();
    const [alice, bob] = [await lab.party('alice'), await lab.party('bob', { isPatient: true })];
    bob.onCall((session) => bob.accept(session, { headers: sessionTimerAnswer(session.invite, 'uac') }));
    const call = alice.call(bob.uri, { headers: { Supported: 'timer', 'Session-Expires': 120 } });
    await lab.pass(10);
    call.dispose();
    await lab.pass(121_000);
    expect(seconds(bob.sent('BYE'))).toEqual([120]);
  });

  it('raise the interval after a 422', async () => {
    const { alice, peer, invite, onResponse } = await calling({ headers: { 'Session-Expires': 90 } });
    peer.answer(invite, 422, alice, { headers: { 'Min-SE': 600 } });
    const second = await peer.next('INVITE', 1);
    expect([second.cseq.number, second.get('session-expires'), second.get('min-se')]).toEqual([2, '600', '600']);
    peer.answer(second, 200, alice);
    expect((await peer.next('ACK', 1)).cseq.number).toBe(2);
    expect(onResponse).toHaveBeenCalledOnce();
  });

  it('refuse a refresh with too short an interval', async () => {
    const { bob, peer, session, send } = await called();
    bob.accept(session);
    send('UPDATE', 2, { 'Session-Expires': 30 });
    expect((await peer.next('422 UPDATE')).get('min-se')).toBe('90');
  });

  it('leave the refresh to the callee when the caller does not support them', async () => {
    const { invite } = await called();
    expect(sessionTimerAnswer(invite, 'uac')).toEqual({ 'Session-Expires': '1800;refresher=uas' });
  });
});
