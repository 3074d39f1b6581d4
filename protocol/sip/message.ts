import { type BodyPart, joinBodies, mediaTypeOf, splitBody } from '../mime/body.js';
import { splitOutsideQuotes } from '../syntax.js';
import { headerKey, type NameAddress, parseNameAddress, parseVia, type Via } from './headers.js';
import { reasonPhrase } from './reason-phrases.js';

export interface HeaderField {
  readonly name: string;
  readonly key: string;
  readonly value: string;
}

/** Header fields to add: a list gives one field for each item, and `undefined` gives none. */
export type HeaderValues = Record<string, string | number | readonly string[] | undefined>;

/** The header fields and bodies that a user of the stack puts in a message. */
export interface Content {
  headers?: HeaderValues;
  bodies?: BodyPart[];
  /** Has the last word on the message, so that a test can change or omit anything. */
  edit?: (message: SipMessage) => void;
}

interface Parsed {
  from?: NameAddress;
  to?: NameAddress;
  via?: Via;
  cseq?: { number: number; method: string };
  bodies?: BodyPart[];
}

const NO_BYTES = Buffer.alloc(0);
const NO_FIELDS: readonly HeaderField[] = [];
const NO_BODIES: readonly BodyPart[] = [];

function indexOf(fields: HeaderField[], key: string): number {
  for (let index = 0; index < fields.length; index++) if (fields[index]?.key === key) return index;
  return -1;
}

function valueOf(fields: HeaderField[], key: string): string | undefined {
  const index = indexOf(fields, key);
  return index < 0 ? undefined : fields[index]?.value;
}

function firstOf(list: string): string {
  return list.includes(',') ? (splitOutsideQuotes(list, ',')[0] ?? '') : list.trim();
}

/** Header values stay text until someone asks for their meaning. */
abstract class Message {
  fields: HeaderField[] = [];
  /** Why a received message is not valid SIP, though it could be read. */
  fault?: string;
  /** For `MessageNotes` alone. */
  notes?: Map<object, unknown>;
  private content: Buffer = NO_BYTES;
  private parsed: Parsed = { from: undefined, to: undefined, via: undefined, cseq: undefined, bodies: undefined };

  abstract get startLine(): string;

