import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { BodyPart } from '../../../protocol/mime/body.js';
import type { Content, HeaderValues, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { DEFAULT_SESSION_INTERVAL, sessionTimerAnswer } from '../../../protocol/sip/session-timer.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure } from '../../procedure.js';
import { ALLOW, copyBodies, copyHeaders, infoForClient, infoFromUser, LOCATION_INFO_TYPE } from '../messages.js';
import type { Call } from './call.js';
import { passAnswer, passOffer } from './sdp.js';

/** What the calling clause adds to the INVITE. */
export interface InviteAdditions {
  headers?: HeaderValues;
  /** The location and the called users, as far as the clause lets them through. */
  bodies: BodyPart[];
}

/** With the SDP offer, calling user and Resource-Priority that every calling clause adds. The SDP is first (6.5). */
export const inviteForControlling = procedure(
  '6.3.2.1.3',
  (call: Call, info: McpttInfo, { headers, bodies }: InviteAdditions): Content => {
    const received = call.transaction.request;
    return {
      headers: {
        // Steps 1 to 3, 5 and 6.
        ...copyHeaders(received, 'Accept-Contact', 'Reject-Contact', 'Resource-Priority', 'Recv-Info'),
        'Session-Expires': DEFAULT_SESSION_INTERVAL,
        Supported: received.includes('supported', '100rel') ? 'timer, 100rel' : 'timer',
        Contact: call.contact,
        'P-Asserted-Service': MCPTT_ICSI,
        Allow: ALLOW,
        ...headers,
      },
      // Steps 7 to 9.
      bodies: [
        ...passOffer(call.controlling, received),
        infoFromUser(call.pf, info, call.details.binding.mcpttId),
        ...bodies,
      ],
    };
  },
);

export const reinviteForControlling = procedure(
  '6.3.2.1.9',
  (call: Call, received: SipRequest, info: McpttInfo): Content => ({
    headers: copyHeaders(received, 'Resource-Priority'),
    bodies: [
      ...passOffer(call.controlling, received),
      infoFromUser(call.pf, info, call.details.binding.mcpttId),
      ...copyBodies(received, RESOURCE_LISTS_TYPE, LOCATION_INFO_TYPE),
    ],
  }),
);

/** The client's copy of the controlling function's 18x or 2xx to an INVITE or re-INVITE. */
export function responseForClient(call: Call, request: SipRequest, received: SipResponse): Content {
  if (!request.toTag) call.mapSessionIdentity(received);
  const own = received.isSuccess ? successForClient(call, request) : provisionalForClient(call, received);
  return {
    headers: { ...own, ...copyHeaders(received, 'Warning', 'P-Answer-State', 'Recv-Info'), Allow: ALLOW },
    bodies: [...passAnswer(call.client, received), ...infoForClient(received)],
  };
}

/** The reliable 183 of 6.3.3.1.8 stays reliable. */
const provisionalForClient = procedure('6.3.2.1.5.1', (call: Call, received: SipResponse): HeaderValues => ({
  Contact: `${call.contact};isfocus`,
  Supported: 'norefersub',
  Require: received.includes('require', '100rel') ? '100rel' : undefined,
}));

export const successForClient = procedure(
  '6.3.2.1.5.2',
  (call: Pick<Call, 'server' | 'contact'>, request: SipRequest): HeaderValues => ({
    ...sessionTimerAnswer(request, 'uac'),
    Require: 'timer',
    Contact: `${call.contact};isfocus`,
    Supported: 'tdialog, norefersub',
  }),
);
