import type { Check, ScenarioResult } from '../../harness/results/model.js';
import { UNUSABLE_SCHEMA } from '../checks/official-schemas.js';

export type Draft = Pick<ScenarioResult, 'id' | 'clause' | 'title' | 'location'> &
  Partial<Pick<ScenarioResult, 'steps' | 'duration' | 'checks'>> & {
    /** Why it would be no pass, even if every check held. */
    doubt?: string;
    /** Why no check applies, if none does. */
    excuse?: string;
  };

export const UNKNOWN_CLAUSE = '6.3.1';

/** Gives the verdict. The topology only completes the key: a recording has none. */
export function resultOf({ doubt, excuse, checks = [], steps = [], duration = 0, ...about }: Draft): ScenarioResult {
  const failure = checks.find(({ outcome }) => outcome === 'fail');
  // The user asked for a validation that did not take place.
  const open = doubt ?? checks.find(({ actual }) => actual.startsWith(`not judged: ${UNUSABLE_SCHEMA}`))?.actual;
  const [verdict, reason] = failure
    ? (['fail', describe(failure)] as const)
    : open
      ? (['inconclusive', open] as const)
      : checks.some(({ outcome }) => outcome === 'pass')
        ? (['pass', null] as const)
        : (['not-applicable', `not judged: ${excuse ?? 'no check applies'}`] as const);
  return {
    ...about,
    feature: 'Recorded traffic',
    tags: [],
    topology: 'server',
    verdict,
    reason,
    checks,
    steps,
    duration,
  };
}

function describe({ requirement, step, expected, actual }: Check): string {
  return `${requirement}${step ? ` step ${step}` : ''}: expected ${expected}, got ${actual}`;
}
