import type { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { procedure, type Scope } from '../../procedure.js';

/** 6.3.2.1.10 steps 1 and 2. Its other steps are those of 6.3.2.1.3. */
const nonControllingFunctionFor = procedure('6.3.2.1.10', ({ server }: Scope, constituentGroupId: string) =>
  server.routes.nonControllingPsiFor(constituentGroupId),
);

/**
 * Where the INVITE for a group call goes, and the group to which the caller must be affiliated. A call to a temporary
 * group or a group regroup names the caller's constituent group, and goes by that.
 */
export function routeGroupCall(scope: Scope, info: McpttInfo, groupId: string): { psi?: string; ownGroupId: string } {
  const constituent = info.get('associated-group-id');
  return constituent === undefined
    ? { psi: scope.server.routes.controllingPsiFor(groupId), ownGroupId: groupId }
    : { psi: nonControllingFunctionFor(scope, constituent), ownGroupId: constituent };
}
