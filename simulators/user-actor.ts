import { LONGEST_EXPIRES, MCPTT_ICSI_TAG, MCPTT_TAG } from '../protocol/mcptt.js';
import type { BodyPart } from '../protocol/mime/body.js';
import { type Content, SipRequest, type SipResponse } from '../protocol/sip/message.js';
import type { OutgoingSession } from '../protocol/sip/outgoing-session.js';
import type { ServerTransaction } from '../protocol/sip/server-transaction.js';
import { DEFAULT_SESSION_INTERVAL, sessionTimerAnswer } from '../protocol/sip/session-timer.js';
import type { Session } from '../protocol/sip/session.js';
import type { Subscriber } from '../protocol/sip/subscriber.js';
import { identityKey } from '../protocol/sip/uri.js';
import { PIDF_TYPE } from '../protocol/xml/pidf.js';
import { buildResourceLists, RESOURCE_LISTS_TYPE } from '../protocol/xml/resource-lists.js';
import { ACCEPT_CONTACT, Actor, type ActorContext, ALLOWED_METHODS, type Edit } from './actor.js';
import { ADHOC, AdhocAlert, adhocInfo, type AdhocSelection, participantChanges } from './adhoc.js';
import type { UserAliases } from './aliases/requests.js';
import { CONFERENCE_INFO_TYPE, dynamicDataFilter, infoBody, type InfoValues, xmlBody } from './bodies.js';
import { PriorityState } from './priority-state.js';
import { locationReport, PRIORITY_REQUESTS, type PriorityRequest } from './priority.js';
import { readInfo } from './read-body.js';

/** One MCPTT user at one client. */
export interface User {
  name: string;
  mcpttId: string;
  impu: string;
  clientId: string;
}

/** A group, or for a private or first-to-answer call, users or one functional alias. An ad hoc call may have both. */
export interface Callee extends AdhocSelection {
  sessionType: string;
  groupId?: string;
  userIds?: string[];
  isAlias?: true;
}

/** Whoever speaks for a user towards the server: the user's client, or the participating function that serves it. */
export abstract class UserActor extends Actor {
  abstract readonly aliases: UserAliases;
  readonly adhocAlert = new AdhocAlert();
  /** The groups that the user has asked to be affiliated to. */
  protected readonly groups = new Set<string>();
  /** Every call that the user has made or been invited to, ended or not, oldest first. */
  protected readonly calls = new Map<Session, Omit<Callee, 'userIds'>>();
  /** By group; that of private calls is under ''. */
  private readonly states = new Map<string, PriorityState>();

  constructor(
    context: ActorContext,
    readonly user: User,
    /** The PSI that its requests go to. */
    readonly psi: string,
  ) {
    super(context);
  }

  /** Publishes the user's interest in the groups, or the end of it. Gives each response. */
  abstract changeAffiliation(groupIds: string[], isInterested: boolean, edit?: Edit): Promise<SipResponse[]>;

  /** Subscribes to the affiliation status of a user (at a client) or of this user in a group (between servers). */
  abstract subscribeToAffiliation(id: string, edit?: Edit): Subscriber;

  stateOf(groupId = ''): PriorityState {
    const key = identityKey(groupId);
    const state = this.states.get(key) ?? new PriorityState(this.user.mcpttId);
    this.states.set(key, state);
    return state;
  }

  /** The MCPTT session identity of the user's latest call in a group, or in any, even if that has ended. */
  sessionIdentity(groupId?: string): string | undefined {
    const calls = [...this.calls].filter(
      ([, call]) => !groupId || identityKey(call.groupId ?? '') === identityKey(groupId),
    );
    return calls.findLast(([session]) => session.dialog)?.[0].dialog?.remoteTarget;
  }

  /** 10.1.1.2.1.1, 10.1.2.2.1.1 and 11.1.1.2.1.1. A session identity in place of the PSI rejoins (10.1.1.2.4.1). */
  call(callee: Callee, kind?: PriorityRequest, edit?: Edit, uri = this.psi): OutgoingSession {
    const { sessionType, groupId } = callee;
    const headers = {
      Contact: this.contact,
      'Accept-Contact': ACCEPT_CONTACT,
      Supported: 'timer, 100rel',
      'Session-Expires': DEFAULT_SESSION_INTERVAL,
      Allow: ALLOWED_METHODS,
      'Recv-Info': 'g.3gpp.mcptt-info',
      'Answer-Mode': sessionType === 'private' ? 'Auto' : undefined,
      'Resource-Priority': this.resourcePriority(groupId, kind),
    };
    const bodies = [this.context.media.offer(), this.callInfo(callee, kind), ...listOf(callee)];
    const request = this.createRequest('INVITE', uri, { headers, bodies }, edit);
    const session = this.invite(request);
    this.calls.set(session, callee);
    void this.follow(groupId, request, session.answered);
    return session;
  }

