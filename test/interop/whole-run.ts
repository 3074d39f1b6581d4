import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

/** The whole suite on the built-in server, under c8. The first test that asks runs it; the files run one at a time. */
export function wholeRun() {
  const [out, coverage, raw] = ['results', 'coverage', 'v8'].map((name) => join(inject('commonFolder'), name));
  if (!existsSync(out!)) {
    const c8 =
      'node_modules/c8/bin/c8.js --all --src dist/reference-server --include dist/reference-server/** --reporter json-summary';
    const folders = ['--reports-dir', coverage!, '--temp-directory', raw!];
    spawnSync(
      process.execPath,
      [...c8.split(' '), ...folders, process.execPath, 'dist/bin/mcptt.js', 'run', '--out', out!],
      { stdio: 'ignore' },
    );
  }
  return { out: out!, coverageFile: join(coverage!, 'coverage-summary.json') };
}
