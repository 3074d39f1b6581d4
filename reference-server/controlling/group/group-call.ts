import type { Content, HeaderValues, SipResponse } from '../../../protocol/sip/message.js';
import type { Notifier } from '../../../protocol/sip/notifier.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import type { UserAgent } from '../../../protocol/sip/user-agent.js';
import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import { procedure } from '../../procedure.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { Call, type Departure, type SdpProcedures } from '../session/call.js';
import { Participant } from '../session/participant.js';
import { releaseSession, removeParticipant } from '../session/release.js';
import { receiveChatReinvite } from './chat-reinvite.js';
import { notifyConferenceState, reviewRemoteConferences } from './conference-events.js';
import { membersOf } from './group-rules.js';
import type { Group } from './group.js';
import { inviteMember } from './invitations.js';
import { receivePrearrangedReinvite } from './prearranged-reinvite.js';
import type { RemoteConference } from './remote-conference.js';

/** What decides on the final response to the INVITE that began a call. */
export interface Setup {
  readonly initiator: Participant;
  /** A provisional response to an invitation. */
  note(response: SipResponse): void;
  /** A participant has come or gone. */
  review(response?: SipResponse, goneUserId?: string): void;
  end(): void;
}

/** What the non-controlling function does differently, while the call is part of a temporary group's. */
export interface NonControllingMode {
  readonly call: GroupCall;
  readonly agent: UserAgent;
  readonly sdp: SdpProcedures;
  invite(userId: string): void;
  /** One from the controlling function. */
  receiveReinvite(request: McpttRequest): Promise<Denial | undefined>;
  receiveSubscribe(request: McpttRequest): Denial | undefined;
  notify(except?: Participant): void;
  generateNotify(subscriber: string, version: number): Content;
  subscribe(): RemoteConference | undefined;
  onDocumentChange(previous: GroupDocument): void;
  /** The dialog with the controlling function has ended. */
  split(): void;
}

/** The kind of call that an INVITE for a prearranged group asks for. */
export function kindOfCall({ info }: McpttRequest): 'prearranged' | 'broadcast' {
  return info.getBoolean('broadcast-ind') ? 'broadcast' : 'prearranged';
}

/** A prearranged, broadcast or chat group session. */
export class GroupCall extends Call {
  /** Until the initiator of a prearranged call has its final response. */
  setup?: Setup;
  nonControlling?: NonControllingMode;
  /** This function's own subscriptions, by the function that they are to. */
  readonly remoteConferences = new Map<Participant, RemoteConference>();
  /** Each subscription to the conference event package, with its subscriber's MCPTT ID or group ID. */
  readonly subscribers = new Map<Notifier, string>();

  constructor(
    readonly group: Group,
    request: McpttRequest,
    readonly kind: 'prearranged' | 'broadcast' | 'chat',
  ) {
    super(group.controlling, request, { kind, group: group.document.settings });
    group.call = this;
    handleGroupCallTimer(this);
    group.changed();
  }

  override get agent(): UserAgent {
    return this.nonControlling?.agent ?? super.agent;
  }

  override get assertedIdentity(): HeaderValues {
    return this.nonControlling
      ? { 'P-Asserted-Identity': `<${this.server.psis.nonControlling}>` }
      : super.assertedIdentity;
  }

  override get sdp(): SdpProcedures {
    return this.nonControlling?.sdp ?? super.sdp;
  }

  get users(): Participant[] {
    return [...this.participants].filter(({ peer }) => peer === 'user');
  }

  /** The other functions in a temporary group's call. */
  get functions(): Participant[] {
    return [...this.participants].filter(({ peer }) => peer !== 'user');
  }

  /** 10.1.3.5.3 and 10.1.3.5.4: for as long as a user here has a subscription. */
  get wantsRemoteConferences(): boolean {
    return [...this.subscribers.values()].some((id) => !this.functions.some(({ userId }) => userId === id));
  }

  subscribeTo(_peer: Participant): RemoteConference | undefined {
    return this.nonControlling?.subscribe();
  }

  inviteLateEntrant(userId: string): void {
    if (this.nonControlling) this.nonControlling.invite(userId);
    else inviteMember(this, userId);
  }

  onDocumentChange(previous: GroupDocument): void {
    this.nonControlling?.onDocumentChange(previous);
  }

  add(userId: string, role: Participant['role']): Participant {
    const participant = new Participant(this, userId, role, membersOf(this.group.document).get(userId));
    this.tellMediaPlane([participant]);
    return participant;
  }

  /** Whether <on-network-max-participant-count> leaves a place for the user, or someone must give one up. */
  hasRoomFor(userId: string): boolean {
    return this.group.freePlaces > 0 || this.replacedBy(userId) !== undefined;
  }

  /** Adds the sender of an INVITE. */
  admit(request: McpttRequest): Participant {
    const replaced = this.replacedBy(request.userId);
    const participant = this.add(request.userId, request === this.request ? 'initiator' : 'joiner').receive(request);
    if (replaced) {
      replaced.leave({ isReplaced: true });
      this.server.spawn(removeParticipant(replaced));
    }
    return participant;
  }

