import type { Command } from 'commander';
import { collect } from './options.js';

export function registerSteps(program: Command): void {
  program
    .command('steps')
    .description('show the steps that a feature can use')
    .option('--steps <path>', 'your own step definitions; may be repeated', collect)
    .option('--json', 'print JSON')
    .action(async ({ steps = [], json }: { steps?: string[]; json?: boolean }) => {
      const { describeVocabulary, vocabularyText } = await import('../api/vocabulary.js');
      const described = await describeVocabulary(steps);
      console.log(json ? JSON.stringify(described, null, 2) : vocabularyText(described));
    });
}
