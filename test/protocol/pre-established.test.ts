import { describe, expect, it } from 'vitest';
import { decodeCallControlMessages, encodeControlMessage } from '../../protocol/floor/call-control.js';
import { answerToCheck, candidatesOf } from '../../protocol/ice/ice.js';
import { decodeStun, encodeStun, xorMappedAddress } from '../../protocol/ice/stun.js';
import { bodyPart } from '../../protocol/mime/body.js';
import { parseSdp } from '../../protocol/sdp/sdp.js';
import { SipRequest } from '../../protocol/sip/message.js';
import { referredBody, requestFromUri, uriFromRequest } from '../../protocol/sip/refer.js';

const hex = (text: string) => Buffer.from(text.replace(/\s/g, ''), 'hex');

describe('MCPC', () => {
  // Worked out by hand from the tables of TS 24.380 8.3.
  it.each([
    {
      name: 'Connect',
      wantsAck: true,
      fields: {
        'Media Stream': 1,
        'Control Channel': 0,
        'Session Type': 3,
        'MCPTT Session Identity': 'sip:s',
        'Warning Text': '149',
        'MCPTT Group Identity': 'sip:gg',
        'Answer State': 1,
        'Inviting MCPTT User Identity': 'sip:u',
        'PCK I_MESSAGE': hex('abcd'),
      },
      octets: `90cc000e 00000007 4d435043 00020100 01060373 69703a73 02033134 39000000 03067369 703a6767 04020001
        05057369 703a7500 c00002ab cd000000`,
    },
    {
      name: 'Disconnect',
      wantsAck: true,
      fields: { 'Reason Cause': 4 },
      octets: '91cc0003 00000007 4d435043 07020004',
    },
    {
      name: 'Acknowledge',
      wantsAck: false,
      fields: { 'Reason Code': 1 },
      octets: '82cc0003 00000007 4d435043 06020001',
    },
  ] as const)('codes $name as the tables do', ({ octets, ...message }) => {
    expect(encodeControlMessage({ ...message, ssrc: 7 })).toEqual(hex(octets));
    expect(decodeCallControlMessages(hex(octets))).toEqual([{ ...message, ssrc: 7, faults: [] }]);
  });

  it('passes over unknown subtypes and floor control, and names a field of the wrong length', () => {
    const others = '83cc0002 00000007 4d435043 92cc0002 00000007 4d435043 80cc0002 00000007 4d435054';
    expect(decodeCallControlMessages(hex(`${others} 82cc0003 00000007 4d435043 06010000`))).toMatchObject([
      { name: 'Acknowledge', fields: {}, faults: ['field 6 has the wrong length 1'] },
    ]);
  });
});

describe('STUN', () => {
  // RFC 5769 2.2.
  const vector = hex(`0101003c 2112a442 b7e7a701 bc34d686 fa87dfae 8022000b 74657374 20766563 746f7220 00200008 0001a147
    e112a643 00080014 2b91f599 fd9e90c3 8c7489f9 2af9ba53 f06be7d7 80280004 c07d4c96`);

  it('reads the test vector', () => {
    const response = decodeStun(vector)!;
    expect(response.isSignedWith('VOkJxbRl1RmTxUk/WvJxBt')).toBe(true);
    expect(response.isSignedWith('another')).toBe(false);
    expect(xorMappedAddress({ host: '192.0.2.1', port: 32853 }, response.transactionId)).toEqual(
      response.attributes['XOR-MAPPED-ADDRESS'],
    );
  });

  it('takes no changed or cut message for an authentic one', () => {
    for (let at = 0; at < vector.length - 8; at++) {
      const changed = Buffer.from(vector);
      changed[at]! ^= 1;
      expect(decodeStun(changed)?.isSignedWith('VOkJxbRl1RmTxUk/WvJxBt')).toBeFalsy();
      expect(decodeStun(vector.subarray(0, at))).toBeUndefined();
    }
  });

  it('answers only a check with the right user name and password', () => {
    const answer = (user: string, password: string) => {
      const attributes = { USERNAME: Buffer.from(user) };
      const check = encodeStun({ name: 'Binding Request', transactionId: Buffer.alloc(12), attributes }, password);
      return answerToCheck(check, { host: '::1', port: 4000 }, { ufrag: 'ours', password: 'secret' });
    };
    expect(decodeStun(answer('ours:theirs', 'secret')!)?.isSignedWith('secret')).toBe(true);
    expect([answer('theirs:ours', 'secret'), answer('ours:theirs', 'guess')]).toEqual([undefined, undefined]);
  });

  it('orders the usable candidates by priority', () => {
    const candidates = ['1 UDP 5 192.0.2.1 1', '1 udp 9 192.0.2.2 2', '2 UDP 9 192.0.2.3 3', '1 TCP 9 192.0.2.4 4'];
    const lines = [...candidates, '1 UDP 9 192.0.2.5 70000'].map((each) => `a=candidate:f ${each} typ host`);
    const { media } = parseSdp(['m=audio 1 RTP/AVP 0', ...lines].join('\n'));
    expect(candidatesOf(media[0]!).map(({ port }) => port)).toEqual([2, 1]);
  });
});

describe('the request in a URI', () => {
  it('has the method, header fields and body that the URI gives', () => {
    const request = requestFromUri(
      'sip:a?b@example.com;gr;method=BYE?Subject=x%3Dy&Bad=1%0D%0AVia:%202&body=%3Cq%26%3E',
    );
    expect(request).toMatchObject({ method: 'BYE', uri: 'sip:a?b@example.com;gr', body: Buffer.from('<q&>') });
    expect(request.fields.map(({ name, value }) => `${name}: ${value}`)).toEqual(['Subject: x=y']);
    expect(uriFromRequest(request)).toBe('sip:a?b@example.com;gr;method=BYE?Subject=x%3Dy&body=%3Cq%26%3E');
  });

  it('is found by Content-ID, in a lone body or a part', () => {
    const refer = new SipRequest('REFER', 'sip:example.com').add('Refer-To', '<cid:a%25@example.com>');
    const list = bodyPart('text/plain', 'list');
    const labelled = { ...list, headers: [['Content-ID', '<a%@example.com>'] as [string, string]] };
    expect(referredBody(refer.clone().setBodies([list]))).toBeUndefined();
    expect(referredBody(refer.clone().setBodies([labelled]))?.content).toEqual(list.content);
    expect(referredBody(refer.setBodies([bodyPart('text/plain', 'other'), labelled]))?.content).toEqual(list.content);
  });
});
