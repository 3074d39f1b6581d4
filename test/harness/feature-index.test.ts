import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../harness/package-info.js';

const FEATURE = `@clause:1.2
Feature: Indexed
  Scenario Outline: A row
    Given <case> is a step
    Examples:
      | case |
      | one  |
      | two  |

  @clause:1.1 @role:controlling
  Scenario: Earlier
    Given another step
`;

describe('the index of our features', () => {
  const root = mkdtempSync(join(tmpdir(), 'mcptt-index-'));
  const [feature, index] = [join(root, 'features/a.feature'), join(root, 'dist/harness/runner/feature-index.json')];
  for (const path of ['package.json', 'dist/harness', 'dist/protocol'])
    cpSync(join(PACKAGE_ROOT, path), join(root, path), { recursive: true });
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  mkdirSync(join(root, 'features'));
  afterAll(() => rmSync(root, { recursive: true }));

  const node = (...words) => execFileSync(process.execPath, words, { cwd: root, encoding: 'utf8' });
  const SELECT = `import('./dist/harness/runner/selection.js').then(({ select }) => console.log(JSON.stringify(select({}).entries)))`;
  const entries = () => JSON.parse(node('-e', SELECT));
  const titles = () => entries().map(({ title }) => title);
  const edit = (path, from, to) => writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));

  beforeEach(() => {
    writeFileSync(feature, FEATURE);
    node('dist/harness/runner/index-features.js');
  });

  it('gives the same scenarios as parsing does', () => {
    const indexed = entries();
    rmSync(index);
    expect(indexed.map(({ id }) => id)).toEqual(['1.1/earlier', '1.2/a-row/one', '1.2/a-row/two']);
    expect(indexed).toEqual(entries());
  });

  it('is used until the feature or the code that reads it changes', () => {
    edit(index, '"Earlier"', '"From the index"');
    expect(titles()[0]).toBe('From the index');
    edit(feature, 'Earlier', 'Changed');
    expect(titles()[0]).toBe('Changed');
    writeFileSync(feature, FEATURE);
    appendFileSync(join(root, 'dist/harness/runner/catalogue.js'), '\n');
    expect(titles()[0]).toBe('Earlier');
  });
});
