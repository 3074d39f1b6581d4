import { newIceCredentials } from '../../../protocol/ice/ice.js';
import { IncomingSession } from '../../../protocol/sip/incoming-session.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { parseUri } from '../../../protocol/sip/uri.js';
import type { ServiceSettings } from '../../../protocol/xml/service-configuration.js';
import type { ServerContext } from '../../context.js';
import type { MediaLeg } from '../../media/media-leg.js';
import { procedure } from '../../procedure.js';
import type { Binding } from '../bindings.js';
import type { Call, CallHost } from '../calls/call.js';
import { receiveInCall } from '../calls/in-call.js';
import type { Leg } from '../calls/leg.js';
import { offersSpeechCodec } from '../calls/sdp.js';
import { FEATURE_TAGS } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { CallControl } from './call-control.js';
import { rejection } from './rejections.js';
import { answerForClient, asksForFloor, sdpOf, SessionDescriber } from './sdp.js';

const PREFIX = 'pre-established-session-';

/** Also true once the session is over. */
export function namesPreEstablishedSession(uri: string): boolean {
  return parseUri(uri)?.user?.startsWith(PREFIX) === true;
}

/** A client's dialog and media ports, which outlast the calls that use them one at a time (clause 8). */
export class PreEstablishedSession implements CallHost {
  readonly server: ServerContext;
  readonly uri: string;
  readonly dialog: IncomingSession;
  readonly describer = new SessionDescriber();
  readonly control: CallControl;
  /** Whether it was established with an implicit floor request (6.4). */
  readonly asksForFloor: boolean;
  /** The call that has its ports. */
  call?: Call;
  /** Where the call that a REFER has asked for was sent. A Disconnect names that if there has been no Connect. */
  referredTo?: string;

  constructor(
    readonly pf: ParticipatingFunction,
    readonly binding: Binding,
    transaction: ServerTransaction,
    readonly leg: MediaLeg,
    readonly settings: ServiceSettings,
  ) {
    const { clock, random } = (this.server = pf.server);
    this.uri = this.server.contactUri(PREFIX + random.token());
    this.asksForFloor = asksForFloor(sdpOf(transaction.request));
    leg.ice = newIceCredentials(random);
    this.control = new CallControl(clock, leg, settings, () => void this.leaveCall());
    this.dialog = new IncomingSession(pf.originating.agent, transaction, {
      onRequest: (received) => this.server.spawn(this.receive(received)),
      onAck: () => this.guest?.client.acknowledge(),
      onEnd: () => this.stop(),
    });
    pf.preEstablished.add(binding.mcpttId, this);
    binding.belongings.set(this, () => this.server.spawn(releaseByServer(this)));
  }

  get contact(): string {
    return `<${this.uri}>;${FEATURE_TAGS};isfocus`;
  }

  get isIdle(): boolean {
    return !this.call && !this.control.isReleasing;
  }

  /** The call in its dialog. One that replaces the session has a dialog of its own. */
  get guest(): Call | undefined {
    return this.call?.client.session === this.dialog ? this.call : undefined;
  }

  lendPorts(call: Call): void {
    this.control.reset();
    this.call = call;
    call.host = this;
    call.client.describer = this.describer;
  }

  host(call: Call): void {
    this.lendPorts(call);
    call.client.session = this.dialog;
  }

  /** Ends the call towards the controlling function, by BYE, CANCEL or a refusal. */
  async leaveCall(): Promise<void> {
    const call = this.guest;
    if (call?.finish(call.client)) await call.controlling.request('BYE', {});
  }

  letGo(by: Leg): void {
    const { guest, control } = this;
    if (guest) {
      guest.client.acknowledge();
      guest.client.session = undefined;
      // The client may still be ringing.
      if (!control.connected) this.dialog.cancelReinvite();
    }
    if (guest && by === guest.controlling) disconnect(this);
    else if (!control.isReleasing) control.reset();
    this.call = this.referredTo = undefined;
    if (this.dialog.state === 'ended') this.leg.close();
  }

  private async receive(transaction: ServerTransaction): Promise<void> {
    const { guest } = this;
    if (transaction.request.method === 'BYE') return releaseByClient(this, transaction);
    if (!guest || !this.control.connected) return modify(this, transaction);
    guest.client.acknowledge();
    await receiveInCall(guest.client, transaction);
    // The call has ended meanwhile, and the dialog goes on.
    if (guest.isOver && !transaction.isAnswered) this.dialog.answer(transaction, 487);
  }

  /** TS 24.380 9.3.2.3.4 and 9.3.2.4.6. */
  private stop(): void {
    this.pf.preEstablished.delete(this.binding.mcpttId, this);
    this.binding.belongings.delete(this);
    void this.leaveCall();
    this.control.reset();
    if (!this.call) this.leg.close();
  }
}

/** Also 11.1.3.2.2.2, and TS 24.380 9.3.2.4.11 for a call that is refused. */
const disconnect = procedure('6.3.2.2.8.2', ({ control, referredTo }: PreEstablishedSession): void => {
  if (control.connected ?? referredTo) control.disconnect({ 'MCPTT Session Identity': referredTo });
});

const modify = procedure('8.3.2.1', (session: PreEstablishedSession, transaction: ServerTransaction): void => {
  const { request } = transaction;
  const { dialog, server, pf } = session;
  const offer = sdpOf(request);
  const hasOffer = offer.media.length > 0;
  // Step 1.
  if (hasOffer && !offersSpeechCodec(request))
    return void dialog.answer(transaction, ...server.refusal(rejection('8.3.2.1', '1')));
  // Step 2. Without an offer it is a session refresh.
  const bodies = hasOffer ? [answerForClient(session, offer)] : undefined;
  dialog.answer(transaction, 200, pf.originating.asserting({ headers: { Contact: session.contact }, bodies }));
});

const releaseByClient = procedure('8.4.2.1', async (session: PreEstablishedSession, transaction: ServerTransaction) => {
  await session.leaveCall();
  transaction.respond(200, session.pf.originating.asserting({}));
});

/** The local policy is that a session lasts no longer than its client's service authorisation. */
const releaseByServer = procedure('8.4.2.2', async (session: PreEstablishedSession): Promise<void> => {
  await session.leaveCall();
  await session.dialog.end(session.pf.originating.asserting({}));
});
