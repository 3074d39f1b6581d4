import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';
import type { Binding } from '../bindings.js';
import type { ParticipatingFunction } from '../participating-function.js';

/** Whether one more group call, of whatever kind, would exceed the user's N6. */
export function isAtGroupCallLimit(pf: ParticipatingFunction, { mcpttId }: Binding, profile: ProfileSettings): boolean {
  const calls = pf.calls.get(mcpttId).filter(({ details }) => details.kind !== 'private');
  return calls.length >= (profile.MaxSimultaneousCallsN6 ?? Infinity);
}
