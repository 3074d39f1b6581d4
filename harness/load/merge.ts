import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { parseJson, readInput } from '../results/files.js';
import { LOAD_FILE, type LoadData, loadDataSchema } from '../results/load-model.js';
import { UsageError } from '../results/usage-error.js';
import { Collector } from './collector.js';

/** Milliseconds by which the starts of shards may differ. */
const START_TOLERANCE = 1000;

export const holdsLoad = (dir: string): boolean => existsSync(join(dir, LOAD_FILE));

export function readLoadData(dir: string): LoadData {
  const file = join(dir, LOAD_FILE);
  const schema = z.object({ formatVersion: z.literal(1), data: loadDataSchema });
  return parseJson(readInput(file), schema, file, 'the result of a load run').data;
}

/** The data that one process would have had of all the shards' operations. */
export function mergeLoadData(parts: { dir: string; data: LoadData }[]): LoadData {
  const [first] = parts;
  if (!first) throw new UsageError('name at least one results folder');
  const collector = new Collector(first.data.interval);
  const sources = new Map<number, string>();
  for (const { dir, data } of parts) {
    const difference = differenceBetween(first.data, data);
    if (difference)
      throw new UsageError(`${first.dir} and ${dir} are not parts of one run: they differ in ${difference}`);
    for (const index of data.run.shards.present) {
      if (sources.has(index)) throw new UsageError(`${sources.get(index)} and ${dir} both have shard ${index}`);
      sources.set(index, dir);
    }
    try {
      collector.addData(data);
    } catch {
      throw new UsageError(`${join(dir, LOAD_FILE)} has a histogram that cannot be read`);
    }
  }
  const sum = (of: (data: LoadData) => number): number => parts.reduce((all, { data }) => all + of(data), 0);
  const runs = parts.map(({ data }) => data.run);
  const starts = runs.map(({ started }) => Date.parse(started));
  const spread = Math.max(...starts) - Math.min(...starts);
  const { count } = first.data.run.shards;
  const missing = Array.from({ length: count }, (_none, index) => index + 1).filter((index) => !sources.has(index));
  const troubles = [
    // An earlier merge may have missed a shard that is here now.
    ...runs.flatMap((run) => run.troubles).filter((trouble) => !/^shard \d+\/\d+ is missing$/.test(trouble)),
    ...missing.map((index) => `shard ${index}/${count} is missing`),
    ...(spread > START_TOLERANCE
      ? [`the shards began ${Math.round(spread / 1000)}s apart; give them one --start-at`]
      : []),
  ];
  return {
    formatVersion: 1,
    run: {
      ...first.data.run,
      started: new Date(Math.min(...starts)).toISOString(),
      users: sum(({ run }) => run.users),
      groups: sum(({ run }) => run.groups),
      workers: sum(({ run }) => run.workers),
      shards: { count, present: [...sources.keys()].sort((a, b) => a - b) },
      troubles: [...new Set(troubles)],
    },
    ...collector.data,
    conformance: {
      calls: sum(({ conformance }) => conformance.calls),
      checks: sum(({ conformance }) => conformance.checks),
      failed: sum(({ conformance }) => conformance.failed),
    },
  };
}

function differenceBetween({ run: one }: LoadData, { run: other }: LoadData): string | undefined {
  if (one.digest !== other.digest) return 'the profile';
  if (one.seed !== other.seed) return 'the seed';
  if (one.target.name !== other.target.name) return 'the target';
  return one.shards.count === other.shards.count ? undefined : 'the number of shards';
}
