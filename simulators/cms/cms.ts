import {
  buildServiceConfiguration,
  SERVICE_CONFIGURATION_TYPE,
  type ServiceConfiguration,
} from '../../protocol/xml/service-configuration.js';
import { buildUserProfile, USER_PROFILE_TYPE, type UserProfile } from '../../protocol/xml/user-profile.js';
import { serviceConfigurationPath, userProfilePath, userProfilesPath } from '../../protocol/xml/xcap-paths.js';
import { DocumentServer } from '../xcap/document-server.js';

/** The configuration management server (TS 24.484), with one profile for each user. */
export class Cms extends DocumentServer {
  putProfile(profile: UserProfile): Promise<void> {
    return this.store(userProfilePath(profile.id, profile.index), USER_PROFILE_TYPE, profile, buildUserProfile);
  }

  deleteProfiles(mcpttId: string): Promise<void> {
    return this.discard(userProfilesPath(mcpttId));
  }

  putServiceConfiguration(configuration: ServiceConfiguration): Promise<void> {
    return this.store(serviceConfigurationPath(), SERVICE_CONFIGURATION_TYPE, configuration, buildServiceConfiguration);
  }
}
