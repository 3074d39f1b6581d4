import type { SipResponse } from '../../protocol/sip/message.js';
import { Publisher } from '../../protocol/sip/publication.js';
import type { Subscriber } from '../../protocol/sip/subscriber.js';
import type { Edit } from '../actor.js';
import { type AliasChange, UserAliases } from './requests.js';
import { AliasProcedures, type AliasProfile } from './user-procedures.js';

/** A client's requests about its own user's aliases. */
export class ClientAliases extends UserAliases {
  private readonly publisher = new Publisher(this.sender.agent);
  private interest: string[] = [];

  /** 9A.2.1.2: one PUBLISH with all the aliases that remain of interest, since Expires 0 deactivates all. */
  async change(aliasIds: string[], change: AliasChange, edit?: Edit): Promise<SipResponse[]> {
    const before = this.interest;
    const others = before.filter((id) => !aliasIds.includes(id));
    const wanted = (this.interest = change === 'deactivate' ? others : [...others, ...aliasIds]);
    const response = await this.publishFor(this.user, wanted, change === 'take over', edit, this.publisher);
    if (!response.isSuccess && this.interest === wanted) this.interest = before;
    return [response];
  }

  subscribeToStatus(_aliasId: string, edit?: Edit): Subscriber {
    return this.subscribeFor(this.user.mcpttId, edit);
  }

  /** Subscribes to the user's status, and gives the procedures of a client that keeps to its profile. */
  follow(profile: AliasProfile): AliasProcedures {
    const procedures = new AliasProcedures(this, this.sender.agent.stack.clock, profile);
    this.subscribeFor(this.user.mcpttId, undefined, {
      onNotify: (notify) => procedures.receiveNotify(notify),
      onEnd: () => procedures.stop(),
    });
    return procedures;
  }

  protected async deactivateAll(): Promise<void> {
    if (this.publisher.entityTag ?? this.interest.length > 0) await this.change(this.interest, 'deactivate');
  }
}
