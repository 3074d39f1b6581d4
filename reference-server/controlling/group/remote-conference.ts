import { LONGEST_EXPIRES } from '../../../protocol/mcptt.js';
import type { HeaderValues, SipRequest } from '../../../protocol/sip/message.js';
import { Subscriber } from '../../../protocol/sip/subscriber.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import {
  attribute,
  child,
  childrenOf,
  element,
  parseXml,
  type XmlElement,
  XmlError,
} from '../../../protocol/xml/element.js';
import { infoBody } from '../bodies.js';
import type { Participant } from '../session/participant.js';
import { CONFERENCE_INFO_NS, CONFERENCE_INFO_TYPE, notifyConferenceState } from './conference-events.js';
import type { GroupCall } from './group-call.js';
import { isPartial, updated } from './partial-state.js';

/** A subscription to the conference events of another function in a temporary group's call, and what it has told. */
export class RemoteConference {
  /** The <user> elements, by MCPTT ID. */
  readonly users = new Map<string, XmlElement>();
  private readonly subscriber: Subscriber;
  private version = -Infinity;
  private isAsking = false;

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
      this.receiveState(parseXml(body.content));
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
    }
  }

  /** RFC 4575 4.6. A document without a version cannot be put in order, and is taken as it comes. */
  private receiveState(conference: XmlElement): void {
    const version = Number(attribute(conference, 'version'));
    if (version <= this.version) return;
    if (isPartial(conference) && version > this.version + 1) return this.askForFullState();
    this.version = version;
    this.isAsking = false;
    this.store(conference);
    notifyConferenceState(this.call, this.peer);
  }

  /** Only once, or a peer that answers each refresh with a partial state would keep both busy. */
  private askForFullState(): void {
    if (!this.isAsking) this.call.server.spawn(this.subscriber.refresh());
    this.isAsking = true;
  }

  private store(conference: XmlElement): void {
    const ns = CONFERENCE_INFO_NS;
    const stored = element(ns, 'conference-info', {}, [element(ns, 'users', {}, [...this.users.values()])]);
    this.users.clear();
    for (const user of childrenOf(child(updated(stored, conference), ns, 'users'), ns, 'user')) {
      const userId = identityKey(attribute(user, 'entity') ?? '');
      // The other function may repeat what this one told it, which would outlast the user's leaving.
      if (!this.call.isJoinedBy(userId)) this.users.set(userId, user);
    }
  }
}
