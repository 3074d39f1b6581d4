import { compareClauses } from '../../harness/results/clause-order.js';
import { type Evidence, resultKey } from '../../harness/results/model.js';
import { capturePath } from '../capture/captures.js';
import { citation, rerunCommand } from '../findings.js';
import { locateField } from '../locate.js';
import type { Renditions } from '../render.js';
import { anchorOf } from './overview.js';

/** What the page's script shows, as JSON that can stand in a script element. The traces are embedded apart. */
export function pageData({ results, traces }: Evidence, renditions: Renditions): string {
  const labels = new Map<string, number>();
  const numberOf = (label: string): number => labels.get(label) ?? labels.set(label, labels.size).size - 1;
  const scenarios = results.scenarios.map((result, index) => {
    const rendition = renditions.get(result);
    const checks = result.checks.map((check) => {
      const { requirement: _requirement, step: _step, field, ...shown } = check;
      const { message = -1 } = check;
      const hasMessage = message >= 0 && message < (rendition?.count ?? 0);
      const isFault = check.outcome === 'fail' || check.outcome === 'advisory';
      const entry = hasMessage && isFault ? traces.get(resultKey(result))?.[message] : undefined;
      const marks = entry && locateField(entry, field);
      return { ...shown, message: hasMessage ? message : undefined, clause: citation(check), marks };
    });
    return {
      ...result,
      checks,
      index,
      trace: undefined,
      anchor: anchorOf(result),
      chapter: chapterOf(result.location.file),
      rerun: rerunCommand(result, results.run),
      capture: rendition && capturePath(result),
      parties: rendition?.parties ?? [],
      labels: rendition?.labels.split('\n').map(numberOf) ?? [],
      decoded: rendition?.decoded ?? {},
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
