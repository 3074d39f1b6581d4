import { join } from 'node:path';
import { type LoadProgress, type LoadResults, type MeasureSummary, totalOf } from '../../harness/results/load-model.js';
import { type Evidence, resultKey } from '../../harness/results/model.js';
import { textLadder } from '../ladder.js';
import { indent, isTerminal, type Output, paintFor, VERDICT_COLOURS, VERDICT_SIGNS } from '../terminal.js';
import { printable, shorten } from '../text.js';
import { conformanceLine, HEADLINES, MEASURE_COLUMNS, measureRow, runLine, tallies, time, whole } from './format.js';

const BAR_WIDTH = 24;
const LADDER_LENGTH = 16;

/** A table that is redrawn each second on a terminal, and elsewhere a plain line now and then. */
export class LoadConsole {
  private readonly paint;
  /** The lines of the live view that are on the screen. */
  private shown = 0;

  constructor(private readonly out: Output & { rows?: number }) {
    this.paint = paintFor(out);
  }

  phase(text: string): void {
    this.aside(() => this.print([text]));
  }

  /** Takes the live view off the screen, so that something else can be printed. */
  aside(print: () => void): void {
    if (this.shown > 0) this.out.write(`\r\x1b[${this.shown}A\x1b[J`);
    this.shown = 0;
    print();
  }

  progress({ seconds, duration, calls, arrivals, measures, counts }: LoadProgress): void {
    const total = Math.ceil(duration / 1000);
    const failed = Object.values(measures).reduce((sum, each) => sum + each.failed, 0);
    const facts = [
      seconds > total ? 'releasing' : `${seconds}s of ${total}s`,
      `${whole(arrivals)} arrivals/s`,
      `${whole(calls)} calls`,
      `${whole(failed)} failed`,
      `${whole(totalOf(counts, 'retransmissions'))} retransmissions`,
    ];
    if (!isTerminal(this.out)) {
      if (seconds % (total <= 20 ? 1 : total <= 300 ? 5 : 30) !== 0) return;
      const p95s = ['call-setup', 'floor-access', 'authorisation', 'generator-lag'].flatMap((name) =>
        measures[name]?.attempts ? `${name} p95 ${time(measures[name].p95)}` : [],
      );
      return this.print([[...facts, ...p95s].join(', ')]);
    }
    const done = Math.round(Math.min(1, seconds / total) * BAR_WIDTH);
    const lines = [
      `${'█'.repeat(done)}${'░'.repeat(BAR_WIDTH - done)} ${facts[0]}`,
      facts.slice(1).join(', '),
      ...table(measures),
    ]
      // A line that wraps, or one that has scrolled away, could not be taken back.
      .slice(0, Math.max(2, (this.out.rows || 24) - 1))
      .map((line) => shorten(line, (this.out.columns || 80) - 1));
    this.aside(() => this.print(lines));
    this.shown = lines.length;
  }

  end({ results, ladders }: { results: LoadResults; ladders?: Evidence }, dir?: string): void {
    const { paint } = this;
    const { verdict, thresholds, reasons, measures, data } = results;
    const [head = '', ...rows] = table(measures);
    const figures = [
      paint.dim(head),
      ...rows,
      '',
      ...tallies(results).map(([title, items]) => {
        const listed = items.map(([name, count]) => `${printable(name)} ×${whole(count)}`).join(', ');
        return `${paint.dim(`${title}:`)} ${listed || 'none'}`;
      }),
      conformanceLine(results),
      ...this.firstLadder(ladders),
      '',
      ...thresholds.map(({ threshold, outcome, actual }) =>
        paint[VERDICT_COLOURS[outcome]](`${VERDICT_SIGNS[outcome]} ${printable(threshold)}: ${printable(actual)}`),
      ),
      '',
    ];
    const lines = [
      '',
      `${paint.bold(printable(data.run.profile))}: ${printable(runLine(results))}`,
      '',
      ...(rows.length > 0 ? figures : []),
      paint[VERDICT_COLOURS[verdict]].bold(`${HEADLINES[verdict]}${reasons.length > 0 ? ':' : '.'}`),
      ...indent(reasons.map(printable)),
      ...(dir === undefined ? [] : [`Report: ${join(dir, 'load.html')}`]),
    ];
    this.aside(() => this.print(lines));
  }

  private firstLadder(ladders: Evidence | undefined): string[] {
    const [result] = ladders?.results.scenarios ?? [];
    if (!result) return [];
    const lines = textLadder(result, ladders?.traces.get(resultKey(result)) ?? [], { limit: LADDER_LENGTH });
    return [
      '',
      `The first failure, a ${printable(result.title)}: ${printable(result.reason ?? '')}`.replace(', a e', ', an e'),
      ...lines.map(({ text, isMarked }) => (isMarked ? this.paint.red(text) : text)),
    ];
  }

  private print(lines: string[]): void {
    this.out.write(lines.map((line) => `${line}\n`).join(''));
  }
}

function table(measures: Record<string, MeasureSummary>): string[] {
  const rows = [MEASURE_COLUMNS, ...Object.entries(measures).map(([name, each]) => measureRow(printable(name), each))];
  const widths = MEASURE_COLUMNS.map((_name, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
