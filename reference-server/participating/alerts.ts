import { MCPTT_ICSI } from '../../protocol/mcptt.js';
import type { Content, SipRequest } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { procedure } from '../procedure.js';
import { affiliateImplicitly, settleImplicitAffiliation } from './affiliation/implicit.js';
import { isAffiliated } from './affiliation/status.js';
import { preferClient } from './bindings.js';
import { populateBodies } from './calls/terminating-messages.js';
import { copyBodies, copyHeaders, infoFromUser, LOCATION_INFO_TYPE, requiredElement } from './messages.js';
import type { ParticipatingFunction } from './participating-function.js';
import { rejection } from './rejections.js';

export const receiveAlertFromClient = procedure(
  '12.1.2.1',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    // Steps 2 and 2a.
    const sender = await pf.sender(request, info);
    if (!sender) return pf.refuse(transaction, rejection('12.1.2.1', '2a'));
    const { binding, profile } = sender;
    const groupId = requiredElement(info, 'mcptt-request-uri');
    // Step 5 comes early, so that its refusal has no affiliation to undo.
    const psi = pf.server.routes.controllingPsiFor(groupId);
    if (!psi) return pf.refuse(transaction, rejection('12.1.2.1', '5'));
    // Steps 3 and 4.
    const needsAffiliation = !isAffiliated(pf, binding, groupId);
    const implicit = needsAffiliation ? affiliateImplicitly(pf, binding, groupId, profile) : undefined;
    if (needsAffiliation && !implicit) return pf.refuse(transaction, rejection('12.1.2.1', '4'));
    // Steps 6 to 12.
    const headers = { ...copyHeaders(request, 'Accept-Contact'), 'P-Asserted-Service': MCPTT_ICSI };
    const bodies = [infoFromUser(pf, info, binding.mcpttId), ...copyBodies(request, LOCATION_INFO_TYPE)];
    settleImplicitAffiliation(pf, implicit, await pf.originating.forward(transaction, psi, { headers, bodies }));
  },
);

export const receiveAlertForClient = procedure(
  '12.1.2.2',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Steps 2 and 3.
    const binding = pf.calledClient(info);
    if (!binding) return pf.refuse(transaction, rejection('12.1.2.2', '3'));
    // Steps 4 and 5.
    await pf.terminating.forward(transaction, binding.impu, messageForClient(pf, transaction.request));
  },
);

export const receiveDeliveryReport = procedure(
  '12.1.2.3',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Steps 2 and 3. The report names the client that sent the alert.
    const bindings = pf.bindings.of(requiredElement(info, 'mcptt-request-uri'));
    const binding = preferClient(bindings, info.get('mcptt-client-id'));
    if (!binding) return pf.refuse(transaction, rejection('12.1.2.3', '3'));
    // Steps 4 and 5.
    await pf.terminating.forward(transaction, binding.impu, messageForClient(pf, transaction.request));
  },
);

const messageForClient = procedure('6.3.2.2.11', (pf: ParticipatingFunction, received: SipRequest): Content => ({
  headers: { ...copyHeaders(received, 'Accept-Contact', 'Reject-Contact'), 'P-Asserted-Service': MCPTT_ICSI },
  bodies: populateBodies(pf, received),
}));
