import { builtInTarget, launchInMemory } from '../../api/built-in.js';
import { type RunOptions, runOn } from '../../api/run.js';
import { resultKey, type Results, type ScenarioResult } from '../../harness/results/model.js';
import type { Entry } from '../../harness/runner/catalogue.js';
import { select } from '../../harness/runner/selection.js';
import { memoryStage } from '../../harness/testbed/stage.js';
import { parseTarget } from '../../harness/target/load.js';
import type { TargetFile } from '../../harness/target/schema.js';
import { shuffled } from '../../mutation/shuffled.js';
import type { Environment } from '../../protocol/net/network.js';
import type { Variation } from './draft.js';
import { Wrapper } from './wrapper.js';

/** What a user would write for a server on a lossy link. Large requests stay on UDP, where they can be lost. */
function patient(target: TargetFile): TargetFile {
  return {
    ...target,
    server: { ...target.server, largeRequests: 'udp' },
    timeouts: { response: '20s', quiet: '2s', tolerance: '4s' },
  };
}

/** Runs scenarios in memory, on the reference server behind a wrapper. */
export async function runWrapped(variations: Variation[], options: RunOptions = {}) {
  let interventions = 0;
  const launch = async (environment: Environment) => {
    const wrapper = new Wrapper(environment, variations);
    const server = await launchInMemory(wrapper.environment);
    return { close: () => server.close().then(() => void (interventions += wrapper.interventions)) };
  };
  const target = variations.some(({ copies }) => copies) ? patient(builtInTarget()) : builtInTarget();
  const stage = memoryStage(parseTarget(target), launch, { seed: String(options.seed ?? 1) });
  const { results } = await runOn(stage, { showSecrets: true, ...options });
  return { results, interventions };
}

let everything: Entry[] | undefined;

/** Scenario ids. Each is ranked by itself, so that a new scenario does not reshuffle the sample. */
export function sampleOf(seed: string, size: number, isWanted = (_entry: Entry) => true): string[] {
  const ids = (everything ??= select({}).entries).filter(isWanted).map(({ id }) => id);
  return shuffled(ids, (id) => `${seed} ${id}`).slice(0, size);
}

const complaintsOf = ({ checks }: ScenarioResult) =>
  checks.filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory');
const judgementOf = (result: ScenarioResult) =>
  `${result.verdict} ${complaintsOf(result).map(({ subject }) => subject)}`;

/** Each verdict or advisory that the scenario does not also get without the wrapper. */
export async function changesIn({ scenarios }: Results): Promise<string[]> {
  const suspects = scenarios.filter((result) => result.verdict !== 'pass' || complaintsOf(result).length > 0);
  if (suspects.length === 0) return [];
  const { results } = await runWrapped([], { selectors: [...new Set(suspects.map(({ id }) => id))] });
  const plain = new Map(results.scenarios.map((result) => [resultKey(result), judgementOf(result)]));
  return suspects
    .filter((result) => judgementOf(result) !== plain.get(resultKey(result)))
    .map((result) => {
      const complaints = complaintsOf(result).map(
        ({ subject, expected, actual }) => `${subject}: ${actual}, not ${expected}`,
      );
      return `${resultKey(result)}: ${result.verdict}: ${complaints.join('; ') || result.reason}`;
    });
}
