import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { IWorld } from '@cucumber/cucumber';
import { nearest } from '../../protocol/nearest.js';
import { type StepForm, vocabulary } from '../define-step.js';
import { PACKAGE_ROOT } from '../package-info.js';
import { UsageError } from '../results/usage-error.js';
import type { Scenario } from '../scenario.js';
import { importUserModule } from '../user-module.js';
import { messageOf, verdictFor } from '../verdict.js';
import { dataTableClass, type Library, libraryBuilder, provideWorldExport, rememberMatches } from './cucumber.js';

/** What a run does around each of its scenarios. */
export interface Conductor {
  begin(pickleId: string): Promise<Scenario>;
  beginStep(scenario: Scenario): void;
  /** Gives the verdict. `failure` is Cucumber's own: what a step that was defined with Cucumber itself has thrown. */
  end(scenario: Scenario, failure: string | undefined): Promise<string>;
}

/** World parameters are plain data, so they name the conductor. */
export const conductors = new Map<string, Conductor>();

/** `this` in a step that is defined with Cucumber's own functions. */
export interface ScenarioWorld extends IWorld<{ conductor: string }> {
  scenario: Scenario;
}

let built: { library: Library; size: number; files: Set<string> } | undefined;

/** Cucumber's view of the vocabulary, with the user's step files loaded. */
export async function stepLibrary(files: string[]): Promise<Library> {
  if (built?.size === vocabulary.steps.length && files.every((file) => built?.files.has(file))) return built.library;
  const builder = libraryBuilder();
  const cucumber = builder.methods;
  // Counted ids are the same in every thread.
  let count = 0;
  builder.reset(process.cwd(), () => `support-${count++}`);
  await importStepFiles(files);
  cucumber.setDefaultTimeout(-1);
  let library: Library;
  const { stackTraceLimit } = Error;
  try {
    // Cucumber parses a stack trace for the place of each definition, and ours is among the first frames.
    Error.stackTraceLimit = 4;
    for (const { name, regexp, transformer } of vocabulary.parameters)
      cucumber.defineParameterType({ name, regexp, transformer, useForSnippets: false });
    vocabulary.steps.forEach(defineStep);
    defineHooks();
    library = builder.finalize();
  } catch (error) {
    throw new UsageError(`a step definition is faulty: ${messageOf(error).replace(/\s+/g, ' ')}`);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  const [unknown] = library.undefinedParameterTypes;
  if (unknown)
    throw new UsageError(`the step "${unknown.expression}" has the unknown parameter type {${unknown.name}}`);
  rememberMatches(library);
  provideWorldExport(files.length > 0);
  built = { library, size: vocabulary.steps.length, files: new Set(files) };
  return library;
}

/** Why no one definition runs a step, if none does. */
export function stepFault(text: string): string | undefined {
  const matching = built?.library.stepDefinitions.filter((definition) => definition.matchesStepName(text)) ?? [];
  if (matching.length > 1)
    return `the step "${text}" matches ${matching.map(({ pattern }) => `"${String(pattern)}"`).join(' and ')}`;
  if (matching.length === 1) return undefined;
  const essence = (pattern: string): string =>
    pattern
      .replace(/\{\w+\}|\([^)]*\)|"[^"]*"/g, '')
      .replace(/\s+/g, ' ')
      .trim();
  const patterns = new Map(vocabulary.steps.map(({ pattern }) => [essence(pattern), pattern]));
  const suggestion = patterns.get(nearest(essence(text.replace(/^\w+ /, '')), patterns.keys()) ?? '');
  return `the step "${text}" is not defined; ${suggestion ? `the nearest is "${suggestion}"` : '"mcptt steps" lists those that are'}`;
}

const OPTIONAL_TABLE = /\(( \w+:)\)$/;

function defineStep({ pattern, run }: StepForm): void {
  const DataTable = dataTableClass();
  // Cucumber counts a function's parameters, so a step with an optional table is two definitions.
  const variants = OPTIONAL_TABLE.test(pattern)
    ? ['', '$1'].map((ending) => pattern.replace(OPTIONAL_TABLE, ending))
    : [pattern];
  for (const variant of variants) {
    const step = async function (this: ScenarioWorld, ...parameters: unknown[]): Promise<string | undefined> {
      const values = parameters.slice(0, -1).map((value) => (value instanceof DataTable ? value.raw() : value));
      try {
        await Reflect.apply(run, undefined, [this.scenario, ...values]);
        return undefined;
      } catch (error) {
        this.scenario.stop(error);
        if (verdictFor(error) === 'not-applicable') return 'skipped';
        // eslint-disable-next-line preserve-caught-error -- it may quote the target, and Cucumber's messages are not masked
        throw new Error(verdictFor(error));
      }
    };
    const count = (variant.match(/(?<!\\)\{\w*\}/g)?.length ?? 0) + Number(variant.endsWith(':'));
    libraryBuilder().methods.defineStep(variant, Object.defineProperty(step, 'length', { value: count }));
  }
}

function defineHooks(): void {
  const cucumber = libraryBuilder().methods;
  const conductorOf = (world: ScenarioWorld): Conductor => conductors.get(world.parameters.conductor) as Conductor;
  cucumber.Before({ name: 'Begin the scenario' }, async function (this: ScenarioWorld, { pickle }) {
    this.scenario = await conductorOf(this).begin(pickle.id);
  });
  cucumber.BeforeStep(function (this: ScenarioWorld) {
    conductorOf(this).beginStep(this.scenario);
  });
  cucumber.After({ name: 'Clean up and give the verdict' }, async function (this: ScenarioWorld, { result }) {
    const failure = ['PASSED', 'SKIPPED'].includes(result?.status ?? '')
      ? undefined
      : (result?.exception?.message ?? result?.message ?? result?.status);
    const verdict = await conductorOf(this).end(this.scenario, failure);
    if (verdict === 'not-applicable') return 'skipped';
    if (verdict !== 'pass') throw new Error(`the verdict is ${verdict}; results.json says why`);
    return undefined;
  });
}

let isRedirected = false;

async function importStepFiles(files: string[]): Promise<void> {
  if (files.length > 0 && !isRedirected) {
    // Wherever a step file is, it must get this copy of the package and of Cucumber.
    const parentURL = JSON.stringify(pathToFileURL(`${PACKAGE_ROOT}/package.json`).href);
    const hook = `export const resolve = (name, context, next) => next(name, ['mcptt-conformance', '@cucumber/cucumber'].includes(name) ? { ...context, parentURL: ${parentURL} } : context);`;
    register(`data:text/javascript,${encodeURIComponent(hook)}`);
    isRedirected = true;
  }
  for (const file of files) await importUserModule(file, `cannot load the steps in ${file}`);
}
