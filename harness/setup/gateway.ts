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
 * Whether the non-controlling function is in the gateway's own system. That of a `partner's` group is on the users'
 * side, and any other on the controlling function's.
 */
export function isNonControllingLocal({ gatewaySide, groups }: Setup): boolean {
  const isWithUsers = [...groups.values()].some(({ existence }) => existence === 'partner');
  return isWithUsers === (gatewaySide === 'participating');
}

/**
 * The PSIs that the simulated functions have (`peer…`) and send to. One of the local system addresses the partner's
 * function itself, and one of the partner system knows only the gateway (5.5.1).
 */
export function psisOfPeers(psis: Psis, topology: Topology, setup: Setup): Psis {
  if (topology !== 'gateway') return psis;
  const others =
    setup.gatewaySide === 'participating'
      ? { peerParticipating: psis.participating, controlling: psis.peerControlling, terminating: psis.gateway }
      : { peerControlling: psis.controlling, terminating: psis.peerParticipating, controlling: psis.gateway };
  const nonControlling = isNonControllingLocal(setup)
    ? { peerNonControlling: psis.nonControlling, nonControlling: psis.gateway }
    : { nonControlling: psis.peerNonControlling };
  return { ...psis, ...others, ...nonControlling };
}
