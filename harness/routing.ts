import { createSocket } from 'node:dgram';
import { readFileSync } from 'node:fs';
import { isIPv6 } from 'node:net';
import { type Address, isIpAddress, isLoopback } from '../protocol/net/address.js';
import { transportOf } from '../protocol/sip/stack.js';
import { defaultPort, type Hop, type TransportOptions } from '../protocol/sip/transport.js';
import type { Uri } from '../protocol/sip/uri.js';
import type { Target } from './target/schema.js';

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

export function tlsOptions({ server }: Target): TransportOptions['tls'] {
  if (server.transport !== 'tls') return undefined;
  const { tls } = server;
  const own = { certificate: readPem(tls.certificate), key: readPem(tls.key), ca: readPem(tls.ca) };
  return { connect: { ...own, serverName: tls.serverName, verifyPeer: tls.verify }, accept: own };
}

function readPem(fileOrText: string | undefined): string | undefined {
  return fileOrText === undefined || fileOrText.includes('-----BEGIN') ? fileOrText : readFileSync(fileOrText, 'utf8');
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
