import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { clientRegisterRows } from '../checks/7.2-client-authorisation.js';
import { kindOfAnswer, kindOfInvite } from './calls.js';
import { kindOfEventRequest, kindOfEventResponse, kindOfNotification } from './events.js';
import { type Kind, NO_CHECK, type Untold } from './kind.js';
import type { Parties } from './parties.js';
import { has, valueOf } from './values.js';

/**
 * What a message is. `counterpart` is the request that a response answers, or the SUBSCRIBE that a NOTIFY follows.
 */
export function kindOf(message: SipMessage, counterpart: SipRequest | undefined, parties: Parties): Kind | Untold {
  if (message instanceof SipRequest && message.method !== 'NOTIFY') return kindOfRequest(message, parties);
  if (!counterpart) return { reason: 'the request that it follows is not in the recording' };
  if (counterpart.toTag) return NO_CHECK;
  const sender = parties.senderOf(counterpart);
  if (message instanceof SipRequest) return kindOfNotification(message, counterpart, sender);
  if (counterpart.method === 'INVITE') return kindOfAnswer(message, counterpart, sender);
  return isEventRequest(counterpart) ? kindOfEventResponse(message, counterpart, sender) : NO_CHECK;
}

const isEventRequest = ({ method }: SipRequest): boolean => method === 'PUBLISH' || method === 'SUBSCRIBE';

function kindOfRequest(request: SipRequest, parties: Parties): Kind | Untold {
  if (request.method === 'REGISTER') {
    const isEnding = Number(valueOf(request, 'Contact;expires') ?? request.number('expires')) === 0;
    // Without a Contact it only asks for the bindings.
    if (!has(request, 'mcptt-access-token') || isEnding || !request.has('contact')) return NO_CHECK;
    return { title: "a client's registration", clause: '7.2.1', rows: clientRegisterRows() };
  }
  if (request.toTag) return NO_CHECK;
  if (request.method === 'INVITE') return kindOfInvite(request, parties.senderOf(request));
  return isEventRequest(request) ? kindOfEventRequest(request, parties.senderOf(request)) : NO_CHECK;
}
