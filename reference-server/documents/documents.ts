import type { Network } from '../../protocol/net/network.js';
import { identityKey } from '../../protocol/sip/uri.js';
import type { UserAgent } from '../../protocol/sip/user-agent.js';
import { type GroupDocument, readGroupDocument } from '../../protocol/xml/group-document.js';
import {
  readServiceConfiguration,
  type ServiceConfiguration,
  type ServiceSettings,
} from '../../protocol/xml/service-configuration.js';
import { type ProfileSettings, readUserProfile, type UserProfile } from '../../protocol/xml/user-profile.js';
import { groupDocumentPath, serviceConfigurationPath, userProfilesPath } from '../../protocol/xml/xcap-paths.js';
import type { Routes } from '../routes.js';
import { DocumentStore } from './store.js';
import { type Lookup, XcapCache } from './xcap-cache.js';

/** `id` is the group's `identityKey`; a group whose document has been deleted has none. */
export type GroupListener = (id: string, group: GroupDocument | undefined) => void;

/** The configuration that the functions read: what is in the store, and otherwise what the GMS and CMS serve. */
export class Documents {
  readonly store: DocumentStore;
  onServiceChange?: () => void;
  private readonly groups: XcapCache<GroupDocument>;
  private readonly profiles: XcapCache<UserProfile>;
  private readonly service: XcapCache<ServiceConfiguration>;
  private readonly listeners: GroupListener[] = [];

  constructor(network: Network, agent: UserAgent, routes: Routes, contactUri: () => string) {
    const access = { network, agent, routes, contactUri };
    const tell: GroupListener = (id, group) => this.listeners.forEach((listener) => listener(id, group));
    this.store = new DocumentStore(tell, () => this.onServiceChange?.());
    this.groups = new XcapCache(access, routes.psis.gms, groupDocumentPath, readGroupDocument);
    this.profiles = new XcapCache(access, routes.psis.cms, userProfilesPath, readUserProfile);
    this.service = new XcapCache(access, routes.psis.cms, () => serviceConfigurationPath(), readServiceConfiguration);
    this.groups.onChange = tell;
    this.service.onChange = () => this.onServiceChange?.();
    routes.onNewCore = () => [this.groups, this.profiles, this.service].forEach((cache) => cache.clear());
  }

  /** 6.3.5.2 steps 1 to 4: subscribes to the document unless it is cached. */
  async group(id: string): Promise<Lookup<GroupDocument>> {
    const document = this.store.groups.get(identityKey(id));
    return document ? { document } : this.groups.get(identityKey(id));
  }

  onGroupChange(listener: GroupListener): void {
    this.listeners.push(listener);
  }

  /** `undefined` for a user who has no profile. */
  async profile(mcpttId: string): Promise<ProfileSettings | undefined> {
    const key = identityKey(mcpttId);
    return (this.store.profiles.get(key) ?? (await this.profiles.get(key)).document)?.settings;
  }

  /** Empty where there is no service configuration. */
  async serviceConfiguration(): Promise<ServiceSettings> {
    return (await this.serviceConfigurationLookup()).document?.settings ?? {};
  }

  serviceConfigurationLookup(): Lookup<ServiceConfiguration> | Promise<Lookup<ServiceConfiguration>> {
    const document = this.store.serviceConfiguration;
    return document ? { document } : this.service.get('');
  }
}
