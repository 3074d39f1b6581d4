import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { MINIMUM_SESSION_INTERVAL } from '../../protocol/sip/session-timer.js';
import { isBindingRequest } from '../alias-binding.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { procedure } from '../procedure.js';
import { isRegroupMessage } from '../regroup-message.js';
import { isAboutAdhocAlert, passAdhocAlert } from './adhoc/alerts.js';
import { originateAdhocCall, terminateAdhocCall } from './adhoc/on-demand.js';
import {
  AFFILIATION_COMMAND_TYPE,
  forwardStatusChange,
  receiveNegotiatedChange,
  receivePresencePublish,
  receivePresenceSubscribe,
} from './affiliation/forwarding.js';
import { receiveAlertForClient, receiveAlertFromClient, receiveDeliveryReport } from './alerts.js';
import { receiveBindingFromClient } from './alias/binding.js';
import {
  originateChatCall,
  originatePrearrangedCall,
  rejoin,
  terminateChatCall,
  terminatePrearrangedCall,
} from './calls/group-call.js';
import { originatePrivateCall, terminatePrivateCall } from './calls/private-call.js';
import { receiveConferenceSubscribe } from './conference-events.js';
import { ALLOW, readInfo } from './messages.js';
import type { ParticipatingFunction } from './participating-function.js';
import { receiveRefer } from './pre-established/dispatch.js';
import { establishSession } from './pre-established/establishment.js';
import { receiveRegroupMessage } from './regroup/messages.js';
import { rejection } from './rejections.js';
import { receiveThirdPartyRegister } from './settings/authorisation.js';
import { receiveSettingsPublish } from './settings/publication.js';
import { receiveSettingsSubscribe } from './settings/subscription.js';

type Receiver = (pf: ParticipatingFunction, transaction: ServerTransaction) => void | Promise<void>;

/** By session type: the originating procedure, and the terminating one. */
const CALLS = new Map([
  ['prearranged', { originate: originatePrearrangedCall, terminate: terminatePrearrangedCall }],
  ['chat', { originate: originateChatCall, terminate: terminateChatCall }],
  ['adhoc', { originate: originateAdhocCall, terminate: terminateAdhocCall }],
  ['private', { originate: originatePrivateCall, terminate: terminatePrivateCall }],
  ['first-to-answer', { originate: originatePrivateCall, terminate: terminatePrivateCall }],
]);

/** By method and event package. */
const EVENTS = new Map<string, Receiver>([
  ['PUBLISH poc-settings', receiveSettingsPublish],
  ['PUBLISH presence', receivePresencePublish],
  ['SUBSCRIBE poc-settings', receiveSettingsSubscribe],
  ['SUBSCRIBE presence', receivePresenceSubscribe],
  ['SUBSCRIBE conference', receiveConferenceSubscribe],
]);

/** Finds the procedure for an initial request. */
export const dispatch: Receiver = procedure(
  '6.3.1 participating',
  (pf: ParticipatingFunction, transaction: ServerTransaction) => {
    const { request } = transaction;
    switch (request.method) {
      case 'REGISTER':
        return pf.registrations.inTurn(request.to.uri, () => receiveThirdPartyRegister(pf, transaction));
      case 'INVITE':
        return receiveInvite(pf, transaction);
      case 'REFER':
        return receiveRefer(pf, transaction);
      case 'MESSAGE':
        return receiveMessage(pf, transaction);
      case 'PUBLISH':
      case 'SUBSCRIBE': {
        const receive = EVENTS.get(`${request.method} ${request.token('event')}`);
        if (receive) return receive(pf, transaction);
        const headers = { 'Allow-Events': 'poc-settings, presence, conference' };
        return pf.refuse(transaction, rejection('6.3.1', 'event package'), { headers });
      }
      default:
        return pf.refuse(transaction, rejection('6.3.1', 'method'), { headers: { Allow: ALLOW } });
    }
  },
);

function receiveInvite(pf: ParticipatingFunction, transaction: ServerTransaction): void | Promise<void> {
  const { request } = transaction;
  // A CANCEL cannot be sent before this.
  transaction.respond(100);
  // RFC 4028 9.
  if ((request.number('session-expires') ?? Infinity) < MINIMUM_SESSION_INTERVAL) {
    const headers = { 'Min-SE': MINIMUM_SESSION_INTERVAL };
    return pf.refuse(transaction, rejection('6.3.2.1.5.2', 'session interval'), { headers });
  }
  if (sameIdentity(request.uri, pf.server.psis.preEstablished)) return establishSession(pf, transaction);
  const info = readInfo(request);
  if (pf.sessionIdentities.isHostedHere(request.uri)) return rejoin(pf, transaction, info);
  const isTerminating = pf.sideOf(request) === pf.terminating;
  // 10.1.1.3.2 asks for no session type.
  const procedures = CALLS.get(info.get('session-type') ?? (isTerminating ? 'prearranged' : ''));
  if (!procedures) return pf.refuse(transaction, rejection('6.3.1', 'session type'));
  return (isTerminating ? procedures.terminate : procedures.originate)(pf, transaction, info);
}

function receiveMessage(pf: ParticipatingFunction, transaction: ServerTransaction): void | Promise<void> {
  const { request } = transaction;
  const info = readInfo(request);
  const isTerminating = pf.sideOf(request) === pf.terminating;
  if (isRegroupMessage(request)) return receiveRegroupMessage(pf, transaction, info);
  if (request.bodyOfType(AFFILIATION_COMMAND_TYPE)) {
    return (isTerminating ? receiveNegotiatedChange : forwardStatusChange)(pf, transaction, info);
  }
  if (isAboutAdhocAlert(info)) return passAdhocAlert(pf, transaction, info);
  if (!isTerminating && isBindingRequest(info)) return receiveBindingFromClient(pf, transaction, info);
  if (isTerminating && (info.has('alert-ind-rcvd') || info.has('emergency-ind-rcvd'))) {
    return receiveDeliveryReport(pf, transaction, info);
  }
  // 6.3.1.3 leaves out the imminent peril indication, which 6.3.3.1.11 sends the same way.
  if (['emergency-ind', 'alert-ind', 'imminentperil-ind'].some((name) => info.has(name))) {
    return (isTerminating ? receiveAlertForClient : receiveAlertFromClient)(pf, transaction, info);
  }
  return pf.refuse(transaction, rejection('6.3.1', 'message'));
}
