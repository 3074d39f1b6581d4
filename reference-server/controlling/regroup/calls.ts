import { procedure } from '../../procedure.js';
import type { ControllingFunction } from '../controlling-function.js';
import type { Denial } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { rejection } from './rejections.js';

/** Steps 5 b iii and 6 b, and their likes in 10.1.2.4.1.1: what a regroup adds where 6.3.5.2 has refused a call. */
export const refuseForRegroup = procedure(
  '10.1.1.4.2 regroup',
  ({ regroups }: ControllingFunction, { sip, info, groupId, userId }: McpttRequest, denial: Denial): Denial => {
    if (sip.method !== 'INVITE' || denial.clause !== '6.3.5.2') return denial;
    if (denial.step === '6 a') regroups.constituents?.onRefusedCall(groupId, userId);
    if (denial.step !== '2' || !regroups.wasRemoved(groupId)) return denial;
    return info.get('session-type') === 'chat' ? rejection('10.1.2.4.1.1', '5 b i') : rejection('10.1.1.4.2', '6 b i');
  },
);
