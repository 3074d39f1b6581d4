import type { SipRequest } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { MINIMUM_SESSION_INTERVAL } from '../../protocol/sip/session-timer.js';
import { identityKey, sameIdentity } from '../../protocol/sip/uri.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import type { GroupDocument } from '../../protocol/xml/group-document.js';
import type { McpttFunction, ServerContext } from '../context.js';
import type { ControllingFunction } from '../controlling/controlling-function.js';
import { receiveChatInvite } from '../controlling/group/chat-call.js';
import type { GroupCall } from '../controlling/group/group-call.js';
import { isPrearranged } from '../controlling/group/group-rules.js';
import { receivePrearrangedInvite } from '../controlling/group/prearranged-call.js';
import { ALLOWED_METHODS } from '../controlling/headers.js';
import { type Denial, rejection as commonRejection, responseTo } from '../controlling/rejections.js';
import { McpttRequest } from '../controlling/request.js';
import type { Lookup } from '../documents/xcap-cache.js';
import { procedure } from '../procedure.js';
import { isRegroupMessage } from '../regroup-message.js';
import { receiveSubscribe } from './conference-events.js';
import { isConstituentOf } from './constituent-session.js';
import { initiateTemporaryCall, initiateTemporaryChat } from './originating.js';
import { receiveRegroupMessage } from './regroup/notifications.js';
import { ConstituentRegroups } from './regroup/regroups.js';
import { rejection } from './rejections.js';
import { initiateChatSession, initiatePrearrangedCall, joinChatCall, joinPrearrangedCall } from './terminating.js';

/**
 * The non-controlling function of an MCPTT group. A group's call changes between this mode and the controlling one
 * (10.1.1.5.2.1), so the groups and calls are those of the controlling function that runs beside it.
 */
export class NonControllingFunction implements McpttFunction {
  readonly agent: UserAgent;
  readonly regroups: ConstituentRegroups;

  constructor(
    readonly server: ServerContext,
    readonly controlling: ControllingFunction,
  ) {
    this.agent = server.agent(server.psis.nonControlling);
    this.regroups = new ConstituentRegroups(controlling);
  }

  get counts(): Record<string, number> {
    const groups = [...this.controlling.groups.values()];
    return { calls: groups.filter(({ call }) => call?.nonControlling).length, regroups: this.regroups.size };
  }

  owns({ uri }: SipRequest): boolean {
    return sameIdentity(uri, this.server.psis.nonControlling);
  }

  async receive(transaction: ServerTransaction): Promise<void> {
    if (isRegroupMessage(transaction.request)) return receiveRegroupMessage(this.regroups, transaction);
    const denial = await this.dispatch(new McpttRequest(this.server, transaction));
    if (denial) transaction.respond(...responseTo(this.server, denial));
  }

  close(): void {}

  private async dispatch(request: McpttRequest): Promise<Denial | undefined> {
    const { sip } = request;
    if (sip.method === 'INVITE') return this.dispatchInvite(request);
    if (sip.method !== 'SUBSCRIBE') {
      return { ...commonRejection('RFC 3261', '8.2.1'), headers: { Allow: ALLOWED_METHODS } };
    }
    if (sip.token('event') !== 'conference') {
      return { ...commonRejection('RFC 6665', '4.2.1.1'), headers: { 'Allow-Events': 'conference' } };
    }
    return receiveSubscribe(request, this.controlling.groups.get(request.groupId)?.call?.nonControlling);
  }

  /** 6.3.1.1 tells the two kinds of INVITE apart, and 6.3.5.2 says which element names the constituent group. */
  private async dispatchInvite(request: McpttRequest): Promise<Denial | undefined> {
    const { sip, info, transaction } = request;
    if ((sip.number('session-expires') ?? Infinity) < MINIMUM_SESSION_INTERVAL) {
      return { ...commonRejection('RFC 4028', '9'), headers: { 'Min-SE': MINIMUM_SESSION_INTERVAL } };
    }
    const isFromControlling = sip.contact?.parameters.has('isfocus');
    const groupId = isFromControlling ? request.groupId : identityKey(info.get('associated-group-id') ?? '');
    const [lookup] = await Promise.all([
      this.server.documents.group(groupId),
      isFromControlling ? request.readDocuments(false) : request.readDocuments(),
    ]);
    // A CANCEL may have come meanwhile.
    if (transaction.isAnswered) return undefined;

    const call = this.controlling.groups.get(groupId)?.call;
    if (call && isFromControlling)
      return (call.kind === 'chat' ? joinChatCall : joinPrearrangedCall)(this, request, call);
    if (call) return (call.kind === 'chat' ? joinChatSession : joinPrearrangedSession)(this, request, call);
    if (isChat(request, lookup))
      return (isFromControlling ? initiateChatSession : initiateTemporaryChat)(this, request, lookup);
    return (isFromControlling ? initiatePrearrangedCall : initiateTemporaryCall)(this, request, lookup);
  }
}

/** The temporary group decides, and its document may be another system's. */
function isChat({ info }: McpttRequest, { document }: Lookup<GroupDocument>): boolean {
  const type = info.get('session-type');
  return type === undefined ? document !== undefined && !isPrearranged(document) : type === 'chat';
}

const joinChatSession = procedure(
  '10.1.2.5.1.5',
  ({ controlling }: NonControllingFunction, request: McpttRequest, { group: { document } }: GroupCall) =>
    isConstituentOf(document, request.groupId)
      ? receiveChatInvite(controlling, request, document)
      : rejection('10.1.2.5.1.8', '7'),
);

/** The text has no such clause for a prearranged call, so it is joined as a chat session is. */
const joinPrearrangedSession = procedure(
  '10.1.1.5.5 join',
  ({ controlling }: NonControllingFunction, request: McpttRequest, { group: { document } }: GroupCall) =>
    isConstituentOf(document, request.groupId)
      ? receivePrearrangedInvite(controlling, request, { document })
      : rejection('10.1.1.5.5', '7'),
);
