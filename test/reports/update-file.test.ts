import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { updateFile } from '../../harness/results/update-file.js';
import { scratchFolder } from './fixtures.js';

test('a file is replaced only if its content differs', () => {
  const file = join(scratchFolder(), 'a');
  updateFile(file, Buffer.from('one'));
  const { ino } = statSync(file);
  updateFile(file, Buffer.from('one'));
  expect(statSync(file).ino).toBe(ino);
  updateFile(file, Buffer.from('two'));
  expect(readFileSync(file, 'utf8')).toBe('two');
});
