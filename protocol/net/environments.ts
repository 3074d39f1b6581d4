import { SystemClock } from './clock.js';
import { MemoryNetwork } from './memory-network.js';
import type { Environment } from './network.js';
import { Random } from './random.js';
import { SocketNetwork } from './socket-network.js';
import { VirtualClock } from './virtual-clock.js';

export interface MemoryEnvironment extends Environment {
  network: MemoryNetwork;
  clock: VirtualClock;
}

/** A world of its own, which the seed replays exactly. */
export function memoryEnvironment(seed: string): MemoryEnvironment {
  const clock = new VirtualClock();
  return { clock, network: new MemoryNetwork(clock), random: new Random(seed) };
}

/** Real sockets and real time. */
export function systemEnvironment(seed?: string): Environment {
  return { clock: new SystemClock(), network: new SocketNetwork(), random: new Random(seed) };
}
