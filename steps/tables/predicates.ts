import { parseNameAddress } from '../../protocol/sip/headers.js';
import { parseUri } from '../../protocol/sip/uri.js';
import type { ReadableField, Resolve } from '../fields/field.js';
import { sameValue } from '../fields/values.js';

/** What an expectation may look at, other than the values that it judges. */
export interface Surroundings {
  resolve: Resolve;
  now: number;
  /** The values of the same field in what a party sent, such as "alice" and "INVITE". */
  valuesSentBy(party: string, name: string): string[];
}

export type Predicate = (values: string[]) => boolean;

type Match = (actual: string, expected: string) => boolean;
type Form = (
  operands: string[],
  tools: Surroundings & { field: ReadableField<never>; match: Match; isNegated: boolean },
) => Predicate;

const every =
  (test: (value: string) => boolean): Predicate =>
  (values) =>
    values.length > 0 && values.every(test);
const numberIn = (value: string): number => Number(/^\d+(?=$|\s*;)/.exec(value)?.[0]);
const includesAll = (values: string[], wanted: string[], match: Match): boolean =>
  wanted.every((one) => values.some((value) => match(value, one)));
const consistsOf = (values: string[], wanted: string[], match: Match): boolean =>
  includesAll(values, wanted, match) && values.every((value) => wanted.some((one) => match(value, one)));
const listIn = (text: string, resolve: Resolve): string[] => text.split(/, (?=(?:[^"]*"[^"]*")*[^"]*$)/).map(resolve);

/** Each form of expectation. A negated one is the opposite, but for "include", which then wants none of its items. */
const FORMS: [RegExp, Form][] = [
  [/^be present$/, () => (values) => values.length > 0],
  [/^be a number$/, () => every((value) => numberIn(value) >= 0)],
  [/^be a SIP URI$/, () => every((value) => /^sips?$/.test(parseUri(parseNameAddress(value).uri)?.scheme ?? ''))],
  [/^be a future time$/, (_none, { now }) => every((value) => timeIn(value) > now)],
  [/^be at least (\d+)$/, ([least]) => every((value) => numberIn(value) >= Number(least))],
  [/^be at most (\d+)$/, ([most]) => every((value) => numberIn(value) <= Number(most))],
  [
    /^occur (?:once|(\d+) times)$/,
    ([count = '1']) =>
      (values) =>
        values.length === Number(count),
  ],
  [
    /^contain (.+)$/,
    ([text = ''], { resolve }) =>
      (values) =>
        values.some((value) => value.includes(resolve(text))),
  ],
  [
    /^(be as|include those) in (.+)'s ([\w-]+)$/,
    ([verb, party = '', name = ''], { valuesSentBy, match }) => {
      const sent = valuesSentBy(party, name);
      return (values) => (verb === 'be as' ? consistsOf : includesAll)(values, sent, match);
    },
  ],
  [
    /^include (.+)$/,
    ([list = ''], { resolve, match, isNegated }) => {
      const wanted = listIn(list, resolve);
      return (values) =>
        isNegated ? wanted.some((one) => includesAll(values, [one], match)) : includesAll(values, wanted, match);
    },
  ],
  [
    /^consist of (.+)$/,
    ([list = ''], { resolve, match }) =>
      (values) =>
        consistsOf(values, listIn(list, resolve), match),
  ],
  [
    /^be (.+)$/,
    ([choices = ''], { resolve, match, field }) => {
      const allowed = choices
        .split(/ or (?=(?:[^"]*"[^"]*")*[^"]*$)/)
        .map((choice) => resolve(choice).replace(/^"(.*)"$/, '$1'));
      const isAllowed = (value: string): boolean =>
        allowed.some((choice) => choice !== 'absent' && match(value, choice));
      return (values) =>
        values.length === 0
          ? allowed.includes('absent')
          : field.hasAliases
            ? values.some(isAllowed)
            : values.every(isAllowed);
    },
  ],
];

/** `phrase` is what follows "shall" or "should". */
export function predicateOf(phrase: string, field: ReadableField<never>, surroundings: Surroundings): Predicate {
  const isNegated = phrase.startsWith('not ');
  const positive = isNegated ? phrase.slice(4) : phrase;
  for (const [pattern, form] of FORMS) {
    const [whole, ...operands] = pattern.exec(positive) ?? [];
    if (!whole) continue;
    const holds = form(operands, { ...surroundings, field, match: field.matches ?? sameValue, isNegated });
    return (values) => holds(values) !== isNegated;
  }
  throw new Error(`"${phrase}" is no expectation; it starts with be, include, consist of, occur or contain`);
}

/** An xs:dateTime. One with no time zone is taken as UTC. */
function timeIn(value: string): number {
  return /^\d{4}-\d\d-\d\dT/.test(value) ? Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(value) ? value : `${value}Z`) : NaN;
}
