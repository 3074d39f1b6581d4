// A long run of every activity on the reference server, what is left after it, and then overload and recovery.
// npm run bench -- soak [--seconds 600] [--rate 10] [--overload 1500]
import { setTimeout as sleep } from 'node:timers/promises';
import type { LoadProgress, SeriesPoint } from '../harness/results/load-model.js';
import { ACTIVITIES } from '../simulators/traffic/arrivals.js';
import { commandLine, megabytes, printMachine, printTable, verdict, whole } from './command.js';
import { type Sample, startLoad, startServer } from './parties.js';

const { seconds, rate, overload } = commandLine({ seconds: 600, rate: 10, overload: 1500 });
const SAMPLES = 10;
/** How much the heap may grow from the fourth sample on. Before that, caches fill and code is compiled. */
const FLAT = 1.1;
/** A finished transaction waits 32 s for retransmissions. */
const LINGERING = 35_000;
/** Seconds of each stage of the overload run. */
const STAGE = 5;

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

printMachine();
const server = startServer();
const target = await server.outcome;
await soak();
await overloadAndRecover();
await server.stop();

async function soak(): Promise<void> {
  const idle = await server.sample(true);
  const mix = { ...Object.fromEntries(ACTIVITIES.map((name) => [name, 1])), 'prearranged-call': 6 };
  const groups = [
    { count: 10 * rate, size: 3 },
    { count: 3 * rate, size: 3, kind: 'chat' as const },
  ];
  const stages = [{ duration: `${seconds}s`, rate }];
  const load = startLoad(target, { users: 50 * rate, groups, stages, mix, hold: '2s', talk: '500ms' });
  const taking: Promise<[number, Sample]>[] = [];
  load.on('progress', ({ seconds: now }: LoadProgress) => {
    const isDue = taking.length < SAMPLES && now >= ((taking.length + 1) * seconds) / SAMPLES;
    if (isDue) taking.push(server.sample(true).then((sample) => [now, sample]));
  });
  const { measures, reasons } = await load.outcome;
  await load.stop();
  const samples = await Promise.all(taking);
  if (samples.length < SAMPLES) throw new Error(`the run ended early: ${reasons.join('; ')}`);
  await sleep(LINGERING);
  const left = await server.sample(true);

  const row = (name: string, { heap, rss, counts, timers, udpPorts }: Sample): string[] => [
    name,
    `${(heap / 1e6).toFixed(1)} MB`,
    megabytes(rss),
    ...[counts['dialogs'] ?? NaN, counts['transactions'] ?? NaN, timers, udpPorts].map(whole),
  ];
  const all = Object.entries(measures).flatMap(([name, measure]) => (name === 'generator-lag' ? [] : measure));
  const [attempts, failed] = [sum(all.map((each) => each.attempts)), sum(all.map((each) => each.failed))];
  printTable(`${rate} arrivals a second for ${seconds} s; ${whole(failed)} of ${whole(attempts)} operations failed.`, [
    ['', 'Heap after collection', 'Resident', 'Dialogs', 'Transactions', 'Timers', 'UDP ports'],
    row('Before', idle),
    ...samples.map(([second, sample]) => row(`${second} s`, sample)),
    row('After the log-off', left),
  ]);
  if (failed > 0)
    console.log(`They failed by: ${[...new Set(all.flatMap(({ failures }) => Object.keys(failures)))].join(', ')}.\n`);
  const heaps = samples.slice(3).map(([, { heap }]) => heap);
  const growth = (heaps.at(-1) ?? NaN) / (heaps[0] ?? NaN);
  const more = { timers: left.timers - idle.timers, 'UDP ports': left.udpPorts - idle.udpPorts };
  const remains = Object.entries({ ...left.counts, ...more }).filter(([, count]) => count > 0);
  printTable('The soak:', [
    ['', 'Measured', 'Aim'],
    [
      `Heap at the end, to that at ${samples[3]?.[0]} s`,
      growth.toFixed(2),
      `at most ${FLAT}: ${verdict(growth <= FLAT)}`,
    ],
    [
      'Left',
      remains.map(([name, count]) => `${count} ${name}`).join(', ') || 'nothing',
      `nothing: ${verdict(remains.length === 0)}`,
    ],
  ]);
}

async function overloadAndRecover(): Promise<void> {
  const rates = { Before: 5 * rate, Overload: overload, 'Just after': 5 * rate, Later: 5 * rate };
  // As many emergency calls in each stage.
  const stages = Object.values(rates).map((each) => ({
    duration: `${STAGE}s`,
    rate: each,
    mix: { 'prearranged-call': Math.max(1, each - rate), 'emergency-call': rate },
  }));
  const before = await server.sample();
  // A group takes one call at a time, and 200 calls may wait at the server.
  const groups = [{ count: Math.max(overload, 600), size: 3 }];
  const load = startLoad(target, { groups, stages, arrivals: 'constant', hold: '0s', talk: 'none' });
  const { series, measures, reasons } = await load.outcome;
  const after = await server.sample();
  await load.stop();
  if (series.length === 0) throw new Error(`the run ended early: ${reasons.join('; ')}`);

  const total = (points: SeriesPoint[], name: string, figure: 'succeeded' | 'failed'): number =>
    sum(points.map((point) => point.measures[name]?.[figure] ?? 0));
  const pointsOf = (stage: number): SeriesPoint[] =>
    series.filter(({ time }) => Math.min(Math.floor(time / STAGE), stages.length - 1) === stage);
  printTable(`Overload, in stages of ${STAGE} s:`, [
    ['', 'Offered a second', 'Set up', 'Failed', 'Emergency calls set up', 'Failed'],
    ...Object.entries(rates).map(([name, offered], stage) => [
      name,
      whole(offered),
      ...['call-setup', 'emergency-setup'].flatMap((measure) =>
        (['succeeded', 'failed'] as const).map((figure) => whole(total(pointsOf(stage), measure, figure))),
      ),
    ]),
  ]);
  const [refusals, retryAfters] = [after.refusals - before.refusals, after.retryAfters - before.retryAfters];
  const causes = Object.entries(measures['call-setup']?.failures ?? {}).map(
    ([cause, count]) => `${cause} ×${whole(count)}`,
  );
  const { failed = NaN, max = NaN } = measures['emergency-setup'] ?? {};
  const last = pointsOf(stages.length - 1);
  const hasRecovered = total(last, 'call-setup', 'failed') === 0 && total(last, 'call-setup', 'succeeded') > 0;
  printTable(`Calls failed by: ${causes.join(', ') || 'nothing'}.`, [
    ['', 'Measured', 'Aim'],
    [
      'Refusals with Retry-After',
      `${whole(retryAfters)} of ${whole(refusals)}`,
      `all: ${verdict(refusals > 0 && retryAfters === refusals)}`,
    ],
    [
      'Emergency calls',
      `${failed} failed; the slowest took ${whole(max ?? NaN)} ms`,
      `none fails: ${verdict(failed === 0)}`,
    ],
    [
      'Calls in the last stage',
      `${total(last, 'call-setup', 'failed')} failed`,
      `none fails: ${verdict(hasRecovered)}`,
    ],
  ]);
}
