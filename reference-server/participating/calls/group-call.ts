import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure } from '../../procedure.js';
import { originateAdhocCall } from '../adhoc/on-demand.js';
import { affiliateImplicitly, settleImplicitAffiliation } from '../affiliation/implicit.js';
import { isAffiliated } from '../affiliation/status.js';
import { copyBodies, LOCATION_INFO_TYPE, requiredElement } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { idleSessionFor, inviteToChatIn } from '../pre-established/terminating.js';
import { rejection } from '../rejections.js';
import { Call } from './call.js';
import { commence, hasIsfocus, inviteClient, terminatingCall } from './commencement.js';
import { routeGroupCall } from './group-routing.js';
import { isAtGroupCallLimit } from './limits.js';
import { inviteForControlling, responseForClient } from './originating-messages.js';
import { isAuthorisedPriorityCall } from './priority.js';
import { offersSpeechCodec } from './sdp.js';

export const originatePrearrangedCall = originatingProcedure('10.1.1.3.1.1', 'prearranged');
export const originateChatCall = originatingProcedure('10.1.2.3.1.1', 'chat');

/** The two clauses have the same steps, and differ only in step 6. `session` is the identity of a session to rejoin. */
function originatingProcedure(clause: '10.1.1.3.1.1' | '10.1.2.3.1.1', kind: 'prearranged' | 'chat') {
  return procedure(
    clause,
    async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo, session?: string) => {
      const { request } = transaction;
      // Steps 2 and 2a.
      const sender = await pf.sender(request, info);
      if (!sender) return pf.refuse(transaction, rejection(clause, '2a'));
      if (transaction.isAnswered) return;
      const { binding, profile } = sender;
      // Step 1, which needs the profile to tell a priority call.
      if (!pf.overload.admit(transaction, rejection(clause, '1'), () => isAuthorisedPriorityCall(pf, profile, info)))
        return;
      const groupId = requiredElement(info, 'mcptt-request-uri');
      // Step 3. The local policy is that a user whose profile is disabled makes no group calls.
      if (profile.Status === false) return pf.refuse(transaction, rejection(clause, '3'));
      // Step 4.
      if (!offersSpeechCodec(request)) return pf.refuse(transaction, rejection(clause, '4'));
      // Step 5.
      if (isAtGroupCallLimit(pf, binding, profile)) return pf.refuse(transaction, rejection(clause, '5'));
      // Steps 6 and 7.
      const { psi, ownGroupId } = routeGroupCall(pf, info, groupId);
      const needsAffiliation =
        !isAffiliated(pf, binding, ownGroupId) && (kind === 'chat' || isAuthorisedPriorityCall(pf, profile, info));
      const implicit = needsAffiliation ? affiliateImplicitly(pf, binding, ownGroupId, profile) : undefined;
      if (needsAffiliation && !implicit) return pf.refuse(transaction, rejection(clause, '7'));

      // The steps towards the controlling function. The location goes to it whatever the profile says.
      const uri = session ?? psi;
      if (!uri) {
        settleImplicitAffiliation(pf, implicit, undefined);
        return pf.refuse(transaction, rejection(clause, 'routing'));
      }
      const call = new Call(pf, transaction, { side: pf.originating, binding, kind, groupId });
      const response = await call.invite(
        uri,
        () =>
          inviteForControlling(call, info, { bodies: copyBodies(request, RESOURCE_LISTS_TYPE, LOCATION_INFO_TYPE) }),
        (received) => responseForClient(call, request, received),
      );
      settleImplicitAffiliation(pf, implicit, response);
    },
  );
}

export const rejoin = procedure(
  '10.1.1.3.5.1',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const session = pf.sessionIdentities.resolve(transaction.request.uri);
    if (!session) return pf.refuse(transaction, rejection('10.1.1.3.5.1', 'session identity'));
    // 17.3.4.1.1.
    if (info.get('session-type') === 'adhoc') return originateAdhocCall(pf, transaction, info, session.remote);
    const originate = info.get('session-type') === 'chat' ? originateChatCall : originatePrearrangedCall;
    await originate(pf, transaction, info, session.remote);
  },
);

export const terminatePrearrangedCall = procedure(
  '10.1.1.3.2',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Step 2.
    if (!hasIsfocus(transaction)) return pf.refuse(transaction, rejection('10.1.1.3.2', '2'));
    // Steps 3 to 5. The settings belong to a binding, so only a user who has one can be without them.
    const binding = pf.calledClient(info);
    if (!binding) return pf.refuse(transaction, rejection('10.1.1.3.2', '5'));
    if (!binding.settings?.answerMode) return pf.refuse(transaction, rejection('10.1.1.3.2', '3'));
    // Steps 7 and 8.
    const groupId = info.get('mcptt-calling-group-id');
    await commence(terminatingCall(pf, transaction, { binding, kind: 'prearranged', groupId }));
  },
);

export const terminateChatCall = procedure(
  '10.1.2.3.1.3',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Step 2.
    if (!hasIsfocus(transaction)) return pf.refuse(transaction, rejection('10.1.2.3.1.3', '2'));
    // Steps 5 to 11.
    const binding = pf.calledClient(info);
    if (!binding) return pf.refuse(transaction, rejection('10.1.2.3.1.3', '6'));
    const groupId = info.get('mcptt-calling-group-id');
    const call = terminatingCall(pf, transaction, { binding, kind: 'chat', groupId });
    // Step 4. The local policy is to use a pre-established session wherever one fits.
    const session = idleSessionFor(call);
    await (session ? inviteToChatIn(call, session) : inviteClient(call, {}));
  },
);
