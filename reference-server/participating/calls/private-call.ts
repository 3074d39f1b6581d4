import type { BodyPart } from '../../../protocol/mime/body.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { childElements } from '../../../protocol/xml/element.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { buildResourceLists, readResourceLists, RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';
import { procedure } from '../../procedure.js';
import type { Rejection } from '../../rejection.js';
import { isCallToAlias, mayBeCalledFromAlias, mayCallAlias } from '../alias/calls.js';
import { copyBodies, copyHeaders, LOCATION_INFO_TYPE, readBody, xmlBody } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';
import { Call } from './call.js';
import { commence, hasIsfocus, terminatingCall } from './commencement.js';
import { inviteForControlling, responseForClient } from './originating-messages.js';
import { isAuthorisedPrivateEmergency } from './priority.js';
import { offersSpeechCodec } from './sdp.js';

const ORIGINATING = '11.1.1.3.1.1';
const TERMINATING = '11.1.1.3.2';

/** Also for a call without floor control (11.1.2.3.1), whose offer simply has no control channel. */
export const originatePrivateCall = procedure(
  ORIGINATING,
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    // Steps 3 to 5.
    const sender = await pf.sender(request, info);
    if (!sender) return pf.refuse(transaction, rejection(ORIGINATING, '4'));
    if (transaction.isAnswered) return;
    const { binding, profile } = sender;
    // Step 2, which needs the profile to tell a priority call.
    if (!pf.overload.admit(transaction, rejection(ORIGINATING, '2'), () => isAuthorisedPrivateEmergency(profile, info)))
      return;
    const isPrivate = info.get('session-type') === 'private';
    const called = readBody(request, RESOURCE_LISTS_TYPE, readResourceLists)?.entries ?? [];
    // Steps 6 and 7 leave the choice open: a call is controlled in the system of the first called user.
    const psi = pf.server.routes.controllingPsiFor(called[0] ?? binding.mcpttId);
    if (!psi) return pf.refuse(transaction, rejection(ORIGINATING, '7'));
    // Steps 8 and 9.
    if (called.length === 0) return pf.refuse(transaction, rejection(ORIGINATING, '8'));
    if (isPrivate && called.length > 1) return pf.refuse(transaction, rejection(ORIGINATING, '9'));

    const permitted = permittedCallees(profile, info, called);
    const refusal = refusalByProfile(request, profile, isPrivate, permitted);
    if (refusal) return pf.refuse(transaction, refusal);
    if (!mayCallAlias(profile, info, called[0])) return pf.refuse(transaction, rejection(ORIGINATING, '13'));
    // Step 14.
    if (!offersSpeechCodec(request)) return pf.refuse(transaction, rejection(ORIGINATING, '14'));
    // Step 18.
    const isForced = isPrivate && request.token('priv-answer-mode') === 'auto';
    if (isForced && !profile['allow-force-auto-answer']) return pf.refuse(transaction, rejection(ORIGINATING, '18 b'));
    const headers = isPrivate ? copyHeaders(request, isForced ? 'Priv-Answer-Mode' : 'Answer-Mode') : {};

    // Steps 15 to 17 and 19 to 22.
    const bodies = [...calledUsers(request, called, permitted), ...talkerLocation(request, profile)];
    const call = new Call(pf, transaction, { side: pf.originating, binding, kind: 'private' });
    await call.invite(
      psi,
      () => inviteForControlling(call, info, { headers, bodies }),
      (received) => responseForClient(call, request, received),
    );
  },
);

/** Steps 11 e and 12. */
export function permittedCallees(profile: ProfileSettings, info: McpttInfo, called: string[]): string[] {
  const isToAlias = info.get('session-type') === 'private' && isCallToAlias(info);
  return called.filter((id) =>
    admits(profile.PrivateCallList, profile['allow-private-call-to-any-user'] || isToAlias, id),
  );
}

/** Steps 10 to 12. */
function refusalByProfile(
  request: SipRequest,
  profile: ProfileSettings,
  isPrivate: boolean,
  permitted: string[],
): Rejection | undefined {
  if (!profile['allow-private-call']) return rejection(ORIGINATING, '10');
  if (isPrivate) {
    const mode = request.token('answer-mode');
    if (mode === 'auto' && !profile['allow-automatic-commencement']) return rejection(ORIGINATING, '11 a');
    if (mode === 'manual' && !profile['allow-manual-commencement']) return rejection(ORIGINATING, '11 b');
  } else if (!profile['allow-request-first-to-answer-call']) return rejection(ORIGINATING, '11A');
  return permitted.length === 0 ? rejection(ORIGINATING, isPrivate ? '11 e' : '12') : undefined;
}

/** Step 15 a. */
function calledUsers(request: SipRequest, called: string[], permitted: string[]): BodyPart[] {
  const { content } = xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries: permitted }));
  const received = copyBodies(request, RESOURCE_LISTS_TYPE);
  return permitted.length === called.length ? received : received.map((body) => ({ ...body, content }));
}

/** Step 21 for an implicit floor request (6.4), and step 9 of 6.3.2.1.3 for any other: their conditions are the same. */
export function talkerLocation(request: SipRequest, profile: ProfileSettings): BodyPart[] {
  if (!profile['allow-location-info-when-talking']) return [];
  const hasReport = readBody(request, LOCATION_INFO_TYPE, childElements)?.some(({ name }) => name === 'Report');
  return hasReport ? copyBodies(request, LOCATION_INFO_TYPE) : [];
}

/** A list in a user profile binds only if it has entries, and the user is not allowed anyone. */
function admits(list: readonly string[] | undefined, isAnyoneAllowed: boolean | undefined, id: string | undefined) {
  return !list?.length || isAnyoneAllowed === true || list.some((entry) => sameIdentity(entry, id));
}

export const terminatePrivateCall = procedure(
  TERMINATING,
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Step 2.
    if (!hasIsfocus(transaction)) return pf.refuse(transaction, rejection(TERMINATING, '2'));
    // Steps 5, 7 and 7a.
    const binding = pf.calledClient(info);
    if (!binding) return pf.refuse(transaction, rejection(TERMINATING, '7'));
    const isPrivate = info.get('session-type') === 'private';
    if (isPrivate && !binding.settings?.answerMode) return pf.refuse(transaction, rejection(TERMINATING, '7a'));

    const profile = await pf.profile(binding.mcpttId);
    if (transaction.isAnswered) return;
    // Steps 8 and 9.
    if (!profile['allow-private-call-participation']) return pf.refuse(transaction, rejection(TERMINATING, '8'));
    const isAnyoneAllowed = profile['allow-to-receive-private-call-from-any-user'];
    if (isPrivate && !admits(profile.IncomingPrivateCallList, isAnyoneAllowed, info.get('mcptt-calling-user-id'))) {
      return pf.refuse(transaction, rejection(TERMINATING, '9'));
    }
    if (!mayBeCalledFromAlias(profile, info)) return pf.refuse(transaction, rejection(TERMINATING, '10'));
    // Steps 12 and 13.
    await commence(terminatingCall(pf, transaction, { binding, kind: 'private' }));
  },
);
