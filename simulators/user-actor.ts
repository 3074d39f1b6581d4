import { bodyPart, type BodyPart } from '../protocol/mime/body.js';
import { LONGEST_EXPIRES, MCPTT_ICSI_TAG, MCPTT_TAG } from '../protocol/mcptt.js';
import type { SipRequest, SipResponse } from '../protocol/sip/message.js';
import type { OutgoingSession } from '../protocol/sip/outgoing-session.js';
import type { ServerTransaction } from '../protocol/sip/server-transaction.js';
import { DEFAULT_SESSION_INTERVAL, sessionTimerAnswer } from '../protocol/sip/session-timer.js';
import type { Subscriber } from '../protocol/sip/subscriber.js';
import { serializeXml, type XmlElement } from '../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo, type McpttInfoValue } from '../protocol/xml/mcptt-info.js';
import { PIDF_TYPE } from '../protocol/xml/pidf.js';
import { Actor, type ActorContext, ALLOWED_METHODS, type Edit } from './actor.js';

/** One MCPTT user at one client. */
export interface User {
  name: string;
  mcpttId: string;
  impu: string;
  clientId: string;
}

export const FEATURE_TAGS = `${MCPTT_TAG};${MCPTT_ICSI_TAG}`;
export const ACCEPT_CONTACT = [`*;${MCPTT_TAG};require;explicit`, `*;${MCPTT_ICSI_TAG};require;explicit`];

export function infoBody(values: Record<string, McpttInfoValue | undefined>): BodyPart {
  return bodyPart(MCPTT_INFO_TYPE, new McpttInfo(values).toString());
}

export function xmlBody(type: string, root: XmlElement): BodyPart {
  return bodyPart(type, serializeXml(root));
}

/** Whoever speaks for a user towards the server: the user's client, or the participating function that serves it. */
export abstract class UserActor extends Actor {
  /** The groups that the user has asked to be affiliated to. */
  protected readonly groups = new Set<string>();

  constructor(
    context: ActorContext,
    readonly user: User,
    /** The PSI that its requests go to. */
    readonly psi: string,
  ) {
    super(context);
  }

  /** Publishes the user's interest in the groups, or the end of it. Gives each response. */
  abstract changeAffiliation(groupIds: string[], isInterested: boolean, edit?: Edit): Promise<SipResponse[]>;

  /** Subscribes to the affiliation status of a user (at a client) or of this user in a group (between servers). */
  abstract subscribeToAffiliation(id: string, edit?: Edit): Subscriber;

  /** 10.1.1.2.1.1 at a client, and 10.1.1.3.1.1 at a participating function. */
  call(groupId: string, sessionType: string, edit?: Edit): OutgoingSession {
    const headers = {
      Contact: this.contact,
      'Accept-Contact': ACCEPT_CONTACT,
      Supported: 'timer',
      'Session-Expires': DEFAULT_SESSION_INTERVAL,
      Allow: ALLOWED_METHODS,
    };
    const info = infoBody({
      'session-type': sessionType,
      'mcptt-request-uri': groupId,
      'mcptt-client-id': this.user.clientId,
      ...this.callingUser(),
    });
    return this.invite(
      this.createRequest('INVITE', this.psi, { headers, bodies: [this.context.media.offer(), info] }, edit),
    );
  }

  /** 6.2.3.1.1 at a client, and 6.3.2.2.4 at a participating function. */
  override receive(transaction: ServerTransaction): void {
    const { request } = transaction;
    if (request.method !== 'INVITE') return super.receive(transaction);
    const session = this.receiveInvite(transaction);
    this.answer(transaction, (status, edit) => {
      const common = status < 300 ? { ...this.inCallHeaders(), Contact: this.contact, Allow: ALLOWED_METHODS } : {};
      const isSuccess = status >= 200 && status < 300;
      const headers = isSuccess
        ? { ...common, ...sessionTimerAnswer(request, 'uas'), Supported: 'timer, tdialog' }
        : common;
      session.respond(status, this.content({ headers, bodies: isSuccess ? this.sdpFor(request) : [] }, edit));
    });
  }

  protected get contact(): string {
    return `<${this.context.contactUri}>;${FEATURE_TAGS}`;
  }

  /** The mcptt-info elements that name the sender; a client is known by its public user identity instead. */
  protected callingUser(): Record<string, string> {
    return {};
  }

  protected createAffiliationSubscribe(id: string, filters: BodyPart[], edit?: Edit): SipRequest {
    const headers = { Contact: this.contact, Event: 'presence', Expires: LONGEST_EXPIRES, Accept: PIDF_TYPE };
    const bodies = [infoBody({ 'mcptt-request-uri': id, ...this.callingUser() }), ...filters];
    return this.createRequest('SUBSCRIBE', this.psi, { headers, bodies }, edit);
  }
}
