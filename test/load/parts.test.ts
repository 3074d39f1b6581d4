import fc from 'fast-check';
import { build, decodeFromCompressedBase64 } from 'hdr-histogram-js';
import { expect, it } from 'vitest';
import { Collector } from '../../harness/load/collector.js';
import { Random } from '../../protocol/net/random.js';
import { Arrivals, type LoadStage } from '../../simulators/traffic/arrivals.js';
import { Histogram } from '../../simulators/traffic/histogram.js';
import { IdTable } from '../../simulators/traffic/id-table.js';

const times = fc.array(fc.oneof(fc.nat(5000), fc.nat(2 ** 32 - 1)), { minLength: 1 });

function histogramOf(values: number[], digits: 2 | 3 = 3) {
  const histogram = new Histogram(digits);
  for (const value of values) histogram.record(value);
  return histogram;
}

it.each([2, 3] as const)("has HdrHistogram's buckets for %i digits", (digits) => {
  const theirs = build({ numberOfSignificantValueDigits: digits, highestTrackableValue: 2 ** 32 });
  const property = fc.property(times, (values) => {
    const ours = histogramOf(values, digits);
    for (const [index, value] of values.toSorted((a, b) => a - b).entries()) {
      theirs.reset();
      theirs.recordValue(value);
      expect(ours.atRank(index + 1)).toBe(theirs.getValueAtPercentile(100));
    }
    expect(ours.atRank(values.length + 1)).toBeUndefined();
  });
  fc.assert(property, { numRuns: 20 });
});

it('stores the same histogram whether the times were added up in parts or at once', () => {
  const collect = (values: number[]) => {
    const collector = new Collector(1);
    const reading = { begun: values.length, failures: {}, times: histogramOf(values).times };
    collector.addSlice({ second: 0, readings: { alert: reading }, counts: {}, calls: 0 });
    return collector.data;
  };
  const property = fc.property(times, times, (one, other) => {
    const sum = new Collector(1);
    for (const values of [one, other]) sum.addData(collect(values));
    expect(sum.data).toEqual(collect([...one, ...other]));
    expect(decodeFromCompressedBase64(sum.data.measures['alert']!.histogram).totalCount).toBe(
      one.length + other.length,
    );
  });
  fc.assert(property, { numRuns: 10 });
});

it('keeps in an IdTable what a Map would', () => {
  const [table, map, random] = [new IdTable<number>(), new Map<number, number>(), new Random('ids')];
  const ids = Array.from({ length: 600 }, (_none, index) => (index % 3 === 0 ? 2 ** 32 + index - 1 : index - 300));
  for (let step = 0; step < 20_000; step++) {
    const id = ids[random.uint32() % ids.length]!;
    const isSet = random.fraction() < 0.5;
    for (const each of [table, map]) void (isSet ? each.set(id, step) : each.delete(id));
  }
  expect(ids.map((id) => table.get(id))).toEqual(ids.map((id) => map.get(id)));
  expect([table.size, table.values().sort()]).toEqual([map.size, [...map.values()].sort()]);
});

function arrivalsIn(stages: LoadStage[], isPoisson: boolean) {
  const all = [];
  for (const each = new Arrivals(stages, isPoisson, new Random('1')); each.time < Infinity; each.advance())
    all.push({ time: each.time, activity: each.activity });
  return all;
}

it('follows a ramp, a pause and the mix of each stage', () => {
  const all = arrivalsIn(
    [
      { duration: 4000, from: 0, rate: 100, mix: { alert: 3, affiliation: 1 } },
      { duration: 1000, from: 0, rate: 0, mix: { alert: 1 } },
      { duration: 1000, from: 40, rate: 40, mix: { 'chat-call': 1 } },
    ],
    false,
  );
  const until = (second: number) => all.filter(({ time }) => time <= 1000 * second).length;
  expect([2, 4, 5, 6].map(until)).toEqual([50, 200, 200, 240]);
  const of = (name: string) => all.filter(({ activity }) => activity === name).length;
  expect(['alert', 'affiliation', 'chat-call'].map(of)).toEqual([150, 50, 40]);
});

it('spaces Poisson arrivals exponentially', () => {
  const all = arrivalsIn([{ duration: 100_000, from: 100, rate: 100, mix: { alert: 1, affiliation: 4 } }], true);
  const longGaps = all.filter(({ time }, index) => time - (all[index - 1]?.time ?? 0) > 10).length;
  expect(all.length / 10_000).toBeCloseTo(1, 1);
  expect(longGaps / all.length).toBeCloseTo(1 / Math.E, 1);
  expect(all.filter(({ activity }) => activity === 'alert').length / all.length).toBeCloseTo(0.2, 1);
});
