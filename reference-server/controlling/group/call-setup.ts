import type { Timer } from '../../../protocol/net/clock.js';
import type { SipResponse } from '../../../protocol/sip/message.js';
import type { ServerContext } from '../../context.js';
import { procedure } from '../../procedure.js';
import { pendingInfoFor } from '../priority/indications.js';
import { type Denial, rejection } from '../rejections.js';
import type { Participant } from '../session/participant.js';
import { releaseSession } from '../session/release.js';
import { accept, sendInfo } from '../session/responses.js';
import type { GroupCall, Setup } from './group-call.js';

/** A prearranged call from its invitations to the initiator's final response: TNG1 and the count of answers. */
export class CallSetup implements Setup {
  readonly server: ServerContext;
  /** The invited members who are marked <on-network-required>. */
  readonly required: string[];
  /** For the 200: those of the members' responses (6.3.3.2.3.2 step 7), and this function's own. */
  readonly warnings = new Set<string>();
  /** The status with which each member refused, in their order. */
  readonly refusals = new Map<string, number>();
  hasTng1Expired = false;
  private readonly tng1?: Timer;

  constructor(
    readonly call: GroupCall,
    readonly initiator: Participant,
    readonly invitees: string[],
  ) {
    const { group, server } = call;
    this.server = server;
    this.required = invitees.filter((userId) => group.isRequired(userId));
    const timeout = group.document.settings['on-network-timeout-for-acknowledgement-of-required-members'];
    if (this.required.length === 0 || timeout === undefined) return;
    const expire = (): void => {
      this.hasTng1Expired = true;
      this.review();
    };
    this.tng1 = server.clock.setTimer(timeout, expire, 'TNG1');
  }

  note(response: SipResponse): void {
    for (const warning of response.list('warning')) this.warnings.add(warning);
  }

  /** Call it whenever a participant has come or gone. */
  review(response?: SipResponse, goneUserId?: string): void {
    if (response) this.note(response);
    if (response && goneUserId) this.refusals.set(goneUserId, response.status);
    decide(this);
  }

  end(): void {
    this.tng1?.cancel();
    this.call.setup = undefined;
  }
}

/** 6.3.3.3, and the paragraphs of 10.1.1.4.2 on the members' responses: answers the initiator once that is due. */
const decide = procedure('6.3.3.3', (setup: CallSetup): void => {
  const { call, initiator, hasTng1Expired, refusals } = setup;
  const { settings } = call.group.document;
  // TS 24.481 7.2.2 takes any other value for "abandon".
  const proceeds =
    settings['on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members'] === 'proceed';
  const missing = setup.required.filter((userId) => !call.isJoinedBy(userId));
  const answers = call.connected.length;
  const awaitsAnswers = [...call.participants].some((each) => each !== initiator && !each.isConnected);

  const refuser = missing.find((userId) => !call.involves(userId));
  if (refuser && !proceeds && !hasTng1Expired) {
    return abandon(setup, {
      ...rejection('6.3.3.3', 'required member refuses'),
      forwardedStatus: refusals.get(refuser),
    });
  }
  // With nobody to wait for and nobody there, not even a minimum of 0 makes a call.
  if (answers < Math.max(settings['on-network-minimum-number-to-start'] ?? 1, awaitsAnswers ? 0 : 1)) {
    if (awaitsAnswers) return;
    const forwardedStatus = [...refusals.values()].at(-1);
    const headers = { Warning: [...setup.warnings] };
    return abandon(setup, { ...rejection('10.1.1.4.2', 'too few answer'), forwardedStatus, headers });
  }
  if (missing.length === 0) return proceed(setup);
  if (awaitsAnswers && !hasTng1Expired) return;
  // Step 2.
  if (!proceeds) return abandon(setup, rejection('6.3.3.3', '2 a'));
  // Step 1.
  setup.warnings.add(setup.server.warning(111));
  initiator.afterAck.push(() => tellWhoDidNotAnswer(setup));
  proceed(setup);
});

function proceed(setup: CallSetup): void {
  const { request, group, server } = setup.call;
  setup.end();
  const pendingInfo = pendingInfoFor(request, group.document, group.isInEmergency);
  server.spawn(accept(setup.initiator, request, { warnings: [...setup.warnings], pendingInfo }));
}

function abandon({ call, initiator }: CallSetup, denial: Denial): void {
  initiator.refuse(call.request, denial);
  releaseSession(call);
}

/** The last paragraph of 6.3.3.3. */
const tellWhoDidNotAnswer = procedure('6.3.3.3 INFO', async ({ server, call, initiator, invitees }: CallSetup) => {
  const profile = await server.documents.profile(initiator.userId);
  if (!profile?.['allow-to-receive-non-acknowledged-users-information']) return;
  await sendInfo(initiator, { 'non-acknowledged-user': invitees.filter((userId) => !call.isJoinedBy(userId)) });
});
