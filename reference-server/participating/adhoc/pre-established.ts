import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure } from '../../procedure.js';
import { isAtGroupCallLimit } from '../calls/limits.js';
import { isAuthorisedAdhocPriority } from '../calls/priority.js';
import { talkerLocation } from '../calls/private-call.js';
import { infoForClient, xmlBody } from '../messages.js';
import { originate } from '../pre-established/originating.js';
import type { Refer } from '../pre-established/refer.js';
import { rejection } from './rejections.js';
import { adhocControllingPsi } from './routing.js';

const CLAUSE = '17.3.2.2.1';

/** `identity` is that of a session to rejoin. */
export const referToAdhocCall = procedure(CLAUSE, async (refer: Refer, identity?: string): Promise<void> => {
  const { pf, transaction, invite, info } = refer;
  // Steps 2 and 3.
  const sender = await pf.sender(refer.request, info);
  if (!sender) return refer.refuse(rejection(CLAUSE, '3'));
  const { binding, profile } = sender;
  // Step 1, which needs the profile to tell a priority call.
  if (!pf.overload.admit(transaction, rejection(CLAUSE, '1'), () => isAuthorisedAdhocPriority(profile, info))) return;
  // Step 4, by the same local policy as on demand.
  if (profile.Status === false) return refer.refuse(rejection(CLAUSE, '4'));
  if (isAtGroupCallLimit(pf, binding, profile)) return refer.refuse(rejection(CLAUSE, '5'));
  // Step 12 a: after an emergency alert the one entry is the group, and not a user.
  const entries = identity ? [] : refer.nested.map(({ uri }) => uri).filter(Boolean);
  if (info.getBoolean('adhoc-grp-emg-alert-grp-ind') && entries.length > 0) {
    info.set('mcptt-request-uri', entries.splice(0)[0]);
  }
  // Steps 6 and 7.
  const uri = identity ?? adhocControllingPsi(pf, binding.mcpttId, info, entries[0]);
  if (!uri) return refer.refuse(rejection(CLAUSE, '7'));
  if (!profile['allow-adhoc-group-call']) return refer.refuse(rejection(CLAUSE, '8'));
  const session = refer.freeSessionOf(binding);
  if (!session) return;

  // Steps 11 to 17.
  const list = entries.length > 0 ? [xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries }))] : [];
  const response = await originate(refer, {
    session,
    details: { binding, kind: 'adhoc' },
    uri,
    info,
    headers: { 'Answer-Mode': undefined, 'Priv-Answer-Mode': undefined },
    bodies: [...list, ...talkerLocation(invite, profile)],
  });
  // Steps 9 and 10: unlike that for other calls, this REFER is answered as the INVITE was.
  if (response?.isSuccess) refer.accept(session, infoForClient(response));
  else transaction.respond(response?.status ?? 487, response && pf.originating.forwarded(response));
});

export const referToRejoinAdhocCall = procedure('17.3.4.2.1', async (refer: Refer, identity: string) => {
  const session = refer.pf.sessionIdentities.find(identity);
  if (!session) return refer.refuse(rejection('17.3.4.2.1', 'session identity'));
  await referToAdhocCall(refer, session.remote);
});
