import { onTestFinished } from 'vitest';
import type { Environment } from '../../protocol/net/network.js';
import { ReferenceServer } from '../../reference-server/server.js';
import type { ServerOptions } from '../../reference-server/settings.js';
import type { Lab } from '../protocol/sip-lab.js';

/** A server for one test, and the party that plays its SIP core and everyone beyond. */
export async function startBehindCore(environment: Environment, lab: Lab, options: Partial<ServerOptions>) {
  const core = await lab.party('core', {
    firstHop: (request) => (request.toTag ? undefined : { ...server.address, transport: 'udp' }),
  });
  const errors: unknown[] = [];
  const server: ReferenceServer = await ReferenceServer.start(environment, {
    listen: { host: '127.0.0.1', port: 0 },
    core: { ...core.stack.address, transport: 'udp' },
    onError: (error) => errors.push(error),
    ...options,
  });
  onTestFinished(() => server.close());
  return { core, server, errors };
}
