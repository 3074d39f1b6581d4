import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import { CR_FILE, isWithin } from '../../harness/change-requests/folder.js';
import { Reach } from '../../harness/change-requests/reach.js';
import { PACKAGE_ROOT } from '../../harness/package-info.js';
import { compareClauses } from '../../harness/results/clause-order.js';
import { withFiles } from '../../harness/results/files.js';
import { UsageError } from '../../harness/results/usage-error.js';
import type { Entry } from '../../harness/runner/catalogue.js';
import { select } from '../../harness/runner/selection.js';
import { clauseOf } from '../../reference-server/changes/changes.js';
import { PROCEDURES } from '../../reference-server/procedure.js';
import { REFUSALS } from '../../reference-server/rejection.js';
import { groupBy } from '../../reports/findings.js';
import { knownClauses, nearestClause } from './clauses.js';
import { loadChanges } from './load.js';

/** Starts a change request from the present scenarios of some clauses, as `mcptt cr --new` does. Gives the files. */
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
  if (existsSync(dir) && (!statSync(dir).isDirectory() || readdirSync(dir).length > 0))
    throw new UsageError(`${dir} exists already`);

  const { entries } = select({}, (await loadChanges({ edition })).amendments);
  const files = new Map([[CR_FILE, template(basename(resolve(dir)), clauses)]]);
  for (const [, own] of groupBy(
    entries.filter(({ clause }) => isWithin(clause, clauses)),
    ({ file }) => file.path,
  )) {
    const name = basename(own[0].file.path);
    files.set(files.has(name) ? `${files.size}-${name}` : name, textOf(own));
  }
  return withFiles(`cannot write ${dir}`, () => {
    mkdirSync(dir, { recursive: true });
    for (const [name, text] of files) writeFileSync(join(dir, name), text);
    return [...files.keys()].map((name) => join(dir, name));
  });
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

function template(name: string, clauses: string[]): string {
  const isOurs = (key: string): boolean => isWithin(clauseOf(key), clauses);
  const steps = [...REFUSALS]
    .filter(([key]) => isOurs(key))
    .sort(([a], [b]) => compareClauses(a, b))
    .map(([key, { status, warning = 'none' }]) => {
      const [clause, step] = key.split(' step ');
      return `  - { clause: ${clause}, step: ${step}, status: ${status}, warning: ${warning} }`;
    });
  const made = [...Reach.load().points].filter((point) => point.startsWith('message ')).map((point) => point.slice(8));
  const messages = groupBy(made.filter(isOurs), clauseOf).map(
    ([clause, kinds]) => `  ${clause} makes: ${kinds.map((kind) => kind.slice(clause.length + 1)).join(', ')}`,
  );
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
    offer('A new step that refuses.', [
      'refusals:',
      `  - { clause: ${first}, step: 1A, when: { elements: { broadcast-ind: true } }, status: 403, warning: 199 }`,
    ]),
    offer('New and reworded warnings.', ['warnings:', '  199: a new text']),
    messages.length > 0
      ? offer(
          'Header fields and elements.',
          [
            'messages:',
            `  - { clause: ${first}, message: MESSAGE, headers: { Subject: new }, elements: { mc-org: absent } }`,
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
