import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import type { Lookup } from '../../documents/xcap-cache.js';
import { procedure } from '../../procedure.js';
import type { ControllingFunction } from '../controlling-function.js';
import { mayCallEmergency, mayCallImminentPeril } from '../priority/authorisation.js';
import { denyEmergency, denyWith, pendingInfoFor, validatePriorityParameters } from '../priority/indications.js';
import { rejectionTable } from '../../rejection.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import { accept } from '../session/responses.js';
import { speechOf } from '../session/sdp.js';
import { affiliateImplicitly, isAffiliated, isEligibleForImplicitAffiliation } from './affiliation.js';
import { CallSetup } from './call-setup.js';
import { GroupCall, kindOfCall } from './group-call.js';
import {
  admitToGroup,
  callingGroupOf,
  determineInvitees,
  isTemporary,
  mayInitiate,
  mayJoin,
  membersOf,
  refuseWithoutDocument,
} from './group-rules.js';
import type { Group } from './group.js';
import { inviteMember } from './invitations.js';
import { notifyMembers, otherMembers, reinviteForEmergency, reinviteForImminentPeril } from './notifications.js';
import {
  claimsUnduePriority,
  emergencyNotice,
  enterEmergency,
  enterImminentPeril,
  IMMINENT_PERIL_NOTICE,
} from './priority-state.js';
import { TemporaryCall } from './temporary-call.js';

const temporaryRejection = rejectionTable({ '10.1.1.4.2': { '6a': [403] } });

type Outcome = Denial | undefined | Promise<undefined>;

/** 10.1.1.4.2 steps 1 to 13. */
export const receivePrearrangedInvite = procedure(
  '10.1.1.4.2',
  (controlling: ControllingFunction, request: McpttRequest, { document, status }: Lookup<GroupDocument>): Outcome => {
    if (!speechOf(request.offer)) return rejection('10.1.1.4.2', '2');
    if (!request.acceptsMcptt) return rejection('10.1.1.4.2', '3');
    // Step 4.
    const invalid = validatePriorityParameters(request);
    if (invalid) return invalid;
    // Step 5.
    if (!document) return refuseWithoutDocument(request, status);
    const refused = admitToGroup(request, document);
    if (refused) return refused;
    if (document.settings['preconfigured-group-use-only']) return rejection('10.1.1.4.2', '5 a1');
    if (isTemporary(document) && !request.info.has('mcptt-calling-group-id'))
      return temporaryRejection('10.1.1.4.2', '6a');

    if (request.emergency && !mayCallEmergency(request, document)) {
      return denyEmergency(request, rejection('10.1.1.4.2', '10'));
    }
    if (request.imminentPeril && !mayCallImminentPeril(request, document)) {
      return denyWith(rejection('10.1.1.4.2', '11'), { 'imminentperil-ind': false });
    }
    const group = controlling.groupOf(document);
    if (claimsUnduePriority(group, request)) return rejection('10.1.1.4.2', '12');
    return group.call ? joinCall(group.call, request) : initiateCall(group, request);
  },
);

/** Steps 14 a and 15 a. A priority call needs no earlier affiliation, and steps 10 and 11 have authorised it. */
function isOrMayBeAffiliated(group: Group, request: McpttRequest): boolean {
  if (callingGroupOf(request, group.document)) return true;
  const isPriorityCall = request.emergency === true || request.imminentPeril === true;
  return isAffiliated(group, request) || (isPriorityCall && isEligibleForImplicitAffiliation(group, request));
}

/** Step 14 g i. */
function lacksAffiliatedMembers({ document, affiliations, affiliatedMembers }: Group): boolean {
  return (
    affiliatedMembers.length < (document.settings['on-network-minimum-number-of-affiliated-members'] ?? 0) ||
    [...membersOf(document)].some(
      ([userId, member]) => member['on-network-affiliation-to-group-required'] && !affiliations.has(userId),
    )
  );
}

