import type { Content, SipResponse } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { procedure } from '../../procedure.js';
import { RegroupMessage, sendMessage } from '../../regroup-message.js';
import { rejectionTable } from '../../rejection.js';
import type { Binding } from '../bindings.js';
import { copyHeaders } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';

/** Steps 2 and 4 name no answer. */
const rejection = rejectionTable({
  '16.2.2.2': { 2: [404, 141], 3: [403, 160], 4: [404, 142] },
  '16.2.2.3': { 2: [404, 141], 3: [403, 161], 4: [404, 142] },
  '16.3.2.2': { 2: [404, 141], 3: [403, 160], 4: [404, 142] },
});

export function receiveRegroupMessage(
  pf: ParticipatingFunction,
  transaction: ServerTransaction,
  info: McpttInfo,
): void | Promise<void> {
  const message = new RegroupMessage(transaction.request);
  const { request, notify } = PROCEDURES[message.kind];
  if (pf.sideOf(transaction.request) === pf.originating) return request(pf, transaction, message, info);
  // Step 2 of each.
  transaction.respond(200, pf.terminating.asserting({}));
  notify(pf, message);
}

/** The two clauses have the same steps. */
function creationProcedure(clause: '16.2.2.2' | '16.3.2.2') {
  return procedure(
    clause,
    async (pf: ParticipatingFunction, transaction: ServerTransaction, message: RegroupMessage, info: McpttInfo) => {
      const sender = await pf.sender(message.sip, info);
      if (!sender) return pf.refuse(transaction, rejection(clause, '2'));
      if (!sender.profile['allow-regroup']) return pf.refuse(transaction, rejection(clause, '3'));
      // Step 4. The first choice is the function that calls on the regroup will be routed to.
      const ids = [message.id, message.preconfiguredGroup];
      const [first, second] = new Set(ids.flatMap((id) => pf.server.routes.controllingPsiFor(id) ?? []));
      if (!first) return pf.refuse(transaction, rejection(clause, '4'));
      // Steps 5 and 6.
      let response = await sendToControlling(pf, first, message);
      if (response.status === 480 && second) {
        response = await sendToControlling(pf, second, message);
        if (response.isSuccess) pf.regroups.controllers.set(message.id, second);
      }
      passOn(pf, transaction, response);
    },
  );
}

const requestRemoval = procedure(
  '16.2.2.3',
  async (pf: ParticipatingFunction, transaction: ServerTransaction, message: RegroupMessage, info: McpttInfo) => {
    const sender = await pf.sender(message.sip, info);
    if (!sender) return pf.refuse(transaction, rejection('16.2.2.3', '2'));
    if (!sender.profile['allow-regroup']) return pf.refuse(transaction, rejection('16.2.2.3', '3'));
    const psi =
      pf.regroups.controllers.get(message.id) ??
      pf.server.routes.controllingPsiFor(message.id) ??
      pf.server.routes.controllingPsiFor(message.preconfiguredGroup);
    if (!psi) return pf.refuse(transaction, rejection('16.2.2.3', '4'));
    // Steps 5 and 6.
    const response = await sendToControlling(pf, psi, message);
    if (response.isSuccess) pf.regroups.controllers.delete(message.id);
    passOn(pf, transaction, response);
  },
);

function sendToControlling(pf: ParticipatingFunction, psi: string, message: RegroupMessage): Promise<SipResponse> {
  return sendMessage(pf.server, pf.originating.psi, psi, message.copy());
}

function passOn(pf: ParticipatingFunction, transaction: ServerTransaction, response: SipResponse): void {
  transaction.respond(response.isSuccess ? 200 : response.status, pf.originating.forwarded(response));
}

/** Steps 3 and 4. */
const notifyOfGroupRegroup = procedure('16.2.2.4', (pf: ParticipatingFunction, message: RegroupMessage): void => {
  const clients = clientsOf(pf, message);
  notifyClients(pf, clients, message.copy({ users: [] }));
  for (const client of clients) pf.regroups.affiliate(message.id, client);
});

/** Steps 3 and 4. */
const notifyOfUserRegroup = procedure('16.3.2.4', (pf: ParticipatingFunction, message: RegroupMessage): void => {
  const clients = clientsOf(pf, message).filter((client) => !pf.regroups.hasTold(message.id, client));
  notifyClients(pf, clients, message.copy());
  for (const client of clients) pf.regroups.affiliate(message.id, client);
});

/** Step 3. */
const notifyOfRemoval = procedure('16.2.2.5', (pf: ParticipatingFunction, message: RegroupMessage): void => {
  const { headers, bodies } = message.copy({ users: [], groups: [] });
  const asserted = copyHeaders(message.sip, 'P-Asserted-Identity');
  notifyClients(pf, pf.regroups.remove(message.id), { headers: { ...headers, ...asserted }, bodies });
});

function clientsOf(pf: ParticipatingFunction, { users }: RegroupMessage): Binding[] {
  return users.flatMap((mcpttId) => pf.bindings.of(mcpttId));
}

function notifyClients(pf: ParticipatingFunction, clients: Binding[], content: Content): void {
  for (const impu of new Set(clients.map((client) => client.impu)))
    void sendMessage(pf.server, pf.terminating.psi, impu, content);
}

const PROCEDURES = {
  'group regroup': { request: creationProcedure('16.2.2.2'), notify: notifyOfGroupRegroup },
  'user regroup': { request: creationProcedure('16.3.2.2'), notify: notifyOfUserRegroup },
  removal: { request: requestRemoval, notify: notifyOfRemoval },
};
