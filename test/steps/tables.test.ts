import { describe, expect, it } from 'vitest';
import { parseMessage } from '../../protocol/sip/parser.js';
import { checkWarningForm } from '../../steps/checks/4.4-warning.js';
import { checkSyntax } from '../../steps/checks/second-opinion.js';
import { findField } from '../../steps/fields/find-field.js';
import { overridesOf } from '../../steps/tables/overrides.js';
import { judgeRow, rowsOf } from '../../steps/tables/rows.js';

const message = (head: string, parts: Record<string, string> = {}) => {
  const body = Object.entries(parts).map(([type, content]) => `--b\r\nContent-Type: ${type}\r\n\r\n${content}\r\n`);
  const type = body.length > 0 ? 'Content-Type: multipart/mixed;boundary="b"\r\n' : '';
  return parseMessage(
    Buffer.from(
      `${head.trim().replace(/\n */g, '\r\n')}\r\n${type}\r\n${body.length > 0 ? `${body.join('')}--b--` : ''}`,
    ),
  );
};
const INFO = 'application/vnd.3gpp.mcptt-info+xml';
const pidf = (ns: string) =>
  `<presence xmlns="urn:ietf:params:xml:ns:pidf" entity="sip:a@example.com"><tuple id="urn:uuid:AB"><status><affiliation xmlns="${ns}" group="sip:g@example.com" expires="2030-01-01T00:00:00Z"/></status></tuple></presence>`;

const invite = () =>
  message(
    `INVITE sip:bob@EXAMPLE.com;user=phone SIP/2.0
    a: *;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";explicit;require
    m: "Fire, north" <sip:session@127.0.0.1;gr>;ISFOCUS;+g.3gpp.mcptt="FALSE"
    P-Asserted-Identity: <tel:+1555>, "A" <sip:a@example.com>
    P-Asserted-Service-Id: urn:urn-7:3gpp-service.ims.icsi.mcptt
    Supported: Timer,100rel
    Session-Expires: 1800;refresher=UAC
    Warning: 399 host "149 SIP INFO request pending"`,
    {
      'application/sdp':
        'v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\nc=IN IP4 127.0.0.1\r\nm=audio 4000 RTP/AVP 99\r\na=rtpmap:99 amr-wb/16000/1\r\nm=video 0 RTP/AVP 96\r\nm=application 4001 UDP MCPTT\r\na=fmtp:MCPTT mc_queueing;mc_priority=5\r\n',
      [INFO]:
        '<m:mcpttinfo xmlns:m="urn:3gpp:ns:mcpttInfo:1.0"><m:mcptt-Params><m:emergency-ind><m:mcpttBoolean>1</m:mcpttBoolean></m:emergency-ind></m:mcptt-Params></m:mcpttinfo>',
      'application/pidf+xml': pidf('urn:3gpp:ns:mcpttPresInfo:1.0'),
    },
  );

function outcomes(judged: ReturnType<typeof message>, field: string, expectation: string) {
  const resolve = (text: string) => text;
  const context = {
    resolve,
    findField: (name: string) => findField(name, resolve),
    now: Date.UTC(2026, 0, 1),
    sentBy: () => message('INVITE sip:x@example.com SIP/2.0\nSupported: timer'),
  };
  return judgeRow(rowsOf([['', field, `shall ${expectation}`]], '0.1')[0]!, judged, context).map(
    ({ outcome }) => outcome,
  );
}

describe('a row holds for what it says, and not for its neighbour', () => {
  it.for([
    ['Request-URI', 'be sip:bob@example.com', 'be sip:Bob@example.com'],
    ['Accept-Contact', 'include *;+g.3gpp.mcptt;require;explicit', 'include *;+g.3gpp.mcvideo;require'],
    [
      'Accept-Contact;+g.3gpp.icsi-ref',
      'be urn:urn-7:3gpp-service.ims.icsi.mcptt',
      'be urn:urn-7:3gpp-service.ims.icsi.mcdata',
    ],
    ['Contact', 'occur once', 'occur 2 times'],
    ['Contact', 'be a SIP URI', 'be a number'],
    ['Contact;isfocus', 'be present', 'be absent'],
    ['Contact;+g.3gpp.mcptt', 'be absent', 'be present'],
    ['P-Asserted-Identity', 'be sip:a@example.com', 'be sip:b@example.com'],
    ['Supported', 'include timer', 'be timer'],
    ['Supported', 'not include path, gruu', 'not include path, timer'],
    ['Supported', 'consist of 100rel, timer', 'consist of timer'],
    ['Supported', "include those in alice's INVITE", "be as in alice's INVITE"],
    ['Session-Expires', 'be at least 1800', 'be at most 1799'],
    ['Session-Expires;refresher', 'be absent or uac', 'be absent or uas'],
    ['Require', 'be absent or timer', 'be timer'],
    ['Warning', 'include 149', 'include 399'],
    ['emergency-ind', 'be true', 'be false'],
    ['alert-ind', 'not be true', 'be false'],
    ['first body', 'be sdp', 'be mcptt-info'],
    ['final boundary', 'be present', 'be absent'],
    ['sdp/media', 'consist of audio, application', 'include video'],
    ['sdp/audio/codec', 'be AMR-WB/16000', 'be AMR/8000'],
    ['sdp/control/endpoint', 'be 127.0.0.1:4001', 'be 127.0.0.1:4000'],
    ['sdp/control/fmtp/mc_priority', 'be 5', 'be 4'],
    ['pidf/tuple[@id=urn:uuid:ab]//affiliation/@expires', 'be a future time', 'be absent'],
    ['pidf/tuple[@id=urn:uuid:cd]//affiliation', 'be absent', 'be present'],
  ])('%s shall %s', ([field, holds, fails]) => {
    expect([outcomes(invite(), field!, holds!), outcomes(invite(), field!, fails!)]).toEqual([['pass'], ['fail']]);
  });
});

