import { type Command, Option } from 'commander';
import type { RunOptions } from '../api/run.js';
import {
  collect,
  concurrencyOption,
  type SelectionFlags,
  selectionOf,
  transportOption,
  wholeNumber,
  withSelection,
} from './options.js';
import { interruption } from './signals.js';

type Flags = SelectionFlags & Omit<RunOptions, 'target'> & { out: string; ladders?: boolean };

export function registerRun(program: Command): void {
  withSelection(program.command('run').description('run scenarios, and report a verdict for each'))
    .option('--out <dir>', 'the folder for results and reports', 'mcptt-results')
    .addOption(transportOption())
    .option('--protected', 'encrypt and sign in every scenario, and expect the same of the server')
    .option(
      '--fault <id>',
      'give the built-in server a fault that "serve --list-faults" shows; may be repeated',
      collect,
    )
    .option('--seed <n>', 'decides every random choice (default: 1)', wholeNumber(0))
    .addOption(concurrencyOption())
    .option('--baseline <file>', 'known failures, which do not fail the run')
    .option('--write-baseline <file>', "write this run's failures as a baseline")
    .option('--rerun <dir>', 'only what did not pass in these earlier results')
    .addOption(new Option('--record-reach', 'note in each result what the built-in server came to').hideHelp())
    .option('--ladders', 'print a ladder diagram for every scenario')
    .option('--signing-key <file>', 'a PEM private key that signs the manifest')
    .option('--show-secrets', 'leave tokens, passwords and keys in the reports')
    .action(async (selectors: string[], flags: Flags) => {
      const signal = interruption(3, () =>
        console.error('\nInterrupted: cleaning up on the target. Interrupt again to stop at once.'),
      );
      const [{ runOn }, { ConsoleReporter }, { tuneEngine }] = await Promise.all([
        import('../api/run.js'),
        import('../reports/console.js'),
        import('./engine.js'),
      ]);
      tuneEngine();
      const reporter = new ConsoleReporter(process.stdout, { ladders: flags.ladders });
      const outcome = await runOn(undefined, {
        ...selectionOf(selectors, flags),
        signal,
        reporter,
        onWarning: (message) => console.error(`warning: ${message.replace(/[^\P{Cc}\n]/gu, ' ')}`),
      });
      reporter.end(outcome, flags.out);
      process.exitCode = outcome.exitStatus;
    });
}
