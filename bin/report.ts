import { type Command, Option } from 'commander';
import type { RebuildOptions } from '../reports/rebuild.js';

export function registerReport(program: Command): void {
  program
    .command('report')
    .description("rebuild the reports of a results folder, or print a scenario's ladder")
    .argument('<dir>', 'a folder that holds results.json')
    .option('--out <dir>', 'write to another folder')
    .option('--signing-key <file>', 'sign the manifest with this PEM private key')
    .addOption(
      new Option('--ladder <scenario>', 'print the ladder of an id, ID@TOPOLOGY or a clause').conflicts([
        'out',
        'signingKey',
      ]),
    )
    .option('--unfolded', 'with --ladder, show the preamble and postamble too')
    .action(async (dir: string, options: RebuildOptions & { ladder?: string; unfolded?: boolean }) => {
      const { printLadders, rebuildReports } = await import('../reports/rebuild.js');
      if (options.ladder === undefined) rebuildReports(dir, options, process.stdout);
      else printLadders(dir, options.ladder, options, process.stdout);
    });
}
