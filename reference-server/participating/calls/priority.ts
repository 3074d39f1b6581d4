import { sameIdentity } from '../../../protocol/sip/uri.js';
import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import type { ProfileSettings } from '../../../protocol/xml/user-profile.js';
import { procedure, type Scope } from '../../procedure.js';

/** Whether the request is for an emergency or imminent peril group call that the user may make. */
export const isAuthorisedPriorityCall = procedure(
  '6.3.2.1.8.1',
  (_scope: Scope, profile: ProfileSettings, info: McpttInfo): boolean => {
    const mayTarget = (call: 'EmergencyCall' | 'ImminentPerilCall'): boolean => {
      const entryInfo = profile[`${call}/entry-info`];
      if (entryInfo !== 'DedicatedGroup') return entryInfo === 'UseCurrentlySelectedGroup';
      return sameIdentity(profile[`${call}/uri-entry`], info.get('mcptt-request-uri'));
    };
    if (info.getBoolean('emergency-ind')) {
      return profile['allow-emergency-group-call'] === true && mayTarget('EmergencyCall');
    }
    const isImminentPeril = info.getBoolean('imminentperil-ind') === true;
    return isImminentPeril && profile['allow-imminent-peril-call'] === true && mayTarget('ImminentPerilCall');
  },
);

/** The same for a private call. */
export function isAuthorisedPrivateEmergency(profile: ProfileSettings, info: McpttInfo): boolean {
  return info.getBoolean('emergency-ind') === true && profile['allow-emergency-private-call'] === true;
}

/** The same for an ad hoc group call. */
export function isAuthorisedAdhocPriority(profile: ProfileSettings, info: McpttInfo): boolean {
  if (info.getBoolean('adhoc-emergency-ind')) return profile['allow-emergency-adhoc-group-call'] === true;
  return info.getBoolean('imminentperil-ind') === true && profile['allow-imminent-peril-adhoc-group-call'] === true;
}
