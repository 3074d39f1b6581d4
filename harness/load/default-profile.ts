import type { Activity, Mix } from '../../simulators/traffic/arrivals.js';
import type { Target } from '../target/schema.js';
import { NEEDS } from './fitness.js';
import type { ProfileFile } from './profile.js';

const RATE = 10;
const MOST_SCALE = 10_000;
const MIX: Mix = {
  'prearranged-call': 6,
  'floor-request': 4,
  'chat-call': 2,
  'private-call': 2,
  'emergency-call': 1,
  'late-entry': 1,
  authorisation: 1,
  affiliation: 1,
  alert: 1,
  'alias-change': 1,
};

/** A little of everything that the target offers, for ten seconds, with enough users for the rate. */
export function defaultProfile(target?: Target, rate = RATE): ProfileFile {
  const features = target?.capabilities.features;
  const isOffered = (activity: Activity): boolean => !features || !NEEDS[activity] || features[NEEDS[activity]];
  const hasSpeech = isOffered('floor-request');
  const scale = Math.min(MOST_SCALE, rate > RATE ? Math.ceil(rate / RATE) : 1);
  return {
    name: 'the default profile',
    users: 240 * scale,
    groups: [
      { count: 50 * scale, size: 3 },
      { count: 15 * scale, size: 3, kind: 'chat' },
    ],
    arrivals: 'constant',
    stages: [{ duration: '10s', rate: RATE }],
    mix: Object.fromEntries(Object.entries(MIX).filter(([activity]) => isOffered(activity as Activity))),
    hold: '2s',
    talk: hasSpeech ? '500ms' : 'none',
    checks: { share: 0.2 },
    thresholds: [
      'all failed < 1%',
      ...(hasSpeech ? ['floor-access p95 < 300ms', 'end-to-end-access p95 < 1s'] : []),
      'conformance failed < 1',
    ],
  };
}
