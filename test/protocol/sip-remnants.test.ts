/** What a stack still does for a transaction of which it keeps almost nothing, and its messages to itself. */
import { expect, it } from 'vitest';
import type { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { Lab } from './sip-lab.js';

it('acknowledges a 2xx that comes after the session has ended, and ends that of another fork once', async () => {
  const lab = new Lab();
  const [alice, peer] = [await lab.party('alice'), await lab.peer()];
  const call = alice.call(peer.uri, { headers: { Authorization: 'Digest x' } });
  const invite = await peer.next('INVITE');
  peer.answer(invite, 200, alice);
  await lab.until(call.answered);
  void call.end();
  peer.answer(await peer.next('BYE'), 200, alice);
  for (const tag of ['peer', 'fork', 'fork']) peer.answer(invite, 200, alice, {}, tag);
  await lab.pass(100);
  const sent = (method: string) => alice.sent(method).map(({ message }) => message as SipRequest);
  expect(
    sent('ACK').map((ack) => [ack.toTag, ack.uri, ack.fromTag, ack.get('cseq'), ack.get('authorization')]),
  ).toEqual(['peer', 'peer', 'fork', 'fork'].map((tag) => [tag, peer.uri, invite.fromTag, '1 ACK', 'Digest x']));
  expect(sent('BYE').map(({ toTag }) => toTag)).toEqual(['peer', 'fork']);
});

it('repeats a final response byte for byte for 32 s, also where no packet is watched', async () => {
  const lab = new Lab();
  const [bob, peer] = [await lab.party('bob', { onPacket: undefined }), await lab.peer()];
  let requests = 0;
  bob.stack.onRequest = (transaction) => transaction.respond(200, { headers: { Subject: `é ${++requests}` } });
  const request = peer.createRequest('MESSAGE');
  for (const pause of [31_000, 2000, 10]) {
    peer.send(request, bob);
    await lab.pass(pause);
  }
  expect(peer.inbox.map(({ message }) => message.get('subject'))).toEqual(['é 1', 'é 1', 'é 2']);
  expect(peer.inbox[1]!.message.toBuffer()).toEqual(peer.inbox[0]!.message.toBuffer());
});

it('hands itself a copy of a message without a packet, and keeps no transaction for it', async () => {
  const lab = new Lab();
  const alice = await lab.party('alice');
  const { stack } = alice;
  stack.onRequest = (transaction) => {
    transaction.request.set('Subject', 'changed');
    transaction.respond(202);
  };
  const request = alice.createRequest('MESSAGE', alice.uri, { headers: { Subject: 'own' } });
  const hop = { ...stack.address, transport: 'udp', isInternal: true } as const;
  const response = await lab.until(new Promise<SipResponse>((resolve) => stack.send(request, resolve, hop)));
  expect([response.status, request.get('subject'), alice.packets, stack.counts.transactions]).toEqual([
    202,
    'own',
    [],
    0,
  ]);
});
