import type { Command } from 'commander';
import type { VerifyOptions } from '../reports/verify.js';

export function registerVerify(program: Command): void {
  program
    .command('verify')
    .description('check a results folder against its manifest')
    .argument('<dir>', 'a folder that holds manifest.json')
    .option('--key <file>', 'demand a signature that matches this PEM public key or certificate')
    .option('--features <dir>', 'also compare the feature files, whose paths start from this folder')
    .action(async (dir: string, options: VerifyOptions) => {
      const { verifyCommand } = await import('../reports/verify.js');
      process.exitCode = verifyCommand(dir, options, process.stdout);
    });
}
