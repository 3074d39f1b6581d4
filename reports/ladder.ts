import type { ScenarioResult, TraceEntry } from '../harness/results/model.js';
import { failedChecks } from './findings.js';
import { labelOf } from './label.js';
import type { Line } from './excerpt.js';
import { plural, printable, shorten } from './text.js';

export interface LadderOptions {
  /** Shows the preamble and postamble too. */
  unfolded?: boolean;
  /** The most arrows to draw. Those before the first offending message are preferred. */
  limit?: number;
}

const TIME_WIDTH = 9;
const MIN_COLUMN = 9;
const MAX_NAME = 16;

/** The parties from left to right: the first to act, the server, then the others as they appear. */
export function partiesOf(entries: readonly TraceEntry[]): string[] {
  const seen = new Set<string>();
  for (const { from, to, phase } of entries) if (phase === 'test') seen.add(from).add(to);
  for (const { from, to } of entries) seen.add(from).add(to);
  const parties = [...seen];
  const others = parties.filter((name) => name !== 'server');
  return others.length < parties.length ? others.toSpliced(1, 0, 'server') : parties;
}

/** A message sequence chart in text. Labels stand to the right of the arrows, so many parties still fit a terminal. */
export function textLadder(result: ScenarioResult, trace: readonly TraceEntry[], options: LadderOptions = {}): Line[] {
  const offending = new Set(failedChecks(result).flatMap(({ message }) => message ?? []));
  const shown = select(trace, offending, options);
  const parties = partiesOf(trace.filter((_, index) => shown.has(index)));
  if (parties.length === 0) return [];
  const names = parties.map((name) => shorten(printable(name), MAX_NAME));
  const column = Math.max(MIN_COLUMN, ...names.map((name) => name.length + 2));
  const lifelines = parties.map(() => '│').join(' '.repeat(column - 1));
  const row = (time: string, drawing: string, label: string, isMarked = false): Line => ({
    text: `${time.padStart(TIME_WIDTH)}  ${drawing}  ${label}`.trimEnd(),
    isMarked,
  });

  const lines = [row('', names.map((name) => name.padEnd(column)).join(''), '')];
  const hidden = trace.filter((_, index) => !shown.has(index));
  // A late answer to the preamble can come amid the test, and is counted with its phase.
  const folded = new Set<string>();
  let skipped = 0;
  const note = (text: string): number => lines.push(row('', lifelines.replaceAll('│', '┊'), `(${text})`));
  const endGap = (): void => {
    if (skipped > 0) note(plural(skipped, 'more message'));
    skipped = 0;
  };
  trace.forEach((entry, index) => {
    const { phase } = entry;
    if (shown.has(index)) {
      endGap();
      const [from, to] = [parties.indexOf(entry.from) * column, parties.indexOf(entry.to) * column];
      const time = `${((entry.time - (trace[0]?.time ?? 0)) / 1000).toFixed(3)}s`;
      lines.push(row(time, withArrow(lifelines, from, to, entry), labelOf(entry), offending.has(index)));
    } else if (phase === 'test') skipped++;
    else if (!folded.has(phase)) {
      endGap();
      folded.add(phase);
      note(`${phase}: ${plural(hidden.filter((other) => other.phase === phase).length, 'message')}`);
    }
  });
  endGap();
  return lines;
}

function select(trace: readonly TraceEntry[], offending: Set<number>, options: LadderOptions): Set<number> {
  const { unfolded = false, limit = Infinity } = options;
  // A scenario that never reached its purpose has all that there is to see in its preamble.
  const main = trace.some(({ phase }) => phase === 'test') ? 'test' : 'preamble';
  const start = trace.findIndex(({ phase }) => phase === main);
  // A `Given` can leave an INVITE open for the test to answer or cancel.
  const isMain = (entry: TraceEntry, index: number): boolean =>
    entry.phase === main || (entry.phase === 'preamble' && index > start && labelOf(entry).includes('(INVITE)'));
  const indexes = trace.flatMap((entry, index) =>
    unfolded || offending.has(index) || isMain(entry, index) ? index : [],
  );
  if (indexes.length <= limit) return new Set(indexes);
  const focus = indexes.findIndex((index) => offending.has(index));
  const end = focus < 0 ? indexes.length : Math.max(focus + 4, limit);
  return new Set(indexes.slice(end - limit, end));
}

function withArrow(lifelines: string, from: number, to: number, { protocol }: TraceEntry): string {
  if (from === to) return `${lifelines.slice(0, from)}*${lifelines.slice(from + 1)}`;
  const shaft = (protocol === 'sip' ? '─' : '╌').repeat(Math.abs(to - from) - 2);
  const arrow = from < to ? `├${shaft}>│` : `│<${shaft}┤`;
  return lifelines.slice(0, Math.min(from, to)) + arrow + lifelines.slice(Math.max(from, to) + 1);
}
