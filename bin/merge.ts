import type { Command } from 'commander';
import { UsageError } from '../harness/results/usage-error.js';

type Flags = { out: string; baseline?: string; signingKey?: string };

export function registerMerge(program: Command): void {
  program
    .command('merge')
    .description('join the results of shards into one, with its reports and exit status')
    .argument('<dir...>', 'results folders, of "run" or of "load"')
    .option('--out <dir>', 'the folder for results and reports', 'mcptt-results')
    .option('--baseline <file>', 'known failures (default: those that the shards were given)')
    .option('--signing-key <file>', 'a PEM private key that signs the manifest')
    .action(async (dirs: string[], flags: Flags) => {
      const { isLoadRun } = await import('../harness/results/load-folder.js');
      if (dirs.some(isLoadRun)) return mergeLoadRuns(dirs, flags);
      const [{ merge }, { ConsoleReporter }] = await Promise.all([
        import('../api/merge.js'),
        import('../reports/console.js'),
      ]);
      const outcome = merge(dirs, flags);
      new ConsoleReporter(process.stdout).end(outcome, flags.out);
      process.exitCode = outcome.exitStatus;
    });
}

async function mergeLoadRuns(dirs: string[], flags: Flags): Promise<void> {
  if (flags.baseline ?? flags.signingKey)
    throw new UsageError('--baseline and --signing-key do not apply to load runs');
  const [{ mergeLoad }, { LoadConsole }] = await Promise.all([
    import('../api/load/outcome.js'),
    import('../reports/load/console.js'),
  ]);
  const outcome = await mergeLoad(dirs, flags);
  new LoadConsole(process.stdout).end(outcome, flags.out);
  process.exitCode = outcome.exitStatus;
}
