/**
 * Cucumber's runtime, without its front end. `runCucumber` would load every formatter, and search for and parse the
 * feature files anew for each batch. These modules are not its documented API, so package.json names one exact version.
 */
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { createRequire, Module } from 'node:module';
import type * as Cucumber from '@cucumber/cucumber';
import type * as Gherkin from '@cucumber/gherkin';
import type { Envelope, GherkinDocument, Pickle } from '@cucumber/messages';

export type Library = ReturnType<typeof Cucumber.supportCodeLibraryBuilder.finalize>;

type Class<T = unknown> = new (...parameters: unknown[]) => T;

// Cucumber requires Gherkin, so importing that would load a second copy.
const require = createRequire(import.meta.url);

export const gherkin = require('@cucumber/gherkin') as typeof Gherkin;

const resolveThrough = (...names: string[]): string =>
  names.reduce((parent, name) => createRequire(parent).resolve(name), import.meta.url);

/** Whatever `load` requires of these modules is loaded only if it is used. */
function deferring<T>(paths: string[], load: () => T): T {
  const deferred = paths.filter((path) => !require.cache[path]);
  for (const path of deferred) {
    // With `__esModule`, TypeScript's helpers leave the proxy as it is.
    const get = (_target: object, key: string | symbol): unknown =>
      key === '__esModule' || (key === 'default' ? require(path) : Reflect.get(require(path) as object, key));
    require.cache[path] = Object.assign(new Module(path), { exports: new Proxy({}, { get }), loaded: true });
  }
  try {
    return load();
  } finally {
    for (const path of deferred) Reflect.deleteProperty(require.cache, path);
  }
}

// The polyfill that `useNativeIndices` replaces brings a parser of 44 modules.
const POLYFILL = ['@cucumber/cucumber', '@cucumber/cucumber-expressions', 'regexp-match-indices'];
deferring([resolveThrough(...POLYFILL, 'regexp-tree')], () => require(resolveThrough(...POLYFILL)));

/** Only formatters and failing steps need these. */
const FOR_OUTPUT = ['assertion-error-formatter', 'cli-table3', 'luxon'].map((name) =>
  resolveThrough('@cucumber/cucumber', name),
);

const parts = new Map<string, unknown>();

function part<T>(path: string): T {
  if (!parts.has(path))
    parts.set(
      path,
      deferring(FOR_OUTPUT, () => require(`@cucumber/cucumber/lib/${path}`)),
    );
  return parts.get(path) as T;
}

export function libraryBuilder(): typeof Cucumber.supportCodeLibraryBuilder {
  return part<{ default: typeof Cucumber.supportCodeLibraryBuilder }>('support_code_library_builder/index').default;
}

export function dataTableClass(): typeof Cucumber.DataTable {
  return part<{ default: typeof Cucumber.DataTable }>('models/data_table').default;
}

export interface PickleRun {
  pickles: { gherkinDocument: GherkinDocument; pickle: Pickle }[];
  library: Library;
  worldParameters: object;
  runId: string;
  onMessage?: (envelope: Envelope) => void;
}

/** Runs the pickles one after another. */
export async function runPickles({ pickles, library, worldParameters, runId, onMessage }: PickleRun): Promise<void> {
  const { Coordinator } = part<{ Coordinator: Class<{ run(): Promise<boolean> }> }>('runtime/coordinator');
  const { InProcessAdapter } = part<{ InProcessAdapter: Class }>('runtime/serial/adapter');
  const events = new EventEmitter();
  if (onMessage) events.on('envelope', onMessage);
  const options = { retry: 0, strict: true, filterStacktraces: false, worldParameters };
  // For an undefined step we name the nearest one, in place of code to paste.
  const snippets = { buildMultiple: () => [] };
  const adapter = new InProcessAdapter(runId, events, randomUUID, options, library, snippets);
  await new Coordinator(runId, events, randomUUID, pickles, library, adapter).run();
}

/** The messages that describe Cucumber itself, and the steps, hooks and parameter types. */
export async function describeSupport(library: Library): Promise<{ meta: Envelope[]; support: Envelope[] }> {
  const emitters = part<{
    emitMetaMessage(events: EventEmitter, env: NodeJS.ProcessEnv): Promise<void>;
    emitSupportCodeMessages(options: object): void;
  }>('api/emit_support_code_messages');
  const envelopes: Envelope[] = [];
  const events = new EventEmitter().on('envelope', (envelope: Envelope) => envelopes.push(envelope));
  await emitters.emitMetaMessage(events, process.env);
  const meta = envelopes.splice(0);
  emitters.emitSupportCodeMessages({ eventBroadcaster: events, supportCodeLibrary: library, newId: randomUUID });
  return { meta, support: envelopes };
}

/** Cucumber tries every definition on every step, and most steps recur. */
export function rememberMatches({ stepDefinitions }: Library): void {
  for (const { expression } of stepDefinitions) useNativeIndices(expression);
  const originals = stepDefinitions.map(({ expression, pattern }) => {
    const [match, words] = [expression.match.bind(expression), fixedWordsOf(pattern)];
    // A regular expression is compiled at its first use.
    return (text: string) => (words.every((word) => text.includes(word)) ? match(text) : null);
  });
  type Matches = ReturnType<(typeof originals)[number]>[];
  const known = new Map<string, Matches>();
  let latest: { text: string; matches: Matches } | undefined;
  const matchesOf = (text: string): Matches => {
    if (latest?.text === text) return latest.matches;
    let matches = known.get(text);
    if (!matches) known.set(text, (matches = originals.map((match) => match(text))));
    latest = { text, matches };
    return matches;
  };
  stepDefinitions.forEach(({ expression }, index) => (expression.match = (text) => matchesOf(text)[index] ?? null));
}

/** Words that every step has which matches a Cucumber expression: none that is optional or has an alternative. */
export function fixedWordsOf(pattern: string | RegExp): string[] {
  if (typeof pattern !== 'string' || pattern.includes('\\')) return [];
  const words = pattern.replace(/\([^)]*\)|\{[^}]*\}/g, '*').split(' ');
  return words.filter((word) => /^[\w-]+$/.test(word)).sort((a, b) => b.length - a.length);
}

interface TreeRegexp {
  regexp: RegExp;
  groupBuilder: { build(match: RegExpExecArray, nextIndex: () => number): unknown };
  match(text: string): unknown;
}

/** Cucumber finds the positions of a step's arguments with a slow polyfill of the `d` flag. */
function useNativeIndices(expression: object): void {
  const { treeRegexp: tree } = expression as { treeRegexp: TreeRegexp };
  const regexp = new RegExp(tree.regexp, `${tree.regexp.flags.replace(/[dgy]/g, '')}d`);
  tree.match = (text) => {
    const match = regexp.exec(text);
    let index = 0;
    return match && tree.groupBuilder.build(match, () => index++);
  };
}

type Scope = { runInTestCaseScope(store: object, step: () => unknown): unknown };
let scoped: Scope['runInTestCaseScope'] | undefined;

/** Cucumber's `world` export needs an AsyncLocalStorage, which slows every promise. Only a user's step can read it. */
export function provideWorldExport(isNeeded: boolean): void {
  const scope = part<Scope>('runtime/scope/test_case_scope');
  scoped ??= scope.runInTestCaseScope;
  scope.runInTestCaseScope = isNeeded ? scoped : (_store, step) => step();
}
