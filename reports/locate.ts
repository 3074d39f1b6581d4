import type { TraceEntry } from '../harness/results/model.js';
import { headerKey } from '../protocol/sip/headers.js';
import { isMedia, readableBytes } from './media.js';

/** Offsets into a message's `readableBytes`; the end is excluded. */
export type Range = [start: number, end: number];

const MAX_RANGES = 50;

/** The lines that hold each named part of an SDP media description. Other parts are in its m= line. */
const SDP_LINES: Record<string, string> = {
  address: 'c=',
  endpoint: '[cm]=',
  attributes: 'a=',
  codec: 'a=rtpmap',
  fmtp: 'a=fmtp',
};

/** Where a field, as a feature's table names it, stands in a message. One that is absent has no place. */
export function locateField(entry: TraceEntry, field: string | undefined): Range[] {
  if (field === undefined) return [];
  const text = readableBytes(entry).toString('latin1');
  if (isMedia(entry)) return rangesOf(text, /^.+/gm).filter(([start]) => text.startsWith(`${field}:`, start));
  if (field === 'status' || field === 'Request-URI') return rangesOf(text, /^.+/g);
  const header = /^[A-Z][\w-]*(?=;|$)/.exec(field)?.[0];
  if (header) return headerRanges(text, header);
  const path = field.replace(/\[[^\]]*\]/g, '').split('/');
  return path[0] === 'sdp' ? sdpRanges(text, path.slice(1)) : xmlRanges(text, path);
}

function headerRanges(text: string, name: string): Range[] {
  const end = text.search(/\n\r?\n/);
  const key = headerKey(name);
  return [...text.slice(0, end < 0 ? undefined : end).matchAll(/^([\w.-]+)[ \t]*:.*(?:\r?\n[ \t].*)*/gm)]
    .filter((match) => headerKey(match[1] ?? '') === key)
    .slice(0, MAX_RANGES)
    .map(rangeOf);
}

function sdpRanges(text: string, path: string[]): Range[] {
  const media = path[0] === 'audio' ? 'audio' : path[0] === 'control' ? 'application' : undefined;
  const part = path[media ? 1 : 0] ?? '';
  const prefix = /^[a-z]=[\w-]*$/.test(part) ? part : (SDP_LINES[part] ?? 'm=');
  const lines = rangesOf(text, new RegExp(`^${prefix}.*`, 'gm'));
  if (!media) return lines;
  const sections = rangesOf(text, new RegExp(`^m=${media} .*(?:\\r?\\n[a-ln-z]=.*)*`, 'gm'));
  return lines.filter(([at]) => sections.some(([start, end]) => at >= start && at < end));
}

/** The last element of a path, or only its start tag where the path ends in an attribute. */
function xmlRanges(text: string, path: string[]): Range[] {
  const isAttribute = path.at(-1)?.startsWith('@') === true;
  const name = path.at(isAttribute ? -2 : -1) ?? '';
  if (!/^[\w-]+$/.test(name)) return [];
  const startTags = rangesOf(text, new RegExp(`<(?:[\\w.-]+:)?${name}(?:\\s[^<>]*|/)?>`, 'g'));
  if (isAttribute) return startTags;
  const endTag = new RegExp(`</(?:[\\w.-]+:)?${name}\\s*>`, 'g');
  return startTags.map(([start, end]) => {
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
