import { Grammar } from 'sip.js/lib/grammar/grammar.js';
import { remembering } from '../../protocol/remembering.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import type { Finding } from '../tables/rows.js';

/** The header fields that SIP.js has a grammar for, and its rule for each. */
const RULES: Record<string, string> = {
  via: 'Via',
  from: 'From',
  to: 'To',
  'call-id': 'Call_ID',
  cseq: 'CSeq',
  contact: 'Contact',
  'record-route': 'Record_Route',
  'max-forwards': 'Max_Forwards',
  'session-expires': 'Session_Expires',
  'subscription-state': 'Subscription_State',
  event: 'Event',
};

/** What is legal but SIP.js refuses: tel URIs, `Contact: *`, and an IPv6 address in brackets in `received`. */
const KNOWN_GAPS = /\btel:|^\*$|received=\[/i;
const opinions = remembering<boolean>(2000);

/** SIP.js is slow, and values of one shape fare alike. */
function isGrammatical(text: string, rule: string): boolean {
  const shape = `${rule} ${text.replace(/(?<![\w:.])\d{1,5}(?![\w:.])|\b[a-z\d]{8,}\b|z9hG4bK\w+/g, (word) => (/^\d+$/.test(word) ? '1' : 'x'))}`;
  return opinions(shape, () => Grammar.parse(text, rule) !== -1);
}

/** Advisories for what another stack's reading of the SIP grammar refuses, and for what ours found amiss. */
export function checkSyntax(message: SipMessage): Finding[] {
  const advisory = (field: string, actual: string): Finding => ({
    requirement: 'RFC 3261 25',
    step: null,
    level: 'should',
    outcome: 'advisory',
    expected: `${field} to follow the grammar`,
    actual,
    field,
  });
  const values = message.fields.flatMap(({ name, key, value }) =>
    Object.hasOwn(RULES, key) ? [{ name, value, rule: RULES[key] ?? '' }] : [],
  );
  if (message instanceof SipRequest)
    values.push({ name: 'Request-URI', value: message.startLine, rule: 'Request_Response' });
  const refused = values.filter(({ value, rule }) => !KNOWN_GAPS.test(value) && !isGrammatical(value, rule));
  return [
    ...refused.map(({ name, value }) => advisory(name, `SIP.js refuses "${value}"`)),
    ...(message.fault ? [advisory('the message', message.fault)] : []),
  ];
}
