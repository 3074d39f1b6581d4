import { createHash } from 'node:crypto';
import { basename, join, relative, sep } from 'node:path';
import type { GherkinDocument, Pickle, Scenario, Step } from '@cucumber/messages';
import { PACKAGE_ROOT } from '../package-info.js';
import { compareClauses } from '../results/clause-order.js';
import { readInput, readText } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import type { CurrentStep } from '../scenario.js';
import { gherkin } from './cucumber.js';
import { indexedHeadings } from './feature-index.js';
import { tagFault } from './tags.js';

export const BUILT_IN_FEATURES = join(PACKAGE_ROOT, 'features');

export interface FeatureFile {
  path: string;
  /** As results show it: relative to the package for ours, and to the working folder for a user's that is in it. */
  name: string;
  text: string;
  sha256: string;
}

/** A scenario, or one row of an outline. */
export interface Entry {
  id: string;
  clause: string;
  title: string;
  feature: string;
  tags: string[];
  /** As in `ScenarioPlan`. */
  optionalSignatures?: string[];
  file: FeatureFile;
  line: number;
  /** That of the scenario, for a row of an outline too. */
  scenarioLine: number;
  steps: (CurrentStep & { keyword: string; table?: string[][] })[];
  /** As Cucumber runs it. */
  pickle: Pickle;
  document: GherkinDocument;
}

export function readFeature(path: string): FeatureFile {
  const bytes = readInput(path);
  const near = relative(path.startsWith(BUILT_IN_FEATURES + sep) ? PACKAGE_ROOT : '', path);
  const name = (near.startsWith(`..${sep}`) ? path : near).replaceAll(sep, '/');
  return { path, name, text: readText(name, bytes), sha256: sha256Of(bytes) };
}

function sha256Of(data: Buffer | string): string {
  return createHash('sha256').update(data).digest('hex');
}

/** In the order of their clauses. Throws a UsageError for a fault in the Gherkin or its tags. */
export function entriesOf(files: FeatureFile[]): Entry[] {
  const entries = files.flatMap((file) => indexedEntries(file) ?? parseFeature(file));
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const twin = seen.get(entry.id);
    if (twin)
      throw new UsageError(
        `${entry.file.name}:${entry.line}: the id ${entry.id} is also that of ${twin.file.name}:${twin.line}`,
      );
    seen.set(entry.id, entry);
  }
  return entries.sort(compareEntries);
}

/** The file is parsed when one of them is first asked for its steps. */
function indexedEntries(file: FeatureFile): Entry[] | undefined {
  let parsed: Entry[] | undefined;
  const whole = (index: number): Entry => (parsed ??= parseFeature(file))[index] as Entry;
  return indexedHeadings(file)?.map((heading, index) => ({
    ...heading,
    file,
    get steps() {
      return whole(index).steps;
    },
    get pickle() {
      return whole(index).pickle;
    },
    get document() {
      return whole(index).document;
    },
  }));
}

export function compareEntries(a: Entry, b: Entry): number {
  if (a.clause === b.clause && a.file === b.file) return a.line - b.line;
  return compareClauses(a.clause, b.clause) || compareClauses(a.file.name, b.file.name) || a.line - b.line;
}

export function tagValues(tags: readonly string[], name: string): string[] {
  const start = `@${name}:`;
  return tags.filter((tag) => tag.startsWith(start)).map((tag) => tag.slice(start.length));
}

/** Gherkin would take such a step for a line of description, and it would silently not run. */
const ODD_SPACE = /^[^\S\r\n]*(Given|When|Then|And|But)[^\S \r\n]/m;

export function parseFeature(file: FeatureFile): Entry[] {
  const odd = ODD_SPACE.exec(file.text);
  if (odd) {
    const line = file.text.slice(0, odd.index).split('\n').length;
    throw new UsageError(`${file.name}:${line}: "${odd[1]}" must be followed by a plain space`);
  }
  const { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } = gherkin;
  const prefix = sha256Of(file.path).slice(0, 12);
  let count = 0;
  const newId = (): string => `${prefix}-${count++}`;
  let document: GherkinDocument;
  try {
    document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(file.text);
  } catch (error) {
    const [first = error as Error] = (error as { errors?: Error[] }).errors ?? [];
    const [, line = '1', cause = first.message] = /^\((\d+):\d+\): (.*)/s.exec(first.message) ?? [];
    throw new UsageError(
      `${file.name}:${line}: ${cause.replace(/^expected: .*, got (.*)/s, 'Gherkin does not allow $1 here').replace(/\s+/g, ' ')}`,
    );
  }
  document.uri = file.name;
  const children = document.feature?.children.flatMap((child) => child.rule?.children ?? [child]) ?? [];
  const scenarios = new Map(children.flatMap(({ scenario }) => (scenario ? [[scenario.id, scenario] as const] : [])));
  const steps = new Map(
    children
      .flatMap(({ scenario, background }) => (scenario ?? background)?.steps ?? [])
      .map((step) => [step.id, step]),
  );
  return compile(document, file.name, newId).flatMap((pickle) => {
    const scenario = scenarios.get(pickle.astNodeIds[0] ?? '');
    return scenario ? [entryOf(pickle, scenario, steps, file, document)] : [];
  });
}

const KINDS = { Context: 'Given', Action: 'When', Outcome: 'Then', Unknown: 'Given' } as const;

function entryOf(
  pickle: Pickle,
  scenario: Scenario,
  steps: Map<string, Step>,
  file: FeatureFile,
  document: GherkinDocument,
): Entry {
  const tags = [...new Set(pickle.tags.map(({ name }) => name))];
  const rows = scenario.examples.flatMap(({ tableHeader, tableBody }) => {
    const column = tableHeader?.cells.findIndex(({ value }) => value === 'case') ?? -1;
    return tableBody.map(({ id, cells, location }) => ({ id, line: location.line, name: cells[column]?.value }));
  });
  const index = rows.findIndex(({ id }) => id === pickle.astNodeIds[1]);
  const row = rows[index];
  const rowName = row && slug(row.name ?? String(index + 1));
  const clause = tagValues(tags, 'clause').at(-1) ?? slug(basename(file.path, '.feature'));
  const line = row?.line ?? scenario.location.line;
  const fault = tags.map(tagFault).find(Boolean);
  if (fault) throw new UsageError(`${file.name}:${scenario.location.line}: ${fault}`);
  return {
    id: [clause, tagValues(tags, 'id').at(-1) ?? slug(scenario.name), ...(rowName ? [rowName] : [])].join('/'),
    clause,
    title: rowName && pickle.name === scenario.name ? `${pickle.name} (${rowName})` : pickle.name,
    feature: document.feature?.name ?? '',
    tags,
    file,
    line,
    scenarioLine: scenario.location.line,
    pickle,
    document,
    steps: pickle.steps.map(({ text, type, argument, astNodeIds }, position) => {
      const written = steps.get(astNodeIds[0] ?? '');
      const table = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
      return {
        index: position,
        kind: KINDS[type ?? 'Unknown'],
        leads: String(written?.keywordType) === type,
        keyword: written?.keyword ?? '',
        text,
        table,
      };
    }),
  };
}

function slug(text: string): string {
  return (
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}.]+/gu, '-')
      .replace(/^-|-$/g, '') || 'scenario'
  );
}
