import { type Content, markup } from '../html/markup.js';
import { plural } from '../text.js';
import { headingOf, isInTest } from './compare.js';
import { diffLines, type DiffLine } from './lines.js';
import type { Comparison } from './model.js';
import type { Message } from './normalise.js';
import type { Row } from './rows.js';

const MOST_PARTIES = 24;
const TONES = { same: '', changed: 'changed', moved: 'changed', added: 'added', removed: 'removed' };
const LINE_CLASSES = { ' ': '', '+': 'added', '-': 'removed' };

/** The page's policy allows no style attribute, so a ladder's geometry is in classes. */
export const GEOMETRY = Array.from(
  { length: MOST_PARTIES + 1 },
  (_, n) => `.parties-${n}{--parties:${n}}.start-${n}{--start:${n}}.span-${n}{--span:${n}}`,
).join('\n');

/** Two ladders whose rows are level. A row that differs opens into the diff of its message. */
export function ladders(rows: readonly Row[], names: Comparison['names']): Content {
  const shown = rows.filter((row) => row.status !== 'same' || isInTest(row));
  const seen = [
    ...new Set(
      shown.flatMap(({ before, after }) => [after, before]).flatMap((each) => (each ? [each.from, each.to] : [])),
    ),
  ];
  if (seen.length === 0) return undefined;
  const parties = seen
    .filter((name) => name !== 'server')
    .toSpliced(1, 0, 'server')
    .slice(0, MOST_PARTIES);
  const head = (name: string): Content =>
    markup`<div><h4>${name}</h4><div class="parties">${parties.map((party) => markup`<span><b class="${party === 'server' && 'target'}">${party}</b></span>`)}</div></div>`;
  const first = shown.find(({ status }) => status === 'changed');
  let phase: string | undefined;
  const body = shown.map((row) => {
    const own = isInTest(row) ? 'test' : (row.after ?? row.before)?.phase;
    const fold =
      own !== (phase ?? 'test') &&
      markup`<div class="fold">${own === 'test' ? 'Test' : `In the ${own}, only what differs`}</div>`;
    phase = own;
    const pair = [row.before, row.after].map((message) => arrow(message, parties, TONES[row.status]));
    if (row.status === 'same') return markup`${fold}<div class="pair">${pair}</div>`;
    return markup`${fold}<details${row === first && ' open'}><summary class="pair">${pair}</summary>${messageDiff(row)}</details>\n`;
  });
  const hidden = rows.length - shown.length;
  return markup`<div class="card"><div class="ladders parties-${parties.length}"><div class="pair">${head(names.before)}${head(names.after)}</div>${body}
${hidden > 0 && markup`<div class="fold">${plural(hidden, 'message')} of the preamble and postamble: the same</div>`}</div></div>`;
}

function arrow(message: Message | undefined, parties: string[], tone: string): Content {
  if (!message) return markup`<span class="arrow"><span class="lanes"></span></span>`;
  const [from, to] = [parties.indexOf(message.from), parties.indexOf(message.to)];
  const shape = `${from < to ? 'right' : 'left'} start-${Math.min(from, to)} span-${Math.abs(to - from)}`;
  return markup`<span class="arrow ${message.protocol} ${tone}"><span class="lanes"><span class="shaft ${shape}"><span>${message.label}</span></span></span></span>`;
}

function messageDiff(row: Row): Content {
  const { from, to } = row.after ?? row.before ?? {};
  return markup`<div class="diff"><p class="faint">${from} to ${to}: ${headingOf(row)}</p>${diffBlock(diffLines(row.before?.lines ?? [], row.after?.lines ?? []))}</div>`;
}

export function diffBlock(lines: DiffLine[]): Content {
  return markup`<div class="bytes">${lines.map(({ sign, text }) => markup`<span class="line ${LINE_CLASSES[sign]}">${sign} ${text}</span>`)}</div>`;
}
