import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import type { Lookup } from '../../documents/xcap-cache.js';
import { procedure } from '../../procedure.js';
import type { InfoValues } from '../bodies.js';
import type { ControllingFunction } from '../controlling-function.js';
import { cancelsAlert, mayAlert, mayCancelAlert, mayCancelGroupEmergency } from '../priority/authorisation.js';
import { alertCancellation, denyWith, populateAlert } from '../priority/indications.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { affiliateImplicitly, isAffiliated, isEligibleForImplicitAffiliation } from './affiliation.js';
import { refuseWithoutDocument } from './group-rules.js';
import type { Group } from './group.js';
import { inviteLateEntrant } from './invitations.js';
import { absentMembers, confirmReceipt, notifyMembers, otherMembers, reinviteForEmergency } from './notifications.js';
import { clearAlert, leaveEmergency } from './priority-state.js';

export const receiveEmergencyNotification = procedure(
  '12.1.3.1',
  (controlling: ControllingFunction, request: McpttRequest, lookup: Lookup<GroupDocument>): Denial | undefined => {
    const { document, status } = lookup;
    if (!request.acceptsIcsi) return rejection('12.1.3.1', '2');
    if (!document) return refuseWithoutDocument(request, status);
    if (document.settings['preconfigured-group-use-only']) return rejection('12.1.3.1', '2A');
    const group = controlling.groupOf(document);
    // Steps 3a and 3. An alert can be cancelled while there is no call too.
    if (request.emergency === false && !group.call) return receiveStateCancellation(group, request);
    if (request.alert === false) return receiveAlertCancellation(group, request);
    if (!request.alert) return rejection('12.1.3.1', 'no step applies');

    if (!mayAlert(request, document)) return denyWith(rejection('12.1.3.1', '4 a'), { 'alert-ind': false });
    // Step 4 b i.
    if (!isAffiliated(group, request)) {
      if (!isEligibleForImplicitAffiliation(group, request)) return rejection('12.1.3.1', '4 b i II');
      affiliateImplicitly(group, request);
      inviteLateEntrant(group, request.userId);
    }
    // Steps 4 b ii to vi.
    notifyMembers(group, otherMembers(group, request), populateAlert(request), request);
    group.alertUsers.add(request.userId);
    return acknowledge(group, request, { 'alert-ind': true, 'alert-ind-rcvd': true });
  },
);

function acknowledge(group: Group, request: McpttRequest, receipt: InfoValues): undefined {
  request.transaction.respond(200);
  return void confirmReceipt(group, request, receipt);
}

const receiveAlertCancellation = procedure('12.1.3.2', (group: Group, request: McpttRequest): Denial | undefined => {
  const { call } = group;
  const asksToEndEmergency = request.emergency === false;
  const mayEndEmergency = asksToEndEmergency && mayCancelGroupEmergency(request);
  const endsEmergency = mayEndEmergency && group.isInEmergency;
  // Steps 1 a ii and 2 j ii: what a sender who fails to end the emergency is told of it.
  const ongoingEmergency = (asksToEndEmergency && group.isInEmergency) || undefined;
  const endsAlert = mayCancelAlert(request);
  if (!endsAlert && !endsEmergency) {
    return denyWith(rejection('12.1.3.2', '1 a'), { 'alert-ind': true, 'emergency-ind': ongoingEmergency });
  }
  // Steps 2 a and b.
  clearAlert(group, request);
  const alert = alertCancellation(request);
  if (endsEmergency && call) {
    // Steps 1 b and 2 d.
    leaveEmergency(group);
    const sender = call.connected.find(({ userId }) => userId === request.userId);
    reinviteForEmergency(call, request, sender);
    notifyMembers(group, absentMembers(group), { values: { ...alert, 'emergency-ind': false } }, request);
  } else {
    // Step 2 c.
    notifyMembers(group, group.affiliatedMembers, { values: alert }, request);
  }
  // Steps 1 b v to ix and 2 e to k.
  const emergency = mayEndEmergency ? false : ongoingEmergency;
  return acknowledge(group, request, { 'alert-ind': !endsAlert, 'alert-ind-rcvd': true, 'emergency-ind': emergency });
});

const receiveStateCancellation = procedure('12.1.3.3', (group: Group, request: McpttRequest): Denial | undefined => {
  const asksToEndAlert = request.alert === false;
  const endsEmergency = mayCancelGroupEmergency(request);
  // Steps 1 b i and 2 c.
  const endsAlert = clearAlert(group, request);
  if (!endsEmergency && !endsAlert) {
    const keepsAlert = asksToEndAlert && group.alertUsers.has(request.alertOwner);
    return denyWith(rejection('12.1.3.3', '1 a'), { 'emergency-ind': true, 'alert-ind': keepsAlert || undefined });
  }
  // Steps 2 a and b.
  if (endsEmergency) leaveEmergency(group);
  // Steps 1 b ii and 2 d.
  const values = { ...alertCancellation(request), 'emergency-ind': endsEmergency ? false : undefined };
  notifyMembers(group, group.affiliatedMembers, { values }, request);
  // Steps 1 b iii to vii and 2 e to k.
  return acknowledge(group, request, {
    'emergency-ind': !endsEmergency,
    'emergency-ind-rcvd': true,
    'alert-ind': asksToEndAlert ? !cancelsAlert(request) : undefined,
  });
});
