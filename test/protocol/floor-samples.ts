import type { FloorMessage } from '../../protocol/floor/message.js';

const ssrc = 0x11223344;
const indicator = { 'Floor Indicator': 0x9400 };

/** A message of each kind that we send, with every field that we write. */
export const FLOOR_SAMPLES: FloorMessage[] = [
  {
    name: 'Floor Request',
    ssrc,
    fields: {
      'Floor Priority': 7,
      'User ID': 'sip:alice@example.com',
      'Functional Alias': 'sip:driver12@example.com',
      Location: Buffer.from('041234', 'hex'),
      ...indicator,
    },
  },
  {
    name: 'Floor Granted',
    ssrc,
    wantsAck: true,
    fields: { Duration: 300, 'Floor Priority': 255, 'Audio SSRC of Granted Participant': 0xfedcba98, ...indicator },
  },
  {
    name: 'Floor Taken',
    ssrc,
    fields: {
      "Granted Party's Identity": 'sip:bob@example.com',
      'Permission to Request the Floor': 1,
      'Message Sequence Number': 65535,
      'Audio SSRC of Granted Participant': 5,
      Location: Buffer.of(0),
      ...indicator,
    },
  },
  { name: 'Floor Deny', ssrc, fields: { 'Reject Cause': 5, 'Reject Phrase': 'Receive only', ...indicator } },
  { name: 'Floor Release', ssrc, wantsAck: true, fields: {} },
  { name: 'Floor Idle', ssrc, fields: { 'Message Sequence Number': 2, ...indicator } },
  { name: 'Floor Revoke', ssrc, fields: { 'Reject Cause': 4, ...indicator } },
  { name: 'Floor Queue Position Request', ssrc, fields: {} },
  { name: 'Floor Queue Position Info', ssrc, fields: { 'Queue Position Info': 2, 'Queue Priority Level': 9 } },
  { name: 'Floor Ack', ssrc, fields: { Source: 2, 'Message Type': 4 } },
  { name: 'Unicast Media Flow Control', ssrc, fields: { 'Media Flow Control Indicator': 1 } },
];
