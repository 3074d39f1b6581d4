import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { procedure } from '../../procedure.js';
import { byServingFunction, RegroupMessage } from '../../regroup-message.js';
import type { ControllingFunction } from '../controlling-function.js';
import { assertedIdentity } from '../headers.js';
import type { Denial } from '../rejections.js';
import type { Regroup } from './regroups.js';
import { rejection } from './rejections.js';
import { nonControllingFunctionsOf, ownRemoval, receiveRemoval, send } from './removal.js';

export async function receiveRegroupMessage(
  controlling: ControllingFunction,
  transaction: ServerTransaction,
): Promise<Denial | undefined> {
  const message = new RegroupMessage(transaction.request);
  const receive = { 'group regroup': createGroupRegroup, 'user regroup': createUserRegroup, removal: receiveRemoval };
  return receive[message.kind](controlling, transaction, message);
}

/** Steps 2 and 3 of both clauses. A regroup cannot be the model of another. */
async function reserve(
  { server, regroups }: ControllingFunction,
  message: RegroupMessage,
  clause: '16.2.3.1' | '16.3.3.1',
): Promise<Regroup | Denial> {
  const [preconfigured, namesake] = await Promise.all([
    server.documents.group(message.preconfiguredGroup),
    server.documents.group(message.id),
  ]);
  if (!preconfigured.document || regroups.get(message.preconfiguredGroup)) return rejection(clause, '2');
  if (namesake.document || regroups.get(message.id)) return rejection(clause, '3');
  return regroups.add(message, preconfigured.document);
}

function confirm({ server }: ControllingFunction, transaction: ServerTransaction, regroup: Regroup): undefined {
  regroup.isPending = false;
  return void transaction.respond(200, { headers: assertedIdentity(server) });
}

const createGroupRegroup = procedure(
  '16.2.3.1',
  async (controlling: ControllingFunction, transaction: ServerTransaction, message: RegroupMessage) => {
    const regroup = await reserve(controlling, message, '16.2.3.1');
    if ('clause' in regroup) return regroup;
    // Steps 4 and 5.
    const psis = nonControllingFunctionsOf(controlling, regroup.groups);
    const agreed = await Promise.all(
      psis.map(async (psi) => (psi && (await send(controlling, psi, message.copy())).isSuccess ? psi : undefined)),
    );
    // Step 6.
    if (!agreed.includes(undefined)) return confirm(controlling, transaction, regroup);
    // Step 7.
    for (const psi of agreed) if (psi) void send(controlling, psi, ownRemoval(controlling, regroup));
    controlling.regroups.delete(regroup);
    return rejection('16.2.3.1', '7 a');
  },
);

const createUserRegroup = procedure(
  '16.3.3.1',
  async (controlling: ControllingFunction, transaction: ServerTransaction, message: RegroupMessage) => {
    const regroup = await reserve(controlling, message, '16.3.3.1');
    if ('clause' in regroup) return regroup;
    // Steps 4 and 5.
    const responses = [...byServingFunction(controlling.server, regroup.users)].map(([psi, users]) =>
      send(controlling, psi, message.copy({ users })),
    );
    // Step 6 waits only for the first that agrees.
    const isAgreed = await new Promise<boolean>((resolve) => {
      const all = responses.map(async (response) => (await response).isSuccess && resolve(true));
      void Promise.all(all).then(() => resolve(false));
    });
    if (isAgreed) return confirm(controlling, transaction, regroup);
    controlling.regroups.delete(regroup);
    return rejection('16.3.3.1', '7');
  },
);
