import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import { Subscriber } from '../../../protocol/sip/subscriber.js';
import { identityKey, sameIdentity } from '../../../protocol/sip/uri.js';
import { buildAliasFilter, readAliasPidf } from '../../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../../protocol/xml/pidf.js';
import { SIMPLE_FILTER_TYPE } from '../../../protocol/xml/simple-filter.js';
import { ifReadable, readBody } from '../../participating/messages.js';
import { procedure } from '../../procedure.js';
import { infoBody, xmlBody } from '../bodies.js';
import type { ControllingFunction } from '../controlling-function.js';
import { assertedIdentity } from '../headers.js';

/** Asks the alias's owner, which may be this function, who has activated it. Any failure gives nobody. */
export const resolveAlias = procedure(
  '9A.2.2.2.8',
  async ({ server, agent }: ControllingFunction, aliasId: string): Promise<string[]> => {
    const psi = server.routes.controllingPsiFor(aliasId);
    if (!psi) return [];
    const subscribe = agent.createRequest('SUBSCRIBE', psi, {
      headers: {
        ...assertedIdentity(server),
        Contact: `<${server.contactUri('controlling')}>`,
        // Steps 3 to 6.
        'P-Asserted-Service': MCPTT_ICSI,
        Expires: 0,
        Accept: PIDF_TYPE,
        Event: 'presence',
      },
      // Steps 2 and 7.
      bodies: [infoBody({ 'mcptt-request-uri': aliasId }), xmlBody(SIMPLE_FILTER_TYPE, buildAliasFilter(aliasId))],
    });
    return new Promise((resolve) => {
      const onNotify = (notify: SipRequest): void => resolve(holdersIn(notify, aliasId));
      new Subscriber(agent, subscribe, { onNotify, onEnd: () => resolve([]) });
    });
  },
);

/** In 9A.3.1.2 the tuple's id is the alias, and "user" says whose the element is. */
function holdersIn(notify: SipRequest, aliasId: string): string[] {
  const tuples = ifReadable(() => readBody(notify, PIDF_TYPE, readAliasPidf))?.tuples ?? [];
  return tuples
    .flatMap(({ id, aliases }) => aliases.flatMap(({ user }) => (sameIdentity(id, aliasId) ? (user ?? []) : id)))
    .map(identityKey);
}
