import { LONGEST_EXPIRES, MCPTT_ICSI } from '../../protocol/mcptt.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import { type Content, SipRequest, type SipResponse } from '../../protocol/sip/message.js';
import type { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import { Publisher } from '../../protocol/sip/publication.js';
import type { Subscriber } from '../../protocol/sip/subscriber.js';
import { buildPidf, PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { buildTupleFilter, SIMPLE_FILTER_TYPE } from '../../protocol/xml/simple-filter.js';
import type { ActorContext, Edit } from '../actor.js';
import { ServedAliases } from '../aliases/serving-server.js';
import { infoBody, xmlBody } from '../bodies.js';
import type { PriorityRequest } from '../priority.js';
import { readInfo } from '../read-body.js';
import { type Callee, type User, UserActor } from '../user-actor.js';

export interface PeerParticipatingOptions {
  ownPsi: string;
  controllingPsi: string;
  /** Where a call goes that names a constituent group; by default the controlling PSI. */
  nonControllingPsi?: string;
  /** The user's clients that are interested in each group. The actors of one user's clients share it. */
  interest: Map<string, { clients: Set<string>; entityTag?: string }>;
}

/** The participating function that serves one user's client, as the controlling function under test sees it. */
export class PeerParticipating extends UserActor {
  readonly aliases: ServedAliases;

  constructor(
    context: ActorContext,
    user: User,
    private readonly options: PeerParticipatingOptions,
  ) {
    super(context, user, options.controllingPsi);
    this.aliases = new ServedAliases(this.senderTo(this.psi), user, this.callingUser());
  }

  /** 9.2.2.2.6: one PUBLISH for each group. */
  changeAffiliation(groupIds: string[], isInterested: boolean, edit?: Edit): Promise<SipResponse[]> {
    return Promise.all(groupIds.map((groupId) => this.publish(groupId, isInterested, edit)));
  }

  /** 9.2.2.2.7. */
  subscribeToAffiliation(groupId: string, edit?: Edit): Subscriber {
    const filter = xmlBody(SIMPLE_FILTER_TYPE, buildTupleFilter(this.user.mcpttId));
    return this.subscribeToPresence(groupId, [filter], edit);
  }

  override call(callee: Callee, kind?: PriorityRequest, edit?: Edit, uri = this.psi): OutgoingSession {
    const finish: Edit = (invite) => {
      edit?.(invite);
      if (invite instanceof SipRequest) this.passOn(invite);
    };
    return super.call(callee, kind, finish, uri);
  }

  override async withdraw(): Promise<void> {
    await super.withdraw();
    await this.aliases.withdraw();
    await this.changeAffiliation([...this.groups], false);
  }

  /** 6.3.2.1.10 step 2. */
  protected passOn(invite: SipRequest): void {
    if (invite.uri !== this.psi || !readInfo(invite)?.has('associated-group-id')) return;
    invite.uri = this.options.nonControllingPsi ?? this.psi;
    invite.set('To', `<${invite.uri}>`);
  }

  protected commonHeaders(): Content['headers'] {
    return { ...this.inCallHeaders(), 'P-Asserted-Service': MCPTT_ICSI };
  }

  protected override inCallHeaders(): Content['headers'] {
    return { 'P-Asserted-Identity': `<${this.options.ownPsi}>` };
  }

  protected override callingUser(): Record<string, string> {
    return { 'mcptt-calling-user-id': this.user.mcpttId };
  }

  protected override answerInfo(): BodyPart[] {
    return [infoBody({ 'mcptt-called-party-id': this.user.mcpttId })];
  }

  private async publish(groupId: string, isInterested: boolean, edit?: Edit): Promise<SipResponse> {
    const { agent } = this.context;
    const interest = this.options.interest.get(groupId) ?? { clients: new Set<string>() };
    this.options.interest.set(groupId, interest);
    const publisher = Object.assign(new Publisher(agent), { entityTag: interest.entityTag });
    this.groups[isInterested ? 'add' : 'delete'](groupId);
    interest.clients[isInterested ? 'add' : 'delete'](this.user.clientId);

    const tuple = { id: this.user.mcpttId, affiliations: [...interest.clients].map((client) => ({ client })) };
    const pidf = buildPidf({ entity: groupId, tuples: [tuple], pId: agent.stack.random.uuid() });
    const headers = {
      Event: 'presence',
      Expires: interest.clients.size > 0 ? LONGEST_EXPIRES : 0,
      'SIP-If-Match': publisher.entityTag,
    };
    const bodies = [infoBody({ 'mcptt-request-uri': groupId, ...this.callingUser() }), xmlBody(PIDF_TYPE, pidf)];
    const response = await publisher.send(this.createRequest('PUBLISH', this.psi, { headers, bodies }, edit));
    interest.entityTag = publisher.entityTag;
    // A functional alias may forbid leaving, so clean-up tries again once that is deactivated.
    if (!isInterested && !response.isSuccess) this.groups.add(groupId);
    return response;
  }
}
