import type { SipMessage } from '../../protocol/sip/message.js';
import { has } from '../recorded/values.js';
import type { Row } from '../tables/rows.js';
import { clientAnswerRows } from './6.2.2-client-sdp-answer.js';
import { featureTags, rowsIn } from './clause-table.js';

/** The 200 of every commencement mode. */
export function clientAcceptanceRows(response: SipMessage, invite: SipMessage): Row[] {
  // RFC 4028 9 forbids Require: timer to a caller without timers, and lets the caller choose the refresher.
  const hasTimers = invite.includes('supported', 'timer');
  const isFree = hasTimers && !has(invite, 'Session-Expires;refresher');
  // The answer may have gone in a reliable provisional response.
  const isAnswer = !invite.has('replaces') && (has(response, 'sdp') || !invite.includes('supported', '100rel'));
  return [
    ...rowsIn(
      '6.2.3.1.1',
      hasTimers && ['2', 'Require', 'shall include timer'],
      ...featureTags('3', '4'),
      isFree ? ['5', 'Session-Expires;refresher', 'shall be uas'] : ['5', 'Session-Expires', 'shall be present'],
    ),
    ...(isAnswer ? clientAnswerRows(response, invite) : []),
  ];
}

/** The 180 to a private call. */
export function clientRingingRows(): Row[] {
  return rowsIn('6.2.3.2.1', ['2', 'Require', 'shall include timer'], ...featureTags('3', '4'));
}

/** The 183 to a group call. */
export function clientProgressRows(): Row[] {
  return rowsIn('6.2.3.2.2', ...featureTags('1 a', '1 b'));
}
