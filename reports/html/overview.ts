import { resultKey, type Results, type ScenarioResult, type Verdict, VERDICTS } from '../../harness/results/model.js';
import { RUN_CAPTURE } from '../capture/captures.js';
import { capabilitiesOf, runFacts, targetFacts } from '../facts.js';
import {
  advisoriesOf,
  citation,
  conclusionOf,
  describeStale,
  failedChecks,
  groupBy,
  withoutUniqueParts,
} from '../findings.js';
import { plural, shorten } from '../text.js';
import { type ClauseCoverage, coverageOf } from './coverage.js';
import { type Content, type Markup, markup } from './markup.js';

type Fact = [name: string, value: Content];

const MAX_VALUE = 300;

const VERDICT_NAMES: Record<Verdict, string> = {
  pass: 'Pass',
  fail: 'Fail',
  inconclusive: 'Inconclusive',
  'not-applicable': 'Not applicable',
  error: 'Error',
};

/** The front page, which is also the printed report. It needs no script. */
export function overview(results: Results): Markup {
  const { run, scenarios, summary, baseline } = results;
  const conclusion = conclusionOf(results);
  const coverage = coverageOf(scenarios);
  const advisories = advisoriesOf(results).map(({ check, count }) => [
    citation(check),
    value(check.expected),
    value(check.actual),
    count,
  ]);
  const capabilities = capabilitiesOf(results).map(([name, items]): Fact => [
    name,
    items.map(({ text, isOff }) => markup`<span class="item${isOff && ' off'}">${text}</span> `),
  ]);
  const totals = VERDICTS.map(
    (verdict) =>
      markup`<li class="${verdict}${summary[verdict] === 0 && ' none'}"><b>${summary[verdict]}</b>${VERDICT_NAMES[verdict]}</li>`,
  );
  return markup`
<p class="kicker">Test report · 3GPP TS 24.379 ${run.edition}</p>
<h1 tabindex="-1">MCPTT conformance of ${run.target.name}</h1>
<p class="conclusion ${conclusion.kind}">${conclusion.text}.</p>
${run.trouble !== undefined && markup`<p class="notice inconclusive">${run.trouble}</p>`}
<ul class="totals">${totals}</ul>
${bar(scenarios)}
${section('Failures', ['Scenario', 'Clause', 'Expected', 'Actual'], failureRows(scenarios), 'failures')}
${section('Not judged', ['Verdict', 'Reason', 'Scenarios'], reasonRows(scenarios), 'reasons', summary.inconclusive + summary.error)}
<div class="facts">
${facts('Target', targetFacts(results))}
${facts('Run', runFacts(results))}
${facts('Declared capabilities', capabilities)}
${facts('Workarounds in force', Object.entries(run.workarounds))}
</div>
${section(
  'Stale baseline entries',
  ['Entry'],
  (baseline?.stale ?? []).map((entry) => [describeStale(entry)]),
)}
${section('Advisories', ['Clause', 'Expected', 'Actual', 'Times'], advisories)}
${section('Coverage by clause', ['Clause', 'Title', 'Scenarios judged', 'Checks held', 'Steps checked'], coverage.map(coverageRow), 'coverage')}
<div class="on-paper">${verdictTable(coverage)}</div>
<p class="files on-screen">Beside this file: ${['results.json', 'junit.xml', RUN_CAPTURE, 'manifest.json'].map((file) => markup`<a href="${file}">${file}</a> `)}</p>`;
}

function failureRows(scenarios: ScenarioResult[]): Content[][] {
  const failures = scenarios.filter(({ verdict }) => verdict === 'fail');
  failures.sort((a, b) => Number(a.known !== undefined) - Number(b.known !== undefined));
  return failures.map((result) => {
    const [check, ...others] = failedChecks(result);
    const known = result.known !== undefined && markup`<small>Known: ${result.known}</small>`;
    const name = markup`${link(result)}<small>${result.title} · ${result.topology}</small>${known}`;
    if (!check) return [name, '', '', value(result.reason ?? '')];
    const more = others.length > 0 && markup`<small>and ${plural(others.length, 'more check')}</small>`;
    return [
      name,
      [citation(check), more],
      value(check.expected),
      markup`<span class="wrong">${value(check.actual)}</span>`,
    ];
  });
}

