import { expect, it } from 'vitest';
import type { Clock } from '../../protocol/net/clock.js';
import { calls, type Datagram, EVERYTHING, isCall, lab } from './lab.js';

/** A hop in memory takes 1 ms. A call and a floor request take four, and speech takes four through the server. */
const OWN = 4;
/** A histogram keeps three digits, and rounds up. */
const about = (time: number) =>
  expect.toSatisfy((value: number) => value >= time && value <= time * 1.001, `${time}ms`);

it('gives back the delays and the share of refusals that were put into the target', async () => {
  let [invitations, frames] = [0, 0];
  const { play } = await lab({
    tamper(datagram) {
      if (isCall(datagram)) {
        const number = ++invitations;
        // Calls 1 to 100 take 3 to 300 ms longer, and the 25 after them are refused.
        if (number <= 100) return 3 * number;
        if (number % 5 === 0) return datagram.refuse('486 Busy Here');
        return datagram.refuse('403 Forbidden', 'Warning: 399 example.com "122 too many participants"\r\n');
      }
      if (datagram.kind === 'floor' && datagram.isToServer) return 120;
      if (datagram.kind === 'rtp' && !datagram.isToServer) return ++frames % 20 === 0 ? undefined : 35;
      return 0;
    },
  });
  const thresholds = [
    'call-setup p50 < 194ms',
    'call-setup p50 < 193ms',
    'call-setup p80 < 305ms',
    'call-setup p81 < 10s',
    'call-setup failed <= 20%',
    'call-setup failed < 20%',
    'floor-access p95 < 300ms',
    'warnings count <= 20',
  ];
  const { results, exitStatus } = await play(calls(125, { thresholds }));

  expect(results.measures).toMatchObject({
    'call-setup': {
      attempts: 125,
      failures: { '403 warning 122': 20, '486': 5 },
      // The median of all 125 attempts is the 63rd.
      p50: about(OWN + 3 * 63),
      p95: null,
      mean: about(OWN + 3 * 50.5),
      max: about(OWN + 300),
    },
    'floor-access': { attempts: 100, failed: 0, p50: about(OWN + 120), p99: about(OWN + 120) },
    'end-to-end-access': { attempts: 125, failed: 25, p50: about(2 * OWN + 3 * 63 + 120) },
    'rtp-transit': { attempts: 500, failures: { lost: 25 }, p95: about(OWN + 35), p99: null },
  });
  expect(results.data.counts).toMatchObject({
    'responses/INVITE 200': 100,
    'responses/INVITE 403': 20,
    'responses/INVITE 486': 5,
    'warnings/122': 20,
    'rtp/sent': 500,
    'rtp/lost': 25,
  });
  expect(results.thresholds.map(({ outcome }) => outcome).join(' ')).toBe('pass fail pass fail pass fail pass pass');
  expect([results.verdict, exitStatus]).toEqual(['fail', 1]);
  // The refusals came from the tenth second on.
  expect(results.series.map(({ measures }) => measures['call-setup']?.failed)).toEqual([
    ...Array(10).fill(0),
    10,
    10,
    5,
  ]);
});

it('counts a late entry from the affiliation to the first speech that is heard', async () => {
  const { play } = await lab({
    tamper: ({ isToServer, text }) => (!isToServer && text.startsWith('INVITE ') ? 200 : 0),
  });
  const { results } = await play({
    ...calls(1, { groups: [{ size: 3 }] }),
    stages: [
      { duration: '100ms', rate: 10, mix: { 'late-entry': 1 } },
      { duration: '2s', rate: 0 },
    ],
  });
  // Then the member answers, and waits for the next frame, of which there is one every 20 ms.
  expect(results.measures['late-entry']!.max).toBeGreaterThan(200 + OWN);
  expect(results.measures['late-entry']!.max).toBeLessThan(200 + 2 * OWN + 21);
});

it('goes on calling a stalled server, and counts from when each call was due', async () => {
  let end: number | undefined;
  const seen = new Set<string>();
  const { play } = await lab({
    tamper(datagram) {
      if (!isCall(datagram)) return 0;
      end ??= datagram.now + 2000;
      if (datagram.now < end) seen.add(/^Call-ID: .*/m.exec(datagram.text)![0]);
      return Math.max(0, end - datagram.now);
    },
  });
  const { results } = await play(calls(30, { talk: 'none', timeout: '5s' }));
  expect(seen.size).toBe(20);
  // Twenty calls have waited 100 to 2000 ms, and ten not at all.
  expect(results.measures['call-setup']).toMatchObject({ p50: about(OWN + 500), max: about(OWN + 2000) });
  // Timer A: 15 of them have waited for more than 500 ms, and 5 for more than 1500 ms.
  expect(results.data.counts['retransmissions/sent']).toBeGreaterThanOrEqual(20);
  expect(results.data.counts['retransmissions/sent']).toBeLessThanOrEqual(22);
});

