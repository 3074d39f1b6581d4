import { shortLived } from '../../protocol/short-lived.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { MINIMUM_SESSION_INTERVAL } from '../../protocol/sip/session-timer.js';
import { identityKey, sameIdentity } from '../../protocol/sip/uri.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import type { GroupDocument } from '../../protocol/xml/group-document.js';
import { isBindingRequest } from '../alias-binding.js';
import type { McpttFunction, ServerContext } from '../context.js';
import { isRegroupMessage } from '../regroup-message.js';
import type { AdhocGroup } from './adhoc/adhoc-group.js';
import { dispatchAdhoc } from './adhoc/dispatch.js';
import { Alias } from './alias/alias.js';
import { AliasBindings, receiveBindingRequest } from './alias/binding.js';
import { asksForTakeOver, isAboutAlias, receiveAliasPublish, receiveAliasSubscribe } from './alias/status.js';
import { receiveAffiliationPublish, receivePresenceSubscribe } from './group/affiliation.js';
import { receiveEmergencyNotification } from './group/alerts.js';
import { receiveChatInvite } from './group/chat-call.js';
import { receiveConferenceSubscribe } from './group/conference-events.js';
import { GroupCall } from './group/group-call.js';
import { isPrearranged } from './group/group-rules.js';
import { Group } from './group/group.js';
import { receivePrearrangedInvite, receiveRejoin } from './group/prearranged-call.js';
import { ALLOWED_METHODS } from './headers.js';
import { PrivateEmergencies } from './private/private-emergencies.js';
import { isPrivateCallRequest, receivePrivateInvite } from './private/private-invite.js';
import { refuseForRegroup } from './regroup/calls.js';
import { receiveRegroupMessage } from './regroup/creation.js';
import { Regroups } from './regroup/regroups.js';
import { type Denial, rejection, responseTo } from './rejections.js';
import { McpttRequest } from './request.js';
import { type Call, isSessionIdentity } from './session/call.js';

/** The controlling MCPTT function: it owns the groups' state and is the focus of every call. */
export class ControllingFunction implements McpttFunction {
  readonly agent: UserAgent;
  /** The groups that have any state, by `identityKey`. */
  readonly groups = new Map<string, Group>();
  /** Likewise the functional aliases. */
  readonly aliases = new Map<string, Alias>();
  /** Likewise the ad hoc groups. */
  readonly adhocGroups = new Map<string, AdhocGroup>();
  readonly aliasBindings = new AliasBindings();
  /** By the `identityKey` of the MCPTT session identity. */
  readonly calls = new Map<string, Call>();
  readonly privateEmergencies: PrivateEmergencies;
  readonly regroups: Regroups;

  constructor(readonly server: ServerContext) {
    this.agent = server.agent(server.psis.controlling);
    this.privateEmergencies = new PrivateEmergencies(server.clock);
    this.regroups = new Regroups(this);
    server.documents.onGroupChange((id, document) => this.groups.get(id)?.replaceDocument(document));
    server.documents.onServiceChange = shortLived(() => server.spawn(this.reconfigureAliases()));
  }

  get counts(): Record<string, number> {
    return {
      groups: this.groups.size,
      adhocGroups: this.adhocGroups.size,
      regroups: this.regroups.size,
      aliases: this.aliases.size,
      aliasBindings: this.aliasBindings.size,
      calls: this.calls.size,
      privateEmergencies: this.privateEmergencies.size,
    };
  }

  owns({ uri }: SipRequest): boolean {
    return sameIdentity(uri, this.server.psis.controlling) || isSessionIdentity(this.server, uri);
  }

  async receive(transaction: ServerTransaction): Promise<void> {
    const request = new McpttRequest(this.server, transaction);
    const denial = await this.dispatch(request);
    if (denial) transaction.respond(...responseTo(this.server, refuseForRegroup(this, request, denial)));
  }

  /** The group's state. A new one is kept only once it has changed, so a refused request leaves nothing behind. */
  groupOf(document: GroupDocument): Group {
    return this.groups.get(identityKey(document.id)) ?? new Group(this, document);
  }

