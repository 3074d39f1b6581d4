import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { MCPTT_ICSI } from '../../protocol/mcptt.js';
import { parseXml, serializeXml } from '../../protocol/xml/element.js';
import { readGroupDocument } from '../../protocol/xml/group-document.js';
import { McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { readPidf } from '../../protocol/xml/pidf.js';
import { readPocSettings } from '../../protocol/xml/poc-settings.js';
import { readServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { readUserProfile } from '../../protocol/xml/user-profile.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { SHARED } from './schemas.js';

const SAMPLES = join(SHARED, 'samples');
const bytesOf = (file: string) => readFileSync(join(SAMPLES, file));
const sample = (file: string) => parseXml(bytesOf(file));
const files = readdirSync(SAMPLES, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.xml'));

/** Despite its name, a member of a JSON object, whose value is a document. */
const QUOTED = join('sipp-mcptt', 'ifc_reg.xml');

it('refuses the sample that is not XML, and reads the document quoted in it', () => {
  expect(wellFormednessError(bytesOf(QUOTED))).toContain('Start tag expected');
  expect(() => sample(QUOTED)).toThrow('content outside the root element');
  expect(parseXml(/<.*>/.exec(bytesOf(QUOTED).toString())![0]).name).toBe('InitialFilterCriteria');
});

it.each(files.filter((file) => file !== QUOTED))('%s parses, and is the same tree after writing', (file) => {
  expect(wellFormednessError(bytesOf(file))).toBeUndefined();
  expect(parseXml(serializeXml(sample(file)))).toEqual(sample(file));
});

it('reads a group document with tel: identities and two services', () => {
  const group = readGroupDocument(sample('cims/group_g102_mcptt_only.xml'));
  expect(group.id).toBe('tel:g102');
  expect(group.members[2]).toMatchObject({ settings: { 'participant-type': 'chair', 'user-priority': 1 } });
  expect(group.settings).toMatchObject({
    'supported-services': [MCPTT_ICSI, expect.stringContaining('mcdata')],
    'group-media': ['mcptt-speech'],
    'on-network-hang-timer': 30_000,
    'preferred-voice-encodings': ['AMR-WB'],
    'protect-media': false,
  });
  expect(group.rules).toMatchObject([{ appliesTo: 'members', actions: { 'join-handling': true } }]);
});

it('ignores the elements of a group document that are in the wrong namespace or place', () => {
  const group = readGroupDocument(sample('vectorcore/xcap-group.xml'));
  expect(group.members).toHaveLength(3);
  expect(group.rules).toEqual([{ appliesTo: 'anyone', actions: {} }]);
  expect(group.settings).toEqual({
    'max-participant-count': 200,
    'on-network-group-priority': 1,
    'on-network-invite-members': true,
  });
});

it('reads user profiles', () => {
  expect(readUserProfile(sample('vectorcore/xcap-user-profile.xml'))).toMatchObject({
    id: 'sip:alice@ims.test',
    index: 0,
    settings: { MaxSimultaneousCallsN6: 1, ImplicitAffiliations: ['sip:fire@mcx.test'] },
  });
  expect(readUserProfile(sample('mcop/mcpttuserprofiledefault.xml'))).toMatchObject({
    id: expect.stringMatching(/^sip:police_chief@/),
    settings: { Status: true, 'Pre-selected-indication': true, MaxAffiliationsN2: 200 },
  });
});

it('reads a service configuration', () => {
  expect(readServiceConfiguration(sample('vectorcore/xcap-service-config.xml'))).toMatchObject({
    domain: 'mcx.test',
    settings: { 'emergency-call/group-time-limit': 300_000, 'normal-resource-priority': 'mcptt.5' },
  });
});

it('reads prefixed settings, affiliations and mcptt-info', () => {
  expect(readPocSettings(sample('ella/poc-settings.xml')).entities).toMatchObject([
    { answerMode: 'manual', selectedUserProfileIndex: 2, multiplexSupport: true },
  ]);
  expect(readPidf(sample('ella/user-publish.xml')).tuples[0]!.affiliations).toEqual([
    { group: 'sip:group1@mcptt.example.com' },
    { group: 'sip:group2@mcptt.example.com' },
  ]);
  expect(McpttInfo.from(sample('ella/prearranged.xml')).get('session-type')).toBe('prearranged');
});