  /** A re-INVITE that upgrades a call or cancels its priority (10.1.1.2.1.3 to .5, 11.1.1.2.1.4 and .5). */
  async changePriority(session: Session, kind: PriorityRequest, edit?: Edit): Promise<void> {
    const call = this.calls.get(session) ?? { sessionType: 'prearranged' };
    const headers = {
      ...this.inCallHeaders(),
      Supported: 'timer, 100rel',
      'Resource-Priority': this.resourcePriority(call.groupId, kind),
    };
    const bodies = [session.localSdp ?? this.context.media.offer(), this.callInfo(call, kind)];
    const state = this.stateOf(call.groupId);
    let sent: SipRequest | undefined;
    const note: Edit = (message) => {
      edit?.(message);
      if (message instanceof SipRequest) state.sent((sent = message));
    };
    const response = await session.request('INVITE', this.content({ headers, bodies }, note));
    if (sent && response) state.answered(sent, response);
  }

  /** 17.2.6.1.1. */
  changeParticipants(session: Session, method: 'INVITE' | 'BYE', userIds: string[], edit?: Edit): Promise<unknown> {
    const bodies = [
      session.localSdp ?? this.context.media.offer(),
      this.callInfo(this.calls.get(session) ?? { sessionType: ADHOC }),
      participantChanges(method, userIds),
    ];
    const headers = { ...this.inCallHeaders(), Supported: 'timer, 100rel' };
    return session.request('INVITE', this.content({ headers, bodies }, edit));
  }

  /** An ad hoc emergency alert, modelled on 12.1.1 and 17.2.2.1.1. Without a callee it is the cancellation. */
  async alertAdhoc(callee?: Callee, edit?: Edit): Promise<void> {
    const info = infoBody({
      'mcptt-request-uri': callee ? callee.groupId : this.adhocAlert.groupId,
      'mcptt-client-id': this.user.clientId,
      ...this.callingUser(),
      'call-participants-criterias': callee?.criteria,
      'adhoc-alert-ind': callee !== undefined,
    });
    const bodies = callee ? [info, ...listOf(callee), locationReport()] : [info];
    const request = this.createRequest(
      'MESSAGE',
      this.psi,
      { headers: { 'Accept-Contact': ACCEPT_CONTACT }, bodies },
      edit,
    );
    // The scenario may end before the response comes.
    const wasOwn = this.adhocAlert.isOwn;
    this.adhocAlert.isOwn = callee !== undefined;
    if (!(await this.context.agent.request(request)).isSuccess) this.adhocAlert.isOwn = wasOwn;
  }

  /** 12.1.1.1, or with `isRaised` false 12.1.1.2. */
  alert(groupId: string, isRaised: boolean, edit?: Edit): Promise<SipResponse> {
    const info = infoBody({
      'mcptt-request-uri': groupId,
      'alert-ind': isRaised,
      'mcptt-client-id': this.user.clientId,
      ...this.callingUser(),
    });
    const content = {
      headers: { 'Accept-Contact': ACCEPT_CONTACT },
      bodies: isRaised ? [info, locationReport()] : [info],
    };
    const request = this.createRequest('MESSAGE', this.psi, content, edit);
    return this.follow(groupId, request, this.context.agent.request(request));
  }

  /** Cancels, as far as the server lets it, the alerts and the priority states that the user has set. */
  async cancelPriorityStates(): Promise<void> {
    this.rules.clear();
    if (this.adhocAlert.isOwn) await this.alertAdhoc();
    for (const [groupId, state] of this.states) {
      const session = this.sessions.find(
        (each) => each.state === 'confirmed' && this.stateOf(this.calls.get(each)?.groupId) === state,
      );
      if (session && state.emergency.call === 'granted') await this.changePriority(session, 'no emergency');
      if (session && state.imminentPeril.call === 'granted') await this.changePriority(session, 'no imminent peril');
      if (groupId && state.alert !== 'no-alert') await this.alert(groupId, false);
    }
  }

  /** 10.1.3.2. */
  subscribeToConference(groupId: string, sessionIdentity: string, edit?: Edit): Subscriber {
    const headers = {
      Event: 'conference',
      Accept: CONFERENCE_INFO_TYPE,
      'Accept-Contact': `*;${MCPTT_ICSI_TAG};require;explicit`,
    };
    return this.subscribeTo(groupId, { headers }, edit, sessionIdentity);
  }

