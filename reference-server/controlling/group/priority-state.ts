import { procedure } from '../../procedure.js';
import type { Rejection } from '../../rejection.js';
import type { Indications } from '../bodies.js';
import { cancelsAlert, raisesAlert } from '../priority/authorisation.js';
import { alertCancellation, denyWith, populateAlert } from '../priority/indications.js';
import { claimsPriority } from '../priority/resource-priority.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { type GroupCall, handleGroupCallTimer } from './group-call.js';
import type { Group } from './group.js';
import {
  absentMembers,
  notifyMembers,
  reinviteForEmergency,
  reinviteForImminentPeril,
  reinviteToEndEmergency,
} from './notifications.js';

/* The changes to a group's priority state that the prearranged, chat and alert procedures word alike. */

function stateChanged(group: Group): void {
  group.call?.tellMediaPlane();
  group.changed();
}

/** Whether Resource-Priority asks for a priority that neither the request nor the group's state accounts for. */
export function claimsUnduePriority(group: Group, request: McpttRequest): boolean {
  return (
    (claimsPriority(request, 'emergency') && !request.emergency && !group.isInEmergency) ||
    (claimsPriority(request, 'imminent-peril') && !request.imminentPeril && !group.isInImminentPeril)
  );
}

/**
 * Caches that the user has initiated an emergency call, and perhaps an alert, and starts TNG2 if the state is new.
 * `announce` runs while the imminent peril state is still as it was, since the requests tell of its end.
 */
export function enterEmergency(call: GroupCall, request: McpttRequest, announce: (isNewState: boolean) => void): void {
  const { group, server } = call;
  const isNewState = !group.isInEmergency;
  group.emergencyUsers.add(request.userId);
  if (raisesAlert(request, group.document)) group.alertUsers.add(request.userId);
  const limit = request.service['emergency-call/group-time-limit'];
  if (isNewState && limit !== undefined)
    group.tng2 = server.clock.setTimer(limit, () => handleTng2Expiry(group), 'TNG2');
  handleGroupCallTimer(call);
  announce(isNewState);
  group.imminentPerilUsers.clear();
  stateChanged(group);
}

/** What a MESSAGE says of a user's emergency indication. */
export function emergencyNotice(group: Group, request: McpttRequest): Indications {
  const alert = raisesAlert(request, group.document) ? populateAlert(request) : { values: {} };
  return { ...alert, values: { ...alert.values, 'emergency-ind': true } };
}

/** Sets the in-progress emergency state to "false", and stops TNG2 in favour of TNG3 (6.3.3.5.2). */
export function leaveEmergency(group: Group): void {
  if (!group.isInEmergency) return;
  group.emergencyUsers.clear();
  group.tng2?.cancel();
  if (group.call) handleGroupCallTimer(group.call);
  stateChanged(group);
}

const handleTng2Expiry = procedure('6.3.3.1.16', (group: Group): void => {
  // Step 1.
  leaveEmergency(group);
  // Step 2.
  if (group.call) reinviteToEndEmergency(group.call);
  // Step 3.
  notifyMembers(group, absentMembers(group), { values: { 'emergency-ind': false } });
});

/** Clears the outstanding alert that the request is authorised to cancel. Gives whether there was one. */
export function clearAlert(group: Group, request: McpttRequest): boolean {
  return cancelsAlert(request) && group.alertUsers.delete(request.alertOwner);
}

/** 10.1.1.4.7 steps 7 and 7a, and 10.1.2.4.1.2 step 5. */
export function denyEmergencyCancellation(group: Group, request: McpttRequest, step: Rejection): Denial {
  const keepsAlert = request.alert === false && group.alertUsers.has(request.alertOwner);
  return denyWith(step, { 'emergency-ind': true, 'alert-ind': keepsAlert || undefined });
}

/** 10.1.1.4.7 step 8 and 10.1.2.4.1.2 steps 6 b to f. */
export function cancelEmergency(call: GroupCall, sender: Participant, request: McpttRequest): void {
  const { group } = call;
  leaveEmergency(group);
  const alert = clearAlert(group, request) ? alertCancellation(request) : {};
  reinviteForEmergency(call, request, sender);
  notifyMembers(group, absentMembers(group), { values: { 'emergency-ind': false, ...alert } }, request);
}

/** Caches that the user has initiated an imminent peril call. Gives whether the state is new. */
export function enterImminentPeril(group: Group, request: McpttRequest): boolean {
  const isNewState = !group.isInImminentPeril;
  group.imminentPerilUsers.add(request.userId);
  stateChanged(group);
  return isNewState;
}

export const IMMINENT_PERIL_NOTICE: Indications = { values: { 'imminentperil-ind': true } };

/** 10.1.1.4.8 step 3 and 10.1.2.4.1.3 steps 4 b to e. */
export function cancelImminentPeril(call: GroupCall, sender: Participant, request: McpttRequest): void {
  const { group } = call;
  group.imminentPerilUsers.clear();
  stateChanged(group);
  reinviteForImminentPeril(call, request, sender);
  notifyMembers(group, absentMembers(group), { values: { 'imminentperil-ind': false } }, request);
}
