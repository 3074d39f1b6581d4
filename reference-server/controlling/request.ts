import { ICSI_REF_TAG, MCPTT_ICSI, MCPTT_TAG } from '../../protocol/mcptt.js';
import { parseSdp, SDP_TYPE, type SessionDescription } from '../../protocol/sdp/sdp.js';
import { featureTagValues } from '../../protocol/sip/headers.js';
import type { SipRequest } from '../../protocol/sip/message.js';
import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { identityKey } from '../../protocol/sip/uri.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import type { ServiceSettings } from '../../protocol/xml/service-configuration.js';
import type { ProfileSettings } from '../../protocol/xml/user-profile.js';
import type { ServerContext } from '../context.js';

/** A received request, in the terms in which the procedures speak of it. MCPTT IDs are `identityKey`s. */
export class McpttRequest {
  readonly sip: SipRequest;
  readonly info: McpttInfo;
  /** The sender's MCPTT ID, or '' if the request names none. */
  readonly userId: string;
  readonly clientId?: string;
  readonly emergency?: boolean;
  readonly alert?: boolean;
  readonly imminentPeril?: boolean;
  /** It has no media if the request has no SDP. */
  readonly offer: SessionDescription;
  /** The sender's, once `readDocuments` is done. */
  profile: ProfileSettings = {};
  service: ServiceSettings = {};

  /** In a dialog the sender is known, whatever the body says. */
  constructor(
    readonly server: ServerContext,
    readonly transaction: ServerTransaction,
    sender?: string,
  ) {
    this.sip = transaction.request;
    const body = this.sip.bodyOfType(MCPTT_INFO_TYPE);
    this.info = body ? McpttInfo.parse(body.content) : new McpttInfo();
    this.userId = sender ?? identityKey(this.info.get('mcptt-calling-user-id') ?? '');
    this.clientId = this.info.get('mcptt-client-id');
    this.emergency = this.info.getBoolean('emergency-ind');
    this.alert = this.info.getBoolean('alert-ind');
    this.imminentPeril = this.info.getBoolean('imminentperil-ind');
    this.offer = parseSdp(this.sip.bodyOfType(SDP_TYPE)?.content ?? '');
  }

  get groupId(): string {
    return identityKey(this.info.get('mcptt-request-uri') ?? '');
  }

  /** The user whose emergency alert a cancellation is about. */
  get alertOwner(): string {
    return identityKey(this.info.get('originated-by') ?? this.userId);
  }

  /** Whether Accept-Contact asks for the MCPTT ICSI. */
  get acceptsIcsi(): boolean {
    return this.acceptContactValues(ICSI_REF_TAG).some((values) => values?.includes(MCPTT_ICSI));
  }

  /** Whether Accept-Contact has both of the MCPTT feature tags. */
  get acceptsMcptt(): boolean {
    return this.acceptsIcsi && this.acceptContactValues(MCPTT_TAG).some((values) => values !== undefined);
  }

  /** Fetches all that a procedure may need, so that no state changes while one runs. */
  async readDocuments(
    needsProfile = (this.emergency ?? this.alert ?? this.imminentPeril) !== undefined,
  ): Promise<void> {
    const { documents } = this.server;
    const [service, profile] = await Promise.all([
      documents.serviceConfiguration(),
      needsProfile ? documents.profile(this.userId) : undefined,
    ]);
    this.service = service;
    this.profile = profile ?? {};
  }

  private acceptContactValues(tag: string): (string[] | undefined)[] {
    return this.sip.addresses('accept-contact').map(({ parameters }) => featureTagValues(parameters, tag));
  }
}
