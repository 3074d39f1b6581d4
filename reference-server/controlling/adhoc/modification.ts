import type { CallPriority } from '../../media/conference.js';
import { procedure } from '../../procedure.js';
import { infoBody } from '../bodies.js';
import { denyWith } from '../priority/indications.js';
import { priorityHeader } from '../priority/resource-priority.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { removeParticipant } from '../session/release.js';
import { accept } from '../session/responses.js';
import type { AdhocCall } from './adhoc-call.js';
import { inviteToAdhocCall } from './invitation.js';
import { hasList, listedUsers, participantLimit } from './members.js';
import { authorisePriority, INDICATORS, requestedPriority, validateAdhocPriority } from './priority.js';
import { rejection } from './rejections.js';

const MAY_CANCEL = {
  emergency: 'allow-cancel-group-emergency',
  'imminent-peril': 'allow-cancel-imminent-peril',
} as const;

/** 17.4.5.1.1, whose step 2 `Participant` has taken. A re-INVITE without a list changes no participants. */
export const receiveModification = procedure(
  '17.4.5.1.1',
  async (call: AdhocCall, sender: Participant, request: McpttRequest): Promise<Denial | undefined> => {
    await request.readDocuments(true);
    if (!sender.isAwaiting(request)) return void sender.respond(request, 487);
    // Step 3, by the name that the element has in TS 24.484.
    if (hasList(request) && request.profile['allow-to-modify-adhoc-group-call-participants-info'] === false) {
      return rejection('17.4.5.1.1', '3');
    }
    // Steps 4 and 5.
    const removed = listedUsers(request, 'BYE');
    const invited = listedUsers(request, 'INVITE').filter((id) => !call.involves(id) && !removed.includes(id));
    const present = new Set([...call.participants].map(({ userId }) => userId));
    if (invited.length > 0 && present.size + invited.length > participantLimit(request)) {
      return rejection('17.4.5.1.1', '4');
    }
    const refused = validateAdhocPriority(request) ?? changePriority(call, sender, request);
    if (refused) return refused;

    // Steps 6 and 8.
    for (const userId of removed) call.group.members.delete(userId);
    for (const userId of invited) {
      call.group.members.add(userId);
      inviteToAdhocCall(call, request, userId);
    }
    // Steps 9 to 15 come before step 7, which may end the call.
    const leaving = removed.flatMap((userId) => call.dialogsOf(userId));
    await accept(sender, request, { headers: { Contact: call.contact } });
    for (const each of leaving) if (!each.hasLeft) call.server.spawn(removeParticipant(each));
    return undefined;
  },
);

/** After 10.1.1.4.7 and 10.1.1.4.8. A request that repeats the priority of the call, or names a lower one, changes nothing. */
function changePriority(call: AdhocCall, sender: Participant, request: McpttRequest): Denial | undefined {
  const [held, asked] = [call.priority, requestedPriority(request)];
  if (held !== 'normal' && request.info.getBoolean(INDICATORS[held]) === false) {
    if (request.userId !== call.priorityUser && !request.profile[MAY_CANCEL[held]]) {
      return denyWith(rejection('17.4.5.1.1', 'cancel priority'), { [INDICATORS[held]]: true });
    }
    return announce(call, sender, request, 'normal', INDICATORS[held]);
  }
  if (asked === 'normal' || asked === held || held === 'emergency') return undefined;
  return authorisePriority(request) ?? announce(call, sender, request, asked, INDICATORS[asked]);
}

function announce(call: AdhocCall, sender: Participant, request: McpttRequest, to: CallPriority, indicator: string) {
  call.setPriority(to, request.userId);
  const values = { ...call.identities, 'mcptt-calling-user-id': request.userId, [indicator]: to !== 'normal' };
  const content = { headers: priorityHeader(request, to), bodies: [infoBody(values)] };
  for (const each of call.participants) if (each !== sender) call.server.spawn(each.offerAgain('INVITE', content));
  return undefined;
}
