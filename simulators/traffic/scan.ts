import { MAX_HEADER_FIELDS } from '../../protocol/limits.js';
import { headerKey } from '../../protocol/sip/headers.js';
import { type SipMessage } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';

const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];
/** No more lenient than `parseMessage`, so that what has been scanned can be parsed. */
const STATUS_LINE = /^SIP\/2\.0 +([1-6]\d\d)(?: .*)?\r?$/i;
const REQUEST_LINE = /^([\w.!%*+`'~-]+) +(\S+) +SIP\/2\.0 *\r?$/i;

/** The fields that a user agent needs of every message. The text has one character for each byte. */
export class Scanned {
  text = '';
  /** 0 in a request. */
  status = 0;
  uri = '';
  /** The first Via field's value. */
  via = '';
  /** The other Via fields, as lines. */
  laterVias = '';
  from = '';
  to = '';
  callId = '';
  sequence = 0;
  /** That of CSeq. */
  method = '';
  contact = '';
  /** All values, joined by commas. */
  recordRoute = '';
  sessionExpires = '';
  hasWarning = false;
  contentLength = -1;
  bodyStart = 0;

  get body(): string {
    return this.text.slice(this.bodyStart);
  }

  /** The whole message, for what is too rare to need speed. */
  parse(): SipMessage {
    return parseMessage(Buffer.from(this.text, 'latin1'));
  }
}

/**
 * Reads the head of the message at `start`, and leaves `text` to the caller, who knows where the body ends. Gives
 * `undefined` if the head is incomplete, and a message without a method if it is no SIP.
 */
export function scanHead(data: string, start: number): Scanned | undefined {
  let end = data.indexOf('\n', start);
  if (end < 0) return undefined;
  const message = new Scanned();
  const isSip = scanStartLine(message, data, start, end);
  for (let lines = 0; ; lines++) {
    const line = end + 1;
    const first = data.charCodeAt(line);
    if (first === LF || (first === CR && data.charCodeAt(line + 1) === LF)) {
      message.bodyStart = line + (first === LF ? 1 : 2) - start;
      if (!isSip || lines > MAX_HEADER_FIELDS) message.method = '';
      return message;
    }
    let isFolded = false;
    for (end = data.indexOf('\n', line); end >= 0 && isBlank(data.charCodeAt(end + 1)); isFolded = true, lines++)
      end = data.indexOf('\n', end + 1);
    if (end < 0) return undefined;
    if (!isOfInterest(first | SPACE)) continue;
    const colon = data.indexOf(':', line);
    if (colon < 0 || colon > end) continue;
    let from = colon + 1;
    let to = end;
    while (from < to && data.charCodeAt(from) <= SPACE) from++;
    while (to > from && data.charCodeAt(to - 1) <= SPACE) to--;
    const value = isFolded
      ? data.slice(from, to).replace(/\s+/g, (blank) => (blank.includes('\n') ? ' ' : blank))
      : data.slice(from, to);
    take(message, keyAt(data, line, colon), value);
  }
}

function scanStartLine(message: Scanned, data: string, start: number, end: number): boolean {
  if (data.startsWith('SIP/2.0 200 ', start)) message.status = 200;
  else {
    const line = data.slice(start, end);
    message.status = Number(STATUS_LINE.exec(line)?.[1] ?? 0);
    if (message.status === 0) message.uri = REQUEST_LINE.exec(line)?.[2] ?? '';
  }
  return message.status > 0 || message.uri !== '';
}

const isBlank = (code: number): boolean => code === SPACE || code === TAB;

const INITIALS = [...'vftcimlrsxw'].reduce((bits, letter) => bits | (1 << (letter.charCodeAt(0) - 97)), 0);
const isOfInterest = (lowerCase: number): boolean => ((INITIALS >> (lowerCase - 97)) & 1) === 1;

/** By length, the usual spellings, which are known without a copy of the name. */
const USUAL: (readonly [name: string, key: string])[][] = Array.from({ length: 16 }, () => []);
const USUAL_NAMES = 'Via From To Call-ID CSeq Contact Content-Length Content-Type Max-Forwards Require Session-Expires';
for (const name of USUAL_NAMES.split(' ')) USUAL[name.length]?.push([name, headerKey(name)]);

function keyAt(data: string, line: number, colon: number): string {
  for (const usual of USUAL[colon - line] ?? []) if (data.startsWith(usual[0], line)) return usual[1];
  return headerKey(data.slice(line, colon).trim());
}

function take(message: Scanned, key: string, value: string): void {
  switch (key) {
    case 'via':
      if (message.via === '') message.via = value;
      else message.laterVias += `Via: ${value}\r\n`;
      break;
    case 'from':
      message.from = value;
      break;
    case 'to':
      message.to = value;
      break;
    case 'call-id':
      message.callId = value;
      break;
    case 'cseq':
      message.sequence = Number.parseInt(value, 10);
      message.method = methodIn(value);
      break;
    case 'contact':
      message.contact ||= value;
      break;
    case 'record-route':
      message.recordRoute += message.recordRoute === '' ? value : `,${value}`;
      break;
    case 'session-expires':
      message.sessionExpires = value;
      break;
    case 'warning':
      message.hasWarning = true;
      break;
    case 'content-length':
      message.contentLength = Number(value) >= 0 ? Math.floor(Number(value)) : -1;
  }
}

/** The constants compare and look up faster than a part of the text. */
function methodIn(cseq: string): string {
  if (cseq.endsWith(' INVITE')) return 'INVITE';
  if (cseq.endsWith(' BYE')) return 'BYE';
  return cseq.slice(Math.max(cseq.lastIndexOf(' '), cseq.lastIndexOf('\t')) + 1);
}

/** A datagram, or a message that has been framed before. */
export function scan(text: string): Scanned | undefined {
  const start = skipLineEnds(text, 0);
  const message = scanHead(text, start);
  if (!message?.method) return undefined;
  const end = message.contentLength < 0 ? text.length : start + message.bodyStart + message.contentLength;
  message.text = text.slice(start, end);
  return end > text.length ? undefined : message;
}

export function skipLineEnds(data: string, start: number): number {
  let at = start;
  while (at < data.length && (data.charCodeAt(at) === CR || data.charCodeAt(at) === LF)) at++;
  return at;
}

/** The URI of a name-addr or an addr-spec. */
export function uriIn(value: string): string {
  const open = value.indexOf('<', value.startsWith('"') ? (/^"(?:[^"\\]|\\.)*"/.exec(value)?.[0].length ?? 0) : 0);
  return open < 0 ? (value.split(/[;,]/)[0] ?? '').trim() : value.slice(open + 1, value.indexOf('>', open));
}

export function tagIn(value: string): string | undefined {
  return /;\s*tag\s*=\s*([^;\s]+)/i.exec(value.slice(value.lastIndexOf('>') + 1))?.[1];
}

/** A copy that does not keep alive the message, or the TCP segment, that the text was cut from. */
export function detached(text: string): string {
  return Buffer.from(text, 'latin1').toString('latin1');
}
