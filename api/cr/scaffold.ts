import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import { scenarioOf } from '../../harness/change-requests/amendment.js';
import { CR_FILE, isWithin, readChangeRequest } from '../../harness/change-requests/folder.js';
import { PACKAGE_ROOT } from '../../harness/package-info.js';
import { compareClauses } from '../../harness/results/clause-order.js';
import { replaceFile, withFiles } from '../../harness/results/files.js';
import { resultKey } from '../../harness/results/model.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { entriesOf, type Entry } from '../../harness/runner/catalogue.js';
import { jobsOf } from '../../harness/runner/jobs.js';
import { select } from '../../harness/runner/selection.js';
import { parseTarget } from '../../harness/target/load.js';
import { clauseOf } from '../../reference-server/changes/changes.js';
import { messagesIn } from '../../reference-server/changes/departures.js';
import { RECEIVERS } from '../../reference-server/changes/receivers.js';
import { PROCEDURES } from '../../reference-server/procedure.js';
import { REFUSALS } from '../../reference-server/rejection.js';
import { groupBy } from '../../reports/findings.js';
import { builtInTarget } from '../built-in.js';
import { knownClauses, nearestClause } from './clauses.js';
import { loadChanges } from './load.js';
import { pointsIn, runCases } from './runs.js';

/**
 * Starts a change request from the present scenarios of some clauses, as `mcptt cr --new` does, or adds those that one
 * lacks. Gives the files that it has written.
 */
export async function newChangeRequest(
  dir: string,
  clauses: string[],
  { edition }: { edition?: string } = {},
): Promise<string[]> {
  if (clauses.length === 0) throw new UsageError(`name the clauses that it changes: mcptt cr --new ${dir} CLAUSE...`);
  const known = knownClauses();
  const unknown = clauses.find((clause) => !known.some((each) => isWithin(each, [clause])));
  if (unknown !== undefined)
    throw new UsageError(`neither the suite nor the server has a clause ${unknown}${nearestClause(unknown, known)}`);
  const isStarted = existsSync(join(dir, CR_FILE));
  if (!isStarted && existsSync(dir) && (!statSync(dir).isDirectory() || readdirSync(dir).length > 0))
    throw new UsageError(`${dir} exists already, and is no change request`);

  const held = new Set(isStarted ? entriesOf(readChangeRequest(dir).files).map(scenarioOf) : []);
  const entries = select({}, (await loadChanges({ edition })).amendments).entries.filter(
    (entry) => isWithin(entry.clause, clauses) && !held.has(scenarioOf(entry)),
  );
  if (isStarted && entries.length === 0)
    throw new UsageError(`${dir} has every scenario of ${clauses.join(', ')} already`);
  const files = new Map<string, string>();
  if (!isStarted) files.set(CR_FILE, template(basename(resolve(dir)), clauses, await messagesOf(entries, edition)));
  for (const [, own] of groupBy(entries, ({ file }) => file.path)) {
    const wanted = basename(own[0].file.path);
    let name = wanted;
    for (let count = 2; files.has(name) || existsSync(join(dir, name)); count++)
      name = wanted.replace(/\.feature$/, `-${count}$&`);
    files.set(name, textOf(own));
  }
  return withFiles(`cannot write ${dir}`, () => {
    mkdirSync(dir, { recursive: true });
    for (const [name, text] of files) replaceFile(join(dir, name), text);
    return [...files.keys()].map((name) => join(dir, name));
  });
}

/** The kinds of message that each clause makes in those scenarios. */
async function messagesOf(entries: Entry[], edition?: string): Promise<Map<string, string[]>> {
  const cases = jobsOf(entries, parseTarget(builtInTarget()), {}).map((job) => ({
    key: resultKey(job),
    id: job.id,
    clause: job.clause,
    new: job,
    isReplaced: false,
  }));
  const sides = await runCases(cases, { edition, reach: 'all' }, { stepFiles: [], keeps: () => false });
  return messagesIn([...sides.values()].flatMap(pointsIn));
}

