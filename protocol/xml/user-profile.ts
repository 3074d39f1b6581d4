import { attribute, child, element, expectRoot, textOf, type XmlElement, XmlError } from './element.js';
import { COMMON_POLICY_NS } from './group-document.js';
import { boolean, duration, entryList, flag, integer, oneOf, text, uri, uriList } from './setting-types.js';
import {
  readSettings,
  required,
  type SettingsOf,
  UNSPECIFIED_URI,
  type Vocabulary,
  writeSettings,
} from './settings.js';

export { parseSetting } from './settings.js';

export const USER_PROFILE_TYPE = 'application/vnd.3gpp.mcptt-user-profile+xml';
export const USER_PROFILE_NS = 'urn:3gpp:mcptt:user-profile:1.0';

const FIRST = { index: '0' };
const VOCABULARY: Vocabulary = {
  namespaces: { '': USER_PROFILE_NS, cp: COMMON_POLICY_NS },
  attributes: {
    OnNetwork: FIRST,
    entry: FIRST,
    'alias-entry': FIRST,
    'ProSeUserID-entry': FIRST,
    'cp:rule': { id: 'rule-1' },
  },
};

const ROOT = '';
const COMMON = 'Common/';
const PRIVATE_CALL = 'Common/PrivateCall/';
const PRIVATE_RECIPIENT = `${PRIVATE_CALL}EmergencyCall/MCPTTPrivateRecipient/`;
const GROUP_CALL = 'Common/MCPTT-group-call/';
const EMERGENCY_CALL = `${GROUP_CALL}EmergencyCall/MCPTTGroupInitiation/`;
const IMMINENT_PERIL_CALL = `${GROUP_CALL}ImminentPerilCall/MCPTTGroupInitiation/`;
const EMERGENCY_ALERT = `${GROUP_CALL}EmergencyAlert/`;
const ON_NETWORK = 'OnNetwork/';
const PRIVATE_ALERT = 'OnNetwork/PrivateEmergencyAlert/';
const ON_NETWORK_EXTENSION = 'OnNetwork/anyExt/';
const ACTIONS = 'cp:ruleset/cp:rule/cp:actions/';
const ACTIONS_EXTENSION = `${ACTIONS}anyExt/`;

const ENTRY_INFO = ['UseCurrentlySelectedGroup', 'DedicatedGroup', 'UsePreConfigured', 'LocallyDetermined'] as const;

const entryInfo = (parent: string) => oneOf(`${parent}entry/@`, ENTRY_INFO);
const uriEntry = (parent: string) => required(uri(`${parent}entry/`), UNSPECIFIED_URI, parent);

/** What an entry of <FunctionalAliasList> says of its alias. */
export const PROFILE_ALIAS_SETTINGS = {
  MaxSimultaneousEmergencyGroupCalls: integer('anyExt/', 1),
  ListOfAllowedFAsToCall: uriList('anyExt/'),
  ListOfAllowedFAsToBeCalledFrom: uriList('anyExt/'),
};

