import { UsageError } from '../harness/results/usage-error.js';
import { loadTarget, parseTarget } from '../harness/target/load.js';
import type { Target, TargetFile } from '../harness/target/schema.js';
import type { Transport } from '../protocol/sip/transport.js';

export interface TargetOptions {
  /** A target file's path, or its content. By default the built-in server. */
  target?: string | TargetFile;
  /** By default that of the target file, and `memory` for the built-in server. */
  transport?: Transport | 'memory';
}

export function targetOf({ target, transport }: TargetOptions): Target | undefined {
  if (target === undefined) return undefined;
  if (transport === 'memory')
    throw new UsageError('--transport memory is for the built-in server, and cannot go with --target');
  const loaded = typeof target === 'string' ? loadTarget(target) : parseTarget(target);
  return transport ? { ...loaded, server: { ...loaded.server, transport } } : loaded;
}
