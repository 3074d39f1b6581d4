import type { Environment } from '../../protocol/net/network.js';
import type { Transport } from '../../protocol/sip/transport.js';
import { DEFAULT_MAX_SETUPS } from '../../reference-server/settings.js';
import { type BuiltIn, builtInTarget, launchInMemory, launchOnLoopback } from '../built-in.js';

export function builtInOnLoopback(transport: Transport, onWarning?: (message: string) => void): Promise<BuiltIn> {
  return launchOnLoopback(transport, { onWarning, maxSetups: DEFAULT_MAX_SETUPS });
}

export async function builtInInMemory(environment: Environment): Promise<BuiltIn> {
  const server = await launchInMemory({ ...environment, random: environment.random.fork('server') });
  return { file: builtInTarget(), close: () => environment.clock.until(server.close()) };
}
