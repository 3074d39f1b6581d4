import type { Clock, Timer } from '../net/clock.js';
import type { SipRequest, SipResponse } from './message.js';
import { type Hop, responseHop } from './transport.js';

/**
 * What is left of a transaction that only waits for retransmissions. There are 32 s worth of these, so they hold no
 * message and nothing of the call.
 */
abstract class Remnant {
  private readonly timer: Timer;

  constructor(
    private readonly table: Map<string, unknown>,
    private readonly key: string,
    clock: Clock,
    lifetime: number,
  ) {
    this.timer = clock.setTimer(lifetime, () => this.terminate());
    table.set(key, this);
  }

  terminate(): void {
    this.timer.cancel();
    this.table.delete(this.key);
  }
}

export type RemnantPlace = ConstructorParameters<typeof Remnant>;

/** A server transaction in the state Accepted of RFC 6026 7.1, or Completed of RFC 3261 17.2.2. */
export class ServerRemnant extends Remnant {
  constructor(
    place: RemnantPlace,
    readonly localTag: string,
    public hop: Hop,
    /** A 2xx to an INVITE has none, since its session repeats it. */
    private readonly resend?: (to: Hop) => void,
  ) {
    super(...place);
  }

  repeat(request: SipRequest, source: Hop): void {
    this.hop = responseHop(request, source);
    this.resend?.(this.hop);
  }

  absorbAck(): boolean {
    return false;
  }

  cancel(): void {
    // RFC 3261 9.2: it comes too late.
  }
}

/** A client transaction in the state Accepted of RFC 6026 7.2, whose session is over. */
export class ClientRemnant extends Remnant {
  readonly request = undefined;

  constructor(
    place: RemnantPlace,
    private readonly onSuccess: (response: SipResponse) => void,
  ) {
    super(...place);
  }

  receive(response: SipResponse): void {
    if (response.isSuccess) this.onSuccess(response);
  }
}
