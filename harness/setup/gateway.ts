import type { Psis } from './identities.js';
import type { Documents } from '../provisioning/provisioner.js';
import type { Topology } from '../results/model.js';
import type { Setup } from './setup.js';

/** Which function is in the gateway's own system. The other is in the partner system (5.5.2). */
export type GatewaySide = 'participating' | 'controlling';

/** A gateway holds no users and no groups. */
export const GATEWAY_DOCUMENTS = {
  users: [],
  groups: [],
  profiles: [],
  aliases: [],
  essential: {},
} satisfies Documents;

/** Behind a gateway, users and groups are in the domains that they would have if that function were under test. */
export function layoutOf(topology: Topology, { gatewaySide }: Setup): Topology {
  return topology === 'gateway' ? gatewaySide : topology;
}

/**
 * The PSIs that the simulated functions have (`peer…`) and send to. One of the local system addresses the partner's
 * function itself, and one of the partner system knows only the gateway (5.5.1).
 */
export function psisOfPeers(psis: Psis, topology: Topology, { gatewaySide }: Setup): Psis {
  if (topology !== 'gateway') return psis;
  return gatewaySide === 'participating'
    ? {
        ...psis,
        peerParticipating: psis.participating,
        controlling: psis.peerControlling,
        nonControlling: psis.peerNonControlling,
        terminating: psis.gateway,
      }
    : {
        ...psis,
        peerControlling: psis.controlling,
        terminating: psis.peerParticipating,
        controlling: psis.gateway,
        nonControlling: psis.gateway,
      };
}
