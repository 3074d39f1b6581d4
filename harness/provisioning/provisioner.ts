import type { GroupDocument } from '../../protocol/xml/group-document.js';
import type { ServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import type { UserProfile } from '../../protocol/xml/user-profile.js';
import type { User } from '../../simulators/user-actor.js';
import type { AliasEntry } from '../setup/aliases.js';
import type { Target } from '../target/schema.js';

/** What one scenario needs the target to know. */
export interface Documents {
  users: (User & { privateId: string })[];
  groups: GroupDocument[];
  profiles: UserProfile[];
  /** The scenario's own entries of the service configuration. */
  aliases: AliasEntry[];
  /** Only where it differs from the run's. */
  serviceConfiguration?: ServiceConfiguration;
  /** By group or user, the settings that the scenario depends on. The others are defaults that it does not test. */
  essential: Record<string, readonly string[]>;
}

/** Once before the first scenario; then before a scenario, when it changes a group or an alias, and after it. */
export type ProvisioningEvent = 'start' | 'before' | 'change' | 'after';

export type Way = Target['provisioning']['groups'];

/** One way to bring documents to the target. It throws NotApplicable for what the target cannot be told. */
export type Provisioner = (event: ProvisioningEvent, documents: Documents, scenario?: string) => Promise<void>;

/** The share of the documents that goes one way. */
export function documentsBy(way: Way, documents: Documents, { provisioning }: Target): Documents {
  return {
    ...documents,
    groups: provisioning.groups === way ? documents.groups : [],
    profiles: provisioning.profiles === way ? documents.profiles : [],
    aliases: provisioning.serviceConfiguration === way ? documents.aliases : [],
    serviceConfiguration: provisioning.serviceConfiguration === way ? documents.serviceConfiguration : undefined,
  };
}