function reasonRows(scenarios: ScenarioResult[]): Content[][] {
  const open = scenarios.filter(({ verdict }) => verdict === 'inconclusive' || verdict === 'error');
  return groupBy(open, ({ verdict, reason }) => withoutUniqueParts(`${verdict} ${reason}`)).map(
    ([, [first, ...others]]) => [
      badge(first.verdict),
      shorten(first.reason ?? '', MAX_VALUE),
      [link(first), others.length > 0 && markup`<small>and ${others.length} more</small>`],
    ],
  );
}

function coverageRow({ clause, title, scenarios, checks, steps }: ClauseCoverage): Content[] {
  const judged = scenarios.filter(({ verdict }) => verdict === 'pass' || verdict === 'fail').length;
  const held = checks.filter(({ outcome }) => outcome === 'pass').length;
  const isBroken = checks.some(({ outcome }) => outcome === 'fail');
  return [
    clause,
    scenarios.length > 0 ? title : markup`<span class="faint">checked in other clauses' scenarios</span>`,
    scenarios.length > 0 && [bar(scenarios), `${judged} of ${scenarios.length}`],
    checks.length > 0 && markup`<span class="${isBroken && 'wrong'}">${held} of ${checks.length}</span>`,
    steps.join(', '),
  ];
}

function verdictTable(coverage: ClauseCoverage[]): Markup {
  const row = (result: ScenarioResult): Markup => {
    const reason =
      result.verdict !== 'fail' &&
      result.reason !== null &&
      markup`<small>${shorten(result.reason, MAX_VALUE)}</small>`;
    return markup`<tr><td>${result.id}<td>${result.title}${reason}<td>${result.topology}<td>${badge(result.verdict)}`;
  };
  const bodies = coverage
    .filter(({ scenarios }) => scenarios.length > 0)
    .map(
      ({ clause, title, scenarios }) =>
        markup`<tbody><tr><th colspan="4">${clause} ${title}${scenarios.map(row)}</tbody>`,
    );
  return markup`<h2>Verdicts</h2><table class="verdicts"><thead><tr><th>Scenario<th>Purpose<th>Topology<th>Verdict</thead>${bodies}</table>`;
}

function section(title: string, columns: string[], rows: Content[][], kind = '', count = rows.length): Content {
  if (rows.length === 0) return undefined;
  const head = columns.map((column) => markup`<th>${column}`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}`)}`);
  return markup`<h2>${title} <span class="count">${count}</span></h2><div class="card"><table class="${kind}"><thead><tr>${head}</thead><tbody>${body}</tbody></table></div>`;
}

function facts(title: string, list: Fact[]): Markup {
  const items = list.map(([name, text]) => markup`<dt>${name}</dt><dd>${text}</dd>`);
  return markup`<section><h2>${title}</h2><dl class="card">${list.length > 0 ? items : markup`<dt>None</dt><dd></dd>`}</dl></section>`;
}

/** An SVG, because the page's security policy allows no style attribute. */
function bar(scenarios: ScenarioResult[]): Markup {
  let end = 0;
  const parts = VERDICTS.map((verdict) => {
    const count = scenarios.filter((result) => result.verdict === verdict).length;
    end += count;
    return count > 0 && markup`<rect class="${verdict}" x="${end - count}" width="${count}" height="1"/>`;
  });
  return markup`<svg class="bar" viewBox="0 0 ${end || 1} 1" preserveAspectRatio="none" aria-hidden="true">${parts}</svg>`;
}

function badge(verdict: Verdict): Markup {
  return markup`<span class="badge ${verdict}">${VERDICT_NAMES[verdict]}</span>`;
}

function value(text: string): Markup {
  return markup`<code>${shorten(text, MAX_VALUE)}</code>`;
}

function link(result: ScenarioResult): Markup {
  return markup`<a href="${anchorOf(result)}">${result.id}</a>`;
}

export function anchorOf(result: ScenarioResult): string {
  return `#${encodeURI(Buffer.from(resultKey(result)).toString())}`;
}
