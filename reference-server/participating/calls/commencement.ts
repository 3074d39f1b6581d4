import type { Content, HeaderValues } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { procedure } from '../../procedure.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { commenceAutomaticallyIn, commenceManuallyIn, idleSessionFor } from '../pre-established/terminating.js';
import { Call, type CallDetails } from './call.js';
import { inviteForClient, provisionalForControlling, responseForControlling } from './terminating-messages.js';

type Amend = (invite: Content) => Content;

export function hasIsfocus({ request }: ServerTransaction): boolean {
  return request.contact?.parameters.has('isfocus') === true;
}

export function terminatingCall(
  pf: ParticipatingFunction,
  transaction: ServerTransaction,
  details: Omit<CallDetails, 'side'>,
): Call {
  const call = new Call(pf, transaction, { ...details, side: pf.terminating });
  call.mapSessionIdentity(transaction.request);
  return call;
}

/** Priv-Answer-Mode decides the mode, then Answer-Mode, then the client's setting (RFC 5373). */
export function commence(call: Call): Promise<void> {
  const { request } = call.transaction;
  const asked = request.token('priv-answer-mode') ?? request.token('answer-mode');
  const isAutomatic = asked ? asked === 'auto' : call.details.binding.settings?.answerMode === 'automatic';
  const onDemand = isAutomatic ? commenceAutomatically : commenceManually;
  const session = idleSessionFor(call);
  return session
    ? (isAutomatic ? commenceAutomaticallyIn : commenceManuallyIn)(call, session, onDemand)
    : onDemand(call);
}

const commenceAutomatically = procedure('6.3.2.2.5.2', (call: Call, amend?: Amend): Promise<void> => {
  const isForced = call.transaction.request.has('priv-answer-mode');
  // Steps 1 and 2.
  const isUnconfirmed = isForced || call.details.binding.settings?.answerMode === 'automatic';
  if (isUnconfirmed) {
    const headers = { ...provisionalForControlling(call), 'P-Answer-State': 'Unconfirmed' };
    call.controlling.respond(call.transaction, 183, { headers });
  }
  // Steps 3 to 11, and step 3A of the 200.
  const mode = { [isForced ? 'Priv-Answer-Mode' : 'Answer-Mode']: 'Auto' };
  return inviteClient(call, mode, amend, isUnconfirmed ? 'Confirmed' : undefined);
});

const commenceManually = procedure('6.3.2.2.6.2', (call: Call, amend?: Amend): Promise<void> => {
  const { request } = call.transaction;
  // Steps 4 to 6.
  const hasMode = request.has('answer-mode') || call.details.binding.settings?.answerMode === 'manual';
  return inviteClient(
    call,
    {
      'Answer-Mode': hasMode ? 'Manual' : undefined,
      'Priv-Answer-Mode': request.has('priv-answer-mode') ? 'Manual' : undefined,
    },
    amend,
  );
});

/** Invites the client at its public user identity, and passes its responses back. */
export async function inviteClient(
  call: Call,
  headers: HeaderValues,
  amend: Amend = (invite) => invite,
  answerState?: string,
): Promise<void> {
  await call.invite(
    call.details.binding.impu,
    () => amend(inviteForClient(call, headers)),
    (response) => {
      const content = responseForControlling(call, call.transaction.request, response);
      const state = response.isSuccess ? answerState : undefined;
      return { ...content, headers: { ...content.headers, 'P-Answer-State': state } };
    },
  );
}
