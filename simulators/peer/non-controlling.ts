import { bodyPart, type BodyPart } from '../../protocol/mime/body.js';
import type { SipMessage, SipRequest } from '../../protocol/sip/message.js';
import type { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { Session } from '../../protocol/sip/session.js';
import type { Subscriber } from '../../protocol/sip/subscriber.js';
import { buildFloorRequest, FLOOR_REQUEST_PACKAGE, FLOOR_REQUEST_TYPE } from '../../protocol/xml/floor-request.js';
import { MCPTT_INFO_TYPE } from '../../protocol/xml/mcptt-info.js';
import type { ActorContext, Edit } from '../actor.js';
import { infoBody, type InfoValues, xmlBody } from '../bodies.js';
import type { PriorityRequest } from '../priority.js';
import { readInfo } from '../read-body.js';
import type { Callee, User } from '../user-actor.js';
import { Conference } from './conference.js';
import { PeerParticipating, type PeerParticipatingOptions } from './participating.js';

/** TS 24.380 6.5.2.2: what it calls its one participant. */
const PARTICIPANT_REFERENCE = 1;

/**
 * The non-controlling function of a partner's group, as the controlling function under test sees it. It has one
 * participant, for whom it acts; it admits every call and applies no rule of the group document.
 */
export class PeerNonControlling extends PeerParticipating {
  readonly conference: Conference;

  constructor(
    context: ActorContext,
    user: User,
    options: PeerParticipatingOptions,
    readonly groupId: string,
  ) {
    super(context, user, options);
    this.conference = new Conference({
      agent: context.agent,
      contact: () => this.contact,
      finish: (content, edit) => this.content({ ...content, headers: this.inCallHeaders() }, edit),
      participantsIn: () => [user.mcpttId],
    });
  }

  override receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    if (request.method !== 'SUBSCRIBE' || request.token('event') !== 'conference') return super.receive(transaction);
    this.answer(transaction, (status, edit) =>
      status === 200 ? this.conference.accept(transaction) : transaction.respond(status, this.content({}, edit)),
    );
  }

  /** Its INFO is that of 6.3.4.1.3, with the participant as the speaker. */
  override sendInCall(session: Session, method: string, edit?: Edit): Promise<unknown> {
    if (method !== 'INFO') return super.sendInCall(session, method, edit);
    const request = buildFloorRequest({
      floorType: 'general',
      ssrc: this.media.participant?.speechSsrc(session) ?? 0,
      floorPriority: 1,
      userId: this.user.mcpttId,
      trackInfo: { queueingCapability: 0, participantType: 'unknown', references: [PARTICIPANT_REFERENCE] },
      floorIndicator: 0x8000,
    });
    const bodies: BodyPart[] = [
      infoBody({ 'mcptt-request-uri': this.calls.get(session)?.groupId, 'mcptt-calling-group-id': this.groupId }),
      { ...xmlBody(FLOOR_REQUEST_TYPE, request), headers: [['Content-Disposition', 'Info-Package']] },
    ];
    const headers = { ...this.inCallHeaders(), 'Info-Package': FLOOR_REQUEST_PACKAGE };
    return session.request(method, this.content({ headers, bodies }, edit));
  }

  /** 10.1.3.5.3 names its group in one element, and 10.1.3.4.1 looks for it in another. */
  override subscribeToConference(groupId: string, sessionIdentity: string, edit?: Edit): Subscriber {
    return super.subscribeToConference(groupId, sessionIdentity, (subscribe) => {
      changeInfo(subscribe, { 'mcptt-calling-user-id': this.groupId, 'mcptt-calling-group-id': this.groupId });
      edit?.(subscribe);
    });
  }

  override async withdraw(): Promise<void> {
    await Promise.all([super.withdraw(), this.conference.close()]);
  }

  override dispose(): void {
    super.dispose();
    this.conference.dispose();
  }

  /** 6.3.4.1.4 step 1. */
  override call(callee: Callee, kind?: PriorityRequest, edit?: Edit, uri?: string): OutgoingSession {
    const asFocus: Edit = (invite) => {
      invite.set('Contact', `${this.contact};isfocus`);
      edit?.(invite);
    };
    return super.call(callee, kind, asFocus, uri);
  }

  /** 6.3.4.1.4 step 4 c. */
  protected override passOn(invite: SipRequest): void {
    const constituent = readInfo(invite)?.get('associated-group-id');
    if (constituent) changeInfo(invite, { 'mcptt-calling-group-id': constituent, 'associated-group-id': undefined });
  }

  /** 6.3.4.2.2.2 step 8. */
  protected override answerInfo(): BodyPart[] {
    return [infoBody({ 'mcptt-called-party-id': this.groupId, 'floor-state': 'floor-idle' })];
  }
}

function changeInfo(message: SipMessage, values: InfoValues): void {
  const [old, info] = [message.bodyOfType(MCPTT_INFO_TYPE), readInfo(message)];
  if (!info) return;
  for (const [name, value] of Object.entries(values)) info.set(name, value);
  message.setBodies(message.bodies.map((part) => (part === old ? bodyPart(MCPTT_INFO_TYPE, info.toString()) : part)));
}
