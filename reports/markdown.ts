import { type Results, type ScenarioResult, VERDICTS } from '../harness/results/model.js';
import { runFacts, targetFacts } from './facts.js';
import {
  advisoriesOf,
  citation,
  conclusionOf,
  describeStale,
  failedChecks,
  groupBy,
  isNewFailure,
  withoutUniqueParts,
} from './findings.js';
import { printable, shorten } from './text.js';

/** These keep the page well under the 1 MiB that GitHub allows a job summary. */
const MAX_ROWS = 50;
const MAX_CELL = 240;

/** A summary for a CI job's page. */
export function markdownSummary(results: Results): string {
  const { run, scenarios, summary, baseline } = results;
  const name = ({ id, topology }: ScenarioResult): string => `${id} (${topology})`;
  const failures = scenarios.filter(isNewFailure).map((result) => {
    const [check] = failedChecks(result);
    return [name(result), ...(check ? [citation(check), check.expected, check.actual] : ['', '', result.reason ?? ''])];
  });
  const open = scenarios.filter(
    ({ verdict, known }) => ['inconclusive', 'error'].includes(verdict) && known === undefined,
  );
  const reasons = groupBy(open, ({ verdict, reason }) => withoutUniqueParts(`${verdict} ${reason}`));
  const known = scenarios.flatMap((result) => (result.known === undefined ? [] : [[name(result), result.known]]));
  const advisories = advisoriesOf(results).map(({ check, count }) => [
    count,
    citation(check),
    check.expected,
    check.actual,
  ]);
  const blocks = [
    `## MCPTT conformance of ${code(run.target.name)}`,
    `**${conclusionOf(results).text}.**`,
    run.trouble === undefined ? '' : `Trouble: ${code(run.trouble)}`,
    table(VERDICTS, [VERDICTS.map((verdict) => summary[verdict])]),
    section('Failures', ['Scenario', 'Clause', 'Expected', 'Actual'], failures),
    section(
      'Not judged',
      ['Scenarios', 'First', 'Reason'],
      reasons.map(([, group]) => [group.length, name(group[0]), `${group[0].verdict}: ${group[0].reason ?? ''}`]),
    ),
    section('Known to the baseline', ['Scenario', 'Reason'], known),
    section(
      'Stale baseline entries',
      ['Entry'],
      (baseline?.stale ?? []).map((entry) => [describeStale(entry)]),
    ),
    section('Advisories', ['Times', 'Clause', 'Expected', 'Actual'], advisories),
    section('Workarounds in force', ['Workaround', 'Fault'], Object.entries(run.workarounds)),
    '### Target and run',
    [...targetFacts(results), ...runFacts(results)].map(([fact, value]) => `- ${fact}: ${code(value)}`).join('\n'),
  ];
  return `${blocks.filter((block) => block !== '').join('\n\n')}\n`;
}

type Row = (string | number)[];

function section(title: string, columns: string[], rows: Row[]): string {
  if (rows.length === 0) return '';
  const more = rows.length > MAX_ROWS ? `\n\n… and ${rows.length - MAX_ROWS} more in report.html.` : '';
  return `### ${title}\n\n${table(columns, rows.slice(0, MAX_ROWS))}${more}`;
}

function table(columns: readonly string[], rows: Row[]): string {
  // Renderers disagree on a backslash before an escaped bar, so such a bar is written by its code.
  const cell = (value: string | number): string =>
    typeof value === 'number' ? String(value) : code(value).replaceAll('\\|', '\\\\x7c').replaceAll('|', '\\|');
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => row.map(cell))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** In a code span nothing is markup, a link or a mention. Its fence is longer than any run of backticks within. */
function code(value: string): string {
  const text = shorten(printable(value), MAX_CELL);
  if (text.trim() === '') return '';
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const [fence, space] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return `${fence}${space}${text}${space}${fence}`;
}
