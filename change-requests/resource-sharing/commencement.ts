import { type Content, type HeaderValues, infoIn, type Procedures, type SipResponse } from 'mcptt-conformance/changes';
import type { Call } from 'mcptt-conformance/reference-server/participating/calls/call.js';
import { copyHeaders } from 'mcptt-conformance/reference-server/participating/messages.js';
import type { PreEstablishedSession } from 'mcptt-conformance/reference-server/participating/pre-established/session.js';

type Original<T> = (call: Call, given: T) => Content;

function withHeaders(content: Content, headers: HeaderValues): Content {
  return { ...content, headers: { ...content.headers, ...headers } };
}

export default {
  // Step 1 of both clauses: an emergency call, and no other.
  '6.3.2.2.5.3 Replaces': (_original: unknown, call: Call) =>
    infoIn(call.transaction.request)?.getBoolean('emergency-ind') === true,

  // Step 5.
  '6.3.2.2.5.3 answer': (original: Original<PreEstablishedSession>, call: Call, session: PreEstablishedSession) =>
    withHeaders(original(call, session), copyHeaders(session.dialog.invite, 'P-Asserted-Identity')),

  // Step 2 for a 180, steps 2 and 3 for a 183, and step 3 for a 200.
  '6.3.2.2.6.3 response': (original: Original<SipResponse>, call: Call, received: SipResponse) => {
    const names = received.status === 183 ? ['P-Asserted-Identity', 'P-Answer-State'] : ['P-Asserted-Identity'];
    return withHeaders(original(call, received), copyHeaders(received, ...names));
  },
} satisfies Procedures;
