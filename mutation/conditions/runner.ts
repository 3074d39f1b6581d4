import { type ChildProcess, fork } from 'node:child_process';
import { WORKER_FLAGS } from '../pool.js';
import { type Instrumented, PROBE } from './instrument.js';
import type { Keys, Order, Outcome } from './worker.js';

/** A scenario takes milliseconds, so one that takes this long is in a loop. */
const HANG_MS = 20_000;

/** Keeps a worker, and replaces one that a mutant has ended or hung. */
export class Runner {
  private child?: ChildProcess;

  constructor(private readonly instrumented: Instrumented) {}

  async start(): Promise<Keys> {
    this.child = fork(new URL('worker.ts', import.meta.url), {
      execArgv: WORKER_FLAGS,
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let complaint = '';
    this.child.stderr?.on('data', (data) => (complaint = `${complaint}${data}`.slice(-2000)));
    const keys = await this.ask<Keys>({ kind: 'load', probe: PROBE, modules: this.instrumented.modules });
    if (!keys) throw new Error(`the instrumented server does not load: ${complaint}`);
    return keys;
  }

  async run(key: string, mutant?: (Order & { kind: 'run' })['mutant']): Promise<Outcome> {
    if (!this.child) await this.start();
    const timer = setTimeout(() => this.child?.kill('SIGKILL'), HANG_MS);
    const outcome = await this.ask<Outcome>({ kind: 'run', key, mutant });
    clearTimeout(timer);
    return outcome ?? { verdict: 'error', values: [], courses: [] };
  }

  close(): void {
    this.child?.kill('SIGKILL');
  }

  private ask<Answer>(order: Order): Promise<Answer | undefined> {
    const child = this.child as ChildProcess;
    return new Promise((resolve) => {
      const onClose = (): void => resolve((this.child = undefined));
      child.once('close', onClose).once('message', (answer) => {
        child.off('close', onClose);
        resolve(answer as Answer);
      });
      child.send(order);
    });
  }
}
