import { AsyncLocalStorage } from 'node:async_hooks';
import { type Content, type SipMessage, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import type { BodyFilter } from '../../protocol/sip/stack.js';
import { type Changes, clauseOf } from './changes.js';

/** A header field survives every way in which procedures copy and merge content. It never leaves the server. */
const MARK = 'made-by-';
/** It only tells the kinds of request apart. */
const DISPATCH = /^6\.3\.1( |$)/;

/** The clauses that are being carried out, the outermost first. */
const underWay = new AsyncLocalStorage<readonly string[]>();

/** Runs what no procedure has asked for, such as a timer's expiry. */
export function outsideProcedures(work: () => void): void {
  underWay.run([], work);
}

/** Such as "INVITE", "re-INVITE" or "200 to INVITE". */
export function kindOf(message: SipMessage): string {
  if (message instanceof SipResponse) return `${message.status} to ${message.cseq.method}`;
  return message.method === 'INVITE' && message.toTag ? 're-INVITE' : message.method;
}

/** The transaction that a procedure has been given, by itself or in a request. */
export function transactionIn(parameters: unknown[]): ServerTransaction | undefined {
  return parameters
    .map((each) =>
      each instanceof ServerTransaction ? each : (each as { transaction?: unknown } | undefined)?.transaction,
    )
    .find((each) => each instanceof ServerTransaction);
}

/**
 * Knows which clauses made each message. A clause has made what is sent while it is carried out, what is sent upon a
 * response to that, and whatever holds the request, content or header fields that it has returned.
 */
export class Makers {
  private readonly senders = new WeakMap<SipRequest, readonly string[]>();
  /** A 2xx is sent again from a timer, and must be the same. */
  private readonly responses = new WeakMap<SipMessage, SipMessage>();

  private constructor(private readonly changes: Changes) {}

  static ifNeeded(changes: Changes): Makers | undefined {
    return changes.onMessage && new Makers(changes);
  }

  run<R>(procedure: string, body: () => R): R {
    if (DISPATCH.test(procedure)) return body();
    const clause = clauseOf(procedure);
    const result = underWay.run([...(underWay.getStore() ?? []), clause], body);
    return this.marked(result, clause) as R;
  }

  /** The header field that says so of a message. */
  mark(clause: string): Record<string, string> {
    return { [`${MARK}${clause.replace(/\W/g, '-')}`]: clause };
  }

  /** The stack's filter, with the one point before it where messages are shown and edited. */
  before(filter: Required<Omit<BodyFilter, 'within'>>): BodyFilter {
    return {
      incoming: (message, answered) => filter.incoming(message, answered),
      admit: (transaction) => filter.admit(transaction),
      within: (answered, receive) => underWay.run((answered && this.senders.get(answered)) ?? [], receive),
      outgoing: (message, answered) => {
        const sent = filter.outgoing(this.finished(message), answered);
        if (sent instanceof SipRequest) this.senders.set(sent, underWay.getStore() ?? []);
        return sent;
      },
    };
  }

  private finished<T extends SipMessage>(given: T): T {
    const earlier = this.responses.get(given);
    if (earlier) return earlier as T;
    const message = given.clone() as T;
    const marks = message.fields.filter(({ key }) => key.startsWith(MARK));
    message.fields = message.fields.filter((field) => !marks.includes(field));
    const clauses = new Set([...(underWay.getStore() ?? []), ...marks.map(({ value }) => value)]);
    this.changes.onMessage?.(message, [...clauses]);
    if (given instanceof SipResponse) this.responses.set(given, message);
    return message;
  }

  private marked(result: unknown, clause: string): unknown {
    const headers = this.mark(clause);
    if (result instanceof SipRequest || result instanceof SipResponse) return result.apply({ headers });
    if (!isPlain(result)) return result;
    const keys = Object.keys(result);
    const isRefusal = 'clause' in result && 'step' in result;
    if (isRefusal || (keys.length > 0 && keys.every((key) => /^(headers|bodies|edit)$/.test(key))))
      return { ...result, headers: { ...(result as Content).headers, ...headers } };
    const isHeaders = keys.length > 0 && keys.every((key) => /^[A-Z]/.test(key) || key.startsWith(MARK));
    return isHeaders ? { ...result, ...headers } : result;
  }
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
