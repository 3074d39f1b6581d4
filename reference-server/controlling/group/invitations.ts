import type { HeaderValues } from '../../../protocol/sip/message.js';
import { procedure } from '../../procedure.js';
import { type Indications, withValues } from '../bodies.js';
import { mayAlert } from '../priority/authorisation.js';
import { emergencyIndications } from '../priority/indications.js';
import { priorityHeader } from '../priority/resource-priority.js';
import type { McpttRequest } from '../request.js';
import { sendInvitation } from '../session/invitation.js';
import type { GroupCall } from './group-call.js';
import { determineInvitees } from './group-rules.js';
import type { Group } from './group.js';

/** Steps 6 and 7 of both 10.1.1.4.1.1 and 6.3.3.1.7, as changes to the copy of the received mcptt-info body. */
export function priorityOfInvitation(group: Group, received: McpttRequest): [HeaderValues, Indications] {
  const { priority, document, isInImminentPeril } = group;
  const headers = priority === 'normal' ? {} : priorityHeader(received, priority);
  let indications: Indications = { values: {} };
  if (received.emergency) {
    // A late entrant is not told of an emergency that is over.
    const over = { values: { 'emergency-ind': undefined, 'alert-ind': undefined } };
    indications = group.isInEmergency ? emergencyIndications(received, document) : over;
  } else if (received.alert && !mayAlert(received, document)) indications = { values: { 'alert-ind': false } };
  if (isInImminentPeril || received.imminentPeril) {
    const value = { emergency: false, 'imminent-peril': true, normal: undefined }[priority];
    indications = withValues(indications, { 'imminentperil-ind': value });
  }
  return [headers, indications];
}

/** 10.1.1.4.1.1: invites a member to a prearranged call. */
export const inviteMember = procedure('10.1.1.4.1.1', (call: GroupCall, userId: string): void => {
  const { group, request } = call;
  const [headers, indications] = priorityOfInvitation(group, request);
  // Step 4 b.
  const identities = { 'mcptt-calling-group-id': group.document.id, 'associated-group-id': undefined };
  sendInvitation(call.add(userId, 'invitee'), request, headers, withValues(indications, identities));
});

/** 10.1.1.4.6 and 10.1.1.5.3.2: invites a member who has just affiliated to the prearranged call that is going on. */
export const inviteLateEntrant = procedure('10.1.1.4.6', ({ call, freePlaces }: Group, userId: string): void => {
  if (call && call.kind !== 'chat' && freePlaces > 0 && !call.involves(userId)) call.inviteLateEntrant(userId);
});

/** 6.3.3.1.7: invites those who are affiliated to a chat group and have not joined to its priority call. */
export const inviteToPriorityCall = procedure('6.3.3.1.7', (call: GroupCall, received: McpttRequest): void => {
  const { group } = call;
  const [headers, indications] = priorityOfInvitation(group, received);
  // Step 3. The body of a re-INVITE need not have had any of these.
  const identities = {
    'session-type': 'chat',
    'mcptt-calling-user-id': received.userId,
    'mcptt-calling-group-id': group.document.id,
  };
  for (const userId of determineInvitees(group).invitees) {
    sendInvitation(call.add(userId, 'invitee'), received, headers, withValues(indications, identities));
  }
});
