import { sameIdentity } from '../../../protocol/sip/uri.js';
import type { GroupDocument } from '../../../protocol/xml/group-document.js';
import { procedure } from '../../procedure.js';
import { allowsAsMember } from '../group/group-rules.js';
import type { McpttRequest } from '../request.js';

/** A group, or the MCPTT IDs of those called in a private or first-to-answer call. */
export type Target = GroupDocument | string[];

function coversGroup(entryInfo: string | undefined, entry: string | undefined, group: GroupDocument): boolean {
  return entryInfo === 'DedicatedGroup' ? sameIdentity(entry, group.id) : entryInfo === 'UseCurrentlySelectedGroup';
}

function coversUsers(entryInfo: string | undefined, entry: string | undefined, users: string[]): boolean {
  return entryInfo === 'UsePreConfigured'
    ? users.every((user) => sameIdentity(entry, user))
    : entryInfo === 'LocallyDetermined';
}

export const mayAlert = procedure('6.3.3.1.13.1', ({ profile, userId }: McpttRequest, target: Target): boolean => {
  if (!profile['allow-activate-emergency-alert']) return false;
  if (Array.isArray(target)) {
    return coversUsers(profile['PrivateEmergencyAlert/entry-info'], profile['PrivateEmergencyAlert/uri-entry'], target);
  }
  return (
    coversGroup(profile['EmergencyAlert/entry-info'], profile['EmergencyAlert/uri-entry'], target) &&
    allowsAsMember(target, userId, 'allow-MCPTT-emergency-alert')
  );
});

export const mayCallEmergency = procedure('6.3.3.1.13.2', ({ profile, userId }: McpttRequest, target: Target) => {
  if (Array.isArray(target)) {
    return (
      profile['allow-emergency-private-call'] === true &&
      coversUsers(profile['MCPTTPrivateRecipient/entry-info'], profile['MCPTTPrivateRecipient/uri-entry'], target)
    );
  }
  return (
    profile['allow-emergency-group-call'] === true &&
    coversGroup(profile['EmergencyCall/entry-info'], profile['EmergencyCall/uri-entry'], target) &&
    allowsAsMember(target, userId, 'allow-MCPTT-emergency-call')
  );
});

export const mayCancelAlert = procedure(
  '6.3.3.1.13.3',
  ({ profile }: McpttRequest) => profile['allow-cancel-emergency-alert'] === true,
);

/** The local policy for groups is to go by the user profile. */
export const mayCancelGroupEmergency = procedure(
  '6.3.3.1.13.4',
  ({ profile }: McpttRequest) => profile['allow-cancel-group-emergency'] === true,
);

export const mayCancelPrivateEmergency = procedure(
  '6.3.3.1.13.4 private',
  ({ profile }: McpttRequest) => profile['allow-cancel-private-emergency-call'] === true,
);

export const mayCallImminentPeril = procedure(
  '6.3.3.1.13.5',
  ({ profile, userId }: McpttRequest, group: GroupDocument) =>
    profile['allow-imminent-peril-call'] === true &&
    allowsAsMember(group, userId, 'allow-imminent-peril-call') &&
    coversGroup(profile['ImminentPerilCall/entry-info'], profile['ImminentPerilCall/uri-entry'], group),
);

/** The local policy of 6.3.3.1.13.13 is this rule too. */
export const mayCancelImminentPeril = procedure(
  '6.3.3.1.13.6',
  ({ profile }: McpttRequest) => profile['allow-cancel-imminent-peril'] === true,
);

/** Whether the request is an authorised one for an emergency alert. */
export function raisesAlert(request: McpttRequest, target: Target): boolean {
  return request.alert === true && mayAlert(request, target);
}

/** Whether the request is an authorised one for the cancellation of an emergency alert. */
export function cancelsAlert(request: McpttRequest): boolean {
  return request.alert === false && mayCancelAlert(request);
}
