import { expect, it } from 'vitest';
import { bodyPart } from '../../protocol/mime/body.js';
import { SipRequest } from '../../protocol/sip/message.js';
import { MCPTT_INFO_TYPE } from '../../protocol/xml/mcptt-info.js';
import { checkBodies, checkStructure, STRUCTURES } from '../../steps/checks/body-structure.js';
import { mcpttInfo, VALID_BODIES } from '../support/bodies.js';

function findings(body: string, text: string) {
  const structure = STRUCTURES.find((each) => each.body === body)!;
  return checkStructure(Buffer.from(text), structure)
    .filter(({ outcome }) => outcome !== 'pass')
    .map(({ outcome, expected }) => `${outcome}: ${expected}`);
}

it.for(STRUCTURES)('finds nothing in a valid $body', ({ body }) => {
  expect(findings(body, VALID_BODIES[body]!)).toEqual([]);
});

const MISORDERED = '<mc-org>a</mc-org><session-type>chat</session-type>';

it.for([
  [MISORDERED, 'fail: <session-type> before <mc-org>'],
  ['<mc-org>a</mc-org><mc-org>b</mc-org>', 'fail: at most 1 <mc-org> in <mcptt-Params>'],
  ['<alert-ind>true</alert-ind>', 'fail: <alert-ind> to have its value inside <mcpttBoolean>'],
  ['<broadcast-ind>yes</broadcast-ind>', 'fail: <broadcast-ind> to be true, false, 1 or 0'],
  ['<mc-org>', 'fail: mcptt-info to be well-formed XML'],
  ['<gw-mcptt-usage>true</gw-mcptt-usage>', 'advisory: only known elements in <mcptt-Params>'],
  ['<mc-org language="en">a</mc-org>', 'advisory: only known attributes on <mc-org>'],
  ['<alert-ind><mcpttBoolean>1</mcpttBoolean></alert-ind>', 'advisory: <alert-ind> to have type="Normal"'],
  ['<associated-group-id><mcpttURI>sip:a@example.com</mcpttURI></associated-group-id>', /^advisory/],
  ['<anyExt><request-type>of-a-later-release</request-type></anyExt>', /^advisory: <request-type> to be one of/],
] as const)('mcptt-info with %s', ([parameters, finding]) => {
  expect(findings('mcptt-info', mcpttInfo(parameters))).toEqual([expect.stringMatching(finding)]);
});

it('accepts encrypted content and extensions', () => {
  const encrypted = '<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"/>';
  const parameters = `<alert-ind type="Encrypted">${encrypted}</alert-ind><x xmlns="urn:x"/><anyExt><constructor/></anyExt>`;
  expect(findings('mcptt-info', mcpttInfo(parameters))).toEqual([]);
});

it.for([
  ['pidf', ' entity="sip:alice@example.com"', '', 'fail: <presence> to have the attribute entity'],
  ['pidf', '2030-01-01T00:00:00+', '2030-02-29T00:00:00+', 'fail: expires of <affiliation> to be a date'],
  ['pidf', 'ns:pidf"', 'ns:other"', 'fail: the root <presence> in'],
  ['poc-settings', '>manual<', '>manual-answer<', 'advisory: <answer-mode> to be one of'],
  ['location-info', /<latitude.*latitude>/, '', 'fail: <latitude> in <CurrentCoordinate>'],
] as const)('%s with %s changed', ([body, from, to, finding]) => {
  expect(findings(body, VALID_BODIES[body]!.replace(from, to))).toEqual([expect.stringContaining(finding)]);
});

it("fails a run only in a scenario of the body's own clause", () => {
  const message = new SipRequest('INVITE', 'sip:bob@example.com');
  message.setBodies([bodyPart(MCPTT_INFO_TYPE, `\r\n<?xml version="1.0"?>${mcpttInfo(MISORDERED)}`)]);
  expect(checkBodies(message, 'F.1')).toMatchObject([
    { outcome: 'fail', field: 'mcptt-info/mcptt-Params/session-type' },
  ]);
  expect(checkBodies(message, '6.3.5.2')).toMatchObject([{ outcome: 'advisory', requirement: 'F.1' }]);
});
