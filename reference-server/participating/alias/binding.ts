import { MCPTT_ICSI, MCPTT_ICSI_TAG, MCPTT_TAG } from '../../../protocol/mcptt.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { readBindingRequest } from '../../alias-binding.js';
import { procedure } from '../../procedure.js';
import { copyBodies, infoFromUser } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';

export const receiveBindingFromClient = procedure(
  '9A.4.2.2.2',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    // Steps 2 to 4.
    const sender = await pf.sender(request, info);
    if (!sender) return pf.refuse(transaction, rejection('9A.4.2.2.2', '3'));
    if (!sender.profile['allow-functional-alias-binding-with-group'])
      return pf.refuse(transaction, rejection('9A.4.2.2.2', '4 a'));
    const { isComplete, isBinding, groupIds } = readBindingRequest(request, info);
    if (!isComplete) return pf.refuse(transaction, rejection('9A.4.2.2.2', isBinding ? '4 b' : '4 c'));
    // Step 6 leaves the choice open. It is the group's owner that needs the binding (6.3.3.4, 9.2.2.3.3).
    const psi = pf.server.routes.controllingPsiFor(groupIds[0] ?? '');
    if (!psi) return pf.refuse(transaction, rejection('9A.4.2.2.2', '6'));
    // Steps 7 to 15.
    const headers = {
      'Accept-Contact': [`*;${MCPTT_TAG};require;explicit`, `*;${MCPTT_ICSI_TAG};require;explicit`],
      'P-Asserted-Service': MCPTT_ICSI,
    };
    const bodies = [infoFromUser(pf, info, sender.binding.mcpttId), ...copyBodies(request, RESOURCE_LISTS_TYPE)];
    await pf.originating.forward(transaction, psi, { headers, bodies });
  },
);
