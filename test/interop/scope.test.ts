import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { clauseCoverage } from '../../api/coverage.js';
import { loadResults } from '../../harness/results/store.js';
import { shortfallsOf } from '../support/cli.js';
import { wholeRun } from './whole-run.js';

const AREAS = ['first-call', 'calls', 'security', 'alias', 'pre-established', 'interconnect'];
/** Transfer and forwarding. */
const LATER_WARNINGS = /^(170|17[3-5])$/;

it('passes the whole suite, which covers its clauses and warnings and 90% of the branches of the reference server', async () => {
  const { out, coverageFile } = wholeRun();
  const results = loadResults(out);
  expect(shortfallsOf(results)).toEqual([]);
  expect(
    results.scenarios.flatMap(({ id, checks }) => (checks.some(({ outcome }) => outcome === 'advisory') ? id : [])),
  ).toEqual([]);

  const coverage = new Map(clauseCoverage(results).map((each) => [each.clause, each]));
  const scope = readFileSync(new URL('../../../shared/scope.tsv', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  expect(scope.map(([clause]) => clause).filter((clause) => !coverage.get(clause!)?.isServerClause)).toEqual([]);
  const gaps = scope.flatMap(([clause = '', area = '', , warnings = '']) => {
    if (!AREAS.includes(area)) return [];
    const { status, warnings: expected } = coverage.get(clause)!;
    const missing = warnings
      .split(',')
      .filter((code) => code && !LATER_WARNINGS.test(code) && !expected.includes(code));
    return status === 'not covered' ? [clause] : missing.map((code) => `${clause} warning ${code}`);
  });
  expect(gaps).toEqual([]);

  // V8 counts no branch of a function that never ran, so the functions are held to the same figure.
  const { branches, functions } = JSON.parse(readFileSync(coverageFile, 'utf8')).total;
  console.log(`branches ${branches.covered}/${branches.total}, functions ${functions.covered}/${functions.total}`);
  expect(Math.min(branches.pct, functions.pct)).toBeGreaterThanOrEqual(90);
});
