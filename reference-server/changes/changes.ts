import type { SipMessage, SipRequest } from '../../protocol/sip/message.js';
import type { ProcedureChange } from '../procedure.js';
import type { Refusal } from '../rejection.js';

/** Departures from the specification's text, and those who watch the server. Each costs nothing while it is absent. */
export interface Changes {
  /** By the name under which the procedure is entered. */
  procedures?: ReadonlyMap<string, ProcedureChange>;
  /** By `rejectionKey`. */
  refusals?: ReadonlyMap<string, Refusal>;
  /** Texts, by their key in `WARNING_TEXTS` or a new code. */
  warnings?: ReadonlyMap<string, string>;
  /** By name: how long a timer runs, given what is configured. */
  timers?: ReadonlyMap<string, (configured: number) => number>;
  /** Gets each SIP message before it is protected, with the clauses that made it, and may edit it. */
  onMessage?: (message: SipMessage, clauses: readonly string[]) => void;
  /** Gets each request from outside before anything reads it, and may edit it. */
  onRequest?: (request: SipRequest) => void;
  /** Told of each `Point` that the server comes to. */
  onReach?: (point: Point) => void;
}

/** A place at which a change can act. A `message` is a clause and one of `kindOf`. A `change` is one that has acted. */
export type Point = `${'procedure' | 'refusal' | 'warning' | 'timer' | 'message' | 'change'} ${string}`;

/** "10.1.1.4.2" for the procedure "10.1.1.4.2 join". */
export function clauseOf(procedure: string): string {
  return /^(?:(?:RFC|TS) )?\S+/.exec(procedure)?.[0] ?? procedure;
}
