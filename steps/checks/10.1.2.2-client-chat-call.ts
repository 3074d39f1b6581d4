import type { SipMessage } from '../../protocol/sip/message.js';
import type { Row } from '../tables/rows.js';
import { callerPreferences, featureTags, preferredService, rowsIn } from './clause-table.js';

export function clientChatRows(invite: SipMessage): Row[] {
  return rowsIn(
    '10.1.2.2.1.1',
    ...featureTags('3'),
    ...callerPreferences('4', '6'),
    preferredService('5', invite),
    ['7', 'Supported', 'should include timer'],
    ['8', 'Session-Expires', 'should be present'],
    ['8', 'Session-Expires;refresher', 'shall be absent or uac'],
    ['13 b', 'mcptt-request-uri', 'shall be present'],
    ['13 c', 'mcptt-client-id', 'shall be present'],
  );
}