  close(): void {
    for (const each of [
      ...this.calls.values(),
      ...this.groups.values(),
      ...this.aliases.values(),
      this.privateEmergencies,
    ])
      each.dispose();
  }

  /** 6.3.1.1 tells the kinds of request apart. */
  private async dispatch(request: McpttRequest): Promise<Denial | undefined> {
    const { sip } = request;
    const { documents } = this.server;
    if (sip.method === 'INVITE') return this.dispatchInvite(request);
    if (isRegroupMessage(sip)) return receiveRegroupMessage(this, request.transaction);
    const adhoc = dispatchAdhoc(this, request);
    if (adhoc) return adhoc;
    if (sip.method === 'MESSAGE') {
      if (isBindingRequest(request.info)) return receiveBindingRequest(this, request);
      const [lookup] = await Promise.all([documents.group(request.groupId), request.readDocuments()]);
      return receiveEmergencyNotification(this, request, lookup);
    }
    if (sip.method !== 'SUBSCRIBE' && sip.method !== 'PUBLISH') {
      return { ...rejection('RFC 3261', '8.2.1'), headers: { Allow: ALLOWED_METHODS } };
    }
    const event = sip.token('event');
    if (sip.method === 'SUBSCRIBE' && event === 'conference') {
      return receiveConferenceSubscribe(request, this.groupCallAt(sip.uri));
    }
    if (event !== 'presence') {
      return { ...rejection('RFC 6665', '4.2.1.1'), headers: { 'Allow-Events': 'presence, conference' } };
    }
    await request.readDocuments(false);
    if (isAboutAlias(request)) return this.dispatchAlias(request);
    const { document } = await documents.group(request.groupId);
    const receive = sip.method === 'PUBLISH' ? receiveAffiliationPublish : receivePresenceSubscribe;
    return receive(request, document && this.groupOf(document));
  }

  private async dispatchAlias(request: McpttRequest): Promise<Denial | undefined> {
    const isPublish = request.sip.method === 'PUBLISH';
    await request.readDocuments(isPublish && asksForTakeOver(request));
    const alias = this.aliases.get(request.groupId) ?? new Alias(this, request.groupId);
    return (isPublish ? receiveAliasPublish : receiveAliasSubscribe)(request, alias);
  }

  private async reconfigureAliases(): Promise<void> {
    if (this.aliases.size === 0) return;
    const service = await this.server.documents.serviceConfiguration();
    for (const alias of [...this.aliases.values()]) alias.reconfigure(service);
  }

  private async dispatchInvite(request: McpttRequest): Promise<Denial | undefined> {
    const { sip, transaction } = request;
    if ((sip.number('session-expires') ?? Infinity) < MINIMUM_SESSION_INTERVAL) {
      return { ...rejection('RFC 4028', '9'), headers: { 'Min-SE': MINIMUM_SESSION_INTERVAL } };
    }
    const adhoc = dispatchAdhoc(this, request);
    if (adhoc) return adhoc;
    const isRejoin = isSessionIdentity(this.server, sip.uri);
    const namesGroup = !isRejoin && !isPrivateCallRequest(request);
    const [lookup] = await Promise.all([
      namesGroup ? this.server.documents.group(request.groupId) : undefined,
      request.readDocuments(),
    ]);
    // A CANCEL may have come meanwhile.
    if (transaction.isAnswered) return undefined;
    if (isRejoin) return receiveRejoin(request, this.groupCallAt(sip.uri));
    if (!lookup) return receivePrivateInvite(this, request);
    if (lookup.document && !isPrearranged(lookup.document)) return receiveChatInvite(this, request, lookup.document);
    return receivePrearrangedInvite(this, request, lookup);
  }

  private groupCallAt(sessionIdentity: string): GroupCall | undefined {
    const call = this.calls.get(identityKey(sessionIdentity));
    return call instanceof GroupCall ? call : undefined;
  }
}
