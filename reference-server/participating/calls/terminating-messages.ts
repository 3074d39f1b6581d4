import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { BodyPart } from '../../../protocol/mime/body.js';
import type { Content, HeaderValues, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { DEFAULT_SESSION_INTERVAL, sessionTimerAnswer } from '../../../protocol/sip/session-timer.js';
import { MCPTT_INFO_TYPE } from '../../../protocol/xml/mcptt-info.js';
import { RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure, type Scope } from '../../procedure.js';
import { ALLOW, copyBodies, copyHeaders, infoForClient, LOCATION_INFO_TYPE } from '../messages.js';
import type { Call } from './call.js';
import { passAnswer, passOffer } from './sdp.js';

/** With the SDP offer, bodies and Resource-Priority that every calling clause adds. The SDP is first (6.5). */
export const inviteForClient = procedure('6.3.2.2.3', (call: Call, headers: HeaderValues): Content => {
  const received = call.transaction.request;
  return {
    headers: {
      // Steps 1 to 6.
      ...copyHeaders(received, 'Accept-Contact', 'Reject-Contact', 'Resource-Priority', 'Recv-Info'),
      'Session-Expires': DEFAULT_SESSION_INTERVAL,
      Supported: 'timer, tdialog, norefersub',
      Contact: `${call.contact};isfocus`,
      'P-Asserted-Service': MCPTT_ICSI,
      Allow: ALLOW,
      ...headers,
    },
    bodies: [...passOffer(call.client, received), ...populateBodies(call, received)],
  };
});

export const reinviteForClient = procedure('6.3.2.2.10', (call: Call, received: SipRequest): Content => ({
  headers: { Supported: 'timer, tdialog', ...copyHeaders(received, 'Resource-Priority') },
  bodies: [...passOffer(call.client, received), ...populateBodies(call, received)],
}));

export const populateBodies = procedure('6.3.2.2.9', (_scope: Scope, received: SipRequest): BodyPart[] => [
  ...infoForClient(received),
  ...copyBodies(received, LOCATION_INFO_TYPE, RESOURCE_LISTS_TYPE),
]);

/** The controlling function's copy of the client's 18x or 2xx to an INVITE or re-INVITE. */
export function responseForControlling(call: Call, request: SipRequest, received: SipResponse): Content {
  const own = received.isSuccess ? successForControlling(call, request) : provisionalForControlling(call);
  return {
    headers: { ...own, ...copyHeaders(received, 'Warning', 'Recv-Info') },
    bodies: [...passAnswer(call.controlling, received), ...copyBodies(received, MCPTT_INFO_TYPE)],
  };
}

export const provisionalForControlling = procedure('6.3.2.2.4.1', (call: Call): HeaderValues => ({
  Contact: call.contact,
  Allow: ALLOW,
}));

export const successForControlling = procedure('6.3.2.2.4.2', (call: Call, request: SipRequest): HeaderValues => ({
  ...sessionTimerAnswer(request, 'uas'),
  Require: 'timer',
  Contact: call.contact,
  Supported: 'tdialog',
  Allow: ALLOW,
}));
