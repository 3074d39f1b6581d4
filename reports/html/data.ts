import { compareClauses } from '../../harness/results/clause-order.js';
import { type Evidence, resultKey } from '../../harness/results/model.js';
import { capturePath } from '../capture/captures.js';
import { citation, rerunCommand } from '../findings.js';
import { labelOf } from '../label.js';
import { partiesOf } from '../ladder.js';
import { locateField } from '../locate.js';
import { isMedia, readableBytes } from '../media.js';
import { anchorOf } from './overview.js';

/** What the page's script shows, as JSON that can stand in a script element. The traces are embedded apart. */
export function pageData({ results, traces }: Evidence): string {
  const labels = new Map<string, number>();
  const numberOf = (label: string): number => labels.get(label) ?? labels.set(label, labels.size).size - 1;
  const scenarios = results.scenarios.map((result, index) => {
    const trace = traces.get(resultKey(result)) ?? [];
    const checks = result.checks.map((check) => {
      const { requirement: _requirement, step: _step, field, ...shown } = check;
      const entry = trace[check.message ?? -1];
      const isFault = check.outcome === 'fail' || check.outcome === 'advisory';
      const marks = entry && isFault ? locateField(entry, field) : undefined;
      return { ...shown, message: entry && check.message, clause: citation(check), marks };
    });
    return {
      ...result,
      checks,
      index,
      trace: undefined,
      anchor: anchorOf(result),
      chapter: chapterOf(result.location.file),
      rerun: rerunCommand(result, results.run),
      capture: trace.length > 0 ? capturePath(result) : undefined,
      parties: partiesOf(trace),
      labels: trace.map((entry) => numberOf(labelOf(entry))),
      decoded: Object.fromEntries(
        trace.flatMap((entry, at) => (isMedia(entry) ? [[at, readableBytes(entry).toString('latin1')]] : [])),
      ),
    };
  });
  scenarios.sort((a, b) => compareClauses(a.clause, b.clause));
  return JSON.stringify({ scenarios, labels: [...labels.keys()] }).replaceAll('<', '\\u003c');
}

/** The folder of a feature names its chapter: "06-common" gives "6 Common". */
function chapterOf(file: string): string {
  const folder = file.split(/[\\/]/).at(-2) ?? 'Features';
  const [, number = '', name = folder] = /^0*(\d\w*)-(.+)/.exec(folder) ?? [];
  const title = name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
  return `${number.toUpperCase().replace(/^(\d\d)(\d{3})$/, 'TS $1.$2')} ${title}`.trim();
}
