import { expect, it } from 'vitest';
import type { Check, TraceEntry } from '../../harness/results/model.js';
import { checkSipRules } from '../../steps/checks/sip/rules.js';

const SDP =
  'v=0\no=- 1 1 IN IP4 127.0.0.1\ns=-\nc=IN IP4 127.0.0.1\nt=0 0\nm=audio 9 RTP/AVP 99\na=rtpmap:99 AMR-WB/16000\n';
const head = (branch: string, from: string, to: string, cseq: string) =>
  `Via: SIP/2.0/UDP 127.0.0.1;branch=z9hG4bK${branch}\nFrom: ${from}\nTo: ${to}\nCall-ID: c\nCSeq: ${cseq}\n`;
const [ALICE, PSI] = ['<sip:alice@example.com>;tag=a', '<sip:psi@example.com>'];
const [SERVER, ROUTE] = [`${PSI};tag=s`, 'Route: <sip:core.example.com;lr>\n'];
const CONTENT = `Content-Type: application/sdp\n\n${SDP}`;

/** Ours and the server's take turns. */
const CALL = [
  `INVITE sip:psi@example.com SIP/2.0\n${head('1', ALICE, PSI, '1 INVITE')}Record-${ROUTE}Contact: <sip:a@127.0.0.1>\n${CONTENT}`,
  `SIP/2.0 200 OK\n${head('1', ALICE, SERVER, '1 INVITE')}Record-${ROUTE}Contact: <sip:s@127.0.0.1>\nSession-Expires: 90;refresher=uac\nRequire: timer\n${CONTENT}`,
  `SUBSCRIBE sip:s@127.0.0.1 SIP/2.0\n${head('2', ALICE, SERVER, '2 SUBSCRIBE')}Event: conference\nExpires: 60\n\n`,
  `SIP/2.0 200 OK\n${head('2', ALICE, SERVER, '2 SUBSCRIBE')}Expires: 60\n\n`,
  'not SIP',
  `NOTIFY sip:a@127.0.0.1 SIP/2.0\n${head('3', SERVER, ALICE, '7 NOTIFY')}${ROUTE}Max-Forwards: 70\nEvent: conference\nSubscription-State: active\n\n`,
];

function faults(index: number, from: string | RegExp, to: string, options = {}) {
  return faultsIn(
    CALL.map((text, at) => (at === index ? text.replace(from, to) : text)),
    options,
  );
}

function faultsIn(texts: string[], { phase = 'test', checked = -1, isBehindCore = false } = {}) {
  const trace = texts.map((text, at) => ({
    protocol: 'sip',
    from: at % 2 ? 'server' : 'alice',
    to: at % 2 ? 'alice' : 'server',
    phase,
    bytes: Buffer.from(text.replaceAll('\n', '\r\n')),
  }));
  return checkSipRules(trace as TraceEntry[], [{ message: checked } as Check], isBehindCore).map(
    ({ requirement, field }) => `${requirement} ${field}`,
  );
}

it.for([
  [1, 'tag=a', 'tag=b', 'RFC 3261 8.2.6.2 From'],
  [1, ';tag=s', '', 'RFC 3261 8.2.6.2 To'],
  [1, 'bK1', 'bK9', 'RFC 3261 8.2.6.2 Via'],
  [1, /Record-.*\n/, '', 'RFC 3261 12.1.1 Record-Route'],
  [1, /Contact.*\n/, '', 'RFC 3261 12.1.1 Contact'],
  [1, /Require.*\n/, '', 'RFC 4028 9 Require'],
  [1, /Content-Type.*/s, '\n', 'RFC 3261 13.3.1.4 sdp'],
  [1, /m=.*/s, '', 'RFC 3264 6 sdp/media'],
  [1, /c=IN.*\n/, '', 'RFC 4566 5.7 sdp/c='],
  [1, /a=rtpmap.*\n/, '', 'RFC 4566 8.2.3 sdp/a=rtpmap'],
  [1, '16000\n', '16000\na=fmtp:MCPTT mc_priority=high\n', '24380-12.1.2.3 sdp/control/fmtp/mc_priority'],
  [3, '60', '61', 'RFC 6665 3.1.1 Expires'],
  [5, /Max-F.*\n/, '', 'RFC 3261 8.1.1 Max-Forwards'],
  [5, 'sip:a@', 'sip:b@', 'RFC 3261 12.2.1.1 Request-URI'],
  [5, ROUTE, '', 'RFC 3261 12.2.1.1 Route'],
  [5, 'Call-ID: c', 'Call-ID: d', 'RFC 3261 12.2.1.1 Call-ID'],
  [5, 'conference', 'presence', 'RFC 6665 3.2.1 Event'],
] as const)('message %i with %s as "%s" breaks %s', ([index, from, to, fault]) => {
  expect(faults(index, from, to)).toEqual([fault]);
  expect(faults(index, from, to, { phase: 'preamble' })).toEqual([]);
  expect(faults(index, from, to, { phase: 'preamble', checked: index })).toEqual([fault]);
});

