import { memoryEnvironment, systemEnvironment } from '../../protocol/net/environments.js';
import type { Environment } from '../../protocol/net/network.js';
import { localHostTowards, withServerLookedUp } from './routing.js';
import type { ScenarioPlan, Script } from '../setup/script.js';
import { Stalls } from './stalls.js';
import type { Target } from '../target/schema.js';
import { Testbed, type TestbedOptions } from './testbed.js';
import { signingKeyOf } from './tokens.js';

/** A testbed for one scenario, until it lets go. */
export interface Lease {
  testbed: Testbed;
  release(): Promise<void>;
}

/** Where a run's scenarios take place. */
export interface Stage {
  readonly target: Target;
  /** Goes into every identity that is not static, so that no other run has the same. */
  readonly nonce: string;
  /** Whether each scenario has a server of its own, and so needs no identities of its own. */
  readonly isIsolated?: boolean;
  /** Only in real time. */
  readonly stalls?: Stalls;
  /** Why no scenario can reach the target at present. */
  readonly trouble?: string;
  /** The points that the built-in server came to in a scenario, where it was asked to note them. */
  reached?(plan: ScenarioPlan): string[] | undefined;
  acquire(script: Script): Promise<Lease>;
  close(): Promise<void>;
}

export interface StageOptions {
  seed: string;
  nonce: string;
  /** Told of what goes wrong but changes no verdict. */
  onWarning?: (message: string) => void;
}

/** Real sockets and real time: one testbed around a server that is already running. */
export async function externalStage(named: Target, { seed, nonce, onWarning }: StageOptions): Promise<Stage> {
  const target = await withServerLookedUp(named);
  const host = target.harness.host ?? (await localHostTowards(target.server.address));
  const testbed = await Testbed.open(systemEnvironment(`${seed} ${nonce}`), target, {
    host,
    key: signingKeyOf(target),
    onWarning,
  });
  const stalls = new Stalls(testbed.environment.clock);
  // Scenarios that share static identities take turns.
  const turns = new Map<string, Promise<void>>();
  const acquire = async ({ directory }: Script): Promise<Lease> => {
    const previous = turns.get(directory.unique);
    let done: () => void;
    turns.set(directory.unique, new Promise((resolve) => (done = resolve)));
    await previous;
    return { testbed, release: async () => done() };
  };
  return {
    target,
    nonce,
    get trouble() {
      return testbed.health.trouble;
    },
    stalls,
    acquire,
    close: () => testbed.close().finally(() => stalls.stop()),
  };
}

export type Launch = (environment: Environment, plan: ScenarioPlan) => Promise<{ close(): Promise<void> }>;

/** Each scenario gets a network, a clock and a server of its own, which the seed replays exactly. */
export function memoryStage(
  target: Target,
  launch: Launch,
  { seed, onWarning, isDisposable }: Omit<StageOptions, 'nonce'> & Pick<TestbedOptions, 'isDisposable'>,
): Stage {
  const options = {
    host: target.harness.host ?? target.server.address.host,
    key: signingKeyOf(target, seed),
    onWarning,
    isDisposable,
  };
  const acquire = async ({ plan }: Script): Promise<Lease> => {
    const environment = memoryEnvironment(`${seed} ${plan.id} ${plan.topology}`);
    const server = await launch({ ...environment, random: environment.random.fork('server') }, plan);
    const testbed = await Testbed.open(environment, target, options);
    const release = async (): Promise<void> => {
      await testbed.close();
      await environment.clock.until(server.close());
    };
    return { testbed, release };
  };
  return { target, nonce: seed, isIsolated: true, acquire, close: async () => undefined };
}
