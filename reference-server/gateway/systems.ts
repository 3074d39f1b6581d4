import type { SipRequest } from '../../protocol/sip/message.js';
import type { Hop } from '../../protocol/sip/transport.js';
import { parseUri, sameIdentity } from '../../protocol/sip/uri.js';
import { FLOOR_REQUEST_PACKAGE } from '../../protocol/xml/floor-request.js';
import { REGROUP_TYPE } from '../../protocol/xml/regroup.js';
import { readInfo } from '../participating/messages.js';
import { psisIn, type Routes } from '../routes.js';
import type { Partner } from './settings.js';

export function domainOf(uri: string | undefined): string {
  return parseUri(uri ?? '')?.host ?? '';
}

/** The systems that a gateway stands between, and the functions in them: what 6.8 leaves out of its scope. */
export class Systems {
  private readonly partners: readonly Partner[];

  constructor(private readonly routes: Routes) {
    const { peerDomain, interconnection } = routes;
    this.partners = interconnection?.partners ?? [{ domain: peerDomain, remove: ['functional-alias'] }];
  }

  isLocal(uri: string | undefined): boolean {
    return domainOf(uri) === this.routes.domain;
  }

  partner(domain: string): Partner | undefined {
    return this.partners.find((partner) => partner.domain === domain);
  }

  /** The SIP URI in P-Asserted-Identity. */
  asserted(request: SipRequest): string | undefined {
    return request.addresses('p-asserted-identity').find(({ uri }) => domainOf(uri))?.uri;
  }

  /** Where the system's addresses are known, an asserted identity counts only from one of them. */
  isFromInside(request: SipRequest, source: Hop): boolean {
    const { interconnection, core } = this.routes;
    const isAtHome = !interconnection || [interconnection.server.host, core?.host].includes(source.host);
    return isAtHome && this.isLocal(this.asserted(request));
  }

  /** The PSI of the local function that a URI names. Another system knows only one participating function. */
  localFunction(uri: string): string | undefined {
    const { participating, terminating, controlling, nonControlling } = this.routes.psis;
    if (sameIdentity(uri, participating)) return terminating;
    return [terminating, controlling, nonControlling].find((psi) => sameIdentity(psi, uri));
  }

  /** The function in `domain` that a request is for, by its content, where it is addressed to a gateway alone. */
  functionFor(request: SipRequest, domain: string): string {
    const { participating, controlling, nonControlling } = psisIn(domain);
    const info = readInfo(request);
    const regroup = request.bodyOfType(REGROUP_TYPE)?.content;
    const sender = parseUri(this.asserted(request) ?? '')?.user ?? '';
    const looksLikeFocus =
      sender.endsWith('controlling') ||
      request.contact?.parameters.has('isfocus') ||
      info.has('mcptt-calling-group-id') ||
      regroup?.includes('users-for-regroup');
    // 6.3.2.1.10 and 6.3.4.1.2 name the constituent group, on the way to its function and from it.
    const namesConstituent = info.has('associated-group-id');
    if (sender === 'participating' || !looksLikeFocus) return namesConstituent ? nonControlling : controlling;
    if (regroup) return regroup.includes('users-for-regroup') ? participating : nonControlling;
    if (sender === 'non-controlling') return namesConstituent ? participating : controlling;
    // 10.1.1.4.1.2 step 5 and 10.1.3.4.3.
    const isForConstituent =
      request.list('recv-info').includes(FLOOR_REQUEST_PACKAGE) || request.token('event') === 'conference';
    return isForConstituent ? nonControlling : participating;
  }
}
