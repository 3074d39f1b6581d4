import { procedure } from '../../procedure.js';
import { indicationBodies, type Indications, type InfoValues, withValues } from '../bodies.js';
import { serviceHeaders } from '../headers.js';
import { alertCancellation, emergencyIndications } from '../priority/indications.js';
import { priorityHeader } from '../priority/resource-priority.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import type { GroupCall } from './group-call.js';
import type { Group } from './group.js';

/** Every affiliated member but the sender of the request. */
export function otherMembers(group: Group, request: McpttRequest): string[] {
  return group.affiliatedMembers.filter((userId) => userId !== request.userId);
}

/** The affiliated members who do not take part in a call. */
export function absentMembers(group: Group): string[] {
  return group.affiliatedMembers.filter((userId) => !group.call?.isJoinedBy(userId));
}

function sendMessage({ server, controlling: { agent } }: Group, userId: string, indications: Indications): void {
  const bodies = indicationBodies(withValues(indications, { 'mcptt-request-uri': userId }));
  const content = { headers: serviceHeaders(server), bodies };
  void agent.request(agent.createRequest('MESSAGE', server.routes.terminatingPsiFor(userId), content));
}

/** 6.3.3.1.11: tells members of the group's priority state, and whose request has changed it. */
export const notifyMembers = procedure(
  '6.3.3.1.11',
  (group: Group, members: string[], indications: Indications, cause?: McpttRequest): void => {
    const identities = { 'mcptt-calling-group-id': group.document.id, 'mcptt-calling-user-id': cause?.userId };
    for (const userId of members) sendMessage(group, userId, withValues(indications, identities));
  },
);

/** 6.3.3.1.20: tells the sender of an alert or a cancellation that it has been received. */
export const confirmReceipt = procedure('6.3.3.1.20', (group: Group, request: McpttRequest, values: InfoValues) =>
  sendMessage(group, request.userId, { values: { ...values, 'mcptt-client-id': request.clientId } }),
);

/** With the Resource-Priority of the group's state. One who is still being connected gets it afterwards. */
function reinvite(call: GroupCall, received: McpttRequest, indications: Indications, except?: Participant): void {
  const content = { headers: priorityHeader(received, call.group.priority), bodies: indicationBodies(indications) };
  for (const participant of call.participants) {
    // A constituent group's priority state does not pass to the temporary group (10.1.1.5.2.3 NOTE 2).
    if (participant !== except && participant.peer !== 'controlling')
      call.server.spawn(participant.offerAgain('INVITE', content));
  }
}

/** 6.3.3.1.6: tells the participants but `sender` that the emergency state has begun or has been cancelled. */
export const reinviteForEmergency = procedure(
  '6.3.3.1.6',
  (call: GroupCall, received: McpttRequest, sender: Participant | undefined): void => {
    const { isInEmergency, isInImminentPeril, document } = call.group;
    const indications = isInEmergency
      ? // Step 3.
        withValues(emergencyIndications(received, document), {
          'imminentperil-ind': isInImminentPeril ? false : undefined,
        })
      : // Step 4.
        { values: { 'emergency-ind': false, ...alertCancellation(received) } };
    // Step 2.
    reinvite(call, received, withValues(indications, { 'mcptt-calling-user-id': received.userId }), sender);
  },
);

/** 6.3.3.1.10: tells every participant that this function has ended the emergency state. */
export const reinviteToEndEmergency = procedure('6.3.3.1.10', (call: GroupCall): void =>
  reinvite(call, call.request, { values: { 'emergency-ind': false } }),
);

/** 6.3.3.1.15: tells the participants but `sender` that the imminent peril state has begun or has been cancelled. */
export const reinviteForImminentPeril = procedure(
  '6.3.3.1.15',
  (call: GroupCall, received: McpttRequest, sender: Participant): void => {
    // Steps 4 and 5.
    const values = call.group.isInImminentPeril
      ? { 'imminentperil-ind': true }
      : { 'emergency-ind': false, 'imminentperil-ind': false };
    // Step 3.
    reinvite(call, received, { values: { ...values, 'mcptt-calling-user-id': received.userId } }, sender);
  },
);
