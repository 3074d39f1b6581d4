import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loadEvidence, loadResults, saveEvidence } from '../../harness/results/store.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { callTrace, evidenceOf, hostileEvidence, result, scratchFolder } from './fixtures.js';

function saved() {
  const dir = scratchFolder();
  saveEvidence(evidenceOf([result('6.3.5.2/a')]), dir);
  return { dir, file: join(dir, 'results.json'), trace: join(dir, 'traces/6.3.5.2_a@server.trace.gz') };
}

test('evidence comes back byte for byte', () => {
  const [dir, evidence] = [scratchFolder(), hostileEvidence()];
  saveEvidence(evidence, dir);
  const loaded = loadEvidence(dir);
  expect(loaded.traces).toEqual(evidence.traces);
  expect(loaded.results).toMatchObject(evidence.results);
  expect(loadResults(join(dir, 'results.json'))).toEqual(loaded.results);
});

test('any id gets a file of its own inside the folder', () => {
  const ids = [
    '../../up',
    '/abs',
    '..',
    'a/b',
    'a_b',
    'a/B',
    'a\\b',
    'nul\0',
    'é',
    'x'.repeat(400),
    'x'.repeat(401),
    '',
  ];
  const root = scratchFolder();
  saveEvidence(evidenceOf(ids.map((id) => result(id))), join(root, 'out'));
  expect(readdirSync(root)).toEqual(['out']);
  expect(new Set(readdirSync(join(root, 'out/traces')).map((name) => name.toLowerCase())).size).toBe(ids.length);
  expect(loadEvidence(join(root, 'out')).traces.size).toBe(ids.length);
});

test("a second run replaces the first one's files and no others", () => {
  const { dir } = saved();
  writeFileSync(join(dir, 'traces/notes.txt'), 'mine');
  saveEvidence(evidenceOf([result('6.3.5.2/b')]), dir);
  expect(readdirSync(join(dir, 'traces'))).toEqual(['6.3.5.2_b@server.trace.gz', 'notes.txt']);
});

test('a shorter run leaves nothing of a longer one, and a hard-linked copy is untouched', () => {
  const { dir, file } = saved();
  const before = readFileSync(file, 'utf8');
  linkSync(file, join(dir, 'copy.json'));
  saveEvidence(evidenceOf([result('6.3.5.2/a'), result('6.3.5.2/b')]), dir);
  const short = evidenceOf([result('6.3.5.2/a')], () => callTrace().slice(0, 1));
  saveEvidence(short, dir);
  expect(loadEvidence(dir).traces).toEqual(short.traces);
  expect(readFileSync(join(dir, 'copy.json'), 'utf8')).toBe(before);
});

test('nothing is written through a link', () => {
  const [dir, other] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(other, 'mine'), 'mine');
  symlinkSync(join(other, 'mine'), join(dir, 'results.json'));
  saveEvidence(evidenceOf([]), dir);
  expect(readFileSync(join(other, 'mine'), 'utf8')).toBe('mine');
  mkdirSync(join(dir, 'second'));
  symlinkSync(other, join(dir, 'second/traces'));
  expect(() => saveEvidence(evidenceOf([result('a')]), join(dir, 'second'))).toThrow(/symbolic link/);
});

test.each([
  ['{', '{{', /is not a results file/],
  ['"formatVersion": 1', '"formatVersion": 2', /formatVersion/],
  ['"verdict": "pass"', '"verdict": "fine"', /scenarios\.0\.verdict/],
  ['"verdict": "pass"', '"verdict": "fail"', /summary\.pass is 1, but its scenarios give 0/],
  ['"traces/', '"traces/../../', /is not in/],
  ['_a@server', '_b@server', /cannot read .*no such file/],
])('results with %s changed to %s are refused in one line', (before, after, message) => {
  const { dir, file } = saved();
  writeFileSync(file, readFileSync(file, 'utf8').replace(before, after));
  expect(() => loadEvidence(dir)).toThrow(UsageError);
  expect(() => loadEvidence(dir)).toThrow(message);
  expect(() => loadEvidence(dir)).toThrow(/^.*$/);
});

test('a damaged trace, a missing folder and an unwritable one are usage errors', () => {
  const { dir, file, trace } = saved();
  writeFileSync(trace, gzipSync(gunzipSync(readFileSync(trace)).subarray(0, -1)));
  expect(() => loadEvidence(dir)).toThrow(/listed lengths/);
  writeFileSync(trace, 'text');
  expect(() => loadEvidence(dir)).toThrow(/is not a trace/);
  expect(() => loadResults(join(dir, 'none'))).toThrow(UsageError);
  expect(() => saveEvidence(evidenceOf([]), file)).toThrow(UsageError);
});

test.each(['utf8', 'utf16le'] as const)('results saved again as %s with a byte-order mark are read', (encoding) => {
  const { dir, file } = saved();
  const before = loadResults(dir);
  writeFileSync(file, `\ufeff${readFileSync(file, 'utf8')}`, encoding);
  expect(loadResults(dir)).toEqual(before);
});
