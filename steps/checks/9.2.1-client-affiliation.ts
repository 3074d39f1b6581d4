import type { SipMessage } from '../../protocol/sip/message.js';
import { has } from '../recorded/values.js';
import type { Row } from '../tables/rows.js';
import { FOR_EVER_OR_NOW, preferredService, rowsIn } from './clause-table.js';

export function clientAffiliationRows(publish: SipMessage): Row[] {
  // Step 6 a has the body list every group of interest, but a client that leaves them all may still name them.
  const isInterested = has(publish, 'pidf//affiliation');
  return rowsIn(
    '9.2.1.2',
    ['2', 'mcptt-request-uri', 'shall be present'],
    preferredService('3', publish),
    [isInterested ? '4' : '5', 'Expires', FOR_EVER_OR_NOW],
    ['6 b', 'pidf/tuple/@id', 'shall be present'],
    ['6 c', 'pidf//affiliation/@status', 'shall be absent'],
    ['6 c', 'pidf//affiliation/@expires', 'shall be absent'],
    ['6 d', 'pidf/p-id', 'shall be present'],
  );
}

/** 9.2.1.6, for a group's dynamic data, has the same steps. */
export function clientSubscriptionRows(subscribe: SipMessage, clause: '9.2.1.3' | '9.2.1.6'): Row[] {
  return rowsIn(
    clause,
    ['2', 'mcptt-request-uri', 'shall be present'],
    preferredService('3', subscribe),
    ['4', 'Expires', FOR_EVER_OR_NOW],
    ['6', 'Accept', 'shall include application/pidf+xml'],
  );
}
