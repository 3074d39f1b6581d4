import { join } from 'node:path';
import type { ChalkInstance } from 'chalk';
import {
  type Evidence,
  resultKey,
  type Results,
  type RunInfo,
  type ScenarioResult,
  type Verdict,
  VERDICTS,
} from '../harness/results/model.js';
import { formatDuration } from '../protocol/duration.js';
import { findingLines, LADDER_ROWS, ladderLines, messageLines, paragraphs } from './failure.js';
import {
  advisoriesOf,
  citation,
  conclusionOf,
  describeStale,
  elapsed,
  failedChecks,
  groupBy,
  isNewFailure,
  rerunCommand,
  withoutUniqueParts,
} from './findings.js';
import { indent, isTerminal, type Output, paintFor, VERDICT_COLOURS, VERDICT_SIGNS } from './terminal.js';
import { plural, printable, shorten } from './text.js';

/** A run of up to this many scenarios lists each as it ends. */
const SHORT_RUN = 40;
/** Further failures go without their message and ladder. */
const FULL_FAILURES = 10;
const MAX_LISTED = 15;

/** Progress while a run lasts, and its findings at the end. Progress shows nothing that a target sent. */
export class ConsoleReporter {
  private readonly paint: ChalkInstance;
  private readonly counts: Record<Verdict, number> = {
    pass: 0,
    fail: 0,
    inconclusive: 0,
    'not-applicable': 0,
    error: 0,
  };
  private total = 0;
  private done = 0;
  private hasStatusLine = false;

  constructor(
    private readonly out: Output,
    private readonly options: { ladders?: boolean } = {},
  ) {
    this.paint = paintFor(out);
  }

  begin({ target, edition, seed, shard }: RunInfo, total: number): void {
    this.total = total;
    const facts = [`${target.address} over ${target.transport}`, `edition ${edition}`, `seed ${seed}`];
    if (shard) facts.push(`shard ${shard.index}/${shard.count}`);
    const title = `Running ${plural(total, 'scenario')} on ${printable(target.name)}`;
    this.print([`${this.paint.bold(title)} ${this.paint.dim(printable(`(${facts.join(', ')})`))}`, '']);
  }

  progress(result: ScenarioResult): void {
    this.done++;
    this.counts[result.verdict]++;
    if (this.total <= SHORT_RUN || (result.verdict === 'fail' && this.counts.fail <= MAX_LISTED)) {
      this.print([`  ${this.headline(result)}`]);
    }
    const count = `${String(this.done).padStart(String(this.total).length)}/${this.total}`;
    const tenth = (done: number): number => Math.floor((done * 10) / this.total);
    if (isTerminal(this.out)) {
      const filled = Math.min(Math.round((this.done * 20) / this.total), 20);
      const bar = this.paint.cyan('━'.repeat(filled)) + this.paint.dim('─'.repeat(20 - filled));
      // Wrapping is off while the line is written, so that a narrow terminal does not scroll.
      this.out.write(`\r\x1b[?7l  ${bar} ${count}  ${this.totals(this.counts)}\x1b[K\x1b[?7h`);
      this.hasStatusLine = true;
    } else if (this.total > SHORT_RUN && (this.done === 1 || tenth(this.done) > tenth(this.done - 1))) {
      this.print([`  ${count}  ${this.totals(this.counts)}`]);
    }
  }

  end(evidence: Evidence, outDir: string): void {
    const { results } = evidence;
    const sections = paragraphs(
      this.options.ladders ? this.ladders(evidence) : [],
      this.failures(evidence),
      this.byReason('Inconclusive', 'inconclusive', results),
      this.byReason('Errors in the harness or a scenario', 'error', results),
      ...this.notes(results),
      this.summary(results, outDir),
    );
    this.print(['', ...sections]);
  }

  private ladders({ results, traces }: Evidence): string[] {
    return paragraphs(
      ...results.scenarios.map((result) => [
        this.headline(result),
        ...ladderLines(result, traces.get(resultKey(result)) ?? [], this.paint, {}),
      ]),
    );
  }

