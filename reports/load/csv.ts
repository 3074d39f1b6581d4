import type { LoadResults } from '../../harness/results/load-model.js';

const FIGURES = ['succeeded', 'failed', 'p50', 'p95', 'p99'] as const;

const quoted = (cell: string): string => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** One row for each interval. A percentile is empty where nothing ended, and `inf` where it falls among the failures. */
export function seriesCsv({ series, measures, data }: LoadResults): string {
  const [names, counts] = [Object.keys(measures), Object.keys(data.counts)];
  const head = [
    'time',
    'second',
    'calls',
    ...names.flatMap((name) => FIGURES.map((figure) => `${name} ${figure}${figure.startsWith('p') ? ' ms' : ''}`)),
    ...counts,
  ];
  const rows = series.map((point) => [
    new Date(Date.parse(data.run.started) + point.time * 1000).toISOString(),
    point.time,
    Number(point.calls.toFixed(2)),
    ...names.flatMap((name) => {
      const own = point.measures[name];
      return own?.attempts ? FIGURES.map((figure) => own[figure] ?? 'inf') : [0, 0, '', '', ''];
    }),
    ...counts.map((name) => point.counts[name] ?? 0),
  ]);
  return [head.map(quoted), ...rows].map((row) => `${row.join(',')}\n`).join('');
}
