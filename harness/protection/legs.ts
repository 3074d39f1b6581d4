import type { ServiceSettings } from '../../protocol/xml/service-configuration.js';
import type { Switches } from '../../simulators/protection/seal.js';
import { serviceConfigurationOf } from '../setup/documents.js';
import type { Documents } from '../provisioning/provisioner.js';
import type { Topology } from '../results/model.js';
import type { Target } from '../target/schema.js';
import { hasClients } from '../topology.js';
import { NotApplicable } from '../verdict.js';

export interface LegProtection extends Switches {
  floorControl: boolean;
  /** Confidentiality is off on the other leg, and what comes in clear there may be copied as it is (6.6.2.5 step 1). */
  mayCopyClear: boolean;
}

/** What is protected in one scenario: towards clients, and between servers. */
export type Legs = Record<'client' | 'server', LegProtection>;

const ofRuns = new WeakMap<Target, Legs>();

/** Throws NotApplicable where the target file lacks a key that the scenario needs. */
export function legsOf(target: Target, topology: Topology, changed: Documents['serviceConfiguration']): Legs {
  const ofRun = ofRuns.get(target) ?? legsIn(serviceConfigurationOf(target).settings, target);
  ofRuns.set(target, ofRun);
  const legs = changed ? legsIn(changed.settings, target) : ofRun;
  const { csk, spk, kms } = target.protection;
  const isOn = (leg: LegProtection): boolean => leg.confidentiality || leg.integrity || leg.floorControl;
  if (hasClients(topology) && isOn(legs.client) && !csk && !kms)
    throw new NotApplicable('protection is on, and the target file has neither protection.csk nor protection.kms');
  if (topology !== 'server' && isOn(legs.server) && !spk)
    throw new NotApplicable('protection is on between servers, and the target file has no protection.spk');
  return legs;
}

/** 6.6.2.3 and 6.6.3.3: whatever is not switched off is on. */
function legsIn(settings: ServiceSettings, { protection }: Target): Legs {
  const confidentiality = settings['confidentiality-protection'] !== false;
  const integrity = settings['integrity-protection'] !== false;
  const between = settings['allow-signalling-protection'] !== false;
  return {
    // A client has a CSK only where one of the two is on (7.2.1).
    client: {
      confidentiality,
      integrity,
      floorControl: protection.floorControl && (confidentiality || integrity),
      mayCopyClear: !between,
    },
    server: {
      confidentiality: between,
      integrity: between,
      mayCopyClear: !confidentiality,
      floorControl: settings['allow-floor-control-protection'] !== false,
    },
  };
}