it.for([
  ['a display name', 1, 'From: <', 'f: "Alice" <'],
  ['received in Via', 1, 'bK1', 'bK1;received=127.0.0.2'],
  ['a further Record-Route', 1, 'Record-Route: ', 'Record-Route: <sip:proxy.example.com;lr>, '],
  ['a refused stream with no address', 1, /c=IN.*/s, 't=0 0\nm=audio 0 RTP/AVP 99\n'],
  ['a shorter subscription', 3, '60', '30'],
  ['parameters in the Request-URI', 5, '@127.0.0.1', '@127.0.0.1:5060;transport=udp'],
] as const)('allows %s', ([, index, from, to]) => expect(faults(index, from, to)).toEqual([]));

it('tells the ACK to an answer from that to the refusal of another fork', () => {
  const invite = (branch: string) =>
    `INVITE sip:alice@example.com SIP/2.0\n${head(branch, SERVER, '<sip:alice@example.com>', '1 INVITE')}Max-Forwards: 70\nContact: <sip:s@127.0.0.1>\n\n`;
  const busy = '<sip:alice@example.com>;tag=b';
  const forked = (to: string) => [
    ...['', invite('1'), '', invite('2')],
    `SIP/2.0 200 OK\n${head('1', SERVER, ALICE, '1 INVITE')}Contact: <sip:a@127.0.0.1>\n\n`,
    '',
    `SIP/2.0 486 Busy Here\n${head('2', SERVER, busy, '1 INVITE')}\n`,
    `ACK sip:a@127.0.0.1 SIP/2.0\n${head('3', SERVER, to, '1 ACK')}Max-Forwards: 70\n\n`,
  ];
  expect(faultsIn(forked(ALICE))).toEqual([]);
  expect(faultsIn(forked(busy))).toEqual(['RFC 3261 17.1.1.3 Via']);
});

it.for([
  ['Session-Expires: 90', '', []],
  ['Session-Expires: 89', '', ['RFC 4028 9 Session-Expires']],
  ['Supported: 100rel', '180 Ringing', []],
  ['Require: 100rel', '100 Trying', []],
  ['Require: 100rel', '180 Ringing', ['RFC 3262 3 Require']],
] as const)('holds a response to what the INVITE asks with "%s" (%s)', ([field, provisional, broken]) => {
  const invite = CALL[0]!.replace('Contact', `${field}\nContact`);
  const response = provisional ? `SIP/2.0 ${provisional}\n${head('1', ALICE, SERVER, '1 INVITE')}\n` : CALL[1]!;
  expect(faultsIn([invite, response])).toEqual(broken);
});

it('wants an offer in the 200 to an INVITE without one, and the answer in the ACK', () => {
  const bare = (text: string) => text.replace(CONTENT, '\n');
  expect(faultsIn([bare(CALL[0]!), CALL[1]!])).toEqual([]);
  expect(faultsIn([bare(CALL[0]!), bare(CALL[1]!)])).toEqual(['RFC 3261 13.3.1.4 sdp']);

  const request = (method: string, to: string) =>
    `${method} sip:a@127.0.0.1 SIP/2.0\n${head(method, SERVER, to, `1 ${method}`)}Max-Forwards: 70\nContact: <sip:s@127.0.0.1>\n${CONTENT}`;
  const [invite, ack] = [request('INVITE', '<sip:alice@example.com>'), request('ACK', ALICE)];
  const ok = `SIP/2.0 200 OK\n${head('INVITE', SERVER, ALICE, '1 INVITE')}${CONTENT}`;
  expect(faultsIn(['', invite, ok, bare(ack)])).toEqual([]);
  expect(faultsIn(['', bare(invite), ok, ack])).toEqual([]);
  expect(faultsIn(['', bare(invite), ok, bare(ack)])).toEqual(['RFC 3261 13.2.2.4 sdp']);
});

it('does not blame the target for a fault that it passes on', () => {
  const refusal = `SIP/2.0 420 Bad Extension\n${head('1', ALICE, SERVER, '1 INVITE')}\n`;
  expect(faultsIn([CALL[0]!, refusal])).toEqual(['RFC 3261 8.2.2.3 Unsupported']);
  expect(faultsIn([CALL[0]!, '', refusal.replace('Call-ID: c', 'Call-ID: d'), refusal])).toEqual([]);
});

it('leaves to a core what each hop writes', () => {
  expect(faults(5, ROUTE, '', { isBehindCore: true })).toEqual([]);
  expect(faults(5, /Subscription.*\n/, '', { isBehindCore: true })).toEqual(['RFC 6665 4.2.2 Subscription-State']);
});
