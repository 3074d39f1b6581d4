// What the benchmarks of the reference server share.
import { type ChildProcess, fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import type { LoadOptions } from '../api/load/load.js';
import type { ServeOptions } from '../api/serve.js';
import type { ProfileFile } from '../harness/load/profile.js';
import type { LoadProgress, LoadResults } from '../harness/results/load-model.js';
import type { TargetFile } from '../harness/target/schema.js';

/** Seconds and bytes. The first four count from the start of the process. */
export interface Sample {
  cpu: number;
  internal: number;
  refusals: number;
  retryAfters: number;
  rss: number;
  peak: number;
  heap: number;
  timers: number;
  udpPorts: number;
  counts: Record<string, number>;
}

/** A process that runs party.js. It emits `progress` and `phase`. */
export class Party<Outcome> extends EventEmitter {
  readonly outcome: Promise<Outcome>;
  private readonly child: ChildProcess;
  private readonly asking: ((sample: Sample) => void)[] = [];

  constructor(role: 'server' | 'load', options: ServeOptions | LoadOptions, nodeFlags: string[]) {
    super();
    const child = (this.child = fork(new URL('party.js', import.meta.url), {
      execArgv: ['--expose-gc', ...nodeFlags],
    }));
    child.once('message', () => child.send({ role, options }));
    child.on('exit', (status, signal) => {
      if (!child.killed) throw new Error(`the ${role} process ended with ${status ?? signal}`);
    });
    child.on('message', (message: object) =>
      Object.entries(message).forEach(([name, value]) => this.emit(name, value)),
    );
    this.on('sample', (sample: Sample) => this.asking.shift()?.(sample));
    this.outcome = once(this, 'outcome').then(([outcome]) => outcome as Outcome);
  }

  /** `collects` has the garbage collected first. */
  sample(collects = false): Promise<Sample> {
    this.child.send({ collects });
    return new Promise((resolve) => this.asking.push(resolve));
  }

  async stop(): Promise<void> {
    this.child.kill('SIGKILL');
    await once(this.child, 'exit');
  }
}

export const startServer = (options: ServeOptions = {}, nodeFlags: string[] = []): Party<TargetFile> =>
  new Party('server', options, nodeFlags);

/** Patient, so that a busy machine slows a benchmark and does not end it. */
export const startLoad = (target: TargetFile, profile: ProfileFile, nodeFlags: string[] = []): Party<LoadResults> =>
  new Party('load', { target, profile: { timeout: '30s', maxLag: '5s', checks: { share: 0 }, ...profile } }, nodeFlags);

/** Calls that are released as soon as they are set up, with no speech. */
export function callsAt(rate: number, seconds: number): ProfileFile {
  return { arrivals: 'constant', stages: [{ duration: `${seconds}s`, rate }], hold: '0s', talk: 'none' };
}

export interface Window<T> {
  /** Those that were released in it. */
  calls: number;
  failed: number;
  /** The SIP messages that the generator sent and received in it. */
  messages: number;
  before: T;
  after: T;
}

/** Takes a sample at two of a run's seconds. */
export async function between<T>(
  load: Party<LoadResults>,
  from: number,
  to: number,
  take: () => T | Promise<T>,
): Promise<Window<T>> {
  const at = (second: number): Promise<[LoadProgress, T]> =>
    new Promise((resolve, reject) => {
      load.on('progress', function listen(progress: LoadProgress) {
        if (progress.seconds < second) return;
        load.off('progress', listen);
        Promise.resolve(take()).then((sample) => resolve([progress, sample]), reject);
      });
      load.outcome.then(({ reasons }) => reject(new Error(`the run ended early: ${reasons.join('; ')}`)), reject);
    });
  const [[first, before], [last, after]] = await Promise.all([at(from), at(to)]);
  const rise = (of: (progress: LoadProgress) => number | undefined): number => (of(last) ?? 0) - (of(first) ?? 0);
  return {
    calls: rise(({ measures }) => measures['call-release']?.succeeded),
    failed: rise(({ measures }) => measures['call-setup']?.failed),
    messages: rise(({ counts }) => counts['sip/sent']) + rise(({ counts }) => counts['sip/received']),
    before,
    after,
  };
}
