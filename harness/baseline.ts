import { existsSync } from 'node:fs';
import { z } from 'zod';
import { saveAs } from './results/files.js';
import { type Check, resultKey, type Results, type ScenarioResult, TOPOLOGIES } from './results/model.js';
import { readYaml } from './target/load.js';
import { yaml } from './yaml.js';

const entrySchema = z.strictObject({
  id: z.string(),
  topology: z.enum(TOPOLOGIES).default('server'),
  verdict: z.enum(['fail', 'inconclusive']).default('fail'),
  /** Without it, a `fail` entry stands for every check of the scenario. */
  check: z.string().optional(),
  reason: z.string().min(1, 'must say why'),
});

const baselineSchema = z.strictObject({ formatVersion: z.literal(1), known: z.array(entrySchema).default([]) });

type KnownEntry = z.output<typeof entrySchema>;

/** The failures that a vendor knows of, and that do not fail a run. */
export interface Baseline {
  file: string;
  known: KnownEntry[];
}

export function loadBaseline(file: string): Baseline {
  return { file, known: readYaml(file, baselineSchema).value.known };
}

function checkName({ requirement, step, subject }: Check): string {
  return `${requirement}${step ? ` step ${step}` : ''}${subject ? `: ${subject}` : ''}`;
}

/** An entry for each thing that went wrong in a scenario. */
function shortcomingsOf({ id, topology, verdict, checks, reason }: ScenarioResult): KnownEntry[] {
  if (verdict === 'inconclusive') return [{ id, topology, verdict, reason: reason ?? '' }];
  const failed = new Map(checks.filter(({ outcome }) => outcome === 'fail').map((check) => [checkName(check), check]));
  return [...failed].map(([check, { expected, actual }]) => ({
    id,
    topology,
    verdict: 'fail',
    check,
    reason: `expected ${expected}, got ${actual}`,
  }));
}

function covers(entry: KnownEntry, found: KnownEntry): boolean {
  return (
    resultKey(entry) === resultKey(found) &&
    entry.verdict === found.verdict &&
    (entry.check ?? found.check) === found.check
  );
}

/** Marks the results that the baseline accounts for, and lists its stale entries. With `isWhole`, every scenario was selected. */
export function applyBaseline(results: Results, { file, known }: Baseline, isWhole: boolean): Results {
  // Where the target was down, an inconclusive result says nothing of it.
  const isTelling = ({ verdict }: ScenarioResult): boolean =>
    verdict !== 'error' && !(verdict === 'inconclusive' && results.run.trouble);
  const scenarios = results.scenarios.map(({ known: _earlier, ...result }): ScenarioResult => {
    const reasons = isTelling(result)
      ? shortcomingsOf(result).map((found) => known.find((entry) => covers(entry, found))?.reason)
      : [];
    return reasons.length > 0 && !reasons.includes(undefined)
      ? { ...result, known: [...new Set(reasons)].join('; ') }
      : result;
  });
  const byKey = new Map(scenarios.map((result) => [resultKey(result), result]));
  const isStale = (entry: KnownEntry): boolean => {
    const result = byKey.get(resultKey(entry));
    if (!result) return isWhole;
    const isHidden = result.verdict === 'inconclusive' && entry.verdict === 'fail';
    return isTelling(result) && !isHidden && !shortcomingsOf(result).some((found) => covers(entry, found));
  };
  return {
    ...results,
    scenarios,
    baseline: { file, stale: known.filter(isStale).map(({ id, topology, check }) => ({ id, topology, check })) },
  };
}

/** Writes what went wrong in a run. Reasons already in the file are kept, and so are its entries for what did not run. */
export function writeBaseline(file: string, results: Results, isWhole: boolean): Baseline {
  const earlier = existsSync(file) ? loadBaseline(file).known : [];
  const ran = new Set(results.scenarios.map(resultKey));
  const found = results.scenarios
    .flatMap(shortcomingsOf)
    .map((entry) => ({ ...entry, reason: earlier.find((each) => covers(each, entry))?.reason ?? entry.reason }));
  const known = [...earlier.filter((entry) => !isWhole && !ran.has(resultKey(entry))), ...found];
  const text = `# Known shortcomings, which do not fail a run. Replace each reason with your own, such as a ticket.\n${yaml().stringify({ formatVersion: 1, known }, { lineWidth: 0 })}`;
  saveAs(file, text);
  return { file, known };
}
