import { describe, expect, it } from 'vitest';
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
  `NOTIFY sip:a@127.0.0.1 SIP/2.0\n${head('3', SERVER, ALICE, '7 NOTIFY')}${ROUTE}Max-Forwards: 70\nEvent: conference\nSubscription-State: active;expires=60\n\n`,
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
  [5, ';expires=60', '', 'RFC 6665 4.2.2 Subscription-State'],
  [5, 'expires=60', 'expires=61', 'RFC 6665 4.2.2 Subscription-State'],
  [1, 'Expires: 90', 'Expires: 89', 'RFC 4028 9 Session-Expires'],
  [1, 'm=audio', 'm=video', 'RFC 3264 6.1 sdp/media'],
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
  ['an escaped character in the Request-URI', 5, 'sip:a@', 'sip:%61@'],
  ['a state in capitals, with spaces', 5, 'active;expires=60', 'ACTIVE ; Expires = 59'],
  ['a last NOTIFY with no time left', 5, 'active;expires=60', 'terminated'],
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
  ['Supported: timer\nx: 120', 120, true],
  ['Supported: timer\nx: 120', 90, true],
  ['Supported: timer\nx: 120', 121, false],
  ['Supported: timer\nx: 120\nMin-SE: 100', 90, false],
  ['Supported: timer\nx: 60', 60, true],
  // A proxy raises an interval that is below Min-SE, and its own for a UAC that would not understand a 422.
  ['Supported: timer\nx: 60', 90, true],
  ['x: 120', 1800, true],
] as const)('answers %j with an interval of %i: %s', ([fields, granted, isLegal]) => {
  const exchange = [CALL[0]!.replace('Contact', `${fields}\nContact`), CALL[1]!.replace(': 90', `: ${granted}`)];
  expect(faultsIn(exchange)).toEqual(isLegal ? [] : ['RFC 4028 9 Session-Expires']);
});

it.for([
  ['Supported: 100rel', '180 Ringing', []],
  ['Require: 100rel', '100 Trying', []],
  ['Require: 100rel', '180 Ringing', ['RFC 3262 3 Require']],
] as const)('holds a response to what the INVITE asks with "%s" (%s)', ([field, provisional, broken]) => {
  const invite = CALL[0]!.replace('Contact', `${field}\nContact`);
  const response = `SIP/2.0 ${provisional}\n${head('1', ALICE, SERVER, '1 INVITE')}\n`;
  expect(faultsIn([invite, response])).toEqual(broken);
});

