import type { TraceEntry } from '../harness/results/model.js';
import type { Range } from './locate.js';
import { readableBytes } from './media.js';
import { plural, printable, shorten } from './text.js';

export interface Line {
  text: string;
  isMarked: boolean;
}

const MAX_WIDTH = 200;
const CONTEXT = 2;

/** A message as printable lines. One that is longer than `limit` keeps its start and what is around the marks. */
export function excerptOf(entry: TraceEntry, marks: Range[], limit: number): Line[] {
  const lines = textLines(readableBytes(entry), marks);
  if (lines.length <= limit) return lines;

  const kept = new Set([0]);
  lines.forEach(({ isMarked }, index) => {
    if (!isMarked || kept.size >= limit) return;
    for (let near = Math.max(index - CONTEXT, 0); near <= index + CONTEXT; near++) kept.add(near);
  });
  for (let index = 0; kept.size < limit; index++) kept.add(index);

  const excerpt: Line[] = [];
  let omitted = 0;
  lines.forEach((line, index) => {
    omitted = kept.has(index) ? 0 : omitted + 1;
    if (omitted === 0) excerpt.push(line);
    else if (kept.has(index + 1) || index === lines.length - 1)
      excerpt.push(omitted === 1 ? line : { text: `… ${plural(omitted, 'line')}`, isMarked: false });
  });
  return excerpt;
}

/** XML that was sent on one line is broken between its tags. */
function textLines(bytes: Buffer, marks: Range[]): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const line of bytes
    .toString('latin1')
    .trimEnd()
    .split(/(?<=\n)/)) {
    for (const piece of line.length > 100 && /^\s*</.test(line) ? line.split(/(?<=>)(?=<[^/])/) : [line]) {
      const end = start + piece.length;
      const text = bytes
        .toString('utf8', start, end)
        .replace(/\r?\n$/, '')
        .replaceAll('\t', '  ');
      lines.push({
        text: shorten(printable(text), MAX_WIDTH),
        isMarked: marks.some(([from, to]) => from < end && to > start),
      });
      start = end;
    }
  }
  return lines;
}
