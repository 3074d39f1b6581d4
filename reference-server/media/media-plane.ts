import type { Environment, UdpSocket } from '../../protocol/net/network.js';
import { Conference, type ConferenceOptions } from './conference.js';
import { MediaLeg } from './media-leg.js';

/** The participating function's part in a call's media: it passes on what each leg receives (TS 24.380 6.4). */
export interface MediaRelay {
  readonly client: MediaLeg;
  readonly controlling: MediaLeg;
  close(): void;
}

/** The server's media ports. */
export class MediaPlane {
  private readonly sockets = new Set<UdpSocket>();

  constructor(
    private readonly environment: Environment,
    private readonly host: string,
    private readonly advertisedHost: string,
  ) {}

  get openPorts(): number {
    return this.sockets.size;
  }

  async openRelay(): Promise<MediaRelay> {
    const [client, controlling] = [await this.openLeg(), await this.openLeg()];
    return { client, controlling, close: () => [client, controlling].forEach((leg) => leg.close()) };
  }

  openConference(options: ConferenceOptions): Conference {
    return new Conference(() => this.openLeg(), options);
  }

  async close(): Promise<void> {
    await Promise.all([...this.sockets].map((socket) => socket.close()));
  }

  private async openLeg(): Promise<MediaLeg> {
    return new MediaLeg(
      this.advertisedHost,
      await this.bind(),
      await this.bind(),
      this.environment.random.uint32() >>> 1,
    );
  }

  private async bind(): Promise<UdpSocket> {
    const bound = await this.environment.network.bindUdp({ host: this.host, port: 0 }, () => undefined);
    const socket: UdpSocket = {
      ...bound,
      close: async () => (this.sockets.delete(socket) ? bound.close() : undefined),
    };
    this.sockets.add(socket);
    return socket;
  }
}
