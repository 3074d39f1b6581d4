import { SESSION_TYPES } from '../../../protocol/floor/call-control.js';
import { isSpeech, SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import type { Content, SipResponse } from '../../../protocol/sip/message.js';
import { procedure } from '../../procedure.js';
import type { Call } from '../calls/call.js';
import {
  inviteForClient,
  reinviteForClient,
  responseForControlling,
  successForControlling,
} from '../calls/terminating-messages.js';
import { readInfo } from '../messages.js';
import { answerForControlling, controlOf, fitsSession, keyLinesOf, offerForClient, sdpOf } from './sdp.js';
import type { PreEstablishedSession } from './session.js';
import { resourceShare } from './sharing.js';

const ANONYMOUS = 'sip:anonymous@anonymous.invalid';

/** The procedure for an on-demand session, with a change to its INVITE. */
type OnDemand = (call: Call, amend: (invite: Content) => Content) => Promise<void>;

/** Step 1 of 6.3.2.2.5.1 and 6.3.2.2.6.1, and step 4 of 10.1.2.3.1.3. */
export function idleSessionFor({ pf, details: { binding }, transaction }: Call): PreEstablishedSession | undefined {
  return pf.preEstablished
    .get(binding.mcpttId)
    .findLast((each) => each.binding === binding && each.isIdle && fitsSession(each, sdpOf(transaction.request)));
}

export const commenceAutomaticallyIn = procedure(
  '6.3.2.2.5.3',
  async (call: Call, session: PreEstablishedSession, onDemand: OnDemand): Promise<void> => {
    const { request } = call.transaction;
    // Step 1.
    if (needsInvite(call)) return replace(call, session, onDemand);
    // Steps 2 to 6.
    session.host(call);
    if (!(await call.openMedia())) return;
    call.controlling.respond(call.transaction, 200, answerForSession(call, session));
    // Step 7.
    connect(call, session, request.contact?.uri);
  },
);

/** Steps 2 to 4. */
const answerForSession = procedure('6.3.2.2.5.3 answer', (call: Call, session: PreEstablishedSession): Content => {
  const { request } = call.transaction;
  return {
    headers: { ...successForControlling(call, request), 'P-Answer-State': 'Unconfirmed' },
    bodies: [answerForControlling(call, session, sdpOf(request))],
  };
});

export const commenceManuallyIn = procedure(
  '6.3.2.2.6.3',
  (call: Call, session: PreEstablishedSession, onDemand: OnDemand): Promise<void> =>
    needsInvite(call)
      ? replace(call, session, onDemand)
      : reinvite(call, session, () => inviteForClient(call, {}), convertManualResponse),
);

/** The lists for a 180, a 183 and a 200. */
const convertManualResponse = procedure('6.3.2.2.6.3 response', convertResponse);

function convertResponse(call: Call, response: SipResponse): Content {
  return responseForControlling(call, call.transaction.request, response);
}

export const inviteToChatIn = procedure('10.1.2.3.2.2', (call: Call, session: PreEstablishedSession): Promise<void> =>
  reinvite(call, session, () => {
    const { headers, bodies } = reinviteForClient(call, call.transaction.request);
    return { headers: { ...headers, Contact: `${call.contact};isfocus` }, bodies };
  }),
);

/** Neither a priority nor a forced mode can be told in a Connect or a re-INVITE. Step 1 of 6.3.2.2.6.3 is the same. */
const needsInvite = procedure('6.3.2.2.5.3 Replaces', ({ transaction: { request } }: Call): boolean => {
  const info = readInfo(request);
  return (
    request.has('priv-answer-mode') ||
    ['emergency-ind', 'adhoc-emergency-ind', 'imminentperil-ind'].some((name) => info.getBoolean(name))
  );
});

/** Step 1 of both clauses (RFC 3891). */
function replace(call: Call, session: PreEstablishedSession, onDemand: OnDemand): Promise<void> {
  const { invite, transaction } = session.dialog;
  session.lendPorts(call);
  return onDemand(call, ({ headers, bodies = [] }) => ({
    headers: {
      ...headers,
      Replaces: `${invite.callId};to-tag=${invite.fromTag};from-tag=${transaction.localTag}`,
      ...resourceShare(session, 'session-receiver'),
    },
    bodies: [
      offerForClient(session, keyLinesOf(sdpOf(call.transaction.request))),
      ...bodies.filter(({ type }) => type !== SDP_TYPE),
    ],
  }));
}

/** Asks the client in the session's dialog, and passes its responses back. */
async function reinvite(
  call: Call,
  session: PreEstablishedSession,
  create: () => Content,
  convert = convertResponse,
): Promise<void> {
  const { transaction, controlling, client } = call;
  session.host(call);
  if (!(await call.openMedia())) return;
  const passBack = (response: SipResponse): void =>
    controlling.passBack(transaction, response, () => convert(call, response));
  const response = await client.request('INVITE', create(), passBack);
  if (!response || call.isOver) return;
  if (response.isSuccess) connect(call, session, call.sessionIdentity);
  passBack(response);
}

/** TS 24.380 9.3.2.3.3 and 9.3.2.3.5. */
function connect(call: Call, { control, describer }: PreEstablishedSession, identity: string | undefined): void {
  const { request } = call.transaction;
  const { kind, groupId } = call.details;
  const offer = sdpOf(request);
  const isHidden = request.list('privacy').some((value) => /\b(id|user)\b/i.test(value));
  const [, iMessage] = /mikey +(\S+)/.exec(keyLinesOf(offer).join(' ')) ?? [];
  control.connect({
    // An ad hoc call has no value of its own, and 0 is "no session type".
    'Session Type': SESSION_TYPES.get(kind) ?? 0,
    'MCPTT Session Identity': identity,
    'MCPTT Group Identity': groupId,
    'Inviting MCPTT User Identity': isHidden
      ? ANONYMOUS
      : (readInfo(request).get('mcptt-calling-user-id') ?? ANONYMOUS),
    'PCK I_MESSAGE': kind === 'private' && iMessage ? Buffer.from(iMessage, 'base64') : undefined,
    ...(!controlOf(offer) && { 'Media Stream': describer.layout.findIndex(isSpeech) + 1, 'Control Channel': 0 }),
  });
}
