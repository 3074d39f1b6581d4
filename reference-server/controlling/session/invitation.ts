import type { HeaderValues, SipRequest } from '../../../protocol/sip/message.js';
import { DEFAULT_SESSION_INTERVAL } from '../../../protocol/sip/session-timer.js';
import { procedure } from '../../procedure.js';
import { indicationBodies, type Indications, withValues } from '../bodies.js';
import { ALLOWED_METHODS, serviceHeaders } from '../headers.js';
import type { McpttRequest } from '../request.js';
import type { Call } from './call.js';
import type { Participant } from './participant.js';

/** 6.3.3.1.2 steps 1 to 10, by default for the participating function that serves the user. */
export const generateInvite = procedure(
  '6.3.3.1.2',
  (call: Call, received: McpttRequest, userId: string, psi?: string): SipRequest => {
    const { server } = call;
    const privateMode = received.info.has('ambient-listening-type') ? 'Auto' : received.sip.get('priv-answer-mode');
    const headers = {
      // Step 1.
      Contact: call.contact,
      // Steps 2 to 4.
      ...serviceHeaders(server),
      ...call.assertedIdentity,
      // Steps 6 and 7.
      'Session-Expires': DEFAULT_SESSION_INTERVAL,
      Supported: 'timer',
      // Steps 8 to 10.
      'Priv-Answer-Mode': privateMode,
      'Answer-Mode': privateMode === undefined ? received.sip.get('answer-mode') : undefined,
      Allow: ALLOWED_METHODS,
    };
    return call.agent.createRequest('INVITE', psi ?? server.routes.terminatingPsiFor(userId), { headers });
  },
);

/** Invites a user with an offer and an mcptt-info body that are based on those received (6.3.3.1.2 step 11). */
export function sendInvitation(
  invitee: Participant,
  received: McpttRequest,
  headers: HeaderValues,
  indications: Indications,
  psi?: string,
): void {
  const { call, userId, server } = invitee;
  const invite = generateInvite(call, received, userId, psi).apply({ headers });
  const bodies = indicationBodies(withValues(indications, { 'mcptt-request-uri': userId }), received.info);
  server.spawn(invitee.invite(invite, call.request.offer, bodies));
}
