import type { BodyPart } from '../../../protocol/mime/body.js';
import { SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { XmlError } from '../../../protocol/xml/element.js';
import { MCPTT_INFO_TYPE } from '../../../protocol/xml/mcptt-info.js';
import { procedure } from '../../procedure.js';
import { bodiesOtherThan, copyBodies, copyHeaders } from '../messages.js';
import type { Leg } from './leg.js';
import { receiveReinvite } from './reinvite.js';
import { passAnswer, passOffer } from './sdp.js';

const METHODS_IN_CALL = ['INVITE', 'ACK', 'CANCEL', 'BYE', 'PRACK', 'UPDATE', 'INFO', 'OPTIONS', 'MESSAGE'];
const RELAYED_FIELDS = ['Resource-Priority', 'Info-Package', 'Content-Disposition'];

/** A request in either of a call's dialogs. */
export async function receiveInCall(from: Leg, transaction: ServerTransaction): Promise<void> {
  const { request } = transaction;
  try {
    if (request.method === 'BYE') await BYE_PROCEDURES[from.peer](from, transaction);
    else if (request.method === 'INVITE') await receiveReinvite(from, transaction);
    else if (request.method === 'INFO' && from.peer === 'controlling' && from.call.takeInfo) {
      from.call.takeInfo(request);
      from.respond(transaction, 200);
    }
    // RFC 3261 8.2.1.
    else if (!METHODS_IN_CALL.includes(request.method))
      from.respond(transaction, 405, { headers: { Allow: METHODS_IN_CALL.join(', ') } });
    // A session refresh or a keep-alive concerns only its own dialog.
    else if (request.body.length === 0 && !request.has('resource-priority')) from.respond(transaction, 200);
    else await relay(from, transaction);
  } catch (error) {
    if (error instanceof XmlError) return from.respond(transaction, 400);
    from.respond(transaction, 500);
    throw error;
  }
}

const BYE_PROCEDURES = { client: procedure('6.3.2.1.6', passBye), controlling: procedure('6.3.2.2.8.1', passBye) };

/** The two clauses mirror each other. The BYE succeeds whatever the other side says to its own (RFC 3261 15.1.2). */
async function passBye(from: Leg, transaction: ServerTransaction): Promise<void> {
  const { request } = transaction;
  const content = { headers: copyHeaders(request, 'Reason'), bodies: copyBodies(request, MCPTT_INFO_TYPE) };
  if (from.call.finish(from)) await from.other.request('BYE', content);
  from.respond(transaction, 200);
}

/** An INFO (6.3.3.1.18, 6.3.3.3) or UPDATE (6.3.3.1.8) is meant for the other end of the call. */
async function relay(from: Leg, transaction: ServerTransaction): Promise<void> {
  const { request } = transaction;
  const { call, other } = from;
  const undoOffer = request.bodyOfType(SDP_TYPE) && from.checkpoint();
  const bodies: BodyPart[] = [...passOffer(other, request), ...bodiesOtherThan(request)];
  const response = await other.request(request.method, { headers: copyHeaders(request, ...RELAYED_FIELDS), bodies });
  if (!response?.isSuccess) undoOffer?.();
  // RFC 3311 5.2: the other leg has no dialog yet, or none any more.
  if (!response) return from.respond(transaction, 500, { headers: { 'Retry-After': 1 } });
  const { headers } = call.side.forwarded(response);
  from.respond(transaction, response.status, {
    headers,
    bodies: [...(response.isSuccess ? passAnswer(from, response) : []), ...bodiesOtherThan(response)],
  });
}
