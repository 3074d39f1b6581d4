import { resultKey, type ScenarioResult, type Verdict } from '../../harness/results/model.js';
import { citation, groupBy } from '../findings.js';
import { type Content, markup } from '../html/markup.js';
import { readAsset } from '../html/assets.js';
import { pageHead } from '../html/head.js';
import { plural } from '../text.js';
import { answersOf, causeOf, nameOf, noticeOf, summaryOf } from './findings.js';
import { diffBlock, GEOMETRY, ladders } from './ladders.js';
import type { Comparison, Difference, ScenarioDiff, Trial } from './model.js';

type Link = (scenario: Pick<ScenarioDiff, 'id' | 'topology'>) => Content;

/** One file, which needs no network and has no script. */
export function comparisonPage(comparison: Comparison): string {
  const { title, names, scenarios, differences, notes, trial } = comparison;
  const style = `${['base.css', 'ladder.css', 'diff.css'].map(readAsset).join('')}${GEOMETRY}`;
  // Of the many that differ only in the preamble, one is enough for each difference.
  const examples = new Set(differences.map((each) => each.scenarios[0]));
  const drawn = scenarios.filter((each) => each.scope !== 'preamble' || examples.has(each));
  const anchors = new Map(drawn.map((each, index) => [resultKey(each), `s${index}`]));
  const link: Link = (each) => {
    const anchor = anchors.get(resultKey(each));
    return anchor ? markup`<a href="#${anchor}">${nameOf(each)}</a>` : nameOf(each);
  };
  const answers = answersOf(comparison).map(
    ({ tone, question, text, results }) => markup`<div class="notice ${tone}"><b>${question}</b> ${text}
${results.length > 0 && markup`<ul>${groupBy(results, causeOf).map(([cause, group]) => markup`<li>${cause}${some(group.map(link))}</li>`)}</ul>`}</div>`,
  );
  return markup`${pageHead({ title, style })}
<body>
<main>
<p class="kicker">${trial ? `Change request · 3GPP TS 24.379 ${trial.edition}` : 'Two runs compared'}</p>
<h1>${title}</h1>
${trial && markup`${trial.reason.split(/\n+/).map((paragraph) => markup`<p>${paragraph}</p>`)}<p class="faint">Clauses affected: ${trial.clauses.join(', ') || 'none listed'}</p>`}
${answers}
<p><b>${summaryOf(comparison)}</b></p>
${notes.map((note) => markup`<p class="faint">${note}</p>`)}
${trial && trialSections(trial)}
${section('Differences in messages', differences, (each) => difference(each, link))}
${section('Scenarios that differ', drawn, (each) => scenario(each, names, anchors.get(resultKey(each)), drawn.length))}
</main>
</body>
</html>
`.text;
}

function section<T>(title: string, items: readonly T[], render: (item: T) => Content, head?: string[]): Content {
  if (items.length === 0) return undefined;
  const content = items.map(render);
  const table =
    head &&
    markup`<div class="card"><table><thead><tr>${head.map((cell) => markup`<th>${cell}</th>`)}</tr></thead><tbody>${content}</tbody></table></div>`;
  return markup`<h2>${title} <span class="count">${items.length}</span></h2>${table ?? content}\n`;
}

/** The first few, and the rest on request. */
function some(items: Content[], most = 3): Content {
  const list = (part: Content[]): Content => part.map((item, index) => [index > 0 && ', ', item]);
  const rest = items.slice(most);
  return markup`<div class="some">${list(items.slice(0, most))}${rest.length > 0 && markup`<details><summary>and ${rest.length} more</summary>${list(rest)}</details>`}</div>`;
}

function badge(verdict: Verdict | undefined): Content {
  return markup`<span class="badge ${verdict ?? 'not-applicable'}">${verdict ?? 'absent'}</span>`;
}

function trialSections({ changes, unlisted, amended }: Trial): Content {
  return [
    section(
      'Changes to the server',
      changes,
      (each) =>
        markup`<tr><td>${each.id}<small>${each.place}</small></td><td><span class="sign ${each.noticed === 'by a check' ? 'pass' : 'advisory'}"></span> ${noticeOf(each)}</td><td>${plural(each.actedIn, 'result')}</td></tr>`,
      ['Change', 'Is it tested?', 'Acts in'],
    ),
    section(
      'Changes to the suite',
      Object.entries(amended).filter(([, ids]) => ids.length > 0),
      ([how, ids]) => markup`<tr><td class="short">${ids.length} ${how}</td><td>${some(ids)}</td></tr>`,
      ['Scenarios', 'Ids'],
    ),
    section(
      'Changed behaviour in clauses that the request does not list',
      unlisted,
      (each) =>
        markup`<tr><td class="short">${each.clause}</td><td>${some([...each.changes, ...each.scenarios])}</td></tr>`,
      ['Clause', 'Changes to it, and its scenarios that differ'],
    ),
  ];
}

function difference({ heading, lines, scenarios, isInPreambleOnly }: Difference, link: Link): Content {
  const block =
    lines.length > 0 &&
    diffBlock(lines.map((line) => ({ sign: line.startsWith('+') ? '+' : '-', text: line.slice(2) })));
  return markup`<div class="card difference"><p><b>${heading}</b> <span class="faint">in ${isInPreambleOnly && 'the preamble or postamble of '}${plural(scenarios.length, 'result')}</span></p>${block}${some(scenarios.map(link))}</div>\n`;
}

/** So few can all be open. */
const MOST_OPEN = 6;

function scenario(each: ScenarioDiff, names: Comparison['names'], anchor: string | undefined, total: number): Content {
  const { before, after, amended, earlier } = each;
  const steps = (after ?? before)?.steps.map(({ text, table = [] }) => [
    markup`<span class="line">${text}</span>`,
    table.map((cells) => markup`<span class="line">  | ${cells.join(' | ')} |</span>`),
  ]);
  return markup`<details class="scenario"${total <= MOST_OPEN && ' open'}><summary><span>${badge(before?.verdict)} → ${badge(after?.verdict)}</span> <span><b>${nameOf(each)}</b> ${each.title}${amended && markup` <span class="badge advisory">${amended}</span>`}</span></summary>
<div id="${anchor}">${earlier && markup`<p>The scenario that it replaces: ${badge(earlier.before)} → ${badge(earlier.after)}</p>`}
<div class="bytes">${steps}</div>
<div class="pair">${[before, after].map(broken)}</div>${ladders(each.rows, names)}</div></details>\n`;
}

function broken(result: ScenarioResult | undefined): Content {
  const checks = result?.checks.filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory') ?? [];
  const reason =
    !!result?.reason && result.verdict !== 'fail' && markup`<p class="notice ${result.verdict}">${result.reason}</p>`;
  return markup`<div>${reason}${checks.map((check) => markup`<p class="notice ${check.outcome}">${citation(check)}: expected ${check.expected}, got ${check.actual}</p>`)}</div>`;
}
