import type { Content } from '../../../protocol/sip/message.js';
import { procedure } from '../../procedure.js';
import { indicationBodies } from '../bodies.js';
import { mayCallEmergency, mayCancelAlert, mayCancelPrivateEmergency } from '../priority/authorisation.js';
import {
  denyEmergency,
  denyWith,
  emergencyIndications,
  pendingInfoFor,
  validatePriorityParameters,
} from '../priority/indications.js';
import { claimsPriority, priorityHeader } from '../priority/resource-priority.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { accept, successHeaders } from '../session/responses.js';
import { forwarded, forwardProgress } from './forwarding.js';
import type { PrivateCall } from './private-call.js';

export { forwarded };

/** The sender of a re-INVITE, and the call's other user. */
interface Parties {
  sender: Participant;
  other: Participant;
}

export async function receivePrivateReinvite(
  call: PrivateCall,
  sender: Participant,
  request: McpttRequest,
): Promise<Denial | undefined> {
  const other = sender === call.caller ? call.callee : call.caller;
  if (request.emergency === undefined || !other) return accept(sender, request);
  // Each of two crossing requests would wait for the other's answer.
  if (call.isRelaying) return rejection('11.1.1.4.3', 'crossing request');
  return (request.emergency ? receiveUpgrade : receiveCancellation)(call, { sender, other }, request);
}

/** 11.1.1.4.3. Step 4 cannot refuse a request that step 3 has authorised. */
const receiveUpgrade = procedure('11.1.1.4.3', async (call: PrivateCall, parties: Parties, request: McpttRequest) => {
  const { sender, other } = parties;
  // Step 2.
  const invalid = validatePriorityParameters(request);
  if (invalid) return invalid;
  if (!mayCallEmergency(request, [other.userId])) return denyEmergency(request, rejection('11.1.1.4.3', '3'));
  // Step 5.
  call.controlling.privateEmergencies.enter(sender.userId, other.userId);
  // Step 6.
  return relay(call, parties, request, upgradeContent(request, other.userId));
});

const receiveCancellation = procedure(
  '11.1.1.4.4',
  async (call: PrivateCall, parties: Parties, request: McpttRequest) => {
    const { sender, other } = parties;
    // Step 2.
    const invalid = validatePriorityParameters(request);
    if (invalid) return invalid;
    if (!mayCancelPrivateEmergency(request)) {
      const keepsAlert = request.alert === false && !mayCancelAlert(request);
      return denyWith(rejection('11.1.1.4.4', '3'), { 'emergency-ind': true, 'alert-ind': keepsAlert || undefined });
    }
    if (claimsPriority(request, 'emergency')) return rejection('11.1.1.4.4', '4');
    // Step 5, whichever of the two began the emergency.
    call.controlling.privateEmergencies.leave(sender.userId, other.userId);
    call.controlling.privateEmergencies.leave(other.userId, sender.userId);
    // Step 6.
    return relay(call, parties, request, cancellationContent(request));
  },
);

/** 11.1.1.4.5 steps 2 to 4. */
const upgradeContent = procedure('11.1.1.4.5', (request: McpttRequest, target: string): Content => ({
  headers: priorityHeader(request, 'emergency'),
  bodies: indicationBodies(emergencyIndications(request, [target]), request.info),
}));

/** 11.1.1.4.6 steps 2 to 4. The copy already has all that steps 3 a and b ask for. */
const cancellationContent = procedure('11.1.1.4.6', (request: McpttRequest): Content => {
  const values = request.alert === false && !mayCancelAlert(request) ? { 'alert-ind': true } : {};
  return { headers: priorityHeader(request, 'normal'), bodies: indicationBodies({ values }, request.info) };
});

/** Sends the re-INVITE to the other user, and answers the sender as that one does. */
async function relay(
  call: PrivateCall,
  { sender, other }: Parties,
  request: McpttRequest,
  content: Content,
): Promise<Denial | undefined> {
  call.tellMediaPlane();
  call.isRelaying = true;
  const response = await other.offerAgain('INVITE', content, (progress) => forwardProgress(sender, request, progress));
  call.isRelaying = false;
  if (!response?.isSuccess) {
    return { ...rejection('11.1.1.4.3', 'other user refuses'), ...(response && forwarded(response)) };
  }
  return accept(sender, request, {
    headers: successHeaders(call, request),
    warnings: response.getAll('warning'),
    pendingInfo: pendingInfoFor(request, [other.userId]),
  });
}
