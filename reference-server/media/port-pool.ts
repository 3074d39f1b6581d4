import type { Address } from '../../protocol/net/address.js';
import type { Timer } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import { bindMediaPorts, type MediaChannel, type MediaPorts } from '../../protocol/rtp/ports.js';

/** Milliseconds in which nothing may come to a pair before it is lent again, lest one call's speech reach another. */
const REST = 500;
/** A pair that nobody has wanted for so long is closed. */
const LONGEST_IDLE = 2000;
const MOST_IDLE = 4000;

export class PortPair {
  onDatagram?: (channel: MediaChannel, data: Buffer, from: Address) => void;
  freedAt = 0;
  heardAt = -Infinity;

  constructor(readonly ports: MediaPorts) {}
}

/** Media ports stay bound from one call to the next, since binding and closing them costs as much as the signalling. */
export class PortPool {
  /** The longest idle first. */
  private readonly idle: PortPair[] = [];
  private readonly closing = new Set<Promise<unknown>>();
  private sweeper?: Timer;
  private isClosed = false;

  constructor(
    private readonly environment: Environment,
    private readonly host: string,
  ) {}

  async take(): Promise<PortPair> {
    const rested = this.environment.clock.now() - REST;
    while (this.idle[0] && this.idle[0].freedAt <= rested) {
      const pair = this.idle.shift() as PortPair;
      if (pair.heardAt <= rested) return pair;
      this.discard(pair);
    }
    try {
      return await this.bind();
    } catch (error) {
      // The resting pairs may be what has used up the ports.
      if (this.idle.length === 0) throw error;
      await this.empty();
      return this.bind();
    }
  }

  give(pair: PortPair): void {
    const { clock } = this.environment;
    pair.onDatagram = undefined;
    if (this.isClosed || this.idle.length >= MOST_IDLE) return this.discard(pair);
    pair.freedAt = clock.now();
    this.idle.push(pair);
    this.sweeper ??= clock.setTimer(LONGEST_IDLE, () => this.sweep());
  }

  /** A pair that is given back later is closed at once. */
  close(): Promise<unknown> {
    this.isClosed = true;
    this.sweeper?.cancel();
    return this.empty();
  }

  private async bind(): Promise<PortPair> {
    const { network, clock } = this.environment;
    let pair: PortPair | undefined = undefined;
    const ports = await bindMediaPorts(network, this.host, (channel, data, from) => {
      if (pair?.onDatagram) pair.onDatagram(channel, data, from);
      else if (pair) pair.heardAt = clock.now();
    });
    return (pair = new PortPair(ports));
  }

  private sweep(): void {
    const { clock } = this.environment;
    const kept = this.idle.findIndex(({ freedAt }) => clock.now() - freedAt < LONGEST_IDLE);
    for (const pair of this.idle.splice(0, kept < 0 ? Infinity : kept)) this.discard(pair);
    this.sweeper = kept < 0 ? undefined : clock.setTimer(LONGEST_IDLE, () => this.sweep());
  }

  private empty(): Promise<unknown> {
    for (const pair of this.idle.splice(0)) this.discard(pair);
    return Promise.all(this.closing);
  }

  private discard({ ports }: PortPair): void {
    const closing = Promise.allSettled([ports.speech.close(), ports.control.close()]);
    this.closing.add(closing);
    void closing.then(() => this.closing.delete(closing));
  }
}
