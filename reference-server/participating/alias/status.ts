import { LONGEST_EXPIRES } from '../../../protocol/mcptt.js';
import type { BodyPart } from '../../../protocol/mime/body.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { identityKey, sameIdentity } from '../../../protocol/sip/uri.js';
import { type AliasTuple, buildAliasPidf, isAliasPidf, readAliasPidf } from '../../../protocol/xml/alias-pidf.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { PIDF_TYPE } from '../../../protocol/xml/pidf.js';
import { procedure } from '../../procedure.js';
import { hasLoggedOff, isAuthorised, originatorOf } from '../affiliation/status.js';
import type { ServedClient } from '../affiliation/affiliations.js';
import type { Binding } from '../bindings.js';
import { readBody, requiredElement, xmlBody } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';

/** A PUBLISH that refreshes or removes may have no body, and is then known by its entity-tag. */
export function isAliasPublish(pf: ParticipatingFunction, request: SipRequest): boolean {
  if (readBody(request, PIDF_TYPE, isAliasPidf)) return true;
  const sender = request.has('sip-if-match') && pf.bindings.ofSender(request);
  return !!sender && pf.aliases.publications.refusalOf(resourceOf(sender), request) === undefined;
}

export function isAliasSubscribe(info: McpttInfo): boolean {
  return info.get('request-type') === 'functional-alias-status-determination';
}

function resourceOf({ mcpttId, clientId }: ServedClient): string {
  return `alias ${identityKey(mcpttId)} ${identityKey(clientId)}`;
}

export const receiveAliasChange = procedure(
  '9A.2.2.2.3',
  (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): void => {
    const { request } = transaction;
    const pidf = readBody(request, PIDF_TYPE, readAliasPidf);
    const tuple = pidf?.tuples[0];
    // Steps 1 to 4: nobody may change another user's aliases.
    const { originatingId, sender } = originatorOf(pf, request, info, tuple?.id);
    const mcpttId = info.get('mcptt-request-uri') ?? originatingId ?? '';
    if (!sameIdentity(originatingId, mcpttId)) return pf.refuse(transaction, rejection('9A.2.2.2.3', '4'));

    // Steps 5 to 8.
    const seconds = Math.min(request.number('expires') ?? 1, LONGEST_EXPIRES);
    if (seconds > 0 && seconds < LONGEST_EXPIRES) {
      return pf.refuse(transaction, rejection('9A.2.2.2.3', '5'), { headers: { 'Min-Expires': LONGEST_EXPIRES } });
    }
    const client = { mcpttId, clientId: sender?.clientId ?? tuple?.id ?? '' };
    const resource = resourceOf(client);
    const { publications } = pf.aliases;
    const status = publications.refusalOf(resource, request);
    if (status) return void transaction.respond(status);
    transaction.respond(200, pf.sideOf(request).asserting({ headers: publications.accept(resource, seconds) }));
    (sender ?? pf.bindings.of(mcpttId).at(-1))?.belongings.set(resource, () => publications.remove(resource));
    // Step 9.
    if (pidf ? !sameIdentity(pidf.entity, mcpttId) : seconds > 0) return;

    // Steps 10 to 15, then 16 and 17.
    replaceAliases(pf, client, seconds > 0 ? tuple : undefined);
    pf.aliases.watchers.notify(mcpttId, pidf?.pIdFa);
  },
);

/** Step 15 d leaves out an alias that was still activating, which its owner would then keep for ever. */
function replaceAliases({ aliases }: ParticipatingFunction, client: ServedClient, tuple: AliasTuple | undefined): void {
  const wanted = tuple?.aliases.flatMap(({ functionalAliasID }) => functionalAliasID ?? []) ?? [];
  for (const entry of aliases.ofUser(client.mcpttId)) {
    const isWanted = wanted.some((aliasId) => sameIdentity(aliasId, entry.aliasId));
    if (!isWanted && entry.status !== 'deactivating') aliases.startDeactivating(entry);
  }
  for (const aliasId of wanted) {
    const status = aliases.find(client.mcpttId, aliasId)?.status ?? 'deactivating';
    if (status === 'deactivating')
      aliases.startActivating({ ...client, aliasId, isTakeOver: tuple?.takeOver === true });
  }
}

export const receiveAliasSubscribe = procedure(
  '9A.2.2.2.4',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    // Steps 1 to 4. The user profile has a permission for asking, and none for changing.
    const mcpttId = requiredElement(info, 'mcptt-request-uri');
    const { originatingId, sender } = originatorOf(pf, request, info, info.get('mcptt-client-id'));
    const isPermitted = await isAuthorised(pf, originatingId, mcpttId, ['allow-query-functional-alias-other-user']);
    if (!isPermitted || hasLoggedOff(pf, sender)) return pf.refuse(transaction, rejection('9A.2.2.2.4', '4'));
    // Step 5.
    const describe = (pIdFa?: string): BodyPart => describeAliases(pf, mcpttId, sender, pIdFa);
    pf.aliases.watchers.accept(pf.sideOf(request), transaction, { mcpttId, subscriber: sender, describe });
  },
);

/** 9A.3.1.2 wants one tuple with a client ID, though the aliases are the user's. It is the subscriber's, if that can be. */
const describeAliases = procedure(
  '9A.2.2.2.5',
  (pf: ParticipatingFunction, mcpttId: string, subscriber: Binding | undefined, pIdFa?: string): BodyPart => {
    const entries = pf.aliases.ofUser(mcpttId);
    const clients = [subscriber ?? [], entries, pf.bindings.of(mcpttId)].flat();
    const id = clients.find((client) => sameIdentity(client.mcpttId, mcpttId))?.clientId ?? mcpttId;
    const aliases = entries.map(({ aliasId, status }) => ({ functionalAliasID: aliasId, status }));
    return xmlBody(PIDF_TYPE, buildAliasPidf({ entity: mcpttId, tuples: [{ id, aliases }], pIdFa }));
  },
);
