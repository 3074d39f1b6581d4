import type { Subscription } from '../../../protocol/sip/subscriber.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { type AliasPidf, buildAliasFilter, buildAliasPidf, readAliasPidf } from '../../../protocol/xml/alias-pidf.js';
import { procedure } from '../../procedure.js';
import type { LinkProcedures, OwnerLink } from '../owner-links.js';
import type { ParticipatingFunction } from '../participating-function.js';

/** An owner that keeps reporting an expiry which is near or past must not make the refreshes spin. */
const SHORTEST_REFRESH = 1000;

const publish = procedure('9A.2.2.2.6', async (pf: ParticipatingFunction, link: OwnerLink): Promise<void> => {
  const { mcpttId, id: aliasId } = link;
  const entry = pf.aliases.find(mcpttId, aliasId);
  const wanted = entry?.status === 'deactivating' ? undefined : entry;
  // Steps 7 to 9. The client's p-id-fa, which the owner never sees, would match no NOTIFY.
  const pIdFa = pf.server.random.uuid();
  if (wanted) wanted.activatingPIdFa = pIdFa;
  // Step 10 marks a take-over with an element, and its NOTE 3 with the status.
  const takeOver = (wanted?.status === 'activating' && wanted.isTakeOver) || undefined;
  const status = takeOver ? 'take-over-possible' : wanted?.status;
  const aliases = wanted ? [{ functionalAliasID: aliasId, user: wanted.clientId, status }] : [];
  const pidf = buildAliasPidf({ entity: aliasId, tuples: [{ id: mcpttId, aliases, takeOver }], pIdFa });
  // Steps 1 to 6.
  const response = await pf.aliases.links.publish(link, wanted !== undefined, pidf);
  if (entry && !response.isSuccess) pf.aliases.deactivated(entry);
});

const subscribe = procedure('9A.2.2.2.7', (pf: ParticipatingFunction, link: OwnerLink): Subscription =>
  pf.aliases.links.subscribe(link, buildAliasFilter(link.mcpttId), readAliasPidf, (pidf) =>
    receiveStatus(pf, link, pidf),
  ),
);

const receiveStatus = procedure(
  '9A.2.2.2.7 NOTIFY',
  (pf: ParticipatingFunction, { mcpttId, id: aliasId }: OwnerLink, pidf: AliasPidf): void => {
    const entry = pf.aliases.find(mcpttId, aliasId);
    if (!entry) return;
    // In 9A.3.1.2 the tuple's id is the alias, and "user" says whose the element is.
    const [alias] = pidf.tuples.flatMap(({ id, aliases }) =>
      aliases.filter(
        ({ user }) =>
          [id, user].some((each) => sameIdentity(each, mcpttId)) ||
          (sameIdentity(id, aliasId) && sameIdentity(user, entry.clientId)),
      ),
    );
    // Steps 2 and 3.
    const isAnswered = pidf.pIdFa !== undefined && pidf.pIdFa === entry.activatingPIdFa;
    if (!alias && (entry.status !== 'activating' || isAnswered)) return pf.aliases.deactivated(entry);
    // Step 1. The answer to a refresh sets the next publishing time too.
    const remaining = Date.parse(alias?.expires ?? '') - pf.server.clock.now();
    if (Number.isNaN(remaining) || entry.status === 'deactivating') return;
    pf.aliases.publishIn(entry, Math.max(remaining / 2, SHORTEST_REFRESH));
    if (entry.status === 'activated') return;
    entry.status = 'activated';
    pf.aliases.watchers.notify(mcpttId);
  },
);

export const ALIAS_OWNER: LinkProcedures = {
  hasEntry: (pf, mcpttId, aliasId) => pf.aliases.find(mcpttId, aliasId) !== undefined,
  publish,
  subscribe,
};
