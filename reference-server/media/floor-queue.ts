import type { CallPriority } from './conference.js';
import type { FloorInterface } from './floor-interface.js';

/** Local policy (TS 24.380 4.1.1.4): this floor priority and those above it are pre-emptive. */
export const PRE_EMPTIVE_PRIORITY = 10;

/** Local policy: whoever has started a priority call outranks every floor priority. */
const CALL_RANKS: Record<CallPriority, number> = { normal: 0, 'imminent-peril': 2, emergency: 3 };
const NOT_QUEUED = 254;

export interface FloorRequest {
  from: FloorInterface;
  priority: number;
  /** 0 is not pre-emptive. A request pre-empts one of a lower rank. */
  rank: number;
  location?: Buffer;
}

export function rankOf(priority: number, call: CallPriority): number {
  return Math.max(CALL_RANKS[call], Number(priority >= PRE_EMPTIVE_PRIORITY));
}

/** The active floor request queue. A participant has one place in it at most. */
export class FloorQueue {
  private requests: FloorRequest[] = [];

  get length(): number {
    return this.requests.length;
  }

  get highestRank(): number {
    return Math.max(0, ...this.requests.map(({ rank }) => rank));
  }

  find(participant: FloorInterface): FloorRequest | undefined {
    return this.requests.find(({ from }) => from === participant);
  }

  /** The values of the Queue Info field. The head of the queue is position 1. */
  info(participant: FloorInterface): { position: number; priority: number } {
    const request = this.find(participant);
    if (!request) return { position: NOT_QUEUED, priority: 0 };
    return { position: Math.min(this.requests.indexOf(request) + 1, NOT_QUEUED - 1), priority: request.priority };
  }

  /** Behind all that have the same effective priority or a higher one. */
  insert(request: FloorRequest): void {
    this.remove(request.from);
    this.requests.splice(this.requests.findLastIndex((other) => level(other) >= level(request)) + 1, 0, request);
  }

  insertFirst(request: FloorRequest): void {
    this.remove(request.from);
    this.requests.unshift(request);
  }

  remove(participant: FloorInterface): void {
    this.requests = this.requests.filter(({ from }) => from !== participant);
  }

  drain(): FloorRequest[] {
    return this.requests.splice(0);
  }

  shift(): FloorRequest | undefined {
    return this.requests.shift();
  }
}

/** The effective priority as one number. */
export function level({ rank, priority }: FloorRequest): number {
  return 256 * rank + priority;
}
