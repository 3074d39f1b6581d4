import { detached } from '../detached.js';
import { parseNameAddress } from './headers.js';
import { type Content, type SipMessage, SipRequest, type SipResponse } from './message.js';
import { parseUri } from './uri.js';

const NO_ROUTES: readonly string[] = [];

/** The state of RFC 3261 12. */
export class Dialog {
  private remoteSequence?: number;
  /** Without their tags, `local` and `remote` are strings that many dialogs share. */
  private lacksTags = false;

  private constructor(
    readonly callId: string,
    readonly localTag: string,
    readonly remoteTag: string | undefined,
    /** The From and To of the requests that this side sends. */
    private readonly local: string,
    private readonly remote: string,
    public remoteTarget: string,
    private routeSet: readonly string[],
    private localSequence: number,
  ) {}

  /** 12.1.1. A NOTIFY that overtakes the 200 makes its dialog this way too, and carries on the SUBSCRIBE's sequence. */
  static fromRequest(request: SipRequest, localTag: string, localSequence = 0): Dialog {
    const local = `${request.get('to')}${request.toTag ? '' : `;tag=${localTag}`}`;
    const target = request.contact?.uri ?? request.from.uri;
    const routes = request.list('record-route');
    const from = request.get('from') ?? '';
    const dialog = new Dialog(request.callId, localTag, request.fromTag, local, from, target, routes, localSequence);
    dialog.remoteSequence = request.cseq.number;
    return dialog;
  }

  /** 12.1.2. */
  static fromResponse(request: SipRequest, response: SipResponse): Dialog {
    return new Dialog(
      request.callId,
      request.fromTag ?? '',
      response.toTag,
      request.get('from') ?? '',
      response.get('to') ?? '',
      response.contact?.uri ?? request.uri,
      response.list('record-route').reverse(),
      response.cseq.number,
    );
  }

  /** For a 2xx that comes when its INVITE is no longer kept. */
  static fromResponseAlone(response: SipResponse): Dialog {
    const request = new SipRequest('INVITE', response.to.uri);
    request.fields = response.fields;
    return Dialog.fromResponse(request, response);
  }

  /** A copy for a dialog that lasts, which keeps no message in memory. */
  detached(): Dialog {
    const { callId, localTag, remoteTag, local, remote, remoteTarget, routeSet, localSequence } = this;
    const [localEnd, remoteEnd] = [`;tag=${localTag}`, `;tag=${remoteTag}`];
    const isTagged = local.endsWith(localEnd) && remote.endsWith(remoteEnd);
    const copy = new Dialog(
      detached(callId),
      detached(localTag),
      remoteTag && detached(remoteTag),
      detached(isTagged ? local.slice(0, -localEnd.length) : local),
      detached(isTagged ? remote.slice(0, -remoteEnd.length) : remote),
      detached(remoteTarget),
      routeSet.length > 0 ? routeSet.map(detached) : NO_ROUTES,
      localSequence,
    );
    copy.remoteSequence = this.remoteSequence;
    copy.lacksTags = isTagged || this.lacksTags;
    return copy;
  }

  /** 13.2.2.4: the 2xx settles the route set of an early dialog. */
  confirm(response: SipResponse): void {
    this.routeSet = response.list('record-route').reverse();
    this.refreshTarget(response);
  }

  refreshTarget(message: SipMessage): void {
    const target = message.contact?.uri;
    if (target !== undefined && target !== this.remoteTarget) this.remoteTarget = detached(target);
  }

  nextSequence(): number {
    return ++this.localSequence;
  }

  /** 12.2.2: false for a request that a later one has overtaken. */
  admit(request: SipRequest): boolean {
    if (request.cseq.number < (this.remoteSequence ?? 0)) return false;
    this.remoteSequence = request.cseq.number;
    return true;
  }

  /** 12.2.1.1. Only an ACK gives its own sequence number. */
  createRequest(method: string, content: Content = {}, sequence = this.nextSequence()): SipRequest {
    const [first, ...rest] = this.routeSet;
    const firstUri = first === undefined ? undefined : parseNameAddress(first).uri;
    const isStrict = firstUri !== undefined && !parseUri(firstUri)?.parameters.has('lr');
    const request = new SipRequest(method, isStrict ? firstUri : this.remoteTarget);
    request.isStrictlyRouted = isStrict;
    for (const route of isStrict ? [...rest, `<${this.remoteTarget}>`] : this.routeSet) request.add('Route', route);
    return request
      .add('Max-Forwards', 70)
      .add('From', this.lacksTags ? `${this.local};tag=${this.localTag}` : this.local)
      .add('To', this.lacksTags ? `${this.remote};tag=${this.remoteTag}` : this.remote)
      .add('Call-ID', this.callId)
      .add('CSeq', `${sequence} ${method}`)
      .apply(content);
  }
}
