import { sameIdentity } from '../../protocol/sip/uri.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import type { GroupDocument } from '../../protocol/xml/group-document.js';
import type { ServerContext } from '../context.js';
import { infoBody } from '../controlling/bodies.js';
import { notifyConferenceState } from '../controlling/group/conference-events.js';
import { type GroupCall, handleGroupCallTimer, type NonControllingMode } from '../controlling/group/group-call.js';
import type { RemoteConference } from '../controlling/group/remote-conference.js';
import type { Denial } from '../controlling/rejections.js';
import type { McpttRequest } from '../controlling/request.js';
import { Participant } from '../controlling/session/participant.js';
import { releaseSession, removeParticipant } from '../controlling/session/release.js';
import { accept } from '../controlling/session/responses.js';
import type { FloorRelay } from '../media/floor-relay.js';
import { procedure } from '../procedure.js';
import { generateNotify, notifySubscribers, receiveSubscribe, subscribeToControlling } from './conference-events.js';
import { alertLocation, inviteForMember, NON_CONTROLLING_SDP } from './messages.js';
import type { NonControllingFunction } from './non-controlling-function.js';

/** The non-controlling mode of a constituent group's call: what it has for as long as it is part of a temporary one. */
export class ConstituentSession implements NonControllingMode {
  readonly server: ServerContext;
  readonly agent: UserAgent;
  readonly sdp = NON_CONTROLLING_SDP;
  readonly relay: FloorRelay;
  /** The dialog with the controlling function. */
  readonly controlling: Participant;

  /** `request` is the INVITE that has made the call part of the temporary group's. */
  constructor(
    nonControlling: NonControllingFunction,
    readonly call: GroupCall,
    readonly request: McpttRequest,
    readonly temporaryGroupId: string,
    role: Participant['role'],
  ) {
    this.server = call.server;
    this.agent = nonControlling.agent;
    call.nonControlling = this;
    handleGroupCallTimer(call);
    this.relay = call.conference.becomeNonControlling();
    this.controlling = new Participant(call, temporaryGroupId, role, undefined, 'controlling');
  }

  invite(userId: string): void {
    inviteMember(this, userId);
  }

  /** The text has no procedure for it. The members are told what the controlling function tells, such as a priority. */
  async receiveReinvite(request: McpttRequest): Promise<Denial | undefined> {
    const headers = { 'Resource-Priority': request.sip.getAll('resource-priority') };
    if ((request.emergency ?? request.imminentPeril) !== undefined) {
      const bodies = [infoBody({}, request.info), ...alertLocation(request)];
      for (const member of this.call.users) this.server.spawn(member.offerAgain('INVITE', { headers, bodies }));
    }
    return accept(this.controlling, request);
  }

  receiveSubscribe(request: McpttRequest): Denial | undefined {
    return receiveSubscribe(request, this);
  }

  notify(except?: Participant): void {
    notifySubscribers(this, except);
  }

  generateNotify(subscriber: string, version: number) {
    return generateNotify(this, subscriber, version);
  }

  subscribe(): RemoteConference | undefined {
    return subscribeToControlling(this);
  }

  /** A group that is no longer a constituent of the temporary group leaves its call. */
  onDocumentChange(previous: GroupDocument): void {
    const { temporaryGroupId, call } = this;
    if (isConstituentOf(previous, temporaryGroupId) && !isConstituentOf(call.group.document, temporaryGroupId)) {
      this.server.spawn(removeParticipant(this.controlling));
    }
  }

  split(): void {
    (this.call.kind === 'chat' ? splitChatCall : splitPrearrangedCall)(this);
  }

  /** Makes the call an ordinary one of its group, with TNG3 (6.3.3.5). */
  becomeControlling(): void {
    const { call } = this;
    call.nonControlling = undefined;
    call.conference.becomeControlling();
    handleGroupCallTimer(call);
  }
}

/** 6.3.5.4 step 1. A regroup on a preconfigured group shows in the same elements. */
export function isConstituentOf({ settings }: GroupDocument, temporaryGroupId: string): boolean {
  return (
    settings['on-network-regrouped'] === true && sameIdentity(settings['temporary-MCPTT-group-ID'], temporaryGroupId)
  );
}

const inviteMember = procedure('10.1.1.5.1', (session: ConstituentSession, userId: string): void => {
  const { call, server, agent } = session;
  // Step 1.
  const { headers, bodies = [] } = inviteForMember(session, userId);
  const invite = agent.createRequest('INVITE', server.routes.terminatingPsiFor(userId), { headers });
  // Steps 2 and 3.
  server.spawn(call.add(userId, 'invitee').invite(invite, call.request.offer, bodies));
});

/** The two clauses have the same steps. The BYE has had its 200. */
function split(session: ConstituentSession): void {
  const { call } = session;
  // 6.3.8.1 item 2. Those who are still being invited count.
  if (call.participants.size < 2) return releaseSession(call);
  // Steps 3 and 1.
  notifyConferenceState(call);
  session.becomeControlling();
}

const splitPrearrangedCall = procedure('10.1.1.5.2.4', split);
const splitChatCall = procedure('10.1.2.5.1.4', split);
