import { once } from 'node:events';
import { resolve } from 'node:path';
import { stringify } from 'yaml';
import { saveAs } from '../harness/results/files.js';
import { UsageError } from '../harness/results/usage-error.js';
import { formatAddress } from '../protocol/net/address.js';
import { shellWord } from '../reports/findings.js';
import { changeFlags } from './cr/load.js';
import { faultsOf } from './faults.js';
import { logFault, type RunningServer, serve, type ServeOptions } from './serve.js';

export interface ServeCommandOptions extends ServeOptions {
  role?: ServeOptions['roles'];
  writeTarget?: string;
  tlsCertificate?: string;
  tlsKey?: string;
  tlsCa?: string;
}

/** `mcptt serve`: runs until the signal. */
export async function serveCommand(options: ServeCommandOptions, signal: AbortSignal): Promise<void> {
  const { tlsCertificate: certificate, tlsKey: key, tlsCa: ca } = options;
  if ((certificate ?? key ?? ca) && !(certificate && key))
    throw new UsageError('TLS needs both --tls-certificate and --tls-key');
  const servesCalls = !options.role || (options.role.includes('participating') && options.role.includes('controlling'));
  if (options.system !== undefined && options.writeTarget !== undefined && !servesCalls)
    throw new UsageError('with --system, --write-target needs both the participating and the controlling role');
  const tls = certificate && key ? { certificate, key, ca } : undefined;
  const server = await serve({ ...options, roles: options.role, tls });
  try {
    if (options.writeTarget !== undefined) writeTarget(options.writeTarget, server, tls);
    console.log(`The reference server listens on ${formatAddress(server.address)} (${tls ? 'TLS' : 'UDP and TCP'}).`);
    if (server.adminUrl) console.log(`Its admin endpoint is ${server.adminUrl}.`);
    const faults = faultsOf(options);
    for (const { id, summary } of faults) console.log(`It has the fault ${id}: ${summary}`);
    const words = [options.writeTarget ?? '', ...changeFlags(options), ...faults.flatMap(({ caughtBy }) => caughtBy)];
    const flags = words.map(shellWord).join(' ');
    if (options.writeTarget !== undefined) console.log(`Test it with: mcptt run --target ${flags}`);
    // What the server cannot catch itself, such as a fault in a timer, must not end every other call either.
    process.setUncaughtExceptionCaptureCallback(logFault);
    if (!signal.aborted) await once(signal, 'abort');
  } finally {
    process.setUncaughtExceptionCaptureCallback(null);
    await server.close();
  }
}

function writeTarget(file: string, { target }: RunningServer, tls: ServeOptions['tls']): void {
  // The harness can show the server's own certificate, until the user gives it another.
  const own = tls && {
    ca: resolve(tls.ca ?? tls.certificate),
    certificate: resolve(tls.certificate),
    key: resolve(tls.key),
  };
  const content = { ...target, server: { ...target.server, tls: own } };
  // It holds the keys.
  saveAs(file, file.endsWith('.json') ? `${JSON.stringify(content, null, 2)}\n` : stringify(content), 0o600);
}
