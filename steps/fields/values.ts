import { sameIdentity } from '../../protocol/sip/uri.js';
import { parseBoolean } from '../../protocol/xml/element.js';

export function isUri(text: string): boolean {
  return /^(sips?|tel|urn):\S+$/i.test(text);
}

/** Equal text, the same identity, the same number or the same xs:boolean. */
export function sameValue(actual: string, expected: string): boolean {
  if (actual === expected) return true;
  if (isUri(expected)) return sameIdentity(actual, expected);
  if (expected === 'true' || expected === 'false') return parseBoolean(actual) === (expected === 'true');
  return /^\d+$/.test(expected) && /^\+?\d+$/.test(actual) && BigInt(actual) === BigInt(expected);
}

export function sameToken(actual: string, expected: string): boolean {
  return actual.toLowerCase() === expected.toLowerCase() || (/^\d+$/.test(expected) && sameValue(actual, expected));
}
