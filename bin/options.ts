import { type Command, InvalidArgumentError, Option } from 'commander';
import { EDITIONS } from '../harness/package-info.js';
import { TOPOLOGIES, type Topology } from '../harness/results/model.js';

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function collectOneOf(choices: readonly string[]): (value: string, earlier?: string[]) => string[] {
  return (value, earlier) => {
    if (!choices.includes(value)) throw new InvalidArgumentError(`It must be one of ${choices.join(', ')}.`);
    return collect(value, earlier);
  };
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `It must be a whole number ${most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`}.`,
    );
  };
}

export function shard(text: string): { index: number; count: number } {
  const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError('It must be I/N, with I from 1 to N.');
  return { index, count };
}

export interface SelectionFlags {
  target?: string;
  topology?: Topology[];
  tags?: string;
  features?: string[];
  steps?: string[];
  shard?: { index: number; count: number };
}

/** What `run`, `list` and `provision` choose their scenarios by. */
export function withSelection(command: Command): Command {
  return command
    .argument('[selector...]', 'a clause or its prefix (6.3.3), a scenario id, a feature file or a folder')
    .option('--target <file>', 'the target file (default: the built-in server)')
    .option('--topology <name>', `only this one of ${TOPOLOGIES.join(', ')}; may be repeated`, collectOneOf(TOPOLOGIES))
    .option('--tags <expression>', 'such as "@role:controlling and not @exclusive"')
    .option('--features <path>', 'your own features and *.steps.js files, beside ours; may be repeated', collect)
    .option('--steps <path>', 'your own step definitions; may be repeated', collect)
    .option('--shard <i/n>', 'only the i-th of n parts', shard)
    .addOption(editionOption())
    .addOption(changeRequestOption());
}

export const editionOption = (): Option =>
  new Option('--edition <name>', 'the edition of TS 24.379').choices(EDITIONS).default(EDITIONS[0]);

export const changeRequestOption = (): Option =>
  new Option('--cr <dir>', 'apply this change request; may be repeated').argParser<string[]>(collect);

export function selectionOf<F extends SelectionFlags>(
  selectors: string[],
  flags: F,
): F & { selectors: string[]; topologies?: Topology[] } {
  return { ...flags, selectors, topologies: flags.topology };
}

export const concurrencyOption = (): Option =>
  new Option('--concurrency <n>', 'scenarios side by side (default: 1 with --target, one a core in memory)').argParser(
    wholeNumber(1, 500),
  );

export const transportOption = (): Option =>
  new Option('--transport <name>', "(default: the target file's, or memory)").choices(['memory', 'udp', 'tcp', 'tls']);
