import { dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { filesIn } from '../../harness/files-in.js';
import { select } from '../../harness/runner/selection.js';
import { shellWord } from '../../reports/findings.js';

it("names the user's features once, and none of ours", () => {
  const [ours = ''] = filesIn('features', /^6\.3\.5\.2-/);
  const own = join('examples', 'own-features');
  expect(select({ selectors: [ours, dirname(ours), own], features: [own] }).usersOwn).toEqual([own]);
});

it.for([
  ['linux', 'lab/target.yaml', 'lab/target.yaml'],
  ['linux', "Bob's lab", `'Bob'\\''s lab'`],
  ['win32', 'C:\\lab\\target.yaml', 'C:\\lab\\target.yaml'],
  ['win32', "Bob's lab\\", `"Bob's lab\\\\"`],
  ['win32', '@a,b', '"@a,b"'],
] as const)('quotes for the shell of %s: %s', ([platform, word, quoted]) => {
  const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
  expect(shellWord(word)).toBe(quoted);
});
