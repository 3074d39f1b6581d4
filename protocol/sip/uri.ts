import { unbracket } from '../net/address.js';
import { type Parameters, parseParameters, percentDecode } from '../syntax.js';

/** A `sip:` or `sips:` URI. Any other scheme has what follows the colon in `user`, and no host. */
export interface Uri {
  scheme: string;
  user?: string;
  /** In lower case; IPv6 without brackets. */
  host: string;
  port?: number;
  parameters: Parameters;
  headers?: string;
}

const SIP_URI = /^(?:([^@]*)@)?(\[[^\]]+\]|[^:;?@\s[\]]+)(?::(\d+))?(?:;([^?]*))?(?:\?(.*))?$/;

const NO_MATCH: string[] = [];

export function parseUri(text: string): Uri | undefined {
  const colon = text.indexOf(':');
  if (colon < 1) return undefined;
  const scheme = text.slice(0, colon).trim().toLowerCase();
  const rest = text.slice(colon + 1).trim();
  if (scheme === 'tel') {
    const [number = '', ...parameters] = rest.split(';');
    return { scheme, user: number, host: '', parameters: parseParameters(parameters.join(';')) };
  }
  if (scheme !== 'sip' && scheme !== 'sips') return { scheme, user: rest, host: '', parameters: new Map() };
  const { 1: user, 2: host, 3: port, 4: parameters = '', 5: headers } = SIP_URI.exec(rest) ?? NO_MATCH;
  if (!host || Number(port) > 65535) return undefined;
  return {
    scheme,
    user,
    host: unbracket(host).toLowerCase(),
    port: port === undefined ? undefined : Number(port),
    parameters: parameters ? parseParameters(parameters) : new Map(),
    headers,
  };
}

const PLAIN_SIP_URI = /^sip:[\w.+-]+@[a-z0-9.-]+$/;

/** The identity that a URI names, without its parameters, in one spelling: a key for maps of users and groups. */
export function identityKey(text: string): string {
  if (PLAIN_SIP_URI.test(text)) return text;
  if (/^urn:uuid:/i.test(text)) return text.toLowerCase();
  const uri = parseUri(text);
  if (!uri) return text;
  if (uri.scheme === 'tel') {
    const context = uri.parameters.get('phone-context');
    return `tel:${(uri.user ?? '').replace(/[-.()]/g, '')}${context ? `;phone-context=${context}` : ''}`.toLowerCase();
  }
  if (!uri.host) return `${uri.scheme}:${uri.user}`;
  const user = uri.user === undefined ? '' : `${percentDecode(uri.user)}@`;
  return `${uri.scheme}:${user}${uri.host}${uri.port === undefined ? '' : `:${uri.port}`}`;
}

export function sameIdentity(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && (a === b || identityKey(a) === identityKey(b));
}

const PARAMETERS_NEEDED_IN_BOTH = ['user', 'ttl', 'method', 'maddr', 'transport'];

/** Equivalence by RFC 3261 19.1.4 and RFC 3966 4. */
export function sameUri(a: string, b: string): boolean {
  const [first, second] = [parseUri(a), parseUri(b)];
  if (!first || !second) return a === b;
  if (!sameIdentity(a, b) || headerSet(first) !== headerSet(second)) return false;
  return [...first.parameters.keys(), ...second.parameters.keys()].every((name) => {
    const [one, other] = [first.parameters.get(name), second.parameters.get(name)];
    if (one === undefined || other === undefined)
      return first.scheme !== 'tel' && !PARAMETERS_NEEDED_IN_BOTH.includes(name);
    return percentDecode(one).toLowerCase() === percentDecode(other).toLowerCase();
  });
}

function headerSet(uri: Uri): string {
  return (uri.headers ?? '').split('&').map(percentDecode).sort().join('&').toLowerCase();
}
