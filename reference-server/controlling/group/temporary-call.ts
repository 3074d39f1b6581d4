import { MCPTT_ICSI, MCPTT_TAG } from '../../../protocol/mcptt.js';
import { mcpttWarningsOf } from '../../../protocol/mcptt-warning.js';
import { mediaTypeOf } from '../../../protocol/mime/body.js';
import type { Timer } from '../../../protocol/net/clock.js';
import type { SipResponse } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { TRANSACTION_TIMEOUT } from '../../../protocol/sip/timers.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import { parseXml, XmlError } from '../../../protocol/xml/element.js';
import { FLOOR_REQUEST_PACKAGE, FLOOR_REQUEST_TYPE, readFloorRequest } from '../../../protocol/xml/floor-request.js';
import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { readResourceLists, RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { procedure } from '../../procedure.js';
import { withValues } from '../bodies.js';
import { rejectionTable } from '../../rejection.js';
import type { Denial } from '../rejections.js';
import { McpttRequest } from '../request.js';
import type { Departure } from '../session/call.js';
import { sendInvitation } from '../session/invitation.js';
import { Participant } from '../session/participant.js';
import { releaseSession, removeParticipant } from '../session/release.js';
import { GroupCall } from './group-call.js';
import { callingGroupOf, constituentsOf, isTemporary } from './group-rules.js';
import { inviteMember, priorityOfInvitation } from './invitations.js';
import { RemoteConference } from './remote-conference.js';

const rejection = rejectionTable({ '10.1.1.4.1.2': { 'INFO of another group': [403] } });

/** The session of a temporary group. Its participants are the non-controlling functions of its constituent groups. */
export class TemporaryCall extends GroupCall {
  /** The functions that have a speaker and are yet to tell of it, each with the end of the wait. */
  readonly awaitedSpeakers = new Map<Participant, Timer>();

  /** The calling function takes the place of an earlier dialog with it, or of an invitation that has crossed. */
  override admit(request: McpttRequest): Participant {
    const groupId = callingGroupOf(request, this.group.document);
    if (!groupId) return super.admit(request);
    const earlier = this.functions.find(({ userId }) => userId === groupId);
    const participant = this.addConstituent(groupId, request === this.request ? 'initiator' : 'joiner');
    if (earlier) {
      earlier.leave({ isReplaced: true });
      this.server.spawn(removeParticipant(earlier));
    }
    return participant.receive(request);
  }

  addConstituent(groupId: string, role: Participant['role']): Participant {
    return new Participant(this, groupId, role, undefined, 'non-controlling');
  }

  /** 10.1.1.4.2 step 14 f i and 10.1.2.4.1.1 step 11 b. */
  inviteConstituents(groupIds = constituentsOf(this.group.document)): void {
    for (const groupId of groupIds) if (!this.isReleased && !this.involves(groupId)) inviteConstituent(this, groupId);
  }

  /** The constituent groups take care of their own members. */
  override inviteLateEntrant(): void {}

  override get minimumPresent(): number {
    return 0;
  }

  override onDocumentChange(previous: GroupDocument): void {
    const { document } = this.group;
    if (!isTemporary(document)) return releaseSession(this);
    const [before, now] = [constituentsOf(previous), constituentsOf(document)];
    this.inviteConstituents(now.filter((groupId) => !before.includes(groupId)));
    for (const each of this.functions) if (!now.includes(each.userId)) this.server.spawn(removeParticipant(each));
  }

  override onConnected(participant: Participant, response?: SipResponse): void {
    if (response && hasSpeaker(response)) {
      const giveUp = (): void => this.stopAwaiting(participant);
      this.awaitedSpeakers.set(participant, this.server.clock.setTimer(TRANSACTION_TIMEOUT, giveUp));
    }
    super.onConnected(participant, response);
    this.reviewFloor();
  }

  override onLeft(participant: Participant, departure: Departure): void {
    if (departure.refusal && participant.peer !== 'user') inviteRefusedUsers(this, departure.refusal);
    super.onLeft(participant, departure);
    this.stopAwaiting(participant);
  }

  override receiveInfo(sender: Participant, transaction: ServerTransaction): Denial | undefined {
    if (!transaction.request.bodyOfType(FLOOR_REQUEST_TYPE)) return super.receiveInfo(sender, transaction);
    return receiveFloorRequest(this, sender, new McpttRequest(this.server, transaction));
  }

  override subscribeTo(peer: Participant): RemoteConference | undefined {
    return subscribeToConstituent(this, peer);
  }

  override get wantsRemoteConferences(): boolean {
    return this.subscribers.size > 0;
  }

  override dispose(): void {
    super.dispose();
    for (const timer of this.awaitedSpeakers.values()) timer.cancel();
  }

  stopAwaiting(participant: Participant): void {
    this.awaitedSpeakers.get(participant)?.cancel();
    this.awaitedSpeakers.delete(participant);
    this.reviewFloor();
  }

  /** The last paragraph but one of 10.1.1.4.2. */
  private reviewFloor(): void {
    const isComplete = this.awaitedSpeakers.size === 0 && this.functions.every(({ isConnected }) => isConnected);
    if (isComplete && !this.isReleased) this.conference.floor.finishInitialising();
  }
}

/** A response has no answer, so a body that cannot be read counts as absent. */
function readBody<T>(response: SipResponse, type: string, read: (content: Buffer) => T): T | undefined {
  const body = response.bodyOfType(type);
  try {
    return body && read(body.content);
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

function hasSpeaker(response: SipResponse): boolean {
  return readBody(response, MCPTT_INFO_TYPE, (xml) => McpttInfo.parse(xml).get('floor-state')) === 'floor-taken';
}

/** 10.1.1.4.1.2 steps 1 to 8. A group whose function is unknown is left out. */
const inviteConstituent = procedure('10.1.1.4.1.2', (call: TemporaryCall, groupId: string): void => {
  const { group, request, server } = call;
  const psi = server.routes.nonControllingPsiFor(groupId);
  if (!psi) return;
  const [headers, indications] = priorityOfInvitation(group, request);
  // Step 4 b. The other two elements were about the calling group.
  const values = { 'mcptt-calling-group-id': group.document.id, 'associated-group-id': undefined, required: undefined };
  const invitee = call.addConstituent(groupId, 'invitee');
  sendInvitation(
    invitee,
    request,
    { ...headers, 'Recv-Info': FLOOR_REQUEST_PACKAGE },
    withValues(indications, values),
    psi,
  );
});

/** 10.1.1.4.1.2, upon a 403 that lists the members of the group (RFC 5318). Local policy allows it. */
const inviteRefusedUsers = procedure('10.1.1.4.1.2 refused', (call: TemporaryCall, response: SipResponse): void => {
  const isFocusAssigned = mcpttWarningsOf(response).some(({ mcpttCode }) => mcpttCode === '128');
  if (response.status !== 403 || !isFocusAssigned || !response.has('p-refused-uri-list')) return;
  const listed = readBody(response, RESOURCE_LISTS_TYPE, (xml) => readResourceLists(parseXml(xml)).entries) ?? [];
  for (const userId of listed.map(identityKey)) {
    // Steps 1 and 2.
    if (call.group.freePlaces > 0 && !call.involves(userId)) inviteMember(call, userId);
  }
});

/** 10.1.1.4.1.2, upon an INFO request with a floor request. */
const receiveFloorRequest = procedure(
  '10.1.1.4.1.2 INFO',
  (call: TemporaryCall, sender: Participant, { sip, info, transaction }: McpttRequest): Denial | undefined => {
    const groupId = identityKey(info.get('mcptt-calling-group-id') ?? '');
    if (sender.peer === 'user' || groupId !== sender.userId) return rejection('10.1.1.4.1.2', 'INFO of another group');
    const speakers = sip.bodies
      .filter(({ type }) => mediaTypeOf(type) === FLOOR_REQUEST_TYPE)
      .map(({ content }) => readFloorRequest(parseXml(content)));
    // Steps 1 and 2. There is no dual floor, so both kinds of speaker contend for the general one.
    transaction.respond(200);
    for (const speaker of speakers) sender.receiveSpeaker(speaker);
    return void call.stopAwaiting(sender);
  },
);

const subscribeToConstituent = procedure('10.1.3.4.3', (call: TemporaryCall, peer: Participant) => {
  // Step 2.
  const psi = call.server.routes.nonControllingPsiFor(peer.userId);
  // Steps 4 and 5. No SIP core need be on the way to assert the service, which 10.1.3.5.1 asks for.
  const headers = {
    'P-Preferred-Service': MCPTT_ICSI,
    'P-Asserted-Service': MCPTT_ICSI,
    'Accept-Contact': `*;${MCPTT_TAG};require;explicit`,
  };
  return psi === undefined ? undefined : new RemoteConference(call, peer, psi, headers);
});
