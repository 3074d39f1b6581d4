/** XCAP document selectors (RFC 4825): paths relative to the XCAP root, without a leading slash. */

export const GROUPS_AUID = 'org.openmobilealliance.groups';
export const USER_PROFILE_AUID = 'org.3gpp.mcptt.user-profile';
export const SERVICE_CONFIGURATION_AUID = 'org.3gpp.mcptt.service-config';

const SERVICE_CONFIGURATION_NAME = 'service-config.xml';

/** A collection (RFC 5875) ends in a slash, and stands for all the documents under it. */
export type XcapResource =
  | { kind: 'group'; groupId: string }
  | { kind: 'user-profile'; mcpttId: string; index: number }
  | { kind: 'user-profiles'; mcpttId: string }
  | { kind: 'service-configuration'; organization?: string; collection?: true };

/** Escapes only what RFC 3986 does not allow in a path segment, so ":" and "@" stay readable. */
function segment(text: string): string {
  return text.replace(/[^\w.~!$&'()*+,;=:@-]+/g, encodeURIComponent);
}

/** TS 24.481 7.2.10.2. */
export function groupDocumentPath(groupId: string): string {
  return `${GROUPS_AUID}/global/byGroupID/${segment(groupId)}`;
}

/** The collection of all the profiles of a user. */
export function userProfilesPath(mcpttId: string): string {
  return `${USER_PROFILE_AUID}/users/${segment(mcpttId)}/`;
}

/** TS 24.484 8.3.1A and 8.3.2.8. */
export function userProfilePath(mcpttId: string, index: number): string {
  return `${userProfilesPath(mcpttId)}mcptt-user-profile-${index}.xml`;
}

/** TS 24.484 8.4.2.9. An XCAP root that serves several organizations has a directory for each. */
export function serviceConfigurationPath(organization?: string): string {
  const directory = organization === undefined ? '' : `${segment(organization)}/`;
  return `${SERVICE_CONFIGURATION_AUID}/global/${directory}${SERVICE_CONFIGURATION_NAME}`;
}

/** What a selector names, or undefined for anything else, a node selector included. A leading slash is allowed. */
export function parseXcapPath(path: string): XcapResource | undefined {
  const [auid, tree, ...rest] = decodeSegments(path.replace(/^\//, '').replace(/\?.*/s, ''));
  if (auid === SERVICE_CONFIGURATION_AUID && tree === 'global') return serviceConfigurationAt(rest);
  const [directory, name] = rest;
  if (rest.length !== 2 || !directory || name === undefined) return undefined;
  if (auid === USER_PROFILE_AUID && tree === 'users') return userProfileAt(directory, name);
  const isGroup = auid === GROUPS_AUID && tree === 'global' && directory === 'byGroupID' && name !== '';
  return isGroup ? { kind: 'group', groupId: name } : undefined;
}

function decodeSegments(path: string): string[] {
  try {
    return path.split('/').map(decodeURIComponent);
  } catch {
    return [];
  }
}

function userProfileAt(user: string, name: string): XcapResource | undefined {
  // 8.3.1A writes "sip:MCPTTID" though the ID has a scheme of its own, and the examples have no scheme at all.
  const uri = user.replace(/^sip:(?=(sips?|tel):)/i, '');
  const mcpttId = /^[a-z][a-z\d+.-]*:/i.test(uri) ? uri : `sip:${uri}`;
  if (name === '') return { kind: 'user-profiles', mcpttId };
  const index = /^mcptt-user-profile-(\d+)\.xml$/.exec(name)?.[1];
  return index === undefined ? undefined : { kind: 'user-profile', mcpttId, index: Number(index) };
}

function serviceConfigurationAt(segments: string[]): XcapResource | undefined {
  const name = segments.at(-1);
  const organization = segments.length === 2 ? segments[0] : undefined;
  if (segments.length > 2 || organization === '') return undefined;
  if (name === '') return { kind: 'service-configuration', organization, collection: true };
  return name === SERVICE_CONFIGURATION_NAME ? { kind: 'service-configuration', organization } : undefined;
}
