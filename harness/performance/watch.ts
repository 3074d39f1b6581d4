import { SipRequest, type SipResponse } from '../../protocol/sip/message.js';
import type { Subscriber } from '../../protocol/sip/subscriber.js';
import type { Edit } from '../../simulators/actor.js';
import type { Observed, Party } from '../wire/party.js';
import type { Wire } from '../wire/wire.js';

/** How long a notifier may hold a NOTIFY back after the one before (RFC 3856 6.10). */
const HOLD_BACK = 5000;

/**
 * A subscription of the harness's own, which shows whether a change has taken effect. It reads notifications as
 * leniently as it can, and no step sees them.
 */
export abstract class Watch {
  readonly answered: Promise<SipResponse>;

  constructor(
    private readonly party: Party,
    wire: Wire,
    subscribe: (edit: Edit) => Subscriber,
  ) {
    this.answered = subscribe((message) => message instanceof SipRequest && wire.claim(message, party)).answered;
  }

  /** The NOTIFY with the highest CSeq. */
  get latest(): Observed | undefined {
    const notifies = this.party.inbox.filter(
      ({ message }) => message instanceof SipRequest && message.method === 'NOTIFY',
    );
    return notifies.sort((a, b) => a.message.cseq.number - b.message.cseq.number).at(-1);
  }

  /** Whether a NOTIFY came for which `holds` is true within the time. */
  async until(holds: () => boolean, timeout: number): Promise<boolean> {
    return (await this.party.waitFor(() => (this.latest && holds()) || undefined, timeout)) ?? false;
  }

  /** Likewise, but once a NOTIFY has come, the next may be held back. */
  async untilChanged(holds: () => boolean, timeout: number): Promise<boolean> {
    return (await this.until(holds, timeout)) || (this.latest !== undefined && this.until(holds, HOLD_BACK));
  }

  /** What the latest NOTIFY says of the group or alias, such as "affiliating"; `undefined` if it says nothing. */
  abstract statusIn(id: string): string | undefined;
}
