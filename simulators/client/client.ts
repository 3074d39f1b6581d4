import { LONGEST_EXPIRES, MCPTT_ICSI } from '../../protocol/mcptt.js';
import type { Xpk } from '../../protocol/security/xpk.js';
import type { Content, SipMessage, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { Publisher } from '../../protocol/sip/publication.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { Session } from '../../protocol/sip/session.js';
import type { Subscriber } from '../../protocol/sip/subscriber.js';
import { buildPocSettings, POC_SETTINGS_TYPE } from '../../protocol/xml/poc-settings.js';
import type { ActorContext, Edit } from '../actor.js';
import { ClientAliases } from '../aliases/client.js';
import type { AliasRequests } from '../aliases/requests.js';
import { infoBody, xmlBody } from '../bodies.js';
import { interestOf, OthersAffiliations } from '../others-affiliations.js';
import { type User, UserActor } from '../user-actor.js';
import { PreEstablishedSessions } from './pre-established.js';
import { Registration } from './registration.js';

export interface ClientOptions {
  participatingPsi: string;
  imsDomain: string;
  /** Only for a client that uploads its CSK. */
  keyDownloads?: KeyDownloads;
}

export interface KeyDownloads {
  /** The CSK in a key download message, or why it is refused; undefined for any other message. */
  downloadIn(message: SipMessage): Xpk | string | undefined;
  replace(key: Xpk): void;
}

/** An MCPTT client (TS 24.379 6.2, 7.2, 9.2.1 and 10.1.1.2). */
export class Client extends UserActor {
  answerMode: 'automatic' | 'manual' = 'automatic';
  readonly others: OthersAffiliations;
  readonly aliases: ClientAliases;
  readonly othersAliases: AliasRequests;
  readonly preEstablished: PreEstablishedSessions;
  private readonly registration: Registration;
  private readonly settings: Publisher;
  private readonly affiliation: Publisher;

  constructor(
    context: ActorContext,
    user: User,
    private readonly options: ClientOptions,
  ) {
    super(context, user, options.participatingPsi);
    this.registration = new Registration(context.agent, options.imsDomain, user.impu, this.contact);
    this.others = new OthersAffiliations(this.senderTo(this.psi));
    this.othersAliases = this.aliases = new ClientAliases(this.senderTo(this.psi), user);
    this.settings = new Publisher(context.agent);
    this.affiliation = new Publisher(context.agent);
    this.preEstablished = new PreEstablishedSessions({
      context,
      contact: this.contact,
      createRequest: this.createRequest.bind(this),
      invite: this.invite.bind(this),
      callInfo: this.callInfo.bind(this),
      resourcePriority: this.resourcePriority.bind(this),
      noteCall: (session, call) => this.calls.set(session, call),
      follow: this.follow.bind(this),
    });
  }

  override sessionIdentity(groupId?: string): string | undefined {
    return this.preEstablished.identityIn(groupId) ?? super.sessionIdentity(groupId);
  }

  /** 17.3.5.1.1 step 2 needs an asserted identity, which a request in a dialog otherwise lacks. */
  override changeParticipants(session: Session, method: 'INVITE' | 'BYE', userIds: string[], edit?: Edit) {
    return super.changeParticipants(session, method, userIds, (message) => {
      message.set('P-Preferred-Identity', `<${this.user.impu}>`);
      edit?.(message);
    });
  }

  /** 7.2.5. */
  override receive(transaction: ServerTransaction): void {
    const { keyDownloads, imsDomain } = this.options;
    const download = keyDownloads?.downloadIn(transaction.request);
    if (download === undefined) return super.receive(transaction);
    const isGood = typeof download !== 'string';
    const warning = `399 ${imsDomain} "136 authentication of the MIKEY-SAKKE I_MESSAGE failed"`;
    const respond = (status: number, edit?: Edit): void => {
      const headers = { Warning: status === 488 ? warning : undefined };
      if (transaction.respond(status, this.content({ headers }, edit)).isSuccess && isGood)
        keyDownloads?.replace(download);
    };
    this.answer(transaction, respond, isGood ? 200 : 488);
  }

  /** 7.2.1. With an access token, it also asks for service authorisation. */
  register(token?: string, edit?: Edit): Promise<SipResponse> {
    const info = token && infoBody({ 'mcptt-access-token': token, 'mcptt-client-id': this.user.clientId });
    return this.registration.register(this.content({ bodies: info ? [info] : [] }, edit));
  }

  deregister(edit?: Edit): Promise<SipResponse> {
    return this.registration.deregister(this.content({}, edit));
  }

  /** 7.2.2 with an access token, and 7.2.3 without. */
  publishSettings(token?: string, edit?: Edit): Promise<SipResponse> {
    const identity = token ? { 'mcptt-access-token': token } : { 'mcptt-request-uri': this.user.mcpttId };
    const entity = {
      id: this.user.clientId,
      answerMode: this.answerMode,
      selectedUserProfileIndex: 1,
      multiplexSupport: false,
    };
    const bodies = [
      infoBody({ ...identity, 'mcptt-client-id': this.user.clientId }),
      xmlBody(POC_SETTINGS_TYPE, buildPocSettings({ entities: [entity] })),
    ];
    return this.publish(this.settings, { headers: { Event: 'poc-settings', Expires: LONGEST_EXPIRES }, bodies }, edit);
  }

  /** 7.2.1A step 4: removes the service settings, which logs the client off. */
  logOff(edit?: Edit): Promise<SipResponse> {
    this.groups.clear();
    this.affiliation.entityTag = undefined;
    return this.publish(this.settings, { headers: { Event: 'poc-settings', Expires: 0 } }, edit);
  }

  /** 9.2.1.2: one PUBLISH with all the groups that remain of interest. */
  async changeAffiliation(groupIds: string[], isInterested: boolean, edit?: Edit): Promise<SipResponse[]> {
    for (const id of groupIds) this.groups[isInterested ? 'add' : 'delete'](id);
    return [
      await this.publish(
        this.affiliation,
        interestOf(this.user, [...this.groups], this.context.agent.stack.random.uuid()),
        edit,
      ),
    ];
  }

  /** 9.2.1.3. */
  subscribeToAffiliation(mcpttId: string, edit?: Edit): Subscriber {
    return this.others.subscribe(mcpttId, undefined, edit);
  }

  /** 7.2.4. */
  subscribeToSettings(edit?: Edit): Subscriber {
    return this.subscribeTo(this.user.mcpttId, { headers: { Event: 'poc-settings', Accept: POC_SETTINGS_TYPE } }, edit);
  }

  override async withdraw(): Promise<void> {
    await super.withdraw();
    await this.aliases.withdraw();
    if (this.affiliation.entityTag ?? this.groups.size > 0) await this.changeAffiliation([...this.groups], false);
    if (this.settings.entityTag) await this.logOff();
    if (this.registration.isRegistered) await this.deregister();
  }

  protected override noteAccepted(invite: SipRequest): void {
    this.preEstablished.endReplaced(invite);
  }

  protected commonHeaders(): Content['headers'] {
    const { serviceRoute } = this.registration;
    return { Route: serviceRoute, 'P-Preferred-Identity': `<${this.user.impu}>`, 'P-Preferred-Service': MCPTT_ICSI };
  }

  private publish(publisher: Publisher, content: Content, edit?: Edit): Promise<SipResponse> {
    const headers = { ...content.headers, 'SIP-If-Match': publisher.entityTag };
    return publisher.send(this.createRequest('PUBLISH', this.psi, { ...content, headers }, edit));
  }
}
