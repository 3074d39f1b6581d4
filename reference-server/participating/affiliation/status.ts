import { LONGEST_EXPIRES } from '../../../protocol/mcptt.js';
import type { BodyPart } from '../../../protocol/mime/body.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { identityKey, sameIdentity } from '../../../protocol/sip/uri.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { buildPidf, PIDF_TYPE, readPidf } from '../../../protocol/xml/pidf.js';
import { readTupleFilter, SIMPLE_FILTER_TYPE } from '../../../protocol/xml/simple-filter.js';
import { procedure } from '../../procedure.js';
import type { Binding } from '../bindings.js';
import { readBody, requiredElement, xmlBody } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';
import { isActive, type ServedClient } from './affiliations.js';
import { sendStatusChange } from './group-owner.js';

type Permission =
  | 'allow-request-to-affiliate-other-users'
  | 'allow-request-affiliated-groups'
  | 'allow-query-functional-alias-other-user';

export const receiveStatusChange = procedure(
  '9.2.2.2.3',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    const pidf = readBody(request, PIDF_TYPE, readPidf);
    // Steps 1 to 4. A PUBLISH that refreshes or removes may have no body, and is then about its sender.
    const { originatingId, sender } = originatorOf(pf, request, info, pidf?.tuples[0]?.id);
    const mcpttId = info.get('mcptt-request-uri') ?? originatingId ?? '';
    const isPermitted = await isAuthorised(pf, originatingId, mcpttId, ['allow-request-to-affiliate-other-users']);
    const { MaxAffiliationsN2 } = isPermitted ? await pf.profile(mcpttId) : {};
    if (!isPermitted || hasLoggedOff(pf, sender)) return pf.refuse(transaction, rejection('9.2.2.2.3', '4'));

    // Steps 5 to 8.
    const seconds = Math.min(request.number('expires') ?? 1, LONGEST_EXPIRES);
    if (seconds > 0 && seconds < LONGEST_EXPIRES) {
      return pf.refuse(transaction, rejection('9.2.2.2.3', '5'), { headers: { 'Min-Expires': LONGEST_EXPIRES } });
    }
    const client = { mcpttId, clientId: pidf?.tuples[0]?.id ?? sender?.clientId ?? '' };
    const resource = [originatingId, identityKey(mcpttId), identityKey(client.clientId)].join(' ');
    const status = pf.affiliationPublications.refusalOf(resource, request);
    if (status) return void transaction.respond(status);
    const headers = pf.affiliationPublications.accept(resource, seconds);
    const holder = sender ?? pf.bindings.of(mcpttId).at(-1);
    holder?.belongings.set(resource, () => pf.affiliationPublications.remove(resource));
    transaction.respond(200, pf.sideOf(request).asserting({ headers }));
    // Step 9.
    if (pidf ? !sameIdentity(pidf.entity, mcpttId) : seconds > 0) return;

    // Steps 10 to 17.
    const wanted = seconds > 0 ? pidf?.tuples[0]?.affiliations.flatMap(({ group }) => group ?? []) : undefined;
    for (const groupId of replaceGroups(pf, client, wanted ?? [], MaxAffiliationsN2)) {
      sendStatusChange(pf, mcpttId, groupId);
    }
    // Steps 18 and 19.
    pf.affiliationWatchers.notify(mcpttId, pidf?.pId);
  },
);

/** 9.2.2.2.3 steps 14 to 16. Gives the groups whose owners must be told. */
function replaceGroups(pf: ParticipatingFunction, client: ServedClient, wanted: string[], n2?: number): string[] {
  const changed: string[] = [];
  for (const entry of pf.affiliations.ofClient(client).filter(isActive)) {
    if (wanted.some((groupId) => sameIdentity(groupId, entry.groupId))) continue;
    pf.affiliations.startDeaffiliating(entry);
    changed.push(entry.groupId);
  }
  for (const groupId of wanted) {
    if (isAffiliated(pf, client, groupId)) continue;
    if (pf.affiliations.startAffiliating(client, groupId, n2)) changed.push(groupId);
  }
  return changed;
}

