import { networkInterfaces } from 'node:os';
import { describe, expect, it } from 'vitest';
import { bodyPart } from '../../protocol/mime/body.js';
import { Notifier } from '../../protocol/sip/notifier.js';
import { PublicationStore, Publisher } from '../../protocol/sip/publication.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { Lab, nameOf, sdp } from './sip-lab.js';

const hasIpv6 = Object.values(networkInterfaces()).some((list) => list?.some(({ address }) => address === '::1'));

describe.for([
  { name: 'UDP in memory', create: () => new Lab() },
  { name: 'TCP in memory', create: () => new Lab(undefined, 'tcp') },
  { name: 'IPv6 in memory', create: () => new Lab(undefined, 'udp', '::1') },
  { name: 'UDP sockets', create: () => Lab.onSockets('udp') },
  { name: 'TCP sockets', create: () => Lab.onSockets('tcp') },
  { name: 'UDP sockets with IPv6', create: () => Lab.onSockets('udp', '::1'), skip: !hasIpv6 },
  { name: 'TCP sockets with IPv6', create: () => Lab.onSockets('tcp', '::1'), skip: !hasIpv6 },
])('through a proxy, over $name', ({ create, skip }) => {
  async function setUp() {
    const lab = create();
    return { lab, alice: await lab.party('alice'), bob: await lab.party('bob'), proxy: await lab.proxy() };
  }

  it('a call is set up, changed and released by the callee', { skip }, async () => {
    const { lab, alice, bob, proxy } = await setUp();
    bob.onCall((session) => {
      session.respond(180, { headers: { Contact: bob.contact } });
      bob.accept(session);
    });
    const ends: string[] = [];
    const call = alice.call(bob.uri, { headers: { Route: proxy.route } }, { onEnd: (cause) => ends.push(cause) });
    expect((await lab.until(call.answered)).status).toBe(200);
    expect((await lab.until(call.request('INVITE', { bodies: [sdp(2)] })))?.status).toBe(200);
    expect(bob.sessions[0]!.remoteSdp?.content).toEqual(sdp(2).content);
    expect((await lab.until(bob.sessions[0]!.end()))?.status).toBe(200);

    expect(ends).toEqual(['remote']);
    expect(new Set(proxy.packets.map(({ message }) => nameOf(message)))).toEqual(
      new Set([
        'INVITE',
        '180 INVITE',
        '200 INVITE',
        'ACK',
        'BYE',
        '200 BYE',
        ...proxy.sent('100 INVITE').map(() => '100 INVITE'),
      ]),
    );
    expect(bob.received('INVITE')[0]!.message.number('max-forwards')).toBe(69);
    expect(new Set(bob.packets.map(({ remote }) => remote.transport))).toEqual(new Set([lab.transport]));
    expect([alice.stack.counts.dialogs, bob.stack.counts.dialogs]).toEqual([0, 0]);
  });

  it('a ringing call is cancelled', { skip }, async () => {
    const { lab, alice, bob, proxy } = await setUp();
    bob.onCall((session) => session.respond(180));
    const call = alice.call(bob.uri, { headers: { Route: proxy.route } });
    expect((await lab.until(call.end()))?.status).toBe(487);
    await lab.eventually(() => bob.received('ACK')[0]);
    expect([call.state, bob.sessions[0]!.state]).toEqual(['ended', 'ended']);
  });

  it('a subscription is notified, refreshed and ended', { skip }, async () => {
    const { lab, alice, bob, proxy } = await setUp();
    let version = 0;
    const state = () => ({ bodies: [bodyPart('text/plain', `state ${++version}`)] });
    bob.stack.onRequest = (transaction) =>
      new Notifier(bob.agent, transaction, { contact: bob.contact, state }).accept();
    const seen: string[] = [];
    const headers = { Route: proxy.route, Event: 'presence', Expires: 4294967295 };
    const subscriber = new Subscriber(alice.agent, alice.createRequest('SUBSCRIBE', bob.uri, { headers }), {
      onNotify: (notify) => seen.push(`${notify.token('subscription-state')}: ${notify.body}`),
    });
    expect((await lab.until(subscriber.refresh()))?.status).toBe(200);
    await lab.until(subscriber.end());
    await lab.eventually(() => subscriber.hasEnded);
    expect(seen).toEqual(['active: state 1', 'active: state 2', 'terminated: state 3']);
    expect(new Set(proxy.received('SUBSCRIBE').map(({ message }) => message.cseq.number))).toEqual(new Set([1, 2, 3]));
  });

  it('a publication is made, refreshed and removed', { skip }, async () => {
    const { lab, alice, bob, proxy } = await setUp();
    const store = new PublicationStore(lab.environment.clock, lab.environment.random);
    bob.stack.onRequest = (transaction) => {
      const refusal = store.refusalOf('alice', transaction.request);
      if (refusal) transaction.respond(refusal);
      else transaction.respond(200, { headers: store.accept('alice', transaction.request.number('expires')!) });
    };
    const publisher = new Publisher(alice.agent);
    const publish = async (Expires: number, bodies = [bodyPart('text/plain', 'here')]) => {
      const request = alice.createRequest('PUBLISH', bob.uri, { headers: { Route: proxy.route, Expires }, bodies });
      return (await lab.until(publisher.send(publisher.prepare(request)))).status;
    };
    expect(await publish(60, [])).toBe(400);
    expect(await publish(60)).toBe(200);
    const first = publisher.entityTag;
    expect(await publish(60, [])).toBe(200);
    expect(publisher.entityTag).not.toBe(first);
    expect(await publish(0, [])).toBe(200);
    expect(publisher.entityTag).toBeUndefined();
    publisher.entityTag = first;
    expect(await publish(60)).toBe(412);
    expect(publisher.entityTag).toBeUndefined();
  });
});
