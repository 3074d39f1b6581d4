import type { ServerTransaction } from '../../protocol/sip/server-transaction.js';
import { procedure } from '../procedure.js';
import { onBehalfOf } from './affiliation/forwarding.js';
import { FEATURE_TAGS, readInfo } from './messages.js';
import type { ParticipatingFunction } from './participating-function.js';
import { rejection } from './rejections.js';
import { SubscriptionRelay } from './subscription-relay.js';

export const receiveConferenceSubscribe = procedure(
  '10.1.3.3',
  (pf: ParticipatingFunction, transaction: ServerTransaction): void => {
    const { request } = transaction;
    // Steps 1 and 2.
    const session = pf.sessionIdentities.resolve(request.uri);
    if (!session) return pf.refuse(transaction, rejection('10.1.3.3', '2'));
    // Steps 3 to 7.
    const sender = pf.bindings.ofSender(request);
    if (!sender) return pf.refuse(transaction, rejection('10.1.3.3', '5'));
    const { headers, bodies } = onBehalfOf(pf, sender, request, readInfo(request));
    const content = { headers: { ...headers, 'Record-Route': `<${pf.server.contactUri('')};lr>` }, bodies };
    new SubscriptionRelay(pf, transaction, sender, `<${session.local}>;${FEATURE_TAGS}`).start(session.remote, content);
  },
);
