import type { Command } from 'commander';
import { type SelectionFlags, selectionOf, withSelection } from './options.js';

export function registerProvision(program: Command): void {
  withSelection(
    program.command('provision').description('export the documents and the JWKS that a target is given once'),
  )
    .option('--out <dir>', 'the folder for the export', 'mcptt-provisioning')
    .action(async (selectors: string[], flags: SelectionFlags & { out: string }) => {
      const { provision } = await import('../api/plan.js');
      const { users, groups, profiles, configurations, scenarios, files, bytes } = await provision(
        selectionOf(selectors, flags),
      );
      console.log(
        `Exported ${users} users, ${groups} groups and ${profiles} user profiles to ${flags.out}: ${files} files, ${Math.ceil(bytes / 1024)} KiB.`,
      );
      if (configurations > 0) console.log(`${scenarios} scenarios share these ${configurations} configurations.`);
    });
}
