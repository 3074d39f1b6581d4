import { groupBy } from '../findings.js';
import { indent, type Output, paintFor } from '../terminal.js';
import { plural, printable, shorten } from '../text.js';
import { answersOf, causeOf, nameOf, noticeOf, summaryOf } from './findings.js';
import type { Comparison, Difference, ScenarioDiff, Trial } from './model.js';

/** The page has the rest. */
const MOST = { causes: 6, differences: 12, lines: 10, scenarios: 25, ids: 8 };
const LONGEST_LINE = 200;

export function printComparison(comparison: Comparison, out: Output, page?: string): void {
  const paint = paintFor(out);
  const signs = { pass: paint.green('✓'), fail: paint.red('✗'), advisory: paint.yellow('!') };
  const safe = (text: string): string => shorten(printable(text), LONGEST_LINE);
  const capped = <T>(items: readonly T[], most: number, linesOf: (item: T) => string | string[]): string[] => [
    ...items.slice(0, most).flatMap(linesOf),
    ...(items.length > most ? [paint.dim(`… and ${items.length - most} more`)] : []),
  ];
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', paint.bold(title), ...indent(lines)] : [];
  const andMore = ([first, ...rest]: string[]): string =>
    `${first}${rest.length > 0 ? ` and ${rest.length} more` : ''}`;

  const answers = answersOf(comparison).flatMap(({ tone, question, text, results }) => [
    `${signs[tone]} ${safe(question)} ${text}`,
    ...indent(
      capped(groupBy(results, causeOf), MOST.causes, ([cause, group]) => [
        safe(andMore(group.map(nameOf))),
        paint.dim(`  ${safe(cause)}`),
      ]),
      4,
    ),
  ]);
  const ofTrial = ({ amended, changes, unlisted }: Trial): string[] => [
    ...section(
      'Changes to the server',
      changes.map(
        (each) => `${signs[each.noticed === 'by a check' ? 'pass' : 'advisory']} ${safe(each.id)}: ${noticeOf(each)}`,
      ),
    ),
    ...Object.entries(amended).flatMap(([how, ids]) =>
      section(`Scenarios ${how} (${ids.length})`, capped(ids, MOST.ids, safe)),
    ),
    ...section(
      'Changed behaviour in clauses that the request does not list',
      unlisted.map(({ clause, scenarios, changes }) => {
        const parts = [changes, scenarios].filter(({ length }) => length > 0).map(andMore);
        return `${signs.advisory} ${safe(`${clause}: ${parts.join('; ')}`)}`;
      }),
    ),
  ];
  const difference = ({ heading, lines, scenarios, isInPreambleOnly }: Difference): string[] => [
    `${safe(heading)} ${paint.dim(`in ${isInPreambleOnly ? 'the preamble or postamble of ' : ''}${safe(andMore(scenarios.map(nameOf)))}`)}`,
    ...indent(
      capped(lines, MOST.lines, (line) => paint[line.startsWith('+') ? 'green' : 'red'](safe(line))),
      4,
    ),
  ];
  const scenario = (each: ScenarioDiff): string => {
    const [was, is] = [each.before, each.after].map((result) => result?.verdict ?? 'absent');
    const count = each.rows.filter(({ status }) => status !== 'same').length;
    const facts = [
      was === is ? `${is} on both` : `${was} → ${is}`,
      count > 0 && plural(count, 'message'),
      each.amended,
    ];
    return `${safe(nameOf(each))} ${paint.dim(facts.filter(Boolean).join(', '))}`;
  };
  const keepsVerdict = ({ before, after }: ScenarioDiff): number => Number(before?.verdict === after?.verdict);
  const listed = comparison.scenarios
    .filter(({ scope }) => scope !== 'preamble')
    .sort((a, b) => keepsVerdict(a) - keepsVerdict(b));
  const lines = [
    paint.bold(safe(comparison.title)),
    ...(comparison.trial ? ofTrial(comparison.trial) : []),
    ...section('Differences in messages', capped(comparison.differences, MOST.differences, difference)),
    ...section(
      `Scenarios that differ (${safe(comparison.names.before)} → ${safe(comparison.names.after)})`,
      capped(listed, MOST.scenarios, scenario),
    ),
    '',
    ...answers,
    '',
    summaryOf(comparison),
    ...comparison.notes.map((note) => paint.dim(printable(note))),
    ...(page ? [`Report: ${page}`] : []),
  ];
  out.write(`${lines.join('\n')}\n`);
}
