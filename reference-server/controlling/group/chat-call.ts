import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import type { CallPriority } from '../../media/conference.js';
import { procedure } from '../../procedure.js';
import { rejectionTable } from '../../rejection.js';
import type { ControllingFunction } from '../controlling-function.js';
import { mayCallEmergency, mayCallImminentPeril } from '../priority/authorisation.js';
import { denyEmergency, denyWith, pendingInfoFor, validatePriorityParameters } from '../priority/indications.js';
import { correctResourcePriority, needsCorrection } from '../priority/resource-priority.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { accept } from '../session/responses.js';
import { speechOf } from '../session/sdp.js';
import { affiliateImplicitly, isAffiliated, isEligibleForImplicitAffiliation } from './affiliation.js';
import { raiseChatEmergency, raiseChatImminentPeril } from './chat-priority.js';
import { GroupCall } from './group-call.js';
import { admitToGroup, callingGroupOf, isTemporary } from './group-rules.js';
import type { Group } from './group.js';
import { claimsUnduePriority } from './priority-state.js';
import { TemporaryCall } from './temporary-call.js';

const temporaryRejection = rejectionTable({ '10.1.2.4.1.1': { '5a': [403] } });

/** 10.1.2.4.1.1 steps 1 to 10. */
export const receiveChatInvite = procedure(
  '10.1.2.4.1.1',
  async (controlling: ControllingFunction, request: McpttRequest, document: GroupDocument) => {
    // Step 2 c cannot be meant for a non-controlling function, to which 6.3.4.1.4 gives "isfocus".
    const isFocus = request.sip.contact?.parameters.has('isfocus') && !isTemporary(document);
    if (!request.acceptsMcptt || isFocus) return rejection('10.1.2.4.1.1', '2');
    // Steps 3 and 4 a.
    const denial = validatePriorityParameters(request) ?? admitToGroup(request, document);
    if (denial) return denial;
    if (document.settings['preconfigured-group-use-only']) return rejection('10.1.2.4.1.1', '4 b');
    if (isTemporary(document) && !request.info.has('mcptt-calling-group-id'))
      return temporaryRejection('10.1.2.4.1.1', '5a');
    const group = controlling.groupOf(document);
    // Step 6 a lacks a "not", as step 13 shows.
    if (
      !callingGroupOf(request, document) &&
      !isAffiliated(group, request) &&
      !isEligibleForImplicitAffiliation(group, request)
    ) {
      return rejection('10.1.2.4.1.1', '6');
    }
    if (request.emergency && !mayCallEmergency(request, document)) {
      return denyEmergency(request, rejection('10.1.2.4.1.1', '7'));
    }
    if (request.imminentPeril && !mayCallImminentPeril(request, document)) {
      return denyWith(rejection('10.1.2.4.1.1', '8'), { 'imminentperil-ind': false });
    }
    if (claimsUnduePriority(group, request)) return rejection('10.1.2.4.1.1', '9');
    if (!speechOf(request.offer)) return rejection('10.1.2.4.1.1', '10');
    return joinChat(group, request);
  },
);

function priorityAfter(group: Group, request: McpttRequest): CallPriority {
  if (request.emergency || group.isInEmergency) return 'emergency';
  return request.imminentPeril ? 'imminent-peril' : group.priority;
}

/** 10.1.2.4.1.1 steps 11 to 26. */
const joinChat = procedure(
  '10.1.2.4.1.1 join',
  async (group: Group, request: McpttRequest): Promise<Denial | undefined> => {
    const isFromUser = !callingGroupOf(request, group.document);
    if (isFromUser && group.call && !group.call.hasRoomFor(request.userId)) return rejection('10.1.2.4.1.1', '12 b');
    // Step 11.
    const call = group.call ?? new (isTemporary(group.document) ? TemporaryCall : GroupCall)(group, request, 'chat');
    const joiner = call.admit(request);
    // Step 13.
    if (isFromUser) affiliateImplicitly(group, request);
    return completeJoining(call, joiner, request);
  },
);

/** 10.1.2.4.1.1 steps 14 to 26. */
export async function completeJoining(call: GroupCall, joiner: Participant, request: McpttRequest): Promise<undefined> {
  const { group } = call;
  // Steps 14 a and 15 a.
  const priority = priorityAfter(group, request);
  const isNegotiated = priority !== 'normal' && needsCorrection(request, priority);
  if (isNegotiated && !(await correctResourcePriority(joiner, request, priority))) return undefined;
  if (request.emergency) raiseChatEmergency(call, joiner, request);
  if (request.imminentPeril) raiseChatImminentPeril(call, joiner, request);
  // Step 11 b, once the priority of the call is known.
  if (call instanceof TemporaryCall && request === call.request) call.inviteConstituents();

  // Steps 16 to 26.
  const pendingInfo = pendingInfoFor(request, group.document, group.isInEmergency);
  return accept(joiner, request, { pendingInfo, isNegotiated });
}
