import type { TraceEntry } from '../harness/results/model.js';
import { headerKey } from '../protocol/sip/headers.js';
import { isMedia, readableBytes } from './media.js';

/** Offsets into a message's `readableBytes`; the end is excluded. */
export type Range = [start: number, end: number];

const MAX_RANGES = 50;

/** Where the header field, XML element or attribute, or SDP line that a check names stands in a message. */
export function locateField(entry: TraceEntry, field: string | undefined): Range[] {
  if (field === undefined) return [];
  const text = readableBytes(entry).toString('latin1');
  if (isMedia(entry)) return rangesOf(text, /^.+/gm).filter(([start]) => text.startsWith(`${field}:`, start));
  if (/^(status|status code|method|request-uri|reason phrase)$/i.test(field)) return rangesOf(text, /^.+/g);
  const words = field.match(/[A-Za-z][\w.-]*(?:=[\w-]*)?/g) ?? [];
  const headers = headerRanges(text, words[0] ?? '');
  if (headers.length > 0) return headers;
  // The last word of a path is the most exact.
  for (const word of words.reverse()) {
    const ranges = bodyRanges(text, word.replaceAll('.', '\\.'));
    if (ranges.length > 0) return ranges;
  }
  return [];
}

function headerRanges(text: string, name: string): Range[] {
  const end = text.search(/\n\r?\n/);
  const key = headerKey(name);
  return [...text.slice(0, end < 0 ? undefined : end).matchAll(/^([\w.-]+)[ \t]*:.*(?:\r?\n[ \t].*)*/gm)]
    .filter((match) => headerKey(match[1] ?? '') === key)
    .map(rangeOf);
}

function bodyRanges(text: string, name: string): Range[] {
  if (name.includes('=')) return rangesOf(text, new RegExp(`^${name}.*`, 'gm'));
  const elements = rangesOf(text, new RegExp(`<(?:[\\w.-]+:)?${name}(?:\\s[^<>]*|/)?>`, 'g'));
  if (elements.length === 0) return rangesOf(text, new RegExp(`(?<=[\\s:])${name}=(?:"[^"<]*"|'[^'<]*')`, 'g'));
  const endTag = new RegExp(`</(?:[\\w.-]+:)?${name}\\s*>`, 'g');
  return elements.map(([start, end]) => {
    endTag.lastIndex = end;
    return [start, text[end - 2] !== '/' && endTag.test(text) ? endTag.lastIndex : end];
  });
}

function rangesOf(text: string, pattern: RegExp): Range[] {
  return [...text.matchAll(pattern)].slice(0, MAX_RANGES).map(rangeOf);
}

function rangeOf(match: RegExpExecArray): Range {
  return [match.index, match.index + match[0].length];
}
