import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { ServerContext } from '../context.js';
import type { Rejection } from '../rejection.js';

/** A set-up that is older waits for a user or another server, and no longer for this one. */
const LONGEST_SETUP = 2000;
/** Seconds. Callers are told different times, so that they do not all come back together. */
const LONGEST_RETRY_AFTER = 5;

/**
 * The "risk of congestion" of each originating procedure's first step. It counts the calls that are being set up, which
 * pile up once they come faster than they are served. CPU time and timer lag would also rise with other work on the
 * machine, and so refuse the few calls of a conformance run.
 */
export class OverloadControl {
  /** When each began, the oldest first. */
  private readonly setups = new Map<ServerTransaction, number>();

  constructor(
    private readonly server: ServerContext,
    private readonly maxSetups = 0,
  ) {}

  /** Whether a new call goes on. If not, it has been refused. An authorised priority call always does. */
  admit(transaction: ServerTransaction, step: Rejection, isPriority: () => boolean): boolean {
    if (this.maxSetups === 0) return true;
    const { clock, random } = this.server;
    const now = clock.now();
    for (const [oldest, began] of this.setups) {
      if (now - began < LONGEST_SETUP) break;
      this.setups.delete(oldest);
    }
    if (this.setups.size < this.maxSetups || isPriority()) {
      this.setups.set(transaction, now);
      return true;
    }
    const headers = { 'Retry-After': 1 + (random.uint32() % LONGEST_RETRY_AFTER) };
    transaction.respond(...this.server.refusal(step, { headers }));
    return false;
  }

  /** The procedure for a request is over. */
  settle(transaction: ServerTransaction): void {
    this.setups.delete(transaction);
  }
}
