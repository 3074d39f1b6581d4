import { requestFromUri } from '../../../protocol/sip/refer.js';
import { identityKey } from '../../../protocol/sip/uri.js';
import { readResourceLists, RESOURCE_LISTS_TYPE } from '../../../protocol/xml/resource-lists.js';
import { readBody } from '../../participating/messages.js';
import { procedure } from '../../procedure.js';
import type { ControllingFunction } from '../controlling-function.js';
import type { McpttRequest } from '../request.js';

/** The users whom a request asks for, without its sender. */
export interface Selection {
  users: string[];
  criteria?: string[];
}

/** The users of the resource list whose "method" is this one. An entry without one is to be invited. */
export function listedUsers({ sip }: McpttRequest, method: 'INVITE' | 'BYE'): string[] {
  const entries = readBody(sip, RESOURCE_LISTS_TYPE, readResourceLists)?.entries.map(requestFromUri) ?? [];
  return [...new Set(entries.filter((each) => each.method === method).map(({ uri }) => identityKey(uri)))];
}

export function hasList({ sip }: McpttRequest): boolean {
  return sip.bodyOfType(RESOURCE_LISTS_TYPE) !== undefined;
}

export function hasListAndCriteria(request: McpttRequest): boolean {
  return hasList(request) && request.info.has('call-participants-criterias');
}

/**
 * What a criterion means is local policy. Here it is the identity of a group or a functional alias that this function
 * owns, and is met by those who are affiliated to the one or have activated the other. One criterion met is enough.
 */
export const usersMeeting = procedure(
  '17.4.2.2 criteria',
  ({ groups, aliases }: ControllingFunction, criteria: string[]): string[] => [
    ...new Set(
      criteria.flatMap((id) => groups.get(id)?.affiliatedMembers ?? [...(aliases.get(id)?.holders.keys() ?? [])]),
    ),
  ],
);

/** 17.4.2.2 step 12. */
export function determineMembers(controlling: ControllingFunction, request: McpttRequest): Selection {
  const isOther = (userId: string): boolean => userId !== request.userId;
  if (hasList(request)) return { users: listedUsers(request, 'INVITE').filter(isOther) };
  const text = request.info.get('call-participants-criterias') ?? '';
  const criteria = text.split(',').map((each) => identityKey(each.trim()));
  return { users: usersMeeting(controlling, criteria).filter(isOther).slice(0, participantLimit(request)), criteria };
}

export function participantLimit({ service }: McpttRequest): number {
  return service['adhoc-group-call/max-no-participants'] ?? Infinity;
}
