import { sameIdentity } from '../../protocol/sip/uri.js';
import { readAliasPidf } from '../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { Client } from '../../simulators/client/client.js';
import { readBody } from '../../simulators/read-body.js';
import type { UserActor } from '../../simulators/user-actor.js';
import type { Cast } from './cast.js';
import { Watch } from './watch.js';
import type { Wire } from '../wire/wire.js';

/** Shows whether a user has activated a functional alias. */
export class AliasWatch extends Watch {
  private readonly actor: UserActor;

  constructor(cast: Cast, wire: Wire, name: string, aliasId: string) {
    const { actor } = cast.user(name);
    super(cast.createParty(name), wire, (edit) => actor.aliases.subscribeToStatus(aliasId, edit));
    this.actor = actor;
  }

  statusIn(aliasId: string): string | undefined {
    const { mcpttId, clientId } = this.actor.user;
    const tuples = (this.latest && readBody(this.latest.message, PIDF_TYPE, readAliasPidf)?.tuples) ?? [];
    // Between servers the tuple's id may be the user or the alias (9A.3.1.2).
    const isUsers = (id: string, user = mcpttId): boolean =>
      sameIdentity(id, mcpttId) ||
      (sameIdentity(id, aliasId) && (sameIdentity(user, mcpttId) || sameIdentity(user, clientId)));
    const alias = tuples.flatMap(({ id, aliases }) =>
      aliases.filter(({ functionalAliasID, user }) =>
        this.actor instanceof Client ? sameIdentity(functionalAliasID, aliasId) : isUsers(id, user),
      ),
    )[0];
    // The owner lists only those who hold the alias, and its status may be the one that was published.
    return alias && ((this.actor instanceof Client ? alias.status : undefined) ?? 'activated');
  }
}
