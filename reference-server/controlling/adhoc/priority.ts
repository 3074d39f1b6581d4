import type { CallPriority } from '../../media/conference.js';
import { procedure } from '../../procedure.js';
import type { InfoValues } from '../bodies.js';
import { denyWith } from '../priority/indications.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import type { AdhocCall } from './adhoc-call.js';
import { rejection } from './rejections.js';

export const INDICATORS = { emergency: 'adhoc-emergency-ind', 'imminent-peril': 'imminentperil-ind' } as const;

/** The indicator of the call's priority, and not the other. */
export const indicatorsOf = procedure('17.4.2.1.1 indicators', ({ priority }: AdhocCall): InfoValues =>
  Object.fromEntries(Object.entries(INDICATORS).map(([each, name]) => [name, each === priority || undefined])),
);

export const requestedPriority = procedure(
  '17.4.2.2 priority',
  ({ info, imminentPeril }: McpttRequest): CallPriority => {
    if (info.getBoolean(INDICATORS.emergency)) return 'emergency';
    return imminentPeril ? 'imminent-peril' : 'normal';
  },
);

export const validateAdhocPriority = procedure('6.3.3.1.25', ({ info }: McpttRequest): Denial | undefined =>
  info.has(INDICATORS.emergency) && info.has(INDICATORS['imminent-peril'])
    ? rejection('6.3.3.1.25', 'invalid combination')
    : undefined,
);

const mayCallEmergency = procedure(
  '6.3.3.1.13.11',
  ({ profile }: McpttRequest): boolean => profile['allow-emergency-adhoc-group-call'] === true,
);

const mayCallImminentPeril = procedure(
  '6.3.3.1.13.12',
  ({ profile }: McpttRequest): boolean => profile['allow-imminent-peril-adhoc-group-call'] === true,
);

/** The refusal is that of 10.1.1.4.2 steps 10 and 11. */
export function authorisePriority(request: McpttRequest): Denial | undefined {
  const priority = requestedPriority(request);
  if (priority === 'emergency' && !mayCallEmergency(request)) {
    return denyWith(rejection('6.3.3.1.13.11', 'unauthorised'), { [INDICATORS.emergency]: false });
  }
  if (priority === 'imminent-peril' && !mayCallImminentPeril(request)) {
    return denyWith(rejection('6.3.3.1.13.12', 'unauthorised'), { [INDICATORS[priority]]: false });
  }
  return undefined;
}
