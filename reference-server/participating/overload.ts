import type { Timer } from '../../protocol/net/clock.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { ServerContext } from '../context.js';
import type { Rejection } from '../rejection.js';
import { ifReadable, readInfo } from './messages.js';

/** Seconds. Callers are told different times, so that they do not all come back together. */
const LONGEST_RETRY_AFTER = 5;
const PRIORITY_INDICATIONS = ['emergency-ind', 'adhoc-emergency-ind', 'imminentperil-ind'];

/**
 * The "risk of congestion" of each originating procedure's first step. One new call is taken up in each turn of the
 * event loop, so that the calls in progress go first and the backlog is in this queue, not in a socket. Only its length
 * counts: CPU time and timer lag also rise on a slow machine, and would refuse the few calls of a conformance run.
 */
export class OverloadControl {
  private readonly waiting: (() => void)[] = [];
  private readonly queued = new WeakSet<ServerTransaction>();
  /** Runs while this turn has had its call. */
  private nextTurn?: Timer;

  constructor(
    private readonly server: ServerContext,
    private readonly maxSetups = 0,
  ) {}

  get size(): number {
    return this.waiting.length;
  }

  private get isCongested(): boolean {
    return this.maxSetups > 0 && this.waiting.length >= this.maxSetups;
  }

  /** What a new call must wait for. One that claims priority, or finds the queue full, goes straight on to `admit`. */
  turnOf(transaction: ServerTransaction): Promise<void> | undefined {
    if (this.maxSetups === 0 || this.isCongested) return undefined;
    if (this.nextTurn && claimsPriority(transaction.request)) return undefined;
    this.queued.add(transaction);
    if (this.nextTurn) return new Promise((go) => this.waiting.push(go));
    return void this.endTurn();
  }

  /** Whether a new call goes on. If not, it has been refused. An authorised priority call always does. */
  admit(transaction: ServerTransaction, step: Rejection, isPriority: () => boolean): boolean {
    if (!this.isCongested || this.queued.has(transaction) || isPriority()) return true;
    const headers = { 'Retry-After': 1 + (this.server.random.uint32() % LONGEST_RETRY_AFTER) };
    transaction.respond(...this.server.refusal(step, { headers }));
    return false;
  }

  close(): void {
    this.nextTurn?.cancel();
    this.waiting.length = 0;
  }

  private endTurn(): void {
    this.nextTurn = this.server.clock.setTimer(0, () => {
      const go = this.waiting.shift();
      this.nextTurn = undefined;
      if (go) this.endTurn();
      go?.();
    });
  }
}

function claimsPriority(request: SipRequest): boolean {
  const info = ifReadable(() => readInfo(request));
  return PRIORITY_INDICATIONS.some((name) => info?.getBoolean(name));
}
