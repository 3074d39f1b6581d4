import type { GroupDocument } from '../../protocol/xml/group-document.js';
import type { ServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import type { UserProfile } from '../../protocol/xml/user-profile.js';

/** What one scenario needs the target to know. */
export interface Documents {
  groups: GroupDocument[];
  profiles: UserProfile[];
  /** Only where the scenario changes the run's. */
  serviceConfiguration?: ServiceConfiguration;
}

/** Brings documents to the target. A method throws NotApplicable for what the target cannot be told. */
export interface Provisioner {
  /** Once, before the first scenario. */
  start(serviceConfiguration: ServiceConfiguration): Promise<void>;
  add(documents: Documents): Promise<void>;
  /** While the scenario runs. */
  changeGroup(group: GroupDocument): Promise<void>;
  /** Also restores the run's service configuration. */
  remove(documents: Documents): Promise<void>;
}
