import { basename } from 'node:path';
import { z } from 'zod';
import { parseDuration } from '../../protocol/duration.js';
import { nearest } from '../../protocol/nearest.js';
import { ACTIVITIES, type Activity, CALLS, type LoadStage, type Span } from '../../simulators/traffic/arrivals.js';
import { UsageError } from '../results/usage-error.js';
import { readYaml } from '../target/load.js';
import { duration } from '../target/values.js';
import { parseThreshold } from './threshold.js';

const MOST_RATE = 1_000_000;
const MOST_USERS = 10_000_000;
const LONGEST_RUN = 30 * 24 * 3_600_000;
/** An exponential time is cut at this many times its mean. */
const LONGEST_TAIL = 5;
const SPAN_FORMS = '20s, "10s to 30s" or "mean 20s"';

function parseSpan(text: string): Span | undefined {
  const mean = /^mean +(.+)/.exec(text.trim())?.[1];
  const [least, most = least, more] = (mean ?? text).split(/ +to +/).map((each) => parseDuration(each) ?? NaN);
  if (least === undefined || most === undefined || more !== undefined || !(least <= most)) return undefined;
  return mean === undefined
    ? { least, most }
    : least === most
      ? { mean: least, most: LONGEST_TAIL * least }
      : undefined;
}

function spanIn(text: string, context: z.RefinementCtx): Span {
  const span = parseSpan(text);
  if (!span) context.addIssue({ code: 'custom', message: `"${text}" is not a time such as ${SPAN_FORMS}` });
  return span ?? z.NEVER;
}

const spanText = z.string(`must be a time such as ${SPAN_FORMS}`);
const whole = (least: number, most: number) =>
  z.int('must be a whole number').min(least, `must be at least ${least}`).max(most, `must be at most ${most}`);
const weight = z.number('must be a number').min(0, 'must not be negative').max(1e9).optional();

const mix = z
  .strictObject(Object.fromEntries(ACTIVITIES.map((name) => [name, weight])) as Record<Activity, typeof weight>)
  .refine((weights) => Object.values(weights).some((each) => each), 'needs an activity with a weight above zero');

const stage = z.strictObject({
  duration: duration.describe('How long the stage lasts.'),
  rate: z
    .number('must be a number of arrivals a second')
    .min(0, 'must not be negative')
    .max(MOST_RATE, `must be at most ${MOST_RATE}`)
    .describe('Arrivals a second, over all shards.'),
  ramp: z.boolean().default(false).describe("Whether the rate moves there evenly from the last stage's, or from 0."),
  mix: mix.optional().describe("In place of the profile's."),
});

const threshold = z.string().superRefine((text, context) => {
  const parsed = parseThreshold(text);
  if (typeof parsed === 'string') context.addIssue({ code: 'custom', message: parsed });
});

const shape = z.strictObject({
  $schema: z.string().optional(),
  formatVersion: z.literal(1).default(1).describe('The version of this format.'),
  name: z.string().optional().describe("What reports call the profile. By default the file's name."),
  users: whole(1, MOST_USERS).optional().describe('All users. Those beyond the members of the groups are in no group.'),
  groups: z
    .array(
      z.strictObject({
        count: whole(1, MOST_USERS).default(1).describe('How many such groups there are.'),
        size: whole(1, 10_000).describe('The members of each. No user is in two groups.'),
        kind: z.enum(['prearranged', 'chat']).default('prearranged'),
      }),
    )
    .default([]),
  prepare: z
    .boolean()
    .default(true)
    .describe('Whether every user is authorised and affiliated before the first stage.'),
  arrivals: z.enum(['constant', 'poisson']).default('poisson').describe('Evenly spaced, or at random.'),
  stages: z.array(stage).min(1, 'needs at least one stage'),
  mix: mix.default({ 'prearranged-call': 1 }).describe('The weight of each activity among the arrivals.'),
  hold: spanText.transform(spanIn).prefault('10s').describe(`How long a call lasts once it is set up: ${SPAN_FORMS}.`),
  talk: spanText
    .transform((text, context) => (text === 'none' ? undefined : spanIn(text, context)))
    .prefault('3s')
    .describe('How long a talker speaks, likewise. With "none", calls have no floor control and no speech.'),
  timeout: duration.optional().describe("When an operation is given up. By default the target's timeouts.response."),
  maxLag: duration.prefault('50ms').describe('How late the generator may be, in all but 1% of its work.'),
  checks: z
    .strictObject({
      share: z
        .number('must be a number from 0 to 1')
        .min(0, 'must be a number from 0 to 1')
        .max(1, 'must be a number from 0 to 1')
        .default(0.05)
        .describe('The share of the calls that goes through the conformance checks.'),
      most: whole(0, 10_000).default(100).describe('The most calls that a shard checks.'),
      ladders: whole(0, 1000).default(10).describe('How many failed calls are kept as ladders.'),
    })
    .prefault({}),
  thresholds: z
    .array(threshold)
    .min(1, 'needs at least one threshold')
    .optional()
    .describe(
      'They decide the exit status, such as "floor-access p95 < 300ms". By default "all failed < 1%", and where calls are checked "conformance failed < 1".',
    ),
});

