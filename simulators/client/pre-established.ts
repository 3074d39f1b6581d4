import { type CallControlName, type ControlMessage, SESSION_TYPES } from '../../protocol/floor/call-control.js';
import type { BodyPart } from '../../protocol/mime/body.js';
import type { Address } from '../../protocol/net/address.js';
import { readRemoteMedia } from '../../protocol/rtp/remote-media.js';
import { parseSdp } from '../../protocol/sdp/sdp.js';
import { shortLived } from '../../protocol/short-lived.js';
import { type Content, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import type { OutgoingSession } from '../../protocol/sip/outgoing-session.js';
import { targetDialogOf, uriFromRequest } from '../../protocol/sip/refer.js';
import { DEFAULT_SESSION_INTERVAL } from '../../protocol/sip/session-timer.js';
import type { Session } from '../../protocol/sip/session.js';
import { identityKey } from '../../protocol/sip/uri.js';
import { parseParameterised } from '../../protocol/syntax.js';
import { ACCEPT_CONTACT, type ActorContext, ALLOWED_METHODS, type Edit } from '../actor.js';
import { ADHOC } from '../adhoc.js';
import type { CheckResult } from '../media/ice.js';
import type { PriorityRequest } from '../priority.js';
import type { Callee } from '../user-actor.js';
import { changeNested, listOfRequests, nestedRequests, offerInNested, pointAtList } from './nested-requests.js';

const ACCEPTED = 0;

/** What the client does alike with and without a pre-established session. */
export interface SessionUser {
  context: ActorContext;
  contact: string;
  /** Seals the request last. */
  createRequest(method: string, uri: string, content: Content, edit?: Edit): SipRequest;
  invite(request: SipRequest): OutgoingSession;
  callInfo(callee: Callee, kind?: PriorityRequest): BodyPart;
  resourcePriority(groupId: string | undefined, kind?: PriorityRequest): string | undefined;
  noteCall(session: Session, call: Omit<Callee, 'userIds'>): void;
  follow(groupId: string | undefined, request: SipRequest, outcome: Promise<SipResponse>): Promise<unknown>;
}

export interface PreEstablishedSession {
  readonly session: OutgoingSession;
  /** The URI that identifies it (8.2.2 step 9 a). */
  uri?: string;
  checks?: Promise<CheckResult[]>;
  /** From a Connect until the call is over: its MCPTT session identity. */
  call?: string;
  /** The call that a REFER has asked for, until a Connect or Disconnect tells what became of it. */
  asked?: { groupId?: string; settle(isConnected: boolean): void };
}

/** A client's pre-established sessions (clause 8), and the calls in them (TS 24.380 9.2.2). */
export class PreEstablishedSessions {
  /** The messages that it leaves for a scenario to acknowledge. */
  readonly unacknowledged = new Set<CallControlName>();
  private readonly all: PreEstablishedSession[] = [];
  /** The MCPTT session identity of the latest call, by group, and under '' of any. */
  private readonly identities = new Map<string, string>();

  constructor(private readonly user: SessionUser) {}

  /** The latest that has been accepted and not released. */
  get current(): PreEstablishedSession | undefined {
    return this.all.findLast(({ session }) => session.state === 'confirmed');
  }

  /** Settles once no INVITE for a session is under way. */
  get answered(): Promise<unknown> {
    return Promise.all(this.all.map(({ session }) => session.answered));
  }

  get isEstablishing(): boolean {
    return this.all.some(({ session }) => session.state === 'early');
  }

  of(session: Session): PreEstablishedSession | undefined {
    return this.all.find((each) => each.session === session);
  }

  identityIn(groupId = ''): string | undefined {
    return this.identities.get(identityKey(groupId));
  }

  /** 8.2.1. */
  async establish(psi: string, edit?: Edit): Promise<PreEstablishedSession> {
    const { media } = this.user.context;
    const headers = {
      Contact: this.user.contact,
      'Accept-Contact': ACCEPT_CONTACT,
      Supported: 'timer, replaces',
      'Session-Expires': DEFAULT_SESSION_INTERVAL,
      Allow: ALLOWED_METHODS,
    };
    if (media.participant) media.participant.onCallControl = shortLived((message, from) => this.receive(message, from));
    const request = this.user.createRequest('INVITE', psi, { headers, bodies: [media.offer({ hasIce: true })] }, edit);
    const established: PreEstablishedSession = { session: this.user.invite(request) };
    const { session } = established;
    this.all.push(established);
    if ((await session.answered).isSuccess) {
      established.uri = session.dialog?.remoteTarget;
      established.checks = media.ice.check(parseSdp(session.remoteSdp?.content ?? ''));
    }
    return established;
  }

  /** 10.1.1.2.2.1, 10.1.2.2.2.1, 11.1.1.2.2.1 and 17.2.2.2.1; with an MCPTT session identity, 10.1.1.2.4.2. */
  async call(over: PreEstablishedSession, callee: Callee, kind?: PriorityRequest, edit?: Edit, identity?: string) {
    const { context } = this.user;
    const { sessionType, groupId, userIds, criteria, followsAlert } = callee;
    const isAdhoc = sessionType === ADHOC;
    const nested = (uri: string): SipRequest =>
      new SipRequest('INVITE', uri).apply({
        headers: {
          'Accept-Contact': userIds && !isAdhoc ? undefined : ACCEPT_CONTACT,
          'Answer-Mode': sessionType === 'private' ? 'Auto' : undefined,
        },
        // Only to rejoin does the URI not name the group.
        bodies: [this.user.callInfo(identity || userIds ? callee : { sessionType, followsAlert }, kind)],
      });
    const contentId = `${context.agent.stack.random.token()}@mcptt.invalid`;
    const headers = {
      'Refer-To': `<${identity ? uriFromRequest(nested(identity)) : `cid:${contentId}`}>`,
      'Content-ID': identity ? undefined : `<${contentId}>`,
      Require: userIds || (isAdhoc && !identity) ? 'multiple-refer' : undefined,
      'Accept-Contact': criteria ? ACCEPT_CONTACT : undefined,
      'Resource-Priority': this.user.resourcePriority(groupId, kind),
    };
    // 17.2.2.2.1 step 8: criteria have no URI to be nested in.
    const bodies = identity
      ? []
      : [criteria ? this.user.callInfo(callee, kind) : listOfRequests((userIds ?? [groupId ?? '']).map(nested))];
    let asked: SipRequest | undefined;
    const refer = this.createRefer(over, { headers, bodies }, (message) => {
      offerInNested(message, over.session.localSdp);
      edit?.(message);
      [asked] = nestedRequests(message);
      // 6.6.2.1 and 6.6.3.1: the nested bodies are protected first, and then the list that holds them.
      changeNested(message, context.seal);
    });
    pointAtList(refer, contentId);

    this.user.noteCall(over.session, callee);
    const isConnected = new Promise<boolean>((settle) => (over.asked = { groupId, settle }));
    const answered = context.agent.request(refer);
    const outcome = answered.then(async (response) =>
      !response.isSuccess || (await isConnected) ? response : new SipResponse(403),
    );
    if (asked) void this.user.follow(groupId, asked, outcome);
    if (!(await answered).isSuccess) over.asked = undefined;
  }

  /** 6.2.4.2 and 6.2.5.2. */
  async leave(over: PreEstablishedSession, identity: string, edit?: Edit): Promise<void> {
    const headers = { 'Refer-To': `<${uriFromRequest(new SipRequest('BYE', identity))}>` };
    const response = await this.user.context.agent.request(this.createRefer(over, { headers }, edit));
    if (response.isSuccess && over.call === identity) over.call = undefined;
  }

  /** RFC 3891 3: once an INVITE is accepted, the dialog that it replaces is ended. */
  endReplaced(invite: SipRequest): void {
    const { value, parameters } = parseParameterised(invite.get('replaces') ?? '');
    const replaced = this.all.find(
      ({ session: { dialog } }) =>
        dialog?.callId === value &&
        dialog.localTag === parameters.get('to-tag') &&
        dialog.remoteTag === parameters.get('from-tag'),
    );
    void replaced?.session.end();
  }

  private createRefer({ uri = '', session }: PreEstablishedSession, content: Content, edit?: Edit): SipRequest {
    const headers = {
      Contact: this.user.contact,
      Supported: 'norefersub',
      'Refer-Sub': 'false',
      'Target-Dialog': session.dialog && targetDialogOf(session.dialog),
      ...content.headers,
    };
    return this.user.createRequest('REFER', uri, { ...content, headers }, edit);
  }

  /** TS 24.380 9.2.2.3.2 and 9.2.2.4.5. */
  private receive({ name, wantsAck, fields }: ControlMessage, from: Address): void {
    const portOf = ({ session }: PreEstablishedSession): number | undefined =>
      readRemoteMedia(parseSdp(session.remoteSdp?.content ?? '')).control?.port;
    const over = this.all.findLast((each) => portOf(each) === from.port) ?? this.current;
    if (!over || (name !== 'Connect' && name !== 'Disconnect')) return;
    over.call = name === 'Connect' ? (fields['MCPTT Session Identity'] ?? '') : undefined;
    const groupId = over.asked ? over.asked.groupId : fields['MCPTT Group Identity'];
    if (over.call) for (const key of ['', groupId ?? '']) this.identities.set(identityKey(key), over.call);
    const [sessionType] = [...SESSION_TYPES].find(([, code]) => code === fields['Session Type']) ?? [];
    if (over.call && !over.asked && sessionType && (groupId ?? sessionType === 'private'))
      this.user.noteCall(over.session, { sessionType, groupId });
    over.asked?.settle(name === 'Connect');
    over.asked = undefined;
    if ((wantsAck || name === 'Connect') && !this.unacknowledged.has(name))
      this.user.context.media.participant?.send(
        { name: 'Acknowledge', fields: { 'Reason Code': ACCEPTED } },
        over.session,
      );
  }
}
