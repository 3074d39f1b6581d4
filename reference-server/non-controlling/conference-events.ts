import { MCPTT_ICSI, MCPTT_ICSI_TAG } from '../../protocol/mcptt.js';
import type { Content } from '../../protocol/sip/message.js';
import {
  acceptSubscription,
  conferenceState,
  notifyParticipants,
  subscribingFunction,
} from '../controlling/group/conference-events.js';
import { allows } from '../controlling/group/group-rules.js';
import { RemoteConference } from '../controlling/group/remote-conference.js';
import type { Denial } from '../controlling/rejections.js';
import type { McpttRequest } from '../controlling/request.js';
import type { Participant } from '../controlling/session/participant.js';
import { procedure } from '../procedure.js';
import type { ConstituentSession } from './constituent-session.js';
import { rejection } from './rejections.js';

export const receiveSubscribe = procedure(
  '10.1.3.5.1',
  (request: McpttRequest, session: Pick<ConstituentSession, 'call'> | undefined): Denial | undefined => {
    if (!session) return rejection('10.1.3.5.1', 'no session');
    const { call } = session;
    if (call.kind === 'broadcast') return rejection('10.1.3.5.1', 'broadcast');
    const peer = subscribingFunction(call, request);
    if (!peer && !call.involves(request.userId)) return rejection('10.1.3.5.1', 'no participant');
    // Step 1 asks for the right of an MCPTT ID, which the controlling function does not have.
    if (!peer && !allows(call.group.document, request.userId, 'on-network-allow-conference-state')) {
      return rejection('10.1.3.5.1', '1 a');
    }
    // Steps 2 to 5.
    return void acceptSubscription(call, request, peer?.userId ?? request.userId);
  },
);

export const notifySubscribers = procedure('10.1.3.5.2', ({ call }: ConstituentSession, except?: Participant): void =>
  notifyParticipants(call, except),
);

/** It differs from 6.3.3.4 in who sends it, which the call knows. */
export const generateNotify = procedure(
  '6.3.4.3',
  ({ call }: ConstituentSession, subscriber: string, version: number): Content =>
    conferenceState(call, subscriber, version),
);

export const subscribeToControlling = procedure('10.1.3.5.3', ({ call, controlling }: ConstituentSession) => {
  // Step 2.
  const sessionIdentity = controlling.session?.dialog?.remoteTarget;
  // Steps 3 and 4.
  const headers = { 'P-Asserted-Service': MCPTT_ICSI, 'Accept-Contact': `*;${MCPTT_ICSI_TAG};require;explicit` };
  return sessionIdentity ? new RemoteConference(call, controlling, sessionIdentity, headers) : undefined;
});
