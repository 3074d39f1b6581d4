import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { procedure } from '../../procedure.js';
import { successForClient } from '../calls/originating-messages.js';
import { offersSpeechCodec } from '../calls/sdp.js';
import { ALLOW } from '../messages.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { rejection } from './rejections.js';
import { answerForClient, sdpOf } from './sdp.js';
import { PreEstablishedSession } from './session.js';
import { priorityShare, resourceShare, sharesResourcesWith } from './sharing.js';

export const establishSession = procedure(
  '8.2.2',
  async (pf: ParticipatingFunction, transaction: ServerTransaction): Promise<void> => {
    const { request } = transaction;
    // Step 2. The local policy is that every authorised client may have sessions.
    const binding = pf.bindings.ofSender(request);
    if (!binding) return pf.refuse(transaction, rejection('8.2.2', '2'));
    // Steps 3 to 6.
    if (!sharesResourcesWith(pf, binding.impu, request)) return pf.refuse(transaction, rejection('8.2.2', '5'));
    if (!offersSpeechCodec(request)) return pf.refuse(transaction, rejection('8.2.2', '6'));
    // Steps 7 and 10. If there are no ports, the server answers 500.
    const settings = await pf.server.documents.serviceConfiguration();
    const leg = await pf.server.media.openClientLeg(binding);
    if (transaction.isAnswered || !pf.bindings.has(binding)) {
      leg.close();
      return pf.refuse(transaction, rejection('8.2.2', '2'));
    }
    // Steps 8, 9 and 11. For step 12 the ports answer connectivity checks, as a lite implementation of ICE.
    const session = new PreEstablishedSession(pf, binding, transaction, leg, settings);
    const bodies = [answerForClient(session, sdpOf(request))];
    const headers = {
      ...successForClient(session, request),
      Contact: session.contact,
      Allow: ALLOW,
      ...resourceShare(session, 'session-initiator'),
      ...priorityShare(session),
    };
    session.dialog.respond(200, pf.originating.asserting({ headers, bodies }));
  },
);
