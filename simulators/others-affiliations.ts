import { LONGEST_EXPIRES } from '../protocol/mcptt.js';
import type { Content, SipRequest, SipResponse } from '../protocol/sip/message.js';
import type { Subscriber, SubscriberHandlers } from '../protocol/sip/subscriber.js';
import type { UserAgent } from '../protocol/sip/user-agent.js';
import { AFFILIATION_COMMAND_TYPE, buildAffiliationCommand } from '../protocol/xml/affiliation-command.js';
import { buildPidf, PIDF_TYPE } from '../protocol/xml/pidf.js';
import { buildTupleFilter, SIMPLE_FILTER_TYPE } from '../protocol/xml/simple-filter.js';
import type { Edit } from './actor.js';
import { infoBody, xmlBody } from './bodies.js';
import type { User } from './user-actor.js';

/** The actor that sends these requests: a client, or the partner system that passes on those of its own users. */
export interface Sender {
  agent: UserAgent;
  contact(): string;
  createRequest(method: string, content: Content, edit?: Edit): SipRequest;
  subscribe(request: SipRequest, handlers?: SubscriberHandlers): Subscriber;
}

/** 9.2.1.2: the PUBLISH that gives a user's client these groups of interest. */
export function interestOf({ mcpttId, clientId }: User, groupIds: string[], pId: string): Content {
  const tuple = { id: clientId, affiliations: groupIds.map((group) => ({ group })) };
  const headers = { Event: 'presence', Expires: groupIds.length > 0 ? LONGEST_EXPIRES : 0 };
  return {
    headers,
    bodies: [
      infoBody({ 'mcptt-request-uri': mcpttId }),
      xmlBody(PIDF_TYPE, buildPidf({ entity: mcpttId, tuples: [tuple], pId })),
    ],
  };
}

/** Requests about the affiliations of any user, towards the participating function. */
export class OthersAffiliations {
  constructor(private readonly sender: Sender) {}

  /** 9.2.1.2 in mandatory mode. */
  setAffiliations(user: User, groupIds: string[], edit?: Edit): Promise<SipResponse> {
    const { agent, createRequest } = this.sender;
    return agent.request(createRequest('PUBLISH', interestOf(user, groupIds, agent.stack.random.uuid()), edit));
  }

  /** 9.2.1.4: negotiated mode. */
  ask(mcpttId: string, command: 'affiliate' | 'de-affiliate', groupIds: string[], edit?: Edit): Promise<SipResponse> {
    const bodies = [
      infoBody({ 'mcptt-request-uri': mcpttId }),
      xmlBody(AFFILIATION_COMMAND_TYPE, buildAffiliationCommand(command, groupIds)),
    ];
    return this.sender.agent.request(this.sender.createRequest('MESSAGE', { bodies }, edit));
  }

  /** 9.2.1.3, perhaps for one client only. */
  subscribe(mcpttId: string, clientId?: string, edit?: Edit): Subscriber {
    const headers = { Contact: this.sender.contact(), Event: 'presence', Expires: LONGEST_EXPIRES, Accept: PIDF_TYPE };
    const filters = clientId ? [xmlBody(SIMPLE_FILTER_TYPE, buildTupleFilter(clientId))] : [];
    return this.sender.subscribe(
      this.sender.createRequest(
        'SUBSCRIBE',
        { headers, bodies: [infoBody({ 'mcptt-request-uri': mcpttId }), ...filters] },
        edit,
      ),
    );
  }
}
