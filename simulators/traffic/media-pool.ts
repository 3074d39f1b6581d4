import type { Address } from '../../protocol/net/address.js';
import type { Environment } from '../../protocol/net/network.js';
import { bindMediaPorts, type MediaChannel, type MediaPorts } from '../../protocol/rtp/ports.js';
import { MediaEndpoint } from '../media/endpoint.js';

export type MediaReceiver = (channel: MediaChannel, data: Buffer, from: Address) => void;

/** A speech port and a floor control port, with the SDP that announces them. */
export class Station {
  receiver?: MediaReceiver;
  readonly endpoint: MediaEndpoint;
  readonly offer: string;

  constructor(
    environment: Environment,
    advertisedHost: string,
    readonly ports: MediaPorts,
  ) {
    this.endpoint = new MediaEndpoint(environment, advertisedHost, ports);
    this.offer = this.endpoint.offer().content.toString('latin1');
  }
}

/** A station rests until this many others have been used, so that the last call's packets do not reach the next. */
const RESERVE = 16;

/**
 * Lends ports that stay bound from call to call. Where there is speech each participant has its own, since a server
 * need not tell apart two streams from one address. Without speech all share one pair.
 */
export class MediaPool {
  /** Why a port could not be bound. */
  failure?: string;
  private readonly all: Station[] = [];
  private readonly idle: Station[] = [];
  private readonly waiting: ((station: Station | undefined) => void)[] = [];
  private readonly binding = new Set<Promise<void>>();

  constructor(
    private readonly environment: Environment,
    private readonly host: string,
    private readonly advertisedHost: string,
    readonly isShared: boolean,
  ) {}

  /** Binds ahead of the run what it is likely to need. */
  async reserve(count: number): Promise<void> {
    while (!this.failure && this.all.length < (this.isShared ? 1 : count + RESERVE)) await this.grow();
  }

  /** Calls back at once, unless ports have to be bound first. Without a station, none can be had. */
  take(use: (station: Station | undefined) => void): void {
    if (this.isShared) return use(this.all[0]);
    const station = this.idle.shift();
    if (!station) this.waiting.push(use);
    if (!station || (!this.failure && this.idle.length + this.binding.size < RESERVE)) void this.grow();
    if (station) use(station);
  }

  give(station: Station): void {
    if (this.isShared) return;
    station.receiver = undefined;
    const use = this.waiting.shift();
    if (use) use(station);
    else this.idle.push(station);
  }

  async close(): Promise<void> {
    this.waiting.length = 0;
    await Promise.all(this.binding);
    await Promise.all(this.all.map(({ endpoint }) => endpoint.close()));
  }

  private grow(): Promise<void> {
    let station: Station | undefined;
    const work = bindMediaPorts(this.environment.network, this.host, (channel, data, from) =>
      station?.receiver?.(channel, data, from),
    ).then(
      (ports) => {
        this.binding.delete(work);
        this.all.push((station = new Station(this.environment, this.advertisedHost, ports)));
        this.give(station);
      },
      (error: Error) => {
        this.binding.delete(work);
        this.failure ??= error.message;
        this.waiting.shift()?.(undefined);
      },
    );
    this.binding.add(work);
    return work;
  }
}
