import { detached } from '../detached.js';
import type { Clock, Timer } from '../net/clock.js';
import type { Random } from '../net/random.js';
import type { HeaderValues, SipRequest, SipResponse } from './message.js';
import type { UserAgent } from './user-agent.js';

/** The publisher's side of RFC 3903 4, for one piece of event state: it keeps the entity-tag. */
export class Publisher {
  entityTag?: string;

  constructor(private readonly agent: UserAgent) {}

  /** Makes a PUBLISH modify, refresh or remove what was published before, if anything was. */
  prepare(publish: SipRequest): SipRequest {
    return publish.set('SIP-If-Match', this.entityTag);
  }

  async send(publish: SipRequest): Promise<SipResponse> {
    const response = await this.agent.request(publish);
    if (response.isSuccess) this.entityTag = publish.number('expires') === 0 ? undefined : response.get('sip-etag');
    else if (response.status === 412 && publish.get('sip-if-match') === this.entityTag) this.entityTag = undefined;
    return response;
  }
}

/** The event state compositor's side of RFC 3903 6: one entity-tag and one expiry for each resource. */
export class PublicationStore<Resource = string> {
  private readonly publications = new Map<Resource, { entityTag: string; timer: Timer }>();

  constructor(
    private readonly clock: Clock,
    private readonly random: Random,
    private readonly onExpiry: (resource: Resource) => void = () => undefined,
  ) {}

  /** Steps 3 and 5: the status that refuses the PUBLISH, if any does. */
  refusalOf(resource: Resource, publish: SipRequest): 400 | 412 | undefined {
    const [entityTag, ...more] = publish.list('sip-if-match');
    if (more.length > 0) return 400;
    if (entityTag === undefined) return publish.body.length === 0 ? 400 : undefined;
    return this.publications.get(resource)?.entityTag === entityTag ? undefined : 412;
  }

  /** Stores the publication, or with no seconds removes it, and gives the header fields of the 200 (step 6). */
  accept(resource: Resource, seconds: number): HeaderValues {
    this.remove(resource);
    const entityTag = detached(this.random.token());
    if (seconds > 0) {
      const expire = (): void => {
        this.publications.delete(resource);
        this.onExpiry(resource);
      };
      this.publications.set(resource, { entityTag, timer: this.clock.setTimer(seconds * 1000, expire) });
    }
    return { 'SIP-ETag': entityTag, Expires: seconds };
  }

  remove(resource: Resource): void {
    this.publications.get(resource)?.timer.cancel();
    this.publications.delete(resource);
  }

  dispose(): void {
    for (const resource of [...this.publications.keys()]) this.remove(resource);
  }
}
