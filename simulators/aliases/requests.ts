import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import type { Content, SipResponse } from '../../protocol/sip/message.js';
import type { Publisher } from '../../protocol/sip/publication.js';
import type { Subscriber, SubscriberHandlers } from '../../protocol/sip/subscriber.js';
import { type AliasPidf, buildAliasPidf } from '../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { ACCEPT_CONTACT, type Edit } from '../actor.js';
import { infoBody, type InfoValues, xmlBody } from '../bodies.js';
import type { Sender } from '../others-affiliations.js';
import type { User } from '../user-actor.js';

export type AliasChange = 'activate' | 'take over' | 'deactivate';

export const STATUS_DETERMINATION = 'functional-alias-status-determination';

/** The requests about functional aliases (9A) that a client and a server both send. */
export class AliasRequests {
  constructor(protected readonly sender: Sender) {}

  /** 9A.2.1.2, for any user: exactly these aliases are of interest. With none, Expires is 0. */
  publishFor(
    { mcpttId, clientId }: User,
    aliasIds: string[],
    isTakeOver: boolean,
    edit?: Edit,
    publisher?: Publisher,
  ): Promise<SipResponse> {
    const aliases = aliasIds.map((functionalAliasID) => ({ functionalAliasID }));
    const pidf = { entity: mcpttId, tuples: [{ id: clientId, aliases, takeOver: isTakeOver || undefined }] };
    return this.publish({ 'mcptt-request-uri': mcpttId }, pidf, edit, publisher);
  }

  /** 9A.2.1.3, for any user. */
  subscribeFor(mcpttId: string, edit?: Edit, handlers?: SubscriberHandlers): Subscriber {
    const info = infoBody({ 'mcptt-request-uri': mcpttId, 'request-type': STATUS_DETERMINATION });
    return this.subscribe([info], LONGEST_EXPIRES, edit, handlers);
  }

  protected publish(info: InfoValues, pidf: AliasPidf, edit?: Edit, publisher?: Publisher): Promise<SipResponse> {
    const { agent, createRequest } = this.sender;
    const content: Content = {
      headers: {
        Event: 'presence',
        Expires: pidf.tuples.some(({ aliases }) => aliases.length > 0) ? LONGEST_EXPIRES : 0,
        'SIP-If-Match': publisher?.entityTag,
      },
      bodies: [infoBody(info), xmlBody(PIDF_TYPE, buildAliasPidf({ ...pidf, pIdFa: agent.stack.random.uuid() }))],
    };
    const request = createRequest('PUBLISH', content, edit);
    return publisher ? publisher.send(request) : agent.request(request);
  }

  protected subscribe(bodies: BodyPart[], seconds: number, edit?: Edit, handlers?: SubscriberHandlers): Subscriber {
    const headers = { Contact: this.sender.contact(), Event: 'presence', Expires: seconds, Accept: PIDF_TYPE };
    return this.sender.subscribe(this.sender.createRequest('SUBSCRIBE', { headers, bodies }, edit), handlers);
  }
}

/** The aliases of one user, at the user's client or at the server that serves the user. */
export abstract class UserAliases extends AliasRequests {
  /** The groups that each alias has been bound to. */
  private readonly bindings = new Map<string, Set<string>>();

  constructor(
    sender: Sender,
    protected readonly user: User,
    /** The mcptt-info elements that name the sender. */
    protected readonly callingUser: InfoValues = {},
  ) {
    super(sender);
  }

  /** Publishes the change, whatever the user's profile says. Gives each response. */
  abstract change(aliasIds: string[], change: AliasChange, edit?: Edit): Promise<SipResponse[]>;

  /** Subscribes to the user's status: in that alias between servers, and in all at a client. */
  abstract subscribeToStatus(aliasId: string, edit?: Edit): Subscriber;

  /** The MESSAGE of 9A.4.2.1.2 or .3, or between servers of 9A.4.2.2.2, whatever the user's profile says. */
  async bind(aliasId: string, groupIds: string[], isBinding: boolean, edit?: Edit): Promise<SipResponse> {
    const info = infoBody({
      ...this.callingUser,
      'mcptt-client-id': this.user.clientId,
      'request-type': 'fa-group-binding-req',
      'binding-ind': isBinding,
      [isBinding ? 'binding-fa-uri' : 'unbinding-fa-uri']: aliasId,
    });
    const bodies = [info, xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries: groupIds }))];
    const request = this.sender.createRequest(
      'MESSAGE',
      { headers: { 'Accept-Contact': ACCEPT_CONTACT }, bodies },
      edit,
    );
    const response = await this.sender.agent.request(request);
    if (response.isSuccess) {
      const groups = this.bindings.get(aliasId) ?? new Set();
      for (const id of groupIds) groups[isBinding ? 'add' : 'delete'](id);
      this.bindings.set(aliasId, groups);
    }
    return response;
  }

  /** Unbinds and deactivates all. */
  async withdraw(): Promise<void> {
    for (const [aliasId, groups] of this.bindings) if (groups.size > 0) await this.bind(aliasId, [...groups], false);
    await this.deactivateAll();
  }

  protected abstract deactivateAll(): Promise<unknown>;
}
