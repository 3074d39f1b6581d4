import { identityKey } from '../../../protocol/sip/uri.js';
import { readBindingRequest } from '../../alias-binding.js';
import { procedure } from '../../procedure.js';
import type { ControllingFunction } from '../controlling-function.js';
import type { Group } from '../group/group.js';
import { assertedIdentity } from '../headers.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';

/** The alias that each user has bound to each group. All IDs are `identityKey`s. */
export class AliasBindings {
  private readonly byUser = new Map<string, Map<string, string>>();

  get size(): number {
    return this.byUser.size;
  }

  aliasOf(userId: string, groupId: string): string | undefined {
    return this.byUser.get(userId)?.get(groupId);
  }

  usersOf(aliasId: string, groupId: string): string[] {
    return [...this.byUser.keys()].filter((userId) => this.aliasOf(userId, groupId) === aliasId);
  }

  bind(userId: string, aliasId: string, groupIds: string[]): void {
    const groups = this.byUser.get(userId) ?? new Map<string, string>();
    for (const groupId of groupIds) groups.set(groupId, aliasId);
    this.byUser.set(userId, groups);
  }

  /** By default from all groups. */
  unbind(userId: string, aliasId: string, groupIds?: string[]): void {
    const groups = this.byUser.get(userId);
    if (!groups) return;
    for (const groupId of groupIds ?? groups.keys()) if (groups.get(groupId) === aliasId) groups.delete(groupId);
    if (groups.size === 0) this.byUser.delete(userId);
  }
}

export const receiveBindingRequest = procedure(
  '9A.4.2.3.2',
  ({ server, aliasBindings }: ControllingFunction, request: McpttRequest): Denial | undefined => {
    const { userId } = request;
    if (!request.acceptsIcsi) return rejection('9A.4.2.3.2', '2');
    const { isComplete, isBinding, aliasId, groupIds } = readBindingRequest(request.sip, request.info);
    if (!isComplete) return rejection('9A.4.2.3.2', isBinding ? '3' : '4');
    if (groupIds.some((groupId) => (aliasBindings.aliasOf(userId, groupId) ?? aliasId) !== aliasId))
      return rejection('9A.4.2.3.2', '5');
    // Steps 6 to 8.
    aliasBindings[isBinding ? 'bind' : 'unbind'](userId, aliasId, groupIds);
    return void request.transaction.respond(200, { headers: assertedIdentity(server) });
  },
);

/** 9.2.2.3.3 step 10 a0, for the aliases that this function owns. */
export function forbidsDeaffiliation({ controlling, document, id }: Group, userId: string): boolean {
  const activated = (list: string[] = []): string[] =>
    list.map(identityKey).filter((aliasId) => controlling.aliases.get(aliasId)?.holders.has(userId));
  const isLastToBind = (aliasId: string): boolean => controlling.aliasBindings.usersOf(aliasId, id).join() === userId;
  return (
    activated(document.settings['forbidden-deaffiliation-FAs']).length > 0 ||
    activated(document.settings['forbidden-deaffiliation-if-last-FAs']).some(isLastToBind)
  );
}
