import { describe, expect, it } from 'vitest';
import { serializeXml, type XmlElement } from '../../protocol/xml/element.js';
import { buildGroupDocument } from '../../protocol/xml/group-document.js';
import { MCPTT_INFO_ELEMENTS, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { buildPidf } from '../../protocol/xml/pidf.js';
import { buildPocSettings } from '../../protocol/xml/poc-settings.js';
import { buildResourceLists } from '../../protocol/xml/resource-lists.js';
import { buildServiceConfiguration } from '../../protocol/xml/service-configuration.js';
import { buildTupleFilter } from '../../protocol/xml/simple-filter.js';
import { buildUserProfile } from '../../protocol/xml/user-profile.js';
import { buildXcapDiff } from '../../protocol/xml/xcap-diff.js';
import { groupDocumentPath } from '../../protocol/xml/xcap-paths.js';
import {
  ALICE,
  FIRE,
  fullGroup,
  fullPidf,
  fullPocSettings,
  fullProfile,
  fullService,
  fullXcapDiff,
} from '../protocol/xml/documents.js';
import { validateWithXmllint } from './schemas.js';

const strictErrors = (root: XmlElement) => validateWithXmllint(serializeXml(root), { strict: true });

// Each fault lies in an extension namespace, where the document has one.
describe.each([
  ['pidf', buildPidf(fullPidf), 'status="affiliated"', 'status="joined"'],
  ['poc-settings', buildPocSettings(fullPocSettings), 'support>false', 'support>no'],
  ['simple-filter', buildTupleFilter(ALICE), '<filter id="1"', '<filter'],
  ['xcap-diff', buildXcapDiff(fullXcapDiff), 'xcap-root=', 'root='],
  ['resource-lists', buildResourceLists({ entries: [groupDocumentPath(FIRE)] }), 'uri=', 'url='],
  ['group document', buildGroupDocument(fullGroup), 'protect-media>', 'protect-media>x'],
  ['user profile', buildUserProfile(fullProfile), 'allow-call-transfer>', 'allow-call-transfer>x'],
  ['service configuration', buildServiceConfiguration(fullService), 'allow-takeover>', 'allow-takeover>x'],
  ['mcptt-info', new McpttInfo({ 'binding-ind': true }).root, '>true<', '>yes<'],
])('%s', (_, root, right, wrong) => {
  it('is valid', () => expect(strictErrors(root)).toEqual([]));

  it('is invalid with a fault', () => {
    expect(validateWithXmllint(serializeXml(root).replace(right, wrong))).not.toEqual([]);
  });
});

describe('the builders fill in what the schema requires', () => {
  const alone = (settings: object) => [{}, ...Object.entries(settings).map(([name, value]) => ({ [name]: value }))];
  const withoutPermissions = (settings: object) => !/^allow-(?!adhoc)|^[TC]\d/.test(Object.keys(settings).join());

  it.each([
    ['group document', fullGroup.settings, (settings: object) => buildGroupDocument({ ...fullGroup, settings })],
    ['user profile', fullProfile.settings, (settings: object) => buildUserProfile({ ...fullProfile, settings })],
    ['service', fullService.settings, (settings: object) => buildServiceConfiguration({ ...fullService, settings })],
  ])('around each setting of a %s on its own', (_, all, build) => {
    for (const settings of alone(all).filter(withoutPermissions)) {
      expect(strictErrors(build(settings)), JSON.stringify(settings)).toEqual([]);
    }
  });

  it('around an alias without settings', () => {
    const settings = { 'functional-alias-list': [{ id: ALICE, settings: {} }] };
    expect(strictErrors(buildServiceConfiguration({ ...fullService, settings }))).toEqual([]);
  });
});

describe('mcptt-info with every element', () => {
  /** "1" is a boolean, a number, a string and a URI; these take something else. */
  const VALUES: Record<string, string> = {
    'MKFC-GKTPs': '',
    'ambient-listening-type': 'local-init',
    'release-reason': 'administrator-action',
    'request-type': 'fa-group-binding-req',
    'response-type': 'forward-private-call-response',
    'urgency-ind': 'low',
    'time-of-request': '2030-01-01T00:00:00',
    'forwarding-reason': 'immediate',
  };

  function everyElementBut(omitted: string[]): string {
    const info = new McpttInfo();
    for (const name of Object.keys(MCPTT_INFO_ELEMENTS).reverse()) {
      if (!omitted.includes(name)) info.set(name, VALUES[name] ?? (name.endsWith('-outcome') ? 'fail' : '1'));
    }
    return info.toString();
  }

  it('is valid in V18.5.0', () => {
    expect(validateWithXmllint(everyElementBut(['gw-mcptt-usage']))).toEqual([]);
  });

  it('is valid in V20.0.0, but for the elements that changed', () => {
    const changed = ['associated-group-id', 'partner-mcptt-id', 'migration-autho-result'];
    expect(validateWithXmllint(everyElementBut(changed), { v20: true, strict: true })).toEqual([]);
  });

  it('is refused with an undeclared element only by strict validation', () => {
    const misspelt = new McpttInfo({ 'emergancy-ind': true }).toString();
    expect(validateWithXmllint(misspelt)).toEqual([]);
    expect(validateWithXmllint(misspelt, { strict: true }).join()).toContain('emergancy-ind');
  });
});
