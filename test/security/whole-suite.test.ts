import { expect, it } from 'vitest';
import { resultKey, type Results } from '../../harness/results/model.js';
import { loadEvidence } from '../../harness/results/store.js';
import { shortfallsOf, workspace } from '../support/cli.js';

const judgementsIn = ({ scenarios }: Results) =>
  scenarios.map(({ id, topology, verdict, checks }) => {
    const complaints = checks.filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory');
    return `${id}@${topology}: ${verdict}, ${complaints.length} complaints`;
  });

it('passes the whole suite, with the same verdicts protected as unprotected', { timeout: 600_000 }, async () => {
  const { mcptt, results, path } = workspace();
  const { status } = await mcptt('run');
  expect([status, shortfallsOf(results())]).toEqual([0, []]);
  await mcptt('run --protected --out protected');
  const protectedRun = loadEvidence(path('protected'));
  expect(judgementsIn(protectedRun.results)).toEqual(judgementsIn(results()));

  const ordinary = protectedRun.results.scenarios.filter(
    ({ tags }) => !tags.some((tag) => /^@needs:(.*-protection|csk-)|^@malformed/.test(tag)),
  );
  const inClear = ordinary
    .map(resultKey)
    .filter((key) => protectedRun.traces.get(key)?.some(({ bytes }) => bytes.includes('<mcpttURI>')));
  expect(inClear).toEqual([]);
});
