import {
  LADDERS_FOLDER,
  LOAD_FILE,
  type LoadResults,
  type SeriesPoint,
  totalOf,
} from '../../harness/results/load-model.js';
import { type Evidence, resultKey } from '../../harness/results/model.js';
import { readAsset } from '../html/assets.js';
import { pageHead } from '../html/head.js';
import { Markup, markup } from '../html/markup.js';
import { anchorOf } from '../html/overview.js';
import { textLadder } from '../ladder.js';
import { conformanceLine, HEADLINES, MEASURE_COLUMNS, measureRow, runLine, tallies, time, whole } from './format.js';
import { type Line, plot } from './plot.js';

const STYLES = ['base.css', 'overview.css', 'load.css'];
const PERCENTILES = [
  ['p99', 'third'],
  ['p95', 'second'],
  ['p50', 'first'],
] as const;

/** One file with no script, which needs no network. */
export function loadHtml(results: LoadResults, ladders?: Evidence): string {
  const { verdict, reasons, thresholds, measures, data } = results;
  const { profile, target, tool, started, seed } = data.run;
  const style = STYLES.map(readAsset).join('');
  const thresholdRows = thresholds.map(
    ({ threshold, outcome, actual }) =>
      markup`<tr><td><span class="badge ${outcome}">${outcome}</span></td><td><code>${threshold}</code></td><td>${actual}</td></tr>`,
  );
  const measureRows = Object.entries(measures).map(([name, summary]) => {
    const isWrong = (cell: string, column: number): boolean => cell === '∞' || (column === 2 && summary.failed > 0);
    const cells = measureRow(name, summary).map(
      (cell, column) => markup`<td${isWrong(cell, column) && new Markup(' class="wrong"')}>${cell}</td>`,
    );
    return markup`<tr>${cells}</tr>`;
  });
  const counts = tallies(results).map(([title, items]) => {
    const rows = items.map(([name, count]) => markup`<dt>${name}</dt><dd>${whole(count)}</dd>`);
    return markup`<section class="card"><b>${title}</b><dl>${rows.length > 0 ? rows : markup`<dt>none</dt>`}</dl></section>`;
  });
  return markup`${pageHead({ title: `${target.name} · MCPTT load report`, style, tool })}
<body>
<main id="overview">
<p class="kicker">MCPTT load report</p>
<h1>${profile}</h1>
<p class="conclusion ${verdict}">${HEADLINES[verdict]}</p>
<p class="faint">${runLine(results)}. Started ${started}, seed ${seed}.</p>
${reasons.map((reason) => markup`<p class="notice ${verdict}">${reason}</p>`)}
<h2>Thresholds</h2>
<div class="card"><table class="thresholds"><thead><tr><th>Outcome</th><th>Threshold</th><th>Measured</th></tr></thead><tbody>${thresholdRows}</tbody></table></div>
<h2>Times <span class="count">A percentile is over all attempts, and ∞ where it falls among those that failed.</span></h2>
<div class="card"><table class="measures"><thead><tr>${MEASURE_COLUMNS.map((name) => markup`<th>${name}</th>`)}</tr></thead><tbody>${measureRows}</tbody></table></div>
<h2>Over time <span class="count">An operation counts in the interval in which it ended.</span></h2>
<div class="plots">${plots(results)}</div>
<h2>Counts</h2>
<div class="tallies">${counts}</div>
<h2>Calls</h2>
<p>${conformanceLine(results)}</p>
${ladders && failedCalls(ladders)}
<p class="files">Beside this file: <a href="${LOAD_FILE}">${LOAD_FILE}</a> <a href="load.csv">load.csv</a></p>
</main>
</body>
</html>
`.text;
}

function plots({ series, measures, data: { interval } }: LoadResults): Markup[] {
  const perSecond = (name: string, tone: string, of: (point: SeriesPoint) => number): Line => ({
    name,
    tone,
    values: series.map((point) => of(point) / interval),
  });
  const counted = (kind: string, tone: string): Line => perSecond(kind, tone, ({ counts }) => totalOf(counts, kind));
  const failed = ({ measures: own }: SeriesPoint): number =>
    Object.entries(own).reduce((sum, [name, each]) => sum + (name === 'rtp-transit' ? 0 : each.failed), 0);
  const format = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');
  const troubles = [
    counted('retransmissions', 'second'),
    counted('time-outs', 'third'),
    perSecond('lost RTP packets', 'first', ({ counts }) => counts['rtp/lost'] ?? 0),
    perSecond('failed operations', 'fail', failed),
  ];
  const calls = { name: 'calls', tone: 'first', values: series.map((point) => point.calls) };
  const times = Object.keys(measures).map((title) => {
    const lines = PERCENTILES.map(([name, tone]) => ({
      name,
      tone,
      values: series.map((point) => (point.measures[title]?.attempts ? point.measures[title][name] : undefined)),
    }));
    return plot({ title, interval, lines, format: time });
  });
  return [
    plot({ title: 'Arrivals a second', interval, format, lines: [counted('arrivals', 'first')] }),
    plot({ title: 'Calls in progress', interval, format, lines: [calls] }),
    plot({ title: 'Trouble a second', interval, format, lines: troubles }),
    ...times,
  ];
}

function failedCalls({ results, traces }: Evidence): Markup[] {
  return results.scenarios.map((result, index) => {
    const lines = textLadder(result, traces.get(resultKey(result)) ?? [], { limit: 60 }).map(
      ({ text, isMarked }) => markup`<span${isMarked && new Markup(' class="wrong"')}>${text}</span>\n`,
    );
    return markup`<details class="card call"${index === 0 && ' open'}><summary><b>${result.title}</b> <span class="wrong">${result.reason ?? ''}</span></summary>
<pre>${lines}</pre><a href="${LADDERS_FOLDER}/report.html${anchorOf(result)}">Its messages and checks</a></details>`;
  });
}
