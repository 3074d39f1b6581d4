// What a benchmark reads from its command line, and how it prints.
import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';

/** The options, which are all whole numbers, and the other words. */
export function commandLine<Name extends string>(
  defaults: Record<Name, number>,
  allowPositionals = false,
): Record<Name, number> & { words: string[] } {
  const options = Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: 'string' } as const]));
  const { values, positionals } = parseArgs({ options, allowPositionals });
  const given = Object.entries(values).map(([name, text]) => {
    if (!/^[1-9]\d*$/.test(String(text))) throw new Error(`--${name} must be a whole number above zero`);
    return [name, Number(text)] as const;
  });
  return { ...defaults, ...Object.fromEntries(given), words: positionals };
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');
export const megabytes = (bytes: number): string => `${whole(bytes / 1e6)} MB`;
export const verdict = (holds: boolean): string => (holds ? 'met' : '**missed**');

export function printTable(title: string, [head = [], ...rows]: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${title}\n\n${lines.join('\n')}\n`);
}

export function printMachine(): void {
  const load = loadavg()[0]?.toFixed(1);
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}, load ${load}.\n`);
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