  /** Gives the floor control server the priority state of the group and of each user. */
  tellMediaPlane(participants: Iterable<Participant> = this.participants): void {
    const { emergencyUsers, imminentPerilUsers, priority } = this.group;
    this.conference.setPriority(priority, priority === 'emergency' ? emergencyUsers : imminentPerilUsers);
    for (const participant of participants) {
      const isItsCause = emergencyUsers.has(participant.userId) || imminentPerilUsers.has(participant.userId);
      participant.setPriority(isItsCause ? priority : 'normal');
    }
  }

  /** 10.1.1.4.4.3 and 10.1.2.4.3.3. `clients` are those at which the user is still affiliated. */
  onDeaffiliation(userId: string, clients: string[]): void {
    const remains = ({ clientId }: Participant): boolean =>
      clients.some((client) => sameIdentity(client, clientId ?? client));
    for (const participant of [...this.participants]) {
      if (participant.userId === userId && !remains(participant)) this.server.spawn(removeParticipant(participant));
    }
    // 6.3.8.1 item 4.
    if (this.group.affiliatedMembers.length < this.minimumPresent) releaseSession(this);
  }

  get minimumPresent(): number {
    const minimum = this.group.document.settings['on-network-minimum-number-of-affiliated-members'] ?? 0;
    return this.kind === 'chat' || this.nonControlling ? 0 : minimum;
  }

  async receiveReinvite(sender: Participant, request: McpttRequest): Promise<Denial | undefined> {
    if (sender.peer === 'controlling') return this.nonControlling?.receiveReinvite(request);
    return (this.kind === 'chat' ? receiveChatReinvite : receivePrearrangedReinvite)(this, sender, request);
  }

  /** The stack sends the PRACK. With no media buffering, an unconfirmed answer changes nothing. */
  onProgress(response: SipResponse): void {
    this.setup?.note(response);
  }

  onConnected({ peer }: Participant, response?: SipResponse): void {
    if (peer === 'user') notifyConferenceState(this);
    else reviewRemoteConferences(this);
    this.setup?.review(response);
  }

  onLeft(participant: Participant, departure: Departure): void {
    this.remoteConferences.get(participant)?.end();
    for (const [notifier, id] of [...this.subscribers]) {
      if (participant.peer !== 'user' && id === participant.userId) void notifier.terminate('noresource');
    }
    // A set-up that began with the controlling function, or waits for it, decides for itself.
    if (participant.peer === 'controlling' && (!this.setup || participant.role === 'joiner')) {
      return this.nonControlling?.split();
    }
    if (mustRelease(this, participant, departure)) return releaseSession(this, departure.bodies);
    if (departure.wasConnected) notifyConferenceState(this);
    this.setup?.review(departure.refusal, participant.userId);
  }

  override dispose(): void {
    super.dispose();
    this.setup?.end();
  }

  override forget(): void {
    super.forget();
    for (const remote of [...this.remoteConferences.values()]) remote.end();
    for (const notifier of [...this.subscribers.keys()]) void notifier.terminate('noresource');
    this.group.call = undefined;
    this.group.changed();
  }

  /**
   * Whose place a user takes: that of an invitation which has crossed the user's own INVITE, or by local policy in a
   * full call that of the lowest <user-priority> below the user's (10.1.1.4.2 step 15 d i).
   */
  private replacedBy(userId: string): Participant | undefined {
    const all = this.users;
    const invitation = all.find((each) => each.userId === userId && each.role === 'invitee' && !each.isConnected);
    if (invitation || this.group.freePlaces > 0) return invitation;
    const priorityOf = (id: string): number => membersOf(this.group.document).get(id)?.['user-priority'] ?? 0;
    return all
      .filter((each) => each !== this.setup?.initiator && priorityOf(each.userId) < priorityOf(userId))
      .sort((one, other) => priorityOf(one.userId) - priorityOf(other.userId))[0];
  }
}

/** 6.3.3.5: starts TNG3 anew, or stops it while TNG2 runs or the call is merged into a temporary group's. */
export const handleGroupCallTimer = procedure('6.3.3.5', (call: GroupCall): void => {
  const { isInEmergency, document } = call.group;
  call.limitDuration(
    isInEmergency || call.nonControlling ? undefined : document.settings['on-network-maximum-duration'],
    'TNG3',
  );
});

/** 6.3.8.1 items 2 and 4, when a participant has left or will not come. By local policy item 3 does not apply. */
const mustRelease = procedure('6.3.8.1', (call: GroupCall, gone: Participant, departure: Departure): boolean => {
  // The set-up decides for itself whether those who remain are enough.
  if (call.setup) return gone.role === 'initiator';
  if (departure.isReplaced) return false;
  // The first to join a chat group waits alone.
  if (!departure.wasConnected) return call.participants.size < (call.kind === 'chat' ? 1 : 2);
  return call.connected.length < Math.max(2, call.minimumPresent);
});
