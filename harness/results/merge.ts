import { isDeepStrictEqual } from 'node:util';
import { compareClauses } from './clause-order.js';
import { type Evidence, resultKey, type RunInfo, summaryOf, TOPOLOGIES } from './model.js';
import { UsageError } from './usage-error.js';

/** Joins the parts of one run. A shard that is missing makes the whole incomplete. */
export function mergeEvidence(parts: (Evidence & { dir: string })[]): Evidence {
  const [first] = parts;
  if (!first) throw new UsageError('name at least one results folder');
  const sources = new Map<string, string>();
  for (const { dir, results } of parts) {
    const difference = differenceBetween(first.results.run, results.run);
    if (difference)
      throw new UsageError(`${first.dir} and ${dir} are not parts of one run: they differ in ${difference}`);
    for (const key of results.scenarios.map(resultKey)) {
      if (sources.has(key)) throw new UsageError(`${sources.get(key)} and ${dir} both have a result for ${key}`);
      sources.set(key, dir);
    }
  }

  const runs = parts.map(({ results }) => results.run);
  const scenarios = parts
    .flatMap(({ results }) => results.scenarios)
    .sort(
      (a, b) =>
        compareClauses(a.clause, b.clause) ||
        compareClauses(a.location.file, b.location.file) ||
        a.location.line - b.location.line ||
        TOPOLOGIES.indexOf(a.topology) - TOPOLOGIES.indexOf(b.topology),
    );
  const count = first.results.run.shard?.count ?? 0;
  const missing = Array.from({ length: count }, (_none, index) => index + 1).filter(
    (index) => !runs.some(({ shard }) => shard?.index === index),
  );
  const troubles = [
    ...runs.flatMap(({ trouble }) => trouble ?? []),
    ...missing.map((index) => `shard ${index}/${count} is missing`),
  ];
  const run: RunInfo = {
    ...first.results.run,
    started: runs.map(({ started }) => started).sort()[0] ?? '',
    finished:
      runs
        .map(({ finished }) => finished)
        .sort()
        .at(-1) ?? '',
    features: [
      ...new Map(
        runs.flatMap(({ features }) => features).map((each) => [`${each.file} ${each.sha256}`, each]),
      ).values(),
    ],
    trouble: troubles.length > 0 ? [...new Set(troubles)].join('; ') : undefined,
    shard: undefined,
  };
  const baselines = parts.flatMap(({ results }) => results.baseline ?? []);
  const baseline = baselines[0] && { file: baselines[0].file, stale: baselines.flatMap(({ stale }) => stale) };
  return {
    results: { formatVersion: 1, run, summary: summaryOf(scenarios), scenarios, baseline },
    traces: new Map(parts.flatMap(({ traces }) => [...traces])),
  };
}

/** Each shard may have a server of its own, so addresses may differ. */
function differenceBetween(one: RunInfo, other: RunInfo): string | undefined {
  const aspects = ({
    tool,
    edition,
    changeRequests,
    workarounds,
    shard,
    target,
  }: RunInfo): Record<string, unknown> => ({
    "the tool's version": tool,
    edition,
    'the change requests': changeRequests,
    workarounds,
    'the number of shards': shard?.count,
    "the target's capabilities": target.capabilities,
  });
  return Object.entries(aspects(one)).find(([name, value]) => !isDeepStrictEqual(value, aspects(other)[name]))?.[0];
}
