import type { Command } from 'commander';

export function registerInit(program: Command): void {
  program
    .command('init')
    .description('write a commented target file and a sample provisioning hook')
    .argument('[dir]', 'where to write them', '.')
    .option('--address <host:port>', "the server's SIP address", '127.0.0.1:5060')
    .option('--force', 'replace files that exist')
    .action(async (dir: string, flags: { address: string; force?: boolean }) => {
      const { writeStarterFiles } = await import('../harness/target/starter.js');
      const files = writeStarterFiles(dir, flags);
      const { shellWord } = await import('../reports/findings.js');
      const target = shellWord(files[0] ?? '');
      console.log(`Wrote ${files.join(', ')}.\nEdit ${target}, and then run: mcptt doctor --target ${target}`);
    });
}
