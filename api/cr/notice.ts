import { diffOf, judgementOf, type Side } from '../../reports/diff/compare.js';
import type { TriedChange } from '../../reports/diff/model.js';
import type { Case } from './choice.js';
import type { Placed } from './departures.js';

/** A case by each suite that has it, on one server. */
type Sides = Partial<Record<'old' | 'new', Side>>;

export interface Outcome {
  case: Case;
  oldServer: Sides;
  newServer: Sides;
  acted: Placed[];
}

/** Runs cases on the new server without one of its changes. */
export type Runner = (cases: Case[], without: string) => Promise<Map<Case, Sides>>;

/** How many cases are run again for a change that acts only together with others. */
const MOST_WITNESSES = 8;

const SUITES = ['old', 'new'] as const;

/** For each change, whether the scenarios tell a server that has it from one that has not. */
export async function triedChanges(departures: Placed[], outcomes: Outcome[], run: Runner): Promise<TriedChange[]> {
  const judgedApart = new Set(outcomes.filter((each) => isJudgedApart(each.oldServer, each.newServer)));
  const tried: TriedChange[] = [];
  for (const departure of departures) {
    const { id, place, clause } = departure;
    const acting = outcomes.filter(({ acted }) => acted.includes(departure));
    const pairs = acting
      .filter(({ acted }) => acted.length === 1)
      .map((each) => [each.oldServer, each.newServer] as const);
    if (!pairs.some((pair) => isJudgedApart(...pair))) {
      // What a scenario notices may be another change, so this one is taken out by itself.
      const promise = (each: Outcome): number =>
        Number(judgedApart.has(each)) * 100 +
        Number(each.case.clause === clause) * 20 +
        Number(each.case.isOwn) * 10 -
        each.acted.length;
      const witnesses = acting.filter(({ acted }) => acted.length > 1).sort((a, b) => promise(b) - promise(a));
      const chosen = witnesses.slice(0, MOST_WITNESSES);
      const without = await run(
        chosen.map((each) => each.case),
        id,
      );
      pairs.push(...chosen.map((each) => [without.get(each.case) ?? {}, each.newServer] as const));
    }
    const showsInMessages = (): boolean =>
      pairs.some(([one, other]) => SUITES.some((suite) => diffOf(one[suite], other[suite], true)));
    const noticed = pairs.some((pair) => isJudgedApart(...pair))
      ? 'by a check'
      : showsInMessages()
        ? 'in messages only'
        : 'not at all';
    tried.push({ id, place, noticed, actedIn: acting.length });
  }
  return tried;
}

function isJudgedApart(one: Sides, other: Sides): boolean {
  const judgements = (sides: Sides): string =>
    SUITES.map((suite) => sides[suite] && judgementOf(sides[suite].result)).join('\0');
  return judgements(one) !== judgements(other);
}
