// Mutates the conditions of the reference server, with only the features as tests (docs/mutation.md).
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { PACKAGE_ROOT } from '../../harness/package-info.js';
import { shuffled } from '../shuffled.js';
import { type Deployment, DEPLOYMENTS } from './deployments.js';
import { instrument } from './instrument.js';
import { Runner } from './runner.js';
import { type Fate, type Mutant, mutantsOf, record, share, type Tried, tryMutant } from './trial.js';

const AIM = 85;
/** A condition that matters in one deployment matters in most of its scenarios. */
const FURTHER_TRIES = 20;
const FATES: Fate[] = ['failed', 'stopped', 'survived', 'unreached'];

interface Options {
  sample: number;
  seed: string;
  tries: number;
  workers: number;
  deployments: Deployment[];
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
  .addOption(
    new Option('--deployments <name...>', 'how the server is run; each gets the mutants that those before it left')
      .choices(DEPLOYMENTS)
      .default(DEPLOYMENTS),
  )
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

const fates = new Map<Mutant, Tried>();
const caught = new Set<Mutant>();
const percent = (): number => (100 * caught.size) / sample.length;
for (const deployment of options.deployments) {
  const open = sample.filter((mutant) => !caught.has(mutant));
  if (open.length === 0) break;
  console.error(`${deployment}: recording ${wanted.length} results, then trying ${open.length} mutants`);
  for (const runner of runners) runner.deployment = deployment;
  const recording = await record(wanted, runners);
  const tries = deployment === options.deployments[0] ? options.tries : Math.min(options.tries, FURTHER_TRIES);
  await share(open, runners, async (mutant, runner) => {
    const source = readFileSync(join(PACKAGE_ROOT, 'reference-server', mutant.file), 'utf8');
    const outcome = { ...(await tryMutant(mutant, runner, { recording, source, tries })), deployment };
    if (isCaught(outcome)) caught.add(mutant);
    if (isCaught(outcome) || fates.get(mutant)?.fate !== 'survived') fates.set(mutant, outcome);
  });
  console.error(`${deployment}: ${percent().toFixed(1)}% are caught so far`);
}
runners.forEach((runner) => runner.close());

const tried = [...fates.values()].sort((a, b) => a.condition - b.condition || a.operator.localeCompare(b.operator));
if (options.json) writeFileSync(options.json, JSON.stringify(tried, null, 1));
for (const { file, line, text, operator, fate, scenario } of tried.filter((each) => !isCaught(each)))
  console.log(`${file}:${line} ${fate}: ${text} → ${operator}${scenario ? ` (in ${scenario})` : ''}`);
const counts = FATES.map((fate) => `${tried.filter((each) => each.fate === fate).length} ${fate}`);
console.log(`\n${tried.length} of ${all.length} mutants: ${counts.join(', ')}; ${percent().toFixed(1)}% caught`);
process.exitCode = percent() >= AIM ? 0 : 1;
