import { type SipMessage, SipRequest } from '../protocol/sip/message.js';
import { type Chooser, STRANGER } from './mutant.js';

const OPPOSITES = new Map(
  [
    ['Auto', 'Manual'],
    ['active', 'terminated'],
    ['true', 'false'],
    ['uac', 'uas'],
    ['Unconfirmed', 'Confirmed'],
  ].flatMap(([one = '', other = '']) => [[one, other] as const, [other, one] as const]),
);
const OPPOSED = new RegExp(`\\b(${[...OPPOSITES.keys()].join('|')})\\b`);
const URI = /\b(?:sips?|tel|cid):[^\s<>;,"]+/;

/** The sender of such a request chooses its Call-ID and the URIs in From and To, so any others would be as good. */
function isInitial(message: SipMessage): boolean {
  return message instanceof SipRequest && !message.toTag && message.method !== 'CANCEL';
}

/** The nearest wrong value that is still grammatical. */
function changed(name: string, value: string, message: SipMessage): string {
  switch (name) {
    case 'Via':
      return value.replace('branch=z9hG4bK', 'branch=');
    case 'From':
      if (isInitial(message)) return value.replace(/;tag=[^;]*/, '');
      break;
    case 'To':
    case 'Call-ID':
      if (isInitial(message)) return value;
      break;
    case 'CSeq':
      return message instanceof SipRequest ? value.replace(/[A-Z]+/, 'OPTIONS') : value.replace(/\d+/, next);
    case 'Max-Forwards':
      // Any other number of hops that is enough would be the same message.
      return value;
    case 'Warning':
      return value.replace(/(?<=")\d{3}/, next);
    case 'Content-Type':
      return value.replace(/^[^;]+/, 'application/octet-stream');
    case 'Resource-Priority':
      return value.replace(/\d+/, (level) => String(Number(level) === 0 ? 1 : Number(level) - 1));
    case 'Contact':
      // Its URI is the sender's choice, and its feature tags are not.
      if (/>\s*;/.test(value)) return value.replace(/>[^>]*$/, '>');
  }
  if (URI.test(value)) return value.replace(URI, STRANGER);
  if (OPPOSED.test(value)) return value.replace(OPPOSED, (word) => OPPOSITES.get(word) ?? word);
  if (value.includes('mcptt')) return value.replaceAll('mcptt', 'mcvideo');
  if (/^\d+$/.test(value)) return Number(value) === 0 ? '3600' : '0';
  return value.replace(/^[^;]*/, 'other');
}

const next = (number: string): string => String(Number(number) + 1);

function otherStatus(status: number): number {
  if (status < 200) return status === 183 ? 180 : 183;
  return status === 403 ? 404 : 403;
}

/**
 * The message with the chosen faults in its start line and header fields, or nothing if it is withheld. A misdirected
 * request goes to another of `users`.
 */
export function withHeaderFaults(given: SipMessage, choose: Chooser, users: Iterable<string>): SipMessage | undefined {
  if (choose('message', 'withheld', given.startLine)) return undefined;
  const message = given.clone();
  if (message instanceof SipRequest) {
    if (choose('Request-URI', 'misdirected', message.uri))
      message.uri = [...users].findLast((user) => user !== message.uri && user !== given.from.uri) ?? STRANGER;
  } else if (choose('status', 'changed', String(message.status))) message.status = otherStatus(message.status);

  for (const name of new Set(given.fields.map((field) => field.name))) {
    // It frames the message, and is written anew.
    if (name === 'Content-Length') continue;
    const values = given.getAll(name);
    const shown = values.join(', ');
    if (choose(name, 'dropped', shown)) message.remove(name);
    const others = values.map((value) => changed(name, value, given));
    if (others.join(', ') !== shown && choose(name, 'changed', shown)) message.set(name, others);
  }
  return message;
}
