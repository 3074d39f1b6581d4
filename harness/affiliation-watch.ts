import { SipRequest, type SipResponse } from '../protocol/sip/message.js';
import { sameIdentity } from '../protocol/sip/uri.js';
import { PIDF_TYPE, readPidf } from '../protocol/xml/pidf.js';
import { Client } from '../simulators/client/client.js';
import { readBody } from '../simulators/read-body.js';
import type { UserActor } from '../simulators/user-actor.js';
import type { Cast } from './cast.js';
import type { Observed, Party } from './wire/party.js';
import type { Wire } from './wire/wire.js';

/**
 * A subscription of the harness's own, which shows whether an affiliation has taken effect. It reads notifications as
 * leniently as it can, and no step sees them.
 */
export class AffiliationWatch {
  readonly answered: Promise<SipResponse>;
  private readonly party: Party;
  private readonly actor: UserActor;

  /** A client watches all its groups at once; a peer participating function watches the one that is named. */
  constructor(
    private readonly cast: Cast,
    wire: Wire,
    name: string,
    groupId: string,
  ) {
    this.party = cast.createParty(name);
    this.actor = cast.user(name).actor;
    const subject = this.actor instanceof Client ? this.actor.user.mcpttId : groupId;
    const claim = (message: unknown): void =>
      message instanceof SipRequest ? wire.claim(message, this.party) : undefined;
    this.answered = this.actor.subscribeToAffiliation(subject, claim).answered;
  }

  /** The NOTIFY with the highest CSeq. */
  get latest(): Observed | undefined {
    const notifies = this.party.inbox.filter(
      ({ message }) => message instanceof SipRequest && message.method === 'NOTIFY',
    );
    return notifies.sort((a, b) => a.message.cseq.number - b.message.cseq.number).at(-1);
  }

  /** Whether a NOTIFY came for which `holds` is true within the time. */
  async until(holds: () => boolean, timeout: number): Promise<boolean> {
    return (await this.party.waitFor(() => (this.latest && holds()) || undefined, timeout)) ?? false;
  }

  /** What the latest NOTIFY says of the group, such as "affiliating"; `undefined` if it says nothing. */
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