export const receiveStatusSubscribe = procedure(
  '9.2.2.2.4',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    const clientId = readBody(request, SIMPLE_FILTER_TYPE, readTupleFilter);
    // Steps 1 to 4. The user profile has a permission of its own for asking without changing.
    const mcpttId = requiredElement(info, 'mcptt-request-uri');
    const { originatingId, sender } = originatorOf(pf, request, info, info.get('mcptt-client-id'));
    const permissions: Permission[] = ['allow-request-to-affiliate-other-users', 'allow-request-affiliated-groups'];
    if (!(await isAuthorised(pf, originatingId, mcpttId, permissions)) || hasLoggedOff(pf, sender)) {
      return pf.refuse(transaction, rejection('9.2.2.2.4', '4'));
    }
    // Step 5.
    const describe = (pId?: string): BodyPart => describeStatus(pf, mcpttId, clientId, pId);
    pf.affiliationWatchers.accept(pf.sideOf(request), transaction, { mcpttId, subscriber: sender, describe });
  },
);

/** `onlyClientId` is what the subscription's filter selects. */
const describeStatus = procedure(
  '9.2.2.2.5',
  (pf: ParticipatingFunction, mcpttId: string, onlyClientId: string | undefined, pId: string | undefined): BodyPart => {
    const known = [...pf.bindings.of(mcpttId), ...pf.affiliations.ofUser(mcpttId)];
    const clients = new Map(known.map((client) => [identityKey(client.clientId), client]));
    const tuples = [...clients.values()]
      .filter(({ clientId }) => sameIdentity(clientId, onlyClientId ?? clientId))
      .map((client) => ({
        id: client.clientId,
        affiliations: pf.affiliations.ofClient(client).map(({ groupId, status }) => ({ group: groupId, status })),
      }));
    return xmlBody(PIDF_TYPE, buildPidf({ entity: mcpttId, tuples, pId }));
  },
);

export const isAffiliated = procedure(
  '9.2.2.2.11',
  (pf: ParticipatingFunction, client: ServedClient, groupId: string): boolean => {
    const entry = pf.affiliations.find(client, groupId);
    return entry !== undefined && isActive(entry);
  },
);

/** The note in 7.3.5. With the user's last client go the entries of clients that were never bound. */
export function removeAffiliations(pf: ParticipatingFunction, client: ServedClient): void {
  const isLast = pf.bindings.of(client.mcpttId).length === 0;
  const entries = isLast ? pf.affiliations.ofUser(client.mcpttId) : pf.affiliations.ofClient(client);
  for (const entry of entries) {
    pf.affiliations.remove(entry);
    sendStatusChange(pf, client.mcpttId, entry.groupId);
  }
  if (entries.length > 0) pf.affiliationWatchers.notify(client.mcpttId);
}

/** Steps 2 and 3 of 9.2.2.2.3 and 9.2.2.2.4, and of their likes in 9A. */
export function originatorOf(
  pf: ParticipatingFunction,
  request: SipRequest,
  info: McpttInfo,
  clientId: string | undefined,
): { originatingId?: string; sender?: Binding } {
  if (pf.sideOf(request) === pf.terminating) return { originatingId: info.get('mcptt-calling-user-id') };
  const sender = pf.bindings.ofSender(request, clientId);
  return { originatingId: sender?.mcpttId, sender };
}

/** It may have, while a profile was being fetched. */
export function hasLoggedOff(pf: ParticipatingFunction, sender: Binding | undefined): boolean {
  return sender !== undefined && !pf.bindings.has(sender);
}

export async function isAuthorised(
  pf: ParticipatingFunction,
  originatingId: string | undefined,
  servedId: string,
  permissions: Permission[],
): Promise<boolean> {
  if (originatingId === undefined) return false;
  if (sameIdentity(originatingId, servedId)) return true;
  const profile = await pf.profile(originatingId);
  return permissions.some((permission) => profile[permission]);
}
