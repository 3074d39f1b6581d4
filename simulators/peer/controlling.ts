import { MCPTT_ICSI, MCPTT_ICSI_TAG, MCPTT_TAG } from '../../protocol/mcptt.js';
import type { IncomingSession } from '../../protocol/sip/incoming-session.js';
import type { Content, SipResponse } from '../../protocol/sip/message.js';
import type { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { DEFAULT_SESSION_INTERVAL, sessionTimerAnswer } from '../../protocol/sip/session-timer.js';
import type { Session } from '../../protocol/sip/session.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { FLOOR_REQUEST_PACKAGE } from '../../protocol/xml/floor-request.js';
import { ACCEPT_CONTACT, Actor, type ActorContext, ALLOWED_METHODS, type Edit } from '../actor.js';
import { ADHOC, listedUsers } from '../adhoc.js';
import { AliasOwner, type AliasOwnerOptions } from '../aliases/owning-server.js';
import { AliasRequests } from '../aliases/requests.js';
import { infoBody } from '../bodies.js';
import { OthersAffiliations } from '../others-affiliations.js';
import { readInfo } from '../read-body.js';
import { Conference } from './conference.js';
import { GroupOwner } from './group-owner.js';

export interface PeerControllingOptions extends Pick<AliasOwnerOptions, 'aliasIds' | 'users'> {
  ownPsi: string;
  /** That of the partner system's participating function, which it also stands in for. */
  partnerPsi: string;
  /** The PSI of the terminating participating function under test. */
  participatingPsi: string;
}

/** Whom a call is from and to. */
export interface Invitation {
  sessionType: string;
  /** A private call has none. */
  groupId?: string;
  calledId: string;
  callingId: string;
}

/**
 * A willing controlling function for the participating function under test: it admits every call, invites the other
 * affiliated members, and releases a call that has one participant left. It applies no rule of the group document.
 */
export class PeerControlling extends Actor {
  readonly groups: GroupOwner;
  readonly aliases: AliasOwner;
  readonly others: OthersAffiliations;
  readonly othersAliases: AliasRequests;
  readonly conference: Conference;
  /** That with a non-controlling function has no user. */
  private readonly legs = new Map<Session, { groupId: string; mcpttId?: string }>();

  constructor(
    context: ActorContext,
    private readonly options: PeerControllingOptions,
  ) {
    super(context);
    const partner = this.senderTo(options.participatingPsi, { 'P-Asserted-Identity': `<${options.partnerPsi}>` });
    this.others = new OthersAffiliations(partner);
    this.othersAliases = new AliasRequests(partner);
    this.aliases = new AliasOwner({
      ...options,
      agent: context.agent,
      contact: `<${context.contactUri}>`,
      finish: (content, edit) => this.content(content, edit),
      keep: (notifier) => this.groups.keep(notifier),
    });
    this.groups = new GroupOwner(context.agent, `<${context.contactUri}>`, (content, edit) =>
      this.content(content, edit),
    );
    this.conference = new Conference({
      agent: context.agent,
      contact: () => this.contact,
      finish: (content, edit) => this.content({ ...content, headers: this.inCallHeaders() }, edit),
      participantsIn: (groupId) => this.legsOf(groupId).flatMap((session) => this.legs.get(session)?.mcpttId ?? []),
    });
  }

  /** The latest call leg with a user. */
  sessionWith(mcpttId: string): Session | undefined {
    return this.sessions.findLast((session) => sameIdentity(this.legs.get(session)?.mcpttId, mcpttId));
  }

  /** 10.1.1.4.1.1 and 11.1.1.4.1. */
  inviteMember(invitation: Invitation, edit?: Edit): OutgoingSession {
    return this.inviteAt(this.options.participatingPsi, invitation, invitation.calledId, edit);
  }

  /** 10.1.1.4.1.2: `calledId` is a constituent group of the temporary group `groupId`. */
  inviteGroup(invitation: Invitation, nonControllingPsi: string, edit?: Edit): OutgoingSession {
    return this.inviteAt(nonControllingPsi, invitation, undefined, (invite) => {
      invite.set('Recv-Info', FLOOR_REQUEST_PACKAGE);
      edit?.(invite);
    });
  }

  private inviteAt(psi: string, invitation: Invitation, mcpttId: string | undefined, edit?: Edit): OutgoingSession {
    const { sessionType, groupId, calledId, callingId } = invitation;
    const headers = {
      Contact: this.contact,
      'Accept-Contact': ACCEPT_CONTACT,
      Supported: 'timer',
      'Session-Expires': DEFAULT_SESSION_INTERVAL,
      Allow: ALLOWED_METHODS,
    };
    const info = infoBody({
      'session-type': sessionType,
      'mcptt-request-uri': calledId,
      'mcptt-calling-user-id': callingId,
      'mcptt-calling-group-id': groupId,
    });
    const content = { headers, bodies: [this.context.media.offer(), info] };
    const request = this.createRequest('INVITE', psi, content, edit);
    const session: OutgoingSession = this.invite(request, () => this.remove(session));
    this.legs.set(session, { groupId: groupId ?? request.callId, mcpttId });
    return session;
  }

  /** 6.3.3.1.11, with only the called user; the rest is for the scenario to add. */
  message(mcpttId: string, edit?: Edit): Promise<SipResponse> {
    const content = {
      headers: { 'Accept-Contact': ACCEPT_CONTACT },
      bodies: [infoBody({ 'mcptt-request-uri': mcpttId })],
    };
    return this.context.agent.request(this.createRequest('MESSAGE', this.options.participatingPsi, content, edit));
  }

  override receive(transaction: ServerTransaction): void {
    const { method } = transaction.request;
    if (method === 'INVITE') return this.receiveCall(transaction);
    if (transaction.request.token('event') === 'conference') return this.receiveConferenceSubscribe(transaction);
    if (method !== 'PUBLISH' && method !== 'SUBSCRIBE') return super.receive(transaction);
    const owner = this.aliases.owns(transaction.request) ? this.aliases : this.groups;
    this.answer(transaction, (status, edit) => {
      if (status !== 200) transaction.respond(status, this.content({}, edit));
      else if (method === 'PUBLISH') owner.acceptPublish(transaction, edit);
      else owner.acceptSubscribe(transaction);
    });
  }

  override async withdraw(): Promise<void> {
    await Promise.all([super.withdraw(), this.groups.close(), this.conference.close()]);
  }

  override dispose(): void {
    super.dispose();
    this.groups.dispose();
    this.conference.dispose();
  }

  protected get contact(): string {
    return `<${this.context.contactUri}>;${MCPTT_TAG};${MCPTT_ICSI_TAG};isfocus`;
  }

  protected commonHeaders(): Content['headers'] {
    return { ...this.inCallHeaders(), 'P-Asserted-Service': MCPTT_ICSI };
  }

  protected override inCallHeaders(): Content['headers'] {
    return { 'P-Asserted-Identity': `<${this.options.ownPsi}>` };
  }

  /** 6.3.3.2.3. */
  private receiveCall(transaction: ServerTransaction): void {
    const { request } = transaction;
    const info = readInfo(request);
    const groupId = info?.get('mcptt-request-uri') ?? request.callId;
    const callingId = info?.get('mcptt-calling-user-id') ?? '';
    const isOngoing = this.legsOf(groupId).length > 0;
    const session: IncomingSession = this.receiveInvite(transaction, () => this.remove(session));
    const isConstituent = info?.has('mcptt-calling-group-id');
    this.legs.set(session, { groupId, mcpttId: isConstituent ? undefined : callingId });

    this.answer(transaction, (status, edit) => {
      const headers = status < 300 ? { ...this.inCallHeaders(), Contact: this.contact, Allow: ALLOWED_METHODS } : {};
      if (status < 200 || status >= 300) return void session.respond(status, this.content({ headers }, edit));
      const success = {
        ...headers,
        ...sessionTimerAnswer(request, 'uac'),
        Supported: 'tdialog, norefersub, explicitsub, nosub',
        'Recv-Info': isConstituent ? FLOOR_REQUEST_PACKAGE : undefined,
      };
      const sessionType = info?.get('session-type');
      const isAdhoc = sessionType === ADHOC;
      const bodies = [...this.sdpFor(request), ...(isAdhoc ? [infoBody({ 'mcptt-calling-group-id': groupId })] : [])];
      session.respond(status, this.content({ headers: success, bodies }, edit));
      if (isOngoing || session.state !== 'confirmed' || (!isAdhoc && sessionType !== 'prearranged')) return;
      for (const calledId of isAdhoc ? listedUsers(request) : this.groups.affiliatedTo(groupId)) {
        if (!sameIdentity(calledId, callingId)) this.inviteMember({ sessionType, groupId, calledId, callingId });
      }
    });
  }

  /** 10.1.3.4.1. */
  private receiveConferenceSubscribe(transaction: ServerTransaction): void {
    this.answer(transaction, (status, edit) =>
      status === 200 ? this.conference.accept(transaction) : transaction.respond(status, this.content({}, edit)),
    );
  }

  private legsOf(groupId: string): Session[] {
    return this.sessions.filter((session) => sameIdentity(this.legs.get(session)?.groupId, groupId));
  }

  /** 6.3.8.1 item 2. */
  private remove(session: Session): void {
    const [last, ...others] = this.legsOf(this.legs.get(session)?.groupId ?? '');
    this.legs.delete(session);
    if (last && others.length === 0) void this.sendInCall(last, 'BYE');
  }
}
