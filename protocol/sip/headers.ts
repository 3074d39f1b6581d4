import { interned } from '../detached.js';
import { unbracket } from '../net/address.js';
import { remembering } from '../remembering.js';
import { type Parameters, parseParameters, percentDecode, unquote } from '../syntax.js';

const COMPACT_FORMS: Record<string, string> = {
  a: 'accept-contact',
  b: 'referred-by',
  c: 'content-type',
  d: 'request-disposition',
  e: 'content-encoding',
  f: 'from',
  i: 'call-id',
  j: 'reject-contact',
  k: 'supported',
  l: 'content-length',
  m: 'contact',
  o: 'event',
  r: 'refer-to',
  s: 'subject',
  t: 'to',
  u: 'allow-events',
  v: 'via',
  x: 'session-expires',
};

const MAX_REMEMBERED_NAMES = 1000;
const keys = new Map<string, string>(Object.entries(COMPACT_FORMS));

/** The one spelling of a header field's name: its long form in lower case. */
export function headerKey(name: string): string {
  let key = keys.get(name);
  if (key === undefined) {
    const lowerCase = name.toLowerCase();
    key = keys.get(lowerCase) ?? interned(lowerCase);
    if (keys.size < MAX_REMEMBERED_NAMES) keys.set(interned(name), key);
  }
  return key;
}

type Name = { readonly name: string; readonly key: string };

/** The names that were read last, each in the place that its length and its ends give it. */
const recentNames = new Array<Name>(256).fill({ name: '', key: '' });

/** The name that a header line has before its colon. Looking it up as a string of its own would cost its hash. */
export function headerNameAt(head: string, start: number, colon: number): Name {
  const place = ((colon - start) * 37 + head.charCodeAt(start) * 11 + head.charCodeAt(colon - 1)) & 255;
  const recent = recentNames[place] as Name;
  if (recent.name.length === colon - start && head.startsWith(recent.name, start)) return recent;
  const name = interned(head.slice(start, colon).trim());
  return (recentNames[place] = { name, key: headerKey(name) });
}

/** A value of From, To, Contact, Route, P-Asserted-Identity and their like. `*` is a URI here. */
export interface NameAddress {
  readonly displayName?: string;
  readonly uri: string;
  readonly parameters: ReadonlyMap<string, string>;
}

const NAME_ADDRESS = /^(\s*"(?:[^"\\]|\\.)*"\s*|[^"<;]*)<([^>]*)>(.*)$/s;

/** Most are no more than this, and are read sooner than they are looked up. */
const USUAL_ADDRESS = /^<([!-=?-~]+)>(?:;tag=([\w.-]+))?$/;
const NO_PARAMETERS: ReadonlyMap<string, string> = new Map();
const NO_MATCH: string[] = [];

/** A value recurs at each hop and in each message of its dialog. */
const nameAddresses = remembering<NameAddress>(200);

export function parseNameAddress(text: string): NameAddress {
  const { 1: uri, 2: tag } = USUAL_ADDRESS.exec(text) ?? NO_MATCH;
  if (uri === undefined) return nameAddresses(text, readNameAddress);
  const parameters = tag === undefined ? NO_PARAMETERS : new Map<string, string>().set('tag', tag);
  return { displayName: undefined, uri, parameters };
}

function readNameAddress(text: string): NameAddress {
  const match = NAME_ADDRESS.exec(text);
  if (match) {
    const displayName = unquote((match[1] ?? '').trim()) || undefined;
    return { displayName, uri: (match[2] ?? '').trim(), parameters: parseParameters(match[3] ?? '') };
  }
  const semicolon = text.includes(';') ? text.indexOf(';') : text.length;
  return { uri: text.slice(0, semicolon).trim(), parameters: parseParameters(text.slice(semicolon)) };
}

export interface Via {
  /** In lower case. */
  transport: string;
  host: string;
  port?: number;
  parameters: Parameters;
}

const VIA = /^SIP\s*\/\s*2\.0\s*\/\s*(\w+)\s+(\[[^\]]+\]|[^\s:;]+)(?:\s*:\s*(\d{1,5}))?\s*(;.*)?$/is;
/** As this stack writes it, and stamps it. */
const OWN_VIA = /^SIP\/2\.0\/(UDP|TCP) ([\w.-]+):(\d{1,5});branch=(\w+);rport(?:=(\d+);received=([\d.]+))?$/;

export function parseVia(text: string): Via | undefined {
  return parseOwnVia(text) ?? parseAnyVia(text);
}

function parseOwnVia(text: string): Via | undefined {
  const { 1: transport, 2: host, 3: port, 4: branch, 5: rport = '', 6: received } = OWN_VIA.exec(text) ?? NO_MATCH;
  if (!host || !branch) return undefined;
  const parameters = new Map<string, string>().set('branch', branch).set('rport', rport);
  if (received) parameters.set('received', received);
  return { transport: transport === 'UDP' ? 'udp' : 'tcp', host, port: Number(port), parameters };
}

function parseAnyVia(text: string): Via | undefined {
  // Not taken apart as an array, which goes through its iterator.
  const { 1: transport, 2: host, 3: port, 4: parameters = '' } = VIA.exec(text) ?? NO_MATCH;
  if (!transport || !host) return undefined;
  return {
    transport: transport.toLowerCase(),
    host: unbracket(host),
    port: port === undefined ? undefined : Number(port),
    parameters: parseParameters(parameters),
  };
}

export interface Warning {
  code: number;
  /** RFC 3261 requires it, but the example in TS 24.379 4.4.1 has none. */
  agent?: string;
  text: string;
}

export function parseWarning(value: string): Warning | undefined {
  const [, code, agent, text] = /^(\d{3})\s+(?:([^\s"]+)\s*)?(".*")$/s.exec(value.trim()) ?? [];
  return code && text ? { code: Number(code), agent, text: unquote(text) } : undefined;
}

/** The values of a media feature tag (RFC 3840), or `undefined` where it is absent or false. */
export function featureTagValues(parameters: ReadonlyMap<string, string>, tag: string): string[] | undefined {
  const value = parameters.get(tag);
  if (value === undefined || /^(false|!true)$/i.test(value)) return undefined;
  return value === '' ? [] : value.split(',').map((item) => percentDecode(item.trim()));
}