it('passes the misprinted service header, with an advisory', () => {
  expect(outcomes(invite(), 'P-Asserted-Service', 'be urn:urn-7:3gpp-service.ims.icsi.mcptt')).toEqual([
    'pass',
    'advisory',
  ]);
});

it('finds no element in a wrong namespace, and fails even "absent" on a body that is not well-formed', () => {
  const notify = (parts: Record<string, string>) => message('NOTIFY sip:a@example.com SIP/2.0', parts);
  expect(outcomes(notify({ 'application/pidf+xml': pidf('urn:other') }), 'pidf//affiliation', 'be present')).toEqual([
    'fail',
  ]);
  expect(
    outcomes(
      notify({ [INFO]: '<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0" a="1" a="2"/>' }),
      'alert-ind',
      'be absent',
    ),
  ).toEqual(['fail']);
});

it.for([
  ['Request-URI', 'sip:other@example.com'],
  ['Resource-Priority', 'mcpttp.15'],
  ['Supported', 'absent'],
  ['Contact;isfocus', 'absent'],
  ['Session-Expires;refresher', 'uas'],
  ['alert-ind', 'false'],
  ['emergency-ind', 'absent'],
  ['location-info', 'present'],
  ['first body', 'pidf'],
  ['pidf/@entity', 'sip:b@example.com'],
  ['pidf/tuple/status/affiliation[@group=sip:h@example.com]/@status', 'affiliated'],
  ['pidf//affiliation', 'absent'],
  ['sdp/control', 'absent'],
  ['sdp/audio/codec', 'PCMU/8000'],
  ['sdp/audio/payload-type', '117'],
  ['sdp/control/fmtp/mc_implicit_request', 'present'],
  ['sdp/a=key-mgmt', 'mikey AQAF'],
])('a with: row sets %s to %s', ([field, value]) => {
  const changed = invite();
  expect(outcomes(changed, field!, `be ${value}`)).toEqual(['fail']);
  overridesOf([[field!, value!]], (text) => text)(changed);
  expect(outcomes(parseMessage(changed.toBuffer()), field!, `be ${value}`)).toEqual(['pass']);
});

it('puts an SDP line where its type belongs', () => {
  const changed = message('INVITE sip:bob@example.com SIP/2.0', {
    'application/sdp': 'v=0\r\no=- 1 1 IN IP4 127.0.0.1\r\ns=-\r\nt=0 0\r\na=tool:x\r\n',
  });
  overridesOf(
    [
      ['sdp/s=', 'talk'],
      ['sdp/b=', 'AS:38'],
    ],
    (text) => text,
  )(changed);
  expect(String(changed.bodyOfType('application/sdp')!.content).match(/^./gm)!.join('')).toBe('vosbta');
});

it.for([
  ['399 host "112 group call abandoned due to required group member not part of the group session"', []],
  ['399 "112 group call abandoned"', ['4.4.1']],
  ['301 host "112 call dropped"', ['4.4.1', '4.4.2']],
] as const)('advises on the form of Warning: %s', ([warning, clauses]) => {
  const response = message(`SIP/2.0 480 Gone\nWarning: ${warning}`) as Parameters<typeof checkWarningForm>[0];
  expect(checkWarningForm(response, ['112 group call abandoned']).map(({ requirement }) => requirement)).toEqual(
    clauses,
  );
});

it("gives SIP.js's opinion, but not where it is known to be wrong", () => {
  const refused = (field: string) => checkSyntax(message(`SIP/2.0 200 OK\n${field}`)).map(({ outcome }) => outcome);
  expect(
    ['From: <sip:a@example.com>;tag=1', 'From: <tel:+1555>', 'From: a b <sip:a@>', 'CSeq: one'].map(refused),
  ).toEqual([[], [], ['advisory'], ['advisory']]);
});
