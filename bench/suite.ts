// Measures the built suite in memory beside its peers: bare Cucumber on the same features, and a bare Node.
// npm run bench -- [--runs N] [feature file or folder…]
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Results } from '../index.js';
import { commandLine, median } from './command.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const { runs: RUNS, words: features } = commandLine({ runs: 3 }, true);
const out = mkdtempSync(join(tmpdir(), 'mcptt-bench-'));
process.on('exit', () => rmSync(out, { recursive: true, force: true }));

interface Subject {
  name: string;
  command: string[];
  /** What it prints with its first result. */
  first?: RegExp;
  count?(output: string): number;
}

/** Seconds from the launch. */
interface Timing {
  /** When it first prints. For the suite that is the heading, after which the first scenario begins. */
  ready: number;
  first: number;
  /** One thread begins with what is not applicable, which says nothing of how soon a scenario is judged. */
  isFirstJudged: boolean;
  total: number;
  count: number;
}

function suite(name: string, ...flags: string[]): Subject {
  return {
    name,
    command: ['npm', 'start', '--silent', '--', '--out', out, ...flags, ...features],
    // The first line after the heading.
    first: /\n\n +\S/,
    count: () => (JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')) as Results).scenarios.length,
  };
}

const SUBJECTS: Subject[] = [
  suite('npm start'),
  suite('npm start, one thread', '--concurrency', '1'),
  // As a user has it who has installed the package: without npm, and without the flags that `npm start` gives Node.
  { ...suite('mcptt run'), command: ['node', 'dist/bin/mcptt.js', 'run', '--out', out, ...features] },
  {
    name: 'Cucumber, empty steps',
    command: [
      'node',
      'node_modules/@cucumber/cucumber/bin/cucumber.js',
      '--import',
      'bench/empty.steps.js',
      ...features,
    ],
    first: /\./,
    count: (output) => Number(/(\d+) scenarios/.exec(output)?.[1]),
  },
  { name: 'npm exec, node -e 0', command: ['npm', 'exec', '--call', 'node -e 0'] },
  { name: 'node -e 0', command: ['node', '-e', '0'] },
];

function time({ name, command: [program = '', ...words], first, count }: Subject): Promise<Timing> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const child = spawn(program, words, { stdio: ['ignore', 'pipe', 'inherit'], env: { ...process.env, NO_COLOR: '1' } });
  let output = '';
  let readyAt: number | undefined;
  let firstAt: number | undefined;
  child.stdout.on('data', (data: Buffer) => {
    output += data.toString();
    readyAt ??= seconds();
    if (firstAt === undefined && first?.test(output)) firstAt = seconds();
  });
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      const total = seconds();
      if (status !== 0) reject(new Error(`${name} ended with status ${status}:\n${output.slice(-2000)}`));
      else if (first && firstAt === undefined) reject(new Error(`${name} printed no first result`));
      else {
        const isFirstJudged = !/\n\n +\S+ +1 not-applicable/.test(output);
        resolve({
          ready: readyAt ?? total,
          first: firstAt ?? total,
          isFirstJudged,
          total,
          count: count?.(output) ?? 0,
        });
      }
    });
  });
}

const load = (): string => (loadavg()[0] ?? 0).toFixed(2);
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, ${process.platform}`);
console.log(`Node ${process.version}; load ${load()} before; the median of ${RUNS}\n`);

// They take turns, so that a change in the machine's load touches all alike.
const timings = new Map(SUBJECTS.map((subject) => [subject, [] as Timing[]]));
for (let run = 0; run < RUNS; run++) for (const [subject, taken] of timings) taken.push(await time(subject));

const row = ([name = '', ...cells]: string[]): void =>
  console.log(name.padEnd(24) + cells.map((cell) => cell.padStart(14)).join(''));
row(['', 'start-up', 'first result', 'in all', 'results', 'a second']);
for (const [{ name, count }, taken] of timings) {
  const of = (figure: (timing: Timing) => number, digits: number): string => median(taken.map(figure)).toFixed(digits);
  const total = `${of(({ total }) => total, 2)} s`;
  if (!count) row([name, '', '', total]);
  else {
    const rate = of((timing) => timing.count / (timing.total - timing.ready), 0);
    const first = taken.every((timing) => timing.isFirstJudged) ? `${of((timing) => timing.first, 2)} s` : '';
    row([name, `${of((timing) => timing.ready, 2)} s`, first, total, of((timing) => timing.count, 0), rate]);
  }
}
console.log(`\nThe rate is from the end of start-up to the exit, reports included. Load ${load()} after.`);
