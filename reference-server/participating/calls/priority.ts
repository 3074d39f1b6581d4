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
