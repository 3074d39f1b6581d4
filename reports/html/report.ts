import type { Evidence } from '../../harness/results/model.js';
import type { Renditions } from '../render.js';
import { readAsset } from './assets.js';
import { pageHead } from './head.js';
import { pageData } from './data.js';
import { markup } from './markup.js';
import { overview } from './overview.js';

/** Each after those that it imports. */
const SCRIPTS = ['dom.js', 'message.js', 'ladder.js', 'scenario.js', 'tree.js', 'main.js'];
const STYLES = ['base.css', 'frame.css', 'overview.css', 'scenario.css', 'ladder.css', 'print.css'];

/** The pieces of one file that needs no network. */
export function htmlReport(evidence: Evidence, renditions: Renditions): string[] {
  const { results } = evidence;
  const { target, tool } = results.run;
  const style = STYLES.map(readAsset).join('');
  const script = SCRIPTS.map(readAsset)
    .join('')
    .replace(/^import [^;]*;$|^export /gm, '');
  // A trace stays compressed until its scenario is opened, so a large report loads at once.
  const packed = results.scenarios.map((result, index) => {
    const bytes = renditions.get(result)?.trace.bytes;
    const text = bytes && Buffer.from(bytes.buffer).toString('base64');
    return text ? `<script type="text/plain" id="trace-${index}">${text}</script>\n` : '';
  });
  const start = markup`${pageHead({ title: `${target.name} · MCPTT conformance report`, style, script, tool })}
<body>
<header class="on-screen">
<a class="home" href="#">MCPTT conformance</a><span class="faint">${target.name}</span>
<button id="theme" hidden>Light / dark</button><button id="print" hidden>Print</button>
</header>
<nav class="on-screen" aria-label="Scenarios" hidden></nav>
<main>
<article id="overview">${overview(results)}</article>
<article id="scenario" class="on-screen" hidden></article>
</main>
`.text;
  const data = `<script type="application/json" id="data">${pageData(evidence, renditions)}</script>\n`;
  return [start, data, ...packed, `<script type="module">${script}</script>\n</body>\n</html>\n`];
}
