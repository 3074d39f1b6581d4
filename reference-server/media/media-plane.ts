import { withFloorSsrc } from '../../protocol/floor/message.js';
import type { Environment } from '../../protocol/net/network.js';
import { shortLived } from '../../protocol/short-lived.js';
import type { FloorProtection } from '../protection/floor-protection.js';
import type { Protection } from '../protection/protection.js';
import { Conference, type ConferenceOptions } from './conference.js';
import { MediaLeg } from './media-leg.js';
import { PortPool } from './port-pool.js';

/** The participating function's part in a call's media: it passes on what each leg receives (TS 24.380 6.4). */
export interface MediaRelay {
  readonly client: MediaLeg;
  readonly controlling: MediaLeg;
  close(): void;
}

/** The server's media ports. */
export class MediaPlane {
  private readonly legs = new Set<MediaLeg>();
  private readonly conferences = new Set<Conference>();
  private readonly pool: PortPool;
  /** Ports that are being bound. */
  private readonly work = new Set<Promise<unknown>>();
  private isClosed = false;

  constructor(
    private readonly environment: Environment,
    host: string,
    private readonly advertisedHost: string,
    private readonly protection?: Pick<Protection, 'floorTowardsClient' | 'floorTowardsServer'>,
  ) {
    this.pool = new PortPool(environment, host);
  }

  /** Those in use. */
  get openPorts(): number {
    return 2 * this.legs.size;
  }

  openClientLeg(served: { impu: string }): Promise<MediaLeg> {
    return this.track(this.bindLeg(this.protection?.floorTowardsClient(served)));
  }

  /** `lent` is the leg of a pre-established session, which outlasts the relay. */
  async openRelay(served = { impu: '' }, lent?: MediaLeg): Promise<MediaRelay> {
    const client = lent ?? (await this.openClientLeg(served));
    const controlling = await this.openLeg().catch((error: unknown) => {
      if (!lent) client.close();
      throw error;
    });
    forward(client, controlling);
    forward(controlling, client);
    const own = lent ? [controlling] : [client, controlling];
    return { client, controlling, close: () => own.forEach((leg) => leg.close()) };
  }

  openConference(options: ConferenceOptions): Conference {
    const conference: Conference = new Conference(options, {
      environment: this.environment,
      openLeg: () => this.openLeg(),
      onClose: () => this.conferences.delete(conference),
    });
    this.conferences.add(conference);
    return conference;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const open of [...this.conferences, ...this.legs]) open.close();
    while (this.work.size > 0) await Promise.allSettled(this.work);
    await this.pool.close();
  }

  private openLeg(): Promise<MediaLeg> {
    return this.track(this.bindLeg(this.protection?.floorTowardsServer()));
  }

  private async bindLeg(floor: FloorProtection | undefined): Promise<MediaLeg> {
    const pair = await this.pool.take();
    const opened: MediaLeg = new MediaLeg(
      this.advertisedHost,
      pair.ports,
      this.environment.random.uint32() >>> 1,
      () => {
        this.legs.delete(opened);
        this.pool.give(pair);
      },
    );
    pair.onDatagram = shortLived((channel, data, from) => opened.receive(channel, data, from));
    opened.floorProtection = floor;
    this.legs.add(opened);
    if (this.isClosed) opened.close();
    return opened;
  }

  private track<T>(work: Promise<T>): Promise<T> {
    const forget = (): boolean => this.work.delete(work);
    this.work.add(work);
    work.then(forget, forget);
    return work;
  }
}

/** 6.4.2 and 6.4.3. */
function forward(from: MediaLeg, to: MediaLeg): void {
  from.onDatagram = shortLived((channel, data) =>
    to.send(channel, channel === 'control' ? withFloorSsrc(data, to.sendingSsrc) : data),
  );
}
