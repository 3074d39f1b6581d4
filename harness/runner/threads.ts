import { type MessagePort, Worker } from 'node:worker_threads';
import { joinTrace, splitTrace } from '../results/trace-file.js';
import type { Clerk, Filed } from './clerk.js';
import { BATCH_SIZE, batchesOf, execute, type ExecutionOptions } from './execution.js';
import type { Job } from './jobs.js';
import { type Messages, MessageStream } from './message-stream.js';

export interface Threads {
  /** Beside this one. */
  count: number;
  /** A module that makes a stage and a clerk like this thread's from `data`, and calls `serveBatches`. */
  module: URL;
  data: unknown;
  onWarning?: (message: string) => void;
}

type Order = { jobs: Job[]; runId?: string } | 'interrupt' | 'end';

interface Done {
  results: (Omit<Filed, 'trace'> & { index: number; trace?: Uint8Array })[];
  messages?: Messages;
}

type Report = 'ready' | { warning: string } | Done;

/** A worker has its next batch at hand, because this thread hears from it only between scenarios. */
const BATCHES_AHEAD = 2;

/** Most of a scenario's objects die with it, and are never copied if it ends before the young generation is full. */
const YOUNG_GENERATION_MB = 192;

/** In Node's pool of 8 KiB only a few messages fit, and each new pool is a call out of JavaScript. */
export function enlargeBufferPool(): void {
  Buffer.poolSize = Math.max(Buffer.poolSize, 64 * 1024);
}

type OnFiled = (job: Job, filed: Filed) => void;

/**
 * As `execute`, with this thread and the workers taking batches from one queue. Scenarios must share no state.
 * `onFiled` gets the results of the workers, which their clerks have prepared.
 */
export async function executeInThreads(
  jobs: Job[],
  options: ExecutionOptions,
  threads: Threads,
  onFiled: OnFiled = (job, { result, trace }) => options.onResult(job, result, trace),
): Promise<void> {
  const queue = batchesOf(jobs, BATCH_SIZE);
  const workers: WorkerThread[] = [];
  // The workers start after the first result, which their loading would delay.
  const onResult: ExecutionOptions['onResult'] = (...given) => {
    options.onResult(...given);
    while (workers.length < threads.count) workers.push(new WorkerThread(queue, options, threads, onFiled));
  };
  const interrupt = (): void => workers.forEach((worker) => worker.interrupt());
  options.signal?.addEventListener('abort', interrupt);
  try {
    for (let batch = queue.shift(); batch; batch = queue.shift()) await execute(batch, { ...options, onResult });
    for (const worker of workers) await worker.finish();
  } finally {
    options.signal?.removeEventListener('abort', interrupt);
    await Promise.all(workers.map((worker) => worker.close()));
  }
}

class WorkerThread {
  private readonly worker: Worker;
  private readonly underWay: Job[][] = [];
  private readonly ended: Promise<unknown>;
  private isReady = false;
  private failure?: { error: unknown };
  private onChange?: () => void;

  constructor(
    private readonly queue: Job[][],
    private readonly options: ExecutionOptions,
    private readonly threads: Threads,
    private readonly onFiled: OnFiled,
  ) {
    this.worker = new Worker(threads.module, {
      workerData: threads.data,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    this.ended = new Promise((resolve) => this.worker.on('exit', resolve));
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', (status) => this.fail(new Error(`a worker thread ended with status ${status}`)));
    this.worker.on('message', (report: Report) => {
      try {
        this.receive(report);
      } catch (error) {
        this.fail(error);
      }
    });
  }

  interrupt(): void {
    this.order('interrupt');
  }

  /** Waits for the batches that it has taken. */
  async finish(): Promise<void> {
    while (this.underWay.length > 0 && !this.failure) await new Promise<void>((resolve) => (this.onChange = resolve));
    if (this.failure) throw this.failure.error;
  }

  /** An idle worker ends by itself, and so writes its profile or coverage if Node was asked for one. */
  async close(): Promise<void> {
    if (this.isReady && this.underWay.length === 0) this.order('end');
    else void this.worker.terminate();
    await this.ended;
  }

  private receive(report: Report): void {
    const { messages, signal } = this.options;
    if (report === 'ready') this.isReady = true;
    else if ('warning' in report) this.threads.onWarning?.(report.warning);
    else {
      const batch = this.underWay.shift() ?? [];
      for (const { index, result, trace: joined, rendition } of report.results) {
        const trace = joined ? splitTrace(Buffer.from(joined.buffer, joined.byteOffset, joined.length)) : [];
        this.onFiled(batch[index] as Job, { result, trace, rendition });
      }
      if (report.messages) messages?.join(report.messages);
    }
    while (this.underWay.length < BATCHES_AHEAD && !signal?.aborted) {
      const jobs = this.queue.shift();
      if (!jobs) break;
      this.underWay.push(jobs);
      this.order({ jobs, runId: messages?.runId });
    }
    this.onChange?.();
  }

  private order(order: Order): void {
    this.worker.postMessage(order);
  }

  private fail(error: unknown): void {
    this.failure ??= { error };
    this.queue.length = 0;
    this.onChange?.();
  }
}

/** A worker's side. It runs the batches that it is sent, in turn, until it is told to end. */
export async function serveBatches(
  port: MessagePort,
  prepare: (
    onWarning: (message: string) => void,
  ) => Promise<Pick<ExecutionOptions, 'stage' | 'library'> & { clerk: Clerk }>,
): Promise<void> {
  const report = (content: Report, handedOver?: ArrayBuffer[]): void => port.postMessage(content, handedOver);
  enlargeBufferPool();
  const { stage, library, clerk } = await prepare((warning) => report({ warning }));
  const interruption = new AbortController();
  const runBatch = async (jobs: Job[], runId?: string): Promise<void> => {
    const results: Done['results'] = [];
    const messages = runId === undefined ? undefined : new MessageStream(runId);
    await execute(jobs, {
      stage,
      library,
      concurrency: 1,
      signal: interruption.signal,
      messages,
      onResult: (job, ...given) => {
        const { result, trace, rendition } = clerk(...given);
        results.push({ index: jobs.indexOf(job), result, trace: rendition ? undefined : joinTrace(trace), rendition });
      },
    });
    const files = results.flatMap(({ rendition }) => (rendition ? [rendition.trace, rendition.capture] : []));
    report(
      { results, messages: messages?.added },
      files.map(({ bytes }) => bytes.buffer),
    );
  };
  let previous = Promise.resolve();
  port.on('message', (order: Order) => {
    if (order === 'interrupt') interruption.abort();
    else if (order === 'end') process.exit();
    else previous = previous.then(() => runBatch(order.jobs, order.runId));
  });
  report('ready');
}
