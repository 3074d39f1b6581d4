import { featureTagValues, headerKey, parseNameAddress, parseWarning } from '../../protocol/sip/headers.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { parseParameterised, percentDecode, splitOutsideQuotes } from '../../protocol/syntax.js';
import type { Field } from './field.js';
import { isUri, sameToken } from './values.js';

/** Their values have commas of their own. */
const NOT_LISTS = ['date', 'subject', 'user-agent', 'server', 'retry-after', 'authorization', 'www-authenticate'];
/** TS 24.379 prints this name in many places, though RFC 6050 has no such header field. */
const MISPRINTED_SERVICE = 'P-Asserted-Service-Id';
const ADDRESS_FIELDS = [
  'from',
  'to',
  'contact',
  'p-asserted-identity',
  'p-preferred-identity',
  'referred-by',
  'refer-to',
  'route',
];

export const requestUri: Field = {
  read: (message) => (message instanceof SipRequest ? [message.uri] : []),
  write(message, value) {
    if (!(message instanceof SipRequest) || !value)
      throw new Error('only a request has a Request-URI, and it needs a value');
    const uri = value.includes('<') ? parseNameAddress(value).uri : value;
    if (!message.toTag && message.method !== 'REGISTER' && message.to.uri === message.uri)
      message.set('To', `<${uri}>`);
    message.uri = uri;
  },
  matches: (actual, expected) => sameIdentity(actual, parseNameAddress(expected).uri),
};

export function headerField(name: string): Field {
  const key = headerKey(name);
  const isService = key === 'p-asserted-service';
  return {
    read: (message) => valuesOf(message, isService && !message.has(name) ? MISPRINTED_SERVICE : name),
    write: (message, value) =>
      message.set(name, value && ADDRESS_FIELDS.includes(key) && isUri(value) ? `<${value}>` : value),
    matches: key === 'warning' ? sameWarning : sameHeaderValue,
    // RFC 3325 9.1: a SIP URI and a tel URI.
    hasAliases: key === 'p-asserted-identity',
    advise: (message) =>
      isService && !message.has(name) && message.has(MISPRINTED_SERVICE)
        ? `it is named ${MISPRINTED_SERVICE}`
        : undefined,
  };
}

export function parameterField(name: string, parameter: string): Field {
  const key = parameter.toLowerCase();
  const isTag = key.startsWith('+') || key === 'isfocus';
  const read = (value: string): string[] => {
    const { parameters } = split(value);
    if (!isTag) return parameters.has(key) ? [parameters.get(key) ?? ''] : [];
    const values = featureTagValues(parameters, key);
    return values?.length === 0 ? [''] : (values ?? []);
  };
  const change = (text: string, value: string | undefined): string => {
    const kept = splitOutsideQuotes(text, ';').filter(
      (item, index) => index === 0 || item.split('=')[0]?.trim().toLowerCase() !== key,
    );
    const written = isTag && value ? `"${encodeURIComponent(value)}"` : value;
    return [...kept, ...(value === undefined ? [] : [written ? `${parameter}=${written}` : parameter])].join(';');
  };
  return {
    read: (message) => valuesOf(message, name).flatMap(read),
    write(message, value) {
      if (!message.has(name) && value !== undefined)
        throw new Error(`the message has no ${name} to put ${parameter} in`);
      message.set(
        name,
        message.list(name).map((text) => change(text, value)),
      );
    },
    matches: sameToken,
  };
}

function valuesOf(message: SipMessage, name: string): string[] {
  const values = NOT_LISTS.includes(headerKey(name)) ? [] : message.list(name);
  return values.length > 0 ? values : message.getAll(name);
}

function split(text: string): { value: string; parameters: ReadonlyMap<string, string> } {
  if (!text.includes('<')) return parseParameterised(text);
  const { uri, parameters } = parseNameAddress(text);
  return { value: uri, parameters };
}

/** The same value, with at least the expected parameters. Two addresses are the same if their URIs are. */
function sameHeaderValue(actualText: string, expectedText: string): boolean {
  const [actual, expected] = [split(actualText), split(expectedText)];
  if (/^(sips?|tel):/i.test(expected.value))
    return sameIdentity(actual.value, expectedText.includes('<') ? expected.value : expectedText);
  const items = (value: string | undefined): string[] =>
    value?.split(',').map((item) => percentDecode(item.trim()).toLowerCase()) ?? [];
  const has = ([name, value]: [string, string]): boolean =>
    value === ''
      ? featureTagValues(actual.parameters, name) !== undefined
      : items(value).every((item) => items(actual.parameters.get(name)).includes(item));
  return sameToken(actual.value, expected.value) && [...expected.parameters].every(has);
}

/** By the code of 4.4.2, or by the text where there is none. */
function sameWarning(actual: string, expected: string): boolean {
  const essence = (value: string): string => {
    const text = (parseWarning(value)?.text ?? value.replace(/^"|"$/g, '')).trim();
    return /^\d{3}\b/.exec(text)?.[0] ?? text;
  };
  return parseWarning(actual) !== undefined && essence(actual) === essence(expected);
}
