import type { TargetFile } from '../../harness/target/schema.js';
import { systemEnvironment } from '../../protocol/net/environments.js';
import type { Environment } from '../../protocol/net/network.js';
import type { Transport } from '../../protocol/sip/transport.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { DEFAULT_MAX_SETUPS } from '../../reference-server/settings.js';
import { BUILT_IN_KEYS, builtInTarget, launchInMemory, selfSignedIdentity } from '../built-in.js';

export interface BuiltIn {
  file: TargetFile;
  close(): Promise<unknown>;
}

export async function builtInOnLoopback(transport: Transport, onWarning?: (message: string) => void): Promise<BuiltIn> {
  const tls = transport === 'tls' ? await selfSignedIdentity() : undefined;
  const server = await ReferenceServer.start(systemEnvironment(), {
    ...BUILT_IN_KEYS,
    listen: { host: '127.0.0.1', port: 0 },
    maxSetups: DEFAULT_MAX_SETUPS,
    tls: tls && { connect: tls, accept: { ...tls, verifyPeer: true } },
    onError: (error) =>
      onWarning?.(`the reference server failed: ${error instanceof Error ? error.stack : String(error)}`),
  });
  const file = builtInTarget(server.address);
  return { file: { ...file, server: { ...file.server, transport, tls } }, close: () => server.close() };
}

export async function builtInInMemory(environment: Environment): Promise<BuiltIn> {
  const server = await launchInMemory({ ...environment, random: environment.random.fork('server') });
  return { file: builtInTarget(), close: () => environment.clock.until(server.close()) };
}
