import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { SipResponse } from '../../protocol/sip/message.js';
import { Publisher } from '../../protocol/sip/publication.js';
import type { Subscriber } from '../../protocol/sip/subscriber.js';
import { buildAliasFilter } from '../../protocol/xml/alias-pidf.js';
import { SIMPLE_FILTER_TYPE } from '../../protocol/xml/simple-filter.js';
import type { Edit } from '../actor.js';
import { infoBody, xmlBody } from '../bodies.js';
import { type AliasChange, UserAliases } from './requests.js';

/** The server that serves one user (9A.2.2.2), as the alias's owner under test sees it. */
export class ServedAliases extends UserAliases {
  private readonly publishers = new Map<string, Publisher>();

  /** 9A.2.2.2.6: one PUBLISH for each alias. */
  change(aliasIds: string[], change: AliasChange, edit?: Edit): Promise<SipResponse[]> {
    return Promise.all(aliasIds.map((aliasId) => this.publishChange(aliasId, change, edit)));
  }

  /** 9A.2.2.2.7. */
  subscribeToStatus(aliasId: string, edit?: Edit): Subscriber {
    const info = infoBody({ 'mcptt-request-uri': aliasId, ...this.callingUser });
    const filter = xmlBody(SIMPLE_FILTER_TYPE, buildAliasFilter(this.user.mcpttId));
    return this.subscribe([info, filter], LONGEST_EXPIRES, edit);
  }

  /** 9A.2.2.2.8. */
  resolve(aliasId: string, edit?: Edit): Subscriber {
    const filter = xmlBody(SIMPLE_FILTER_TYPE, buildAliasFilter(aliasId));
    return this.subscribe([infoBody({ 'mcptt-request-uri': aliasId }), filter], 0, edit);
  }

  protected deactivateAll(): Promise<unknown> {
    const published = [...this.publishers].filter(([, { entityTag }]) => entityTag).map(([aliasId]) => aliasId);
    return this.change(published, 'deactivate');
  }

  private publishChange(aliasId: string, change: AliasChange, edit?: Edit): Promise<SipResponse> {
    const publisher = this.publishers.get(aliasId) ?? new Publisher(this.sender.agent);
    this.publishers.set(aliasId, publisher);
    // Another user may have taken the alias over, and with it the entity-tag would be gone.
    if (change !== 'deactivate') publisher.entityTag = undefined;
    // Step 10 a marks a take-over with an element, and NOTE 3 with the status.
    const takeOver = change === 'take over' || undefined;
    const status = takeOver ? 'take-over-possible' : 'activating';
    const aliases = change === 'deactivate' ? [] : [{ functionalAliasID: aliasId, user: this.user.clientId, status }];
    const pidf = { entity: aliasId, tuples: [{ id: this.user.mcpttId, aliases, takeOver }] };
    return this.publish({ 'mcptt-request-uri': aliasId, ...this.callingUser }, pidf, edit, publisher);
  }
}
