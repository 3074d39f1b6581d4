import { compareClauses } from '../../harness/results/clause-order.js';
import type { Check, ScenarioResult } from '../../harness/results/model.js';
import { groupBy } from '../findings.js';

export interface ClauseCoverage {
  clause: string;
  /** Empty for a clause that has no feature, and is only cited by checks. */
  title: string;
  scenarios: ScenarioResult[];
  /** The checks of any scenario that cite the clause, without those that a topology hid. */
  checks: Check[];
  steps: string[];
}

/** What the run has shown about each clause. */
export function coverageOf(scenarios: ScenarioResult[]): ClauseCoverage[] {
  const observed = scenarios.flatMap((result) => result.checks).filter(({ outcome }) => outcome !== 'not-observable');
  const checksOf = new Map(groupBy(observed, (check) => check.requirement));
  const scenariosOf = new Map(groupBy(scenarios, (result) => result.clause));
  return [...new Set([...scenariosOf.keys(), ...checksOf.keys()])].sort(compareClauses).map((clause) => {
    const checks = checksOf.get(clause) ?? [];
    const own = scenariosOf.get(clause) ?? [];
    const steps = [...new Set(checks.flatMap(({ step }) => step ?? []))].sort(compareClauses);
    return { clause, title: own[0]?.feature ?? '', scenarios: own, checks, steps };
  });
}
