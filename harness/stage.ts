import { memoryEnvironment, systemEnvironment } from '../protocol/net/environments.js';
import type { Environment } from '../protocol/net/network.js';
import { keyFromSeed } from '../simulators/idms/signing-key.js';
import { localHostTowards } from './routing.js';
import { Scenario, type ScenarioPlan } from './scenario.js';
import type { Target } from './target/schema.js';
import { Testbed } from './testbed.js';

export type { ScenarioPlan };

/** Where a run's scenarios take place. */
export interface Stage {
  readonly target: Target;
  enter(plan: ScenarioPlan): Promise<Scenario>;
  close(): Promise<void>;
}

/** Real sockets and real time: one testbed around a server that is already running. */
export async function externalStage(target: Target, { seed, nonce }: { seed: string; nonce: string }): Promise<Stage> {
  const run = `${seed} ${nonce}`;
  const host = target.harness.host ?? (await localHostTowards(target.server.address));
  const testbed = await Testbed.open(systemEnvironment(run), target, { host, key: keyFromSeed(run) });
  return { target, enter: async (plan) => new Scenario(testbed, plan, nonce), close: () => testbed.close() };
}

/** Each scenario gets a network, a clock and a server of its own, which the seed replays exactly. */
export function memoryStage(
  target: Target,
  launch: (environment: Environment) => Promise<{ close(): Promise<void> }>,
  { seed }: { seed: string },
): Stage {
  const options = { host: target.harness.host ?? target.server.address.host, key: keyFromSeed(seed) };
  const enter = async (plan: ScenarioPlan): Promise<Scenario> => {
    const environment = memoryEnvironment(`${seed} ${plan.id} ${plan.topology}`);
    const server = await launch({ ...environment, random: environment.random.fork('server') });
    const testbed = await Testbed.open(environment, target, options);
    return new Scenario(testbed, plan, seed, async () => {
      await testbed.close();
      await environment.clock.until(server.close());
    });
  };
  return { target, enter, close: async () => undefined };
}
