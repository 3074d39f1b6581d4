import type { Content, SipResponse } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { buildRegroup, REGROUP_TYPE } from '../../../protocol/xml/regroup.js';
import { procedure } from '../../procedure.js';
import { byServingFunction, type RegroupMessage, sendMessage } from '../../regroup-message.js';
import { xmlBody } from '../bodies.js';
import type { ControllingFunction } from '../controlling-function.js';
import { assertedIdentity, serviceHeaders } from '../headers.js';
import type { Denial } from '../rejections.js';
import type { Regroup } from './regroups.js';
import { rejection } from './rejections.js';

export function send({ server }: ControllingFunction, psi: string, content: Content): Promise<SipResponse> {
  return sendMessage(server, server.psis.controlling, psi, content);
}

/** Each once, however many of the groups it serves. `undefined` stands for a group that nobody is known to serve. */
export function nonControllingFunctionsOf({ server }: ControllingFunction, groups: string[]): (string | undefined)[] {
  return [...new Set(groups.map((id) => server.routes.nonControllingPsiFor(id)))];
}

export const receiveRemoval = procedure(
  '16.2.3.2',
  (controlling: ControllingFunction, transaction: ServerTransaction, message: RegroupMessage): Denial | undefined => {
    const regroup = controlling.regroups.get(message.id);
    if (!regroup || regroup.isPending) return rejection('16.2.3.2', '3');
    if (controlling.groups.get(regroup.id)?.isInEmergency) return rejection('16.2.3.2', '2 a');
    // Step 4.
    transaction.respond(200, { headers: assertedIdentity(controlling.server) });
    // Steps 5 and 6.
    return void remove(controlling, regroup, (users) => message.copy({ users }));
  },
);

/** The local policy is that a regroup ends with its preconfigured group. */
export const decideToRemove = procedure('16.2.3.3', (controlling: ControllingFunction, regroup: Regroup): void =>
  remove(controlling, regroup, (users) => ownRemoval(controlling, regroup, users)),
);

/** The steps leave out <preconfigured-group>, by which 6.3.1.3 knows the request. */
export function ownRemoval({ server }: ControllingFunction, regroup: Regroup, users?: string[]): Content {
  const body = buildRegroup({
    action: 'remove',
    uri: regroup.id,
    preconfiguredGroup: regroup.preconfiguredGroup,
    users,
  });
  return { headers: serviceHeaders(server), bodies: [xmlBody(REGROUP_TYPE, body)] };
}

function remove(controlling: ControllingFunction, regroup: Regroup, contentFor: (users?: string[]) => Content): void {
  for (const psi of nonControllingFunctionsOf(controlling, regroup.groups))
    if (psi) void send(controlling, psi, contentFor());
  const affiliations = controlling.groups.get(regroup.id)?.affiliations;
  const affiliated = regroup.users.filter((userId) => affiliations?.has(userId));
  for (const [psi, users] of byServingFunction(controlling.server, affiliated))
    void send(controlling, psi, contentFor(users));
  controlling.regroups.delete(regroup);
}
