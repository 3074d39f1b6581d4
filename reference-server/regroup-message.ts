import { MCPTT_ICSI } from '../protocol/mcptt.js';
import type { Content, SipRequest, SipResponse } from '../protocol/sip/message.js';
import { identityKey } from '../protocol/sip/uri.js';
import { parseXml, type XmlElement, XmlError } from '../protocol/xml/element.js';
import { MCPTT_INFO_TYPE } from '../protocol/xml/mcptt-info.js';
import { readRegroup, REGROUP_TYPE, withRegroupLists } from '../protocol/xml/regroup.js';
import type { ServerContext } from './context.js';
import { assertedIdentity, copyBodies, copyHeaders, xmlBody } from './participating/messages.js';

export function isRegroupMessage(request: SipRequest): boolean {
  return request.method === 'MESSAGE' && request.bodyOfType(REGROUP_TYPE) !== undefined;
}

/** A received MESSAGE of clause 16, told apart as in 6.3.1.3. Its identities are `identityKey`s. */
export class RegroupMessage {
  readonly kind: 'group regroup' | 'user regroup' | 'removal';
  readonly id: string;
  /** Empty only in a removal. */
  readonly preconfiguredGroup: string;
  readonly groups: string[];
  readonly users: string[];
  private readonly root: XmlElement;

  /** Throws an XmlError, which is answered with 400, for a body that is of none of the kinds. */
  constructor(readonly sip: SipRequest) {
    this.root = parseXml(sip.bodyOfType(REGROUP_TYPE)?.content ?? '');
    const { action, uri, preconfiguredGroup = '', groups, users } = readRegroup(this.root);
    this.id = identityKey(uri);
    this.preconfiguredGroup = identityKey(preconfiguredGroup);
    this.groups = [...new Set(groups.map(identityKey))];
    this.users = [...new Set(users.map(identityKey))];
    const isCreation = action === 'create' && preconfiguredGroup !== '' && groups.length + users.length > 0;
    if (!uri || !(isCreation || action === 'remove')) throw new XmlError('it neither creates nor removes a regroup');
    this.kind = !isCreation ? 'removal' : groups.length > 0 ? 'group regroup' : 'user regroup';
  }

  /** What each function copies into the MESSAGE that it sends on. An empty list is one that is not copied. */
  copy(lists: { groups?: string[]; users?: string[] } = {}): Content {
    return {
      headers: copyHeaders(this.sip, 'Accept-Contact', 'Reject-Contact'),
      bodies: [...copyBodies(this.sip, MCPTT_INFO_TYPE), xmlBody(REGROUP_TYPE, withRegroupLists(this.root, lists))],
    };
  }
}

/** Sends a MESSAGE that asserts the PSI `from`, unless `content` asserts another identity. */
export function sendMessage(server: ServerContext, from: string, to: string, content: Content): Promise<SipResponse> {
  const agent = server.agent(from);
  const headers = { ...assertedIdentity(from), 'P-Asserted-Service': MCPTT_ICSI, ...content.headers };
  return agent.request(agent.createRequest('MESSAGE', to, { ...content, headers }));
}

/** The users, by the PSI of the terminating participating function that serves them. */
export function byServingFunction({ routes }: ServerContext, users: Iterable<string>): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const userId of users) {
    const psi = routes.terminatingPsiFor(userId);
    if (!lists.get(psi)?.push(userId)) lists.set(psi, [userId]);
  }
  return lists;
}
