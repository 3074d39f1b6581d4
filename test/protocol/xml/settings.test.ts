import { describe, expect, it } from 'vitest';
import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import { nearest } from '../../../protocol/nearest.js';
import { parseXml, serializeXml, type XmlElement, XmlError } from '../../../protocol/xml/element.js';
import {
  buildGroupDocument,
  GROUP_SETTINGS,
  type GroupSettings,
  readGroupDocument,
} from '../../../protocol/xml/group-document.js';
import {
  buildServiceConfiguration,
  readServiceConfiguration,
  SERVICE_SETTINGS,
} from '../../../protocol/xml/service-configuration.js';
import { parseSetting } from '../../../protocol/xml/settings.js';
import { buildUserProfile, PROFILE_SETTINGS, readUserProfile } from '../../../protocol/xml/user-profile.js';
import { ALICE, BOB, FIRE, fullGroup, fullProfile, fullService } from './documents.js';

const overTheWire = (root: XmlElement) => parseXml(serializeXml(root));
const edited = (root: XmlElement, from: string | RegExp, to: string) => parseXml(serializeXml(root).replace(from, to));

it('reads back every element that it builds', () => {
  expect(readGroupDocument(overTheWire(buildGroupDocument(fullGroup)))).toStrictEqual(fullGroup);
  expect(readUserProfile(overTheWire(buildUserProfile(fullProfile)))).toStrictEqual(fullProfile);
  expect(readServiceConfiguration(overTheWire(buildServiceConfiguration(fullService)))).toStrictEqual(fullService);
});

it.each([
  [readGroupDocument, buildGroupDocument(fullGroup)],
  [readUserProfile, buildUserProfile(fullProfile)],
  [readServiceConfiguration, buildServiceConfiguration(fullService)],
])('%o refuses a bare root', (read, root) => {
  expect(() => read({ ...root, attributes: [], children: [] })).toThrow(XmlError);
});

describe('group document', () => {
  const build = (settings: GroupSettings) => buildGroupDocument({ ...fullGroup, settings });
  const roundTrip = (settings: GroupSettings) => readGroupDocument(overTheWire(build(settings))).settings;

  it.each<GroupSettings>([
    {},
    { 'supported-services': [MCPTT_ICSI] },
    { 'supported-services': [MCPTT_ICSI], 'group-media': [] },
    { 'supported-services': ['urn:example'], 'group-media': ['mcvideo-video-media'] },
    { 'supported-services': ['urn:example', MCPTT_ICSI], 'group-media': ['mcptt-speech'] },
  ])('says exactly %j', (settings) => expect(roundTrip(settings)).toStrictEqual(settings));

  it('leaves out a false flag, and media without a service', () => {
    expect(roundTrip({ 'on-network-regrouped': false, 'group-media': ['mcptt-speech'] })).toStrictEqual({});
  });

  it.each([
    ['PT1H2M3.5S', 3_723_500],
    ['P0Y1DT1S', 86_401_000],
    ['P1M', undefined],
    ['30', undefined],
  ])('reads the duration %s', (written, milliseconds) => {
    const root = edited(build({ 'on-network-hang-timer': 300 }), 'PT0.3S', written);
    expect(readGroupDocument(root).settings['on-network-hang-timer']).toBe(milliseconds);
  });

  it.each([
    [`<is-list-member/><cp:identity><cp:one id="${BOB}"/><cp:one id="sip:x@example.com"/></cp:identity>`, [BOB]],
    ['<cp:identity><cp:many/></cp:identity>', 'anyone'],
    ['<cp:identity><cp:many domain="example.org"/></cp:identity>', []],
    ['<is-list-member/><cp:sphere value="work"/>', []],
  ])('reads the conditions %s', (conditions, appliesTo) => {
    expect(readGroupDocument(edited(build({}), '<is-list-member/>', conditions)).rules[0]!.appliesTo).toEqual(
      appliesTo,
    );
  });
});

describe('user profile', () => {
  it('puts an entry where 6.3.3.1.13 looks for it', () => {
    const settings = { 'EmergencyCall/entry-info': 'DedicatedGroup', 'EmergencyCall/uri-entry': FIRE } as const;
    expect(serializeXml(buildUserProfile({ id: ALICE, index: 0, settings }))).toContain(
      '<MCPTT-group-call><EmergencyCall><MCPTTGroupInitiation>' +
        `<entry index="0" entry-info="DedicatedGroup"><uri-entry>${FIRE}</uri-entry></entry>`,
    );
  });

  it('grants what any rule grants', () => {
    const root = buildUserProfile({ id: ALICE, index: 0, settings: { 'allow-regroup': false } });
    const rule = '<cp:rule id="b"><cp:actions><allow-regroup>1</allow-regroup></cp:actions></cp:rule>';
    expect(readUserProfile(root).settings).toStrictEqual({ Status: true, 'allow-regroup': false });
    expect(readUserProfile(edited(root, '</cp:rule>', `$&${rule}`)).settings['allow-regroup']).toBe(true);
  });
});

it('fills a service configuration with what the schema requires, and no more', () => {
  const { settings } = readServiceConfiguration(buildServiceConfiguration({ domain: 'example.com', settings: {} }));
  expect(settings).toMatchObject({ 'T1-end-of-rtp-media': 4000, 'emergency-resource-priority': 'mcpttp.15' });
  expect(Object.keys(settings).filter((name) => !/^[TC]\d|resource-priority$/.test(name))).toEqual([]);
});

describe('parseSetting', () => {
  const table = { ...GROUP_SETTINGS, ...PROFILE_SETTINGS, ...SERVICE_SETTINGS };

  it.each([
    ['on-network-disabled', 'present', true],
    ['on-network-disabled', 'false', undefined],
    ['protect-media', 'false', false],
    ['protect-media', 'absent', undefined],
    ['MaxAffiliationsN2', '0', 0],
    ['on-network-hang-timer', '30s', 30_000],
    ['group-media', 'present', []],
    ['ImplicitAffiliations', 'a, b', ['sip:a', 'sip:b']],
    ['EmergencyAlert/uri-entry', 'a', 'sip:a'],
    ['FunctionalAliasList', 'a', [{ id: 'sip:a', settings: {} }]],
  ])('reads %s: %s', (name, cell, value) => {
    expect(parseSetting(table, name, cell, (user) => `sip:${user}`)).toEqual(value);
  });

  it.each([
    ['on-network-disabeld', 'true', 'unknown element "on-network-disabeld"; did you mean "on-network-disabled"?'],
    ['group-time-limit', '1s', 'did you mean "emergency-call/group-time-limit"?'],
    ['constructor', '1', /^unknown element "constructor"$/],
    ['protect-media', 'present', 'protect-media takes "true", "false" or "absent", not "present"'],
    ['on-network-group-priority', '256', 'from 0 to 255'],
    ['on-network-hang-timer', '30', 'a duration such as "30s"'],
    ['EmergencyAlert/entry-info', 'Dedicated', '"DedicatedGroup"'],
    ['normal-resource-priority', '5', 'mcpttp.15'],
  ])('refuses %s: %s', (name, cell, message) => {
    expect(() => parseSetting(table, name, cell)).toThrow(message);
  });
});

it.each([
  ['rnu', 'run'],
  ['SERVE', 'serve'],
  ['step', 'steps'],
  ['cover', 'coverage'],
  ['banana', undefined],
])('the nearest name to %s is %s', (name, expected) => {
  expect(nearest(name, ['run', 'serve', 'steps', 'coverage'])).toBe(expected);
});
