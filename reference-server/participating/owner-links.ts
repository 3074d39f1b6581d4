import { LONGEST_EXPIRES, MCPTT_ICSI } from '../../protocol/mcptt.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import type { HeaderValues, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { Publisher } from '../../protocol/sip/publication.js';
import { Subscription } from '../../protocol/sip/subscriber.js';
import { identityKey } from '../../protocol/sip/uri.js';
import type { XmlElement } from '../../protocol/xml/element.js';
import { McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { SIMPLE_FILTER_TYPE } from '../../protocol/xml/simple-filter.js';
import { ifReadable, infoBody, readBody, xmlBody } from './messages.js';
import type { ParticipatingFunction } from './participating-function.js';

/** The publication and subscription at the server that owns a group or a functional alias, for one served user. */
export interface OwnerLink {
  readonly mcpttId: string;
  /** The group or the alias. */
  readonly id: string;
  readonly psi: string;
  readonly publisher: Publisher;
  subscriber?: Subscription;
  /** RFC 3903 4: one PUBLISH at a time. */
  isPublishing: boolean;
  /** The status has changed since the last PUBLISH was made. */
  isStale: boolean;
}

/** The procedures of 9.2.2.2 or of 9A.2.2.2. */
export interface LinkProcedures {
  hasEntry(pf: ParticipatingFunction, mcpttId: string, id: string): boolean;
  publish(pf: ParticipatingFunction, link: OwnerLink): Promise<void>;
  subscribe(pf: ParticipatingFunction, link: OwnerLink): Subscription;
}

function linkKey(mcpttId: string, id: string): string {
  return [identityKey(mcpttId), identityKey(id)].join(' ');
}

export class OwnerLinks {
  private readonly links = new Map<string, OwnerLink>();

  constructor(
    private readonly pf: ParticipatingFunction,
    private readonly procedures: LinkProcedures,
  ) {}

  get size(): number {
    return this.links.size;
  }

  /** Tells the owner the user's present status, and watches for the outcome. */
  update(mcpttId: string, id: string, psi: string): void {
    const { pf, procedures } = this;
    const key = linkKey(mcpttId, id);
    const publisher = new Publisher(pf.originating.agent);
    const link = this.links.get(key) ?? {
      mcpttId,
      id,
      psi,
      publisher,
      subscriber: undefined,
      isPublishing: false,
      isStale: true,
    };
    this.links.set(key, link);
    link.isStale = true;
    // The subscription goes first, so that it gets the NOTIFY that answers the PUBLISH.
    const isWatching = link.subscriber?.hasEnded === false;
    if (!isWatching && procedures.hasEntry(pf, mcpttId, id)) link.subscriber = procedures.subscribe(pf, link);
    if (!link.isPublishing) pf.server.spawn(this.publishUntilCurrent(link));
  }

  /** Ends the subscription once the user has no entry left. */
  dropIfIdle(mcpttId: string, id: string): void {
    const link = this.links.get(linkKey(mcpttId, id));
    if (!link || link.isPublishing || this.procedures.hasEntry(this.pf, mcpttId, id)) return;
    this.links.delete(linkKey(mcpttId, id));
    void link.subscriber?.end();
  }

  publish(link: OwnerLink, isInterested: boolean, pidf: XmlElement): Promise<SipResponse> {
    const headers = { Expires: isInterested ? LONGEST_EXPIRES : 0 };
    const request = this.createRequest(link, 'PUBLISH', headers, xmlBody(PIDF_TYPE, pidf));
    return link.publisher.send(link.publisher.prepare(request));
  }

  subscribe<T>(
    link: OwnerLink,
    filter: XmlElement,
    read: (root: XmlElement) => T,
    receive: (pidf: T) => void,
  ): Subscription {
    const headers = { Contact: this.pf.contact, Expires: LONGEST_EXPIRES, Accept: PIDF_TYPE };
    const onNotify = (notify: SipRequest): void => {
      const pidf = ifReadable(() => readBody(notify, PIDF_TYPE, read));
      if (!pidf || this.links.get(linkKey(link.mcpttId, link.id)) !== link) return;
      receive(pidf);
      this.dropIfIdle(link.mcpttId, link.id);
    };
    const request = this.createRequest(link, 'SUBSCRIBE', headers, xmlBody(SIMPLE_FILTER_TYPE, filter));
    return new Subscription(this.pf.originating.agent, request, { onNotify });
  }

  private async publishUntilCurrent(link: OwnerLink): Promise<void> {
    link.isPublishing = true;
    while (link.isStale) {
      link.isStale = false;
      await this.procedures.publish(this.pf, link);
    }
    link.isPublishing = false;
    this.dropIfIdle(link.mcpttId, link.id);
  }

  /** Steps 1 to 3 of 9.2.2.2.6, 9.2.2.2.7, 9A.2.2.2.6 and 9A.2.2.2.7. */
  private createRequest(link: OwnerLink, method: string, headers: HeaderValues, body: BodyPart): SipRequest {
    const info = new McpttInfo({ 'mcptt-request-uri': link.id, 'mcptt-calling-user-id': link.mcpttId });
    return this.pf.originating.createRequest(method, link.psi, {
      headers: { Event: 'presence', 'P-Asserted-Service': MCPTT_ICSI, ...headers },
      bodies: [infoBody(info), body],
    });
  }
}
