import { Directory } from './directory.js';
import { documentsOf, serviceConfigurationOf } from './documents.js';
import { GATEWAY_DOCUMENTS, layoutOf } from './gateway.js';
import { Identities, psisOf } from './identities.js';
import { type Legs, legsOf } from '../protection/legs.js';
import type { Documents } from '../provisioning/provisioner.js';
import type { Topology } from '../results/model.js';
import type { Setup } from './setup.js';
import type { Stage } from '../testbed/stage.js';
import type { Target } from '../target/schema.js';
import { NotApplicable } from '../verdict.js';

/** One scenario in one topology. */
export interface ScenarioPlan {
  id: string;
  clause: string;
  topology: Topology;
  tags: string[];
  /** The types of body that the edition, or a change request, does not oblige a server to sign. */
  optionalSignatures?: string[];
}

/** What a scenario's declarations come to on one target. Working it out touches no network. */
export interface Script {
  plan: ScenarioPlan;
  directory: Directory;
  documents: Documents;
  legs: Legs;
}

/** These leave state in a group that outlasts the call, so they share no identities. */
const LASTING = [
  '@needs:emergency-call',
  '@needs:imminent-peril-call',
  '@needs:emergency-alert',
  '@needs:adhoc-emergency',
];

/** Throws NotApplicable where the target cannot be given what the scenario declares. */
export function scriptOf(
  plan: ScenarioPlan,
  setup: Setup,
  { target, nonce, isIsolated }: Pick<Stage, 'target' | 'nonce' | 'isIsolated'>,
): Script {
  const { id, topology, tags } = plan;
  const { groups, profiles, serviceConfiguration } = target.provisioning;
  // An alias names its users in the service configuration.
  const isStatic =
    groups === 'static' || profiles === 'static' || (serviceConfiguration === 'static' && setup.aliases.size > 0);
  const staticKey = (): string =>
    JSON.stringify([setup.configuration(), tags.some((tag) => LASTING.includes(tag)) && id]);
  const identities = new Identities(
    target.identities,
    layoutOf(topology, setup),
    `${isStatic ? staticKey() : `${nonce} ${isIsolated ? '' : id}`} ${topology}`,
  );
  const directory = new Directory(setup, identities, psisOf(target.identities), topology);
  addTargetValues(directory, target);
  const documents = {
    ...documentsOf(setup, directory, target, topology),
    ...(topology === 'gateway' && GATEWAY_DOCUMENTS),
  };

  if (Object.keys(setup.serviceConfiguration).length > 0 && !tags.includes('@exclusive')) {
    throw new Error('a scenario that changes the service configuration must be tagged @exclusive');
  }
  if (documents.serviceConfiguration && serviceConfiguration === 'static') {
    throw new NotApplicable('it changes the service configuration, which is provisioned statically');
  }
  if (groups !== 'simulated' && [...setup.groups.values()].some(({ gmsFault }) => gmsFault)) {
    throw new NotApplicable('the target does not read its groups from the simulated GMS');
  }
  const hasPartner =
    [...setup.users.values()].some(({ isPartners }) => isPartners) ||
    [...setup.groups.values()].some(({ existence }) => existence === 'partner') ||
    [...setup.aliases.values()].some(({ owner }) => owner === 'partner');
  if (topology === 'server' && hasPartner) {
    throw new NotApplicable('the server topology has no partner system');
  }
  return { plan, directory, documents, legs: legsOf(target, topology, documents.serviceConfiguration) };
}

function addTargetValues({ placeholders }: Directory, target: Target): void {
  const { settings } = serviceConfigurationOf(target);
  placeholders
    .set('unallocated PSI', `sip:unallocated@${target.identities.domain}`)
    .set('emergency priority', settings['emergency-resource-priority'] ?? '')
    .set('imminent peril priority', settings['imminent-peril-resource-priority'] ?? '')
    .set('normal priority', settings['normal-resource-priority'] ?? '');
  const { cskLifetime } = target.protection;
  if (cskLifetime !== undefined) placeholders.set('CSKlifetime', `${cskLifetime}ms`);
  placeholders.set('pre-emptive priority', String(target.capabilities.preEmptivePriority));
  // Where the service configuration is silent, the defaults of TS 24.380 clause 11.
  const floorTimers = {
    T1: settings['T1-end-of-rtp-media'] ?? 4000,
    T2: settings['transmit-time/time-limit'] ?? 30_000,
    T3: settings['T3-stop-talking-grace'] ?? 3000,
    T7: settings['T7-floor-idle'] ?? 1000,
    T8: settings['T8-floor-revoke'] ?? 1000,
    T20: settings['T20-floor-granted'] ?? 1000,
    T55: settings['T55-connect'] ?? 2000,
    T56: settings['T56-disconnect'] ?? 2000,
  };
  for (const [name, milliseconds] of Object.entries({ ...floorTimers, ...target.capabilities.timers }))
    placeholders.set(name, `${milliseconds}ms`);
}