  /** The value of the first field of that name. */
  get(name: string): string | undefined {
    return valueOf(this.fields, headerKey(name));
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** The value of each field of that name. */
  getAll(name: string): string[] {
    const key = headerKey(name);
    const values: string[] = [];
    for (const field of this.fields) if (field.key === key) values.push(field.value);
    return values;
  }

  /** Each value of a list, whether the values have a field each or are joined by commas. */
  list(name: string): string[] {
    const values = this.getAll(name);
    return values.length === 0 ? values : splitOutsideQuotes(values.join(','), ',');
  }

  /** The value without its parameters, in lower case: the package of an Event, the mode of an Answer-Mode. */
  token(name: string): string | undefined {
    const value = this.get(name);
    const semicolon = value?.indexOf(';') ?? -1;
    return (semicolon < 0 ? value : value?.slice(0, semicolon))?.trim().toLowerCase();
  }

  /** The value as a whole number, as in Expires. */
  number(name: string): number | undefined {
    const token = this.token(name);
    return token !== undefined && /^\d+$/.test(token) ? Number(token) : undefined;
  }

  /** Whether a list such as Supported has the item. */
  includes(name: string, item: string): boolean {
    if (!this.has(name)) return false;
    const wanted = item.toLowerCase();
    return this.list(name).some((value) => value.toLowerCase() === wanted);
  }

  addresses(name: string): NameAddress[] {
    return this.list(name).map(parseNameAddress);
  }

  add(name: string, value: string | number): this {
    const field = { name, key: headerKey(name), value: String(value) };
    this.fields.push(field);
    return this.changed(field.key);
  }

  /** Puts a field before the others of its name, or first. */
  prepend(name: string, value: string): this {
    const key = headerKey(name);
    const first = indexOf(this.fields, key);
    if (first > 0) this.fields.splice(first, 0, { name, key, value });
    else this.fields.unshift({ name, key, value });
    return this.changed(key);
  }

  /** Puts a Via on top, with its meaning, which then need not be read. */
  pushVia(value: string, via: Via): this {
    this.prepend('Via', value).parsed.via = via;
    return this;
  }

  /** Replaces all fields of that name, in the place of the first. */
  set(name: string, value: HeaderValues[string]): this {
    const key = headerKey(name);
    const first = indexOf(this.fields, key);
    const later = first < 0 ? NO_FIELDS : this.fields.slice(first + 1);
    if (first >= 0) this.fields = this.fields.slice(0, first);
    if (typeof value === 'object') for (const item of value) this.fields.push({ name, key, value: item });
    else if (value !== undefined) this.fields.push({ name, key, value: String(value) });
    for (const field of later) if (field.key !== key) this.fields.push(field);
    return this.changed(key);
  }

  remove(name: string): this {
    return this.set(name, undefined);
  }

  /** Removes the first value of a list and returns it. */
  shift(name: string): string | undefined {
    const key = headerKey(name);
    const index = indexOf(this.fields, key);
    const field = this.fields[index];
    if (!field) return undefined;
    const items = splitOutsideQuotes(field.value, ',');
    const first = items.shift();
    if (items.length > 0) this.fields[index] = { name: field.name, key, value: items.join(', ') };
    else this.fields.splice(index, 1);
    this.changed(key);
    return first;
  }

  /** Sets the given header fields and, if given, the bodies. */
  apply({ headers = {}, bodies, edit }: Content): this {
    for (const name in headers) if (headers[name] !== undefined) this.set(name, headers[name]);
    if (bodies) this.setBodies(bodies);
    if (this instanceof SipRequest || this instanceof SipResponse) edit?.(this);
    return this;
  }

  get callId(): string {
    return valueOf(this.fields, 'call-id') ?? '';
  }

  get cseq(): { number: number; method: string } {
    if (!this.parsed.cseq) {
      const words = /^(\S*)\s*(\S*)/.exec(valueOf(this.fields, 'cseq') ?? '');
      this.parsed.cseq = { number: Number(words?.[1]), method: words?.[2] ?? '' };
    }
    return this.parsed.cseq;
  }

  get from(): NameAddress {
    return (this.parsed.from ??= parseNameAddress(valueOf(this.fields, 'from') ?? ''));
  }

  get to(): NameAddress {
    return (this.parsed.to ??= parseNameAddress(valueOf(this.fields, 'to') ?? ''));
  }

  get fromTag(): string | undefined {
    return this.from.parameters.get('tag');
  }

  get toTag(): string | undefined {
    return this.to.parameters.get('tag');
  }

  /** The topmost Via. */
  get via(): Via | undefined {
    return (this.parsed.via ??= parseVia(firstOf(valueOf(this.fields, 'via') ?? '')));
  }

  get contact(): NameAddress | undefined {
    const value = valueOf(this.fields, 'contact');
    return value && !value.includes(',') ? parseNameAddress(value.trim()) : this.addresses('contact')[0];
  }

  /** The content as bytes. */
  get body(): Buffer {
    return this.content;
  }

  set body(content: Buffer) {
    this.content = content;
    this.parsed.bodies = undefined;
  }

  /** The MIME bodies, with any multipart taken apart. */
  get bodies(): readonly BodyPart[] {
    if (this.content.length === 0) return NO_BODIES;
    return (this.parsed.bodies ??= splitBody({ type: this.get('content-type') ?? '', content: this.content }));
  }

  bodyOfType(type: string): BodyPart | undefined {
    if (this.content.length === 0) return undefined;
    const wanted = type.toLowerCase();
    return this.bodies.find((part) => part.type === wanted || mediaTypeOf(part.type) === wanted);
  }

  setBodies(parts: readonly BodyPart[]): this {
    const joined = joinBodies([...parts]);
    this.set('Content-Type', joined?.type);
    for (const [name, value] of joined?.headers ?? []) this.set(name, value);
    this.body = joined?.content ?? NO_BYTES;
    if (parts.length > 1 && !parts.some(({ type }) => /multipart/i.test(type)))
      this.parsed.bodies = parts.map(({ type, content, headers = [] }) => ({ type, content, headers }));
    return this;
  }

  /** The bytes for the wire, with a Content-Length that counts the content's bytes. */
  toBuffer(): Buffer {
    let head = `${this.startLine}\r\n`;
    for (const { name, key, value } of this.fields) if (key !== 'content-length') head += `${name}: ${value}\r\n`;
    head += `Content-Length: ${this.content.length}\r\n\r\n`;
    const length = Buffer.byteLength(head);
    const bytes = Buffer.allocUnsafe(length + this.content.length);
    // Where each character is one byte, Latin-1 is the same as UTF-8 and only a copy.
    bytes.write(head, 0, length, length === head.length ? 'latin1' : 'utf8');
    bytes.set(this.content, length);
    return bytes;
  }

  /** Takes over what has been read of a request's fields, which this response echoes. */
  echo(request: Message): void {
    const { from, to, via, cseq } = request.parsed;
    this.parsed = { from, to, via, cseq, bodies: undefined };
  }

  protected copyInto<T extends Message>(copy: T): T {
    const { from, to, via, cseq, bodies } = this.parsed;
    copy.fields = this.fields.slice();
    copy.content = this.content;
    copy.parsed = { from, to, via, cseq, bodies };
    return copy;
  }

  private changed(key: string): this {
    if (key === 'via' || key === 'from' || key === 'to' || key === 'cseq') this.parsed[key] = undefined;
    else if (key === 'content-type') this.parsed.bodies = undefined;
    return this;
  }
}

export class SipRequest extends Message {
  /** Set where the Request-URI names a strict router, which is then the next hop (RFC 3261 8.1.2). */
  isStrictlyRouted = false;

