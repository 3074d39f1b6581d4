import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readInput, readText } from '../harness/results/files.js';
import { UsageError } from '../harness/results/usage-error.js';
import { filesIn } from '../harness/files-in.js';
import type { TargetFile } from '../harness/target/schema.js';
import { usableTls } from '../harness/testbed/routing.js';
import { type Address, formatAddress, isIpAddress, parseAddress } from '../protocol/net/address.js';
import { systemEnvironment } from '../protocol/net/environments.js';
import type { Listener } from '../protocol/net/network.js';
import { generateXpk, parseXpk, type Xpk } from '../protocol/security/xpk.js';
import { literalHop } from '../protocol/sip/stack.js';
import { parseUri } from '../protocol/sip/uri.js';
import { XmlError } from '../protocol/xml/element.js';
import { adminEndpoint } from '../reference-server/admin.js';
import { ReferenceServer } from '../reference-server/server.js';
import { DEFAULT_MAX_SETUPS, type Role, type ServerOptions } from '../reference-server/settings.js';
import { builtInTarget, keyManagementOf } from './built-in.js';
import type { ChangeOptions } from './cr/load.js';
import { serverChanges } from './cr/server.js';
import { type FaultOptions, faultsOf, withFaults } from './faults.js';
import { withSystem } from './system-file.js';

export interface ServeOptions
  extends ChangeOptions, FaultOptions, Pick<ServerOptions, 'domain' | 'peerDomain' | 'introspection' | 'onError'> {
  /** HOST:PORT; port 0 takes a free one. By default 127.0.0.1:5060. */
  listen?: string;
  /** The address for Via, Contact and SDP. It is needed with 0.0.0.0 or [::]. */
  advertise?: string;
  roles?: Role[];
  /** A YAML or JSON file that describes a system with a gateway: its domain, addresses, partners and keys. */
  system?: string;
  /** The SIP core, as HOST:PORT or a SIP URI. By default whoever last sent an initial request. */
  core?: string;
  /** A JWKS file or URL. By default that of the export, or else the token issuer's if it is on loopback. */
  jwks?: string;
  /** A folder of documents, as `mcptt provision` writes it. */
  load?: string;
  /** PORT or HOST:PORT for the admin endpoint. */
  admin?: string;
  /** Pre-shared keys, as ID:KEY or ID:KEY:RAND in hexadecimal. By default new ones, which `target` has. */
  csk?: string;
  spk?: string;
  /** The secret of the simulated KMS that has issued the server's keys. By default a new one, which `target` has. */
  kmsSeed?: string;
  /** With so many calls waiting to be set up, further ones are refused. By default 200; 0 is no limit. */
  maxSetups?: number;
  /** PEM files. With `ca`, clients must show a certificate that it has signed. */
  tls?: { certificate: string; key: string; ca?: string };
}

export interface RunningServer {
  address: Address;
  adminUrl?: string;
  /** A target file for this server. */
  target: TargetFile;
  /** How much state it holds, by kind. */
  readonly counts: Record<string, number>;
  close(): Promise<void>;
}

