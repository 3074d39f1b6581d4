import { detached } from '../../../protocol/detached.js';
import { shortLived } from '../../../protocol/short-lived.js';
import { IncomingSession } from '../../../protocol/sip/incoming-session.js';
import type { Content, SipMessage, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { OutgoingSession } from '../../../protocol/sip/outgoing-session.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import type { SessionHandlers } from '../../../protocol/sip/session.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import type { ServerContext } from '../../context.js';
import type { MediaLeg } from '../../media/media-leg.js';
import type { MediaRelay } from '../../media/media-plane.js';
import type { Binding } from '../bindings.js';
import { FEATURE_TAGS } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import type { SessionMapping } from '../session-identities.js';
import type { Side } from '../side.js';
import { receiveInCall } from './in-call.js';
import { Leg } from './leg.js';

export interface CallDetails {
  side: Side;
  /** The served client. */
  binding: Binding;
  /** A first-to-answer call is a private one here. */
  kind: 'prearranged' | 'chat' | 'adhoc' | 'private';
  groupId?: string;
}

/** A pre-established session, which lends a call its ports and perhaps its dialog. */
export interface CallHost {
  readonly leg: MediaLeg;
  /** The call is over, by the doing of that leg's peer. */
  letGo(by: Leg): void;
}

/** One served client's part in an MCPTT session: two dialogs back to back, and the media between them. */
export class Call {
  readonly server: ServerContext;
  readonly side: Side;
  readonly client: Leg;
  readonly controlling: Leg;
  /** There from the moment that `openMedia` succeeds. */
  media!: MediaRelay;
  host?: CallHost;
  /** Takes the controlling function's next INFO, which is then not passed on. */
  takeInfo?: (request: SipRequest) => void;
  /** A re-INVITE is on its way from one leg to the other. */
  isRenegotiating = false;
  private readonly incoming: Leg;
  private identity?: SessionMapping;
  private closeMedia?: () => void;
  isOver = false;

  constructor(
    readonly pf: ParticipatingFunction,
    /** Of the initial INVITE, or of the REFER. */
    readonly transaction: ServerTransaction,
    readonly details: CallDetails,
  ) {
    this.server = pf.server;
    this.side = details.side;
    this.client = new Leg(this, 'client');
    this.controlling = new Leg(this, 'controlling');
    this.incoming = this.side === pf.originating ? this.client : this.controlling;
    if (transaction.request.method === 'INVITE')
      this.incoming.session = new IncomingSession(this.side.agent, transaction, this.handlersFor(this.incoming));
    pf.calls.add(details.binding.mcpttId, this);
  }

  /** The MCPTT session identity hosted here, with the feature tags. */
  get contact(): string {
    return this.identity ? `<${this.identity.local}>;${FEATURE_TAGS}` : this.pf.contact;
  }

  get sessionIdentity(): string | undefined {
    return this.identity?.local;
  }

  /** Maps the session identity that a message of the controlling function has in its Contact (4.5). */
  mapSessionIdentity({ contact }: SipMessage): void {
    if (!contact) return;
    const earlier = this.identity;
    this.identity = this.pf.sessionIdentities.hold(contact.uri);
    this.identity.groupId = this.details.groupId ?? this.identity.groupId;
    if (earlier) this.pf.sessionIdentities.release(earlier);
  }

  /**
   * Sends the outgoing INVITE and gives its final response, or none if the call was over before it could be sent.
   * `convert` makes the content that a 18x or 2xx goes back with.
   */
  async invite(
    uri: string,
    create: () => Content,
    convert: (response: SipResponse) => Content,
  ): Promise<SipResponse | undefined> {
    const onResponse = (response: SipResponse): void => this.incoming.passBack(this.transaction, response, convert);
    try {
      return (await this.openMedia()) ? this.send(uri, create(), onResponse).answered : undefined;
    } catch (error) {
      return void this.fail(error);
    }
  }

  /** False if the call is over by then. */
  async openMedia(): Promise<boolean> {
    const media = await this.server.media
      .openRelay(this.details.binding, this.host?.leg)
      .catch((error: unknown) => this.fail(error));
    if (!media || this.isOver) {
      media?.close();
      return false;
    }
    this.media = media;
    this.closeMedia = shortLived(() => media.close());
    return true;
  }

  send(uri: string, content: Content, onResponse: (response: SipResponse) => void): OutgoingSession {
    const outgoing = this.incoming.other;
    const request = this.side.createRequest('INVITE', uri, content);
    return (outgoing.session = new OutgoingSession(this.side.agent, request, {
      ...this.handlersFor(outgoing),
      onResponse,
    }));
  }

  /** Frees what the call holds, and leaves its dialogs to the caller. False if that has been done already. */
  finish(by: Leg): boolean {
    if (this.isOver) return false;
    this.isOver = true;
    this.closeMedia?.();
    this.host?.letGo(by);
    this.pf.calls.delete(this.details.binding.mcpttId, this);
    if (this.identity) this.leaveSessionIdentity(this.identity, by === this.client);
    return true;
  }

  private fail(error: unknown): void {
    this.incoming.respond(this.transaction, 500);
    this.finish(this.controlling);
    this.server.report(error);
  }

  /** A client that has left a group session by itself may rejoin it, until its next call in the group or its log-off. */
  private leaveSessionIdentity(identity: SessionMapping, isClientLeaving: boolean): void {
    const { binding, kind } = this.details;
    // Each ad hoc call has a group of its own, so they count as one: a client would otherwise hold ever more.
    const groupId = kind === 'adhoc' ? kind : this.details.groupId;
    // Bound, since a closure would keep the whole call for as long.
    const { sessionIdentities } = this.pf;
    const release = sessionIdentities.release.bind(sessionIdentities, identity);
    const key = detached(`session ${identityKey(groupId ?? '')}`);
    binding.belongings.get(key)?.();
    binding.belongings.delete(key);
    if (groupId && isClientLeaving && this.pf.bindings.has(binding)) binding.belongings.set(key, release);
    else release();
  }

  private handlersFor(leg: Leg): SessionHandlers {
    return {
      onRequest: (transaction) => {
        leg.acknowledge();
        this.server.spawn(receiveInCall(leg, transaction));
      },
      onAck: () => leg.acknowledge(),
      onEnd: () => {
        leg.acknowledge();
        if (this.finish(leg)) void leg.other.session?.end(this.side.asserting({}));
      },
    };
  }
}
