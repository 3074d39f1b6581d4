/** Models with every element filled in, for the unit and the schema tests. */
import {
  GROUP_ACTIONS,
  GROUP_SETTINGS,
  type GroupDocument,
  MCPTT_GROUP_SERVICE,
  MEMBER_SETTINGS,
} from '../../../protocol/xml/group-document.js';
import type { Pidf } from '../../../protocol/xml/pidf.js';
import type { PocSettings } from '../../../protocol/xml/poc-settings.js';
import {
  SERVICE_ALIAS_SETTINGS,
  SERVICE_SETTINGS,
  type ServiceConfiguration,
} from '../../../protocol/xml/service-configuration.js';
import { parseSetting, type SettingsOf, type SettingsTable } from '../../../protocol/xml/settings.js';
import { PROFILE_ALIAS_SETTINGS, PROFILE_SETTINGS, type UserProfile } from '../../../protocol/xml/user-profile.js';
import type { XcapDiff } from '../../../protocol/xml/xcap-diff.js';

export const ALICE = 'sip:alice@example.com';
export const BOB = 'sip:bob@example.com';
export const FIRE = 'sip:fire@example.com';

/** A value for every row. They differ from row to row, so that two rows in one place would show. */
function everySetting<Table extends SettingsTable>(table: Table): SettingsOf<Table> {
  const entries = Object.entries(table).map(([name, { type }], row) => {
    const list = `sip:a${row}@example.com, sip:b${row}@example.com`;
    const cells = {
      flag: 'present',
      boolean: String(row % 2 === 0),
      integer: String(row + 4),
      duration: `${row}.5s`,
      string: name.endsWith('entry-info') ? 'DedicatedGroup' : `ab${row + 10}`,
      uri: `sip:a${row}@example.com`,
      'uri-list': list,
      'entry-list': list,
      'string-list': name === 'group-media' ? 'mcptt-speech' : 'one, two',
      'resource-priority': `mcpttq.${row % 16}`,
    };
    return [name, parseSetting(table, name, cells[type])];
  });
  return Object.fromEntries(entries);
}

export const fullGroup: GroupDocument = {
  id: FIRE,
  displayName: 'Fire & rescue',
  members: [
    { id: ALICE, settings: everySetting(MEMBER_SETTINGS) },
    { id: BOB, settings: {} },
  ],
  settings: { ...everySetting(GROUP_SETTINGS), ...MCPTT_GROUP_SERVICE },
  rules: [
    { appliesTo: 'members', actions: everySetting(GROUP_ACTIONS) },
    { appliesTo: 'anyone', actions: {} },
    { appliesTo: [ALICE, BOB], actions: { 'join-handling': false } },
  ],
};

export const fullProfile: UserProfile = {
  id: ALICE,
  index: 2,
  settings: {
    ...everySetting(PROFILE_SETTINGS),
    FunctionalAliasList: [{ id: 'sip:chief@example.com', settings: everySetting(PROFILE_ALIAS_SETTINGS) }],
  },
};

export const fullService: ServiceConfiguration = {
  domain: 'example.com',
  settings: {
    ...everySetting(SERVICE_SETTINGS),
    'functional-alias-list': [{ id: 'sip:chief@example.com', settings: everySetting(SERVICE_ALIAS_SETTINGS) }],
  },
};

const expires = '2030-01-01T00:00:00Z';

export const fullPidf: Pidf = {
  entity: FIRE,
  tuples: [
    { id: 'urn:uuid:1', affiliations: [{ group: FIRE, status: 'affiliated', expires }] },
    {
      id: ALICE,
      affiliations: [{ client: 'urn:uuid:1' }, { client: 'urn:uuid:2' }],
      functionalAliases: [{ functionalAliasID: 'sip:chief@example.com', expires }],
    },
  ],
  pId: '007',
  groupStatus: { value: 'emergency', modifiedBy: ALICE },
  additionalData: { groupBroadcastAlias: ALICE, groupRegroupAlias: BOB, groupCallOngoing: false },
};

export const fullPocSettings: PocSettings = {
  entities: [
    { id: 'urn:uuid:1', answerMode: 'manual', selectedUserProfileIndex: 0, multiplexSupport: false },
    { id: 'urn:uuid:2' },
  ],
};

export const fullXcapDiff: XcapDiff = {
  xcapRoot: 'http://xcap.example.com/',
  documents: [
    { sel: 'a/global/changed.xml', newEtag: '2', previousEtag: '1' },
    { sel: 'a/global/removed.xml', previousEtag: '1' },
  ],
};