  /** Scenarios that failed in the same words are told once. */
  private failures({ results, traces }: Evidence): string[] {
    const { paint } = this;
    const failures = results.scenarios.filter(isNewFailure);
    const groups = groupBy(failures, (result) => {
      const findings = failedChecks(result).map((check) => [citation(check), check.expected, check.actual]);
      return withoutUniqueParts(JSON.stringify(findings.length > 0 ? findings : result.reason));
    });
    const blocks = groups.map(([, [result, ...others]], position) => {
      const trace = traces.get(resultKey(result)) ?? [];
      const findings = findingLines(result, paint);
      const rerun = [`${paint.dim('Rerun   ')}  ${paint.cyan(printable(rerunCommand(result, results.run)))}`];
      if (others.length > 0) {
        const names = others.map((other) => this.name(other));
        rerun.push(paint.dim(`The same in ${plural(others.length, 'more scenario')}:`), ...indent(capped(names, 5)));
      }
      if (position >= FULL_FAILURES) return [this.headline(result), ...indent([...findings, ...rerun])];
      const about = printable(`${result.title} (${result.location.file}:${result.location.line})`);
      const ladder = this.options.ladders ? [] : ladderLines(result, trace, paint, { limit: LADDER_ROWS });
      const details = paragraphs([about], findings, messageLines(result, trace, paint), ladder, rerun);
      return [this.headline(result), ...indent(details)];
    });
    return failures.length > 0 ? paragraphs([paint.red.bold(`Failures (${failures.length})`)], ...blocks) : [];
  }

  private byReason(title: string, verdict: Verdict, { scenarios }: Results): string[] {
    const affected = scenarios.filter((result) => result.verdict === verdict && result.known === undefined);
    const lines = groupBy(affected, (result) => withoutUniqueParts(result.reason ?? '')).map(
      ([, [first, ...others]]) => {
        const more = others.length > 0 ? ` and ${others.length} more` : '';
        return `${this.name(first)}${more}: ${shorten(printable(first.reason ?? 'no reason given'), 500)}`;
      },
    );
    return section(this.paint[VERDICT_COLOURS[verdict]].bold(`${title} (${affected.length})`), capped(lines));
  }

  private notes(results: Results): string[][] {
    const { bold, yellow } = this.paint;
    const advisories = advisoriesOf(results);
    const advised = advisories.map(({ check, count }) =>
      shorten(printable(`${count} × ${citation(check)}: expected ${check.expected}, got ${check.actual}`), 240),
    );
    const known = results.scenarios.filter((result) => result.known !== undefined);
    const accepted = groupBy(known, (result) => result.known ?? '').map(
      ([reason, [first, ...others]]) =>
        `${this.name(first)}${others.length > 0 ? ` and ${others.length} more` : ''}: ${printable(reason)}`,
    );
    const stale = (results.baseline?.stale ?? []).map((entry) => printable(describeStale(entry)));
    const workarounds = Object.entries(results.run.workarounds).map(([name, fault]) => printable(`${name}: ${fault}`));
    return [
      section(bold(`Advisories (${advisories.reduce((sum, { count }) => sum + count, 0)})`), capped(advised, 5)),
      section(bold(`Known to the baseline (${known.length})`), capped(accepted)),
      section(
        yellow.bold(`Stale entries in ${printable(results.baseline?.file ?? '')} (${stale.length})`),
        capped(stale),
      ),
      section(bold('Workarounds in force'), workarounds),
    ];
  }

  private summary(results: Results, outDir: string): string[] {
    const { paint } = this;
    const { run, scenarios, summary } = results;
    const { kind, text } = conclusionOf(results);
    const checks = scenarios.flatMap((result) => result.checks).filter(({ outcome }) => outcome !== 'not-observable');
    const extent = `(${plural(checks.length, 'check')}, ${formatDuration(elapsed(run))})`;
    return [
      ...(run.trouble === undefined ? [] : [paint.yellow.bold(`Trouble: ${printable(run.trouble)}`), '']),
      paint[VERDICT_COLOURS[kind]].bold(`${text}.`),
      `${this.totals(summary)} ${paint.dim(extent)}`.trimStart(),
      `Report: ${printable(join(outDir, 'report.html'))}`,
    ];
  }

  private totals(counts: Record<Verdict, number>): string {
    return VERDICTS.filter((verdict) => counts[verdict] > 0)
      .map((verdict) => this.paint[VERDICT_COLOURS[verdict]](`${counts[verdict]} ${verdict}`))
      .join(', ');
  }

  private headline(result: ScenarioResult): string {
    const { verdict } = result;
    const word = verdict === 'pass' || verdict === 'fail' ? '' : ` ${verdict}`;
    const colour = this.paint[VERDICT_COLOURS[verdict]];
    return `${colour(VERDICT_SIGNS[verdict])} ${this.name(result)}${colour(word)}`;
  }

  private name({ id, topology }: ScenarioResult): string {
    return `${printable(id)} ${this.paint.dim(`(${topology})`)}`;
  }

  private print(lines: string[]): void {
    this.out.write(`${this.hasStatusLine ? '\r\x1b[K' : ''}${lines.join('\n')}\n`);
    this.hasStatusLine = false;
  }
}

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [title, ...indent(lines)] : [];
}

function capped(lines: string[], limit = MAX_LISTED): string[] {
  return lines.length <= limit + 1
    ? lines
    : [...lines.slice(0, limit), `… and ${lines.length - limit} more in the report`];
}
