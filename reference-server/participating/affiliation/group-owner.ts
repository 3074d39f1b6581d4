import type { Subscription } from '../../../protocol/sip/subscriber.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { buildPidf, type Pidf, readPidf } from '../../../protocol/xml/pidf.js';
import { buildTupleFilter } from '../../../protocol/xml/simple-filter.js';
import { procedure } from '../../procedure.js';
import type { LinkProcedures, OwnerLink } from '../owner-links.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { isActive } from './affiliations.js';

/** Tells the group's owner at which clients the user is now interested in the group, and watches for the outcome. */
export function sendStatusChange(pf: ParticipatingFunction, mcpttId: string, groupId: string): void {
  const psi = pf.server.routes.controllingPsiFor(groupId);
  if (!psi) return pf.affiliations.inGroup(mcpttId, groupId).forEach((entry) => pf.affiliations.remove(entry));
  pf.ownerLinks.update(mcpttId, groupId, psi);
}

const publish = procedure('9.2.2.2.6', async (pf: ParticipatingFunction, link: OwnerLink): Promise<void> => {
  const { mcpttId, id: groupId } = link;
  const entries = pf.affiliations.inGroup(mcpttId, groupId);
  const interested = entries.filter(isActive);
  // Steps 7 to 9. The client's p-id, which the owner never sees, would match no NOTIFY.
  const pId = pf.server.random.uuid();
  for (const entry of interested) entry.affiliatingPId = pId;
  // Step 10.
  const tuple = { id: mcpttId, affiliations: interested.map(({ clientId }) => ({ client: clientId })) };
  const pidf = buildPidf({ entity: groupId, tuples: [tuple], pId });
  // Steps 4 and 5. Zero removes all the user's clients (9.2.2.3.3 step 10), so it waits for the last.
  const response = await pf.ownerLinks.publish(link, interested.length > 0, pidf);
  if (response.isSuccess) return;
  for (const entry of entries) pf.affiliations.remove(entry);
  pf.affiliationWatchers.notify(mcpttId);
});

const subscribe = procedure('9.2.2.2.7', (pf: ParticipatingFunction, link: OwnerLink): Subscription =>
  pf.ownerLinks.subscribe(link, buildTupleFilter(link.mcpttId), readPidf, (pidf) => receiveStatus(pf, link, pidf)),
);

const receiveStatus = procedure('9.2.2.2.7 NOTIFY', (pf: ParticipatingFunction, link: OwnerLink, pidf: Pidf): void => {
  const tuples = pidf.tuples.filter(({ id }) => sameIdentity(id, link.mcpttId));
  let hasChanged = false;
  for (const entry of pf.affiliations.inGroup(link.mcpttId, link.id)) {
    const affiliation = tuples
      .flatMap((tuple) => tuple.affiliations)
      .find(({ client }) => sameIdentity(client, entry.clientId));
    const isAnswered = pidf.pId !== undefined && pidf.pId === entry.affiliatingPId;
    // Step 1, then steps 2 and 3.
    if (affiliation?.expires && entry.status === 'affiliating') entry.status = 'affiliated';
    else if (!affiliation && (entry.status !== 'affiliating' || isAnswered)) pf.affiliations.remove(entry);
    else continue;
    hasChanged = true;
  }
  if (hasChanged) pf.affiliationWatchers.notify(link.mcpttId);
});

export const GROUP_OWNER: LinkProcedures = {
  hasEntry: (pf, mcpttId, groupId) => pf.affiliations.inGroup(mcpttId, groupId).length > 0,
  publish,
  subscribe,
};
