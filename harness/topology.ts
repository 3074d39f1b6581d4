import type { Topology } from './results/model.js';

/** Whether the harness plays the users' clients. Elsewhere it plays the functions that serve them, in its own domain. */
export function hasClients(topology: Topology): boolean {
  return topology === 'server' || topology === 'participating';
}
