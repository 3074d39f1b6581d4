import { type MessagePort, Worker } from 'node:worker_threads';
import type { Environment } from '../../protocol/net/network.js';
import type { Slice } from '../../simulators/traffic/meters.js';
import { type Assignment, Generator, type LoadWorker } from './generator.js';
import { type Parcel, Relay, RelayedFlow } from './relay.js';

export interface WorkerEvents {
  onSlice(slice: Slice): void;
  onParcels(parcels: Parcel[]): void;
}

/** A worker other than the first. */
export interface FurtherWorker extends LoadWorker {
  deliver(parcels: Parcel[]): void;
}

type Step = keyof LoadWorker;
type ToThread = { parcels: Parcel[] } | { step: Step; start: number };
type FromThread = { parcels: Parcel[] } | { slice: Slice } | { step: Step | 'open'; value: unknown };

const YOUNG_GENERATION_MB = 64;

export async function workerInThisThread(
  environment: Environment,
  assignment: Assignment,
  events: WorkerEvents,
): Promise<FurtherWorker> {
  const generator = await Generator.open(environment, assignment, events.onSlice);
  const { agent } = generator.world;
  const relay = new Relay(environment.clock, events.onParcels, (message, flow) => agent.receive(message, flow));
  agent.onForeign = (message, flow) =>
    flow instanceof RelayedFlow ? agent.refuse(message, flow) : relay.forward(message, flow);
  return Object.assign(generator, { deliver: (parcels: Parcel[]) => relay.receive(parcels) });
}

/** `module` calls `serveSteps`. */
export async function workerInNewThread(
  module: URL,
  assignment: Assignment,
  events: WorkerEvents,
): Promise<FurtherWorker> {
  const thread = new Worker(module, {
    workerData: { assignment },
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
  const waiting = new Map<string, (value: unknown) => void>();
  const ended = new Promise<never>((_resolve, reject) => {
    thread.on('error', reject).on('exit', (status) => reject(new Error(`a worker ended with status ${status}`)));
  });
  const answerTo = <T>(step: string): Promise<T> =>
    Promise.race([new Promise<unknown>((resolve) => waiting.set(step, resolve)) as Promise<T>, ended]);
  const take = <T>(step: Step, start = 0): Promise<T> => {
    thread.postMessage({ step, start } satisfies ToThread);
    return answerTo(step);
  };
  thread.on('message', (message: FromThread) => {
    if ('parcels' in message) events.onParcels(message.parcels);
    else if ('slice' in message) events.onSlice(message.slice);
    else waiting.get(message.step)?.(message.value);
  });
  await answerTo('open');
  return {
    prepare: () => take('prepare'),
    run: (start) => take('run', start),
    interrupt: () => take('interrupt'),
    finish: () => take('finish'),
    withdraw: () => take('withdraw'),
    close: async () => void (await thread.terminate()),
    deliver: (parcels) => thread.postMessage({ parcels } satisfies ToThread),
  };
}

/** A worker thread's side. */
export async function serveSteps(port: MessagePort, environment: Environment, assignment: Assignment): Promise<void> {
  const post = (message: FromThread): void => port.postMessage(message);
  const worker = await workerInThisThread(environment, assignment, {
    onSlice: (slice) => post({ slice }),
    onParcels: (parcels) => post({ parcels }),
  });
  port.on('message', (message: ToThread) => {
    if ('parcels' in message) worker.deliver(message.parcels);
    else void worker[message.step](message.start).then((value) => post({ step: message.step, value }));
  });
  post({ step: 'open', value: undefined });
}
