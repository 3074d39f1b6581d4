import type { SipResponse } from '../../protocol/sip/message.js';
import { identityKey, parseUri } from '../../protocol/sip/uri.js';
import type { GroupDocument } from '../../protocol/xml/group-document.js';
import type { ServerContext } from '../context.js';
import { infoBody } from '../controlling/bodies.js';
import { GroupCall, kindOfCall, type Setup } from '../controlling/group/group-call.js';
import { determineInvitees, refuseWithoutDocument } from '../controlling/group/group-rules.js';
import type { Denial } from '../controlling/rejections.js';
import type { McpttRequest } from '../controlling/request.js';
import type { Participant } from '../controlling/session/participant.js';
import { releaseSession } from '../controlling/session/release.js';
import { accept } from '../controlling/session/responses.js';
import { speechOf } from '../controlling/session/sdp.js';
import type { Lookup } from '../documents/xcap-cache.js';
import { procedure } from '../procedure.js';
import { ConstituentSession } from './constituent-session.js';
import { floorRequestInfo, hasRequiredMembers, progressHeaders, successForControlling } from './messages.js';
import type { NonControllingFunction } from './non-controlling-function.js';
import { rejection } from './rejections.js';

type Outcome = Denial | undefined | Promise<undefined>;

/** Local policy: with its own system and the one partner system. It is never "trusted" (10.1.1.5.2.2 step 5). */
function hasMutualAid({ sip, server: { routes } }: McpttRequest): boolean {
  return sip
    .addresses('p-asserted-identity')
    .some(({ uri }) => routes.isPeers(uri) || parseUri(uri)?.host === routes.domain);
}

function enterSession(nonControlling: NonControllingFunction, call: GroupCall, request: McpttRequest) {
  const temporaryGroupId = identityKey(request.info.get('mcptt-calling-group-id') ?? '');
  const role = request === call.request ? 'initiator' : 'joiner';
  const session = new ConstituentSession(nonControlling, call, request, temporaryGroupId, role);
  session.controlling.receive(request);
  return session;
}

export const initiatePrearrangedCall = procedure(
  '10.1.1.5.2.2',
  (nonControlling: NonControllingFunction, request: McpttRequest, { document, status }: Lookup<GroupDocument>) => {
    if (!speechOf(request.offer)) return rejection('10.1.1.5.2.2', '2');
    if (!request.acceptsMcptt) return rejection('10.1.1.5.2.2', '3');
    if (!hasMutualAid(request)) return rejection('10.1.1.5.2.2', '4');
    // Step 6.
    if (!document) return refuseWithoutDocument(request, status);
    const call = new GroupCall(nonControlling.controlling.groupOf(document), request, kindOfCall(request));
    const session = enterSession(nonControlling, call, request);
    // Step 9.
    const { invitees } = determineInvitees(call.group);
    const setup = (call.setup = new MemberResponses(session, invitees));
    // Step 10. By local policy step 11 sends nothing.
    if (hasRequiredMembers(session)) setup.sendProgress(true);
    // Step 12.
    for (const userId of invitees) session.invite(userId);
    return void setup.review();
  },
);

/** The members' responses to the invitations of 10.1.1.5.2.2, until the controlling function has its answer. */
class MemberResponses implements Setup {
  readonly server: ServerContext;
  readonly initiator: Participant;
  readonly required: string[];
  readonly warnings = new Set<string>();
  readonly refusals: number[] = [];
  private hasSentProgress = false;

  constructor(
    readonly session: ConstituentSession,
    invitees: string[],
  ) {
    this.server = session.server;
    this.initiator = session.controlling;
    this.required = invitees.filter((userId) => session.call.group.isRequired(userId));
  }

  /** With no media buffering, an unconfirmed answer is not a reason for a 200. */
  note(response: SipResponse): void {
    for (const warning of response.list('warning')) this.warnings.add(warning);
    if (response.status >= 180 && !response.isFinal && !response.has('p-answer-state')) this.sendProgress(false);
  }

