import { LONGEST_EXPIRES, MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { BodyPart } from '../../../protocol/mime/body.js';
import type { HeaderValues, SipRequest } from '../../../protocol/sip/message.js';
import { Publisher } from '../../../protocol/sip/publication.js';
import { Subscriber } from '../../../protocol/sip/subscriber.js';
import { identityKey, sameIdentity } from '../../../protocol/sip/uri.js';
import { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { buildPidf, type Pidf, PIDF_TYPE, readPidf } from '../../../protocol/xml/pidf.js';
import { buildTupleFilter, SIMPLE_FILTER_TYPE } from '../../../protocol/xml/simple-filter.js';
import { procedure } from '../../procedure.js';
import { ifReadable, infoBody, readBody, xmlBody } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { type GroupEntry, isActive } from './affiliations.js';

/** The publication and subscription at a group's controlling function, for one served user. */
export interface OwnerLink {
  readonly mcpttId: string;
  readonly groupId: string;
  readonly psi: string;
  readonly publisher: Publisher;
  subscriber?: Subscriber;
  /** RFC 3903 4: one PUBLISH at a time. */
  isPublishing: boolean;
  /** The status has changed since the last PUBLISH was made. */
  isStale: boolean;
}

function linkKey(mcpttId: string, groupId: string): string {
  return `${identityKey(mcpttId)} ${identityKey(groupId)}`;
}

/** Tells the group's owner at which clients the user is now interested in the group, and watches for the outcome. */
export function sendStatusChange(pf: ParticipatingFunction, mcpttId: string, groupId: string): void {
  const psi = pf.server.routes.controllingPsiFor(groupId);
  if (!psi) return pf.affiliations.inGroup(mcpttId, groupId).forEach((entry) => pf.affiliations.remove(entry));
  const key = linkKey(mcpttId, groupId);
  const publisher = new Publisher(pf.originating.agent);
  const link = pf.ownerLinks.get(key) ?? { mcpttId, groupId, psi, publisher, isPublishing: false, isStale: true };
  pf.ownerLinks.set(key, link);
  link.isStale = true;
  // The subscription goes first, so that it gets the NOTIFY with the p-id of the PUBLISH.
  const isWatching = link.subscriber?.hasEnded === false;
  if (!isWatching && pf.affiliations.inGroup(mcpttId, groupId).length > 0) link.subscriber = subscribe(pf, link);
  if (!link.isPublishing) pf.server.spawn(publishUntilCurrent(pf, link));
}

async function publishUntilCurrent(pf: ParticipatingFunction, link: OwnerLink): Promise<void> {
  link.isPublishing = true;
  while (link.isStale) {
    link.isStale = false;
    await publish(pf, link);
  }
  link.isPublishing = false;
  dropIdleLink(pf, link);
}

/** Ends the subscription once the user has no entry left for the group. */
export function dropIdleLink(pf: ParticipatingFunction, { mcpttId, groupId }: OwnerLink | GroupEntry): void {
  const link = pf.ownerLinks.get(linkKey(mcpttId, groupId));
  if (!link || link.isPublishing || pf.affiliations.inGroup(mcpttId, groupId).length > 0) return;
  pf.ownerLinks.delete(linkKey(mcpttId, groupId));
  void link.subscriber?.end();
}

const publish = procedure('9.2.2.2.6', async (pf: ParticipatingFunction, link: OwnerLink): Promise<void> => {
  const { mcpttId, groupId, publisher } = link;
  const entries = pf.affiliations.inGroup(mcpttId, groupId);
  const interested = entries.filter(isActive);
  // Steps 7 to 9. The client's p-id, which the owner never sees, would match no NOTIFY.
  const pId = pf.server.random.uuid();
  for (const entry of interested) entry.affiliatingPId = pId;
  // Step 10.
  const tuple = { id: mcpttId, affiliations: interested.map(({ clientId }) => ({ client: clientId })) };
  const pidf = xmlBody(PIDF_TYPE, buildPidf({ entity: groupId, tuples: [tuple], pId }));
  // Steps 4 and 5. Zero removes all the user's clients (9.2.2.3.3 step 10), so it waits for the last.
  const headers = { Expires: interested.length > 0 ? LONGEST_EXPIRES : 0 };
  const response = await publisher.send(publisher.prepare(createRequest(pf, link, 'PUBLISH', headers, pidf)));
  if (response.isSuccess) return;
  for (const entry of entries) pf.affiliations.remove(entry);
  pf.affiliationWatchers.notify(mcpttId);
});

const subscribe = procedure('9.2.2.2.7', (pf: ParticipatingFunction, link: OwnerLink): Subscriber => {
  // Steps 4, 6 and 7.
  const headers = { Contact: pf.contact, Expires: LONGEST_EXPIRES, Accept: PIDF_TYPE };
  const filter = xmlBody(SIMPLE_FILTER_TYPE, buildTupleFilter(link.mcpttId));
  const onNotify = (notify: SipRequest): void => {
    const pidf = ifReadable(() => readBody(notify, PIDF_TYPE, readPidf));
    if (pidf && pf.ownerLinks.get(linkKey(link.mcpttId, link.groupId)) === link) receiveStatus(pf, link, pidf);
  };
  return new Subscriber(pf.originating.agent, createRequest(pf, link, 'SUBSCRIBE', headers, filter), { onNotify });
});

const receiveStatus = procedure('9.2.2.2.7 NOTIFY', (pf: ParticipatingFunction, link: OwnerLink, pidf: Pidf): void => {
  const tuples = pidf.tuples.filter(({ id }) => sameIdentity(id, link.mcpttId));
  let hasChanged = false;
  for (const entry of pf.affiliations.inGroup(link.mcpttId, link.groupId)) {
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
  dropIdleLink(pf, link);
});

/** Steps 1 to 3 of 9.2.2.2.6 and 9.2.2.2.7. */
function createRequest(
  pf: ParticipatingFunction,
  link: OwnerLink,
  method: string,
  headers: HeaderValues,
  body: BodyPart,
): SipRequest {
  const info = new McpttInfo({ 'mcptt-request-uri': link.groupId, 'mcptt-calling-user-id': link.mcpttId });
  return pf.originating.createRequest(method, link.psi, {
    headers: { Event: 'presence', 'P-Asserted-Service': MCPTT_ICSI, ...headers },
    bodies: [infoBody(info), body],
  });
}
