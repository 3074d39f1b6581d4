import type { BodyPart } from '../../../protocol/mime/body.js';
import type { Timer } from '../../../protocol/net/clock.js';
import type { HeaderValues, SipResponse } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { identityKey, parseUri } from '../../../protocol/sip/uri.js';
import type { UserAgent } from '../../../protocol/sip/user-agent.js';
import type { ServerContext } from '../../context.js';
import type { Conference, ConferenceOptions } from '../../media/conference.js';
import { procedure } from '../../procedure.js';
import type { ControllingFunction } from '../controlling-function.js';
import { assertedIdentity, focusContact } from '../headers.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Participant } from './participant.js';
import { releaseSession } from './release.js';
import { controlChannelOf, generateAnswer, generateOffer } from './sdp.js';

const SESSION_PREFIX = 'controlling-';

/** Item 1, and that of 6.3.8.2. */
const endsWhenInactive = procedure(
  '6.3.8.1 inactivity',
  (_call: Call, kind: ConferenceOptions['kind']): boolean => kind !== 'chat',
);

/** Whether a URI has the form of the session identities that this function allocates, whether in use or not. */
export function isSessionIdentity(server: ServerContext, uri: string): boolean {
  return uri.includes(SESSION_PREFIX) && server.stack.isLocal(uri) && !!parseUri(uri)?.user?.startsWith(SESSION_PREFIX);
}

export function allocateSessionIdentity(server: ServerContext): string {
  return `${server.contactUri(SESSION_PREFIX + server.random.token(16))};gr`;
}

/** How a participant's dialog ended. */
export interface Departure {
  wasConnected: boolean;
  /** Another is joining in its place. */
  isReplaced?: boolean;
  /** Its final response, if it refused the invitation. */
  refusal?: SipResponse;
  /** Those of its BYE that are passed on. */
  bodies?: BodyPart[];
}

export interface SdpProcedures {
  generateOffer: typeof generateOffer;
  generateAnswer: typeof generateAnswer;
}

/** An MCPTT session: what group and private calls have in common. */
export abstract class Call {
  readonly server: ServerContext;
  /** The MCPTT session identity (4.5). */
  readonly identity: string;
  readonly conference: Conference;
  /** Those whose dialog is still being set up too. */
  readonly participants = new Set<Participant>();
  isReleased = false;
  /** TNG3, or the private call timer. */
  private durationTimer?: Timer;

  protected constructor(
    readonly controlling: ControllingFunction,
    /** The INVITE that began the call. */
    readonly request: McpttRequest,
    options: Pick<ConferenceOptions, 'kind' | 'group'>,
  ) {
    this.server = controlling.server;
    this.identity = allocateSessionIdentity(this.server);
    this.conference = this.server.media.openConference({
      ...options,
      hasFloorControl: controlChannelOf(request.offer) !== undefined,
      service: request.service,
      onInactivity: () => void (endsWhenInactive(this, options.kind) && releaseSession(this)),
    });
    controlling.calls.set(identityKey(this.identity), this);
  }

  /** These three are those of the function that hosts the call at present. */
  get agent(): UserAgent {
    return this.controlling.agent;
  }

  get assertedIdentity(): HeaderValues {
    return assertedIdentity(this.server);
  }

  get sdp(): SdpProcedures {
    return { generateOffer, generateAnswer };
  }

  get contact(): string {
    return focusContact(this.identity);
  }

  get connected(): Participant[] {
    return [...this.participants].filter((participant) => participant.isConnected);
  }

  /** Whether the user is connected. */
  isJoinedBy(userId: string): boolean {
    return this.connected.some((participant) => participant.userId === userId);
  }

  /** Whether the user is connected, or on the way to that. */
  involves(userId: string): boolean {
    return [...this.participants].some((participant) => participant.userId === userId);
  }

  /** Has the session released after that time from now, or with `undefined` at no time. */
  limitDuration(duration: number | undefined, timer?: string): void {
    this.durationTimer?.cancel();
    if (duration !== undefined)
      this.durationTimer = this.server.clock.setTimer(duration, () => releaseSession(this), timer);
  }

  /** Stops the call's timers. */
  dispose(): void {
    this.durationTimer?.cancel();
  }

  /** Frees all that the call holds, once its participants have been removed. */
  forget(): void {
    this.dispose();
    this.conference.close();
    this.controlling.calls.delete(identityKey(this.identity));
  }

  receiveInfo(_sender: Participant, transaction: ServerTransaction): Denial | undefined {
    return void transaction.respond(200);
  }

  abstract receiveReinvite(sender: Participant, request: McpttRequest): Promise<Denial | undefined>;

  /** A provisional response to an invitation. */
  abstract onProgress(response: SipResponse): void;

  /** `response` is the 200 of a participant who was invited. */
  abstract onConnected(participant: Participant, response?: SipResponse): void;

  /** Not called once the session is being released. */
  abstract onLeft(participant: Participant, departure: Departure): void;
}
