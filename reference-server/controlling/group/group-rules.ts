import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import { identityKey, sameIdentity } from '../../../protocol/sip/uri.js';
import type { GroupActions, GroupDocument, MemberSettings } from '../../../protocol/xml/group-document.js';
import { procedure } from '../../procedure.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { Group } from './group.js';

const memberIndexes = new WeakMap<GroupDocument, Map<string, MemberSettings>>();

/** The entries of the <list>, by `identityKey`. */
export function membersOf(document: GroupDocument): ReadonlyMap<string, MemberSettings> {
  const members =
    memberIndexes.get(document) ?? new Map(document.members.map(({ id, settings }) => [identityKey(id), settings]));
  memberIndexes.set(document, members);
  return members;
}

export function isPrearranged({ settings }: GroupDocument): boolean {
  return settings['on-network-invite-members'] === true;
}

/** 6.3.5.2 step 4 b i. A group regroup on a preconfigured group has such a document too. */
export function isTemporary({ settings }: GroupDocument): boolean {
  return settings['on-network-temporary'] === true;
}

export function constituentsOf({ settings }: GroupDocument): string[] {
  return (settings['on-network-temporary/constituent-MCPTT-group-IDs'] ?? []).map(identityKey);
}

/** The constituent group whose non-controlling function has sent the request, if that is where it is from. */
export function callingGroupOf({ info }: McpttRequest, document: GroupDocument): string | undefined {
  const groupId = identityKey(info.get('mcptt-calling-group-id') ?? '');
  return constituentsOf(document).includes(groupId) ? groupId : undefined;
}

function hasRule({ rules }: GroupDocument, userId: string, action: keyof GroupActions, isMember: boolean): boolean {
  return rules.some(({ appliesTo, actions }) => {
    if (!actions[action]) return false;
    if (Array.isArray(appliesTo)) return appliesTo.some((id) => sameIdentity(id, userId));
    return isMember || appliesTo === 'anyone';
  });
}

/** Whether a rule that applies to the user allows the action. */
export function allows(document: GroupDocument, userId: string, action: keyof GroupActions): boolean {
  return hasRule(document, userId, action, membersOf(document).has(userId));
}

/** The same, for the procedures in which another step refuses a user who is no member. */
export function allowsAsMember(document: GroupDocument, userId: string, action: keyof GroupActions): boolean {
  return hasRule(document, userId, action, true);
}

/** 6.3.5.2 steps 2 and 3, from the status with which the subscription to the document failed. */
export const refuseWithoutDocument = procedure('6.3.5.2 retrieval', (_request: McpttRequest, status: number): Denial =>
  status === 404 ? rejection('6.3.5.2', '2') : { ...rejection('6.3.5.2', '3'), forwardedStatus: status },
);

/** 6.3.5.2 steps 4 to 6: refuses a call that the group document does not permit. */
export const admitToGroup = procedure(
  '6.3.5.2',
  (request: McpttRequest, document: GroupDocument): Denial | undefined => {
    const { settings } = document;
    // Steps 4 a and 4 b i.
    if (sameIdentity(request.sip.uri, request.server.psis.nonControlling) || isTemporary(document)) return undefined;
    if (settings['on-network-regrouped']) return rejection('6.3.5.2', '6 a');
    if (settings['on-network-disabled']) return rejection('6.3.5.2', '5 a');
    if (!membersOf(document).has(request.userId)) return rejection('6.3.5.2', '5 b');
    const [expected, step] = isPrearranged(document) ? (['prearranged', '5 c'] as const) : (['chat', '5 d'] as const);
    return (request.info.get('session-type') ?? expected) === expected ? undefined : rejection('6.3.5.2', step);
  },
);

export const mayJoin = procedure('6.3.5.3', ({ document }: Group, userId: string): boolean => {
  const { 'supported-services': services = [MCPTT_ICSI], 'group-media': media = ['mcptt-speech'] } = document.settings;
  return (
    membersOf(document).has(userId) &&
    allows(document, userId, 'join-handling') &&
    services.includes(MCPTT_ICSI) &&
    media.includes('mcptt-speech')
  );
});

/** 6.3.5.4 steps 1, 3 and 4. 6.3.5.2 has already refused a user who fails step 2. */
export const mayInitiate = procedure('6.3.5.4', ({ document }: Group, userId: string): boolean => {
  const { 'supported-services': services = [], 'group-media': media = [] } = document.settings;
  if (isTemporary(document)) return true;
  return (
    allows(document, userId, 'allow-initiate-conference') &&
    services.includes(MCPTT_ICSI) &&
    media.includes('mcptt-speech')
  );
});

/** 6.3.5.5: the affiliated members who are not yet in the call, as far as it has room, the required ones first. */
export const determineInvitees = procedure('6.3.5.5', (group: Group): { invitees: string[]; leavesOut: boolean } => {
  const candidates = group.affiliatedMembers.filter((userId) => !group.call?.involves(userId));
  const ordered = [
    ...candidates.filter((userId) => group.isRequired(userId)),
    ...candidates.filter((userId) => !group.isRequired(userId)),
  ];
  return { invitees: ordered.slice(0, group.freePlaces), leavesOut: ordered.length > group.freePlaces };
});
