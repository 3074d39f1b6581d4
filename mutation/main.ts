// `npm run mutate`: does the suite fail a server that sends a wrong message? See docs/mutation.md.
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { UsageError } from '../harness/results/usage-error.js';
import { campaign, type CampaignOptions } from './campaign.js';
import { loadLegalVariants } from './legal.js';
import { Pool } from './pool.js';
import { formatCounts, formatSurvivors, reportOf } from './report.js';
import { writeSample } from './sample.js';

/** The percentage of mutants that must be caught or legal. */
const AIM = 95;

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

const command = new Command('npm run mutate --')
  .description("Spoils the reference server's messages, one field at a time, and counts how many the suite fails.")
  .argument('[selectors...]', 'clauses that send messages, their prefixes, or areas such as 09-affiliation')
  .option('--survivors', 'try only those that are neither caught nor legal so far')
  .option('--list', 'try none, and show what is known')
  .option('--no-core', 'leave out Via, From, To and the other header fields that the rules of SIP cover')
  .option('--record', 'record the features of the selected clauses anew, after a change of the server or a step')
  .option('--sample <count>', 'take a random sample of the mutants', count)
  .option('--seed <seed>', 'decides the sample', '1')
  .option('--keep', 'write the sample to mutation/sample.json, which the tests replay')
  .option('--tries <count>', 'the most scenarios in which to try a mutant', count, 6)
  .option('--workers <count>', 'processes that run scenarios', count, availableParallelism())
  .option('--json <file>', 'write the counts and every mutant to a file')
  .option('--quiet', 'leave out the list of survivors')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const selectors = command.args;
const { workers, json, quiet, keep, ...options } = command.opts<
  Omit<CampaignOptions, 'selectors'> & { workers: number; json?: string; quiet?: boolean; keep?: boolean }
>();

const clearLine = process.stderr.isTTY ? '\r\x1b[K' : '';
let lastShown = Date.now();
function onProgress(text: string): void {
  if (clearLine) return void process.stderr.write(clearLine + text.slice(0, process.stderr.columns - 1));
  if (Date.now() - lastShown < 20_000) return;
  lastShown = Date.now();
  console.error(text);
}

const pool = new Pool(workers);
try {
  if (keep && options.sample === undefined) throw new UsageError('--keep needs --sample');
  const variants = loadLegalVariants();
  const onWarning = (text: string): void => console.error(`${clearLine}warning: ${text}`);
  const mutants = await campaign(pool, variants, { ...options, selectors, onProgress, onWarning });
  process.stderr.write(clearLine);
  const isOwn = (name: string): boolean =>
    options.sample === undefined &&
    options.core &&
    (selectors.length === 0 || selectors.some((area) => area !== 'general' && name.startsWith(`${area}.`)));
  const report = reportOf(mutants, variants, isOwn);
  if (json !== undefined) writeFileSync(json, `${JSON.stringify(report, undefined, 1)}\n`);
  if (keep) writeSample(mutants);
  const doubts = report.doubts.map((doubt) => `doubt: ${doubt}`);
  console.log([...(quiet ? [] : formatSurvivors(report)), '', ...doubts, ...formatCounts(report)].join('\n'));
  process.exitCode = report.total.score < AIM ? 1 : 0;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${clearLine}error: ${error.message}`);
  process.exitCode = 2;
} finally {
  pool.close();
}
