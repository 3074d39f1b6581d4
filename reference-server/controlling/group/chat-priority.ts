import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import type { GroupCall } from './group-call.js';
import { inviteToPriorityCall } from './invitations.js';
import { notifyMembers, otherMembers, reinviteForEmergency, reinviteForImminentPeril } from './notifications.js';
import { emergencyNotice, enterEmergency, enterImminentPeril, IMMINENT_PERIL_NOTICE } from './priority-state.js';

/** 10.1.2.4.1.1 steps 14 b and c, and 10.1.2.4.1.2 steps 4 b and c. */
export function raiseChatEmergency(call: GroupCall, sender: Participant, request: McpttRequest): void {
  const { group } = call;
  const isNewIndication = !group.emergencyUsers.has(request.userId);
  enterEmergency(call, request, (isNewState) => {
    if (isNewState) {
      reinviteForEmergency(call, request, sender);
      inviteToPriorityCall(call, request);
    } else if (isNewIndication) {
      notifyMembers(group, otherMembers(group, request), emergencyNotice(group, request), request);
    }
  });
}

/** 10.1.2.4.1.1 steps 15 b and c, and 10.1.2.4.1.3 steps 2 b and c. The emergency state overrides this one. */
export function raiseChatImminentPeril(call: GroupCall, sender: Participant, request: McpttRequest): void {
  const { group } = call;
  if (group.isInEmergency || group.imminentPerilUsers.has(request.userId)) return;
  if (enterImminentPeril(group, request)) {
    reinviteForImminentPeril(call, request, sender);
    inviteToPriorityCall(call, request);
  } else notifyMembers(group, otherMembers(group, request), IMMINENT_PERIL_NOTICE, request);
}
