import { serializeXml } from '../../protocol/xml/element.js';
import { buildGroupDocument, type GroupDocument } from '../../protocol/xml/group-document.js';
import { buildServiceConfiguration, type ServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { buildUserProfile, type UserProfile } from '../../protocol/xml/user-profile.js';
import type { Documents } from './provisioner.js';

/** Documents as a hook gets them and an export holds them: as JSON, each with its XML. Durations are milliseconds. */
export interface PlainDocuments {
  users: Documents['users'];
  groups: (GroupDocument & { essential: readonly string[]; xml: string })[];
  profiles: (UserProfile & { essential: readonly string[]; xml: string })[];
  aliases: Documents['aliases'];
  serviceConfiguration?: ServiceConfiguration & { xml: string };
}

export function plainDocuments({
  users,
  groups,
  profiles,
  aliases,
  serviceConfiguration,
  essential,
}: Documents): PlainDocuments {
  return {
    users,
    groups: groups.map((group) => ({
      ...group,
      essential: essential[group.id] ?? [],
      xml: serializeXml(buildGroupDocument(group)),
    })),
    profiles: profiles.map((profile) => ({
      ...profile,
      essential: essential[profile.id] ?? [],
      xml: serializeXml(buildUserProfile(profile)),
    })),
    aliases,
    serviceConfiguration: serviceConfiguration && {
      ...serviceConfiguration,
      xml: serializeXml(buildServiceConfiguration(serviceConfiguration)),
    },
  };
}
