import { UsageError } from '../harness/results/usage-error.js';
import { loadTarget, parseTarget } from '../harness/target/load.js';
import { switchesOf } from '../harness/target/protection.js';
import type { Target, TargetFile } from '../harness/target/schema.js';
import type { Transport } from '../protocol/sip/transport.js';
import { hasClients } from '../harness/topology.js';

export interface TargetOptions {
  /** A target file's path, or its content. By default the built-in server. */
  target?: string | TargetFile;
  /** By default that of the target file, and `memory` for the built-in server. */
  transport?: Transport | 'memory';
  /** Switches protection on, as `protection.enabled` in the target file does. */
  protected?: boolean;
}

export function targetOf(options: TargetOptions): Target | undefined {
  const { target, transport } = options;
  if (target === undefined) return undefined;
  if (transport === 'memory')
    throw new UsageError('--transport memory is for the built-in server, and cannot go with --target');
  const loaded = withProtection(typeof target === 'string' ? loadTarget(target) : parseTarget(target), options);
  return transport ? { ...loaded, server: { ...loaded.server, transport } } : loaded;
}

export function withProtection(target: Target, options: Pick<TargetOptions, 'protected'>): Target {
  const { protection, topologies } = target;
  if (!options.protected && !protection.enabled) return target;
  if (topologies.some(hasClients) && !protection.csk && !protection.kms)
    throw new UsageError('a protected run needs protection.csk or protection.kms in the target file');
  if (topologies.some((topology) => topology !== 'server') && !protection.spk)
    throw new UsageError('a protected run between servers needs protection.spk in the target file');
  const serviceConfiguration = { ...switchesOf(protection), ...target.serviceConfiguration };
  return { ...target, serviceConfiguration, protection: { ...protection, enabled: true } };
}
