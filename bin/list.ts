import type { Command } from 'commander';
import { concurrencyOption, type SelectionFlags, selectionOf, withSelection } from './options.js';

export function registerList(program: Command): void {
  withSelection(
    program.command('list').description('show what would run, and with --target about how long it would take'),
  )
    .addOption(concurrencyOption())
    .option('--json', 'print JSON')
    .action(async (selectors: string[], flags: SelectionFlags & { json?: boolean; concurrency?: number }) => {
      const [{ list }, { listingText }] = await Promise.all([
        import('../api/plan.js'),
        import('../harness/runner/listing.js'),
      ]);
      const listed = await list(selectionOf(selectors, flags));
      console.log(
        flags.json
          ? JSON.stringify(listed, null, 2)
          : listingText(listed, flags.target === undefined ? undefined : (flags.concurrency ?? 1)),
      );
    });
}
