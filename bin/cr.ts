import { join } from 'node:path';
import type { Command } from 'commander';
import type { TrialOptions } from '../api/cr/trial.js';
import type { Compared } from '../api/diff.js';
import { editionOption } from './options.js';

export function registerCr(program: Command): void {
  program
    .command('cr')
    .description('try a change request: the old and the new suite on the old and the new server')
    .argument('<dir>', 'the folder of the change request')
    .argument('[clause...]', 'look only at these clauses or scenario ids; with --new, the clauses that it changes')
    .option('--new', "start a change request in that folder, or add the clauses' scenarios to it")
    .option('--out <dir>', 'the folder for the report', 'mcptt-cr')
    .addOption(editionOption())
    .action(async (dir: string, clauses: string[], flags: TrialOptions & { out: string; new?: boolean }) => {
      if (flags.new) {
        const { newChangeRequest } = await import('../api/cr/scaffold.js');
        for (const file of await newChangeRequest(dir, clauses, flags)) console.log(`Wrote ${file}`);
        const { shellWord } = await import('../reports/findings.js');
        return console.log(`Edit those, and then try it with: mcptt cr ${shellWord(dir)}`);
      }
      const [{ tryChangeRequest }, { tuneEngine }] = await Promise.all([
        import('../api/cr/trial.js'),
        import('./engine.js'),
      ]);
      tuneEngine();
      const onProgress = (message: string): void => console.error(message);
      const onWarning = (message: string): void => console.error(`warning: ${message.replace(/\p{Cc}/gu, ' ')}`);
      await show(await tryChangeRequest(dir, { ...flags, selectors: clauses, onProgress, onWarning }), flags.out);
    });
}

export function registerDiff(program: Command): void {
  program
    .command('diff')
    .description('compare the verdicts and messages of two runs')
    .argument('<a>', 'a results folder')
    .argument('<b>', 'another')
    .option('--out <dir>', 'the folder for the report', 'mcptt-diff')
    .action(async (a: string, b: string, flags: { out: string }) => {
      const { diff } = await import('../api/diff.js');
      await show(diff(a, b, flags), flags.out);
    });
}

async function show(compared: Compared, out: string): Promise<void> {
  const [{ printComparison }, { COMPARISON_PAGE }] = await Promise.all([
    import('../reports/diff/console.js'),
    import('../reports/diff/write.js'),
  ]);
  printComparison(compared, process.stdout, join(out, COMPARISON_PAGE));
  process.exitCode = compared.exitStatus;
}
