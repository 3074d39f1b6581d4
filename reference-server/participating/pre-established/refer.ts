import { type BodyPart, bodyPart, mediaTypeOf } from '../../../protocol/mime/body.js';
import { Dialog } from '../../../protocol/sip/dialog.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import { namesDialog, referredBody, requestFromUri } from '../../../protocol/sip/refer.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { parseXml } from '../../../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, type McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { readResourceLists } from '../../../protocol/xml/resource-lists.js';
import type { ServerContext } from '../../context.js';
import type { Rejection } from '../../rejection.js';
import type { Binding } from '../bindings.js';
import { bodiesOtherThan, copyBodies, copyHeaders, LOCATION_INFO_TYPE, readInfo } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from './rejections.js';
import type { PreEstablishedSession } from './session.js';

/** A "SIP REFER request for a pre-established session", with the requests that it holds. */
export class Refer {
  readonly server: ServerContext;
  readonly request: SipRequest;
  /** The one in Refer-To itself, which is to leave or to rejoin a call. */
  readonly direct?: SipRequest;
  /** One for each entry of the list that Refer-To points to, or else `direct`. */
  readonly nested: SipRequest[];

  constructor(
    readonly pf: ParticipatingFunction,
    readonly transaction: ServerTransaction,
  ) {
    this.server = pf.server;
    this.request = transaction.request;
    const target = this.request.addresses('refer-to')[0]?.uri ?? '';
    const referred = referredBody(this.request);
    const list = referred && mediaTypeOf(referred.type) === MCPTT_INFO_TYPE ? undefined : referred;
    if (/^sips?:/i.test(target)) this.direct = requestFromUri(target);
    this.nested = list
      ? readResourceLists(parseXml(list.content)).entries.map(requestFromUri)
      : [this.direct ?? []].flat();
  }

  /** The first nested request. A location may be in it or in the REFER, as the clauses differ. */
  get invite(): SipRequest {
    const invite = this.nested[0]?.clone() ?? this.ownInvite();
    return invite.setBodies([...invite.bodies, ...copyBodies(this.request, LOCATION_INFO_TYPE)]);
  }

  get info(): McpttInfo {
    return readInfo(this.invite);
  }

  refuse(step: Rejection): undefined {
    this.pf.refuse(this.transaction, step);
    return undefined;
  }

  /** The sender's session that the REFER is for. If there is none, the REFER is refused. */
  sessionOf({ mcpttId }: Binding): PreEstablishedSession | undefined {
    const session = this.pf.preEstablished.get(mcpttId).find(({ uri }) => sameIdentity(uri, this.request.uri));
    const [target, dialog] = [this.request.get('target-dialog'), session?.dialog.dialog];
    if (!dialog) return this.refuse(rejection('6.3.1 REFER', 'pre-established session'));
    return target && !namesDialog(target, dialog) ? this.refuse(rejection('6.3.1 REFER', 'Target-Dialog')) : session;
  }

  /** Likewise, and it must have no call. */
  freeSessionOf(binding: Binding): PreEstablishedSession | undefined {
    const session = this.sessionOf(binding);
    return session?.call ? this.refuse(rejection('6.3.1 REFER', 'in use')) : session;
  }

  /** RFC 4488. A subscription that the client has not declined ends with its first NOTIFY (RFC 3515 2.4.4). */
  accept({ contact }: PreEstablishedSession, bodies?: BodyPart[]): void {
    const { request, transaction } = this;
    const side = this.pf.originating;
    const isDeclined = request.token('refer-sub') === 'false';
    const headers = { Contact: contact, Supported: 'norefersub', 'Refer-Sub': isDeclined ? 'false' : undefined };
    transaction.respond(200, side.asserting({ headers, bodies }));
    if (isDeclined) return;
    const dialog = Dialog.fromRequest(request, transaction.localTag);
    const notify = dialog.createRequest('NOTIFY', {
      headers: { Contact: contact, Event: 'refer', 'Subscription-State': 'terminated;reason=noresource' },
      bodies: [bodyPart('message/sipfrag', 'SIP/2.0 100 Trying\r\n')],
    });
    this.server.spawn(side.agent.request(notify, dialog));
  }

  /** 17.3.2.2.1 item 1 b: a call by criteria has no URI to hold its header fields and bodies, so the REFER has them. */
  private ownInvite(): SipRequest {
    const headers = copyHeaders(this.request, 'Accept-Contact');
    return requestFromUri('').apply({ headers }).setBodies(bodiesOtherThan(this.request, LOCATION_INFO_TYPE));
  }
}
