import { isAscii } from 'node:buffer';
import { XmlError } from './tree.js';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const UTF8 = new TextDecoder('utf-8', { fatal: true });
const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"'\s]+)["']/;

/** XML 1.0 appendix F: a byte-order mark or the first bytes decide, then the declaration. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return 'utf-16be';
  const start = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1', 0, 120);
  return DECLARED_ENCODING.exec(start)?.[1]?.toLowerCase() ?? 'utf-8';
}

export function decodeDocument(bytes: Uint8Array): string {
  // The usual case needs no decoder.
  const ascii = bytes instanceof Buffer && isAscii(bytes) ? bytes.toString('latin1') : '';
  if (ascii.startsWith(DECLARATION)) return ascii;
  const encoding = encodingOf(bytes);
  try {
    return (encoding === 'utf-8' ? UTF8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch (error) {
    const unknown = error instanceof RangeError;
    throw new XmlError(unknown ? `unknown encoding ${encoding}` : `the bytes are not valid ${encoding}`);
  }
}

const ENTITIES = new Map([
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&amp;', '&'],
  ['&quot;', '"'],
  ['&apos;', "'"],
]);

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

function resolveReference(reference: string): string {
  const named = ENTITIES.get(reference);
  if (named) return named;
  const digits = /^&#(x[\da-fA-F]+|\d+);$/.exec(reference)?.[1];
  const code = digits === undefined ? 0 : Number(`0${digits}`);
  if (!isXmlCharacter(code)) throw new XmlError(`bad reference ${reference.slice(0, 20)}`);
  return String.fromCodePoint(code);
}

export function unescapeText(text: string): string {
  return text.includes('&') ? text.replace(/&[#\w]*;?/g, resolveReference) : text;
}

/** XML 1.0 3.3.3: literal white space in an attribute is a space, a reference to it is kept. */
export function unescapeAttribute(value: string): string {
  return unescapeText(value.replace(/[\t\n]/g, ' '));
}

const ESCAPES = new Map([...ENTITIES].map(([reference, character]) => [character, reference]));

function escapeCharacter(character: string): string {
  return ESCAPES.get(character) ?? `&#${character.charCodeAt(0)};`;
}

export function escapeText(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, escapeCharacter) : text;
}

export function escapeAttribute(value: string): string {
  return /[&<"\t\n\r]/.test(value) ? value.replace(/[&<"\t\n\r]/g, escapeCharacter) : value;
}
