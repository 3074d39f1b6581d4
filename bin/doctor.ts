import type { Command } from 'commander';
import type { TargetOptions } from '../api/target.js';
import { transportOption } from './options.js';
import { interruption } from './signals.js';

export function registerDoctor(program: Command): void {
  program
    .command('doctor')
    .description('see whether a target is ready to be tested, and say what to change')
    .option('--target <file>', 'the target file', 'target.yaml')
    .addOption(transportOption())
    .action(async (flags: TargetOptions & { target: string }) => {
      const signal = interruption(3);
      const { doctorCommand } = await import('../api/doctor.js');
      process.exitCode = await doctorCommand(flags, process.stdout, signal);
    });
}
