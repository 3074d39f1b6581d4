import type { SipMessage } from '../../protocol/sip/message.js';
import type { Row } from '../tables/rows.js';
import { callerPreferences, featureTags, preferredService, rowsIn } from './clause-table.js';

/** Neither a list nor criteria need be there: a call that follows an alert, or rejoins one, has none. */
export function clientAdhocRows(invite: SipMessage): Row[] {
  return rowsIn(
    '17.2.2.1.1',
    ...featureTags('2'),
    ...callerPreferences('3', '5'),
    preferredService('4', invite),
    ['6', 'Supported', 'should include timer'],
    ['7', 'Session-Expires', 'should be present'],
    ['7', 'Session-Expires;refresher', 'shall be absent or uac'],
    ['10 c', 'mcptt-client-id', 'shall be present'],
  );
}
