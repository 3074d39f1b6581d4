import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { check, type Results, run, serve } from '../../index.js';
import { workspace } from '../support/cli.js';
import { SHARED } from './schemas.js';
import { freePort, startTool } from './tools.js';

const checksOf = ({ scenarios }: Results) => scenarios.flatMap(({ checks }) => checks);

/** Their clients send nothing faulty. */
const SCENARIOS = ['6.3.2.1.5.2/header-fields', '6.3.2.2.3/contact', '7.3.6.1/own-settings', '9.2.2.2.5/body'];

it.for(['udp', 'tcp'] as const)("finds no fault in tshark's capture of a run over %s", async (transport) => {
  const { path } = workspace();
  const server = await serve({ listen: '127.0.0.1:0' });
  onTestFinished(() => server.close());
  const harness = { sipPort: await freePort(), clientPort: await freePort() };
  const ports = [server.address.port, harness.sipPort].map((port) => `port ${port}`).join(' or ');
  const filter = `host 127.0.0.1 and (${ports})`;
  const tshark = await startTool('tshark', ['-i', 'lo', '-f', filter, '-a', 'duration:240', '-w', path('live.pcapng')]);
  await vi.waitFor(
    () =>
      expect(tshark.output, 'tshark must be permitted to capture on the loopback interface').toMatch(/Capture started/),
    { timeout: 60_000 },
  );

  const target = {
    ...server.target,
    harness,
    server: { ...server.target.server, transport, largeRequests: 'udp' as const },
  };
  const { exitStatus, traces } = await run({ target, selectors: SCENARIOS, topologies: ['server'], showSecrets: true });
  expect(exitStatus).toBe(0);
  const sent = [...traces.values()].flat().filter(({ protocol }) => protocol === 'sip');
  const invites = sent.filter(({ bytes }) => /\nCSeq: \d+ (INVITE|PUBLISH|BYE)/.test(`${bytes}`));

  // The server's functions talk to each other through its socket.
  const psis = ['sip:terminating@mcptt.example.com'];
  // tshark writes its file in batches.
  const { results } = await vi.waitFor(
    () => {
      const outcome = check([path('live.pcapng')], { psis, showSecrets: true });
      const found = new Set([...outcome.traces.values()].flat().map(({ bytes }) => `${bytes}`));
      expect(invites.filter(({ bytes }) => !found.has(`${bytes}`))).toEqual([]);
      expect(outcome.results.scenarios.filter(({ verdict }) => verdict === 'inconclusive')).toEqual([]);
      return outcome;
    },
    { timeout: 30_000, interval: 1000 },
  );
  expect(checksOf(results).filter(({ outcome }) => outcome === 'fail' || outcome === 'advisory')).toEqual([]);
  const held = checksOf(results).filter(({ outcome }) => outcome === 'pass');
  expect(held.map(({ requirement }) => requirement)).toEqual(
    expect.arrayContaining([
      '10.1.1.2.1.1',
      '6.2.3.1.1',
      '6.3.2.1.5.2',
      '6.3.2.2.3',
      '7.2.4',
      '9.2.1.2',
      '9.2.2.2.4',
      'F.1',
    ]),
  );

  execFileSync('editcap', ['-F', 'nsecpcap', path('live.pcapng'), path('live.pcap')]);
  const converted = check([path('live.pcap')], { psis });
  expect([converted.exitStatus, converted.results.summary.pass]).toEqual([0, results.summary.pass]);
});

/** The numbers of the samples in which each step is broken. Each was read against its clause. */
const FINDINGS = {
  '6.2.1 step 3 b': '013 030 037 040 043 050 053 056 059 062 065 068 071',
  '6.3.2.1.5.1 step 1 a': '045',
  '6.3.2.1.5.1 step 1 b': '045',
  '6.3.2.1.5.1 step 1 c': '045',
  '6.3.2.1.5.1 step 2': '045',
  '6.3.3.2.3.2 step 2': '074',
  '6.3.3.2.3.2 step 3': '074',
  '6.3.3.2.3.2 step 6 a': '074',
  '6.3.3.2.3.2 step 6 b': '074',
  '6.3.3.2.3.2 step 6 c': '074',
  '6.3.3.2.3.2 step 8': '074',
  '6.3.3.2.3.2 step 9': '074',
  '6.3.3.2.3.2 step 10': '074',
  '7.2.2 step 6 b': '007 009 011',
  '7.3.3 step 7': '008 010',
  'RFC 3903 6': '008 010',
  '9.2.1.2 step 4': '020',
  '9.2.2.2.3 step 5': '021',
  '9.2.2.2.3 step 6': '023 025',
  '9.2.2.2.3 step 8 a': '023 025',
  '9.2.2.2.4 step 1': '018 028',
  '10.1.1.2.1.1 step 5': '050',
  '10.1.1.2.1.1 step 7': '050',
  'F.1': '073',
};

function failuresIn(results: Results) {
  const found: Record<string, Set<string>> = {};
  for (const { outcome, requirement, step, subject = '' } of checksOf(results)) {
    if (outcome !== 'fail') continue;
    const sample = basename(subject.split(': ')[0]!).replace(/-.*/, '');
    (found[step ? `${requirement} step ${step}` : requirement] ??= new Set()).add(sample);
  }
  return Object.fromEntries(Object.entries(found).map(([clause, samples]) => [clause, [...samples].join(' ')]));
}

it("finds these faults in other software's messages, and no others", () => {
  const { results } = check([join(SHARED, 'samples')]);
  expect(failuresIn(results)).toEqual(FINDINGS);
  expect(results.scenarios.filter(({ verdict }) => verdict === 'inconclusive').map(({ id }) => basename(id))).toEqual([
    'kamailio-relayed-invite.txt',
    '080-call_as_controlling-tester-INVITE.sip',
  ]);
});

it('judges a relayed INVITE with LF line ends once it is told the sender', () => {
  const { results } = check([join(SHARED, 'samples/mcx-platform')], { sender: 'participating' });
  expect(failuresIn(results)).toEqual({ '6.3.2.2.3 step 5': 'kamailio', '6.3.2.2.3 step 6': 'kamailio' });
});

it('validates the documents that we have no description of by the official schemas', () => {
  const files = [
    'mcop/mcpttueinitconf.xml',
    'vectorcore/xcap-ue-init-config.xml',
    'vectorcore/xcap-service-config.xml',
  ];
  const paths = files.map((file) => join(SHARED, 'samples', file));
  const { results } = check(paths, { schemas: join(SHARED, 'spec/xsd') });
  expect(results.scenarios).toMatchObject([
    { verdict: 'fail', reason: expect.stringContaining("'HPLM': This element is not expected") },
    { verdict: 'pass' },
    { verdict: 'fail', reason: expect.stringContaining("'T55-connect': This element is not expected") },
  ]);
});
