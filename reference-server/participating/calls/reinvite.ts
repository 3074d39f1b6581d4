import { SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import type { Content, SipResponse } from '../../../protocol/sip/message.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { procedure } from '../../procedure.js';
import type { Rejection } from '../../rejection.js';
import { rejection as adhocRejection } from '../adhoc/rejections.js';
import { readInfo } from '../messages.js';
import { rejection } from '../rejections.js';
import type { Call } from './call.js';
import type { Leg } from './leg.js';
import { reinviteForControlling, responseForClient } from './originating-messages.js';
import { offersSpeechCodec } from './sdp.js';
import { reinviteForClient, responseForControlling } from './terminating-messages.js';

const groupReinviteFromClient = (clause: '10.1.1.3.1.3' | '10.1.2.3.1.2') =>
  procedure(clause, async (call: Call, transaction: ServerTransaction): Promise<void> => {
    // Step 2, then steps 3 to 8.
    if (!offersSpeechCodec(transaction.request)) return refuse(call.client, transaction, rejection(clause, '2'));
    await passToControlling(call, transaction);
  });

const privateReinviteFromClient = procedure('11.1.1.3.1.3', async (call: Call, transaction: ServerTransaction) => {
  // Steps 3 and 3a. The dialog says who the sender is.
  if (call.pf.bindings.at(call.details.binding.impu).length === 0) {
    return refuse(call.client, transaction, rejection('11.1.1.3.1.3', '3a'));
  }
  // Step 4, then steps 5 to 10.
  if (!offersSpeechCodec(transaction.request)) return refuse(call.client, transaction, rejection('11.1.1.3.1.3', '4'));
  await passToControlling(call, transaction);
});

const adhocReinviteFromClient = procedure('17.3.5.1.1', async (call: Call, transaction: ServerTransaction) => {
  const { request } = transaction;
  const { bindings } = call.pf;
  // Steps 2 and 3. A core need not assert an identity in a dialog, which then says who the sender is.
  const sender = request.has('p-asserted-identity')
    ? bindings.ofSender(request)
    : bindings.at(call.details.binding.impu)[0];
  if (!sender) return refuse(call.client, transaction, adhocRejection('17.3.5.1.1', '3'));
  // Step 4, then steps 5 to 10.
  if (!offersSpeechCodec(request)) return refuse(call.client, transaction, adhocRejection('17.3.5.1.1', '4'));
  await passToControlling(call, transaction);
});

const privateReinviteForClient = procedure('11.1.1.3.3', async (call: Call, transaction: ServerTransaction) => {
  // Steps 2 and 3, then steps 4 to 6.
  const mcpttId = readInfo(transaction.request).get('mcptt-request-uri') ?? call.details.binding.mcpttId;
  if (call.pf.bindings.of(mcpttId).length === 0) {
    return refuse(call.controlling, transaction, rejection('11.1.1.3.3', '3'));
  }
  await passToClient(call, transaction);
});

/** By the leg that the re-INVITE comes on, and the kind of call. */
const REINVITE_PROCEDURES = {
  client: {
    prearranged: groupReinviteFromClient('10.1.1.3.1.3'),
    chat: groupReinviteFromClient('10.1.2.3.1.2'),
    adhoc: adhocReinviteFromClient,
    private: privateReinviteFromClient,
  },
  controlling: {
    prearranged: procedure('10.1.1.3.6', passToClient),
    chat: procedure('10.1.2.3.1.4', passToClient),
    adhoc: passToClient,
    private: privateReinviteForClient,
  },
};

export async function receiveReinvite(from: Leg, transaction: ServerTransaction): Promise<void> {
  const { call } = from;
  // RFC 3261 14.2. Two that cross here would each wait for the other's dialog to be free.
  if (call.isRenegotiating) return from.respond(transaction, 491);
  call.isRenegotiating = true;
  try {
    await REINVITE_PROCEDURES[from.peer][call.details.kind](call, transaction);
  } finally {
    call.isRenegotiating = false;
  }
}

function passToControlling(call: Call, transaction: ServerTransaction): Promise<void> {
  const { request } = transaction;
  const create = (): Content => reinviteForControlling(call, request, readInfo(request));
  return pass(call.client, transaction, create, (response) => responseForClient(call, request, response));
}

function passToClient(call: Call, transaction: ServerTransaction): Promise<void> {
  const { request } = transaction;
  const create = (): Content => {
    const content = reinviteForClient(call, request);
    // The client's 200 is acknowledged at once, so it must not be the one with the offer (RFC 3261 13.2.2.4).
    const established = request.bodyOfType(SDP_TYPE) ? undefined : call.client.session?.localSdp;
    return established ? { ...content, bodies: [established, ...(content.bodies ?? [])] } : content;
  };
  return pass(call.controlling, transaction, create, (response) => responseForControlling(call, request, response));
}

async function pass(
  from: Leg,
  transaction: ServerTransaction,
  create: () => Content,
  convert: (response: SipResponse) => Content,
): Promise<void> {
  const passBack = (response: SipResponse): void => from.passBack(transaction, response, convert);
  const undoOffer = from.checkpoint();
  // Without a response the call is over, and the end of this dialog answers the re-INVITE.
  const response = await from.other.request('INVITE', create(), passBack);
  if (!response) return;
  if (!response.isSuccess) undoOffer();
  passBack(response);
}

function refuse(leg: Leg, transaction: ServerTransaction, step: Rejection): void {
  leg.respond(transaction, ...leg.server.refusal(step));
}