it.for([
  ['Supported: timer, 100rel', []],
  ['Require: 100rel', []],
  ['Supported: timer', ['RFC 3262 3 Require']],
] as const)('allows a reliable provisional response only where the INVITE does ("%s")', ([field, broken]) => {
  const invite = CALL[0]!.replace('Contact', `${field}\nContact`);
  const progress = CALL[1]!
    .replace('200 OK', '183 Session Progress')
    .replace('Require: timer', 'Require: 100rel\nRSeq: 1');
  expect(faultsIn([invite, progress])).toEqual(broken);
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

it.for([
  ['PUBLISH', 'RFC 3903 6'],
  ['SUBSCRIBE', 'RFC 6665 4.2.1.1'],
])('wants Min-Expires in a 423 to %s, unless the 423 is passed on', ([method, requirement]) => {
  const request = `${method} sip:psi@example.com SIP/2.0\n${head('1', ALICE, PSI, `1 ${method}`)}\n`;
  const refusal = `SIP/2.0 423 Interval Too Brief\n${head('1', ALICE, SERVER, `1 ${method}`)}\n`;
  expect(faultsIn([request, refusal])).toEqual([`${requirement} Min-Expires`]);
  expect(faultsIn([request, '', refusal.replace('Call-ID: c', 'Call-ID: d'), refusal])).toEqual([]);
});

it.for([
  ['PUBLISH', '', ['RFC 3903 11.1.1 Allow-Events']],
  ['PUBLISH', 'Allow-Events: presence\n', []],
  ['SUBSCRIBE', '', []],
] as const)('wants Allow-Events in a 489 to PUBLISH alone (%s, %j)', ([method, field, broken]) => {
  const request = `${method} sip:psi@example.com SIP/2.0\n${head('1', ALICE, PSI, `1 ${method}`)}\n`;
  const refusal = `SIP/2.0 489 Bad Event\n${head('1', ALICE, SERVER, `1 ${method}`)}${field}\n`;
  expect(faultsIn([request, refusal])).toEqual(broken);
});

it('blames a proxy for what it breaks or must mend, and not for the rest of what it forwards', () => {
  const viaProxy = (text: string) => text.replace('Via:', 'Via: SIP/2.0/UDP 127.0.0.1;branch=z9hG4bKp\nVia:');
  const forwarded = (text: string) => viaProxy(text).replace('Via:', 'Max-Forwards: 69\nVia:');
  const unmapped = (text: string) => text.replace(/a=rtpmap.*\n/, '');
  const [invite, ok] = [CALL[0]!.replace('Via:', 'Max-Forwards: 70\nVia:'), CALL[1]!];
  const rtpmap = ['RFC 4566 8.2.3 sdp/a=rtpmap'];
  expect(faultsIn([unmapped(invite), unmapped(viaProxy(invite))])).toEqual([]);
  expect(faultsIn([invite, unmapped(viaProxy(invite))])).toEqual(rtpmap);
  expect(faultsIn([unmapped(invite), unmapped(invite).replace('bK1', 'bKp')])).toEqual(rtpmap);
  expect(faultsIn([CALL[0]!, viaProxy(CALL[0]!)])).toEqual(['RFC 3261 8.1.1 Max-Forwards']);

  const bare = ok.replace(CONTENT, '\n');
  expect(faultsIn([CALL[0]!, forwarded(CALL[0]!), viaProxy(bare), bare])).toEqual([]);
  expect(faultsIn([CALL[0]!, forwarded(CALL[0]!), viaProxy(ok), bare])).toEqual(['RFC 3261 13.3.1.4 sdp']);
});

it('takes the first reliable session description of each dialog as the answer', () => {
  const [invite, ok] = [CALL[0]!.replace('Contact', 'Supported: 100rel\nContact'), CALL[1]!];
  const progress = ok.replace('200 OK', '183 Session Progress').replace('Require: timer', 'Require: 100rel\nRSeq: 1');
  const [bare, video] = [ok.replace(CONTENT, '\n'), 'm=video 0 RTP/AVP 31\n'];
  expect(faultsIn([invite, progress, '', bare])).toEqual([]);
  // An UPDATE may have added a stream since.
  expect(faultsIn([invite, progress, '', ok + video])).toEqual([]);
  expect(faultsIn([invite, progress + video, '', bare])).toEqual(['RFC 3264 6 sdp/media']);
  expect(faultsIn([invite, progress.replace('tag=s', 'tag=t'), '', bare])).toEqual(['RFC 3261 13.3.1.4 sdp']);
});

it('wants a stream that is offered with port 0 to be refused', () => {
  const [offer, refusal] = [CALL[0]!, CALL[1]!].map((text) => text.replace('audio 9', 'audio 0'));
  expect(faultsIn([offer!, refusal!])).toEqual([]);
  expect(faultsIn([offer!, CALL[1]!])).toEqual(['RFC 3264 8.2 sdp/media']);
});

describe('in a dialog that the target begins', () => {
  const request = (cseq: string, branch: string, to = ALICE, from = SERVER) =>
    `${cseq.split(' ')[1]} sip:a@127.0.0.1 SIP/2.0\n${head(branch, from, to, cseq)}Max-Forwards: 70\nContact: <sip:s@127.0.0.1>\n\n`;
  const CALLEE = '<sip:alice@example.com>';
  const after = (status: string, ...requests: string[]) =>
    faultsIn([
      ...['', request('5 INVITE', '1', CALLEE), `SIP/2.0 ${status}\n${head('1', SERVER, ALICE, '5 INVITE')}\n`],
      ...requests.flatMap((each) => [each, '']),
    ]);

  it('each new request has a number of its own, above that of the INVITE', () => {
    const [info, bye] = [request('6 INFO', '2'), request('7 BYE', '3')];
    expect(after('200 OK', info, bye, info)).toEqual([]);
    // The first copy of a request may be lost, or go again by another way (RFC 3263 4.3).
    expect(after('200 OK', bye, info, request('6 INFO', '4'))).toEqual([]);
    expect(after('200 OK', info, request('6 BYE', '3'))).toEqual(['RFC 3261 12.2.1.1 CSeq']);
    expect(after('200 OK', request('1 BYE', '3'))).toEqual(['RFC 3261 12.2.1.1 CSeq']);
  });

  it('a request may be repeated where the start of its dialog is not in the trace', () => {
    const [info, ok] = [request('6 INFO', '2'), `SIP/2.0 200 OK\n${head('2', SERVER, ALICE, '6 INFO')}\n`];
    expect(faultsIn(['', info, ok, info])).toEqual([]);
  });

  it('it keeps its tag', () => {
    expect(after('200 OK', request('6 BYE', '2', ALICE, `${PSI};tag=t`))).toEqual(['RFC 3261 12.2.1.1 From']);
  });

  it('an ACK has the number of its INVITE', () => {
    expect(after('200 OK', request('5 ACK', '2'))).toEqual([]);
    expect(after('200 OK', request('6 ACK', '2'))).toEqual(['RFC 3261 13.2.2.4 CSeq']);
  });

  it("a CANCEL has the INVITE's To, and an ACK that of the refusal", () => {
    expect(after('180 Ringing', request('5 CANCEL', '1', CALLEE))).toEqual([]);
    expect(after('180 Ringing', request('5 CANCEL', '1'))).toEqual(['RFC 3261 9.1 To']);
    expect(after('486 Busy Here', request('5 ACK', '1'))).toEqual([]);
    expect(after('486 Busy Here', request('5 ACK', '1', CALLEE))).toEqual(['RFC 3261 17.1.1.3 To']);
  });
});

it('wants a new number for a NOTIFY with another body', () => {
  const notify = (branch: string, body: string) =>
    CALL[5]!.replace('bK3', `bK${branch}`).replace(/\n$/, `Content-Type: text/plain\n\n${body}`);
  const twice = (second: string) => faultsIn([...CALL.slice(0, 5), notify('3', 'one'), '', second]);
  expect(twice(notify('3', 'one'))).toEqual([]);
  expect(twice(notify('4', 'two'))).toEqual(['RFC 3261 12.2.1.1 CSeq']);
});

it('leaves to a core what each hop writes', () => {
  expect(faults(5, ROUTE, '', { isBehindCore: true })).toEqual([]);
  expect(faults(5, /Subscription.*\n/, '', { isBehindCore: true })).toEqual(['RFC 6665 4.2.2 Subscription-State']);
});
