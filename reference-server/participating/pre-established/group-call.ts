import { sameIdentity } from '../../../protocol/sip/uri.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';
import { procedure, type Scope } from '../../procedure.js';
import type { Rejection } from '../../rejection.js';
import { affiliateImplicitly, settleImplicitAffiliation } from '../affiliation/implicit.js';
import { isAffiliated } from '../affiliation/status.js';
import { isAtGroupCallLimit } from '../calls/limits.js';
import { routeGroupCall } from '../calls/group-routing.js';
import { isAuthorisedPriorityCall } from '../calls/priority.js';
import { talkerLocation } from '../calls/private-call.js';
import { copyBodies } from '../messages.js';
import { originate } from './originating.js';
import type { Refer } from './refer.js';
import { rejection } from './rejections.js';

const [PREARRANGED, CHAT] = ['10.1.1.3.1.2', '10.1.2.3.2.1'] as const;

export const referToPrearrangedCall = groupProcedure(PREARRANGED, 'prearranged', {
  N6: rejection(PREARRANGED, '5'),
  routing: rejection(PREARRANGED, '10'),
  N2: rejection(PREARRANGED, '12'),
});

export const referToChatCall = groupProcedure(CHAT, 'chat', {
  N6: rejection(CHAT, '6'),
  routing: rejection(CHAT, 'routing'),
  N2: rejection(CHAT, '10'),
});

/** The two clauses have the same steps under partly different numbers. `identity` is that of a session to rejoin. */
function groupProcedure(
  clause: typeof PREARRANGED | typeof CHAT,
  kind: 'prearranged' | 'chat',
  steps: Record<'N6' | 'routing' | 'N2', Rejection>,
) {
  return procedure(clause, async (refer: Refer, groupId: string, identity?: string): Promise<void> => {
    const { pf, invite } = refer;
    const info = refer.info.set('mcptt-request-uri', groupId);
    // Steps 2 and 3.
    const sender = await pf.sender(refer.request, info);
    if (!sender) return refer.refuse(rejection(clause, '3'));
    const { binding, profile } = sender;
    // Step 1, which needs the profile to tell a priority call.
    if (
      !pf.overload.admit(refer.transaction, rejection(clause, '1'), () => isAuthorisedPriorityCall(pf, profile, info))
    )
      return;
    const mayAlert = info.getBoolean('alert-ind') !== true || (await isAuthorisedAlert(refer, profile, groupId));
    // Step 4, by the same local policy as on demand.
    if (profile.Status === false) return refer.refuse(rejection(clause, '4'));
    if (isAtGroupCallLimit(pf, binding, profile)) return refer.refuse(steps.N6);
    // Steps 7 and 8.
    if (!hasValidIndicators(refer, info)) return refer.refuse(rejection('6.3.2.1.8.3', 'invalid combination'));
    const isPriority = ['emergency-ind', 'imminentperil-ind'].some((name) => info.getBoolean(name));
    if (!mayAlert || (isPriority && !isAuthorisedPriorityCall(pf, profile, info)))
      return refer.refuse(rejection(clause, '8'));

    const { psi, ownGroupId } = routeGroupCall(pf, info, groupId);
    const uri = identity ?? psi;
    if (!uri) return refer.refuse(steps.routing);
    const session = refer.freeSessionOf(binding);
    if (!session) return;
    const needsAffiliation = !isAffiliated(pf, binding, ownGroupId) && (kind === 'chat' || isPriority);
    const implicit = needsAffiliation ? affiliateImplicitly(pf, binding, ownGroupId, profile) : undefined;
    if (needsAffiliation && !implicit) return refer.refuse(steps.N2);

    refer.accept(session);
    const bodies = [...copyBodies(invite, RESOURCE_LISTS_TYPE), ...talkerLocation(invite, profile)];
    const response = await originate(refer, { session, details: { binding, kind, groupId }, uri, info, bodies });
    settleImplicitAffiliation(pf, implicit, response);
  });
}

export const referToRejoin = procedure('10.1.1.3.5.2', async (refer: Refer, identity: string): Promise<void> => {
  const { groupId, remote } = refer.pf.sessionIdentities.find(identity) ?? {};
  if (!groupId) return refer.refuse(rejection('10.1.1.3.5.2', 'session identity'));
  await (refer.info.get('session-type') === 'chat' ? referToChatCall : referToPrearrangedCall)(refer, groupId, remote);
});

/** The combinations of 6.3.3.1.17. */
const hasValidIndicators = procedure('6.3.2.1.8.3', (_scope: Scope, info: McpttInfo): boolean =>
  info.has('imminentperil-ind')
    ? !info.has('emergency-ind') && !info.has('alert-ind')
    : info.getBoolean('emergency-ind') !== true || info.has('alert-ind'),
);

const isAuthorisedAlert = procedure(
  '6.3.2.1.8.2',
  async ({ server }: Scope, profile: ProfileSettings, groupId: string): Promise<boolean> => {
    // Step 1, then step 2 a.
    if (!profile['allow-activate-emergency-alert']) return false;
    const entryInfo = profile['EmergencyAlert/entry-info'];
    if (entryInfo === 'DedicatedGroup') return sameIdentity(profile['EmergencyAlert/uri-entry'], groupId);
    if (entryInfo !== 'UseCurrentlySelectedGroup') return false;
    // Step 2 b. Without the document, the group is left to its controlling function.
    const { document } = await server.documents.group(groupId);
    return document?.rules.some(({ actions }) => actions['allow-MCPTT-emergency-alert']) ?? true;
  },
);
