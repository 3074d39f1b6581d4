import { createSocket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { createSecureContext } from 'node:tls';
import { type Address, isIpAddress, isLoopback } from '../../protocol/net/address.js';
import type { TlsSettings } from '../../protocol/net/network.js';
import { transportOf } from '../../protocol/sip/stack.js';
import { defaultPort, type Hop, type TransportOptions } from '../../protocol/sip/transport.js';
import type { Uri } from '../../protocol/sip/uri.js';
import { readText } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import type { Target } from '../target/schema.js';
import { messageOf } from '../verdict.js';

export function serverHop({ server }: Target): Hop {
  return { ...server.address, transport: server.transport };
}

/** Whether the target file lets the harness send to a host. */
export function isAllowedHost({ server }: Target, host: string): boolean {
  const isSameLoopback = server.address.host === 'localhost' && isLoopback(host);
  return isIpAddress(host) && (host === server.address.host || isSameLoopback || server.otherHosts.includes(host));
}

/**
 * The hop for a URI that the target gave in Contact or Record-Route. A name is never looked up, and an address that
 * the target file does not allow is never contacted: both stand for the server itself.
 */
export function hopTowardsTarget(target: Target, uri: Uri): Hop {
  const server = serverHop(target);
  if (!isAllowedHost(target, uri.host)) return server;
  const isNamed = uri.parameters.has('transport') && server.transport !== 'tls';
  const transport = isNamed ? transportOf(uri) : server.transport;
  const port = uri.port ?? (uri.host === server.host ? server.port : defaultPort(transport));
  return { host: uri.host, port, transport };
}

export function tlsOptions({ server, folder }: Target): TransportOptions['tls'] {
  if (server.transport !== 'tls') return undefined;
  const { tls } = server;
  const own = usableTls(tls, folder, 'server.tls');
  return { connect: { ...own, serverName: tls.serverName, verifyPeer: tls.verify }, accept: own };
}

type Pems = Pick<TlsSettings, 'certificate' | 'key' | 'ca'>;

/** Reads those that are files and not PEM text. `what` names them to the user. */
export function usableTls({ certificate, key, ca }: Pems, folder: string, what: string): Pems {
  const read = (pem: string | undefined): string | undefined =>
    pem === undefined || pem.includes('-----BEGIN') ? pem : readText(resolve(folder, pem));
  const pems = { certificate: read(certificate), key: read(key), ca: read(ca) };
  try {
    if (!pems.certificate !== !pems.key) throw new Error('one is given without the other');
    createSecureContext({ cert: pems.certificate, key: pems.key, ca: pems.ca });
  } catch (error) {
    throw new UsageError(`${what}: the certificate and its key cannot be used: ${messageOf(error)}`);
  }
  return pems;
}

/** The local address that the system would send to the server from. Nothing is sent to find it. */
export function localHostTowards({ host, port }: Address): Promise<string> {
  const loopback = isIPv6(host) ? '::1' : '127.0.0.1';
  if (isLoopback(host)) return Promise.resolve(loopback);
  return new Promise((resolve) => {
    const socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4');
    socket.connect(port, host, (error?: Error) => {
      resolve(error ? loopback : socket.address().address);
      socket.close();
    });
  });
}

/** The name in the target file is the only one that is ever looked up. */
export async function withServerLookedUp(target: Target): Promise<Target> {
  const { server } = target;
  const { host, port } = server.address;
  if (isIpAddress(host)) return target;
  const found = host === 'localhost' ? { address: '127.0.0.1' } : await lookup(host).catch(() => undefined);
  if (!found) throw new UsageError(`server.address: ${host} does not resolve`);
  const tls = { ...server.tls, serverName: server.tls.serverName ?? host };
  return { ...target, server: { ...server, address: { host: found.address, port }, tls } };
}
