import { procedure } from '../../procedure.js';
import type { ControllingFunction } from '../controlling-function.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { accept } from '../session/responses.js';
import { speechOf } from '../session/sdp.js';
import { AdhocCall } from './adhoc-call.js';
import { acceptableIdentity, AdhocGroup } from './adhoc-group.js';
import { inviteToAdhocCall } from './invitation.js';
import { determineMembers, hasListAndCriteria, participantLimit, usersMeeting } from './members.js';
import { authorisePriority, requestedPriority, validateAdhocPriority } from './priority.js';
import { rejection } from './rejections.js';

type Outcome = Promise<Denial | undefined>;

export const receiveAdhocInvite = procedure(
  '17.4.2.2',
  async (controlling: ControllingFunction, request: McpttRequest): Outcome => {
    if (!speechOf(request.offer)) return rejection('17.4.2.2', '2');
    if (!request.acceptsMcptt) return rejection('17.4.2.2', '3');
    await request.readDocuments(true);
    // What steps 10 and 11 must fetch comes first, so that no state changes between the steps.
    const [proposedId, preconfiguredGroupId] = await Promise.all([
      acceptableIdentity(request.server, request.groupId),
      request.info.getBoolean('end-to-end-security') ? determinePreconfiguredGroup(request) : undefined,
    ]);
    // A CANCEL may have come meanwhile.
    if (request.transaction.isAnswered) return undefined;

    const { profile, service, info, userId } = request;
    if (profile['allow-adhoc-group-call'] === false) return rejection('17.4.2.2', '4');
    if (!service['allow-adhoc-group-call-support']) return rejection('17.4.2.2', '5');
    const selection = determineMembers(controlling, request);
    if (selection.users.length > participantLimit(request)) return rejection('17.4.2.2', '6');
    if (hasListAndCriteria(request)) return rejection('17.4.2.2', '7');
    const refused = validateAdhocPriority(request) ?? authorisePriority(request);
    if (refused) return refused;

    // Steps 10, 12 and 16. A call that follows an emergency alert has that alert's group.
    const followsAlert = info.getBoolean('adhoc-grp-emg-alert-grp-ind');
    let group = followsAlert ? controlling.adhocGroups.get(request.groupId) : undefined;
    if (group) {
      const isAllowed = profile['allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group'];
      if (!isAllowed || !group.members.has(userId)) return rejection('17.4.2.2', 'alert group');
      if (group.call) return join(group.call, request);
    }
    if ((group?.othersThan(userId) ?? selection.users).length === 0) return rejection('17.4.2.2', '12');
    group ??= new AdhocGroup(controlling, userId, selection, proposedId);
    // Steps 13, 15 and 17.
    const call = new AdhocCall(group, request, preconfiguredGroupId);
    call.setPriority(requestedPriority(request), userId);
    for (const member of group.othersThan(userId)) inviteToAdhocCall(call, request, member);
    return undefined;
  },
);

/** Step 11. By local policy it is the first group in the caller's profile that is for preconfigured use only. */
const determinePreconfiguredGroup = procedure(
  '17.4.2.2 preconfigured group',
  async ({ server, profile }: McpttRequest): Promise<string | undefined> => {
    const lookups = await Promise.all((profile.MCPTTGroupInfo ?? []).map((id) => server.documents.group(id)));
    return lookups.find(({ document }) => document?.settings['preconfigured-group-use-only'])?.document?.id;
  },
);

export const receiveAdhocRejoin = procedure('17.4.4.1.1', async (request: McpttRequest, call?: AdhocCall): Outcome => {
  if (!call) return rejection('17.4.4.1.1', '2');
  if (!speechOf(request.offer)) return rejection('17.4.4.1.1', '3');
  if (!request.acceptsMcptt) return rejection('17.4.4.1.1', '4');
  const { userId } = request;
  const { criteria, creator, members } = call.group;
  // The criteria did not choose the one who gave them.
  if (criteria && userId !== creator && !usersMeeting(call.controlling, criteria).includes(userId)) {
    return rejection('17.4.4.1.1', '7');
  }
  if (!members.has(userId)) return rejection('17.4.4.1.1', '8');
  // Steps 9 to 12.
  return join(call, request);
});

function join(call: AdhocCall, request: McpttRequest): Promise<undefined> {
  return accept(call.admit(request), request, { bodies: call.identityBodies });
}
