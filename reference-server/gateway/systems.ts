import type { SipRequest } from '../../protocol/sip/message.js';
import type { Hop } from '../../protocol/sip/transport.js';
import { parseUri, sameIdentity } from '../../protocol/sip/uri.js';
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
    const regroup = request.bodyOfType(REGROUP_TYPE)?.content;
    const sender = parseUri(this.asserted(request) ?? '')?.user ?? '';
    if (sender === 'controlling' && regroup?.includes('groups-for-regroup')) return nonControlling;
    if (sender === 'participating') return controlling;
    const isFromFocus =
      sender.endsWith('controlling') ||
      request.contact?.parameters.has('isfocus') ||
      readInfo(request).has('mcptt-calling-group-id') ||
      regroup?.includes('users-for-regroup');
    return isFromFocus ? participating : controlling;
  }
}
