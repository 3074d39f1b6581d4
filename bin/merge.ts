import type { Command } from 'commander';

export function registerMerge(program: Command): void {
  program
    .command('merge')
    .description('join the results of shards into one, with its reports and exit status')
    .argument('<dir...>', 'results folders')
    .option('--out <dir>', 'the folder for results and reports', 'mcptt-results')
    .option('--baseline <file>', 'known failures (default: those that the shards were given)')
    .option('--signing-key <file>', 'a PEM private key that signs the manifest')
    .action(async (dirs: string[], flags: { out: string; baseline?: string; signingKey?: string }) => {
      const [{ merge }, { ConsoleReporter }] = await Promise.all([
        import('../api/merge.js'),
        import('../reports/console.js'),
      ]);
      const outcome = merge(dirs, flags);
      new ConsoleReporter(process.stdout).end(outcome, flags.out);
      process.exitCode = outcome.exitStatus;
    });
}
