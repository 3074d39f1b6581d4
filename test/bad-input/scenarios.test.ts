import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BUILT_IN_KEYS, builtInTarget, launchInMemory, MEMORY_ADDRESS } from '../../api/built-in.js';
import { check } from '../../api/check.js';
import { loadIn } from '../../api/load/load.js';
import { run, runOn } from '../../api/run.js';
import { withProtection } from '../../api/target.js';
import { profileOf } from '../../harness/load/profile.js';
import { loadEvidence } from '../../harness/results/store.js';
import { type Launch, memoryStage } from '../../harness/testbed/stage.js';
import { parseTarget } from '../../harness/target/load.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { Random } from '../../protocol/net/random.js';
import { SipRequest } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { ReferenceServer } from '../../reference-server/server.js';
import { workspace } from '../support/cli.js';
import { ipv4, pcap, UDP, udp } from '../support/packets.js';
import { sampleOf } from '../wrappers/wrapped-run.js';
import { below, longMessage, mutateBytes, oddMessage, oneOf, SCALE, SEED } from './mutations.js';
import { isSip, type Tamper, tampered } from './tampering.js';

const PREAMBLE = /^CSeq: \d+ (REGISTER|PUBLISH|SUBSCRIBE|NOTIFY|OPTIONS)|^<\?xml/m;

/** Mostly spares the preamble, without which a scenario gets nowhere. */
function garbling(random: Random, count: () => void): Tamper {
  const garbled = (data: Buffer) => {
    count();
    if (!isSip(data)) return mutateBytes(random, data);
    return oneOf(random, [mutateBytes, longMessage, ...Array<typeof oddMessage>(10).fill(oddMessage)])(random, data);
  };
  return (data) => {
    if (below(random, PREAMBLE.test(data.toString('latin1', 0, 1500)) ? 30 : 2) > 0) return [data];
    if (below(random, 3) === 0) return [garbled(data)];
    return [data, ...Array.from({ length: 4 }, (_, index) => garbled(asNewRequest(data, index + 1)))];
  };
}

/** So that it is no retransmission. */
function asNewRequest(data: Buffer, number: number): Buffer {
  const message = isSip(data) && parseMessage(data);
  if (!(message instanceof SipRequest)) return data;
  message.set('CSeq', `${message.cseq.number + number} ${message.method}`);
  return message.prepend('Via', message.shift('via')?.replace('z9hG4bK', `z9hG4bK${number}-`) ?? '').toBuffer();
}

const isProtected = process.env.MCPTT_FUZZ_PROTECTED !== undefined;

async function runGarbled(
  direction: 'sent' | 'received',
  out?: string,
  only?: { tamper: Tamper; selectors: string[] },
) {
  let garbled = 0;
  const serverErrors: unknown[] = [];
  const launch: Launch = (environment) =>
    ReferenceServer.start(
      tampered(environment, {
        [direction]: only?.tamper ?? garbling(environment.random.fork('garbling'), () => garbled++),
      }),
      { ...BUILT_IN_KEYS, listen: MEMORY_ADDRESS, onError: (error) => serverErrors.push((error as Error).stack) },
    );
  const stage = memoryStage(withProtection(parseTarget(builtInTarget()), { protected: isProtected }), launch, {
    seed: SEED,
  });
  const { results } = await runOn(stage, {
    protected: isProtected,
    selectors: only?.selectors ?? sampleOf(`${direction} ${SEED}`, 8 * SCALE),
    out,
  });
  const errors = results.scenarios.flatMap(({ id, topology, verdict, reason }) =>
    verdict === 'error' ? `${id}@${topology}: ${reason}` : [],
  );
  return { garbled, errors: [...new Set([...errors, ...serverErrors])], summary: results.summary };
}

it('the server meets no error of its own on odd messages, media and documents, in and out of dialogs', async () => {
  const { garbled, errors } = await runGarbled('received');
  expect(errors).toEqual([]);
  expect(garbled).toBeGreaterThan(30);
});

it('a target that sends garbage gets verdicts and reports, and no error', async () => {
  const { dir } = workspace();
  const { errors, summary } = await runGarbled('sent', join(dir, 'a', 'b'));
  expect(errors).toEqual([]);
  expect(summary.fail + summary.inconclusive).toBeGreaterThan(0);
  expect(loadEvidence(join(dir, 'a', 'b')).results.summary).toEqual(summary);
  const written = readdirSync(dir, { recursive: true }).map((path) => String(path).replaceAll('\\', '/'));
  expect(written).toContain('a/b/report.html');
  expect(written.filter((path) => !path.startsWith('a/b/'))).toEqual(['a', 'a/b']);
});

it('a load run on such a target counts failures, and writes its reports', async () => {
  const { dir } = workspace();
  const environment = memoryEnvironment(SEED);
  await launchInMemory(tampered(environment, { sent: garbling(environment.random.fork('garbling'), () => undefined) }));
  const profile = profileOf({
    groups: [
      { size: 2, count: 6 * SCALE },
      { size: 2, count: 2 * SCALE, kind: 'chat' },
    ],
    stages: [{ duration: '5s', rate: 3 * SCALE }],
    mix: { 'prearranged-call': 3, 'chat-call': 1, 'private-call': 1 },
    hold: '1s',
    talk: '100ms',
    checks: { share: 1 },
  });
  const settings = { profile, target: parseTarget(builtInTarget()), host: MEMORY_ADDRESS.host, workers: 1, seed: SEED };
  const { exitStatus } = await loadIn(
    environment,
    { ...settings, shard: { index: 1, count: 1 } },
    { out: dir, isInMemory: true },
  );
  expect(exitStatus).not.toBe(0);
  expect(readdirSync(dir)).toContain('load.html');
});

it('a capture of odd messages is judged', async () => {
  const { traces } = await run({
    selectors: ['6.3.3.1.7/emergency', ...sampleOf(SEED, 3 * (SCALE - 1))],
    showSecrets: true,
  });
  const samples = [...traces.values()]
    .flat()
    .flatMap(({ bytes }) => (isSip(bytes) && bytes.length > 900 ? [bytes] : []));
  const random = new Random(SEED);
  const frames = Array.from({ length: 50 * SCALE }, () => ipv4(UDP, udp(oddMessage(random, oneOf(random, samples)))));
  const { path } = workspace({ 'odd.pcap': pcap(frames) });
  const { summary } = check([path('odd.pcap')], { out: path('out') }).results;
  expect(summary).toMatchObject({ error: 0 });
  expect(summary.fail).toBeGreaterThan(0);
});

it.for([
  [/;rport(?=\r)/, ';rport=4294967296'],
  [/:5060(;branch=\w+);rport(?=\r)/, ':99999$1'],
  [/(?<=^m=\w+ )\d{5}/gm, '99999'],
] as const)('a port that does not exist spoils no report: %s as %s', async ([pattern, port]) => {
  const { dir } = workspace();
  const tamper: Tamper = (data) => [Buffer.from(data.toString('latin1').replace(pattern, port), 'latin1')];
  const { errors, summary } = await runGarbled('sent', dir, { tamper, selectors: ['24380-6.3.4.4.3/no-speech'] });
  expect(errors).toEqual([]);
  expect(loadEvidence(dir).results.summary).toEqual(summary);
});
