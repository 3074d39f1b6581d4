import { MAX_BODY_SIZE, MAX_HEADER_FIELDS, MAX_HEADER_SIZE } from '../limits.js';
import { findEmptyLine } from '../syntax.js';
import { headerNameAt } from './headers.js';
import { type SipMessage, SipRequest, SipResponse } from './message.js';

export class SipSyntaxError extends Error {}

/** A message is beyond a limit. */
export class SipLimitError extends SipSyntaxError {
  constructor(
    cause: string,
    /** As much as was read of it. */
    readonly head: SipMessage | undefined,
    readonly status = 513,
  ) {
    super(cause);
  }
}

export { MAX_BODY_SIZE };

const STATUS_LINE = /^SIP\/2\.0 +([1-6]\d\d)(?: (.*))?$/i;
const REQUEST_LINE = /^([\w.!%*+`'~-]+) +(\S+) +SIP\/2\.0 *$/i;

/** Reads a datagram or a stored message. What can be read is returned, with any lesser fault in `fault`. */
export function parseMessage(bytes: Buffer): SipMessage {
  const data = skipLineEnds(bytes);
  const { start, end } = findEmptyLine(data) ?? { start: data.length, end: data.length };
  const message = parseHead(data.toString('utf8', 0, start));
  const available = data.length - end;
  const length = message.number('content-length') ?? available;
  if (length > available) message.fault = `Content-Length is ${length}, but ${available} bytes follow`;
  message.body = length === 0 ? message.body : data.subarray(end, end + length);
  return message;
}

function parseHead(head: string): SipMessage {
  let end = endOfLine(head, 0);
  const message = parseStartLine(head.slice(0, head[end - 1] === '\r' && end < head.length ? end - 1 : end));
  const { fields } = message;
  // As parseFieldLines does, but every message comes through here, and this makes no array of lines.
  for (let lines = 1; end < head.length; lines++) {
    if (lines > MAX_HEADER_FIELDS) throw new SipLimitError(`more than ${MAX_HEADER_FIELDS} header lines`, message);
    const start = end + 1;
    end = endOfLine(head, start);
    const stop = head[end - 1] === '\r' && end < head.length ? end - 1 : end;
    const colon = head.indexOf(':', start);
    const last = head[start] === ' ' || head[start] === '\t' ? fields.pop() : undefined;
    if (last) {
      fields.push({ name: last.name, key: last.key, value: `${last.value} ${head.slice(start, stop).trim()}`.trim() });
    } else if (colon > start && colon < stop) {
      const { name, key } = headerNameAt(head, start, colon);
      fields.push({ name, key, value: head.slice(colon + (head[colon + 1] === ' ' ? 2 : 1), stop).trim() });
    } else if (stop > start) message.fault = `"${head.slice(start, stop).slice(0, 60)}" is no header field`;
  }
  return message;
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

function parseStartLine(line: string): SipMessage {
  const status = STATUS_LINE.exec(line);
  if (status) return new SipResponse(Number(status[1]), status[2] ?? '');
  const request = REQUEST_LINE.exec(line);
  if (request) return new SipRequest(request[1] ?? '', request[2] ?? '');
  throw new SipSyntaxError(`"${line.slice(0, 60)}" is neither a request line nor a status line`);
}

function skipLineEnds(data: Buffer): Buffer {
  let start = 0;
  while (data[start] === 0x0d || data[start] === 0x0a) start++;
  return start === 0 ? data : data.subarray(start);
}

/** Cuts a byte stream into messages (RFC 3261 18.3), wherever its segments end. */
export class StreamFramer {
  private chunks: Buffer[] = [];
  private size = 0;
  private head?: { message: SipMessage; bodyStart: number; end: number };
  private lineEnds = 0;

  constructor(
    private readonly onMessage: (message: SipMessage, bytes: Buffer) => void,
    /** Called for the double CRLF of RFC 5626 4.4.1. */
    private readonly onKeepAlive?: () => void,
  ) {}

  /** Whether a message has begun and is not complete. */
  get isAmidMessage(): boolean {
    return this.size > 0;
  }

  /** The header fields of that message, once they are all there. */
  get unfinished(): SipMessage | undefined {
    return this.head?.message;
  }

  /** Throws a SipSyntaxError when the stream is beyond repair. */
  push(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.head && this.size < this.head.end) return;
    let data = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
    for (;;) {
      if (!this.head) data = this.skipKeepAlives(data);
      this.head ??= readHead(data);
      if (!this.head || data.length < this.head.end) break;
      const { message, bodyStart, end } = this.head;
      this.head = undefined;
      this.lineEnds = 0;
      message.body = data.subarray(bodyStart, end);
      this.onMessage(message, data.subarray(0, end));
      data = data.subarray(end);
    }
    this.chunks = data.length > 0 ? [data] : [];
    this.size = data.length;
  }

  private skipKeepAlives(data: Buffer): Buffer {
    const rest = skipLineEnds(data);
    this.lineEnds += data.length - rest.length;
    if (this.lineEnds >= 4) this.onKeepAlive?.();
    this.lineEnds %= 4;
    return rest;
  }
}

function readHead(data: Buffer): { message: SipMessage; bodyStart: number; end: number } | undefined {
  const emptyLine = findEmptyLine(data);
  if (!emptyLine) {
    if (data.length <= MAX_HEADER_SIZE) return undefined;
    const end = data.lastIndexOf(0x0a, MAX_HEADER_SIZE);
    const head = end > 0 ? parseHead(data.toString('utf8', 0, end + 1)) : undefined;
    throw new SipLimitError(`header fields of more than ${MAX_HEADER_SIZE} bytes`, head);
  }
  const message = parseHead(data.toString('utf8', 0, emptyLine.start));
  const length = message.number('content-length');
  if (length === undefined) message.fault = 'a message on a stream has no valid Content-Length';
  else if (length > MAX_BODY_SIZE) throw new SipLimitError(`a body of more than ${MAX_BODY_SIZE} bytes`, message);
  return { message, bodyStart: emptyLine.end, end: emptyLine.end + (length ?? 0) };
}
