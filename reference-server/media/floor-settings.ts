import type { ConferenceOptions } from './conference.js';

/** TS 24.380 clause 11, for what the documents leave out. A limit that they leave out is the most that a field holds. */
const DEFAULTS = {
  'T1-end-of-rtp-media': 4000,
  'transmit-time/time-limit': 30_000,
  'T3-stop-talking-grace': 3000,
  'private-call/hang-time': 30_000,
  'on-network-hang-timer': 30_000,
  'T7-floor-idle': 1000,
  'T8-floor-revoke': 1000,
  'T20-floor-granted': 1000,
  'C7-floor-idle': 10,
  'C20-floor-granted': 3,
  'floor-control-queue/depth': 253,
  'num-levels-priority-hierarchy': 255,
};

/** What the group document and the service configuration say about one call's floor control. Times are in ms. */
export interface FloorSettings extends Record<'T1' | 'T2' | 'T3' | 'T4' | 'T7' | 'T8' | 'T20' | 'C7' | 'C20', number> {
  queueDepth: number;
  priorityLevels: number;
  isBroadcast: boolean;
  isTemporary: boolean;
  hasAudioCutIn: boolean;
}

export function floorSettings({ kind, group, service }: ConferenceOptions): FloorSettings {
  const [first, second]: (Partial<typeof DEFAULTS> | undefined)[] = [group, service];
  const given = (name: keyof typeof DEFAULTS): number => first?.[name] ?? second?.[name] ?? DEFAULTS[name];
  const hasAudioCutIn = group?.['mcptt-on-network-audio-cut-in'] === true;
  return {
    T1: given('T1-end-of-rtp-media'),
    T2: given('transmit-time/time-limit'),
    T3: hasAudioCutIn ? 0 : given('T3-stop-talking-grace'),
    T4: given(kind === 'private' ? 'private-call/hang-time' : 'on-network-hang-timer'),
    T7: given('T7-floor-idle'),
    T8: given('T8-floor-revoke'),
    T20: given('T20-floor-granted'),
    C7: given('C7-floor-idle'),
    C20: given('C20-floor-granted'),
    queueDepth: given('floor-control-queue/depth'),
    priorityLevels: given('num-levels-priority-hierarchy'),
    isBroadcast: kind === 'broadcast',
    isTemporary: group?.['on-network-temporary'] === true,
    hasAudioCutIn,
  };
}
