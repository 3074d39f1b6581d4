import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { check, type CheckOptions, run, type TraceEntry, UsageError } from '../../index.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { EXCERPTS } from '../../steps/recorded/excerpts.js';
import { FeatureRows } from '../../steps/recorded/feature-rows.js';
import { mcpttInfo, VALID_BODIES } from '../support/bodies.js';
import { workspace } from '../support/cli.js';
import { ipv4, pcap, UDP, udp } from '../support/packets.js';

describe('the rows that are taken from the features', () => {
  const features = new FeatureRows();

  it.for(Object.values(EXCERPTS))('are in $id, and need no placeholder', (excerpt) => {
    const plain = features.expectationOf(excerpt).rows.filter(({ field, phrase }) => !/\{|'s /.test(field + phrase));
    expect(new Set(plain.map(({ field }) => field))).toEqual(new Set(excerpt.rows.map((name) => name.split(': ')[0])));
  });

  it('are missed when they vanish', () => {
    expect(() => features.expectationOf({ id: '6.5/gone', rows: [] })).toThrow('no scenario 6.5/gone');
    expect(() => features.expectationOf({ id: '6.5/answer', rows: ['Via'] })).toThrow('no row for Via');
  });
});

const PSIS = ['sip:terminating@mcptt.example.com', 'sip:participating@partner.example.com'];
const SCENARIOS = [
  '6.3.2.1.5.2/header-fields',
  '6.3.3.2.3.2/option-tags',
  '9.2.2.2.5/body',
  '7.3.6.1/own-settings',
  '17.3.2.1.1/answer',
];
const texts = new Map<string, string[]>();

beforeAll(async () => {
  const { traces } = await run({ selectors: SCENARIOS, showSecrets: true });
  const sipOf = (trace: TraceEntry[]) =>
    trace.filter(({ protocol }) => protocol === 'sip').map(({ bytes }) => `${bytes}`);
  for (const [key, trace] of traces) texts.set(key, sipOf(trace));
});

const CALL = '6.3.2.1.5.2/header-fields@server';
const LEGS = '6.3.2.1.5.2/header-fields@participating';
const ADHOC = '17.3.2.1.1/answer@participating';
const captureOf = (messages: string[]) => pcap(messages.map((text) => ipv4(UDP, udp(text))));

function judge(files: Record<string, string | Buffer>, options: CheckOptions = {}) {
  const { dir } = workspace(files);
  const outcome = check([dir], options);
  const checks = outcome.results.scenarios.flatMap((result) => result.checks);
  const cite = ({ requirement, step }: (typeof checks)[0]) => [requirement, step].filter(Boolean).join(' step ');
  const failed = [...new Set(checks.filter(({ outcome }) => outcome === 'fail').map(cite))];
  return { ...outcome, checks, failed };
}

/** Changes the messages that match, and keeps their Content-Length true. */
function changed(key: string, which: RegExp, from: string | RegExp, to: string) {
  return texts.get(key)!.map((text) => {
    const edited = which.test(text) ? text.replace(from, to) : text;
    const length = Buffer.byteLength(edited.slice(edited.indexOf('\r\n\r\n') + 4));
    return edited.replace(/Content-Length: \d+/, `Content-Length: ${length}`);
  });
}

it('finds no fault in what the reference server and the simulators send', () => {
  for (const messages of texts.values()) {
    const { failed, exitStatus } = judge({ 'a.pcap': captureOf(messages) }, { psis: PSIS });
    expect([failed, exitStatus === 1]).toEqual([[], false]);
  }
  expect(judge({ 'a.pcap': captureOf(texts.get(CALL)!) }).exitStatus).toBe(0);
});

const FROM_CLIENT = /^INVITE sip:participating@(?![^]*calling-user-id)/;
const ANSWER = /^SIP\/2.0 200[^]*CSeq: \d+ INVITE/;

it.for([
  [CALL, FROM_CLIENT, /Accept-Contact: .*\r\n/g, '', ['10.1.1.2.1.1 step 5', '10.1.1.2.1.1 step 7']],
  [CALL, FROM_CLIENT, 'i=speech\r\n', '', ['6.2.1 step 2 d']],
  [CALL, FROM_CLIENT, /--\r\n$/, '\r\n', ['6.5 step 3']],
  [CALL, /^INVITE sip:bob/, ';+g.3gpp.mcptt;+', ';+', ['6.3.2.2.3 step 4 a']],
  [CALL, ANSWER, 'refresher=uac', 'refresher=uas', ['6.3.2.1.5.2 step 2']],
  [CALL, ANSWER, 'refresher=uas', 'refresher=uac', ['6.2.3.1.1 step 5']],
  [CALL, /^PUBLISH[^]*pidf/, ' group=', ' status="affiliated" group=', ['9.2.1.2 step 6 c']],
  [CALL, /^PUBLISH[^]*pidf/, 'Expires: 4294967295', 'Expires: 60', ['9.2.1.2 step 4', '9.2.2.2.3 step 5']],
  [LEGS, /^INVITE sip:controlling/, /Supported: .*\r\n/, '', ['6.3.2.1.3 step 3']],
  [LEGS, /^INVITE sip:terminating/, /P-Asserted-Service: .*\r\n/, '', ['6.3.3.1.2 step 3']],
  [LEGS, ANSWER, ', nosub', '', ['6.3.3.2.3.2 step 10']],
  [ADHOC, FROM_CLIENT, /Accept-Contact: .*\r\n/g, '', ['17.2.2.1.1 step 3', '17.2.2.1.1 step 5']],
  [ADHOC, /^INVITE sip:controlling/, /Supported: .*\r\n/, '', ['6.3.2.1.3 step 3']],
  ['9.2.2.2.5/body@server', /^NOTIFY/, 'entity="sip:', 'entity="sip:x', ['9.2.2.2.4 step 1']],
  ['7.3.6.1/own-settings@server', /^SUBSCRIBE[^]*poc-s/, /Accept: .*\r\n/, '', ['7.2.4 step 5']],
] as const)('in %s, %s without %s', ([key, which, from, to, clauses]) => {
  const { failed, exitStatus } = judge({ 'a.pcap': captureOf(changed(key, which, from, to)) }, { psis: PSIS });
  expect([failed, exitStatus]).toEqual([clauses, 1]);
});

it('does not guess the sender, and takes it from the user', () => {
  const invite = changed(CALL, /^INVITE/, /Supported: .*\r\n/, '').find((text) => text.startsWith('INVITE sip:bob'))!;
  expect(judge({ a: invite })).toMatchObject({ failed: [], exitStatus: 3 });
  expect(judge({ a: invite }, { sender: 'participating' }).failed).toContain('6.3.2.2.3 step 3');
  expect(judge({ a: invite }, { sender: 'controlling' }).failed).toContain('6.3.3.1.2 step 7');
});

it('reports the rows that need more than the recording as not judged', () => {
  const { checks, notJudged } = judge({ 'a.pcap': captureOf(texts.get(LEGS)!) });
  const row = checks.find(({ requirement, step }) => requirement === '6.3.2.1.3' && step === '4');
  expect(row).toMatchObject({ outcome: 'not-observable', expected: 'P-Asserted-Identity to be {participating PSI}' });
  expect(notJudged.map(({ what }) => what)).toContain('checks: it needs what the recording does not tell');
});

it('gives the same checks for each form in which messages are stored', () => {
  const messages = texts.get(CALL)!.filter((text) => parseMessage(Buffer.from(text)).cseq.method !== 'ACK');
  const all = messages.join('');
  const forms = [
    { a: gzipSync(captureOf(messages)) },
    { a: captureOf(messages.flatMap((text) => [text, text])) },
    { a: all },
    { a: messages.join('\n\n').replaceAll('\r\n', '\n') },
    { a: Buffer.from(`\ufeff${all}`, 'utf16le') },
    Object.fromEntries(messages.map((text, index) => [`${messages.length - index}.sip`, `\ufeff${text}`])),
  ];
  const outcomes = (files: (typeof forms)[number]) =>
    judge(files as Record<string, string>)
      .checks.map(({ requirement, expected, outcome }) => `${requirement} ${expected} ${outcome}`)
      .sort();
  const expected = outcomes({ a: captureOf(messages) });
  expect(expected.length).toBeGreaterThan(60);
  for (const files of forms) expect(outcomes(files)).toEqual(expected);
});

it('is inconclusive where something is cut short, or nothing could be judged', () => {
  const invite = texts.get(CALL)!.find((text) => FROM_CLIENT.test(text))!;
  const options = 'OPTIONS sip:a@example.com SIP/2.0\r\nCall-ID: 1\r\n\r\n';
  const files = [captureOf(texts.get(CALL)!).subarray(0, -9), invite.slice(0, -200), invite.slice(0, 400)];
  for (const a of [...files, pcap([]), captureOf([options]), '<other/>', 'notes'])
    expect(judge({ a })).toMatchObject({ failed: [], exitStatus: 3 });
});

it('judges documents, and validates them by schemas that lie in a folder', () => {
  const schema = (type: string) => `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:a">
    <element name="a" type="${type}" minOccurs="0"/></schema>`;
  const { path } = workspace({ 'good/a.xsd': schema('boolean'), 'bad/a.xsd': schema('truth') });
  const statusOf = (a: string, schemas?: string) => judge({ a }, { schemas: schemas && path(schemas) }).exitStatus;
  expect([statusOf(VALID_BODIES.pidf!), statusOf(mcpttInfo('<required>')), statusOf('<a')]).toEqual([0, 1, 1]);
  const [valid, invalid] = ['<a xmlns="urn:a">true</a>', '<a xmlns="urn:a">yes</a>'];
  expect([statusOf(valid, 'good'), statusOf(invalid, 'good'), statusOf(valid, 'bad')]).toEqual([0, 1, 3]);
});

it.for([
  ['notes', 'is not a pcap or pcapng capture'],
  ['', 'is empty'],
  [pcap([]).subarray(0, 10), 'ends in the middle of a record'],
] as const)('refuses a named file that cannot be read %#', ([content, cause]) => {
  const { path } = workspace({ a: content });
  expect(() => check([path('a')])).toThrow(UsageError);
  expect(() => check([path('a')])).toThrow(cause);
});

it('writes the reports without tokens, and keeps what was sent as text', async () => {
  const messages = changed(CALL, FROM_CLIENT, 'i=speech', 'i=\x1b[2J<script>');
  const token = /eyJ[\w.-]+/.exec(messages.join(''))![0];
  const { mcptt, read, path } = workspace({ 'a.pcap': captureOf(messages) });
  const { status, stdout } = await mcptt('check a.pcap --ladders');
  expect(status).toBe(1);
  expect(stdout).toMatch(/Not judged[^]*\\x1b\[2J<script>[^]*Rerun +mcptt check a.pcap/);
  expect(stdout + read('mcptt-results/junit.xml') + read('mcptt-results/report.html')).not.toContain('\x1b');
  expect(readFileSync(path('mcptt-results/run.pcapng')).includes(token)).toBe(false);
  expect((await mcptt('verify mcptt-results')).status).toBe(0);
  expect((await mcptt('report mcptt-results')).status).toBe(0);
  expect(await mcptt('check missing')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^mcptt: cannot read.*\n$/),
  });
});
