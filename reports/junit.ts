import { compareClauses } from '../harness/results/clause-order.js';
import { type Evidence, resultKey, type RunInfo, type ScenarioResult } from '../harness/results/model.js';
import { findingLines, LADDER_ROWS, ladderLines, messageLines, paragraphs, PLAIN } from './failure.js';
import { citation, elapsed, groupBy, rerunCommand } from './findings.js';
import { escapeMarkup, shorten } from './text.js';

type Outcome = 'failure' | 'error' | 'skipped' | undefined;

/** A test suite for each clause and a test case for each result. */
export function junitReport(evidence: Evidence): string {
  const { scenarios, run } = evidence.results;
  const clauses = groupBy(scenarios, (result) => result.clause).sort(([a], [b]) => compareClauses(a, b));
  const suites = clauses.flatMap(([clause, results]) => {
    const time = seconds(results.reduce((sum, result) => sum + result.duration, 0));
    const name = `${clause} ${results[0].feature}`;
    return [
      `  <testsuite${attributes({ name, ...countsOf(results), time, timestamp: run.started.slice(0, 19) })}>`,
      ...propertiesOf(run),
      ...results.map((result) => testCase(result, evidence)),
      '  </testsuite>',
    ];
  });
  const all = attributes({
    name: `${run.tool.name}: ${run.target.name}`,
    ...countsOf(scenarios),
    time: seconds(elapsed(run)),
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${all}>`,
    ...suites,
    ...troubleOf(run),
    '</testsuites>',
    '',
  ].join('\n');

  function countsOf(results: ScenarioResult[]): Record<string, number> {
    const count = (outcome: Outcome): number => results.filter((result) => outcomeOf(result) === outcome).length;
    const trouble = results === scenarios && run.trouble !== undefined ? 1 : 0;
    return {
      tests: results.length + trouble,
      failures: count('failure'),
      errors: count('error') + trouble,
      skipped: count('skipped'),
    };
  }
}

function outcomeOf({ verdict, known }: ScenarioResult): Outcome {
  if (verdict === 'pass') return undefined;
  if (verdict === 'not-applicable' || known !== undefined) return 'skipped';
  return verdict === 'fail' ? 'failure' : 'error';
}

function testCase(result: ScenarioResult, { results, traces }: Evidence): string {
  const { id, topology, clause, location, verdict, known } = result;
  const start = `    <testcase${attributes({ name: `${id} (${topology})`, classname: clause, file: location.file, line: location.line, time: seconds(result.duration) })}`;
  const outcome = outcomeOf(result);
  const children: string[] = [];
  const message = shorten(known === undefined ? (result.reason ?? verdict) : `known ${verdict}: ${known}`, 1000);
  if (outcome === 'skipped') children.push(`<skipped${attributes({ message })}/>`);
  else if (outcome) {
    const trace = traces.get(resultKey(result)) ?? [];
    const details = paragraphs(
      [result.title],
      findingLines(result, PLAIN),
      messageLines(result, trace, PLAIN),
      ladderLines(result, trace, PLAIN, { limit: LADDER_ROWS }),
      [`Rerun     ${rerunCommand(result, results.run)}`],
    );
    children.push(`<${outcome}${attributes({ type: verdict, message })}>${textOf(details)}</${outcome}>`);
  }
  const advisories = result.checks
    .filter((check) => check.outcome === 'advisory')
    .map((check) => `advisory: ${citation(check)}: expected ${check.expected}, got ${check.actual}`);
  if (advisories.length > 0) children.push(`<system-out>${textOf(advisories)}</system-out>`);
  return children.length === 0 ? `${start}/>` : `${start}>\n      ${children.join('\n      ')}\n    </testcase>`;
}

/** Without it, a run that ended early would look green to a CI server. */
function troubleOf({ trouble }: RunInfo): string[] {
  if (trouble === undefined) return [];
  return [
    '  <testsuite name="run" tests="1" failures="0" errors="1" skipped="0" time="0">',
    `    <testcase name="the run is completed" classname="run" time="0"><error${attributes({ type: 'inconclusive', message: trouble })}/></testcase>`,
    '  </testsuite>',
  ];
}

function propertiesOf({ target, edition, seed, workarounds }: RunInfo): string[] {
  const properties = { target: target.name, edition, seed, workarounds: Object.keys(workarounds).join(' ') };
  const lines = Object.entries(properties).filter(([, value]) => value !== '');
  return [
    '    <properties>',
    ...lines.map(([name, value]) => `      <property${attributes({ name, value })}/>`),
    '    </properties>',
  ];
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join('');
}

function textOf(lines: string[]): string {
  return lines.map(escapeMarkup).join('\n');
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}
