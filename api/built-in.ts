import { externalStage, type Launch, memoryStage, type Stage, type StageOptions } from '../harness/testbed/stage.js';
import { parseTarget } from '../harness/target/load.js';
import type { Target, TargetFile } from '../harness/target/schema.js';
import { type Address, formatAddress } from '../protocol/net/address.js';
import { systemEnvironment } from '../protocol/net/environments.js';
import type { Environment, TlsSettings } from '../protocol/net/network.js';
import { Random } from '../protocol/net/random.js';
import { KeyIssuer } from '../protocol/security/mikey/key-issuer.js';
import { formatXpk, generateXpk } from '../protocol/security/xpk.js';
import type { Transport } from '../protocol/sip/transport.js';
import type { Changes } from '../reference-server/changes/changes.js';
import type { KeyManagement } from '../reference-server/protection/uploads.js';
import { psisIn } from '../reference-server/routes.js';
import { ReferenceServer } from '../reference-server/server.js';
import { DEFAULT_DOMAIN, DEFAULT_PEER_DOMAIN, ROLES, type ServerOptions } from '../reference-server/settings.js';
import { type ServerChanges, serverChanges } from './cr/server.js';
import { type FaultOptions, faultsOf, withFaults } from './faults.js';
import { type TargetOptions, withProtection } from './target.js';

/** Where the built-in server listens on the in-memory network. */
export const MEMORY_ADDRESS: Address = { host: '127.0.0.1', port: 5060 };

const keyStream = new Random('the built-in server');

const KMS_URI = 'kms.example.com';
const KMS_SEED = 'the KMS of the built-in server';
/** Short, so that a scenario about a key download need not wait long. */
const CSK_LIFETIME = 3000;

/** The reference server's part in key management, with the simulated KMS of that seed. */
export function keyManagementOf(seed: string, domain = DEFAULT_DOMAIN): KeyManagement {
  const material = new KeyIssuer({ kmsUri: KMS_URI, seed });
  return { material, mdsi: psisIn(domain).participating, cskLifetime: CSK_LIFETIME };
}

/** The keys of the server that runs inside the harness's own process, which are no secret. */
export const BUILT_IN_KEYS = {
  csk: generateXpk('CSK', (length) => keyStream.bytes(length)),
  spk: generateXpk('SPK', (length) => keyStream.bytes(length)),
  kms: keyManagementOf(KMS_SEED),
};

/** The target file that describes the reference server. */
export function builtInTarget(
  address = MEMORY_ADDRESS,
  options: Pick<ServerOptions, 'roles' | 'domain' | 'peerDomain' | 'csk' | 'spk'> & { kmsSeed?: string } = {},
): TargetFile {
  const { roles = ROLES, domain = DEFAULT_DOMAIN, peerDomain = DEFAULT_PEER_DOMAIN } = options;
  const { csk = BUILT_IN_KEYS.csk, spk = BUILT_IN_KEYS.spk, kmsSeed = KMS_SEED } = options;
  return {
    name: 'the reference server',
    server: { address: formatAddress(address), transport: 'udp' },
    topologies:
      roles.includes('participating') && roles.includes('controlling')
        ? ['server', ...ROLES.filter((role) => roles.includes(role))]
        : [...roles],
    identities: { domain, peerDomain, terminatingPsi: 'sip:terminating@{domain}' },
    protection: {
      csk: formatXpk(csk),
      spk: formatXpk(spk),
      kms: { uri: KMS_URI, seed: kmsSeed },
      cskLifetime: `${CSK_LIFETIME}ms`,
    },
    capabilities: {
      roles: [...roles],
      features: {
        'temporary-group': true,
        regroup: true,
        'adhoc-call': true,
        'adhoc-emergency': true,
      },
      policy: {
        'group-state-cancellation': 'profile',
        'release-when-initiator-leaves': false,
        'media-buffering': false,
        'merges-calls': true,
        'invites-refused-list': true,
        'trusted-mutual-aid': false,
        'copies-member-warnings': true,
        'aids-unknown-systems': false,
        'grants-floor-in-answer': true,
        'anchors-speech': true,
        'displaces-lower-priority': true,
        'non-acknowledged-user-info': true,
        'dynamic-data-for-members': true,
        'required-refusal-follows-group': true,
        'exceeds-n2-for-priority': false,
        'routes-unknown-groups': false,
        'partner-controls-private-calls': true,
        'tells-sides-by-isfocus': false,
        'refuses-disabled-profile': true,
        'checks-token-times': true,
        'refuses-unsigned-bodies': true,
        'refuses-foreign-csk': true,
        'sharing-by-core': true,
        'priority-sharing': true,
        'chat-invitation-in-session': true,
        'releases-session-at-log-off': true,
        'publish-by-entity-tag': true,
        'alias-only-for-listed-users': true,
        'take-over-displaces-holder': true,
        'deactivates-unlisted-alias-holder': true,
        'alias-in-conference-state': true,
        'removes-regroup-with-preconfigured-group': true,
        'gateway-refuses-unknown-systems': true,
        'gateway-hides-topology': true,
        'gateway-hides-topology-in-xml': true,
        'gateway-finds-function': true,
        'gateway-removes-location': false,
        'gateway-removes-functional-alias': true,
        'adhoc-controlling-function': 'by-group-id',
        'adhoc-criteria-groups': true,
        'adhoc-criteria-aliases': true,
        'floor-pre-emption': 'revoke',
      },
    },
  };
}

