/** Faults that users have reported in other SIP tools. */
import { expect, it, vi } from 'vitest';
import { bodyPart } from '../../protocol/mime/body.js';
import { SystemClock } from '../../protocol/net/clock.js';
import { type SipMessage, SipRequest, type SipResponse } from '../../protocol/sip/message.js';
import { parseMessage, StreamFramer } from '../../protocol/sip/parser.js';
import { Subscriber } from '../../protocol/sip/subscriber.js';
import { Lab, reverseOf } from './sip-lab.js';

const message = (text: string) =>
  new SipRequest('MESSAGE', 'sip:a@example.com').setBodies([bodyPart('text/plain', text)]).toBuffer();

function frame(...chunks: Buffer[]) {
  const seen: string[] = [];
  const framer = new StreamFramer(
    ({ body }) => seen.push(body.toString()),
    () => seen.push('ping'),
  );
  for (const chunk of chunks) framer.push(chunk);
  return seen;
}

it('two messages in one TCP segment are both read', () => {
  expect(frame(Buffer.concat([message('one'), message('two')]))).toEqual(['one', 'two']);
});

it('a stream may be split at any byte', () => {
  const bytes = Buffer.concat([message('één'), Buffer.from('\r\n\r\n'), message('\r\n\r\ntwo')]);
  for (let at = 1; at < bytes.length; at++) {
    expect(frame(bytes.subarray(0, at), bytes.subarray(at))).toEqual(['één', 'ping', '\r\n\r\ntwo']);
  }
});

it('a CRLF keep-alive is answered and loses no message', async () => {
  const lab = Lab.onSockets('tcp');
  const bob = await lab.party('bob');
  const connection = lab.environment.network.connect(bob.stack.address);
  let reply = '';
  connection.onData = (data) => (reply += data);
  connection.write(Buffer.concat([Buffer.from('\r\n\r\n'), (await lab.peer()).createRequest('OPTIONS').toBuffer()]));
  await lab.eventually(() => reply.includes('Content-Length'));
  expect(reply).toMatch(/^\r\nSIP\/2.0 501/);
});

it('a NOTIFY may overtake the 200 to its SUBSCRIBE', async () => {
  const lab = new Lab();
  const [alice, peer, proxy] = [await lab.party('alice'), await lab.peer(), await lab.peer()];
  const onNotify = vi.fn();
  const subscriber = new Subscriber(alice.agent, alice.createRequest('SUBSCRIBE', peer.uri), { onNotify });
  const subscribe = await peer.next('SUBSCRIBE');
  peer.send(peer.createRequest('NOTIFY', { ...reverseOf(subscribe), 'Subscription-State': 'active' }), alice);
  await peer.next('200 NOTIFY');
  peer.answer(subscribe, 200, alice, { headers: { 'Record-Route': `<${proxy.uri};lr>` } });
  await lab.pass(60_000);
  expect(onNotify).toHaveBeenCalledOnce();
  void subscriber.end();
  expect(await proxy.next('SUBSCRIBE')).toMatchObject({ toTag: 'peer', cseq: { number: 2 } });
});

it('an unsolicited OPTIONS or NOTIFY is answered, and the call goes on', async () => {
  const lab = new Lab();
  const [alice, peer] = [await lab.party('alice'), await lab.peer()];
  const call = alice.call(peer.uri);
  const invite = await peer.next('INVITE');
  peer.send(peer.createRequest('OPTIONS'), alice);
  peer.send(peer.createRequest('NOTIFY', { To: '<sip:alice@example.com>;tag=unknown' }), alice);
  await peer.next('501 OPTIONS');
  await peer.next('481 NOTIFY');
  peer.answer(invite, 200, alice);
  peer.send(peer.createRequest('OPTIONS', reverseOf(invite)), alice);
  await peer.next('200 OPTIONS');
  expect(call.state).toBe('confirmed');
});

it('a digit in a media type, a quoted boundary and no space after a colon are read', () => {
  const body = '--a b;c\r\nContent-Type:application/vnd.3gpp.mcptt-info+xml\r\n\r\n<x/>\r\n--a b;c--';
  const parsed = parseMessage(Buffer.from(`INFO sip:a SIP/2.0\r\nc:multipart/mixed; boundary="a b;c"\r\n\r\n${body}`));
  expect(parsed.bodyOfType('application/vnd.3gpp.mcptt-info+xml')?.content.toString()).toBe('<x/>');
});

it.for(['udp', 'tcp'] as const)(
  'a binary body crosses %s intact, and Content-Length counts bytes',
  async (transport) => {
    const lab = Lab.onSockets(transport);
    const [alice, bob] = [await lab.party('alice'), await lab.party('bob')];
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    await alice.request('MESSAGE', bob.uri, {
      bodies: [bodyPart('application/mikey', bytes), bodyPart('text/plain', '€')],
    });
    await alice.request('INFO', bob.uri, { bodies: [bodyPart('text/plain', '€')] });
    expect(bob.received('MESSAGE')[0]!.message.bodies.map(({ content }) => content)).toEqual([bytes, Buffer.from('€')]);
    expect(bob.received('INFO')[0]!.message.get('content-length')).toBe('3');
  },
);

