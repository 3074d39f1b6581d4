// Records which scenarios give each condition which value, and tries each mutant on those whose course it changes.
import { shuffled } from '../shuffled.js';
import { firstValueOf } from './course.js';
import type { Condition } from './instrument.js';
import type { Runner } from './runner.js';
import type { Operator } from './worker.js';

export interface Mutant extends Condition {
  condition: number;
  operator: Operator;
}

/** `stopped`: no scenario failed, but one was inconclusive or in error. `unreached`: it changes no scenario's course. */
export type Fate = 'failed' | 'stopped' | 'survived' | 'unreached';

export interface Tried extends Mutant {
  fate: Fate;
  /** The scenario that caught it, or one whose course it changes. */
  scenario?: string;
}

/** Where a condition had one value. */
interface Occurrences {
  scenarios: string[];
  /** For each course from there, the first scenario that took it, and how many did. */
  courses: Map<number, { scenario: string; count: number }>;
}

/** By the numbers of `Outcome.values`. */
export type Recording = Map<number, Occurrences>;

/** Once one scenario is stopped, so many more may still turn that into a failure. */
const TRIES_AFTER_STOP = 8;

export function mutantsOf(conditions: Condition[]): Mutant[] {
  return conditions.flatMap((each, condition) => {
    const operators: Operator[] = each.hasOperator ? ['true', 'false', 'inverted'] : ['true', 'false'];
    return operators.map((operator) => ({ ...each, condition, operator }));
  });
}

export async function share<Item>(
  items: Item[],
  runners: Runner[],
  work: (item: Item, runner: Runner) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  await Promise.all(
    runners.map(async (runner) => {
      for (const item of queue) await work(item, runner);
    }),
  );
}

/** A scenario that does not pass without a mutant can catch none, and is left out. */
export async function record(keys: string[], runners: Runner[]): Promise<Recording> {
  const recording: Recording = new Map();
  await share(shuffled(keys, String), runners, async (key, runner) => {
    const { verdict, values, courses } = await runner.run(key);
    if (verdict !== 'pass') return;
    for (const value of values) {
      if (!recording.has(value)) recording.set(value, { scenarios: [], courses: new Map() });
      recording.get(value)?.scenarios.push(key);
    }
    for (const course of courses) {
      const known = recording.get(firstValueOf(course))?.courses;
      const taken = known?.get(course);
      if (taken) taken.count++;
      else known?.set(course, { scenario: key, count: 1 });
    }
  });
  return recording;
}

/** Scenarios of the clauses that the file cites come first; then one of each other feature in turn. */
function likeliestFirst(keys: string[], source: string): string[] {
  const cited = new Set(source.match(/\b\d+A?(\.\d+[A-Z]?)+/g));
  const taken = new Map<string, number>();
  return keys
    .map((key) => {
      const clause = key.slice(0, key.indexOf('/'));
      const turn = (taken.get(clause) ?? 0) + 1;
      taken.set(clause, turn);
      return { key, rank: cited.has(clause) ? turn / 10 : turn };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ key }) => key);
}

/** One scenario for each course, the rarest first. */
function witnessesOf(occurrences: Occurrences[]): string[] {
  const courses = occurrences.flatMap((each) => [...each.courses.values()]);
  return [...new Set(courses.sort((a, b) => a.count - b.count).map(({ scenario }) => scenario))];
}

export async function tryMutant(
  mutant: Mutant,
  runner: Runner,
  { recording, source, tries }: { recording: Recording; source: string; tries: number },
): Promise<Tried> {
  const { condition, operator } = mutant;
  const changedValues = { true: [0], false: [1], inverted: [0, 1] }[operator];
  const changed = changedValues.flatMap((value) => recording.get(condition * 2 + value) ?? []);
  const likeliest = likeliestFirst([...new Set(changed.flatMap(({ scenarios }) => scenarios))], source);
  const witnesses = witnessesOf(changed);
  // The two orders take turns.
  const merged = likeliest.flatMap((key, index) => [key, witnesses[index] ?? key]);
  const keys = [...new Set(merged)].slice(0, tries);
  let stopped: string | undefined;
  for (const [index, key] of keys.entries()) {
    const { verdict } = await runner.run(key, { condition, operator });
    if (verdict === 'fail') return { ...mutant, fate: 'failed', scenario: key };
    if (stopped || (verdict !== 'inconclusive' && verdict !== 'error')) continue;
    stopped = key;
    keys.splice(index + 1 + (verdict === 'error' ? 0 : TRIES_AFTER_STOP));
  }
  if (stopped) return { ...mutant, fate: 'stopped', scenario: stopped };
  return { ...mutant, fate: keys.length > 0 ? 'survived' : 'unreached', scenario: keys[0] };
}