  sendProgress(isRequired: boolean): void {
    if (this.hasSentProgress) return;
    this.hasSentProgress = true;
    const bodies = isRequired ? [infoBody({ required: true })] : [];
    this.initiator.respond(this.session.request, 183, { headers: progressHeaders(this.session), bodies });
  }

  review(response?: SipResponse): void {
    if (response) this.note(response);
    if (response && !response.isSuccess) this.refusals.push(response.status);
    decide(this);
  }

  end(): void {
    this.session.call.setup = undefined;
  }
}

/** The last three paragraphs of 10.1.1.5.2.2. For a required member who refuses, the group's action for TNG1 holds. */
const decide = procedure('10.1.1.5.2.2 responses', (setup: MemberResponses): void => {
  const { session, initiator, server } = setup;
  const { call, request } = session;
  const action =
    call.group.document.settings[
      'on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members'
    ];
  const missing = setup.required.filter((userId) => !call.isJoinedBy(userId));
  if (call.users.length === 0 || (action !== 'proceed' && missing.some((userId) => !call.involves(userId)))) {
    const denial = { ...rejection('10.1.1.5.2.2', 'members refuse'), forwardedStatus: bestOf(setup.refusals) };
    setup.end();
    initiator.refuse(request, denial);
    return releaseSession(call);
  }
  if (call.connected.length === 0 || missing.some((userId) => call.involves(userId))) return;
  setup.end();
  server.spawn(accept(initiator, request, successForControlling(session, [...setup.warnings])));
});

/** RFC 3261 16.7 step 6: a 6xx, or else one of the lowest class. A 503 is passed on as 500. */
function bestOf(statuses: number[]): number | undefined {
  const rank = (status: number): number => (status >= 600 ? 0 : Math.floor(status / 100));
  const [best] = statuses.toSorted((one, other) => rank(one) - rank(other));
  return best === 503 ? 500 : best;
}

export const initiateChatSession = procedure(
  '10.1.2.5.1.2',
  (nonControlling: NonControllingFunction, request: McpttRequest, lookup: Lookup<GroupDocument>): Outcome => {
    if (!speechOf(request.offer)) return rejection('10.1.2.5.1.2', '2');
    if (!request.acceptsMcptt) return rejection('10.1.2.5.1.2', '3');
    if (!hasMutualAid(request)) return rejection('10.1.2.5.1.2', '4');
    if (!lookup.document) return refuseWithoutDocument(request, lookup.status);
    const call = new GroupCall(nonControlling.controlling.groupOf(lookup.document), request, 'chat');
    const session = enterSession(nonControlling, call, request);
    // Steps 6 to 9.
    return accept(session.controlling, request, successForControlling(session, []));
  },
);

export const joinPrearrangedCall = mergeProcedure('10.1.1.5.2.3');
export const joinChatCall = mergeProcedure('10.1.2.5.1.3');

/** The two clauses have the same steps. */
function mergeProcedure(clause: '10.1.1.5.2.3' | '10.1.2.5.1.3') {
  return procedure(
    clause,
    (nonControlling: NonControllingFunction, request: McpttRequest, call: GroupCall): Outcome => {
      if (!speechOf(request.offer)) return rejection(clause, '1');
      if (!request.acceptsMcptt) return rejection(clause, '2');
      if (call.group.isInEmergency) return rejection(clause, '2A');
      if (!hasMutualAid(request)) return rejection(clause, '3');
      if (call.nonControlling) return rejection(clause, 'already merged');
      // Steps 8 and 9.
      const session = enterSession(nonControlling, call, request);
      const { controlling, relay } = session;
      // Upon the ACK, steps 1 and 2.
      controlling.afterAck.push(async () => {
        const sent = relay.speaker && controlling.session?.request('INFO', floorRequestInfo(session, relay.speaker));
        relay.finishMerge();
        await sent;
      });
      // Steps 6, 7 and 10.
      return accept(controlling, request, successForControlling(session, []));
    },
  );
}
