import type { SipMessage } from '../../protocol/sip/message.js';
import type { Row } from '../tables/rows.js';
import { FOR_EVER_OR_NOW, preferredService, rowsIn } from './clause-table.js';

export function clientAliasRows(publish: SipMessage): Row[] {
  return rowsIn(
    '9A.2.1.2',
    ['2', 'mcptt-request-uri', 'shall be present'],
    preferredService('3', publish),
    ['4', 'Expires', FOR_EVER_OR_NOW],
    ['6 b', 'pidf/tuple/@id', 'shall be present'],
  );
}

export function clientAliasSubscriptionRows(subscribe: SipMessage): Row[] {
  return rowsIn(
    '9A.2.1.3',
    ['2 a', 'mcptt-request-uri', 'shall be present'],
    preferredService('3', subscribe),
    ['4', 'Expires', FOR_EVER_OR_NOW],
    ['7', 'Accept', 'shall include application/pidf+xml'],
  );
}
