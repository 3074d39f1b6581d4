import type { SipMessage } from '../../protocol/sip/message.js';
import { has } from '../recorded/values.js';
import type { Row } from '../tables/rows.js';
import { rowsIn } from './clause-table.js';

export function clientOfferRows(invite: SipMessage): Row[] {
  return rowsIn(
    '6.2.1',
    ['2', 'sdp/audio', 'shall be present'],
    has(invite, 'sdp/audio') && ['1', 'sdp/audio/address', 'shall be present'],
    has(invite, 'sdp/audio') && ['2 d', 'sdp/audio/i=', 'shall include speech'],
    has(invite, 'sdp/control') && ['3 b', 'sdp/control/fmtp/mc_floor_ssrc', 'shall be a number'],
  );
}
