import type { Command } from 'commander';

export function registerCoverage(program: Command): void {
  program
    .command('coverage')
    .description('show each server clause with its scenarios and the steps that are checked')
    .argument('[dir]', 'a results folder (default: run the suite on the built-in server)')
    .option('--json', 'print JSON')
    .action(async (dir: string | undefined, { json }: { json?: boolean }) => {
      const { clauseCoverage, coverageText } = await import('../api/coverage.js');
      const results =
        dir === undefined
          ? (await (await import('../api/run.js')).run()).results
          : (await import('../harness/results/store.js')).loadResults(dir);
      const coverage = clauseCoverage(results);
      console.log(json ? JSON.stringify(coverage, null, 2) : coverageText(coverage));
    });
}
