import { type ChildProcess, fork } from 'node:child_process';
import type { Tasks } from './worker.js';

export type Run = <T extends keyof Tasks>(task: T, ...parameters: Parameters<Tasks[T]>) => ReturnType<Tasks[T]>;

/** Node's flags for a worker. In a young generation of this size, most of a scenario's objects are never copied. */
export const WORKER_FLAGS = [...process.execArgv, '--min-semi-space-size=64', '--max-semi-space-size=64'];

/** Long-lived processes, each started when first needed. */
export class Pool {
  private readonly workers: (ChildProcess | undefined)[];

  constructor(size: number) {
    this.workers = Array.from({ length: size }, () => undefined);
  }

  /** Does `work` for each item, side by side. `run` has a worker do a task. */
  async each<I>(items: I[], work: (item: I, run: Run) => Promise<void>): Promise<void> {
    const queue = items.values();
    const lanes = this.workers.map(async (_, lane) => {
      const run = ((task, ...parameters) => this.ask(lane, { task, parameters })) as Run;
      for (const item of queue) await work(item, run);
    });
    await Promise.all(lanes);
  }

  close(): void {
    for (const worker of this.workers) worker?.kill();
  }

  private ask(lane: number, request: object): Promise<unknown> {
    const worker = (this.workers[lane] ??= fork(new URL('./worker.js', import.meta.url), {
      execArgv: WORKER_FLAGS,
    }));
    return new Promise((resolve, reject) => {
      const onExit = (): void => {
        this.workers[lane] = undefined;
        reject(new Error('a worker has died'));
      };
      worker.once('exit', onExit).once('message', ({ result, error }: { result?: unknown; error?: string }) => {
        worker.off('exit', onExit);
        if (error === undefined) resolve(result);
        else reject(new Error(error));
      });
      worker.send(request);
    });
  }
}