/** A fault inside the server ends the scenario in `error`, because the virtual clock throws it to whoever waits. */
export function launchInMemory(
  environment: Environment,
  { options, changes }: { options?: Partial<ServerOptions>; changes?: Changes } = {},
): Promise<ReferenceServer> {
  const onError = (error: unknown): void =>
    void environment.clock.setTimer(0, () => {
      throw error;
    });
  return ReferenceServer.start(environment, { ...BUILT_IN_KEYS, listen: MEMORY_ADDRESS, onError, ...options }, changes);
}

/** A running built-in server, and the target file that describes it. */
export interface BuiltIn {
  file: TargetFile;
  close(): Promise<unknown>;
}

export async function launchOnLoopback(
  transport: Transport,
  {
    onWarning,
    changes,
    ...settings
  }: Pick<StageOptions, 'onWarning'> & Pick<ServerOptions, 'maxSetups'> & { changes?: Changes },
): Promise<BuiltIn> {
  const tls = transport === 'tls' ? await selfSignedIdentity() : undefined;
  const options: ServerOptions = {
    ...BUILT_IN_KEYS,
    ...settings,
    listen: { host: '127.0.0.1', port: 0 },
    tls: tls && { connect: tls, accept: { ...tls, verifyPeer: true } },
    onError: (error) =>
      onWarning?.(`the reference server failed: ${error instanceof Error ? error.stack : String(error)}`),
  };
  const server = await ReferenceServer.start(systemEnvironment(), options, changes);
  const file = builtInTarget(server.address);
  return { file: { ...file, server: { ...file.server, transport, tls } }, close: () => server.close() };
}

/** The reference server in this process: one for each scenario in memory, or one for the run on loopback sockets. */
export async function builtInStage(
  transport: Transport | 'memory',
  options: StageOptions & Pick<TargetOptions, 'protected'> & FaultOptions & { changes?: ServerChanges },
): Promise<Stage> {
  const targetOf = (file: TargetFile): Target => withProtection(parseTarget(withFaults(file, options)), options);
  const { changesFor, reached } = await serverChanges(options.changes, faultsOf(options));
  if (transport === 'memory') {
    const launch: Launch = (environment, plan) => launchInMemory(environment, { changes: changesFor(plan) });
    return { ...memoryStage(targetOf(builtInTarget()), launch, { ...options, isDisposable: true }), reached };
  }
  const server = await launchOnLoopback(transport, { onWarning: options.onWarning, changes: changesFor() });
  const stage = await externalStage(targetOf(server.file), options);
  const close = stage.close.bind(stage);
  return Object.assign(stage, { close: () => close().finally(() => server.close()) });
}

export async function selfSignedIdentity(): Promise<Pick<TlsSettings, 'certificate' | 'key' | 'ca'>> {
  const { generate } = await import('selfsigned');
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  return { certificate: cert, key, ca: cert };
}
