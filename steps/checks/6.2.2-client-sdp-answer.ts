import type { SipMessage } from '../../protocol/sip/message.js';
import { has } from '../recorded/values.js';
import type { Row } from '../tables/rows.js';
import { rowsIn } from './clause-table.js';

export function clientAnswerRows(answer: SipMessage, offer: SipMessage): Row[] {
  if (!has(offer, 'sdp/audio')) return [];
  return rowsIn(
    '6.2.2',
    ['1', 'sdp/audio', 'shall be present'],
    has(answer, 'sdp/audio') && ['2', 'sdp/audio/address', 'shall be present'],
    has(offer, 'sdp/audio/a=recvonly') && ['3 c', 'sdp/audio/a=sendonly', 'shall be present'],
    has(offer, 'sdp/audio/a=sendonly') && ['3 d', 'sdp/audio/a=recvonly', 'shall be present'],
    has(answer, 'sdp/audio') && ['3 e', 'sdp/audio/i=', 'shall include speech'],
    has(offer, 'sdp/control') && ['4', 'sdp/control', 'shall be present'],
    has(answer, 'sdp/control') && ['4 b', 'sdp/control/fmtp/mc_floor_ssrc', 'shall be a number'],
  );
}
