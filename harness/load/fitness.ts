import { type Activity, CALLS, meanOf } from '../../simulators/traffic/arrivals.js';
import { serviceConfigurationOf } from '../setup/documents.js';
import { UsageError } from '../results/usage-error.js';
import type { Target } from '../target/schema.js';
import { type Shard, unitsOf } from './population.js';
import { activitiesIn, checksCalls, membersIn, type Profile } from './profile.js';
import { parseThreshold } from './threshold.js';

type Feature = keyof Target['capabilities']['features'];

export const NEEDS: Partial<Record<Activity, Feature>> = {
  'chat-call': 'chat-call',
  'private-call': 'private-call',
  'emergency-call': 'emergency-call',
  'late-entry': 'floor-control',
  'floor-request': 'floor-control',
  alert: 'emergency-alert',
  'alias-change': 'functional-alias',
};

/** SIP messages and RTP packets a second that leave one worker time to spare. */
const PACKETS_A_WORKER = 20_000;

/** Refuses, before anything is sent, a run that the target cannot take or a threshold that nothing would feed. */
export function confirmFit(profile: Profile, target: Target, shard: Shard): void {
  const { settings } = serviceConfigurationOf(target);
  if (target.protection.enabled || settings['confidentiality-protection'] || settings['integrity-protection'])
    throw new UsageError('mcptt load sends no protected signalling, and the target file switches protection on');
  if (!target.topologies.includes('server'))
    throw new UsageError('mcptt load plays clients, so the target must offer the server topology');
  const activities = activitiesIn(profile);
  const has = (...names: Activity[]): boolean => names.some((name) => activities.includes(name));
  const { features } = target.capabilities;
  for (const activity of activities) {
    const feature = NEEDS[activity];
    if (feature && !features[feature])
      throw new UsageError(
        `the mix has ${activity}, but the target file sets capabilities.features.${feature} to false`,
      );
  }
  const hasSpeech = has(...CALLS) && profile.talk !== undefined;
  if (hasSpeech && !features['floor-control'])
    throw new UsageError(
      'the target file sets capabilities.features.floor-control to false, so the profile needs "talk: none"',
    );
  const units = unitsOf(profile).length;
  if (shard.count > units)
    throw new UsageError(`the profile's groups and pairs of users come to ${units}, too few for ${shard.count} shards`);

  const isFed: Record<string, boolean> = {
    'call-setup': has(...CALLS),
    'call-release': has(...CALLS),
    'member-entry': has(...CALLS),
    conformance: checksCalls(profile),
    'emergency-setup': has('emergency-call'),
    'emergency-cancellation': has('emergency-call'),
    'floor-access': hasSpeech,
    'floor-release': hasSpeech,
    'end-to-end-access': hasSpeech,
    'rtp-transit': hasSpeech,
    'late-entry': has('late-entry'),
    authorisation: has('authorisation'),
    affiliation: has('authorisation', 'affiliation', 'late-entry'),
    'de-affiliation': has('affiliation', 'late-entry'),
    'alias-change': has('alias-change'),
    alert: has('alert'),
    'alert-delivery': has('alert'),
    'alert-cancellation': has('alert'),
  };
  for (const threshold of profile.thresholds.map(parseThreshold))
    if (typeof threshold !== 'string' && isFed[threshold.metric] === false)
      throw new UsageError(
        `"${threshold.text}" can judge nothing: the profile does nothing that measures ${threshold.metric}`,
      );
}

/** As many workers as a rough count of the busiest stage's packets asks for. */
export function workersWanted({ stages, groups, talk }: Profile, shard: Shard): number {
  const size = Math.max(
    2,
    membersIn(groups) /
      Math.max(
        1,
        groups.reduce((sum, { count }) => sum + count, 0),
      ),
  );
  const packets = Math.max(...stages.map(({ rate }) => rate)) * size * (6 + (talk ? meanOf(talk) / 20 : 0));
  return Math.ceil(packets / shard.count / PACKETS_A_WORKER);
}
