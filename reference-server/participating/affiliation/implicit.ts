import type { SipResponse } from '../../../protocol/sip/message.js';
import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';
import { procedure } from '../../procedure.js';
import type { Binding } from '../bindings.js';
import type { ParticipatingFunction } from '../participating-function.js';
import type { GroupEntry, ServedClient } from './affiliations.js';
import { sendStatusChange } from './group-owner.js';
import { isAffiliated } from './status.js';

/** Gives no entry where the user has N2 affiliations already (step 10). */
export const affiliateImplicitly = procedure(
  '9.2.2.2.12',
  (pf: ParticipatingFunction, client: ServedClient, groupId: string, profile: ProfileSettings) =>
    pf.affiliations.startAffiliating(client, groupId, profile.MaxAffiliationsN2),
);

/** Acts on the controlling function's answer to the request that caused an implicit affiliation, if one did. */
export function settleImplicitAffiliation(
  pf: ParticipatingFunction,
  entry: GroupEntry | undefined,
  response: SipResponse | undefined,
): void {
  if (entry?.status !== 'affiliating') return;
  if (response?.isSuccess) complete(pf, entry);
  else cancel(pf, entry);
}

const complete = procedure('9.2.2.2.13', (pf: ParticipatingFunction, entry: GroupEntry): void => {
  entry.status = 'affiliated';
  pf.affiliationWatchers.notify(entry.mcpttId);
});

const cancel = procedure('9.2.2.2.14', (pf: ParticipatingFunction, entry: GroupEntry): void => {
  pf.affiliations.remove(entry);
  pf.ownerLinks.dropIfIdle(entry.mcpttId, entry.groupId);
});

export const affiliateToConfiguredGroups = procedure(
  '9.2.2.2.15',
  async (pf: ParticipatingFunction, binding: Binding): Promise<void> => {
    // Steps 3 and 4.
    const { ImplicitAffiliations = [], MaxAffiliationsN2 } = await pf.profile(binding.mcpttId);
    if (!pf.bindings.has(binding)) return;
    // Steps 8 to 11.
    const added = ImplicitAffiliations.filter(
      (groupId) =>
        !isAffiliated(pf, binding, groupId) && pf.affiliations.startAffiliating(binding, groupId, MaxAffiliationsN2),
    );
    for (const groupId of added) sendStatusChange(pf, binding.mcpttId, groupId);
    if (added.length > 0) pf.affiliationWatchers.notify(binding.mcpttId);
  },
);
