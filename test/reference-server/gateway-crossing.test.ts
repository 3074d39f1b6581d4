/** What a gateway must not keep or let by, where no scenario can see it. */
import { expect, onTestFinished, test } from 'vitest';
import { parseUri } from '../../protocol/sip/uri.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { Lab, sdp } from '../protocol/sip-lab.js';

const GATEWAY = { host: '127.0.1.2', port: 5060, transport: 'udp' as const };
const ASSERTED = { 'P-Asserted-Identity': '<sip:participating@a.example.com>' };

/** An INVITE from inside has reached a partner that does only as it is told. */
async function calling() {
  const lab = new Lab();
  const inside = await lab.party('inside', { firstHop: () => GATEWAY });
  const outside = await lab.peer();
  const server = { ...inside.stack.address, transport: 'udp' as const };
  const partner = { domain: 'b.example.com', gateway: { ...outside.socket.address, transport: 'udp' as const } };
  const gateway = await ReferenceServer.start(lab.environment, {
    listen: GATEWAY,
    roles: ['gateway'],
    domain: 'a.example.com',
    interconnection: { server, gateway: GATEWAY, partners: [partner] },
  });
  onTestFinished(() => gateway.close());
  const call = inside.call('sip:controlling@b.example.com', { headers: ASSERTED });
  const to = { stack: { address: GATEWAY } } as Parameters<typeof outside.answer>[2];
  const invite = await outside.next('INVITE');
  return { lab, inside, outside, gateway, call, to, invite };
}

test('forgets a re-INVITE that the partner never answers, once the call is over', async () => {
  const { lab, outside, gateway, call, to, invite } = await calling();
  outside.answer(invite, 200, to, { bodies: [sdp()] });
  await lab.until(call.answered);
  void call.request('INVITE');
  outside.answer(await outside.next('INVITE', 1), 100, to);
  void call.end();
  outside.answer(await outside.next('BYE'), 200, to);
  await lab.pass(100_000);
  expect(Object.entries(gateway.counts).filter(([, count]) => count > 0)).toEqual([]);
});

test('cancels a re-INVITE three minutes after its last provisional response', async () => {
  const { lab, outside, call, to, invite } = await calling();
  outside.answer(invite, 200, to, { bodies: [sdp()] });
  await lab.until(call.answered);
  void call.request('INVITE');
  const reinvite = await outside.next('INVITE', 1);
  for (const status of [100, 183]) {
    outside.answer(reinvite, status, to);
    await lab.pass(180_000);
  }
  expect(outside.times('CANCEL')).toEqual([]);
  expect((await outside.next('CANCEL')).cseq.number).toBe(reinvite.cseq.number);
});

test("leads the Contact of a partner's redirection through the gateway", async () => {
  const { lab, inside, outside, call, to, invite } = await calling();
  outside.answer(invite, 302, to);
  const target = (await lab.until(call.answered)).contact!.uri;
  expect(parseUri(target)?.host).toBe(GATEWAY.host);
  inside.call(target, { headers: ASSERTED });
  expect((await outside.next('INVITE', 1)).uri).toBe(outside.uri);
});