it('counts what is never answered as a time-out, slower than any success', async () => {
  const isLost = (datagram: Datagram) => isCall(datagram) && datagram.text.includes('sip:group3-');
  const { play } = await lab({ tamper: (datagram) => (isLost(datagram) ? undefined : 0) });
  const { results, ladders } = await play(
    calls(10, { timeout: '2s', checks: { share: 0 }, thresholds: ['call-setup p95 < 1min'] }),
  );
  expect(results.measures['call-setup']).toMatchObject({ attempts: 10, failures: { 'time-out': 1 } });
  expect(results.data.counts).toMatchObject({ 'time-outs/INVITE': 1, 'retransmissions/sent': 2 });
  expect(results.reasons).toEqual(['call-setup p95 < 1min: unbounded, since 1 of 10 failed']);
  expect([...ladders!.traces.values()].map((trace) => trace.length)).toEqual([3]);
});

it('does not pass when the generator falls behind, and lays the delay on the calls', async () => {
  const { play, clock } = await lab();
  const [from, until] = [clock.now() + 1000, clock.now() + 1600];
  const stalling: Clock = {
    now: () => clock.now(),
    track: (work) => clock.track(work),
    until: (work) => clock.until(work),
    setTimer(delay, fire) {
      const due = clock.now() + delay;
      return clock.setTimer(due >= from && due < until ? until - clock.now() : delay, fire);
    },
  };
  const { results, exitStatus } = await play(calls(20, { talk: 'none' }), { clock: stalling });
  expect(results.thresholds).toMatchObject([{ outcome: 'pass' }]);
  expect([results.verdict, exitStatus]).toEqual(['inconclusive', 3]);
  expect(results.reasons).toEqual([expect.stringMatching(/^the generator fell behind: [56] of 20 arrivals/)]);
  const { 'generator-lag': lag, 'call-setup': setup } = results.measures;
  expect(lag!.max).toBeGreaterThanOrEqual(500);
  expect(setup!.max).toBeGreaterThan(lag!.max!);
});

it('blames the profile, and not the server, for arrivals that find no idle users', async () => {
  const { play } = await lab();
  const { results } = await play(calls(10, { groups: [{ count: 2, size: 2 }], hold: '5s' }));
  expect(results.measures['call-setup']).toMatchObject({ succeeded: 2, failures: { 'no idle users': 8 } });
  expect(results.verdict).toBe('inconclusive');
});

it('is inconclusive where a threshold has nothing to judge, or the users cannot be prepared', async () => {
  const refusing = (method: string) =>
    lab({ tamper: (datagram) => (datagram.text.startsWith(method) ? datagram.refuse('403 Forbidden') : 0) });
  const empty = await (await refusing('INVITE')).play(calls(3, { thresholds: ['floor-access p95 < 300ms'] }));
  expect([empty.exitStatus, empty.results.thresholds[0]?.outcome]).toEqual([3, 'error']);
  const unprepared = await (await refusing('PUBLISH')).play(calls(3));
  expect(unprepared.exitStatus).toBe(3);
  expect(unprepared.results.reasons).toEqual([expect.stringMatching(/^the authorisation of sip:user1-.* 403$/)]);
});

it('fails a server whose sampled calls break a clause, and keeps the first as ladders', async () => {
  const { play } = await lab({
    tamper(datagram) {
      if (!datagram.isToServer && datagram.text.startsWith('INVITE '))
        datagram.text = datagram.text.replace(/;isfocus/g, '');
      return 0;
    },
  });
  const { results, ladders, exitStatus } = await play(calls(12, { checks: { share: 0.25, ladders: 2 } }));
  expect(results.data.conformance).toMatchObject({ calls: 3, failed: 3 });
  expect([exitStatus, results.reasons]).toEqual([1, ['conformance failed < 1: 3']]);
  expect(ladders!.results.scenarios.map(({ reason }) => reason)).toEqual(
    Array(2).fill(expect.stringContaining('isfocus')),
  );
});

it('does not take a 200 for an affiliation or an alias that no NOTIFY shows', async () => {
  let isRunning = false;
  const { play } = await lab({
    tamper: (datagram) =>
      isRunning && /^PUBLISH [^]*^Event: presence/m.test(datagram.text) ? datagram.refuse('200 OK') : 0,
  });
  const stages = [
    { duration: '1s', rate: 0 },
    { duration: '1s', rate: 2 },
  ];
  const { results } = await play(
    { ...EVERYTHING, stages, mix: { affiliation: 1, 'alias-change': 1 } },
    { reporter: { progress: () => (isRunning = true) } },
  );
  for (const name of ['de-affiliation', 'alias-change'])
    expect(results.measures[name]?.failures, name).toEqual({ 'accepted without effect': 1 });
});
