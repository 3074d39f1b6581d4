import type { SipRequest } from '../protocol/sip/message.js';
import { identityKey } from '../protocol/sip/uri.js';
import { parseXml } from '../protocol/xml/element.js';
import type { McpttInfo } from '../protocol/xml/mcptt-info.js';
import { readResourceLists, RESOURCE_LISTS_TYPE } from '../protocol/xml/resource-lists.js';

export function isBindingRequest(info: McpttInfo): boolean {
  return info.get('request-type') === 'fa-group-binding-req';
}

/** What a MESSAGE of 9A.4 asks for. It is not `isComplete` if the indication, its alias or the groups are missing. */
export function readBindingRequest(request: SipRequest, info: McpttInfo) {
  const indication = info.getBoolean('binding-ind');
  const isBinding = indication !== false;
  const aliasId = identityKey(info.get(isBinding ? 'binding-fa-uri' : 'unbinding-fa-uri') ?? '');
  const list = request.bodyOfType(RESOURCE_LISTS_TYPE);
  const groupIds = list ? readResourceLists(parseXml(list.content)).entries.map(identityKey) : [];
  return { isBinding, aliasId, groupIds, isComplete: indication !== undefined && !!aliasId && groupIds.length > 0 };
}
