import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure } from '../../procedure.js';
import { receiveAlertForClient, receiveDeliveryReport } from '../alerts.js';
import { copyBodies, copyHeaders, infoFromUser, LOCATION_INFO_TYPE } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from './rejections.js';
import { adhocControllingPsi, firstListed } from './routing.js';

export function isAboutAdhocAlert(info: McpttInfo): boolean {
  return ['adhoc-alert-ind', 'adhoc-alert-ind-rcvd', 'adhoc-alert-participant-list'].some((name) => info.has(name));
}

/** V18.5.0 has no 12.1A. The steps are those of 12.1.2, without the affiliation that an ad hoc group does not need. */
export const passAdhocAlert = procedure(
  '12.1A.2',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    if (pf.sideOf(request) === pf.terminating) {
      return (info.has('adhoc-alert-ind-rcvd') ? receiveDeliveryReport : receiveAlertForClient)(pf, transaction, info);
    }
    const binding = pf.bindings.ofSender(request, info.get('mcptt-client-id'));
    if (!binding) return pf.refuse(transaction, rejection('12.1A.2', 'unknown user'));
    const psi = adhocControllingPsi(pf, binding.mcpttId, info, firstListed(request));
    if (!psi) return pf.refuse(transaction, rejection('12.1A.2', 'routing'));
    const headers = { ...copyHeaders(request, 'Accept-Contact'), 'P-Asserted-Service': MCPTT_ICSI };
    const others = copyBodies(request, RESOURCE_LISTS_TYPE, LOCATION_INFO_TYPE);
    const bodies = [infoFromUser(pf, info, binding.mcpttId), ...others];
    await pf.originating.forward(transaction, psi, { headers, bodies });
  },
);
