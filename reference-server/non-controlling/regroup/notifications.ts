import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import { assertedIdentity } from '../../participating/messages.js';
import { procedure } from '../../procedure.js';
import { byServingFunction, RegroupMessage, sendMessage } from '../../regroup-message.js';
import { type Rejection, rejectionTable } from '../../rejection.js';
import type { ConstituentRegroups, GroupRegroup } from './regroups.js';

const rejection = rejectionTable({
  '16.2.4.1': { '2 a i': [403, 148], 'no such group': [404, 113], 'identity in use': [403, 165] },
});

export async function receiveRegroupMessage(
  regroups: ConstituentRegroups,
  transaction: ServerTransaction,
): Promise<void> {
  const message = new RegroupMessage(transaction.request);
  if (message.kind === 'removal') return receiveRemoval(regroups, transaction, message);
  const rejected = await receiveCreation(regroups, transaction, message);
  if (rejected) transaction.respond(...regroups.server.refusal(rejected));
}

const receiveCreation = procedure(
  '16.2.4.1',
  async (
    regroups: ConstituentRegroups,
    transaction: ServerTransaction,
    message: RegroupMessage,
  ): Promise<Rejection | undefined> => {
    const { routes, psis, documents } = regroups.server;
    const own = message.groups.filter((id) => routes.nonControllingPsiFor(id) === psis.nonControlling);
    const found = new Map<string, GroupDocument>();
    for (const id of own) {
      const { document } = await documents.group(id);
      if (document) found.set(id, document);
    }
    if (own.length === 0 || found.size < own.length) return rejection('16.2.4.1', 'no such group');
    // 16.2.3.1 step 4 sends the same request for each group, and the first has dealt with them all.
    const earlier = regroups.get(message.id);
    if (earlier && own.every((id) => earlier.groups.has(id))) return accept(regroups, transaction);
    // Step 2.
    for (const [id, { settings }] of found) {
      if (regroups.isRegrouped(id) || settings['on-network-regrouped'] || settings['on-network-temporary'])
        return rejection('16.2.4.1', '2 a i');
    }
    if (earlier) return rejection('16.2.4.1', 'identity in use');
    // Steps 3 and 4.
    accept(regroups, transaction);
    const regroup = regroups.add(message, found);
    // Steps 5 to 7.
    return void notifyOfCreation(regroups, regroup, regroups.affiliatedTo(own));
  },
);

const receiveRemoval = procedure(
  '16.2.4.2',
  (regroups: ConstituentRegroups, transaction: ServerTransaction, message: RegroupMessage): void => {
    // Step 2.
    accept(regroups, transaction);
    const regroup = regroups.get(message.id);
    if (!regroup) return;
    // Steps 3 and 4.
    notify(regroups, message, regroup.users);
    regroups.delete(regroup);
  },
);

export const notifyOfAdditionalMember = procedure(
  '16.2.4.3',
  (regroups: ConstituentRegroups, regroup: GroupRegroup, groupId: string, userId: string): void =>
    notifyOfCreation(regroups, regroup, servedWith(regroups, userId, [groupId])),
);

/** 10.1.1.4.2 step 5 b iii and 10.1.2.4.1.1 step 4 c ii: the caller seems to have missed it. */
export function repeatNotification(regroups: ConstituentRegroups, regroup: GroupRegroup, userId: string): void {
  notifyOfCreation(regroups, regroup, servedWith(regroups, userId, regroup.groups));
}

/** Those affiliated to the groups whom the user's participating function serves. */
function servedWith(regroups: ConstituentRegroups, userId: string, groups: Iterable<string>): string[] {
  const { routes } = regroups.server;
  const psi = routes.terminatingPsiFor(userId);
  return regroups.affiliatedTo(groups).filter((other) => routes.terminatingPsiFor(other) === psi);
}

function notifyOfCreation(regroups: ConstituentRegroups, regroup: GroupRegroup, users: string[]): void {
  for (const userId of users) regroup.users.add(userId);
  notify(regroups, regroup.creation, users);
}

function notify({ server }: ConstituentRegroups, message: RegroupMessage, all: Iterable<string>): void {
  for (const [psi, users] of byServingFunction(server, all))
    void sendMessage(server, server.psis.nonControlling, psi, message.copy({ users }));
}

function accept({ server }: ConstituentRegroups, transaction: ServerTransaction): undefined {
  return void transaction.respond(200, { headers: assertedIdentity(server.psis.nonControlling) });
}
