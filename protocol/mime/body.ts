import { createHash } from 'node:crypto';
import { MAX_BODY_PARTS, MAX_HEADER_FIELDS, MAX_HEADER_SIZE } from '../limits.js';
import { findEmptyLine, parseFieldLines, parseParameterised } from '../syntax.js';

/** One MIME body: the whole of a message's content, or one part of a multipart. */
export interface BodyPart {
  /** The Content-Type with its parameters. */
  type: string;
  content: Buffer;
  /** The part's other header fields, such as Content-ID. */
  headers?: [name: string, value: string][];
}

const MAX_NESTING = 4;
const COUNTED_BOUNDARIES = 10;
const DASH = 0x2d;
const CR = 0x0d;
const LF = 0x0a;

export function bodyPart(type: string, content: string | Buffer): BodyPart {
  return { type, content: typeof content === 'string' ? Buffer.from(content) : content };
}

/** The type without parameters, in lower case. */
export function mediaTypeOf(contentType: string): string {
  const semicolon = contentType.indexOf(';');
  const type = (semicolon < 0 ? contentType : contentType.slice(0, semicolon)).toLowerCase();
  return /\s/.test(type) ? type.replace(/\s+/g, '') : type;
}

/** The bodies in a message's content, with multiparts flattened (RFC 2046 5.1). It stops once there are too many. */
export function splitBody(body: BodyPart, depth = 0): BodyPart[] {
  if (depth >= MAX_NESTING || !mediaTypeOf(body.type).startsWith('multipart/')) return [body];
  const boundary = parseParameterised(body.type).parameters.get('boundary');
  if (!boundary) return [body];
  const bodies: BodyPart[] = [];
  for (const part of splitMultipart(body.content, boundary).parts)
    if (bodies.push(...splitBody(part, depth + 1)) > MAX_BODY_PARTS) break;
  return bodies;
}

/** `closed` tells whether the final boundary delimiter was there. A part with no Content-Type has the type ''. */
export function splitMultipart(content: Buffer, boundary: string): { parts: BodyPart[]; closed: boolean } {
  const parts: BodyPart[] = [];
  const delimiter = Buffer.from(`--${boundary}`);
  let partStart: number | undefined;
  for (let at = content.indexOf(delimiter); at >= 0; at = content.indexOf(delimiter, at + delimiter.length)) {
    if (at > 0 && content[at - 1] !== LF) continue;
    const after = at + delimiter.length;
    const closed = content[after] === DASH && content[after + 1] === DASH;
    const lineEnd = content.indexOf(LF, after);
    if (!closed && (lineEnd < 0 || content.toString('latin1', after, lineEnd).trim() !== '')) continue;
    if (partStart !== undefined)
      parts.push(readPart(content.subarray(partStart, at - (content[at - 2] === CR ? 2 : 1))));
    if (closed || parts.length > MAX_BODY_PARTS) return { parts, closed };
    partStart = lineEnd + 1;
  }
  if (partStart !== undefined && partStart < content.length) parts.push(readPart(content.subarray(partStart)));
  return { parts, closed: false };
}

function readPart(data: Buffer): BodyPart {
  if (data[0] === CR || data[0] === LF) return { type: '', content: data.subarray(data[0] === CR ? 2 : 1) };
  const { start, end } = findEmptyLine(data) ?? { start: data.length, end: data.length };
  const fields = parseFieldLines(
    data.toString('utf8', 0, Math.min(start, MAX_HEADER_SIZE)).split(/\r?\n/, MAX_HEADER_FIELDS),
  );
  const type = fields.find(([name]) => name.toLowerCase() === 'content-type');
  return { type: type?.[1] ?? '', content: data.subarray(end), headers: fields.filter((field) => field !== type) };
}

function digestOf(parts: BodyPart[], salt: number): string {
  const hash = parts.reduce((sum, { content }) => sum.update(content), createHash('sha256').update(String(salt)));
  return hash.digest('hex').slice(0, 32);
}

/** One body as it is, or several as a multipart/mixed. */
export function joinBodies(parts: BodyPart[]): BodyPart | undefined {
  if (parts.length < 2) return parts[0];
  let boundary = 'boundary';
  // A body can hold any boundaries that are merely counted, but not its own hash.
  for (let n = 1; parts.some((part) => part.content.includes(`--${boundary}`)); n++)
    boundary = `${n < COUNTED_BOUNDARIES ? n : digestOf(parts, n)}-boundary`;
  const chunks = parts.flatMap(({ type, headers = [], content }, index) => {
    const fields = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
    return [Buffer.from(`${index > 0 ? '\r\n' : ''}--${boundary}\r\nContent-Type: ${type}\r\n${fields}\r\n`), content];
  });
  chunks.push(Buffer.from(`\r\n--${boundary}--\r\n`));
  return { type: `multipart/mixed;boundary=${boundary}`, content: Buffer.concat(chunks) };
}
