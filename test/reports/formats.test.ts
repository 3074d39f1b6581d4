import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { maskEvidence } from '../../harness/results/masking.js';
import { attribute, childrenOf, parseXml, textOf } from '../../protocol/xml/element.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { excerptOf } from '../../reports/excerpt.js';
import { conclusionOf } from '../../reports/findings.js';
import { coverageOf } from '../../reports/html/coverage.js';
import { junitReport } from '../../reports/junit.js';
import { labelOf } from '../../reports/label.js';
import { locateField } from '../../reports/locate.js';
import { markdownSummary } from '../../reports/markdown.js';
import { entry, evidenceOf, failure, FLOOR_REQUEST, hostileEvidence, JWT, reported, result, sip } from './fixtures.js';

test('JUnit has a failure, an error or a skip for each verdict but pass', () => {
  const others = (['inconclusive', 'error', 'not-applicable'] as const).map((verdict) =>
    result(`6/${verdict}`, { verdict }),
  );
  const root = parseXml(
    junitReport(evidenceOf([result('6/a'), failure('6/b'), failure('6/c', 'x', { known: 'ticket' }), ...others])),
  );
  const cases = childrenOf(childrenOf(root, '', 'testsuite')[0], '', 'testcase');
  const outcomes = cases.map((item) =>
    ['failure', 'error', 'skipped'].find((name) => childrenOf(item, '', name).length > 0),
  );
  expect(outcomes).toEqual([undefined, 'failure', 'skipped', 'error', 'error', 'skipped']);
  expect(['tests', 'failures', 'errors', 'skipped'].map((name) => attribute(root, name))).toEqual(['6', '1', '2', '2']);
  expect(textOf(childrenOf(cases[1], '', 'failure')[0])).toContain('mcptt run 6/b --topology server');
});

test('a run that ended early is an error in JUnit', () => {
  const evidence = evidenceOf([result('6/a')]);
  evidence.results.run.trouble = 'interrupted';
  expect(attribute(parseXml(junitReport(evidence)), 'errors')).toBe('1');
});

test('what a target sends stays text in JUnit', () => {
  const xml = junitReport(hostileEvidence());
  expect(wellFormednessError(Buffer.from(xml))).toBeUndefined();
  expect(xml).toContain('&lt;script&gt;');
  expect(xml).not.toContain('<script');
});

test('what a target sends stays inside code spans and its own cell in Markdown', () => {
  const text = markdownSummary(hostileEvidence().results);
  expect(text).toContain('<script>');
  expect(text.replace(/(`+)[^`].*?(?<!`)\1(?!`)/g, '')).not.toMatch(/[<[`]|hacked/);
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(/^\| `6\.3\.5\.2\/hostile.*/m.exec(text)![0].split(/(?<!\\)\|/)).toHaveLength(6);
});

test('the Markdown summary of many failures stays short', () => {
  const text = markdownSummary(evidenceOf(Array.from({ length: 500 }, (_, n) => failure(`6/${n}`))).results);
  expect(text).toContain('| `6/0 (server)` | `6.3.3.1.7 step 5 a` | `true` | `false` |');
  expect(text).toContain('and 450 more');
});

test('no file holds a token once the evidence is masked', () => {
  const evidence = evidenceOf([failure('6/a', JWT)]);
  const filesWithToken = (dir: string) =>
    readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) => {
      if (statSync(join(dir, name)).isDirectory()) return false;
      const bytes = readFileSync(join(dir, name));
      return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).includes(JWT);
    });
  expect(filesWithToken(reported(evidence))).toHaveLength(7);
  expect(filesWithToken(reported(maskEvidence(evidence, [])))).toEqual([]);
});

test('a run with nothing applicable is not called a pass', () => {
  expect(conclusionOf(evidenceOf([result('6/a', { verdict: 'not-applicable' })]).results).kind).toBe('inconclusive');
});

test('coverage is in the order of clauses, and leaves out hidden checks', () => {
  const hidden = { ...failure('x').checks[0]!, step: '9', outcome: 'not-observable' as const };
  const coverage = coverageOf([failure('10.1/a'), result('9A.2/a', { checks: [hidden] }), failure('9.3/a')]);
  expect(coverage.map(({ clause }) => clause)).toEqual(['6.3.3.1.7', '9.3', '9A.2', '10.1']);
  expect(coverage[0]).toMatchObject({ steps: ['5 a'], checks: { length: 2 } });
});

test.each([
  ['status', ['SIP/2.0 200 OK']],
  ['Contact;isfocus', ['m: <sip:é@example.com>\r\n ;isfocus']],
  ['mcptt-info/alert-ind', ['<x:alert-ind>true</x:alert-ind>']],
  ['empty', ['<empty/>']],
  ['pidf/tuple[@id=a/b]//affiliation/@status', ['<affiliation status="affiliated"/>']],
  ['sdp/audio/port', ['m=audio 9 RTP/AVP 0']],
  ['sdp/control/fmtp/mc_priority', ['a=fmtp:MCPTT mc_priority=1']],
  ['sdp/control/i=', []],
  ['sdp/i=', ['i=speech']],
  ['Warning', []],
  ['(*', []],
])('the field %s is found in a message', (field, expected) => {
  const body =
    'm=audio 9 RTP/AVP 0\r\ni=speech\r\na=fmtp:97 x\r\nm=application 8 udp MCPTT\r\na=fmtp:MCPTT mc_priority=1\r\n<x:alert-ind>true</x:alert-ind><alert-ind-rcvd/><empty/><affiliation status="affiliated"/>';
  const message = entry('server', 'alice', sip('SIP/2.0 200 OK', ['m: <sip:é@example.com>\r\n ;isfocus'], body));
  expect(locateField(message, field).map((range) => message.bytes.toString('utf8', ...range))).toEqual(expected);
});

test('a field of a floor control message is marked in its decoded form', () => {
  const message = entry('alice', 'server', FLOOR_REQUEST, { protocol: 'floor' });
  const lines = excerptOf(message, locateField(message, 'Floor Priority'), 24);
  expect(lines.filter(({ isMarked }) => isMarked).map(({ text }) => text)).toEqual(['Floor Priority: 5']);
});

test('a long message keeps its first line and its marks', () => {
  const message = entry('a', 'b', sip('SIP/2.0 200 OK', [], `${'a=x\r\n'.repeat(100)}m=audio 9\r\n`));
  const lines = excerptOf(message, locateField(message, 'sdp/audio'), 6).map(({ text }) => text);
  expect(lines).toEqual(['SIP/2.0 200 OK', '… 105 lines', 'a=x', 'a=x', 'm=audio 9']);
});

test.each([
  ['http', Buffer.from('GET /xcap/org.openmobilealliance.groups/global/x HTTP/1.1\r\n\r\n'), 'HTTP GET groups'],
  ['http', Buffer.from('HTTP/1.1 404 Not Found\r\n\r\n'), 'HTTP 404 Not Found'],
  ['sip', sip('NOTIFY sip:a SIP/2.0', ['o: presence;id=1']), 'NOTIFY presence'],
  ['sip', Buffer.from('hello\x07'), 'not SIP: hello\\x07'],
  ['floor', FLOOR_REQUEST, 'Floor Request'],
  ['floor', Buffer.of(1), 'not floor control'],
] as const)('a ladder labels %s messages', (protocol, bytes, label) => {
  expect(labelOf(entry('a', 'b', bytes, { protocol }))).toBe(label);
});