/** The elements of a user profile that bear on on-network MCPTT, and all its permissions. */
export const PROFILE_SETTINGS = {
  Name: text(ROOT),
  Status: required(boolean(ROOT), true),
  ProfileName: text(ROOT),
  'Pre-selected-indication': flag(ROOT),

  'alias-entry': text(`${COMMON}UserAlias/`),
  PrivateCallList: required(uriList(PRIVATE_CALL, 'PrivateCallURI'), []),
  'MCPTTPrivateRecipient/entry-info': entryInfo(PRIVATE_RECIPIENT),
  'MCPTTPrivateRecipient/uri-entry': uriEntry(PRIVATE_RECIPIENT),
  DiscoveryGroupID: required(text(`${PRIVATE_RECIPIENT}ProSeUserID-entry/`), '000000', PRIVATE_RECIPIENT),
  'User-Info-ID': required(text(`${PRIVATE_RECIPIENT}ProSeUserID-entry/`), '000000000000', PRIVATE_RECIPIENT),
  MaxSimultaneousCallsN6: integer(GROUP_CALL, 1),
  'EmergencyCall/entry-info': entryInfo(EMERGENCY_CALL),
  'EmergencyCall/uri-entry': uriEntry(EMERGENCY_CALL),
  'ImminentPerilCall/entry-info': entryInfo(IMMINENT_PERIL_CALL),
  'ImminentPerilCall/uri-entry': uriEntry(IMMINENT_PERIL_CALL),
  'EmergencyAlert/entry-info': entryInfo(EMERGENCY_ALERT),
  'EmergencyAlert/uri-entry': uriEntry(EMERGENCY_ALERT),
  Priority: integer(GROUP_CALL, 0, 65535),
  ParticipantType: text(COMMON),
  MissionCriticalOrganization: text(COMMON),

  MCPTTGroupInfo: uriList(ON_NETWORK),
  MaxAffiliationsN2: integer(ON_NETWORK),
  ImplicitAffiliations: uriList(ON_NETWORK),
  MaxSimultaneousTransmissionsN7: integer(ON_NETWORK),
  'PrivateEmergencyAlert/entry-info': entryInfo(PRIVATE_ALERT),
  'PrivateEmergencyAlert/uri-entry': uriEntry(PRIVATE_ALERT),
  RemoteGroupSelectionURIList: uriList(ON_NETWORK_EXTENSION),
  FunctionalAliasList: entryList(ON_NETWORK_EXTENSION, 'entry', 'uri-entry', PROFILE_ALIAS_SETTINGS),
  IncomingPrivateCallList: uriList(ON_NETWORK_EXTENSION, 'PrivateCallURI'),
  AllowedMCPTTIdsForCallTransfer: uriList(ON_NETWORK_EXTENSION),
  AllowedFunctionalAliasesForCallTransfer: uriList(ON_NETWORK_EXTENSION),
  'call-forwarding-no-answer-timeout': duration(ON_NETWORK_EXTENSION),
  'call-forwarding-condition': text(ON_NETWORK_EXTENSION),
  'call-forwarding-target': uri(ON_NETWORK_EXTENSION),
  'user-max-simultaneous-authorizations': integer(ON_NETWORK_EXTENSION, 1),
  'call-forwarding-on': boolean(ON_NETWORK_EXTENSION),
  'forward-to-functional-alias': boolean(ON_NETWORK_EXTENSION),

  'allow-presence-status': boolean(ACTIONS),
  'allow-request-presence': boolean(ACTIONS),
  'allow-query-availability-for-private-calls': boolean(ACTIONS),
  'allow-enable-disable-user': boolean(ACTIONS),
  'allow-enable-disable-UE': boolean(ACTIONS),
  'allow-create-delete-user-alias': boolean(ACTIONS),
  'allow-private-call': boolean(ACTIONS),
  'allow-manual-commencement': boolean(ACTIONS),
  'allow-automatic-commencement': boolean(ACTIONS),
  'allow-force-auto-answer': boolean(ACTIONS),
  'allow-failure-restriction': boolean(ACTIONS),
  'allow-emergency-group-call': boolean(ACTIONS),
  'allow-emergency-private-call': boolean(ACTIONS),
  'allow-cancel-group-emergency': boolean(ACTIONS),
  'allow-cancel-private-emergency-call': boolean(ACTIONS),
  'allow-imminent-peril-call': boolean(ACTIONS),
  'allow-cancel-imminent-peril': boolean(ACTIONS),
  'allow-activate-emergency-alert': boolean(ACTIONS),
  'allow-cancel-emergency-alert': boolean(ACTIONS),
  'allow-offnetwork': boolean(ACTIONS),
  'allow-imminent-peril-change': boolean(ACTIONS),
  'allow-private-call-media-protection': boolean(ACTIONS),
  'allow-private-call-floor-control-protection': boolean(ACTIONS),
  'allow-request-affiliated-groups': boolean(ACTIONS),
  'allow-request-to-affiliate-other-users': boolean(ACTIONS),
  'allow-recommend-to-affiliate-other-users': boolean(ACTIONS),
  'allow-private-call-to-any-user': boolean(ACTIONS),
  'allow-regroup': boolean(ACTIONS),
  'allow-private-call-participation': boolean(ACTIONS),
  'allow-override-of-transmission': boolean(ACTIONS),
  'allow-manual-off-network-switch': boolean(ACTIONS),
  'allow-listen-both-overriding-and-overridden': boolean(ACTIONS),
  'allow-transmit-during-override': boolean(ACTIONS),
  'allow-off-network-group-call-change-to-emergency': boolean(ACTIONS),
  'allow-revoke-transmit': boolean(ACTIONS),
  'allow-create-group-broadcast-group': boolean(ACTIONS),
  'allow-create-user-broadcast-group': boolean(ACTIONS),
  'allow-request-private-call-call-back': boolean(ACTIONS_EXTENSION),
  'allow-cancel-private-call-call-back': boolean(ACTIONS_EXTENSION),
  'allow-request-remote-initiated-ambient-listening': boolean(ACTIONS_EXTENSION),
  'allow-request-locally-initiated-ambient-listening': boolean(ACTIONS_EXTENSION),
  'allow-request-first-to-answer-call': boolean(ACTIONS_EXTENSION),
  'allow-request-remote-init-private-call': boolean(ACTIONS_EXTENSION),
  'allow-request-remote-init-group-call': boolean(ACTIONS_EXTENSION),
  'allow-query-functional-alias-other-user': boolean(ACTIONS_EXTENSION),
  'allow-takeover-functional-alias-other-user': boolean(ACTIONS_EXTENSION),
  'allow-location-info-when-talking': boolean(ACTIONS_EXTENSION),
  'allow-to-receive-private-call-from-any-user': boolean(ACTIONS_EXTENSION),
  'allow-to-receive-non-acknowledged-users-information': boolean(ACTIONS_EXTENSION),
  'allow-call-transfer': boolean(ACTIONS_EXTENSION),
  'allow-call-transfer-to-any-user': boolean(ACTIONS_EXTENSION),
  'allow-call-forwarding': boolean(ACTIONS_EXTENSION),
  'allow-call-forward-manual-input': boolean(ACTIONS_EXTENSION),
  'allow-functional-alias-binding-with-group': boolean(ACTIONS_EXTENSION),
  'allow-activate-adhoc-group-emergency-alert': boolean(ACTIONS_EXTENSION),
  'allow-cancel-adhoc-group-emergency-alert': boolean(ACTIONS_EXTENSION),
  'allow-to-recv-adhoc-group-emergency-alert-participants-info': boolean(ACTIONS_EXTENSION),
  'allow-to-setup-adhoc-group-call-using-emergency-alert-adhoc-group': boolean(ACTIONS_EXTENSION),
  'allow-adhoc-group-call': boolean(ACTIONS_EXTENSION),
  'allow-adhoc-group-call-participation': boolean(ACTIONS_EXTENSION),
  'allow-emergency-adhoc-group-call': boolean(ACTIONS_EXTENSION),
  'allow-imminent-peril-adhoc-group-call': boolean(ACTIONS_EXTENSION),
  'allow-to-recv-adhoc-group-call-participants-info': boolean(ACTIONS_EXTENSION),
  'allow-to-modify-adhoc-group-call-participants-info': boolean(ACTIONS_EXTENSION),
};

