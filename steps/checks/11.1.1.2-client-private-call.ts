import type { SipMessage } from '../../protocol/sip/message.js';
import { valueOf } from '../recorded/values.js';
import type { Row } from '../tables/rows.js';
import { callerPreferences, featureTags, preferredService, rowsIn } from './clause-table.js';

/** For a first-to-answer call too. */
export function clientPrivateRows(invite: SipMessage): Row[] {
  return rowsIn('11.1.1.2.1.1', ...featureTags('5'), ...callerPreferences('6', '8'), preferredService('7', invite), [
    valueOf(invite, 'session-type') === 'private' ? '9' : '10',
    'resource-lists//entry/@uri',
    'shall be present',
  ]);
}
