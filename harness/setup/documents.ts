import { isDeepStrictEqual } from 'node:util';
import {
  GROUP_ACTIONS,
  GROUP_SETTINGS,
  type GroupDocument,
  MCPTT_GROUP_SERVICE,
  MEMBER_SETTINGS,
} from '../../protocol/xml/group-document.js';
import { SERVICE_SETTINGS, type ServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import type { SettingsOf, SettingsTable } from '../../protocol/xml/settings.js';
import { PROFILE_SETTINGS, type UserProfile } from '../../protocol/xml/user-profile.js';
import { aliasEntriesOf, profileAliasesOf } from './aliases.js';
import { type Resolve, settingsOf } from './cells.js';
import type { Directory } from './directory.js';
import type { Documents } from '../provisioning/provisioner.js';
import type { Topology } from '../results/model.js';
import type { Cells, GroupSetup, Setup } from './setup.js';
import type { Target } from '../target/schema.js';

/** Protection is on wherever a document is silent. */
const SERVICE_DEFAULTS: Cells = {
  'confidentiality-protection': 'false',
  'integrity-protection': 'false',
  'allow-signalling-protection': 'false',
  'allow-floor-control-protection': 'false',
  'emergency-resource-priority': 'mcpttp.15',
  'imminent-peril-resource-priority': 'mcpttp.14',
  'normal-resource-priority': 'mcpttp.0',
  'emergency-call/group-time-limit': '600s',
  'transmit-time/time-limit': '10s',
  'private-call/hang-time': '600s',
};

const GROUP_DEFAULTS: Cells = {
  'protect-media': 'false',
  'preferred-voice-encodings': 'AMR-WB',
  'on-network-max-participant-count': '100',
  'on-network-minimum-number-to-start': '1',
  'on-network-hang-timer': '600s',
  'on-network-maximum-duration': '3600s',
  'allow-initiate-conference': 'true',
  'join-handling': 'true',
  'on-network-allow-conference-state': 'true',
  'on-network-allow-getting-affiliation-list': 'true',
};

const PROFILE_DEFAULTS: Cells = {
  MaxSimultaneousCallsN6: '10',
  MaxAffiliationsN2: '100',
  'allow-private-call': 'true',
  'allow-private-call-to-any-user': 'true',
  'allow-private-call-participation': 'true',
  'allow-to-receive-private-call-from-any-user': 'true',
  'allow-manual-commencement': 'true',
  'allow-automatic-commencement': 'true',
  'allow-request-first-to-answer-call': 'true',
};

const GROUP_TABLE = { ...GROUP_SETTINGS, ...GROUP_ACTIONS };

const ofRuns = new WeakMap<Target, ServiceConfiguration>();

/** The service configuration for the whole run. */
export function serviceConfigurationOf(target: Target): ServiceConfiguration {
  let configuration = ofRuns.get(target);
  if (!configuration) ofRuns.set(target, (configuration = changedConfiguration(target, {})));
  return configuration;
}

function changedConfiguration(target: Target, changes: Cells, resolve?: Resolve): ServiceConfiguration {
  const adhoc = target.capabilities.features['adhoc-call'] && { 'allow-adhoc-group-call-support': 'true' };
  const cells = { ...SERVICE_DEFAULTS, ...adhoc, ...target.serviceConfiguration, ...changes };
  return { domain: target.identities.domain, settings: settingsOf(SERVICE_SETTINGS, cells, resolve) };
}

/** The documents that a scenario's declarations come to. */
export function documentsOf(setup: Setup, directory: Directory, target: Target, topology: Topology): Documents {
  const resolve: Resolve = (text) => directory.resolve(text);
  // In the `participating` topology the groups are the peer's.
  const groups = [...setup.groups].filter(
    ([, { existence }]) => existence === 'present' && topology !== 'participating',
  );
  const users = [...setup.users].filter(([, { owner, isPartners }]) => !owner && !isPartners);
  const isAsInRun =
    Object.keys(setup.serviceConfiguration).length === 0 &&
    Object.values(target.serviceConfiguration).every((cell) => resolve(cell) === cell);
  const changed = isAsInRun
    ? serviceConfigurationOf(target)
    : changedConfiguration(target, setup.serviceConfiguration, resolve);
  const isFloorProtected = protectsFloor(changed, target);
  const groupNames = ({ document, members, rules }: GroupSetup): string[] =>
    [document, ...Object.values(members).map(({ entry }) => entry), ...rules.map(({ actions }) => actions)].flatMap(
      Object.keys,
    );
  return {
    users: [...directory.users.values()].filter(({ name }) => !setup.user(name).isPartners),
    groups: groups.map(([name, group]) => groupDocument(name, group, directory, isFloorProtected)),
    profiles: users.map(([name]) => userProfile(name, setup, directory, isFloorProtected)),
    aliases: aliasEntriesOf(setup, directory, topology),
    serviceConfiguration: isDeepStrictEqual(changed, serviceConfigurationOf(target)) ? undefined : changed,
    essential: Object.fromEntries([
      ...groups.map(([name, group]) => [directory.group(name), [...new Set(groupNames(group))]] as const),
      ...users.map(([name, { profile }]) => [directory.user(name).mcpttId, Object.keys(profile)] as const),
    ]),
  };
}

/** Whether floor control is under SRTCP on any leg, which the group document and the user profile must then allow. */
function protectsFloor({ settings }: ServiceConfiguration, { protection }: Target): boolean {
  const switches = ['confidentiality-protection', 'integrity-protection', 'allow-floor-control-protection'] as const;
  return protection.floorControl && switches.some((name) => settings[name] !== false);
}

function groupDocument(
  name: string,
  group: GroupSetup,
  directory: Directory,
  isFloorProtected: boolean,
): GroupDocument {
  const resolve: Resolve = (text) => directory.resolve(text);
  const idOf = (user: string): string => directory.user(user).mcpttId;
  const cells = {
    ...GROUP_DEFAULTS,
    'protect-floor-control-signalling': String(isFloorProtected),
    'on-network-invite-members': String(group.kind === 'prearranged'),
    ...group.document,
  };
  const all = Object.entries(settingsOf(GROUP_TABLE, cells, resolve));
  const only = <Table extends SettingsTable>(table: Table) =>
    Object.fromEntries(all.filter(([key]) => key in table)) as SettingsOf<Table>;
  const members = Object.entries(group.members).map(([user, { entry }]) => ({
    id: idOf(user),
    settings: settingsOf(MEMBER_SETTINGS, entry, resolve),
  }));
  // A temporary group's constituent groups stand for its members.
  const asForMembers = (actions: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(actions).map(([action, value]) => [action, group.document[action] ?? value]));
  return {
    id: directory.group(name),
    displayName: name,
    // A user with two clients has one entry.
    members: members.filter(({ id }, index) => members.findIndex((first) => first.id === id) === index),
    settings: { ...MCPTT_GROUP_SERVICE, ...only(GROUP_SETTINGS) },
    rules: [
      { appliesTo: 'members', actions: only(GROUP_ACTIONS) },
      ...group.rules.map(({ users, actions }) => ({
        appliesTo: users.map((each) => directory.groups.get(each) ?? idOf(each)),
        actions: settingsOf(GROUP_ACTIONS, users === group.constituents ? asForMembers(actions) : actions, resolve),
      })),
    ],
  };
}

function userProfile(name: string, setup: Setup, directory: Directory, isFloorProtected: boolean): UserProfile {
  const groups = [...setup.groups].filter(([, { regroup }]) => !regroup).map(([group]) => directory.group(group));
  const cells = {
    ...PROFILE_DEFAULTS,
    ...(isFloorProtected && { 'allow-private-call-floor-control-protection': 'true' }),
    MCPTTGroupInfo: groups.join(', ') || 'absent',
    ...setup.user(name).profile,
  };
  return {
    id: directory.user(name).mcpttId,
    index: 1,
    settings: {
      ...profileAliasesOf(name, setup, directory),
      ...settingsOf(PROFILE_SETTINGS, cells, (text) => directory.resolve(text)),
    },
  };
}
