import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import {
  type Evidence,
  resultKey,
  type ScenarioResult,
  type TraceEntry,
  VERDICTS,
} from '../../harness/results/model.js';
import { saveEvidence } from '../../harness/results/store.js';
import { ConsoleReporter } from '../../reports/console.js';
import { type ReportOptions, writeReports } from '../../reports/write.js';

export const START = Date.UTC(2026, 0, 15, 9, 30);
export const JWT = 'eyJhbGciOiJFUzI1NiJ9.eyJtY3B0dF9pZCI6ImFsaWNlIn0.c2lnbmF0dXJlLW9mLXRoZS10b2tlbg';

export function scratchFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'mcptt-reports-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

export function sip(startLine: string, headers: string[] = [], body: string | Buffer = '', method = 'INVITE') {
  const head = [
    startLine,
    'Via: SIP/2.0/UDP 192.0.2.1:40000;branch=z9hG4bK1',
    'From: <sip:alice@example.com>;tag=1',
    'To: <sip:participating@example.com>',
    'Call-ID: call-1',
    `CSeq: 1 ${startLine.startsWith('SIP/') ? method : startLine.split(' ')[0]}`,
    ...headers,
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  return Buffer.concat([Buffer.from(`${head.join('\r\n')}\r\n\r\n`), Buffer.from(body)]);
}

export function info(content: string) {
  return `<?xml version="1.0" encoding="UTF-8"?><mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>${content}</mcptt-Params></mcpttinfo>`;
}

const INFO_TYPE = 'Content-Type: application/vnd.3gpp.mcptt-info+xml';

export function entry(from: string, to: string, bytes: Buffer, more: Partial<TraceEntry> = {}): TraceEntry {
  const address = (name: string) =>
    name === 'server' ? { host: '192.0.2.2', port: 41000 } : { host: '192.0.2.1', port: 40000 };
  const ends = { from, to, source: address(from), destination: address(to) };
  return { time: START, protocol: 'sip', transport: 'udp', phase: 'test', bytes, ...ends, ...more };
}

/** Its fourth message is the one that `failure` blames. */
export function callTrace() {
  const token = `<mcptt-access-token type="Normal"><mcpttString>${JWT}</mcpttString></mcptt-access-token>`;
  const params =
    '<session-type>prearranged</session-type><emergency-ind><mcpttBoolean>false</mcpttBoolean></emergency-ind>';
  return [
    entry(
      'alice',
      'server',
      sip('PUBLISH sip:p@example.com SIP/2.0', ['Event: poc-settings', INFO_TYPE], info(token)),
      { phase: 'preamble' },
    ),
    entry('server', 'alice', sip('SIP/2.0 200 OK', [], '', 'PUBLISH'), { phase: 'preamble' }),
    entry('alice', 'server', sip('INVITE sip:p@example.com SIP/2.0')),
    entry('server', 'bob', sip('INVITE sip:bob@example.com SIP/2.0', [INFO_TYPE], info(params))),
    entry('server', 'alice', sip('SIP/2.0 403 Forbidden', ['Warning: 399 example.com "150 invalid"'])),
    entry('alice', 'server', sip('BYE sip:p@example.com SIP/2.0'), { phase: 'postamble' }),
  ].map((item, index) => ({ ...item, time: START + index * 10 }));
}

export function result(id: string, more: Partial<ScenarioResult> = {}): ScenarioResult {
  return {
    id,
    clause: id.split('/')[0]!,
    title: 'a call is refused',
    feature: 'Checks on a group',
    tags: [],
    topology: 'server',
    verdict: 'pass',
    reason: null,
    checks: [
      {
        requirement: '6.3.5.2',
        step: null,
        level: 'shall',
        outcome: 'pass',
        expected: '403',
        actual: '403',
        message: 4,
        stepIndex: 1,
      },
    ],
    steps: [
      { text: 'When alice calls "fire" with:', table: [['emergency-ind', 'true']], status: 'done' },
      { text: 'Then alice receives 403', status: 'done' },
    ],
    location: { file: 'features/6.3.5.2.feature', line: 7 },
    duration: 50,
    ...more,
  };
}

export function failure(id: string, actual = 'false', more: Partial<ScenarioResult> = {}) {
  const check = {
    requirement: '6.3.3.1.7',
    step: '5 a',
    level: 'shall',
    outcome: 'fail',
    expected: 'true',
    actual,
  } as const;
  const checks = [
    { ...check, subject: 'bob: INVITE: emergency-ind', field: 'emergency-ind', message: 3, stepIndex: 1 },
  ];
  return result(id, { verdict: 'fail', reason: `6.3.3.1.7 step 5 a: expected true, got ${actual}`, checks, ...more });
}

export function evidenceOf(scenarios: ScenarioResult[], trace: () => TraceEntry[] = callTrace): Evidence {
  const counts = VERDICTS.map((verdict) => [verdict, scenarios.filter((item) => item.verdict === verdict).length]);
  return {
    traces: new Map(scenarios.map((item) => [resultKey(item), trace()])),
    results: {
      formatVersion: 1,
      summary: Object.fromEntries(counts),
      scenarios,
      run: {
        tool: { name: 'mcptt-conformance', version: '1.2.3' },
        edition: 'V18.5.0',
        started: new Date(START).toISOString(),
        finished: new Date(START + 2500).toISOString(),
        seed: '7',
        target: {
          name: 'Example server',
          address: '192.0.2.2:41000',
          transport: 'udp',
          attachment: 'isc',
          topologies: ['server'],
          provisioning: { groups: 'gms' },
          capabilities: { features: { 'emergency-call': true, 'private-call': false }, timers: { TNG1: 3000 } },
        },
        workarounds: {},
        features: [{ file: 'features/6.3.5.2.feature', sha256: '0'.repeat(64) }],
        rerunFlags: ['--target', 'my lab.yaml'],
      },
    },
  };
}

const HOSTILE =
  '</script><script>window.hacked=1</script><img src=x onerror="window.hacked=1">]]>\x1b[2J\x00\x9b\u202e\uffff\ud800\n# [a](b) | `x`';

/** A run in which everything that a target can influence is hostile. */
export function hostileEvidence() {
  const body = Buffer.concat([
    Buffer.from(info(`<emergency-ind>${HOSTILE}</emergency-ind>`)),
    Buffer.from([0xff, 0xc3, 0x28]),
  ]);
  const bytes = sip(`SIP/2.0 500 \x1b[31m<b>x</b>`, [INFO_TYPE, `Server: ${HOSTILE.replace('\n', '')}`], body);
  const evidence = evidenceOf(
    [
      failure('6.3.5.2/hostile', HOSTILE, { title: HOSTILE }),
      result('6.3.5.2/open', { verdict: 'inconclusive', reason: HOSTILE }),
    ],
    () => callTrace().with(3, entry('server', HOSTILE, bytes)),
  );
  evidence.results.run.trouble = HOSTILE;
  evidence.results.run.target.name = HOSTILE;
  return evidence;
}

export function consoleOutput(evidence: Evidence, options = {}, isTTY = false) {
  let text = '';
  const reporter = new ConsoleReporter({ write: (chunk) => (text += chunk), isTTY }, options);
  reporter.begin(evidence.results.run, evidence.results.scenarios.length);
  for (const item of evidence.results.scenarios) reporter.progress(item);
  reporter.end(evidence, 'out');
  return text;
}

export const FLOOR_REQUEST = Buffer.from('80cc0003000000014d43505400020500', 'hex');

/** A folder with the evidence and all its reports. */
export function reported(evidence: Evidence, options: ReportOptions = {}) {
  const dir = scratchFolder();
  saveEvidence(evidence, dir);
  writeReports(evidence, dir, options);
  return dir;
}
