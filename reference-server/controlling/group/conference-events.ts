import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { Content } from '../../../protocol/sip/message.js';
import { Notifier } from '../../../protocol/sip/notifier.js';
import { element, type XmlElement } from '../../../protocol/xml/element.js';
import { procedure } from '../../procedure.js';
import { infoBody, xmlBody } from '../bodies.js';
import { assertedIdentity } from '../headers.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { GroupCall } from './group-call.js';
import { allows } from './group-rules.js';

const CONFERENCE_INFO_TYPE = 'application/conference-info+xml';
const CONFERENCE_INFO_NS = 'urn:ietf:params:xml:ns:conference-info';
const MCPTT_CONFERENCE_NS = 'urn:3gpp:ns:mcpttConfInfo:1.0';

export const receiveConferenceSubscribe = procedure(
  '10.1.3.4.1',
  ({ userId, transaction }: McpttRequest, call: GroupCall | undefined): Denial | undefined => {
    if (!call) return rejection('10.1.3.4.1', 'no session');
    if (call.kind === 'broadcast') return rejection('10.1.3.4.1', 'broadcast');
    if (!call.involves(userId)) return rejection('10.1.3.4.1', 'no participant');
    if (!allows(call.group.document, userId, 'on-network-allow-conference-state'))
      return rejection('10.1.3.4.1', '1 a');
    // Steps 2 to 4.
    let version = 0;
    const notifier: Notifier = new Notifier(call.controlling.agent, transaction, {
      contact: call.contact,
      headers: assertedIdentity(call.server),
      state: () => generateNotify(call, userId, ++version),
      onEnd: () => call.subscribers.delete(notifier),
    });
    call.subscribers.set(notifier, userId);
    return void notifier.accept();
  },
);

/** 10.1.3.4.2: notifies the subscribers who take part in the call. */
export const notifyConferenceState = procedure('10.1.3.4.2', (call: GroupCall): void => {
  for (const [notifier, userId] of call.subscribers) if (call.involves(userId)) void notifier.notify();
});

/** 6.3.3.4. The notifier repeats the Event of the SUBSCRIBE. */
const generateNotify = procedure('6.3.3.4', (call: GroupCall, subscriber: string, version: number): Content => {
  const groupId = call.group.document.id;
  // Steps 1 to 4.
  const headers = { ...assertedIdentity(call.server), Expires: 3600, 'P-Preferred-Service': MCPTT_ICSI };
  // Step 5.
  const info = infoBody({ 'mcptt-calling-group-id': groupId, 'mcptt-request-uri': subscriber });
  const users = [...new Set(call.connected.map(({ userId }) => userId))].map((userId) => connectedUser(call, userId));
  const conference = element(
    CONFERENCE_INFO_NS,
    'conference-info',
    { entity: groupId, state: 'full', version: String(version) },
    [element(CONFERENCE_INFO_NS, 'users', {}, users)],
  );
  return { headers, bodies: [info, xmlBody(CONFERENCE_INFO_TYPE, conference)] };
});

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
