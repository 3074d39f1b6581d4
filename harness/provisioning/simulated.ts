import type { Cms } from '../../simulators/cms/cms.js';
import type { Gms } from '../../simulators/gms/gms.js';
import type { Provisioner } from './provisioner.js';

/** The target reads the documents from the simulated GMS and CMS. */
export function simulatedProvisioner(gms: Gms, cms: Cms): Provisioner {
  return async (event, { groups, profiles, serviceConfiguration }) => {
    const isOver = event === 'after';
    await Promise.all([
      ...groups.map((group) => (isOver ? gms.delete(group.id) : gms.put(group))),
      ...profiles.map((profile) => (isOver ? cms.deleteProfiles(profile.id) : cms.putProfile(profile))),
      serviceConfiguration && cms.putServiceConfiguration(serviceConfiguration),
    ]);
  };
}
