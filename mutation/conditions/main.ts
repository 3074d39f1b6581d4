// Mutates the conditions of the reference server, with only the features as tests (docs/mutation.md).
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { PACKAGE_ROOT } from '../../harness/package-info.js';
import { shuffled } from '../shuffled.js';
import { instrument } from './instrument.js';
import { Runner } from './runner.js';
import { type Fate, type Mutant, mutantsOf, record, share, type Tried, tryMutant } from './trial.js';

const AIM = 85;
const FATES: Fate[] = ['failed', 'stopped', 'survived', 'unreached'];

interface Options {
  sample: number;
  seed: string;
  tries: number;
  workers: number;
  scenarios?: string;
  json?: string;
  again?: string;
}

const command = new Command('npm run mutate:conditions --')
  .argument('[path...]', 'only files whose path in reference-server/ starts so')
  .option('--sample <n>', 'how many mutants to try', Number, 400)
  .option('--seed <seed>', 'decides the sample', '1')
  .option('--tries <n>', 'the most scenarios to run on one mutant', Number, 150)
  .option('--workers <n>', 'processes side by side', Number, availableParallelism())
  .option('--scenarios <pattern>', 'only scenarios whose id matches this regular expression')
  .option('--json <file>', 'write the fate of each mutant')
  .option('--again <file>', 'only the mutants that this earlier --json did not catch')
  .parse();
const options = command.opts<Options>();

const isCaught = ({ fate }: Tried): boolean => fate === 'failed' || fate === 'stopped';
const nameOf = ({ id, operator }: Mutant): string => `${id} ${operator}`;
const earlier = options.again === undefined ? undefined : (JSON.parse(readFileSync(options.again, 'utf8')) as Tried[]);
const uncaught = earlier && new Set(earlier.filter((each) => !isCaught(each)).map(nameOf));

const instrumented = instrument(command.args.length > 0 ? command.args : undefined);
const all = mutantsOf(instrumented.conditions);
if (all.length === 0) command.error('no condition is in such a file', { exitCode: 2 });
const sample = uncaught
  ? all.filter((mutant) => uncaught.has(nameOf(mutant)))
  : shuffled(all, (mutant) => `${options.seed} ${nameOf(mutant)}`).slice(0, options.sample);

const runners = Array.from({ length: options.workers }, () => new Runner(instrumented));
process.on('exit', () => runners.forEach((runner) => runner.close()));
const [keys = []] = await Promise.all(runners.map((runner) => runner.start()));
const wanted = keys.filter((key) => new RegExp(options.scenarios ?? '').test(key));
console.error(`Recording ${wanted.length} results, then trying ${sample.length} of ${all.length} mutants`);
const recording = await record(wanted, runners);

const tried: Tried[] = [];
await share(sample, runners, async (mutant, runner) => {
  const source = readFileSync(join(PACKAGE_ROOT, 'reference-server', mutant.file), 'utf8');
  tried.push(await tryMutant(mutant, runner, { recording, source, tries: options.tries }));
});
runners.forEach((runner) => runner.close());

tried.sort((a, b) => a.condition - b.condition || a.operator.localeCompare(b.operator));
if (options.json) writeFileSync(options.json, JSON.stringify(tried, null, 1));
for (const { file, line, text, operator, fate, scenario } of tried.filter((each) => !isCaught(each)))
  console.log(`${file}:${line} ${fate}: ${text} → ${operator}${scenario ? ` (in ${scenario})` : ''}`);
const percent = (100 * tried.filter(isCaught).length) / tried.length;
const counts = FATES.map((fate) => `${tried.filter((each) => each.fate === fate).length} ${fate}`);
console.log(`\n${tried.length} of ${all.length} mutants: ${counts.join(', ')}; ${percent.toFixed(1)}% caught`);
process.exitCode = percent >= AIM ? 0 : 1;
