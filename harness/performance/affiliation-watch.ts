import { sameIdentity } from '../../protocol/sip/uri.js';
import { PIDF_TYPE, readPidf } from '../../protocol/xml/pidf.js';
import { Client } from '../../simulators/client/client.js';
import { readBody } from '../../simulators/read-body.js';
import type { UserActor } from '../../simulators/user-actor.js';
import type { Cast } from './cast.js';
import { Watch } from './watch.js';
import type { Wire } from '../wire/wire.js';

/** Shows whether a user is affiliated. */
export class AffiliationWatch extends Watch {
  private readonly actor: UserActor;

  /** A client watches all its groups at once; a peer participating function watches the one that is named. */
  constructor(
    private readonly cast: Cast,
    wire: Wire,
    name: string,
    groupId: string,
  ) {
    const { actor } = cast.user(name);
    const subject = actor instanceof Client ? actor.user.mcpttId : groupId;
    super(cast.createParty(name), wire, (edit) => actor.subscribeToAffiliation(subject, edit));
    this.actor = actor;
  }

  statusIn(groupId: string): string | undefined {
    const { clientId } = this.actor.user;
    const pidf = this.latest && readBody(this.latest.message, PIDF_TYPE, readPidf);
    const isOtherClient = (id: string | undefined): boolean =>
      !sameIdentity(id, clientId) &&
      [...this.cast.directory.users.values()].some((user) => sameIdentity(id, user.clientId));
    const tuples = pidf?.tuples.filter((tuple) => !isOtherClient(tuple.id)) ?? [];
    const affiliation = tuples
      .flatMap((tuple) => tuple.affiliations)
      .find(({ group, client }) =>
        this.actor instanceof Client ? sameIdentity(group, groupId) : sameIdentity(client, clientId),
      );
    return affiliation && (affiliation.status ?? 'affiliated');
  }
}
