// A process that runs scenarios on the instrumented server, with at most one mutant switched on.
import { register } from 'node:module';
import type { Verdict } from '../../harness/results/model.js';
import type { Job } from '../../harness/runner/jobs.js';
import { COURSE_LENGTH, courseOf } from './course.js';

export type Operator = 'true' | 'false' | 'inverted';

export type Order =
  | { kind: 'load'; probe: string; modules: Record<string, string> }
  | { kind: 'run'; key: string; mutant?: { condition: number; operator: Operator } };

/** To `load`: the key of each applicable result. */
export type Keys = string[];

/** To `run`. */
export interface Outcome {
  verdict: Verdict;
  /** Twice the index of each condition that was false, and one more for each that was true. */
  values: number[];
  /** Each value with those that came next, as `courseOf` numbers them. */
  courses: number[];
}

const built = <Module>(path: string): Promise<Module> => import(new URL(`../../dist/${path}`, import.meta.url).href);

let active: (Order & { kind: 'run' })['mutant'];
const values = new Set<number>();
const courses = new Set<number>();
const latest: number[] = [];
let runScenario: (key: string) => Promise<Verdict>;

function note(value: number): void {
  values.add(value);
  if (latest.push(value) < COURSE_LENGTH) return;
  courses.add(courseOf(latest));
  latest.shift();
}

function probe(condition: number, value: unknown): unknown {
  if (!active) note(condition * 2 + (value ? 1 : 0));
  if (active?.condition !== condition) return value;
  return active.operator === 'inverted' ? !value : active.operator === 'true';
}

async function load(name: string, modules: Record<string, string>): Promise<Keys> {
  Object.assign(globalThis, { [name]: probe });
  register('./loader.ts', import.meta.url, { data: modules });
  await built('steps/index.js');
  const { builtInStage } = await built<typeof import('../../api/built-in.js')>('api/built-in.js');
  const { resultKey } = await built<typeof import('../../harness/results/model.js')>('harness/results/model.js');
  const { execute } = await built<typeof import('../../harness/runner/execution.js')>('harness/runner/execution.js');
  const { jobsOf } = await built<typeof import('../../harness/runner/jobs.js')>('harness/runner/jobs.js');
  const { select } = await built<typeof import('../../harness/runner/selection.js')>('harness/runner/selection.js');
  const { stepLibrary } = await built<typeof import('../../harness/runner/step-library.js')>(
    'harness/runner/step-library.js',
  );
  const library = await stepLibrary([]);
  const newStage = () => builtInStage('memory', { seed: '1', nonce: '' });
  let stage = await newStage();
  const applicable = jobsOf(select({}).entries, stage.target, {}).filter((job) => !job.notApplicable);
  const jobs = new Map(applicable.map((job) => [resultKey(job), job]));
  runScenario = async (key) => {
    let verdict = 'error' as Verdict;
    const onResult = (_job: Job, result: { verdict: Verdict }): void => void (verdict = result.verdict);
    await execute([jobs.get(key) as Job], { stage, library, concurrency: 1, onResult });
    // A stage gives up on a target that keeps failing its preconditions.
    if (verdict !== 'pass') stage = await newStage();
    return verdict;
  };
  return [...jobs.keys()];
}

async function obey(order: Order): Promise<Keys | Outcome> {
  if (order.kind === 'load') return load(order.probe, order.modules);
  active = order.mutant;
  values.clear();
  courses.clear();
  latest.length = 0;
  return { verdict: await runScenario(order.key), values: [...values], courses: [...courses] };
}

process.on('message', (order: Order) => void obey(order).then((answer) => process.send?.(answer)));
process.on('disconnect', () => process.exit());
