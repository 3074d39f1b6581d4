import type { CallPriority } from '../../media/conference.js';
import { procedure } from '../../procedure.js';
import {
  mayCallEmergency,
  mayCallImminentPeril,
  mayCancelGroupEmergency,
  mayCancelImminentPeril,
} from '../priority/authorisation.js';
import { denyEmergency, denyWith, pendingInfoFor, validatePriorityParameters } from '../priority/indications.js';
import { correctResourcePriority, needsCorrection } from '../priority/resource-priority.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { accept } from '../session/responses.js';
import { raiseChatEmergency, raiseChatImminentPeril } from './chat-priority.js';
import type { GroupCall } from './group-call.js';
import {
  cancelEmergency,
  cancelImminentPeril,
  claimsUnduePriority,
  denyEmergencyCancellation,
} from './priority-state.js';

/** A change of the group's state, and the Resource-Priority that a request for it must have. */
interface Change {
  priority: CallPriority;
  apply(call: GroupCall, sender: Participant, request: McpttRequest): void;
}

export const receiveChatReinvite = procedure(
  '10.1.2.4.1.2',
  async (call: GroupCall, sender: Participant, request: McpttRequest): Promise<Denial | undefined> => {
    const { group } = call;
    // Step 2.
    const invalid = validatePriorityParameters(request);
    if (invalid) return invalid;
    if (request.emergency) {
      if (!mayCallEmergency(request, group.document)) return denyEmergency(request, rejection('10.1.2.4.1.2', '3'));
      // Step 4.
      return grant(call, sender, request, { priority: 'emergency', apply: raiseChatEmergency });
    }
    if (request.emergency === false) {
      if (!mayCancelGroupEmergency(request)) {
        return denyEmergencyCancellation(group, request, rejection('10.1.2.4.1.2', '5'));
      }
      // Step 6. It corrects a wrong Resource-Priority, which leaves nothing for step 7 to refuse.
      if (group.isInEmergency) return grant(call, sender, request, { priority: 'normal', apply: cancelEmergency });
    }
    if (claimsUnduePriority(group, request)) return rejection('10.1.2.4.1.2', '7');
    // Step 8.
    if (request.imminentPeril !== undefined) return receiveImminentPerilReinvite(call, sender, request);
    return grant(call, sender, request);
  },
);

const receiveImminentPerilReinvite = procedure(
  '10.1.2.4.1.3',
  async (call: GroupCall, sender: Participant, request: McpttRequest): Promise<Denial | undefined> => {
    const { group } = call;
    if (request.imminentPeril) {
      if (!mayCallImminentPeril(request, group.document)) {
        return denyWith(rejection('10.1.2.4.1.3', '1'), { 'imminentperil-ind': false });
      }
      // Step 2.
      const change: Change = { priority: 'imminent-peril', apply: raiseChatImminentPeril };
      return grant(call, sender, request, group.isInEmergency ? undefined : change);
    }
    if (!mayCancelImminentPeril(request))
      return denyWith(rejection('10.1.2.4.1.3', '3'), { 'imminentperil-ind': false });
    // Step 4.
    const change: Change = { priority: 'normal', apply: cancelImminentPeril };
    return grant(call, sender, request, group.isInImminentPeril ? change : undefined);
  },
);

/** Corrects the Resource-Priority if need be, makes the change, and sends the 200. */
async function grant(call: GroupCall, sender: Participant, request: McpttRequest, change?: Change): Promise<undefined> {
  const { group } = call;
  const isNegotiated = change !== undefined && needsCorrection(request, change.priority);
  if (isNegotiated && !(await correctResourcePriority(sender, request, change.priority))) return undefined;
  change?.apply(call, sender, request);
  const pendingInfo = pendingInfoFor(request, group.document, group.isInEmergency);
  return accept(sender, request, { pendingInfo, isNegotiated });
}
