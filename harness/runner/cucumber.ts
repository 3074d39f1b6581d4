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
const part = <T>(path: string): T => require(`@cucumber/cucumber/lib/${path}`) as T;

export const gherkin = require('@cucumber/gherkin') as typeof Gherkin;

/** The polyfill that `useNativeIndices` replaces brings a parser of 44 modules. This loads that only if it is used. */
function deferRegexpParser(): void {
  const from = (parent: string, name: string): string => createRequire(parent).resolve(name);
  const polyfill = ['@cucumber/cucumber', '@cucumber/cucumber-expressions', 'regexp-match-indices'].reduce(
    from,
    import.meta.url,
  );
  const parser = from(polyfill, 'regexp-tree');
  if (require.cache[parser]) return;
  const exports = new Proxy({}, { get: (_target, key): unknown => Reflect.get(require(parser) as object, key) });
  require.cache[parser] = Object.assign(new Module(parser), { exports, loaded: true });
  require(polyfill);
  Reflect.deleteProperty(require.cache, parser);
}
deferRegexpParser();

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
  const originals = stepDefinitions.map(({ expression }) => expression.match.bind(expression));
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
