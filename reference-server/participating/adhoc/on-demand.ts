import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure } from '../../procedure.js';
import { Call } from '../calls/call.js';
import { commence, hasIsfocus, terminatingCall } from '../calls/commencement.js';
import { isAtGroupCallLimit } from '../calls/limits.js';
import { inviteForControlling, responseForClient } from '../calls/originating-messages.js';
import { isAuthorisedAdhocPriority } from '../calls/priority.js';
import { talkerLocation } from '../calls/private-call.js';
import { offersSpeechCodec } from '../calls/sdp.js';
import { copyBodies, requiredElement } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from './rejections.js';
import { adhocControllingPsi, firstListed } from './routing.js';

const [ORIGINATING, TERMINATING] = ['17.3.2.1.1', '17.3.2.1.2'] as const;

/** `session` is the identity of a session to rejoin (17.3.4.1.1). */
export const originateAdhocCall = procedure(
  ORIGINATING,
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo, session?: string) => {
    const { request } = transaction;
    // Steps 2 and 3.
    const sender = await pf.sender(request, info);
    if (!sender) return pf.refuse(transaction, rejection(ORIGINATING, '3'));
    if (transaction.isAnswered) return;
    const { binding, profile } = sender;
    // Step 1, which needs the profile to tell a priority call.
    if (!pf.overload.admit(transaction, rejection(ORIGINATING, '1'), () => isAuthorisedAdhocPriority(profile, info)))
      return;
    // Step 4. The local policy is that a user whose profile is disabled makes no group calls.
    if (profile.Status === false) return pf.refuse(transaction, rejection(ORIGINATING, '4'));
    if (!offersSpeechCodec(request)) return pf.refuse(transaction, rejection(ORIGINATING, '5'));
    if (isAtGroupCallLimit(pf, binding, profile)) return pf.refuse(transaction, rejection(ORIGINATING, '6'));
    // Steps 7 and 8.
    const uri = session ?? adhocControllingPsi(pf, binding.mcpttId, info, firstListed(request));
    if (!uri) return pf.refuse(transaction, rejection(ORIGINATING, '8'));
    if (!profile['allow-adhoc-group-call']) return pf.refuse(transaction, rejection(ORIGINATING, '9'));

    // Steps 10 to 18.
    const bodies = [...copyBodies(request, RESOURCE_LISTS_TYPE), ...talkerLocation(request, profile)];
    const call = new Call(pf, transaction, { side: pf.originating, binding, kind: 'adhoc' });
    await call.invite(
      uri,
      () => inviteForControlling(call, info, { bodies }),
      (received) => responseForClient(call, request, received),
    );
  },
);

/** Also 17.3.2.2.2. */
export const terminateAdhocCall = procedure(
  TERMINATING,
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    if (!hasIsfocus(transaction)) return pf.refuse(transaction, rejection(TERMINATING, '2'));
    const profile = await pf.profile(requiredElement(info, 'mcptt-request-uri'));
    if (transaction.isAnswered) return;
    // Steps 3 to 5. The settings belong to a binding, so only a user who has one can be without them.
    const binding = pf.calledClient(info);
    if (!binding) return pf.refuse(transaction, rejection(TERMINATING, '5'));
    if (!binding.settings?.answerMode) return pf.refuse(transaction, rejection(TERMINATING, '3'));
    if (!profile['allow-adhoc-group-call-participation']) return pf.refuse(transaction, rejection(TERMINATING, '6'));
    // Steps 7 and 8.
    const groupId = info.get('mcptt-calling-group-id');
    await commence(terminatingCall(pf, transaction, { binding, kind: 'adhoc', groupId }));
  },
);
