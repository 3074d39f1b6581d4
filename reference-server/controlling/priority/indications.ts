import { procedure } from '../../procedure.js';
import type { Rejection } from '../../rejection.js';
import { type Indications, infoBody, type InfoValues } from '../bodies.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { cancelsAlert, mayAlert, mayCancelAlert, raisesAlert, type Target } from './authorisation.js';

const LOCATION_INFO_TYPE = 'application/vnd.3gpp.mcptt-location-info+xml';

/** 6.3.3.1.17. A request with neither <emergency-ind> nor <imminentperil-ind> has nothing to validate. */
export const validatePriorityParameters = procedure(
  '6.3.3.1.17',
  ({ emergency, alert, imminentPeril }: McpttRequest): Denial | undefined => {
    const isValid =
      imminentPeril === undefined
        ? emergency !== true || alert !== undefined
        : emergency === undefined && alert === undefined;
    return isValid ? undefined : rejection('6.3.3.1.17', 'invalid combination');
  },
);

/** A rejection whose response tells the state that holds instead of the one asked for. */
export function denyWith(step: Rejection, values: InfoValues): Denial {
  return { ...step, bodies: [infoBody(values)] };
}

export const denyEmergency = procedure('6.3.3.1.14', (_request: McpttRequest, step: Rejection) =>
  denyWith(step, { 'emergency-ind': false, 'alert-ind': false }),
);

export const populateAlert = procedure('6.3.3.1.12', ({ profile, sip }: McpttRequest): Indications => ({
  // Steps 1 to 3.
  values: { 'alert-ind': true, 'mc-org': profile.MissionCriticalOrganization },
  // Step 4.
  location: sip.bodyOfType(LOCATION_INFO_TYPE),
}));

/** How every INVITE and re-INVITE for an emergency call tells of the alert that was or was not raised with it. */
export function emergencyIndications(request: McpttRequest, target: Target): Indications {
  const alert = raisesAlert(request, target) ? populateAlert(request) : { values: { 'alert-ind': false } };
  return { ...alert, values: { ...alert.values, 'emergency-ind': true } };
}

/** The elements that pass on the cancellation of an alert, if the request is an authorised one for that. */
export function alertCancellation(request: McpttRequest): InfoValues {
  return cancelsAlert(request) ? { 'alert-ind': false, 'originated-by': request.info.get('originated-by') } : {};
}

/** 6.3.3.1.18 step 3: what the INFO request says, where a request is granted only in part (warning 149). */
export const pendingInfoFor = procedure(
  '6.3.3.1.18',
  (request: McpttRequest, target: Target, isInEmergency = false): InfoValues | undefined => {
    // Step 3 a.
    if (request.alert === true && !mayAlert(request, target)) return { 'emergency-ind': true, 'alert-ind': false };
    // Step 3 b. Beside a request for an emergency call, "false" says only that there is no alert.
    const asksToCancelAlert = request.alert === false && request.emergency !== true && request.sip.toTag !== undefined;
    if (asksToCancelAlert && !mayCancelAlert(request)) return { 'alert-ind': true };
    // Step 3 c.
    return request.imminentPeril && isInEmergency ? { 'imminentperil-ind': false, 'emergency-ind': true } : undefined;
  },
);
