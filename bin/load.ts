import { setFlagsFromString } from 'node:v8';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { LoadOptions } from '../api/load/load.js';
import { parseDuration } from '../protocol/duration.js';
import { collect, shard, wholeNumber } from './options.js';
import { interruption } from './signals.js';

type Flags = Omit<LoadOptions, 'target'> & { target?: string; out: string; threshold?: string[]; export?: string };

function rate(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above zero.');
}

function duration(text: string): number {
  const milliseconds = parseDuration(text);
  if (milliseconds) return milliseconds;
  throw new InvalidArgumentError('It must be a duration above zero, such as 30s or 10min.');
}

/** A time without its zone would be another moment on another machine. */
function moment(text: string): Date {
  const isIso = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.test(text);
  const date = new Date(/^\d{10}$/.test(text) ? Number(text) * 1000 : isIso ? text : NaN);
  if (!Number.isNaN(date.getTime())) return date;
  throw new InvalidArgumentError('It must be a time with its zone, such as 2030-01-01T12:00:00Z, or Unix seconds.');
}

const MANY_USERS = 10_000;

/** Left to itself, V8 lets the heap grow to several times what is in use. The flag holds for the whole process. */
function spareMemory(users: number): void {
  if (users >= MANY_USERS) setFlagsFromString('--heap-growing-percent=30');
}

export function registerLoad(program: Command): void {
  program
    .command('load')
    .description('play a population of users against a server, and measure how it serves them')
    .argument('[profile]', 'a load profile (default: a little of everything, for ten seconds)')
    .option('--target <file>', 'the target file (default: the built-in server)')
    .option('--out <dir>', 'the folder for results and reports', 'mcptt-results')
    .option('--rate <n>', 'scale the stages, so that the highest has this many arrivals a second', rate)
    .option('--duration <time>', 'scale the stages, so that together they last this long', duration)
    .option('--threshold <text>', 'a further one, such as "floor-access p95 < 300ms"; may be repeated', collect)
    .addOption(
      new Option('--transport <name>', "(default: the target file's, or udp)").choices(['memory', 'udp', 'tcp', 'tls']),
    )
    .option(
      '--workers <n>',
      'threads that play users (default: what the load asks for, up to one a core)',
      wholeNumber(1, 256),
    )
    .option('--shard <i/n>', 'only the i-th of n parts of the users', shard)
    .option('--start-at <time>', 'when the first stage begins, in ISO 8601 or Unix seconds', moment)
    .option('--seed <n>', 'decides the arrivals (default: 1)', wholeNumber(0))
    .option('--export <dir>', "only write the users' documents, for a target that is provisioned statically")
    .action(async (profile: string | undefined, flags: Flags) => {
      if (flags.export !== undefined) {
        const { exportPopulation } = await import('../api/load/export.js');
        const { users, groups, files } = exportPopulation(flags.export, { ...flags, profile });
        return console.log(`Wrote ${files} files to ${flags.export}, for ${users} users and ${groups} groups.`);
      }
      const [{ load }, { LoadConsole }] = await Promise.all([
        import('../api/load/load.js'),
        import('../reports/load/console.js'),
      ]);
      const reporter = Object.assign(new LoadConsole(process.stdout), { population: spareMemory });
      const signal = interruption(3, () =>
        reporter.phase('Interrupted: releasing the calls. Interrupt again to stop at once.'),
      );
      const outcome = await load({
        ...flags,
        profile,
        thresholds: flags.threshold,
        signal,
        reporter,
        onWarning: (message) =>
          reporter.aside(() => console.error(`warning: ${message.replace(/[^\P{Cc}\n]/gu, ' ')}`)),
      });
      reporter.end(outcome, flags.out);
      process.exitCode = outcome.exitStatus;
    });
}
