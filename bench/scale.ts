// The reference server with many users: each side's memory, the cost of a call beside that with a tenth of the users,
// and a call to one large group.
// npm run bench -- scale [--users 100000] [--group 1000] [--rate 100] [--seconds 30] [--growth 15]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtInTarget } from '../api/built-in.js';
import { exportPopulation } from '../api/load/export.js';
import type { TargetFile } from '../harness/target/schema.js';
import { generateKey } from '../simulators/idms/signing-key.js';
import { commandLine, megabytes, printMachine, printTable, verdict, whole } from './command.js';
import { between, callsAt, startLoad, startServer } from './parties.js';

const { users, group, rate, seconds, growth } = commandLine({
  users: 100_000,
  group: 1000,
  rate: 100,
  seconds: 30,
  growth: 15,
});
const GIGABYTE = 1e9;
/** V8 would let the heap grow to several times what is in use. Near a fixed limit it never stops collecting. */
const NODE_FLAGS = [`--heap-growing-percent=${growth}`];

/** The server loads the documents, as with `mcptt load --export` and `mcptt serve --load`. */
async function populate(count: number) {
  const profile = { ...callsAt(rate, seconds), groups: [{ count: Math.ceil(count / 3), size: 3 }] };
  const folder = mkdtempSync(join(tmpdir(), 'mcptt-bench-'));
  const settings: Partial<TargetFile> = {
    provisioning: { groups: 'static', profiles: 'static' },
    tokens: { algorithm: 'ES256', key: generateKey('ES256') },
  };
  exportPopulation(folder, { profile, target: { ...builtInTarget(), ...settings } });
  const server = startServer({ load: folder }, NODE_FLAGS);
  const target = await server.outcome.finally(() => rmSync(folder, { recursive: true }));
  const load = startLoad({ ...target, ...settings }, profile, NODE_FLAGS);
  const { calls, failed, before, after } = await between(load, Math.ceil(seconds / 3), seconds, () => server.sample());
  const [own, generator] = [await server.sample(true), await load.sample()];
  await Promise.all([load.stop(), server.stop()]);
  // By the end the users are logging off.
  const affiliated = before.counts['ParticipatingFunction affiliated users'] ?? 0;
  if (affiliated < count || calls === 0)
    throw new Error(`${affiliated} users were affiliated, and made ${calls} calls`);
  return { affiliated, failed, call: (1e6 * (after.cpu - before.cpu)) / calls, own, generator };
}

async function callLargeGroup(): Promise<string[]> {
  const server = startServer();
  const stages = [{ duration: '1s', rate: 1 }];
  const groups = [{ count: 1, size: group }];
  const load = startLoad(await server.outcome, { groups, stages, arrivals: 'constant', hold: '0s', talk: 'none' });
  const { measures, reasons } = await load.outcome;
  await Promise.all([load.stop(), server.stop()]);
  const { 'call-setup': setup, 'member-entry': entry } = measures;
  if (!setup || !entry) throw new Error(`no call was made: ${reasons.join('; ')}`);
  return [
    `${setup.succeeded} of ${setup.attempts}`,
    `${whole(entry.succeeded)} of ${whole(entry.attempts)}`,
    ...[setup.max, entry.max].map((time) => `${whole(time ?? NaN)} ms`),
    `all join: ${verdict(entry.succeeded > 0 && entry.failed + setup.failed === 0)}`,
  ];
}

printMachine();
printTable(`A call to a group of ${whole(group)}, the first that the server takes:`, [
  ['Set up', 'Members who joined', 'Set-up', 'The last member', 'Aim'],
  await callLargeGroup(),
]);
const [few, many] = [await populate(Math.ceil(users / 10)), await populate(users)];
printTable(`${rate} calls a second to groups of three, each process with ${NODE_FLAGS.join(' ')}.`, [
  [
    'Affiliated users',
    "Server's peak resident",
    'Its heap after collection',
    "Generator's peak resident",
    "Server's CPU a call",
    'Failed calls',
  ],
  ...[few, many].map(({ affiliated, failed, call, own, generator }) => [
    whole(affiliated),
    ...[own.peak, own.heap, generator.peak].map(megabytes),
    `${whole(call)} µs`,
    whole(failed),
  ]),
  [
    'Aim',
    `1 GB: ${verdict(many.own.peak <= GIGABYTE)}`,
    '',
    `1 GB: ${verdict(many.generator.peak <= GIGABYTE)}`,
    `${(many.call / few.call).toFixed(2)} times, at most 1.2: ${verdict(many.call <= 1.2 * few.call)}`,
    '',
  ],
]);
