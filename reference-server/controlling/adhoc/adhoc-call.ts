import type { BodyPart } from '../../../protocol/mime/body.js';
import type { SipResponse } from '../../../protocol/sip/message.js';
import type { CallPriority } from '../../media/conference.js';
import { procedure } from '../../procedure.js';
import { infoBody, type InfoValues } from '../bodies.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { Call, type Departure } from '../session/call.js';
import { Participant } from '../session/participant.js';
import { releaseSession, removeParticipant } from '../session/release.js';
import { accept } from '../session/responses.js';
import type { AdhocGroup } from './adhoc-group.js';
import { receiveModification } from './modification.js';
import { rejection } from './rejections.js';

/** An ad hoc group session. */
export class AdhocCall extends Call {
  priority: CallPriority = 'normal';
  /** The user who asked for that priority. */
  priorityUser?: string;
  /** The initiator, until it has its final response. */
  private waiting?: Participant;
  /** Those of the members' responses (6.3.3.2.3.2 step 7). */
  private readonly warnings = new Set<string>();

  /** 17.4.2.2 step 13. */
  constructor(
    readonly group: AdhocGroup,
    request: McpttRequest,
    private readonly preconfiguredGroupId: string | undefined,
  ) {
    super(group.controlling, request, {
      kind: request.info.getBoolean('broadcast-ind') ? 'broadcast' : 'prearranged',
      group: { 'on-network-hang-timer': request.service['adhoc-group-call/hang-time'] },
    });
    group.call = this;
    this.limitDuration(request.service['adhoc-group-call/max-duration-of-call']);
    this.waiting = new Participant(this, request.userId, 'initiator').receive(request);
  }

  /** What the invitations and the 200s tell of the group. */
  get identities(): InfoValues {
    return { 'mcptt-calling-group-id': this.group.id, 'preconfigured-group-id': this.preconfiguredGroupId };
  }

  get identityBodies(): BodyPart[] {
    return [infoBody(this.identities)];
  }

  add(userId: string, role: Participant['role']): Participant {
    const participant = new Participant(this, userId, role);
    if (userId === this.priorityUser) participant.setPriority(this.priority);
    return participant;
  }

  /** Adds the sender of an INVITE, in the place of an invitation that has crossed it. */
  admit(request: McpttRequest): Participant {
    const crossed = this.dialogsOf(request.userId).filter((each) => each.role === 'invitee' && !each.isConnected);
    const joiner = this.add(request.userId, 'joiner').receive(request);
    for (const each of crossed) this.server.spawn(removeParticipant(each));
    return joiner;
  }

  dialogsOf(userId: string): Participant[] {
    return [...this.participants].filter((each) => each.userId === userId);
  }

  setPriority(priority: CallPriority, userId: string): void {
    this.priority = priority;
    this.priorityUser = userId;
    this.conference.setPriority(priority);
    for (const each of this.participants) each.setPriority(each.userId === userId ? priority : 'normal');
  }

  receiveReinvite(sender: Participant, request: McpttRequest): Promise<Denial | undefined> {
    return receiveModification(this, sender, request);
  }

  /** The stack sends the PRACK. With no media buffering, an unconfirmed answer changes nothing. */
  onProgress(response?: SipResponse): void {
    if (this.waiting) for (const warning of response?.list('warning') ?? []) this.warnings.add(warning);
  }

  onConnected(_participant: Participant, response?: SipResponse): void {
    this.onProgress(response);
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) this.server.spawn(answerInitiator(this, waiting, [...this.warnings]));
  }

  onLeft(participant: Participant, departure: Departure): void {
    const { refusal, bodies } = departure;
    this.onProgress(refusal);
    if (participant !== this.waiting && !mustRelease(this, participant, departure)) return;
    if (this.waiting?.isAwaiting(this.request)) {
      const passedOn = { forwardedStatus: refusal?.status, headers: { Warning: [...this.warnings] } };
      this.waiting.refuse(this.request, { ...rejection('17.4.2.2', 'nobody answers'), ...passedOn });
    }
    releaseSession(this, bodies);
  }

  override forget(): void {
    super.forget();
    this.group.call = undefined;
    this.group.forgetIfIdle();
  }
}

/** The last paragraph of 17.4.2.2: the first member to answer makes the call. */
const answerInitiator = procedure('17.4.2.2 answer', (call: AdhocCall, initiator: Participant, warnings: string[]) =>
  accept(initiator, call.request, { warnings, bodies: call.identityBodies }),
);

/** 6.3.8.1 item 2. Where one user is exchanged for another, the invitation keeps the call going. */
const mustRelease = procedure('17.4.3.1.1', (call: AdhocCall, gone: Participant, { wasConnected }: Departure) => {
  const hasLeftByItself = wasConnected && call.group.members.has(gone.userId);
  return (hasLeftByItself ? call.connected.length : call.participants.size) < 2;
});
