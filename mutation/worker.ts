// One of the processes of a Pool.
import { hunt } from './hunt.js';
import { record } from './recording.js';

const TASKS = { hunt, record };
export type Tasks = typeof TASKS;

// A party that a fault has derailed may give up after its scenario is over.
process.on('unhandledRejection', () => undefined);
process.on('message', ({ task, parameters }: { task: keyof Tasks; parameters: unknown[] }) => {
  (Reflect.apply(TASKS[task], undefined, parameters) as Promise<unknown>).then(
    (result) => process.send?.({ result }),
    (error: unknown) => process.send?.({ error: error instanceof Error ? error.message : String(error) }),
  );
});
process.on('disconnect', () => process.exit());
