import { expect, it } from 'vitest';
import { run } from '../../index.js';
import { type Evidence, resultKey } from '../../harness/results/model.js';

const judgementsIn = ({ results }: Evidence) =>
  results.scenarios.map(({ id, topology, verdict, checks }) => {
    const complaints = checks.filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory');
    return `${id}@${topology}: ${verdict}, ${complaints.length} complaints`;
  });

it('gives every scenario the same verdict protected as unprotected', { timeout: 600_000 }, async () => {
  const unprotected = judgementsIn(await run({ showSecrets: true }));
  const protectedRun = await run({ showSecrets: true, protected: true });
  expect(judgementsIn(protectedRun)).toEqual(unprotected);

  const ordinary = protectedRun.results.scenarios.filter(
    ({ tags }) => !tags.some((tag) => /^@needs:(.*-protection|csk-)|^@malformed/.test(tag)),
  );
  const inClear = ordinary
    .map(resultKey)
    .filter((key) => protectedRun.traces.get(key)?.some(({ bytes }) => bytes.includes('<mcpttURI>')));
  expect(inClear).toEqual([]);
});