  constructor(
    public method: string,
    public uri: string,
  ) {
    super();
  }

  get startLine(): string {
    return `${this.method} ${this.uri} SIP/2.0`;
  }

  clone(): SipRequest {
    const copy = this.copyInto(new SipRequest(this.method, this.uri));
    copy.isStrictlyRouted = this.isStrictlyRouted;
    return copy;
  }
}

export class SipResponse extends Message {
  /** Set on the 408 or 503 that the stack makes up for a time-out or transport failure (RFC 3261 8.1.3.1): the cause. */
  localFailure?: string;

  constructor(
    public status: number,
    public reason = reasonPhrase(status),
  ) {
    super();
  }

  get startLine(): string {
    return `SIP/2.0 ${this.status} ${this.reason}`;
  }

  get isFinal(): boolean {
    return this.status >= 200;
  }

  get isSuccess(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  clone(): SipResponse {
    return this.copyInto(new SipResponse(this.status, this.reason));
  }
}

export type SipMessage = SipRequest | SipResponse;

const ECHOED = new Set(['via', 'from', 'to', 'call-id', 'cseq']);
const DIALOG_METHODS = new Set(['INVITE', 'SUBSCRIBE', 'REFER', 'NOTIFY']);

/** RFC 3261 8.2.6 and 12.1.1. */
export function createResponse(request: SipRequest, status: number, toTag?: string): SipResponse {
  const response = new SipResponse(status);
  const establishes = status > 100 && status < 300 && DIALOG_METHODS.has(request.method);
  response.fields = request.fields.filter(({ key }) => ECHOED.has(key) || (establishes && key === 'record-route'));
  response.echo(request);
  if (toTag && status > 100 && !request.toTag) response.set('To', `${request.get('to')};tag=${toTag}`);
  return response;
}