const profileSchema = shape.superRefine(({ users, groups, stages, mix: common, talk }, context) => {
  const refuse = (path: PropertyKey[], message: string): void => context.addIssue({ code: 'custom', path, message });
  const members = membersIn(groups);
  if (users !== undefined && users < members) refuse(['users'], `is ${users}, but the groups have ${members} members`);
  if (members > MOST_USERS) refuse(['groups'], `have more than ${MOST_USERS} members`);
  if (users === undefined && members === 0) refuse(['users'], 'is required');
  if (!stages.some(({ rate }) => rate > 0)) refuse(['stages'], 'need a rate above zero');
  if (durationOf({ stages }) > LONGEST_RUN) refuse(['stages'], 'last more than 30 days');
  const has = (kind: string, size: number): boolean =>
    groups.some((group) => group.kind === kind && group.size >= size);
  const lacks: Partial<Record<Activity, string | false>> = {
    affiliation: members === 0 && 'a group',
    'prearranged-call': !has('prearranged', 1) && 'a prearranged group',
    'emergency-call': !has('prearranged', 1) && 'a prearranged group',
    'chat-call': !has('chat', 1) && 'a group of kind chat',
    'private-call': (users ?? members) < 2 && 'two users',
    'late-entry': talk ? !has('prearranged', 3) && 'a prearranged group of at least three' : 'a talk time',
    'floor-request': talk ? members === 0 && 'a group' : 'a talk time',
    alert: members === 0 && 'a group',
  };
  stages.forEach(({ mix: own }, index) => {
    for (const name of ACTIVITIES.filter((each) => (own ?? common)[each] && lacks[each]))
      refuse([...(own ? ['stages', index] : []), 'mix', name], `needs ${lacks[name]}`);
  });
});

/** A profile as it is written. */
export type ProfileFile = z.input<typeof profileSchema>;
export type Profile = Omit<
  z.output<typeof profileSchema>,
  'name' | 'users' | 'stages' | 'mix' | 'thresholds' | '$schema'
> & {
  name: string;
  users: number;
  stages: LoadStage[];
  thresholds: string[];
};

export interface Overrides {
  /** Scales every stage, so that the highest rate is this. */
  rate?: number;
  /** Milliseconds. Scales every stage, so that all last this long. */
  duration?: number;
  /** Beside the profile's. */
  thresholds?: string[];
}

export function profileOf(source: string | ProfileFile, overrides: Overrides = {}): Profile {
  const {
    mix: common,
    $schema: _schema,
    ...given
  } = typeof source === 'string' ? readYaml(source, profileSchema).value : parse(source);
  const { rate, duration: length, thresholds = [] } = overrides;
  if (rate !== undefined && !(rate > 0 && rate <= MOST_RATE))
    throw new UsageError(`--rate must be above zero and at most ${MOST_RATE}`);
  if (length !== undefined && !(length > 0 && length <= LONGEST_RUN))
    throw new UsageError('--duration must be above zero and at most 30 days');
  for (const parsed of thresholds.map(parseThreshold))
    if (typeof parsed === 'string') throw new UsageError(`--threshold: ${parsed}`);
  const peak = Math.max(...given.stages.map((each) => each.rate));
  const scaled = (value: number): number => (rate === undefined ? value : (value * rate) / peak);
  const stages = given.stages.map((each, index) => ({
    duration: length === undefined ? each.duration : (each.duration * length) / durationOf(given),
    from: scaled(each.ramp ? (given.stages[index - 1]?.rate ?? 0) : each.rate),
    rate: scaled(each.rate),
    mix: each.mix ?? common,
  }));
  const usual = ['all failed < 1%', ...(checksCalls({ ...given, stages }) ? ['conformance failed < 1'] : [])];
  return {
    ...given,
    name: given.name ?? (typeof source === 'string' ? basename(source) : 'a profile'),
    users: given.users ?? membersIn(given.groups),
    stages,
    thresholds: [...(given.thresholds ?? usual), ...thresholds],
  };
}

function parse(profile: ProfileFile): z.output<typeof profileSchema> {
  const { data, error } = profileSchema.safeParse(profile);
  if (data) return data;
  const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0];
  const key = issue?.code === 'unrecognized_keys' ? issue.keys[0] : undefined;
  const suggestion = key && nearest(key, [...Object.keys(shape.shape), ...Object.keys(stage.shape), ...ACTIVITIES]);
  const cause = key ? `is not a known key${suggestion ? `; did you mean ${suggestion}?` : ''}` : issue?.message;
  throw new UsageError(
    `the profile is not valid: ${[...(issue?.path ?? []), ...(key ? [key] : [])].join('.')}: ${cause}`,
  );
}

export function membersIn(groups: { count: number; size: number }[]): number {
  return groups.reduce((sum, { count, size }) => sum + count * size, 0);
}

export function durationOf({ stages }: { stages: { duration: number }[] }): number {
  return stages.reduce((sum, each) => sum + each.duration, 0);
}

/** Those that some stage has arrivals of. */
export function activitiesIn({ stages }: Pick<Profile, 'stages'>): Activity[] {
  return ACTIVITIES.filter((name) => stages.some(({ from, rate, mix: weights }) => from + rate > 0 && weights[name]));
}

export function hasCalls(profile: Pick<Profile, 'stages'>): boolean {
  return activitiesIn(profile).some((name) => CALLS.includes(name));
}

export function checksCalls(profile: Pick<Profile, 'stages' | 'checks'>): boolean {
  return hasCalls(profile) && profile.checks.share > 0 && profile.checks.most > 0;
}

export function profileJsonSchema(): z.core.JSONSchema.JSONSchema {
  return {
    title: 'mcptt-conformance load profile',
    ...z.toJSONSchema(profileSchema, { io: 'input', target: 'draft-7' }),
  };
}
