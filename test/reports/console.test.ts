import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { callTrace, consoleOutput, evidenceOf, failure, hostileEvidence, result } from './fixtures.js';

beforeEach(() => void vi.stubEnv('NO_COLOR', undefined).stubEnv('FORCE_COLOR', undefined).stubEnv('TERM', 'xterm'));
afterEach(() => void vi.unstubAllEnvs());

const many = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, index) => make(index));

test('a failure shows its clause, values, message, ladder and command', () => {
  expect(consoleOutput(evidenceOf([result('6.3.5.2/a'), failure('6.3.5.2/b')]))).toMatchInlineSnapshot(`
    "Running 2 scenarios on Example server (192.0.2.2:41000 over udp, edition V18.5.0, seed 7)

      ✓ 6.3.5.2/a (server)
      ✗ 6.3.5.2/b (server)

    Failures (1)

    ✗ 6.3.5.2/b (server)
      a call is refused (features/6.3.5.2.feature:7)

      Clause    6.3.3.1.7 step 5 a  bob: INVITE: emergency-ind
      Expected  true
      Actual    false

      Message   server → bob, over UDP
        │ INVITE sip:bob@example.com SIP/2.0
        │ Via: SIP/2.0/UDP 192.0.2.1:40000;branch=z9hG4bK1
        │ From: <sip:alice@example.com>;tag=1
        │ To: <sip:participating@example.com>
        │ Call-ID: call-1
        │ CSeq: 1 INVITE
        │ Content-Type: application/vnd.3gpp.mcptt-info+xml
        │ Content-Length: 229
        │
        │ <?xml version="1.0" encoding="UTF-8"?>
        │ <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0">
        │ <mcptt-Params>
        │ <session-type>prearranged</session-type>
      ✗ │ <emergency-ind>
      ✗ │ <mcpttBoolean>false</mcpttBoolean></emergency-ind></mcptt-Params></mcpttinfo>

                   alice    server   bob
                   ┊        ┊        ┊  (preamble: 2 messages)
           0.020s  ├───────>│        │  INVITE
      ✗    0.030s  │        ├───────>│  INVITE
           0.040s  │<───────┤        │  403 Forbidden (INVITE) warning 150
                   ┊        ┊        ┊  (postamble: 1 message)

      Rerun     mcptt run 6.3.5.2/b --topology server --target 'my lab.yaml'

    1 of 2 applicable scenarios failed.
    1 pass, 1 fail (2 checks, 2.5s)
    Report: out/report.html
    "
  `);
});

test('a dead target gives one line', () => {
  const text = consoleOutput(
    evidenceOf(many(300, (n) => result(`7/${n}`, { verdict: 'inconclusive', reason: 'port closed' }))),
  );
  expect(text.match(/.*port closed/g)).toEqual(['  7/0 (server) and 299 more: port closed']);
  expect(text).toContain('300 of 300 applicable scenarios could not be judged');
  expect(text.split('\n').length).toBeLessThan(25);
});

test('equal failures are told once, and only the first few in full', () => {
  const text = consoleOutput(
    evidenceOf([
      ...many(300, (n) => failure(`6/${n}`, `sip:bob-k3v9x${100 + n}@example.com`)),
      ...many(30, (n) => failure(`7/${n}`, `v${n}`)),
    ]),
  );
  expect(text).toContain('The same in 299 more scenarios');
  expect(text.match(/Rerun/g)).toHaveLength(31);
  expect(text.match(/Message {3}/g)).toHaveLength(10);
});

test('advisories, the baseline, workarounds and trouble are named', () => {
  const advisory = { ...failure('x').checks[0]!, outcome: 'advisory' as const };
  const evidence = evidenceOf([
    failure('6/a', 'false', { known: 'ticket 12' }),
    result('6/b', { checks: [advisory, advisory] }),
  ]);
  evidence.results.baseline = { file: 'known.yaml', stale: [{ id: '6/b', topology: 'server' }] };
  evidence.results.run.workarounds = { 'bare-booleans': 'reads no mcpttBoolean' };
  const text = consoleOutput(evidence);
  expect(text).toContain('2 × 6.3.3.1.7 step 5 a');
  expect(text).toContain('Known to the baseline (1)\n  6/a (server): ticket 12');
  expect(text).toContain('Stale entries in known.yaml (1)\n  6/b (server)');
  expect(text).toContain('bare-booleans: reads no mcpttBoolean');
  expect(text).toContain('No new failure');
  expect(text).not.toContain('Failures');
  evidence.results.run.trouble = 'interrupted';
  expect(consoleOutput(evidence)).toMatch(/Trouble: interrupted\s+The run was not completed/);
});

test('a passing scenario has a ladder only on request', () => {
  const evidence = evidenceOf([result('6/a')]);
  expect(consoleOutput(evidence)).not.toContain('INVITE');
  expect(consoleOutput(evidence, { ladders: true })).toContain('403 Forbidden (INVITE) warning 150');
});

test('a long ladder is cut around the fault, and a late answer is counted with the preamble', () => {
  const [publish, answer, invite] = callTrace();
  const trace = [publish!, invite!, answer!, ...many(100, () => invite!)];
  const blamed = failure('6/a');
  blamed.checks[0]!.message = 60;
  const text = consoleOutput(evidenceOf([blamed], () => trace));
  expect(text.match(/(?<=┊ +\().*(?=\))/g)).toEqual(['preamble: 2 messages', '38 more messages', '39 more messages']);
  expect(text).toMatch(/✗ +0\.020s/);
});

test('the answer to an INVITE that the preamble left open is drawn with the test', () => {
  const [publish, answer, invite] = callTrace();
  const bytes = Buffer.from('SIP/2.0 487 Request Terminated\r\nCSeq: 1 INVITE\r\n\r\n');
  const trace = [publish!, { ...answer!, bytes }, invite!, { ...answer!, bytes }];
  const blamed = failure('6/a');
  blamed.checks[0]!.message = 2;
  expect(consoleOutput(evidenceOf([blamed], () => trace)).match(/487 Request Terminated/g)).toHaveLength(1);
});

test('colour follows the terminal and NO_COLOR', () => {
  const evidence = evidenceOf([failure('6/a')]);
  expect(consoleOutput(evidence)).not.toContain('\x1b');
  expect(consoleOutput(evidence, {}, true)).toContain('\x1b[31m');
  vi.stubEnv('NO_COLOR', '1');
  expect(consoleOutput(evidence, {}, true)).not.toContain('\x1b[31m');
});

test('what a target sends stays text', () => {
  const text = consoleOutput(hostileEvidence(), { ladders: true });
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
  expect(text).toContain('\\x1b[2J\\x00\\x9b\\u202e');
});
