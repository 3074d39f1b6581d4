import { procedure } from '../../procedure.js';
import {
  mayCallEmergency,
  mayCallImminentPeril,
  mayCancelGroupEmergency,
  mayCancelImminentPeril,
} from '../priority/authorisation.js';
import { denyEmergency, denyWith, pendingInfoFor, validatePriorityParameters } from '../priority/indications.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { accept } from '../session/responses.js';
import type { GroupCall } from './group-call.js';
import {
  absentMembers,
  notifyMembers,
  otherMembers,
  reinviteForEmergency,
  reinviteForImminentPeril,
} from './notifications.js';
import {
  cancelEmergency,
  cancelImminentPeril,
  claimsUnduePriority,
  denyEmergencyCancellation,
  emergencyNotice,
  enterEmergency,
  enterImminentPeril,
  IMMINENT_PERIL_NOTICE,
} from './priority-state.js';

export const receivePrearrangedReinvite = procedure(
  '10.1.1.4.7',
  async (call: GroupCall, sender: Participant, request: McpttRequest): Promise<Denial | undefined> => {
    const { group } = call;
    // Step 2.
    const invalid = validatePriorityParameters(request);
    if (invalid) return invalid;
    if (request.emergency && !mayCallEmergency(request, group.document)) {
      return denyEmergency(request, rejection('10.1.1.4.7', '3'));
    }
    if (request.imminentPeril && !mayCallImminentPeril(request, group.document)) {
      return denyWith(rejection('10.1.1.4.7', '4'), { 'imminentperil-ind': false });
    }
    if (claimsUnduePriority(group, request)) return rejection('10.1.1.4.7', '5');

    if (request.emergency) {
      // Step 6.
      const isNewIndication = !group.emergencyUsers.has(request.userId);
      enterEmergency(call, request, (isNewState) => {
        if (isNewState) reinviteForEmergency(call, request, sender);
        const members = isNewState ? absentMembers(group) : otherMembers(group, request);
        if (isNewIndication) notifyMembers(group, members, emergencyNotice(group, request), request);
      });
    } else if (request.emergency === false) {
      if (!mayCancelGroupEmergency(request))
        return denyEmergencyCancellation(group, request, rejection('10.1.1.4.7', '7'));
      const others = call.connected.filter(({ userId }) => userId !== request.userId);
      if (others.some(({ userId, isTalking }) => isTalking && group.emergencyUsers.has(userId))) {
        return denyEmergencyCancellation(group, request, rejection('10.1.1.4.7', '7a'));
      }
      // Step 8.
      if (group.isInEmergency) cancelEmergency(call, sender, request);
    } else if (request.imminentPeril !== undefined && !group.isInEmergency) {
      // Step 9.
      return receiveImminentPerilReinvite(call, sender, request);
    }
    return accept(sender, request, { pendingInfo: pendingInfoFor(request, group.document, group.isInEmergency) });
  },
);

const receiveImminentPerilReinvite = procedure(
  '10.1.1.4.8',
  async (call: GroupCall, sender: Participant, request: McpttRequest): Promise<Denial | undefined> => {
    const { group } = call;
    if (request.imminentPeril) {
      // Step 1.
      const isNewIndication = !group.imminentPerilUsers.has(request.userId);
      const isNewState = enterImminentPeril(group, request);
      if (isNewState) reinviteForImminentPeril(call, request, sender);
      const members = isNewState ? absentMembers(group) : otherMembers(group, request);
      if (isNewIndication) notifyMembers(group, members, IMMINENT_PERIL_NOTICE, request);
    } else {
      if (!mayCancelImminentPeril(request))
        return denyWith(rejection('10.1.1.4.8', '2'), { 'imminentperil-ind': false });
      // Step 3.
      if (group.isInImminentPeril) cancelImminentPeril(call, sender, request);
    }
    // Steps 4 to 8.
    return accept(sender, request);
  },
);
