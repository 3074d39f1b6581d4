import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeFloorMessages, encodeFloorMessage, withFloorSsrc } from '../../protocol/floor/message.js';
import { FLOOR_SAMPLES } from './floor-samples.js';

const hex = (text: string) => Buffer.from(text.replace(/\s/g, ''), 'hex');
const IDLE = '85cc0003 00000001 4d435054 08020007';
const RECEIVER_REPORT = '80c90001 00000009';

describe('floor control messages', () => {
  it('lays out the header and the fields as TS 24.380 clause 8 draws them', () => {
    const fields = { Duration: 30, 'Floor Priority': 5, 'Audio SSRC of Granted Participant': 0xa1b2c3d4 };
    expect(encodeFloorMessage({ name: 'Floor Granted', ssrc: 0xfffffffe, wantsAck: true, fields })).toEqual(
      hex('91cc0006 fffffffe 4d435054 00020500 0102001e 0e06a1b2 c3d40000'),
    );
  });

  it('pads text to a whole word and leaves the padding out of the length', () => {
    const fields = { 'Reject Cause': 1, 'Reject Phrase': 'é' };
    expect(encodeFloorMessage({ name: 'Floor Deny', ssrc: 1, fields }).subarray(12)).toEqual(hex('02040001 c3a90000'));
  });

  it('puts the media flow in the first bit', () => {
    const fields = { 'Media Flow Control Indicator': 1 };
    expect(encodeFloorMessage({ name: 'Unicast Media Flow Control', ssrc: 1, fields })).toEqual(
      hex('8bcc0003 00000001 4d435054 18028000'),
    );
  });

  it.each(FLOOR_SAMPLES)('reads back $name', (message) => {
    expect(decodeFloorMessages(encodeFloorMessage(message))).toEqual([{ wantsAck: false, ...message, faults: [] }]);
  });

  it.each([{ 'Floor Priority': 256 }, { Duration: -1 }, { Source: 0.5 }, { 'User ID': 'x'.repeat(256) }])(
    'refuses a value that does not fit: %#',
    (fields) => {
      expect(() => encodeFloorMessage({ name: 'Floor Request', ssrc: 1, fields })).toThrow(Object.keys(fields)[0]);
    },
  );

  it('passes over unknown fields, with either size of length', () => {
    const [message] = decodeFloorMessages(
      hex('85cc0007 00000001 4d435054 6403aabb cc000000 c80002aa bb000000 08020007'),
    );
    expect(message).toMatchObject({ fields: { 'Message Sequence Number': 7 }, faults: [] });
  });

  it('names the fields that are wrongly coded, and keeps the others', () => {
    const [message] = decodeFloorMessages(
      hex('81cc0007 00000001 4d435054 00010500 0102001e 0d030000 00000000 0440aaaa'),
    );
    expect(message!.fields).toEqual({ Duration: 30 });
    expect(message!.faults).toEqual([
      'field 0 has the wrong length 1',
      'field 13 has the wrong length 3',
      'field 4 runs past the end of the message',
    ]);
  });

  it('finds each message in a datagram, among other RTCP packets, other names and unknown subtypes', () => {
    const others = `${RECEIVER_REPORT} 80cc0002 00000001 4d435043 87cc0002 00000001 4d435054 90cc0002 00000001 4d435054`;
    const messages = decodeFloorMessages(hex(`${IDLE} ${others} 94cc0002 00000002 4d435054`));
    expect(messages.map(({ name, wantsAck }) => [name, wantsAck])).toEqual([
      ['Floor Idle', false],
      ['Floor Release', true],
    ]);
  });

  it('takes nothing from a truncated packet or another version', () => {
    expect(decodeFloorMessages(hex(IDLE).subarray(0, 14))).toEqual([]);
    expect(decodeFloorMessages(hex(IDLE.replace('85', '45')))).toEqual([]);
  });

  it('changes the SSRC of each floor control message and nothing else', () => {
    const datagram = hex(`${IDLE} ${RECEIVER_REPORT} ${IDLE}`);
    const changed = IDLE.replace('00000001', 'cafef00d');
    expect(withFloorSsrc(datagram, 0xcafef00d)).toEqual(hex(`${changed} ${RECEIVER_REPORT} ${changed}`));
    expect(datagram).toEqual(hex(`${IDLE} ${RECEIVER_REPORT} ${IDLE}`));
  });

  it('never throws on a damaged message', () => {
    const damage = fc.array(fc.tuple(fc.nat(90), fc.nat(255)), { maxLength: 6 });
    fc.assert(
      fc.property(fc.constantFrom(...FLOOR_SAMPLES), damage, (message, changes) => {
        const bytes = encodeFloorMessage(message);
        for (const [index, value] of changes) bytes[index % bytes.length] = value;
        expect(decodeFloorMessages(withFloorSsrc(bytes, 1)).length).toBeLessThanOrEqual(1);
      }),
      { numRuns: 2000, seed: 1 },
    );
  });
});
