import type { ScenarioResult } from '../../harness/results/model.js';
import { citation } from '../findings.js';
import { plural } from '../text.js';
import type { Comparison, Pairing, ScenarioDiff, Trial } from './model.js';

/** An answer to one of the reader's questions, in the same words for the console and the page. */
export interface Answer {
  tone: 'pass' | 'fail' | 'advisory';
  question: string;
  text: string;
  /** The results that it rests on. */
  results: ScenarioResult[];
}

export function answersOf({ scenarios, names, trial }: Comparison): Answer[] {
  if (trial) return answersOfTrial(trial);
  const turned = (from: 'before' | 'after', to: 'before' | 'after'): Answer => {
    const results = scenarios.flatMap((each) => {
      const result = each[to];
      return each[from]?.verdict === 'pass' && result && !/^(pass|not-applicable)$/.test(result.verdict) ? result : [];
    });
    const question = `Does ${names[to]} fall short where ${names[from]} passes?`;
    return {
      question,
      results,
      tone: results.length ? 'advisory' : 'pass',
      text: results.length ? `Yes, in ${plural(results.length, 'result')}.` : 'No.',
    };
  };
  return [turned('before', 'after'), turned('after', 'before')];
}

function answersOfTrial({ suites }: Trial): Answer[] {
  const count = ({ applicable, unpassed }: Pairing, suite: string, server: string): string =>
    unpassed.length > 0
      ? `${unpassed.length} of ${plural(applicable, 'result')} of the ${suite} suite ${unpassed.length === 1 ? 'does' : 'do'} not pass on the ${server} server.`
      : applicable > 0
        ? `The ${suite} suite passes on the ${server} server (${plural(applicable, 'result')}).`
        : 'No scenario had to run.';
  const answer = (question: string, suite: 'old' | 'new', server: 'old' | 'new'): Answer => {
    const pairing = suites[suite][`${server}Server`];
    const fails = pairing.unpassed.length > 0;
    const isOwn = suite === server;
    const tone = !fails ? 'pass' : isOwn ? 'fail' : 'advisory';
    return {
      question,
      tone,
      results: pairing.unpassed,
      text: `${fails === isOwn ? 'No' : 'Yes'}. ${count(pairing, suite, server)}`,
    };
  };
  const ground = answer('Does the suite pass without the change?', 'old', 'old');
  return [
    answer('Do the changed scenarios and the changed server agree?', 'new', 'new'),
    answer('Would a server that conforms today fail after the change?', 'new', 'old'),
    answer("Would a changed server fail today's suite?", 'old', 'new'),
    ...(ground.tone === 'fail' ? [ground] : []),
  ];
}

/** Why a result is no pass, in one line. */
export function causeOf({ checks, reason, verdict }: ScenarioResult): string {
  const failed = checks.find(({ outcome }) => outcome === 'fail');
  return failed ? `${citation(failed)}: expected ${failed.expected}, got ${failed.actual}` : (reason ?? verdict);
}

export function nameOf({ id, topology }: Pick<ScenarioDiff, 'id' | 'topology'>): string {
  return `${id} (${topology})`;
}

export function summaryOf({ scenarios, compared }: Comparison): string {
  if (scenarios.length === 0) return `No difference in ${plural(compared, 'result')}.`;
  const words = {
    checks: 'in a verdict or check',
    messages: 'in messages only',
    preamble: 'in the preamble or postamble only',
  };
  const parts = Object.entries(words).flatMap(([scope, text]) => {
    const { length } = scenarios.filter((each) => each.scope === scope);
    return length > 0 ? `${length} ${text}` : [];
  });
  return `${scenarios.length} of ${plural(compared, 'result')} ${scenarios.length === 1 ? 'differs' : 'differ'}: ${parts.join(', ')}.`;
}

export function noticeOf({ noticed, actedIn, hint }: Trial['changes'][number]): string {
  if (noticed === 'by a check') return 'a check notices it';
  if (noticed === 'in messages only') return 'no scenario notices it, though messages differ';
  return `no scenario notices it: ${actedIn > 0 ? 'no message on a visible leg differs' : (hint ?? 'it acts in none that was run')}`;
}