/** Their file, without the scenarios and rows that are another clause's or that the edition does not have. */
function textOf(entries: [Entry, ...Entry[]]): string {
  const [{ file, document }] = entries;
  const children = document.feature?.children.flatMap((child) => [child, ...(child.rule?.children ?? [])]) ?? [];
  const blocks = children.flatMap((child) => {
    const node = child.scenario ?? child.background ?? ('rule' in child ? child.rule : undefined);
    const tags = node && 'tags' in node ? node.tags : [];
    return node ? { start: (tags[0] ?? node).location.line, scenario: child.scenario } : [];
  });
  const kept = new Set(entries.flatMap(({ line, scenarioLine }) => [line, scenarioLine]));
  const rows = new Set(
    blocks
      .flatMap(({ scenario }) => scenario?.examples.flatMap(({ tableBody }) => tableBody) ?? [])
      .map(({ location }) => location.line),
  );
  const isKept = (line: number): boolean => {
    const { scenario } = blocks.findLast(({ start }) => start <= line) ?? {};
    return !scenario || (kept.has(scenario.location.line) && (!rows.has(line) || kept.has(line)));
  };
  return file.text
    .split('\n')
    .filter((_text, index) => isKept(index + 1))
    .join('\n');
}

function template(name: string, clauses: string[], made: Map<string, string[]>): string {
  const isOurs = (key: string): boolean => isWithin(clauseOf(key), clauses);
  const steps = [...REFUSALS]
    .filter(([key]) => isOurs(key))
    .sort(([a], [b]) => compareClauses(a, b))
    .map(([key, { status, warning = 'none' }]) => {
      const [clause, step] = key.split(' step ');
      return `  - { clause: ${clause}, step: ${step}, status: ${status}, warning: ${warning} }`;
    });
  const makers = [...made].filter(([clause]) => isOurs(clause));
  const messages = makers.map(([clause, kinds]) => `# ${clause} makes: ${kinds.join(', ')}`);
  const [maker, [kind] = []] = makers[0] ?? [];
  const receiver = [...RECEIVERS.keys()].find(isOurs);
  const procedures = [...PROCEDURES.keys()].filter(isOurs);
  const offer = (about: string, lines: string[], notes: string[] = []): string =>
    `\n${[about, ...notes, ...lines].map((line) => `# ${line}\n`).join('')}`;
  const [first] = clauses;
  return [
    `# yaml-language-server: $schema=${pathToFileURL(join(PACKAGE_ROOT, 'schema/cr.schema.json')).href}\n`,
    `# The guide is ${join(PACKAGE_ROOT, 'docs/editors.md')}\n`,
    'formatVersion: 1\n',
    stringify({ title: name, reason: 'Say why the change is needed.' }),
    `clauses: [${clauses.join(', ')}]\n`,
    offer('Scenarios that no longer hold. To replace or add one, edit the feature files beside this.', [
      'withdraw:',
      `  - ${first}/ID`,
    ]),
    steps.length > 0
      ? offer('The steps that refuse, as they are today. Keep only those that you change.', ['steps:', ...steps])
      : '',
    receiver === undefined
      ? ''
      : offer('A new step that refuses.', [
          'refusals:',
          `  - { clause: ${receiver}, step: 0A, when: { elements: { broadcast-ind: true } }, status: 403, warning: 199 }`,
        ]),
    offer('New and reworded warnings.', ['warnings:', '  199: a new text']),
    messages.length > 0
      ? offer(
          'Header fields and elements.',
          [
            'messages:',
            `  - { clause: ${maker}, message: ${kind}, headers: { Subject: new }, elements: { mc-org: absent } }`,
          ],
          messages,
        )
      : '',
    offer('Timers.', ['timers:', '  - { timer: TNG1, atMost: 2s }']),
    procedures.length > 0
      ? offer(`TypeScript for all else. The procedures are: ${procedures.join(', ')}.`, ['modules: [server.ts]'])
      : '',
  ].join('');
}
