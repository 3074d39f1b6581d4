import type { SipRequest } from '../../protocol/sip/message.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { readRegroup, REGROUP_TYPE } from '../../protocol/xml/regroup.js';
import { readBody } from '../../simulators/read-body.js';
import type { Player } from '../performance/cast.js';

/** What a regroup on a preconfigured group is made of, by the scenario's names. One of the lists is empty. */
export interface RegroupSetup {
  preconfigured: string;
  groups: string[];
  users: string[];
}

/**
 * The notice of a regroup is one MESSAGE for all the users of a participating function. It counts as sent to the first
 * of them that the scenario declares.
 */
export function regroupAddressee(request: SipRequest, players: Player[]): Player | undefined {
  const listed = readBody(request, REGROUP_TYPE, readRegroup)?.users ?? [];
  return players.find(({ actor }) => listed.some((id) => sameIdentity(id, actor.user.mcpttId)));
}
