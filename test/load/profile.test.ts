import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { builtInTarget } from '../../api/built-in.js';
import { defaultProfile } from '../../harness/load/default-profile.js';
import { confirmFit } from '../../harness/load/fitness.js';
import { activitiesIn, profileOf } from '../../harness/load/profile.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { parseTarget } from '../../harness/target/load.js';
import { load, type LoadOptions } from '../../index.js';
import { Random } from '../../protocol/net/random.js';
import { ACTIVITIES, Arrivals } from '../../simulators/traffic/arrivals.js';
import { workspace } from '../support/cli.js';
import { calls } from './lab.js';

const EXAMPLES = fileURLToPath(new URL('../../examples/load/', import.meta.url));
const PROFILE = `groups:
  - count: 4
    size: 2
stages:
  - { duration: 10s, rate: 4, ramp: true }
  - { duration: 30s, rate: 2, ramp: true }
mix:
  prearranged-call: 1
hold: 1s to 2s
thresholds:
  - floor-access p95 < 300ms
`;

it('has examples and a default that the built-in server can take', () => {
  const files = readdirSync(EXAMPLES).filter((name) => !name.startsWith('kubernetes'));
  expect(files).toHaveLength(3);
  for (const source of [defaultProfile(), ...files.map((name) => EXAMPLES + name)])
    confirmFit(profileOf(source), parseTarget(builtInTarget()), { index: 1, count: 4 });
  expect(activitiesIn(profileOf(defaultProfile()))).toEqual(ACTIVITIES);
});

it('has exactly one arrival for each user in the outage', () => {
  const { stages, users } = profileOf(`${EXAMPLES}outage.yaml`);
  let count = 0;
  for (const arrivals = new Arrivals(stages, false, new Random()); arrivals.time < Infinity; arrivals.advance())
    count++;
  expect(count).toBe(users);
});

it('fits the default profile to the rate, and to what the target offers', () => {
  const features = { 'floor-control': false, 'functional-alias': false, 'chat-call': false };
  const target = parseTarget({ ...builtInTarget(), capabilities: { features } });
  const profile = profileOf(defaultProfile(target, 95));
  confirmFit(profile, target, { index: 1, count: 1 });
  expect([profile.users, profile.talk, activitiesIn(profile).length]).toEqual([2400, undefined, 6]);
});

it('scales the stages by --rate and --duration, in a file that Windows has saved', () => {
  const { path } = workspace({ 'p.yaml': Buffer.from(`\ufeff${PROFILE.replaceAll('\n', '\r\n')}`, 'utf16le') });
  expect(profileOf(path('p.yaml'), { rate: 100, duration: 4000, thresholds: ['all failed < 2%'] })).toMatchObject({
    users: 8,
    stages: [
      { duration: 1000, from: 0, rate: 100 },
      { duration: 3000, from: 100, rate: 50 },
    ],
    hold: { least: 1000, most: 2000 },
    thresholds: ['floor-access p95 < 300ms', 'all failed < 2%'],
  });
});

it.each([
  ['stages', 'stage', '4: stage: is not a known key; did you mean stages?'],
  ['prearranged', 'prearanged', '8: mix.prearanged-call: is not a known key; did you mean prearranged-call?'],
  ['prearranged', 'chat', '8: mix.chat-call: needs a group of kind chat'],
  ['30s', '30', '6: stages.1.duration: must be a duration with its unit'],
  ['1s to 2s', '2s to 1s', '9: hold: "2s to 1s" is not a time such as'],
  ['floor-access', 'floor-acess', '11: thresholds.0: "floor-acess" is not a metric; did you mean floor-access?'],
  ['300ms', '300', '11: thresholds.0: in "floor-access p95 < 300", "300" is not a duration'],
  ['p95 < 300ms', 'failed < 0.01', 'is not a whole number; a share is written as 1%'],
  ['groups:', 'users: 5\ngroups:', '1: users: is 5, but the groups have 8 members'],
  ['groups:', 'formatVersion: 2\ngroups:', '1: formatVersion:'],
])('refuses a profile with %j changed to %j', (old, changed, cause) => {
  const { path } = workspace({ 'p.yaml': PROFILE.replace(old, changed) });
  expect(() => profileOf(path('p.yaml'))).toThrow(cause);
});

it.each<[LoadOptions, string]>([
  [{ thresholds: ['late-entry p95 < 1s'] }, 'the profile does nothing that measures late-entry'],
  [{ shard: { index: 1, count: 4 } }, 'too few for 4 shards'],
  [{ shard: { index: 1, count: 2 }, transport: 'udp' }, '--shard needs --start-at'],
  [{ startAt: new Date(0), transport: 'udp' }, '--start-at must be a time in the future'],
])('refuses %j before it sends anything', async (options, cause) => {
  const refusal = load({ profile: calls(3), transport: 'memory', ...options });
  await expect(refusal).rejects.toThrow(cause);
  await expect(refusal).rejects.toBeInstanceOf(UsageError);
});
