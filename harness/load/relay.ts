import type { Address } from '../../protocol/net/address.js';
import type { Clock } from '../../protocol/net/clock.js';
import { TRANSACTION_TIMEOUT } from '../../protocol/sip/timers.js';
import type { Transport } from '../../protocol/sip/transport.js';
import type { Flow } from '../../simulators/traffic/links.js';
import { scan, type Scanned } from '../../simulators/traffic/scan.js';

/** A message that came to another worker's port, or with no `from` a response that must leave by it. */
export interface Parcel {
  id: number;
  text: string;
  from?: { transport: Transport; remote: Address };
}

export class RelayedFlow implements Flow {
  constructor(
    readonly transport: Transport,
    readonly remote: Address,
    readonly send: (text: string) => void,
  ) {}
}

/** One end of the way between the first worker, which has the port that the server knows, and another. */
export class Relay {
  /** Two generations, so that each flow is kept for as long as a transaction can last. */
  private flows = [new Map<number, Flow>(), new Map<number, Flow>()] as const;
  private renewal = 0;
  private lastId = 0;
  private unsent: Parcel[] = [];

  constructor(
    private readonly clock: Clock,
    private readonly post: (parcels: Parcel[]) => void,
    private readonly onMessage: (message: Scanned, flow: Flow) => void,
  ) {}

  forward({ text, status, method }: Scanned, flow: Flow): void {
    const now = this.clock.now();
    if (now > this.renewal) {
      this.flows = [new Map(), this.flows[0]];
      this.renewal = now + TRANSACTION_TIMEOUT;
    }
    const id = ++this.lastId;
    if (status === 0 && method !== 'ACK') this.flows[0].set(id, flow);
    this.send({ id, text, from: { transport: flow.transport, remote: flow.remote } });
  }

  receive(parcels: Parcel[]): void {
    for (const { id, text, from } of parcels) {
      const message = from && scan(text);
      if (!from) (this.flows[0].get(id) ?? this.flows[1].get(id))?.send(text);
      else if (message)
        this.onMessage(
          message,
          new RelayedFlow(from.transport, from.remote, (reply) => this.send({ id, text: reply })),
        );
    }
  }

  private send(parcel: Parcel): void {
    if (this.unsent.push(parcel) === 1) queueMicrotask(() => this.post(this.unsent.splice(0)));
  }
}
