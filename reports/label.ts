import type { TraceEntry } from '../harness/results/model.js';
import { isMedia, readableBytes } from './media.js';
import { printable, shorten } from './text.js';

const MAX_LABEL = 60;

/** What a ladder writes on a message's arrow, such as "403 Forbidden (INVITE) warning 150". */
export function labelOf(entry: TraceEntry): string {
  if (isMedia(entry)) return mediaLabel(readableBytes(entry));
  const { protocol, bytes } = entry;
  const end = bytes.indexOf('\r\n\r\n');
  const head = bytes.toString('latin1', 0, end < 0 ? bytes.length : end).trimStart();
  const line = /^.*/.exec(head)?.[0] ?? '';
  const label = protocol === 'http' ? httpLabel(line) : sipLabel(line, head);
  return shorten(printable(/[\x80-\xff]/.test(label) ? Buffer.from(label, 'latin1').toString() : label), MAX_LABEL);
}

/** From a media packet's `readableBytes`. */
export function mediaLabel(readable: Buffer): string {
  return readable.toString().split('\n', 1).join();
}

function sipLabel(line: string, head: string): string {
  const status = /^SIP\/2\.0 +(\d{3}.*)/i.exec(line)?.[1];
  if (status === undefined) {
    const method = /^(\S+) +\S+ +SIP\/2\.0/i.exec(line)?.[1];
    if (method === undefined) return `not SIP: ${line}`;
    const event = /^(SUBSCRIBE|NOTIFY|PUBLISH)$/.test(method) && /\n(?:event|o)[ \t]*:[ \t]*([\w.-]+)/i.exec(head)?.[1];
    return event ? `${method} ${event}` : method;
  }
  const method = /\ncseq[ \t]*:[ \t]*\d+[ \t]+(\S+)/i.exec(head)?.[1];
  const warning = /\nwarning[ \t]*:[^"\n]*"(\d{3})\b/i.exec(head)?.[1];
  return `${shorten(status.trim(), 36)}${method ? ` (${method})` : ''}${warning ? ` warning ${warning}` : ''}`;
}

/** An XCAP path is too long for an arrow, and its application usage says what is asked for. */
function httpLabel(line: string): string {
  const [first = '', ...rest] = line.split(' ');
  if (first.startsWith('HTTP/')) return `HTTP ${rest.join(' ')}`;
  const path = rest[0] ?? '';
  return `HTTP ${first} ${/\/org\.(?:\w+\.)+([\w-]+)\//.exec(path)?.[1] ?? path.replace(/\?.*/, '')}`;
}
