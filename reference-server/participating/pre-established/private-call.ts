import type { SipRequest } from '../../../protocol/sip/message.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';
import { procedure } from '../../procedure.js';
import type { Rejection } from '../../rejection.js';
import { isCallToAlias, mayCallAlias } from '../alias/calls.js';
import { isAuthorisedPrivateEmergency } from '../calls/priority.js';
import { permittedCallees, talkerLocation } from '../calls/private-call.js';
import { readInfo, xmlBody } from '../messages.js';
import { originate } from './originating.js';
import type { Refer } from './refer.js';
import { rejection } from './rejections.js';

const CLAUSE = '11.1.1.3.1.2';

export const referToPrivateCall = procedure(CLAUSE, async (refer: Refer): Promise<void> => {
  const { pf, transaction, nested, invite, info } = refer;
  // Steps 2 and 3.
  const sender = await pf.sender(refer.request, info);
  if (!sender) return refer.refuse(rejection(CLAUSE, '3'));
  const { binding, profile } = sender;
  // Step 1, which needs the profile to tell a priority call.
  if (!pf.overload.admit(transaction, rejection(CLAUSE, '1'), () => isAuthorisedPrivateEmergency(profile, info)))
    return;
  // Steps 4 to 6.
  if (refer.direct || nested.length === 0) return refer.refuse(rejection(CLAUSE, '4'));
  const isPrivate = nested.length === 1;
  if (nested.some((each) => readInfo(each).get('session-type') !== (isPrivate ? 'private' : 'first-to-answer')))
    return refer.refuse(rejection(CLAUSE, isPrivate ? '6 a' : '5 a'));
  // Steps 7 and 8, by the same choice as on demand.
  const uri = pf.server.routes.controllingPsiFor(invite.uri);
  if (!uri) return refer.refuse(rejection(CLAUSE, '8'));
  // Steps 9 to 12.
  if (!profile['allow-private-call']) return refer.refuse(rejection(CLAUSE, '9'));
  const refusal = isPrivate ? refusalOfPrivateCall(invite, profile) : undefined;
  if (refusal) return refer.refuse(refusal);
  if (!isPrivate && !profile['allow-request-first-to-answer-call']) return refer.refuse(rejection(CLAUSE, '10A'));
  const entries = permittedCallees(
    profile,
    info,
    nested.map((each) => each.uri),
  );
  if (entries.length === 0) return refer.refuse(rejection(CLAUSE, isPrivate ? '10 f' : '11'));
  if (!mayCallAlias(profile, info, invite.uri)) return refer.refuse(rejection(CLAUSE, '12'));
  const session = refer.freeSessionOf(binding);
  if (!session) return;

  // Steps 13 to 15.
  if (!isCallToAlias(info)) refer.accept(session);
  // Steps 16 to 20.
  const headers = isPrivate && invite.token('priv-answer-mode') === 'auto' ? { 'Answer-Mode': undefined } : {};
  const bodies = [xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries })), ...talkerLocation(invite, profile)];
  const response = await originate(refer, {
    session,
    details: { binding, kind: 'private' },
    uri,
    info,
    headers,
    bodies,
  });
  if (transaction.isAnswered) return;
  if (response?.isSuccess) refer.accept(session);
  else transaction.respond(response?.status ?? 487, response && pf.originating.forwarded(response));
});

/** Steps 10 a to c. */
function refusalOfPrivateCall(invite: SipRequest, profile: ProfileSettings): Rejection | undefined {
  const mode = invite.token('answer-mode');
  if (mode === 'auto' && !profile['allow-automatic-commencement']) return rejection(CLAUSE, '10 a');
  if (mode === 'manual' && !profile['allow-manual-commencement']) return rejection(CLAUSE, '10 b');
  const isForced = invite.token('priv-answer-mode') === 'auto';
  return isForced && !profile['allow-force-auto-answer'] ? rejection(CLAUSE, '10 c') : undefined;
}
