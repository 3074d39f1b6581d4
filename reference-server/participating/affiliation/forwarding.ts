import { MCPTT_ICSI, MCPTT_ICSI_TAG } from '../../../protocol/mcptt.js';
import type { Content, SipRequest } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { MCPTT_INFO_TYPE, type McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { readTupleFilter, SIMPLE_FILTER_TYPE } from '../../../protocol/xml/simple-filter.js';
import { procedure } from '../../procedure.js';
import { isAliasPublish, isAliasSubscribe, receiveAliasChange, receiveAliasSubscribe } from '../alias/status.js';
import type { Binding } from '../bindings.js';
import { bodiesOtherThan, copyHeaders, infoFromUser, readBody, readInfo, requiredElement } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from '../rejections.js';
import { SubscriptionRelay } from '../subscription-relay.js';
import { receiveStatusChange, receiveStatusSubscribe } from './status.js';

export const AFFILIATION_COMMAND_TYPE = 'application/vnd.3gpp.mcptt-affiliation-command+xml';

const SIGNALLING_FIELDS = ['Event', 'Expires', 'Accept', 'Accept-Contact', 'SIP-If-Match'];

/** A PUBLISH for the presence event package. */
export function receivePresencePublish(
  pf: ParticipatingFunction,
  transaction: ServerTransaction,
): void | Promise<void> {
  const info = readInfo(transaction.request);
  if (isAliasPublish(pf, transaction.request)) return receiveAliasChange(pf, transaction, info);
  const receive = isForOtherServer(pf, transaction.request, info) ? forwardStatusChange : receiveStatusChange;
  return receive(pf, transaction, info);
}

/** A SUBSCRIBE for the presence event package. Only its filter tells a group's ID from a user's (9.3.2.2). */
export async function receivePresenceSubscribe(
  pf: ParticipatingFunction,
  transaction: ServerTransaction,
): Promise<void> {
  const { request } = transaction;
  const info = readInfo(request);
  if (isAliasSubscribe(info))
    return (isForOtherServer(pf, request, info) ? forwardAliasSubscribe : receiveAliasSubscribe)(pf, transaction, info);
  const id = requiredElement(info, 'mcptt-request-uri');
  const selected = readBody(request, SIMPLE_FILTER_TYPE, (filter) => readTupleFilter(filter) ?? id);
  if (sameIdentity(selected, id) && pf.bindings.of(id).length === 0) forwardDynamicDataSubscribe(pf, transaction, info);
  else if (isForOtherServer(pf, request, info)) forwardStatusSubscribe(pf, transaction, info);
  else await receiveStatusSubscribe(pf, transaction, info);
}

function isForOtherServer(pf: ParticipatingFunction, request: SipRequest, info: McpttInfo): boolean {
  return pf.sideOf(request) === pf.originating && pf.server.routes.isPeers(info.get('mcptt-request-uri') ?? '');
}

export const receiveNegotiatedChange = procedure(
  '9.2.2.2.8',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    const { request } = transaction;
    // Steps 1 to 3.
    const binding = pf.bindings.of(requiredElement(info, 'mcptt-request-uri')).at(-1);
    const profile = await pf.profile(requiredElement(info, 'mcptt-calling-user-id'));
    if (!profile['allow-recommend-to-affiliate-other-users']) {
      return pf.refuse(transaction, rejection('9.2.2.2.8', '3'));
    }
    // Steps 4 and 5.
    if (!binding) return pf.refuse(transaction, rejection('9.2.2.2.8', '4'));
    const headers = { 'Accept-Contact': `*;${MCPTT_ICSI_TAG};require;explicit`, 'P-Asserted-Service': MCPTT_ICSI };
    await pf.terminating.forward(transaction, binding.impu, { headers, bodies: [...request.bodies] });
  },
);

/** No clause takes the MESSAGE of 9.2.1.4 from the originating function to 9.2.2.2.8, so it goes as a PUBLISH does. */
export const forwardStatusChange = procedure(
  '9.2.2.2.9',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): Promise<void> => {
    // Steps 1 and 2.
    const psi = pf.server.routes.terminatingPsiFor(requiredElement(info, 'mcptt-request-uri'));
    const sender = pf.bindings.ofSender(transaction.request);
    if (!sender) return pf.refuse(transaction, rejection('9.2.2.2.9', '2'));
    // Steps 3 and 4.
    await pf.originating.forward(transaction, psi, onBehalfOf(pf, sender, transaction.request, info));
  },
);

const subscribeForwarding = (clause: '9.2.2.2.10' | '9A.2.2.2.9') =>
  procedure(clause, (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): void => {
    // Steps 1 and 2.
    const psi = pf.server.routes.terminatingPsiFor(requiredElement(info, 'mcptt-request-uri'));
    const sender = pf.bindings.ofSender(transaction.request);
    if (!sender) return pf.refuse(transaction, rejection(clause, '2'));
    // Steps 3 and 4.
    new SubscriptionRelay(pf, transaction, sender, pf.contact).start(
      psi,
      onBehalfOf(pf, sender, transaction.request, info),
    );
  });

const forwardStatusSubscribe = subscribeForwarding('9.2.2.2.10');
const forwardAliasSubscribe = subscribeForwarding('9A.2.2.2.9');

const forwardDynamicDataSubscribe = procedure(
  '9.2.2.2.16',
  (pf: ParticipatingFunction, transaction: ServerTransaction, info: McpttInfo): void => {
    // Steps 1 to 3. Which of the authorised users may subscribe is in the group document (9.2.2.3.9 step 5).
    const sender = pf.bindings.ofSender(transaction.request);
    if (!sender) return pf.refuse(transaction, rejection('9.2.2.2.16', '3'));
    // Step 4.
    const psi = pf.server.routes.controllingPsiFor(requiredElement(info, 'mcptt-request-uri'));
    if (!psi) return pf.refuse(transaction, rejection('9.2.2.2.16', '4 a'));
    new SubscriptionRelay(pf, transaction, sender, pf.contact).start(
      psi,
      onBehalfOf(pf, sender, transaction.request, info),
    );
  },
);

/** The received request's signalling elements and bodies, with the sender's MCPTT ID. */
export function onBehalfOf(pf: ParticipatingFunction, sender: Binding, request: SipRequest, info: McpttInfo): Content {
  return {
    headers: { ...copyHeaders(request, ...SIGNALLING_FIELDS), 'P-Asserted-Service': MCPTT_ICSI },
    bodies: [infoFromUser(pf, info, sender.mcpttId), ...bodiesOtherThan(request, MCPTT_INFO_TYPE)],
  };
}
