import { expect, it } from 'vitest';
import { resultKey, type Results } from '../../harness/results/model.js';
import { loadEvidence, loadResults } from '../../harness/results/store.js';
import { workspace } from '../support/cli.js';
import { wholeRun } from './whole-run.js';

const judgementsIn = ({ scenarios }: Results) =>
  scenarios.map(({ id, topology, verdict, checks }) => {
    const complaints = checks.filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory');
    return `${id}@${topology}: ${verdict}, ${complaints.length} complaints`;
  });

// Every third result, since a protected run costs twice a plain one.
const PARTS = process.env.MCPTT_WHOLE_SUITE ? 1 : 3;

it('gives each scenario the same verdict protected as unprotected', { timeout: 600_000 }, async () => {
  const { mcptt, path } = workspace();
  await mcptt(`run --protected --shard 1/${PARTS} --out protected`);
  const protectedRun = loadEvidence(path('protected'));
  const plain = judgementsIn(loadResults(wholeRun().out)).filter((_, index) => index % PARTS === 0);
  expect(judgementsIn(protectedRun.results)).toEqual(plain);

  const ordinary = protectedRun.results.scenarios.filter(
    ({ tags }) => !tags.some((tag) => /^@needs:(.*-protection|csk-)|^@malformed/.test(tag)),
  );
  const inClear = ordinary
    .map(resultKey)
    .filter((key) => protectedRun.traces.get(key)?.some(({ bytes }) => bytes.includes('<mcpttURI>')));
  expect(inClear).toEqual([]);
});
