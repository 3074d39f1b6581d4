import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { judge } from '../../harness/load/judge.js';
import { holdsLoad, mergeLoadData, readLoadData } from '../../harness/load/merge.js';
import { readInput, refuseLink, replaceFile, withFiles } from '../../harness/results/files.js';
import { LADDERS_FOLDER, LOAD_FILE, type LoadData, type LoadResults } from '../../harness/results/load-model.js';
import { type Evidence, summaryOf } from '../../harness/results/model.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { seriesCsv } from '../../reports/load/csv.js';
import { loadHtml } from '../../reports/load/html.js';
import { removeReports } from '../../reports/remove.js';
import { EXIT_STATUSES, type ExitStatus } from '../outcome.js';

export interface LoadOutcome {
  results: LoadResults;
  /** The first calls that failed, with their messages. */
  ladders?: Evidence;
  /** 0: every threshold held. 1: one did not. 3: the run cannot tell. */
  exitStatus: ExitStatus;
}

/** Judges the data, and with `out` writes the reports. */
export async function conclude(
  data: LoadData,
  kept: Evidence | undefined,
  out: string | undefined,
): Promise<LoadOutcome> {
  const results = judge(data);
  const ladders = kept?.results.scenarios.length ? kept : undefined;
  if (out !== undefined) {
    const folder = join(out, LADDERS_FOLDER);
    withFiles(`cannot write the results to ${out}`, () => {
      replaceFile(join(out, LOAD_FILE), `${JSON.stringify(results)}\n`);
      replaceFile(join(out, 'load.csv'), seriesCsv(results));
      replaceFile(join(out, 'load.html'), loadHtml(results, ladders));
      if (holdsLadders(out)) removeReports(folder);
    });
    if (ladders) {
      const { prepareOutput, publish } = await import('../outcome.js');
      refuseLink(folder);
      prepareOutput(folder);
      publish(ladders, folder, {});
    }
  }
  return { results, ladders, exitStatus: EXIT_STATUSES[results.verdict] };
}

/** A folder of that name with anything else in it is not ours to remove. */
function holdsLadders(dir: string): boolean {
  const file = join(dir, LADDERS_FOLDER, 'results.json');
  return existsSync(file) && readInput(file).includes('"load/shard-');
}

/** `mcptt merge`, for the results of `mcptt load`. */
export async function mergeLoad(dirs: string[], { out }: { out?: string } = {}): Promise<LoadOutcome> {
  const other = dirs.find((dir) => !holdsLoad(dir));
  if (other !== undefined) throw new UsageError(`${other} has no ${LOAD_FILE}, so it is not the result of a load run`);
  const data = mergeLoadData(dirs.map((dir) => ({ dir, data: readLoadData(dir) })));
  const [{ loadEvidence }, { prepareOutput }] = await Promise.all([
    import('../../harness/results/store.js'),
    import('../outcome.js'),
  ]);
  const parts = dirs.filter(holdsLadders).map((dir) => loadEvidence(join(dir, LADDERS_FOLDER)));
  const scenarios = parts.flatMap(({ results }) => results.scenarios);
  const ladders = parts[0] && {
    results: { ...parts[0].results, summary: summaryOf(scenarios), scenarios },
    traces: new Map(parts.flatMap(({ traces }) => [...traces])),
  };
  if (out !== undefined) prepareOutput(out);
  return conclude(data, ladders, out);
}
