import type { GroupDocument } from '../../protocol/xml/group-document.js';
import {
  affiliateImplicitly,
  isAffiliated,
  isEligibleForImplicitAffiliation,
} from '../controlling/group/affiliation.js';
import { completeJoining } from '../controlling/group/chat-call.js';
import { GroupCall, kindOfCall, type Setup } from '../controlling/group/group-call.js';
import {
  determineInvitees,
  mayInitiate,
  mayJoin,
  membersOf,
  refuseWithoutDocument,
} from '../controlling/group/group-rules.js';
import type { Group } from '../controlling/group/group.js';
import { setUpCall } from '../controlling/group/prearranged-call.js';
import { mayCallEmergency, mayCallImminentPeril } from '../controlling/priority/authorisation.js';
import { denyEmergency, denyWith, validatePriorityParameters } from '../controlling/priority/indications.js';
import type { Denial } from '../controlling/rejections.js';
import type { McpttRequest } from '../controlling/request.js';
import type { Participant } from '../controlling/session/participant.js';
import { accept } from '../controlling/session/responses.js';
import { speechOf } from '../controlling/session/sdp.js';
import type { Lookup } from '../documents/xcap-cache.js';
import { procedure } from '../procedure.js';
import type { Rejection } from '../rejection.js';
import { ConstituentSession, isConstituentOf } from './constituent-session.js';
import { inviteForControlling } from './messages.js';
import type { NonControllingFunction } from './non-controlling-function.js';
import { rejection } from './rejections.js';

/** The first half of 6.3.5.4. */
const mayInitiateTemporaryCall = procedure(
  '6.3.5.4 non-controlling',
  (group: Group, { groupId, userId }: McpttRequest): boolean =>
    isConstituentOf(group.document, groupId) && membersOf(group.document).has(userId) && mayInitiate(group, userId),
);

/** The checks of 10.1.1.4.2 steps 4, 10 and 11: the controlling function has neither this group's rules nor its users. */
function refusePriority(request: McpttRequest, { document }: Group, step: Rejection): Denial | undefined {
  if (request.emergency && !mayCallEmergency(request, document)) return denyEmergency(request, step);
  if (request.imminentPeril && !mayCallImminentPeril(request, document)) {
    return denyWith(step, { 'imminentperil-ind': false });
  }
  return undefined;
}

export const initiateTemporaryCall = procedure(
  '10.1.1.5.5',
  (nonControlling: NonControllingFunction, request: McpttRequest, { document, status }: Lookup<GroupDocument>) => {
    if (!speechOf(request.offer)) return rejection('10.1.1.5.5', '2');
    if (!request.acceptsMcptt) return rejection('10.1.1.5.5', '3');
    // Step 4.
    if (!document) return refuseWithoutDocument(request, status);
    const group = nonControlling.controlling.groupOf(document);
    if (!mayInitiateTemporaryCall(group, request)) return rejection('10.1.1.5.5', '7');
    const unauthorised = refusePriority(request, group, rejection('10.1.1.5.5', 'unauthorised priority'));
    const isPriorityCall = !unauthorised && (request.emergency === true || request.imminentPeril === true);
    if (!isAffiliated(group, request) && !(isPriorityCall && isEligibleForImplicitAffiliation(group, request))) {
      return rejection('10.1.1.5.5', '8');
    }
    const denial = validatePriorityParameters(request) ?? unauthorised;
    return denial ?? void inviteControlling(nonControlling, new GroupCall(group, request, kindOfCall(request)));
  },
);

export const initiateTemporaryChat = procedure(
  '10.1.2.5.1.8',
  (nonControlling: NonControllingFunction, request: McpttRequest, { document, status }: Lookup<GroupDocument>) => {
    if (!speechOf(request.offer)) return rejection('10.1.2.5.1.8', '2');
    if (!request.acceptsMcptt) return rejection('10.1.2.5.1.8', '3');
    // Step 4.
    if (!document) return refuseWithoutDocument(request, status);
    const group = nonControlling.controlling.groupOf(document);
    // Step 7 cites 6.3.5.2, which has no rule for this function.
    if (!isConstituentOf(document, request.groupId) || !mayJoin(group, request.userId)) {
      return rejection('10.1.2.5.1.8', '7');
    }
    if (!isAffiliated(group, request) && !isEligibleForImplicitAffiliation(group, request)) {
      return rejection('10.1.2.5.1.8', '8');
    }
    const denial =
      validatePriorityParameters(request) ??
      refusePriority(request, group, rejection('10.1.2.5.1.8', 'unauthorised priority'));
    return denial ?? void inviteControlling(nonControlling, new GroupCall(group, request, 'chat'));
  },
);

/** Steps 9 and 10 of both clauses. A temporary group whose function is unknown counts as one that refuses. */
function inviteControlling(nonControlling: NonControllingFunction, call: GroupCall): void {
  const { request, server, group } = call;
  const session = new ConstituentSession(nonControlling, call, request, request.groupId, 'invitee');
  call.setup = new ControllingResponse(session, call.admit(request));
  affiliateImplicitly(group, request);
  const psi = server.routes.controllingPsiFor(request.groupId);
  if (!psi) return session.controlling.leave();
  const { headers, bodies = [] } = inviteForControlling(session);
  server.spawn(
    session.controlling.invite(session.agent.createRequest('INVITE', psi, { headers }), request.offer, bodies),
  );
}

/** The caller's wait for the controlling function's final response. */
class ControllingResponse implements Setup {
  constructor(
    private readonly session: ConstituentSession,
    readonly initiator: Participant,
  ) {}

  note(): void {}

  review(): void {
    const { session, initiator } = this;
    if (!session.controlling.isConnected && !session.controlling.hasLeft) return;
    this.end();
    if (session.controlling.hasLeft) continueAlone(session, initiator);
    else proceed(session, initiator);
  }

  end(): void {
    this.session.call.setup = undefined;
  }
}

/** Upon a 2xx, steps 2 to 5. Only a prearranged call has invitations. */
const proceed = procedure('10.1.1.5.5 accepted', (session: ConstituentSession, caller: Participant): void => {
  const { call, request, server } = session;
  server.spawn(accept(caller, request, { warnings: [server.warning(148)] }));
  if (call.kind !== 'chat') for (const userId of determineInvitees(call.group).invitees) session.invite(userId);
});

/** Upon any other final response, step 2 and NOTE 4: the call goes on with the constituent group's members. */
const continueAlone = procedure('10.1.1.5.5 refused', (session: ConstituentSession, caller: Participant): void => {
  const { call, server } = session;
  // The invitations are still those of 6.3.4.1.2.
  if (call.kind !== 'chat') setUpCall(call, caller, (userId) => session.invite(userId));
  if (call.isReleased) return;
  session.becomeControlling();
  if (call.kind === 'chat') server.spawn(completeJoining(call, caller, call.request));
});
