import type { TraceEntry } from '../../harness/results/model.js';
import { type Message, messagesOf } from './normalise.js';

/** One line of two ladders that stand side by side. A `moved` message is the same, at another time or in another order. */
export interface Row {
  status: 'same' | 'changed' | 'added' | 'removed' | 'moved';
  before?: Message;
  after?: Message;
}

/** A shift of less is not worth a word. */
const LEAST_SHIFT = 50;

/** `isExact` says that both ran on the virtual clock, where order and time are not a matter of chance. */
export function rowsOf(one: readonly TraceEntry[], other: readonly TraceEntry[], isExact: boolean): Row[] {
  const [before = [], after = []] = [one, other].map((trace) =>
    isExact ? messagesOf(trace) : steady(messagesOf(trace)),
  );
  const partners = new Map<Message, Message>();
  const taken = new Set<Message>();
  const keys: ((message: Message) => string)[] = [
    ({ phase, essence }) => `${phase} ${essence}`,
    ({ essence }) => essence,
    ({ phase, label }) => `${phase} ${label}`,
    (message) => `${message.phase} ${kindOf(message)}`,
  ];
  for (const key of keys) {
    const keyOf = (message: Message): string => `${message.from} ${message.to} ${key(message)}`;
    const waiting = new Map<string, Message[]>();
    for (const message of before.filter((each) => !taken.has(each)))
      waiting.set(keyOf(message), [...(waiting.get(keyOf(message)) ?? []), message]);
    for (const message of after.filter((each) => !partners.has(each))) {
      const partner = waiting.get(keyOf(message))?.shift();
      if (!partner) continue;
      partners.set(message, partner);
      taken.add(partner);
    }
  }

  // On sockets the postamble may begin before the last message of the test has come.
  const counts = (message: Message): boolean => isExact || message.phase !== 'postamble';
  const rows = after.flatMap((message): Row[] => {
    const partner = partners.get(message);
    if (!partner) return counts(message) ? [{ status: 'added', after: message }] : [];
    if (!counts(message) && !counts(partner)) return [];
    return [{ status: partner.essence === message.essence ? 'same' : 'changed', before: partner, after: message }];
  });
  let place = 0;
  for (const message of before) {
    if (taken.has(message)) place = Math.max(place, rows.findIndex((row) => row.before === message) + 1);
    else if (counts(message)) rows.splice(place++, 0, { status: 'removed', before: message });
  }
  if (isExact && rows.every(({ status }) => status === 'same')) markMoved(rows, before);
  return rows;
}

/** A final response stands in the place of another to the same method. */
function kindOf({ label }: Message): string {
  const [, first, method] = /^(\d)\d\d .*(\(\w+\))/.exec(label) ?? [];
  return first ? `${first === '1' ? 'provisional' : 'final'} ${method}` : label.replace(/^HTTP \d.*/, 'HTTP');
}

/** Only the first of the messages that are late or early by as much, and only where nothing else explains it. */
function markMoved(rows: Row[], before: Message[]): void {
  let shift = 0;
  const latest = new Map<string, number>();
  for (const row of rows) {
    if (!row.before || !row.after) continue;
    const [flow, index] = [`${row.after.from} ${row.after.to}`, before.indexOf(row.before)];
    const own = row.after.time - row.before.time;
    if (Math.abs(own - shift) >= LEAST_SHIFT && Math.abs(own) >= LEAST_SHIFT) row.status = 'moved';
    else if (index < (latest.get(flow) ?? 0)) row.status = 'moved';
    shift = own;
    latest.set(flow, index);
  }
}

/** Without what timing and the server's caches decide. */
function steady(messages: Message[]): Message[] {
  const seen = new Set<string>();
  return messages.filter(({ from, to, protocol, label, essence }) => {
    const isFetch = protocol === 'http' || [from, to].some((party) => /^(CMS|GMS|IdMS|KMS|harness)$/.test(party));
    const isOwnFetch = isFetch && !(protocol === 'sip' && /presence|MESSAGE/.test(label));
    const isRepeat = protocol === 'floor' && seen.has(`${from} ${to} ${essence}`);
    seen.add(`${from} ${to} ${essence}`);
    return !isOwnFetch && !isRepeat && !label.startsWith('100 ');
  });
}