/** 10.1.1.4.2 step 14. */
const initiateCall = procedure('10.1.1.4.2 initiate', (group: Group, request: McpttRequest): Outcome => {
  if (!isOrMayBeAffiliated(group, request)) return rejection('10.1.1.4.2', '14 a');
  if (!mayInitiate(group, request.userId)) return rejection('10.1.1.4.2', '14 b');
  if (isTemporary(group.document)) return initiateTemporaryCall(group, request);
  // Step c.
  affiliateImplicitly(group, request);
  if (lacksAffiliatedMembers(group)) return rejection('10.1.1.4.2', '14 g i');

  // Step e.
  const call = new GroupCall(group, request, kindOfCall(request));
  return void setUpCall(call, call.admit(request), (userId) => inviteMember(call, userId));
});

/** Steps 14 g iii and iv, and then the invitations. */
function inviteWithPriority(call: GroupCall, invite: () => void): void {
  const { group, request } = call;
  if (request.imminentPeril && !group.isInEmergency) enterImminentPeril(group, request);
  if (request.emergency) enterEmergency(call, request, invite);
  else invite();
}

/** Step 14 g. */
export function setUpCall(call: GroupCall, initiator: Participant, invite: (userId: string) => void): void {
  const { group } = call;
  // Steps g i and ii.
  const { invitees, leavesOut } = determineInvitees(group);
  const setup = (call.setup = new CallSetup(call, initiator, invitees));
  if (leavesOut) setup.warnings.add(group.server.warning(122));
  // Steps g iii to v.
  inviteWithPriority(call, () => invitees.forEach((userId) => invite(userId)));
  setup.review();
}

/** 10.1.1.4.2 steps 14 e and f. */
const initiateTemporaryCall = procedure('10.1.1.4.2 temporary', (group: Group, request: McpttRequest): Outcome => {
  const call = new TemporaryCall(group, request, kindOfCall(request));
  const initiator = call.admit(request);
  inviteWithPriority(call, () => call.inviteConstituents());
  return accept(initiator, request);
});

/** 10.1.1.4.2 step 15. */
const joinCall = procedure('10.1.1.4.2 join', (call: GroupCall, request: McpttRequest): Outcome => {
  const { group, server } = call;
  if (!isOrMayBeAffiliated(group, request)) return rejection('10.1.1.4.2', '15 a');
  // A constituent group's function has checked its user, and the temporary group has no list.
  if (!callingGroupOf(request, group.document)) {
    if (!mayJoin(group, request.userId)) return rejection('10.1.1.4.2', '15 b');
    if (!call.hasRoomFor(request.userId)) return rejection('10.1.1.4.2', '15 d ii');
    // Step e.
    affiliateImplicitly(group, request);
  }
  const joiner = call.admit(request);

  if (request.emergency) {
    // Step f.
    enterEmergency(call, request, (isNewState) => {
      if (isNewState) reinviteForEmergency(call, request, joiner);
      else notifyMembers(group, otherMembers(group, request), emergencyNotice(group, request), request);
    });
  } else if (request.imminentPeril && !group.isInEmergency) {
    // Step g.
    if (enterImminentPeril(group, request)) reinviteForImminentPeril(call, request, joiner);
    else notifyMembers(group, otherMembers(group, request), IMMINENT_PERIL_NOTICE, request);
  }
  // Steps h to q.
  const pendingInfo = pendingInfoFor(request, group.document, group.isInEmergency);
  return accept(joiner, request, { warnings: [server.warning(123)], pendingInfo });
});

/** Also 10.1.1.5.3.1: the call knows which function hosts it. */
export const receiveRejoin = procedure('10.1.1.4.5.1', (request: McpttRequest, call?: GroupCall): Outcome => {
  if (!call) return rejection('10.1.1.4.5.1', '2');
  if (!speechOf(request.offer)) return rejection('10.1.1.4.5.1', '3');
  if (!request.acceptsMcptt) return rejection('10.1.1.4.5.1', '4');
  if (!mayJoin(call.group, request.userId)) return rejection('10.1.1.4.5.1', '6');
  if (!isAffiliated(call.group, request)) return rejection('10.1.1.4.5.1', '8');
  if (!call.hasRoomFor(request.userId)) return rejection('10.1.1.4.5.1', '10 b');
  // Steps 11 to 16.
  return accept(call.admit(request), request);
});
