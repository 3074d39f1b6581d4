import { MCPTT_ICSI_TAG, MCPTT_TAG } from '../../protocol/mcptt.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import type { SessionDescription } from '../../protocol/sdp/sdp.js';
import type { Content, HeaderValues } from '../../protocol/sip/message.js';
import { DEFAULT_SESSION_INTERVAL } from '../../protocol/sip/session-timer.js';
import {
  buildFloorRequest,
  FLOOR_REQUEST_PACKAGE,
  FLOOR_REQUEST_TYPE,
  type FloorRequestDocument,
} from '../../protocol/xml/floor-request.js';
import { infoBody, xmlBody } from '../controlling/bodies.js';
import { membersOf } from '../controlling/group/group-rules.js';
import { ALLOWED_METHODS, serviceHeaders } from '../controlling/headers.js';
import type { McpttRequest } from '../controlling/request.js';
import type { Acceptance } from '../controlling/session/responses.js';
import { generateAnswer, generateOffer } from '../controlling/session/sdp.js';
import type { MediaParticipant } from '../media/conference.js';
import { procedure, type Scope } from '../procedure.js';
import type { ConstituentSession } from './constituent-session.js';

const LOCATION_INFO_TYPE = 'application/vnd.3gpp.mcptt-location-info+xml';

/** These two clauses have the steps of 6.3.3.1.1 and 6.3.3.2.1. */
export const NON_CONTROLLING_SDP = {
  generateOffer: procedure('6.3.4.1.1', (scope: Scope, received: SessionDescription, participant: MediaParticipant) =>
    generateOffer(scope, received, participant),
  ),
  generateAnswer: procedure(
    '6.3.4.2.1',
    (scope: Scope, offer: SessionDescription, participant: MediaParticipant, acceptsImplicitRequest: boolean) =>
      generateAnswer(scope, offer, participant, acceptsImplicitRequest),
  ),
};

/** What 6.3.4.1.2 and 6.3.4.1.4 word alike. The latter leaves out Accept-Contact, without which 10.1.1.4.2 refuses. */
function inviteHeaders({ call, server, request }: ConstituentSession): HeaderValues {
  return {
    Contact: call.contact,
    ...serviceHeaders(server),
    ...call.assertedIdentity,
    'Session-Expires': DEFAULT_SESSION_INTERVAL,
    Supported: 'timer',
    'Resource-Priority': request.sip.getAll('resource-priority'),
    Allow: ALLOWED_METHODS,
  };
}

/** An emergency alert goes on with its location. */
export function alertLocation({ alert, sip }: McpttRequest): BodyPart[] {
  const location = alert ? sip.bodyOfType(LOCATION_INFO_TYPE) : undefined;
  return location ? [location] : [];
}

export const inviteForMember = procedure('6.3.4.1.2', (session: ConstituentSession, userId: string): Content => {
  const { request, call, temporaryGroupId } = session;
  // Steps 6 to 7.
  const values = {
    'mcptt-calling-group-id': temporaryGroupId,
    'associated-group-id': call.group.document.id,
    'mcptt-request-uri': userId,
  };
  return {
    // Steps 1 to 4, 8, 10, 11 and 13.
    headers: { ...inviteHeaders(session), 'Answer-Mode': request.sip.get('answer-mode') },
    bodies: [infoBody(values, request.info), ...alertLocation(request)],
  };
});

export const floorRequestInfo = procedure(
  '6.3.4.1.3',
  ({ call, temporaryGroupId }: ConstituentSession, speaker: FloorRequestDocument): Content => {
    // Step 2.
    const info = infoBody({ 'mcptt-request-uri': temporaryGroupId, 'mcptt-calling-group-id': call.group.document.id });
    // Step 3. The function keeps no location reports, so step 4 never applies.
    const request = xmlBody(FLOOR_REQUEST_TYPE, buildFloorRequest(speaker));
    return {
      headers: { 'Info-Package': FLOOR_REQUEST_PACKAGE, 'Content-Disposition': 'Info-Package' },
      bodies: [info, { ...request, headers: [['Content-Disposition', 'Info-Package']] }],
    };
  },
);

export const inviteForControlling = procedure('6.3.4.1.4', (session: ConstituentSession): Content => {
  const { call, request, temporaryGroupId } = session;
  const info = infoBody({
    // Step 4.
    'session-type': call.kind === 'chat' ? 'chat' : 'prearranged',
    'mcptt-request-uri': temporaryGroupId,
    'mcptt-calling-group-id': call.group.document.id,
    'mcptt-calling-user-id': request.info.get('mcptt-calling-user-id'),
    required: hasRequiredMembers(session) || undefined,
    // The kind of call, which the controlling function could not otherwise know.
    'emergency-ind': request.emergency,
    'alert-ind': request.alert,
    'imminentperil-ind': request.imminentPeril,
    'broadcast-ind': request.info.getBoolean('broadcast-ind'),
  });
  return { headers: inviteHeaders(session), bodies: [info, ...alertLocation(request)] };
});

export function hasRequiredMembers({ call }: ConstituentSession): boolean {
  return [...membersOf(call.group.document).values()].some((member) => member['on-network-required']);
}

/** The controlling function is the focus of this dialog, so there is no "isfocus". */
function contactFor({ call }: ConstituentSession): HeaderValues {
  return { Contact: `<${call.identity}>;${MCPTT_TAG};${MCPTT_ICSI_TAG}` };
}

export const progressHeaders = procedure('6.3.4.2.2.1', (session: ConstituentSession): HeaderValues => ({
  ...contactFor(session),
  ...session.call.assertedIdentity,
  Supported: 'tdialog',
}));

/** Steps 2 to 4 and 7 are what every 200 of a call has. Local policy allows the warnings of step 6. */
export const successForControlling = procedure(
  '6.3.4.2.2.2',
  (session: ConstituentSession, warnings: string[]): Acceptance => ({
    // Step 5.
    headers: contactFor(session),
    warnings,
    // Step 8.
    bodies: [
      infoBody({
        'mcptt-called-party-id': session.call.group.document.id,
        'floor-state': session.relay.speaker ? 'floor-taken' : 'floor-idle',
      }),
    ],
  }),
);
