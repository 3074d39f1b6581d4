import type { Network } from '../../protocol/net/network.js';
import { shortLived } from '../../protocol/short-lived.js';
import { identityKey, sameIdentity } from '../../protocol/sip/uri.js';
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

/** A group document that is made from another one, or from the group's own. */
interface Derived {
  base: GroupDocument;
  make: (base: GroupDocument) => GroupDocument;
  document: GroupDocument;
}

/** The configuration that the functions read: what is in the store, and otherwise what the GMS and CMS serve. */
export class Documents {
  readonly store: DocumentStore;
  onServiceChange?: () => void;
  private readonly groups: XcapCache<GroupDocument>;
  private readonly profiles: XcapCache<UserProfile>;
  private readonly service: XcapCache<ServiceConfiguration>;
  private readonly listeners: GroupListener[] = [];
  private readonly derived = new Map<string, Derived>();

  constructor(network: Network, agent: UserAgent, routes: Routes, contactUri: () => string) {
    const access = { network, agent, routes, contactUri };
    const tell: GroupListener = (id, group) => this.replace(id, group);
    this.store = new DocumentStore(tell, () => this.onServiceChange?.());
    this.groups = new XcapCache(access, routes.psis.gms, groupDocumentPath, readGroupDocument);
    this.profiles = new XcapCache(access, routes.psis.cms, userProfilesPath, readUserProfile);
    this.service = new XcapCache(access, routes.psis.cms, () => serviceConfigurationPath(), readServiceConfiguration);
    this.groups.onChange = tell;
    this.service.onChange = shortLived(() => this.onServiceChange?.());
    routes.onNewCore = shortLived((isAlone) => {
      for (const cache of [this.groups, this.profiles, this.service]) cache[isAlone ? 'clear' : 'expire']();
      if (!isAlone) this.onServiceChange?.();
    });
  }

  /** 6.3.5.2 steps 1 to 4: subscribes to the document unless it is cached. */
  async group(id: string): Promise<Lookup<GroupDocument>> {
    const document = this.derived.get(identityKey(id))?.document ?? this.store.groups.get(identityKey(id));
    return document ? { document } : this.groups.get(identityKey(id));
  }

  /** 3.1: gives a regroup, or a constituent of one, a document that follows `base` until it is withdrawn. */
  derive(id: string, base: GroupDocument, make: Derived['make']): GroupDocument {
    const own = this.derived.get(identityKey(base.id))?.base ?? base;
    const document = make(own);
    this.derived.set(id, { base: own, make, document });
    this.tell(id, document);
    return document;
  }

  withdraw(id: string): void {
    const base = this.derived.get(id)?.base;
    if (this.derived.delete(id)) this.tell(id, sameIdentity(base?.id, id) ? base : undefined);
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

  private replace(id: string, group: GroupDocument | undefined): void {
    if (!group && sameIdentity(this.derived.get(id)?.base.id, id)) this.derived.delete(id);
    if (!this.derived.has(id)) this.tell(id, group);
    for (const [derivedId, derived] of this.derived) {
      if (!group || !sameIdentity(derived.base.id, id)) continue;
      derived.base = group;
      this.tell(derivedId, (derived.document = derived.make(group)));
    }
  }

  private tell(id: string, group: GroupDocument | undefined): void {
    for (const listener of this.listeners) listener(id, group);
  }
}
