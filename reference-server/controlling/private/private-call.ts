import { within } from '../../../protocol/net/clock.js';
import { parseSdp } from '../../../protocol/sdp/sdp.js';
import type { SipResponse } from '../../../protocol/sip/message.js';
import { procedure } from '../../procedure.js';
import { infoBody } from '../bodies.js';
import type { ControllingFunction } from '../controlling-function.js';
import { pendingInfoFor } from '../priority/indications.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { Call, type Departure } from '../session/call.js';
import { Participant } from '../session/participant.js';
import { releaseSession, removeParticipant } from '../session/release.js';
import { accept } from '../session/responses.js';
import { forwarded, forwardProgress, progressContent } from './forwarding.js';
import { receivePrivateReinvite } from './private-reinvite.js';

/** How long a cancelled invitation may take to end with 487 (11.1.1.4.2, first-to-answer step 8 d). */
const CANCEL_PATIENCE = 2000;
/** How long the emergency state outlives its call where the service configuration has no <private-cancel-timeout>. */
const EMERGENCY_LAPSE = 30_000;
/** The specification's spelling. */
const KEY_FAILURE = 'authentication of the MIKEY-SAKE I_MESSAGE failed';

/** A private or first-to-answer call, with or without floor control. */
export class PrivateCall extends Call {
  readonly caller: Participant;
  /** The user who has answered. */
  callee?: Participant;
  /** A re-INVITE is being passed from one user to the other. */
  isRelaying = false;
  /** Those of the provisional responses, for the 200 (6.3.3.2.3.2 step 7). */
  readonly warnings = new Set<string>();
  private hasRung = false;

  constructor(
    controlling: ControllingFunction,
    request: McpttRequest,
    readonly callees: string[],
    readonly isFirstToAnswer: boolean,
  ) {
    super(controlling, request, { kind: 'private' });
    this.caller = new Participant(this, request.userId, 'initiator').receive(request);
  }

  /** Gives the floor control server the emergency state of the call and of its two users. */
  tellMediaPlane(): void {
    const { connected, controlling } = this;
    const users = new Set([this.caller, ...connected]);
    const causes = [...users].filter((user) =>
      [...users].some((other) => controlling.privateEmergencies.has(user.userId, other.userId)),
    );
    this.conference.setPriority(causes.length > 0 ? 'emergency' : 'normal');
    for (const user of users) user.setPriority(causes.includes(user) ? 'emergency' : 'normal');
  }

  receiveReinvite(sender: Participant, request: McpttRequest): Promise<Denial | undefined> {
    return receivePrivateReinvite(this, sender, request);
  }

  /** 11.1.1.4.2: the first 180 is passed on, as 183 in a first-to-answer call. */
  onProgress(response: SipResponse): void {
    for (const warning of response.list('warning')) this.warnings.add(warning);
    if (response.status !== 180) return forwardProgress(this.caller, this.request, response);
    if (this.hasRung) return;
    this.hasRung = true;
    this.caller.respond(this.request, this.isFirstToAnswer ? 183 : 180, progressContent(this, response));
  }

  onConnected(participant: Participant, response?: SipResponse): void {
    if (!response) return;
    for (const warning of response.list('warning')) this.warnings.add(warning);
    this.callee = participant;
    answerCaller(this, participant);
  }

  onLeft(participant: Participant, departure: Departure): void {
    if (participant === this.caller && departure.bodies?.some(({ content }) => content.includes(KEY_FAILURE))) {
      for (const callee of this.callees) this.controlling.privateEmergencies.leave(participant.userId, callee);
    }
    if (!mustRelease(this, participant)) return;
    if (departure.refusal) {
      this.caller.refuse(this.request, {
        ...rejection('11.1.1.4.2', 'callee refuses'),
        ...forwarded(departure.refusal),
      });
    }
    releaseSession(this, departure.bodies);
  }

  override forget(): void {
    super.forget();
    const { userId, service } = this.request;
    const delay = service['emergency-call/private-cancel-timeout'] ?? EMERGENCY_LAPSE;
    for (const callee of this.callees) {
      this.controlling.privateEmergencies.lapse(userId, callee, delay);
      this.controlling.privateEmergencies.lapse(callee, userId, delay);
    }
  }
}

/** 6.3.8.2 item 3. While others are still invited, one callee's refusal ends nothing. */
const mustRelease = procedure(
  '6.3.8.2',
  (call: PrivateCall, gone: Participant) => gone === call.caller || call.participants.size < 2,
);

/** The paragraphs of 11.1.1.4.2 on the first 200 from a callee. */
const answerCaller = procedure('11.1.1.4.2 answer', (call: PrivateCall, callee: Participant): void => {
  const { request, caller, server, isFirstToAnswer } = call;
  // First-to-answer step 3.
  if (request.emergency) call.controlling.privateEmergencies.enter(caller.userId, callee.userId);
  call.tellMediaPlane();
  // First-to-answer step 5.
  const bodies = isFirstToAnswer ? [infoBody({ 'mcptt-called-party-id': callee.userId })] : [];
  const pendingInfo = pendingInfoFor(request, call.callees);
  const sdp = callee.session?.remoteSdp;
  const calleesAnswer = sdp && parseSdp(sdp.content);
  server.spawn(accept(caller, request, { warnings: [...call.warnings], bodies, pendingInfo, calleesAnswer }));
  for (const other of [...call.participants]) if (other !== caller && other !== callee) server.spawn(dismiss(other));
});

/** First-to-answer step 8: a CANCEL, and a BYE if a 200 crosses it or nothing answers it. */
async function dismiss(participant: Participant): Promise<void> {
  const bodies = [infoBody({ 'release-reason': 'not selected for call' })];
  await within(participant.server.clock, CANCEL_PATIENCE, removeParticipant(participant, bodies));
  await participant.session?.request('BYE', { bodies });
}