export type ProfileSettings = SettingsOf<typeof PROFILE_SETTINGS>;

/** TS 24.484 8.3. */
export interface UserProfile {
  /** The MCPTT ID. */
  id: string;
  index: number;
  settings: ProfileSettings;
}

export function buildUserProfile({ id, index, settings }: UserProfile): XmlElement {
  const root = element(USER_PROFILE_NS, 'mcptt-user-profile', { 'XUI-URI': id, 'user-profile-index': String(index) });
  root.namespaces = { ...VOCABULARY.namespaces };
  const userId = element(USER_PROFILE_NS, 'MCPTTUserID', FIRST, [element(USER_PROFILE_NS, 'uri-entry', {}, [id])]);
  root.children.push(element(USER_PROFILE_NS, 'Common', FIRST, [userId]));
  return writeSettings(root, PROFILE_SETTINGS, settings, VOCABULARY);
}

/** The permissions of all rules are joined, whatever their conditions: a profile has only one user. */
export function readUserProfile(root: XmlElement): UserProfile {
  expectRoot(root, USER_PROFILE_NS, 'mcptt-user-profile');
  const userId = child(child(root, USER_PROFILE_NS, 'Common'), USER_PROFILE_NS, 'MCPTTUserID');
  const id = textOf(child(userId, USER_PROFILE_NS, 'uri-entry')) ?? attribute(root, 'XUI-URI');
  if (!id) throw new XmlError('the user profile names no user');
  const index = attribute(root, 'user-profile-index')?.trim() ?? '';
  if (!/^\+?\d+$/.test(index)) throw new XmlError('the user profile has no number in "user-profile-index"');
  return { id, index: Number(index), settings: readSettings(root, PROFILE_SETTINGS, VOCABULARY) };
}
