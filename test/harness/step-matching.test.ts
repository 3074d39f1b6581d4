import { expect, it } from 'vitest';
import { fixedWordsOf } from '../../harness/runner/cucumber.js';

it.each([
  ['{user} sends a re-INVITE', ['re-INVITE', 'sends', 'a']],
  ['{user} has {int} client(s) in/on the call( at once)', ['has', 'the']],
  ['it is (not at all )over with:', ['it', 'is']],
  ['a \\(literal pair\\) of brackets', []],
  [/^a pattern$/, []],
])('asks of a step for "%s" only the words that it must have', (pattern, words) => {
  expect(fixedWordsOf(pattern)).toEqual(words);
});
