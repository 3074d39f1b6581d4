import { expect, it } from 'vitest';
import { childElements } from '../../../protocol/xml/element.js';
import { MCPTT_INFO_NS, McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { ALICE, BOB, FIRE } from './documents.js';

const prefixed = (params: string) =>
  McpttInfo.parse(`<m:mcpttinfo xmlns:m="${MCPTT_INFO_NS}"><m:mcptt-Params>${params}</m:mcptt-Params></m:mcpttinfo>`);

const namesInParams = (info: McpttInfo) => childElements(childElements(info.root)[0]).map(({ name }) => name);

it('writes wrappers, <anyExt> and the schema order whatever the order of setting', () => {
  const info = new McpttInfo({
    'call-transfer-ind': true,
    'alert-ind': false,
    'mc-org': undefined,
    'mcptt-request-uri': FIRE,
    'session-type': 'chat',
  });
  expect(info.toString()).toContain(
    '<mcptt-Params><session-type>chat</session-type>' +
      `<mcptt-request-uri type="Normal"><mcpttURI>${FIRE}</mcpttURI></mcptt-request-uri>` +
      '<alert-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></alert-ind>' +
      '<anyExt><call-transfer-ind>true</call-transfer-ind></anyExt></mcptt-Params>',
  );
});

it('reads a value with or without its wrapper, in or out of <anyExt>', () => {
  const info = prefixed(`
    <m:emergency-ind> 1 </m:emergency-ind>
    <m:broadcast-ind><m:mcpttBoolean>0</m:mcpttBoolean></m:broadcast-ind>
    <m:imminentperil-ind>yes</m:imminentperil-ind>
    <m:functional-alias-URI><m:mcpttURI>${ALICE}</m:mcpttURI></m:functional-alias-URI>
    <m:anyExt><m:mc-org>007</m:mc-org></m:anyExt>`);
  const booleans = ['emergency-ind', 'broadcast-ind', 'imminentperil-ind', 'alert-ind'];
  expect(booleans.map((name) => info.getBoolean(name))).toEqual([true, false, undefined, undefined]);
  expect([info.get('functional-alias-URI'), info.get('mc-org')]).toEqual([ALICE, '007']);
});

it('keeps foreign content, and does not take it for its own', () => {
  const foreign = '<v:alert-ind xmlns:v="urn:example">true</v:alert-ind>';
  const info = prefixed(foreign);
  expect(info.has('alert-ind')).toBe(false);
  info.set('alert-ind', true).set('session-type', 'chat').remove('alert-ind');
  expect(info.toString()).toContain(`<m:session-type>chat</m:session-type>${foreign}`);
});

it('replaces a misplaced element, and leaves the original of a clone alone', () => {
  const original = prefixed('<m:anyExt><m:mc-org>old</m:mc-org></m:anyExt>');
  const copy = original.clone().set('mc-org', 'new');
  expect(copy.getAll('mc-org')).toEqual(['new']);
  expect(namesInParams(copy)).toEqual(['mc-org', 'anyExt']);
  expect(original.get('mc-org')).toBe('old');
});

it.each(['non-acknowledged-user', 'adhoc-alert-participant-list'])('carries several values in <%s>', (name) => {
  const written = new McpttInfo({ [name]: [ALICE, BOB] }).toString();
  expect(McpttInfo.parse(written).getAll(name)).toEqual([ALICE, BOB]);
});

it('refuses another root', () => {
  expect(() => McpttInfo.parse('<mcpttinfo/>')).toThrow(/found <mcpttinfo> in no namespace/);
});
