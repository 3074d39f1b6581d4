import type { SipRequest } from '../../../protocol/sip/message.js';
import { parseUri } from '../../../protocol/sip/uri.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { readResourceLists, RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure, type Scope } from '../../procedure.js';
import { readBody } from '../messages.js';

/**
 * 17.3.2.1.1 step 7 leaves the choice open. As with a private call, it is the system of whoever is named first: the
 * ad hoc group, a listed user, a group or functional alias among the criteria, or else the caller.
 */
export const adhocControllingPsi = procedure(
  '17.3.2.1.1 routing',
  ({ server }: Scope, caller: string, info: McpttInfo, listed: string | undefined): string | undefined => {
    const criteria = info.get('call-participants-criterias')?.split(',') ?? [];
    const criterion = criteria.map((each) => each.trim()).find((each) => /^sips?:/i.test(each) && parseUri(each));
    return server.routes.controllingPsiFor(info.get('mcptt-request-uri') ?? listed ?? criterion ?? caller);
  },
);

export function firstListed(request: SipRequest): string | undefined {
  return readBody(request, RESOURCE_LISTS_TYPE, readResourceLists)?.entries[0];
}
