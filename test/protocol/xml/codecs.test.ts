import { describe, expect, it } from 'vitest';
import { parseXml, serializeXml, type XmlElement, XmlError } from '../../../protocol/xml/element.js';
import { buildPidf, PIDF_NS, readPidf } from '../../../protocol/xml/pidf.js';
import { buildPocSettings, POC_SETTINGS_NS, readPocSettings } from '../../../protocol/xml/poc-settings.js';
import { buildResourceLists, readResourceLists, RESOURCE_LISTS_NS } from '../../../protocol/xml/resource-lists.js';
import {
  buildSimpleFilter,
  buildTupleFilter,
  readSimpleFilter,
  readTupleFilter,
} from '../../../protocol/xml/simple-filter.js';
import { buildXcapDiff, readXcapDiff } from '../../../protocol/xml/xcap-diff.js';
import {
  groupDocumentPath,
  parseXcapPath,
  serviceConfigurationPath,
  userProfilePath,
  userProfilesPath,
} from '../../../protocol/xml/xcap-paths.js';
import { ALICE, BOB, FIRE, fullPidf, fullPocSettings, fullXcapDiff } from './documents.js';

const overTheWire = (root: XmlElement) => parseXml(Buffer.from(serializeXml(root)));

it('reads back what it builds', () => {
  expect(readPidf(overTheWire(buildPidf(fullPidf)))).toEqual(fullPidf);
  expect(readPocSettings(overTheWire(buildPocSettings(fullPocSettings)))).toEqual(fullPocSettings);
  expect(readXcapDiff(overTheWire(buildXcapDiff(fullXcapDiff)))).toEqual(fullXcapDiff);
  expect(readResourceLists(overTheWire(buildResourceLists({ entries: [ALICE, BOB] }))).entries).toEqual([ALICE, BOB]);
});

it.each([readPidf, readPocSettings, readXcapDiff, readResourceLists, readSimpleFilter])(
  '%o refuses another document',
  (read) => expect(() => read(parseXml('<presence/>'))).toThrow(XmlError),
);

it('does not take an <affiliation> in the pidf namespace for one', () => {
  const body = `<presence xmlns="${PIDF_NS}"><tuple id="a"><status><affiliation group="g"/></status></tuple></presence>`;
  expect(readPidf(parseXml(body)).tuples).toEqual([{ id: 'a', affiliations: [] }]);
});

it('reads a profile index that is left in the poc-settings namespace', () => {
  const index = '<selected-user-profile-index><user-profile-index>3</user-profile-index></selected-user-profile-index>';
  const root = parseXml(`<poc-settings xmlns="${POC_SETTINGS_NS}"><entity id="a">${index}</entity></poc-settings>`);
  expect(readPocSettings(root).entities).toEqual([{ id: 'a', selectedUserProfileIndex: 3 }]);
});

it('reads the entries of nested resource lists', () => {
  const lists = '<list><list><entry uri="a"/></list><entry uri="b"/></list><list><entry uri="c"/></list>';
  const root = parseXml(`<resource-lists xmlns="${RESOURCE_LISTS_NS}">${lists}</resource-lists>`);
  expect(readResourceLists(root).entries).toEqual(['a', 'b', 'c']);
});

describe('tuple filter', () => {
  const filter = (urn: string, expression: string) =>
    buildSimpleFilter({ bindings: { p: urn }, filters: [{ id: 'f', includes: [expression] }] });

  it('has the expression of 9.3.2.2', () => {
    const root = overTheWire(buildTupleFilter(ALICE));
    expect(readSimpleFilter(root).filters[0]!.includes).toEqual([`//pidf:presence/pidf:tuple[@id="${ALICE}"]`]);
    expect(readTupleFilter(root)).toBe(ALICE);
  });

  it('is read by namespace, not by prefix', () => {
    expect(readTupleFilter(filter(PIDF_NS, "//p:presence/p:tuple[@id='x']"))).toBe('x');
    expect(readTupleFilter(filter('urn:example', '//p:presence/p:tuple[@id="x"]'))).toBeUndefined();
    expect(readTupleFilter(filter(PIDF_NS, '//p:presence/p:groupStatus'))).toBeUndefined();
  });
});

describe('XCAP paths', () => {
  const GROUPS = 'org.openmobilealliance.groups/global/byGroupID';
  const PROFILES = 'org.3gpp.mcptt.user-profile/users';
  const SERVICE = 'org.3gpp.mcptt.service-config/global';

  it.each([
    [groupDocumentPath(FIRE), `${GROUPS}/${FIRE}`, { kind: 'group', groupId: FIRE }],
    [groupDocumentPath('sip:a/%é?'), `${GROUPS}/sip:a%2F%25%C3%A9%3F`, { kind: 'group', groupId: 'sip:a/%é?' }],
    [
      userProfilePath(ALICE, 9),
      `${PROFILES}/${ALICE}/mcptt-user-profile-9.xml`,
      { kind: 'user-profile', mcpttId: ALICE, index: 9 },
    ],
    [userProfilesPath('tel:+1'), `${PROFILES}/tel:+1/`, { kind: 'user-profiles', mcpttId: 'tel:+1' }],
    [serviceConfigurationPath(), `${SERVICE}/service-config.xml`, { kind: 'service-configuration' }],
    [
      serviceConfigurationPath('org'),
      `${SERVICE}/org/service-config.xml`,
      { kind: 'service-configuration', organization: 'org' },
    ],
  ])('builds and recognises %s', (built, path, resource) => {
    expect(built).toBe(path);
    expect(parseXcapPath(path)).toEqual(resource);
  });

  it('recognises other spellings', () => {
    expect(parseXcapPath(`/${GROUPS}/${encodeURIComponent(FIRE)}`)).toMatchObject({ groupId: FIRE });
    expect(parseXcapPath(`${PROFILES}/alice@example.com/`)).toMatchObject({ mcpttId: ALICE });
    expect(parseXcapPath(`${PROFILES}/sip:${ALICE}/`)).toMatchObject({ mcpttId: ALICE });
    expect(parseXcapPath(`${SERVICE}/`)).toMatchObject({ collection: true });
  });

  it.each(['', `${GROUPS}/`, `${GROUPS}/%`, `${GROUPS}/${FIRE}/~~/group`, `${PROFILES}/${ALICE}/a.xml`, SERVICE])(
    'does not recognise %j',
    (path) => expect(parseXcapPath(path)).toBeUndefined(),
  );
});
