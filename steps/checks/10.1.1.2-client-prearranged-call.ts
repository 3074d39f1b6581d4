import type { SipMessage } from '../../protocol/sip/message.js';
import type { Row } from '../tables/rows.js';
import { callerPreferences, featureTags, preferredService, rowsIn } from './clause-table.js';

export function clientPrearrangedRows(invite: SipMessage): Row[] {
  return rowsIn(
    '10.1.1.2.1.1',
    ...featureTags('4'),
    ...callerPreferences('5', '7'),
    preferredService('6', invite),
    ['8', 'Supported', 'should include timer'],
    ['9', 'Session-Expires', 'should be present'],
    ['9', 'Session-Expires;refresher', 'shall be absent or uac'],
    ['14 b', 'mcptt-request-uri', 'shall be present'],
    ['14 c', 'mcptt-client-id', 'shall be present'],
  );
}
