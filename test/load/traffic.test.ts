import { expect, it } from 'vitest';
import { judge } from '../../harness/load/judge.js';
import { mergeLoadData } from '../../harness/load/merge.js';
import type { LoadResults } from '../../index.js';
import { sleep } from '../../protocol/net/clock.js';
import { MEASURES } from '../../simulators/traffic/meters.js';
import { VARIATIONS } from '../wrappers/variations.js';
import { Wrapper } from '../wrappers/wrapper.js';
import { calls, EVERYTHING, isCall, lab } from './lab.js';

const failuresIn = ({ measures }: LoadResults) =>
  Object.entries(measures).flatMap(([name, { failures }]) => Object.keys(failures).map((why) => `${name}: ${why}`));
const heldBy = ({ counts }: { counts: Record<string, number> }) =>
  Object.entries(counts).filter(([kind, count]) => count > 0 && kind !== 'transactions');

it.each([
  ['udp', 'publish', 1],
  ['tcp', 'register', 3],
] as const)('plays every activity over %s, by %s, on %i workers', async (transport, authorisation, workers) => {
  const { play, server, network, clock } = await lab({ target: { server: { transport, authorisation } } });
  const { results } = await play({ ...EVERYTHING, checks: { share: 0.5 } }, { workers });
  expect([results.verdict, results.reasons, failuresIn(results)]).toEqual(['pass', [], []]);
  expect(MEASURES.filter((name) => !results.measures[name]?.succeeded)).toEqual([]);
  expect(results.measures).toMatchObject({
    'call-setup': { succeeded: 10 },
    'emergency-setup': { succeeded: 2 },
    'alert-delivery': { succeeded: 4 },
  });
  expect(results.data.conformance.calls).toBeGreaterThanOrEqual(5);
  expect(heldBy(server)).toEqual([]);
  await clock.until(server.close());
  expect(network.openPorts).toBe(0);
});

it('finds no failure in a server that spells and delivers its messages in other legal ways', async () => {
  const variations = Object.values(VARIATIONS);
  const { play } = await lab({
    serverIn: (environment) => new Wrapper(environment, variations).environment,
    target: { server: { largeRequests: 'udp' }, timeouts: { response: '20s' } },
  });
  const { results } = await play({ ...EVERYTHING, stages: [{ duration: '20s', rate: 1 }] });
  expect([results.reasons, failuresIn(results)]).toEqual([[], []]);
});

it('authorises and affiliates each user once, in turn, where none is prepared', async () => {
  const users: string[] = [];
  const { play } = await lab({
    tamper({ text }) {
      if (/^REGISTER [^]*?^Expires: [1-9]/m.test(text)) users.push(/^To: <sip:(user\d+)/m.exec(text)![1]!);
      return 0;
    },
  });
  const { results } = await play(
    calls(20, { groups: [{ count: 4, size: 5 }], prepare: false, mix: { authorisation: 1 } }),
  );
  expect(results.measures).toMatchObject({ authorisation: { succeeded: 20 }, affiliation: { succeeded: 20 } });
  expect([users.length, new Set(users).size]).toEqual([20, 20]);
});

it('releases the calls and logs off when it is interrupted, and does not pass', async () => {
  const { play, server } = await lab();
  const controller = new AbortController();
  const { results, exitStatus } = await play(
    calls(600, { groups: [{ count: 10, size: 2 }], hold: '10min', talk: '5s' }),
    {
      signal: controller.signal,
      reporter: { progress: () => controller.abort() },
    },
  );
  expect([exitStatus, results.reasons]).toEqual([3, ['the run was interrupted']]);
  expect(results.measures['call-release']).toMatchObject({ attempts: 10, failed: 0 });
  expect(heldBy(server)).toEqual([]);
});

it('splits the users among shards, whose merged figures are those of one process', async () => {
  const run = async (count: number) => {
    const callers = new Map<string, Set<string>>();
    const { play, clock } = await lab({
      tamper(datagram) {
        if (!isCall(datagram)) return 0;
        const [, port, user] = /^Via: \S+ \S+?:(\d+)[^]*?^From: <sip:user(\d+)/m.exec(datagram.text)!;
        callers.set(user!, (callers.get(user!) ?? new Set<string>()).add(port!));
        return 7 * Number(user);
      },
    });
    const startAt = clock.now() + 1000;
    const shards = Array.from({ length: count }, async (_none, index) => {
      // Each appears while the one before is preparing its users.
      await clock.until(sleep(clock, 7 * index));
      return play(calls(18, { arrivals: 'poisson' }), { shard: { index: index + 1, count }, startAt });
    });
    const parts = (await Promise.all(shards)).map(({ results }, index) => ({ dir: `${index}`, data: results.data }));
    expect([...callers.values()].filter(({ size }) => size > 1)).toEqual([]);
    return parts;
  };
  const [[whole], parts] = [await run(1), await run(3)];
  const merged = judge(mergeLoadData(parts));
  expect([merged.verdict, failuresIn(merged), merged.data.run.users]).toEqual(['pass', [], 36]);
  expect(merged.data.measures['call-setup']?.begun).toBe(whole!.data.measures['call-setup']?.begun);
  for (const name of ['floor-access', 'call-release'])
    expect(merged.data.measures[name]).toEqual(whole!.data.measures[name]);

  const [a, b, c] = parts as [(typeof parts)[0], (typeof parts)[0], (typeof parts)[0]];
  const some = { dir: 'some', data: mergeLoadData([c, a]) };
  expect(judge(some.data)).toMatchObject({ verdict: 'inconclusive', reasons: ['shard 2/3 is missing'] });
  expect(judge(mergeLoadData([b, some]))).toEqual(merged);
  expect(() => mergeLoadData([a, some])).toThrow('both have shard 1');
  expect(() => mergeLoadData([a, whole!])).toThrow('they differ in the number of shards');
});

it('refuses to merge a histogram that cannot be read', async () => {
  const { data } = (await (await lab()).play(calls(1))).results;
  data.measures['call-setup']!.histogram = 'broken';
  expect(() => mergeLoadData([{ dir: 'a', data }])).toThrow('has a histogram that cannot be read');
});
