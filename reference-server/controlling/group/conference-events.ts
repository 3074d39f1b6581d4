import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { Content } from '../../../protocol/sip/message.js';
import { Notifier } from '../../../protocol/sip/notifier.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import { element, type XmlElement } from '../../../protocol/xml/element.js';
import { procedure } from '../../procedure.js';
import { infoBody, xmlBody } from '../bodies.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from '../session/participant.js';
import type { GroupCall } from './group-call.js';
import { allows, allowsAsMember } from './group-rules.js';

export const CONFERENCE_INFO_TYPE = 'application/conference-info+xml';
export const CONFERENCE_INFO_NS = 'urn:ietf:params:xml:ns:conference-info';
const MCPTT_CONFERENCE_NS = 'urn:3gpp:ns:mcpttConfInfo:1.0';

export const receiveConferenceSubscribe = procedure(
  '10.1.3.4.1',
  (request: McpttRequest, call: GroupCall | undefined): Denial | undefined => {
    if (!call) return rejection('10.1.3.4.1', 'no session');
    if (call.nonControlling) return call.nonControlling.receiveSubscribe(request);
    if (call.kind === 'broadcast') return rejection('10.1.3.4.1', 'broadcast');
    const peer = subscribingFunction(call, request);
    if (!peer && !call.involves(request.userId)) return rejection('10.1.3.4.1', 'no participant');
    const subscriber = peer?.userId ?? request.userId;
    // A constituent group counts as a member of its temporary group.
    if (!(peer ? allowsAsMember : allows)(call.group.document, subscriber, 'on-network-allow-conference-state'))
      return rejection('10.1.3.4.1', '1 a');
    // Steps 2 to 5.
    return void acceptSubscription(call, request, subscriber);
  },
);

/** The function in the call that a SUBSCRIBE is from. */
export function subscribingFunction(call: GroupCall, { userId, info }: McpttRequest): Participant | undefined {
  const id = userId || identityKey(info.get('mcptt-calling-group-id') ?? '');
  return call.functions.find((each) => each.userId === id);
}

export function acceptSubscription(call: GroupCall, { transaction }: McpttRequest, subscriber: string): void {
  let version = 0;
  const notifier: Notifier = new Notifier(call.agent, transaction, {
    contact: call.contact,
    headers: call.assertedIdentity,
    state: () =>
      call.nonControlling?.generateNotify(subscriber, ++version) ?? generateNotify(call, subscriber, ++version),
    onEnd: () => {
      call.subscribers.delete(notifier);
      reviewRemoteConferences(call);
    },
  });
  call.subscribers.set(notifier, subscriber);
  notifier.accept();
  reviewRemoteConferences(call);
}

/** 10.1.3.4.3, 10.1.3.4.4, 10.1.3.5.3 and 10.1.3.5.4: follows the other functions only while someone wants to know. */
export function reviewRemoteConferences(call: GroupCall): void {
  for (const peer of call.functions) {
    const remote = call.remoteConferences.get(peer);
    if (!call.wantsRemoteConferences) remote?.end();
    else if (!remote && peer.isConnected) {
      const subscription = call.subscribeTo(peer);
      if (subscription) call.remoteConferences.set(peer, subscription);
    }
  }
}

/** 10.1.3.4.2. `except` is the function that the news has come from. */
export const notifyConferenceState = procedure('10.1.3.4.2', (call: GroupCall, except?: Participant): void =>
  call.nonControlling ? call.nonControlling.notify(except) : notifyParticipants(call, except),
);

/** Notifies the subscribers who take part in the call. */
export function notifyParticipants(call: GroupCall, except?: Participant): void {
  for (const [notifier, id] of call.subscribers) if (id !== except?.userId && call.involves(id)) void notifier.notify();
}

const generateNotify = procedure('6.3.3.4', conferenceState);

/** The notifier repeats the Event of the SUBSCRIBE. A function is not told what it has told this one. */
export function conferenceState(call: GroupCall, subscriber: string, version: number): Content {
  const groupId = call.group.document.id;
  // Steps 1 to 4.
  const headers = { ...call.assertedIdentity, Expires: 3600, 'P-Preferred-Service': MCPTT_ICSI };
  // Step 5.
  const info = infoBody({ 'mcptt-calling-group-id': groupId, 'mcptt-request-uri': subscriber });
  const own = call.users
    .filter(({ isConnected }) => isConnected)
    .map(({ userId }) => [userId, connectedUser(call, userId)] as const);
  const others = [...call.remoteConferences].flatMap(([peer, { users }]) =>
    peer.userId === subscriber ? [] : [...users],
  );
  const users = [...new Map([...others, ...own]).values()];
  const conference = element(
    CONFERENCE_INFO_NS,
    'conference-info',
    { entity: groupId, state: 'full', version: String(version) },
    [element(CONFERENCE_INFO_NS, 'users', {}, users)],
  );
  return { headers, bodies: [info, xmlBody(CONFERENCE_INFO_TYPE, conference)] };
}

function connectedUser({ controlling, group, connected }: GroupCall, entity: string): XmlElement {
  // NOTE 1: an alias is bound explicitly, or by the call.
  const aliasId =
    controlling.aliasBindings.aliasOf(entity, group.id) ?? connected.find(({ userId }) => userId === entity)?.aliasId;
  const alias = aliasId ? [element(MCPTT_CONFERENCE_NS, 'mcpttConfInfo:functional-alias', {}, [aliasId])] : [];
  const status = element(CONFERENCE_INFO_NS, 'status', {}, ['connected']);
  return element(CONFERENCE_INFO_NS, 'user', { entity }, [
    element(CONFERENCE_INFO_NS, 'endpoint', { entity }, [status, ...alias]),
  ]);
}
