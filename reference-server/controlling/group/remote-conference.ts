import { LONGEST_EXPIRES } from '../../../protocol/mcptt.js';
import type { HeaderValues, SipRequest } from '../../../protocol/sip/message.js';
import { Subscriber } from '../../../protocol/sip/subscriber.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import { attribute, child, childrenOf, parseXml, type XmlElement, XmlError } from '../../../protocol/xml/element.js';
import { infoBody } from '../bodies.js';
import type { Participant } from '../session/participant.js';
import { CONFERENCE_INFO_NS, CONFERENCE_INFO_TYPE, notifyConferenceState } from './conference-events.js';
import type { GroupCall } from './group-call.js';

/** A subscription to the conference events of another function in a temporary group's call, and what it has told. */
export class RemoteConference {
  /** The <user> elements, by MCPTT ID. */
  readonly users = new Map<string, XmlElement>();
  private readonly subscriber: Subscriber;

  /** What 10.1.3.4.3 and 10.1.3.5.3 have in common. `headers` are those in which they differ. */
  constructor(
    private readonly call: GroupCall,
    private readonly peer: Participant,
    uri: string,
    headers: HeaderValues,
  ) {
    const ownId = call.group.document.id;
    // These clauses name the sender in one element, and 10.1.3.4.1 and 10.1.3.5.1 look for it in another.
    const info = { 'mcptt-request-uri': peer.userId, 'mcptt-calling-user-id': ownId, 'mcptt-calling-group-id': ownId };
    const common = {
      Contact: call.contact,
      Event: 'conference',
      Expires: LONGEST_EXPIRES,
      Accept: CONFERENCE_INFO_TYPE,
    };
    const subscribe = call.agent.createRequest('SUBSCRIBE', uri, {
      headers: { ...call.assertedIdentity, ...common, ...headers },
      bodies: [infoBody(info)],
    });
    this.subscriber = new Subscriber(call.agent, subscribe, { onNotify: (notify) => this.receive(notify) });
  }

  end(): void {
    this.call.remoteConferences.delete(this.peer);
    this.call.server.spawn(this.subscriber.end());
  }

  private receive(notify: SipRequest): void {
    const body = notify.bodyOfType(CONFERENCE_INFO_TYPE);
    if (!body || this.call.remoteConferences.get(this.peer) !== this) return;
    try {
      this.store(parseXml(body.content));
    } catch (error) {
      if (error instanceof XmlError) return;
      throw error;
    }
    notifyConferenceState(this.call, this.peer);
  }

  /** RFC 4575 4.6. */
  private store(conference: XmlElement): void {
    const users = child(conference, CONFERENCE_INFO_NS, 'users');
    const isPartial = (node: XmlElement | undefined): boolean => !node || attribute(node, 'state') === 'partial';
    if (!isPartial(conference) || !isPartial(users)) this.users.clear();
    for (const user of childrenOf(users, CONFERENCE_INFO_NS, 'user')) {
      const userId = identityKey(attribute(user, 'entity') ?? '');
      // The other function may repeat what this one told it, which would outlast the user's leaving.
      if (attribute(user, 'state') === 'deleted' || this.call.isJoinedBy(userId)) this.users.delete(userId);
      else this.users.set(userId, user);
    }
  }
}
