import type { GroupDocument } from '../../protocol/xml/group-document.js';
import type { ServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import type { Cms } from '../../simulators/cms/cms.js';
import type { Gms } from '../../simulators/gms/gms.js';
import type { Documents, Provisioner } from './provisioner.js';

/** The target reads the documents from the simulated GMS and CMS. */
export class SimulatedProvisioner implements Provisioner {
  private standing?: ServiceConfiguration;

  constructor(
    private readonly gms: Gms,
    private readonly cms: Cms,
  ) {}

  start(serviceConfiguration: ServiceConfiguration): Promise<void> {
    this.standing = serviceConfiguration;
    return this.cms.putServiceConfiguration(serviceConfiguration);
  }

  async add({ groups, profiles, serviceConfiguration }: Documents): Promise<void> {
    await Promise.all([
      ...groups.map((group) => this.gms.put(group)),
      ...profiles.map((profile) => this.cms.putProfile(profile)),
      serviceConfiguration && this.cms.putServiceConfiguration(serviceConfiguration),
    ]);
  }

  changeGroup(group: GroupDocument): Promise<void> {
    return this.gms.put(group);
  }

  async remove({ groups, profiles, serviceConfiguration }: Documents): Promise<void> {
    await Promise.all([
      ...groups.map((group) => this.gms.delete(group.id)),
      ...profiles.map((profile) => this.cms.deleteProfiles(profile.id)),
      serviceConfiguration && this.standing && this.cms.putServiceConfiguration(this.standing),
    ]);
  }
}