  /** 9.2.1.6. */
  subscribeToDynamicData(groupId: string, edit?: Edit): Subscriber {
    return this.subscribeToPresence(groupId, [dynamicDataFilter()], edit);
  }

  /** 6.2.3.1.1 at a client, and 6.3.2.2.4 at a participating function. */
  override receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    if (request.method !== 'INVITE') return super.receive(transaction);
    const session = this.receiveInvite(transaction);
    const info = readInfo(request);
    this.calls.set(session, {
      sessionType: info?.get('session-type') ?? 'prearranged',
      groupId: info?.get('mcptt-calling-group-id'),
    });
    this.answer(transaction, (status, edit) => {
      const common =
        status < 300
          ? {
              ...this.inCallHeaders(),
              Contact: this.contact,
              Allow: ALLOWED_METHODS,
              Require: status === 180 ? 'timer' : undefined,
            }
          : {};
      const isSuccess = status >= 200 && status < 300;
      const headers = isSuccess
        ? { ...common, ...sessionTimerAnswer(request, 'uas'), Supported: 'timer, tdialog' }
        : common;
      const bodies = isSuccess ? [...this.sdpFor(request), ...this.answerInfo()] : [];
      session.respond(status, this.content({ headers, bodies }, edit));
      if (isSuccess) this.noteAccepted?.(request);
    });
  }

  protected noteAccepted?(invite: SipRequest): void;

  protected override noteRequest(request: SipRequest): void {
    if (!['INVITE', 'INFO', 'MESSAGE'].includes(request.method)) return;
    if (request.method === 'MESSAGE') this.adhocAlert.received(request);
    const call = [...this.calls].find(([session]) => session.invite.callId === request.callId)?.[1];
    this.stateOf(call ? call.groupId : readInfo(request)?.get('mcptt-calling-group-id')).received(request);
  }

  protected get contact(): string {
    return `<${this.context.contactUri}>;${MCPTT_TAG};${MCPTT_ICSI_TAG}`;
  }

  /** The mcptt-info elements that name the sender; a client is known by its public user identity instead. */
  protected callingUser(): InfoValues {
    return {};
  }

  /** The bodies, other than SDP, of a 200 to an invitation. */
  protected answerInfo(): BodyPart[] {
    return [];
  }

  protected subscribeToPresence(id: string, filters: BodyPart[], edit?: Edit): Subscriber {
    return this.subscribeTo(id, { headers: { Event: 'presence', Accept: PIDF_TYPE }, bodies: filters }, edit);
  }

  protected subscribeTo(id: string, { headers, bodies = [] }: Content, edit?: Edit, uri = this.psi): Subscriber {
    const content = {
      headers: { Contact: this.contact, Expires: LONGEST_EXPIRES, ...headers },
      bodies: [infoBody({ 'mcptt-request-uri': id, ...this.callingUser() }), ...bodies],
    };
    return this.subscribe(this.createRequest('SUBSCRIBE', uri, content, edit));
  }

  protected callInfo(callee: Omit<Callee, 'userIds'>, kind?: PriorityRequest): BodyPart {
    const { sessionType, groupId, isAlias } = callee;
    return infoBody({
      'session-type': sessionType,
      'mcptt-request-uri': groupId,
      'mcptt-client-id': this.user.clientId,
      ...this.callingUser(),
      'call-to-functional-alias-ind': isAlias,
      ...(sessionType === ADHOC ? adhocInfo(callee, kind) : kind && PRIORITY_REQUESTS[kind].info),
    });
  }

  /** 6.2.8.1.2 and .12: that of the request, or else that of the group as far as the user knows. */
  protected resourcePriority(groupId: string | undefined, kind?: PriorityRequest): string | undefined {
    const { emergency, imminentPeril } = this.stateOf(groupId);
    const known =
      emergency.group === 'in-progress'
        ? 'emergency'
        : imminentPeril.group === 'in-progress'
          ? 'imminentPeril'
          : undefined;
    const priority = (kind && PRIORITY_REQUESTS[kind].priority) ?? (groupId ? known : undefined);
    return priority && this.context.priorities[priority];
  }

  protected async follow(
    groupId: string | undefined,
    request: SipRequest,
    coming: Promise<SipResponse>,
  ): Promise<SipResponse> {
    const state = this.stateOf(groupId);
    state.sent(request);
    const response = await coming;
    state.answered(request, response);
    return response;
  }
}

function listOf({ userIds }: Callee): BodyPart[] {
  return userIds ? [xmlBody(RESOURCE_LISTS_TYPE, buildResourceLists({ entries: userIds }))] : [];
}