/** Starts the reference server, as `mcptt serve` does. */
export async function serve(given: ServeOptions = {}): Promise<RunningServer> {
  const options = withSystem(given);
  const listen = localAddress('--listen', options.listen ?? '127.0.0.1:5060');
  const admin = options.admin === undefined ? undefined : localAddress('--admin', options.admin);
  if (/^(0\.0\.0\.0|::)$/.test(listen.host) && !options.advertise)
    throw new UsageError(
      `--listen ${formatAddress(listen)} needs --advertise with the address that others reach it at`,
    );
  const { maxSetups = DEFAULT_MAX_SETUPS } = options;
  if (!Number.isInteger(maxSetups) || maxSetups < 0) throw new UsageError('--max-setups must be a whole number');
  const environment = systemEnvironment();
  const own = options.tls && usableTls(options.tls, '', '--tls-certificate');
  const tls = own && { connect: own, accept: { ...own, verifyPeer: own.ca !== undefined } };
  const { kmsSeed = randomBytes(24).toString('hex') } = options;
  if (kmsSeed.length < 16) throw new UsageError('--kms-seed must have at least 16 characters');
  const keys = { csk: keyOf('CSK', options.csk), spk: keyOf('SPK', options.spk), kmsSeed };
  const { changesFor } = await serverChanges(options, faultsOf(options));
  const settings: ServerOptions = {
    ...options,
    ...keys,
    kms: keyManagementOf(kmsSeed, options.domain),
    listen,
    advertisedHost: options.advertise,
    core: coreOf(options),
    jwks: jwksOf(options),
    maxSetups,
    tls,
    onError: options.onError ?? logFault,
  };
  const server = await ReferenceServer.start(environment, settings, changesFor());

  let adminListener: Listener | undefined;
  try {
    if (options.load !== undefined) loadDocuments(server, options.load);
    adminListener = admin && (await environment.network.serveHttp(admin, adminEndpoint(server.store)));
  } catch (error) {
    await server.close();
    throw error;
  }
  const target = builtInTarget(
    { host: options.advertise ?? listen.host, port: server.address.port },
    { ...options, ...keys },
  );
  if (tls) target.server.transport = 'tls';
  // The harness cannot play the functions of a system that is behind the gateway.
  if (options.interconnection) target.topologies = ['server'];
  return {
    address: server.address,
    adminUrl: adminListener && `http://${formatAddress(adminListener.address)}`,
    target: withFaults(target, options),
    get counts() {
      return server.counts;
    },
    close: async () => void (await Promise.all([server.close(), adminListener?.close()])),
  };
}

/** One line: the cause, and where it was thrown. */
export function logFault(error: unknown): void {
  const place = error instanceof Error ? /^\s+(at .*)/m.exec(error.stack ?? '')?.[1] : undefined;
  const line = `mcptt: a fault in the reference server: ${String(error).slice(0, 300)} ${place ?? ''}`;
  console.error(line.replace(/[\p{Cc}\s]+/gu, ' ').trim());
}

function localAddress(flag: string, text: string): Address {
  const address = parseAddress(/^\d+$/.test(text) ? `127.0.0.1:${text}` : text.replace(/^localhost\b/, '127.0.0.1'));
  if (!address || !isIpAddress(address.host))
    throw new UsageError(`${flag}: "${text}" is not an IP address and a port, such as 127.0.0.1:5060`);
  return address;
}

function keyOf(purpose: 'CSK' | 'SPK', text: string | undefined): Xpk {
  const key = text === undefined ? generateXpk(purpose, randomBytes) : parseXpk(text);
  if (!key)
    throw new UsageError(
      `--${purpose.toLowerCase()} must be ID:KEY or ID:KEY:RAND, in 8, 32 and 32 hexadecimal digits`,
    );
  return key;
}

function coreOf({ core, tls }: ServeOptions): ServerOptions['core'] {
  if (core === undefined) return undefined;
  const uri = parseUri(/^sips?:/.test(core) ? core : `${tls ? 'sips' : 'sip'}:${core}`);
  const hop = uri && literalHop(uri);
  if (!hop)
    throw new UsageError(
      `--core: "${core}" is not an IP address and a port, such as 127.0.0.1:5070 or sip:127.0.0.1:5070;transport=tcp`,
    );
  return hop;
}

function jwksOf({ jwks, load }: ServeOptions): string | undefined {
  const exported = load === undefined ? undefined : join(load, 'jwks.json');
  const source = jwks ?? (exported && existsSync(exported) ? exported : undefined);
  if (source === undefined || /^https?:/.test(source)) return source;
  const text = readText(source);
  if (!/"keys"\s*:\s*\[/.test(text)) throw new UsageError(`${source} is not a JWKS`);
  return text;
}

function loadDocuments({ store }: ReferenceServer, dir: string): void {
  const files = filesIn(dir, /\.xml$/).filter((file) => !basename(file).startsWith('kms-'));
  if (files.length === 0) throw new UsageError(`${dir} holds no XML document`);
  for (const file of files) {
    try {
      store.put(readInput(file));
    } catch (error) {
      throw error instanceof XmlError ? new UsageError(`${file}: ${error.message}`) : error;
    }
  }
}
