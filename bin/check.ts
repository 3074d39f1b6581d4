import { type Command, Option } from 'commander';
import type { CheckOptions } from '../api/check.js';
import { collect } from './options.js';

type Flags = CheckOptions & { out: string; psi?: string[]; ladders?: boolean };

export function registerCheck(program: Command): void {
  program
    .command('check')
    .description('judge captured traffic or documents')
    .argument('<file...>', 'pcap and pcapng captures, SIP messages, XML documents, or folders of them')
    .option('--out <dir>', 'the folder for results and reports', 'mcptt-results')
    .option('--schemas <dir>', 'also validate the XML against the .xsd files in this folder')
    .option('--psi <uri>', 'a PSI of a participating function; may be repeated', collect)
    .addOption(
      new Option('--sender <role>', 'who sent the requests whose sender cannot be told').choices([
        'client',
        'participating',
        'controlling',
      ]),
    )
    .option('--baseline <file>', 'known failures, which do not fail the check')
    .option('--ladders', 'print a ladder diagram for every conversation')
    .option('--signing-key <file>', 'a PEM private key that signs the manifest')
    .option('--show-secrets', 'leave tokens, passwords and keys in the reports')
    .action(async (files: string[], flags: Flags) => {
      const [{ check }, { ConsoleReporter }, { printable }] = await Promise.all([
        import('../api/check.js'),
        import('../reports/console.js'),
        import('../reports/text.js'),
      ]);
      const outcome = check(files, {
        ...flags,
        psis: flags.psi,
        onWarning: (message) => console.error(`warning: ${printable(message)}`),
      });
      const lines = outcome.notJudged.map(({ what, count }) => `  ${count} × ${printable(what)}`);
      if (lines.length > 0) console.log(['Not judged', ...lines].join('\n'));
      new ConsoleReporter(process.stdout, { ladders: flags.ladders }).end(outcome, flags.out);
      process.exitCode = outcome.exitStatus;
    });
}
