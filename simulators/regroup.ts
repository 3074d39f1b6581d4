import { buildRegroup, type Regroup, REGROUP_TYPE } from '../protocol/xml/regroup.js';
import type { Actor, Edit } from './actor.js';
import { infoBody, xmlBody } from './bodies.js';
import { UserActor } from './user-actor.js';

/**
 * The MESSAGE of 16.2.1.1, 16.2.1.2 or 16.3.1.1, which each function passes on with the same bodies. A function that
 * speaks for no user names no client.
 */
export function sendRegroup(actor: Actor, psi: string, regroup: Regroup, edit?: Edit): Promise<unknown> {
  const info = infoBody({ 'mcptt-client-id': actor instanceof UserActor ? actor.user.clientId : undefined });
  return actor.send('MESSAGE', psi, (message) => {
    message.setBodies([info, xmlBody(REGROUP_TYPE, buildRegroup(regroup))]);
    edit?.(message);
  });
}
