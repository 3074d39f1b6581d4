import type { SipResponse } from '../../../protocol/sip/message.js';
import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';
import { LOCATION_INFO_TYPE } from '../../participating/messages.js';
import { procedure, type Scope } from '../../procedure.js';
import { indicationBodies, type Indications, withValues } from '../bodies.js';
import type { ControllingFunction } from '../controlling-function.js';
import { serviceHeaders } from '../headers.js';
import { denyWith } from '../priority/indications.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { acceptableIdentity, AdhocGroup } from './adhoc-group.js';
import { determineMembers, hasListAndCriteria } from './members.js';
import { rejection } from './rejections.js';

const mayAlert = procedure(
  '6.3.3.1.13.8',
  ({ profile }: McpttRequest): boolean => profile['allow-activate-adhoc-group-emergency-alert'] === true,
);

const mayCancelAlert = procedure(
  '6.3.3.1.13.9',
  ({ profile }: McpttRequest): boolean => profile['allow-cancel-adhoc-group-emergency-alert'] === true,
);

const mayKnowParticipants = procedure(
  '6.3.3.1.13.10',
  (_scope: Scope, profile: ProfileSettings | undefined): boolean =>
    profile?.['allow-to-recv-adhoc-group-emergency-alert-participants-info'] === true,
);

/** A MESSAGE with <adhoc-alert-ind>. V18.5.0 has no 12.1A: the steps are those of 12.1.3, the members those of 17.4.2.2. */
export const receiveAdhocAlert = procedure(
  '12.1A.3',
  async (controlling: ControllingFunction, request: McpttRequest): Promise<Denial | undefined> => {
    if (!request.acceptsIcsi) return rejection('12.1A.3', 'feature tag');
    await request.readDocuments(true);
    if (!request.info.getBoolean('adhoc-alert-ind')) return cancelAlert(controlling, request);
    if (!mayAlert(request)) return denyWith(rejection('6.3.3.1.13.8', '2'), { 'adhoc-alert-ind': false });
    const proposedId = await acceptableIdentity(request.server, request.groupId);
    const selection = determineMembers(controlling, request);
    if (hasListAndCriteria(request) || selection.users.length === 0) return rejection('12.1A.3', 'no participants');

    const group = new AdhocGroup(controlling, request.userId, selection, proposedId);
    group.hasAlert = true;
    request.server.spawn(distribute(group, selection.users, populateAdhocAlert(request)));
    return acknowledge(group, request, true);
  },
);

/** A cancellation that names no group is about the latest alert of its owner. */
function cancelAlert({ adhocGroups }: ControllingFunction, request: McpttRequest): Denial | undefined {
  if (!mayCancelAlert(request)) return denyWith(rejection('6.3.3.1.13.9', '2'), { 'adhoc-alert-ind': true });
  const { groupId, alertOwner, userId, info } = request;
  const group = groupId
    ? adhocGroups.get(groupId)
    : [...adhocGroups.values()].findLast(({ hasAlert, creator }) => hasAlert && creator === alertOwner);
  if (!group?.hasAlert) return rejection('12.1A.3', 'no alert');
  group.hasAlert = false;
  group.forgetIfIdle();
  const values = {
    'adhoc-alert-ind': false,
    'mcptt-calling-user-id': userId,
    'originated-by': info.get('originated-by'),
  };
  for (const member of group.othersThan(userId)) void sendMessage(group, member, { values });
  return acknowledge(group, request, false);
}

/** The receipt of 6.3.3.1.20, which also tells the sender the group's identity. */
function acknowledge(group: AdhocGroup, request: McpttRequest, isRaised: boolean): undefined {
  request.transaction.respond(200);
  const values = { 'adhoc-alert-ind': isRaised, 'adhoc-alert-ind-rcvd': true, 'mcptt-client-id': request.clientId };
  return void sendMessage(group, request.userId, { values });
}

const populateAdhocAlert = procedure('6.3.3.1.23', ({ userId, profile, sip }: McpttRequest): Indications => ({
  // Steps 1 to 4.
  values: { 'adhoc-alert-ind': true, 'mcptt-calling-user-id': userId, 'mc-org': profile.MissionCriticalOrganization },
  // Step 5.
  location: sip.bodyOfType(LOCATION_INFO_TYPE),
}));

/** A 2xx acknowledges the alert. The lists go out once every member's response is in. */
async function distribute(group: AdhocGroup, users: string[], alert: Indications): Promise<void> {
  const responses = await Promise.all(users.map((userId) => sendMessage(group, userId, alert)));
  const silent = users.filter((_, index) => !responses[index]?.isSuccess);
  for (const userId of [...group.members]) {
    const profile = await group.server.documents.profile(userId);
    if (group.hasAlert && mayKnowParticipants(group, profile)) sendParticipantLists(group, userId, silent);
  }
}

const sendParticipantLists = procedure('6.3.3.1.24', (group: AdhocGroup, userId: string, silent: string[]): void => {
  // Step 5 c.
  const values = { 'adhoc-alert-participant-list': [...group.members], 'adhoc-alert-participant-not-ack-list': silent };
  void sendMessage(group, userId, { values });
});

/** What 6.3.3.1.11 and 6.3.3.1.24 have in common. */
function sendMessage(group: AdhocGroup, userId: string, indications: Indications): Promise<SipResponse> {
  const { server, controlling, id } = group;
  const identities = { 'mcptt-request-uri': userId, 'mcptt-calling-group-id': id };
  const content = { headers: serviceHeaders(server), bodies: indicationBodies(withValues(indications, identities)) };
  const { agent } = controlling;
  return agent.request(agent.createRequest('MESSAGE', server.routes.terminatingPsiFor(userId), content));
}
