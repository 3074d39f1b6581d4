import type { SipResponse } from '../../protocol/sip/message.js';
import { Publisher } from '../../protocol/sip/publication.js';
import type { Subscriber } from '../../protocol/sip/subscriber.js';
import type { Edit } from '../actor.js';
import { type AliasChange, UserAliases } from './requests.js';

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

  protected async deactivateAll(): Promise<void> {
    if (this.publisher.entityTag ?? this.interest.length > 0) await this.change(this.interest, 'deactivate');
  }
}