const LARGE = { bodies: [bodyPart('text/plain', 'x'.repeat(4096))] };
const transportsOf = ({ message, remote }: { message: SipMessage; remote: { transport: string } }) => [
  remote.transport,
  message.via?.transport,
];

it('a 4 kB INVITE is accepted on UDP, where the switch to TCP is overridden', async () => {
  const lab = Lab.onSockets('udp');
  const [alice, bob] = [await lab.party('alice', { largeRequestsOverTcp: () => false }), await lab.party('bob')];
  bob.onCall(bob.accept);
  expect((await alice.call(bob.uri, LARGE).answered).status).toBe(200);
  expect(transportsOf(bob.received('INVITE')[0]!)).toEqual(['udp', 'udp']);
});

it('a large request moves to TCP, and its Via says so', async () => {
  const lab = Lab.onSockets('udp');
  const [alice, bob] = [await lab.party('alice'), await lab.party('bob')];
  bob.onCall((session) => session.respond(486));
  expect((await alice.call(bob.uri, LARGE).answered).status).toBe(486);
  expect(transportsOf(bob.received('INVITE')[0]!)).toEqual(['tcp', 'tcp']);
  expect(transportsOf(await lab.eventually(() => bob.received('ACK')[0]))).toEqual(['tcp', 'tcp']);
});

it('a large request falls back to UDP where TCP is refused, and its Via says so', async () => {
  const lab = new Lab();
  const [alice, peer] = [await lab.party('alice'), await lab.peer()];
  expect((await alice.request('MESSAGE', peer.uri, LARGE)).status).toBe(408);
  expect((await peer.next('MESSAGE')).list('via')).toEqual([expect.stringMatching(/^SIP\/2.0\/UDP /)]);
  expect(peer.times('MESSAGE').slice(0, 3)).toEqual([0, 500, 1500]);
});

it('a response goes to the port in Via, not to the port that the request came from', async () => {
  const lab = new Lab();
  const [bob, listening, sending] = [await lab.party('bob'), await lab.peer(5060), await lab.peer()];
  sending.send(listening.createRequest('OPTIONS', { Via: 'SIP/2.0/UDP host.example.com;branch=z9hG4bK1' }), bob);
  expect((await listening.next('501 OPTIONS')).via?.parameters.get('received')).toBe('127.0.0.1');
  expect(sending.inbox).toEqual([]);
});

it('with rport a response goes to the source, even when a retransmission has a new one', async () => {
  const lab = new Lab();
  const bob = await lab.party('bob');
  for (const [index, source] of [await lab.peer(), await lab.peer()].entries()) {
    source.send(source.createRequest('OPTIONS', { Via: 'SIP/2.0/UDP 192.0.2.1:9;rport;branch=z9hG4bK1' }), bob);
    const { via } = await source.next('501 OPTIONS');
    if (index === 0) expect(via?.parameters.get('rport')).toBe(String(source.socket.address.port));
  }
  expect(bob.stack.counts.transactions).toBe(1);
});

it('a comma-joined Record-Route is reversed by the caller', async () => {
  const lab = new Lab();
  const [alice, peer, nearest] = [await lab.party('alice'), await lab.peer(), await lab.peer()];
  const routes = ['<sip:c.example.com;lr>', '"a, b" <sip:b.example.com;lr>', `<${nearest.uri};lr>`];
  alice.call(peer.uri);
  const headers = { 'Record-Route': [routes[0]!, `${routes[1]},${routes[2]}`] };
  peer.answer(await peer.next('INVITE'), 200, alice, { headers });
  expect((await nearest.next('ACK')).list('route')).toEqual(routes.toReversed());
});

it('a repeated 200 gets the same ACK again', async () => {
  const lab = new Lab();
  const [alice, peer] = [await lab.party('alice'), await lab.peer()];
  const onResponse = vi.fn();
  alice.call(peer.uri, {}, { onResponse });
  const invite = await peer.next('INVITE');
  peer.answer(invite, 200, alice);
  await lab.pass(20_000);
  peer.answer(invite, 200, alice);
  expect((await peer.next('ACK', 1)).toBuffer()).toEqual((await peer.next('ACK')).toBuffer());
  expect(onResponse).toHaveBeenCalledOnce();
});

it('a bracketed IPv6 address in received is accepted', async () => {
  const lab = new Lab(undefined, 'udp', '::1');
  const [alice, peer] = [await lab.party('alice'), await lab.peer()];
  const answered = alice.agent.request(alice.createRequest('OPTIONS', peer.uri));
  const request = await peer.next('OPTIONS');
  peer.answer(request.set('Via', `${request.get('via')};received=[::1]`), 200, alice);
  expect((await lab.until(answered)).status).toBe(200);

  const incoming = peer.createRequest('OPTIONS');
  peer.send(incoming.set('Via', `${incoming.get('via')};received=[::1]`), alice);
  expect((await peer.next<SipResponse>('501 OPTIONS')).via?.host).toBe('::1');
});

it('a timer of 100 days fires then, and one of 4294967295 seconds not at once', ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const fire = vi.fn();
  for (const delay of [8_640_000_000, 4294967295_000]) new SystemClock().setTimer(delay, fire);
  vi.advanceTimersByTime(8_639_999_000);
  expect(fire).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  expect(fire).toHaveBeenCalledOnce();
});
