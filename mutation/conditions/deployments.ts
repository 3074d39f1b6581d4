// The ways in which the features are run on the reference server. Some conditions matter in only one of them.
import type { HookRequest } from '../../harness/provisioning/hook.js';
import type { Topology } from '../../harness/results/model.js';
import type { TargetFile } from '../../harness/target/schema.js';
import type { Stage } from '../../harness/testbed/stage.js';
import type { Environment } from '../../protocol/net/network.js';
import type { ReferenceServer } from '../../reference-server/server.js';
import type { ServerOptions } from '../../reference-server/settings.js';
import { built } from './built.js';

export const DEPLOYMENTS = ['default', 'apart', 'administered'] as const;
export type Deployment = (typeof DEPLOYMENTS)[number];

interface Setting {
  file: TargetFile;
  options?(topology: Topology): Partial<ServerOptions>;
  prepare?(server: ReferenceServer, environment: Environment): Promise<unknown>;
}

const HOST = '127.0.0.1';
const [CORE_PORT, HTTP_PORT, HOOK_PORT] = [5070, 8070, 8080];

function settingsOf(file: TargetFile): Record<Deployment, Setting> {
  return {
    default: { file },
    // As `mcptt serve --role … --core …`, over TCP.
    apart: {
      file: { ...file, server: { ...file.server, transport: 'tcp' }, harness: { sipPort: CORE_PORT } },
      options: (topology) => ({
        roles: topology === 'server' ? ['participating', 'controlling', 'non-controlling'] : [topology],
        core: { host: HOST, port: CORE_PORT, transport: 'tcp' },
      }),
    },
    // As `mcptt serve --admin … --introspection …` with a hook, and tokens in REGISTER.
    administered: {
      file: {
        ...file,
        server: { ...file.server, authorisation: 'register' },
        harness: { httpPort: HTTP_PORT },
        provisioning: {
          groups: 'hook',
          profiles: 'hook',
          serviceConfiguration: 'hook',
          hook: { url: `http://${HOST}:${HOOK_PORT}/` },
        },
      },
      options: () => ({ introspection: `http://${HOST}:${HTTP_PORT}/idms/introspect` }),
      prepare: serveHook,
    },
  };
}

function serveHook({ store }: ReferenceServer, { network }: Environment): Promise<unknown> {
  return network.serveHttp({ host: HOST, port: HOOK_PORT }, ({ body }) => {
    const { event, groups, profiles, serviceConfiguration } = JSON.parse(String(body)) as HookRequest;
    for (const { id, xml } of [...groups, ...profiles])
      if (event === 'after') store.delete(id);
      else store.put(xml);
    if (serviceConfiguration) store.put(serviceConfiguration.xml);
    return { status: 204 };
  });
}

export async function stageOf(deployment: Deployment): Promise<Stage> {
  const { builtInTarget, launchInMemory } = await built<typeof import('../../api/built-in.js')>('api/built-in.js');
  const { parseTarget } = await built<typeof import('../../harness/target/load.js')>('harness/target/load.js');
  const { memoryStage } = await built<typeof import('../../harness/testbed/stage.js')>('harness/testbed/stage.js');
  const { file, options, prepare } = settingsOf(builtInTarget())[deployment];
  return memoryStage(
    parseTarget(file),
    async (environment, { topology }) => {
      const server = await launchInMemory(environment, { options: options?.(topology) });
      await prepare?.(server, environment);
      return server;
    },
    { seed: '1', isDisposable: true },
  );
}
