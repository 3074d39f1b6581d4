import { setTimeout as realDelay } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sleep, within } from '../../protocol/net/clock.js';
import { memoryEnvironment } from '../../protocol/net/environments.js';
import { Random } from '../../protocol/net/random.js';
import { VirtualClock } from '../../protocol/net/virtual-clock.js';
import { Lab } from './sip-lab.js';

it('virtual timers fire by time, then by the order of setting, unless cancelled', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(20), fc.boolean()), { maxLength: 60, size: 'max' }),
    async (plan) => {
      const clock = new VirtualClock(0);
      const fired: number[][] = [];
      plan.forEach(([delay, isCancelled], index) => {
        const timer = clock.setTimer(delay, () => fired.push([clock.now(), index]));
        if (isCancelled) timer.cancel();
      });
      await clock.until(sleep(clock, 20));
      const kept = plan.flatMap(([delay, isCancelled], index) => (isCancelled ? [] : [[delay, index]]));
      expect(fired).toEqual(kept.sort((a, b) => a[0]! - b[0]!));
    },
  );
  await fc.assert(property, { seed: 1 });
});

it('a virtual timer whose delay is NaN fires at once, as a real one does', async () => {
  const clock = new VirtualClock(0);
  const fired: number[] = [];
  for (const delay of [5, NaN]) clock.setTimer(delay, () => fired.push(clock.now()));
  await clock.until(sleep(clock, 10));
  expect(fired).toEqual([0, 5]);
});

it('virtual time waits for promises and for tracked work', async () => {
  const clock = new VirtualClock(0);
  const work = async () => {
    for (let turn = 0; turn < 1000; turn++) await Promise.resolve();
    await clock.track(realDelay(5));
    await clock.track(realDelay(5).then(() => Promise.reject(new Error()))).catch(() => undefined);
    return clock.now();
  };
  expect(await clock.until(within(clock, 1, work()))).toBe(0);
});

it('virtual time stands still while nobody waits', async () => {
  const clock = new VirtualClock(0);
  clock.setTimer(500, () => undefined);
  expect(await clock.until(within(clock, 100, new Promise(() => undefined)))).toBeUndefined();
  await realDelay(5);
  expect([clock.now(), clock.pendingTimers]).toEqual([100, 1]);
});

it('an error in a virtual timer reaches whoever waits', async () => {
  const clock = new VirtualClock();
  clock.setTimer(1, () => JSON.parse('{'));
  await expect(clock.until(sleep(clock, 2))).rejects.toThrow(SyntaxError);
});

it('a seed replays a call byte for byte, even beside other clocks', async () => {
  async function trace(seed: string) {
    const lab = new Lab(memoryEnvironment(seed));
    const [alice, bob, proxy] = [await lab.party('alice'), await lab.party('bob'), await lab.proxy()];
    bob.onCall(bob.accept);
    const call = alice.call(bob.uri, { headers: { Route: proxy.route } });
    await lab.until(call.answered);
    await lab.until(Promise.all([call.request('INVITE'), bob.sessions[0]!.request('INVITE')]));
    return proxy.packets.map(({ at, bytes }) => `${at} ${bytes}`);
  }
  const alone = await trace('a');
  const [again, other] = await Promise.all([trace('a'), trace('b')]);
  expect(again).toEqual(alone);
  expect(other).not.toEqual(alone);
});

it('a forked random stream does not shift when its parent draws', () => {
  const [drawn, fresh] = [new Random('seed'), new Random('seed')];
  drawn.token();
  expect(drawn.fork('a').uuid()).toBe(fresh.fork('a').uuid());
  expect(fresh.fork('b').uuid()).not.toBe(fresh.fork('a').uuid());
});
