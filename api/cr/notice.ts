import { messagesIn } from '../../reference-server/changes/departures.js';
import { isOfKind } from '../../reference-server/changes/edits.js';
import { diffOf, judgementOf } from '../../reports/diff/compare.js';
import type { TriedChange } from '../../reports/diff/model.js';
import type { Case } from './cases.js';
import type { Placed } from './departures.js';
import { pointsIn, type Sides } from './runs.js';

export interface Outcome {
  case: Case;
  oldServer: Sides;
  newServer: Sides;
  acted: Placed[];
}

/** Runs cases on the new server without one of its changes. */
export type Runner = (cases: Case[], without: string) => Promise<Map<Case, Sides>>;

/** So many are tried first for a change that acts together with others. One of them nearly always settles it. */
const LIKELY_WITNESSES = 8;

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
    // What a scenario notices may be another change, so this one is taken out by itself.
    const promise = (each: Outcome): number =>
      Number(judgedApart.has(each)) * 100 +
      Number(each.case.clause === clause) * 20 +
      Number(each.case.old !== each.case.new) * 10 -
      each.acted.length;
    const witnesses = acting.filter(({ acted }) => acted.length > 1).sort((a, b) => promise(b) - promise(a));
    const isChecked = (): boolean => pairs.some((pair) => isJudgedApart(...pair));
    const showsInMessages = (): boolean =>
      pairs.some(([one, other]) => SUITES.some((suite) => diffOf(one[suite], other[suite], true)));
    const tryWithout = async (some: Outcome[]): Promise<void> => {
      const cases = some.map((each) => each.case);
      const without = await run(cases, id);
      pairs.push(...some.map((each) => [without.get(each.case) ?? {}, each.newServer] as const));
    };
    if (!isChecked()) await tryWithout(witnesses.slice(0, LIKELY_WITNESSES));
    const rest = witnesses.slice(LIKELY_WITNESSES);
    // Once it is known to show, only a scenario that judges the two servers apart can tell more.
    if (!isChecked()) await tryWithout(showsInMessages() ? rest.filter((each) => judgedApart.has(each)) : rest);
    const noticed = isChecked() ? 'by a check' : showsInMessages() ? 'in messages only' : 'not at all';
    tried.push({
      id,
      place,
      noticed,
      actedIn: acting.length,
      hint: acting.length > 0 ? undefined : hintFor(departure, outcomes),
    });
  }
  return tried;
}

/** Only a run shows which messages a clause makes. */
function hintFor(departure: Placed, outcomes: Outcome[]): string | undefined {
  if (departure.kind !== 'message') return undefined;
  const { clause, message } = departure.edit;
  const kinds = messagesIn(outcomes.flatMap(({ newServer }) => pointsIn(newServer))).get(clause) ?? [];
  if (kinds.some((kind) => isOfKind(kind, message))) return undefined;
  return kinds.length > 0 ? `${clause} made no ${message}, only ${kinds.join(', ')}` : `${clause} made no message`;
}

function isJudgedApart(one: Sides, other: Sides): boolean {
  const judgements = (sides: Sides): string =>
    SUITES.map((suite) => sides[suite] && judgementOf(sides[suite].result)).join('\0');
  return judgements(one) !== judgements(other);
}
