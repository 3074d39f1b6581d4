import type { ServerTransaction } from '../../../protocol/sip/server-transaction.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { procedure } from '../../procedure.js';
import { referToAdhocCall, referToRejoinAdhocCall } from '../adhoc/pre-established.js';
import type { ParticipatingFunction } from '../participating-function.js';
import { referToChatCall, referToPrearrangedCall, referToRejoin } from './group-call.js';
import { referToPrivateCall } from './private-call.js';
import { Refer } from './refer.js';
import { rejection } from './rejections.js';

const GROUP_CALLS = new Map([
  ['prearranged', referToPrearrangedCall],
  ['chat', referToChatCall],
]);

/** Finds the procedure for a REFER. That for private calls also refuses whatever names no called party. */
export function receiveRefer(pf: ParticipatingFunction, transaction: ServerTransaction): void | Promise<void> {
  const refer = new Refer(pf, transaction);
  const { direct, nested, request } = refer;
  const [fault] = nested.flatMap((each) => pf.server.protection.openNested(request, each) ?? []);
  if (fault) return refer.refuse(fault);
  if (direct?.method === 'BYE') return leave(refer, direct.uri);
  if (refer.info.get('session-type') === 'adhoc') {
    return direct ? referToRejoinAdhocCall(refer, direct.uri) : referToAdhocCall(refer);
  }
  const groupCall = nested.length === 1 ? GROUP_CALLS.get(refer.info.get('session-type') ?? '') : undefined;
  if (!groupCall) return referToPrivateCall(refer);
  return direct ? referToRejoin(refer, direct.uri) : groupCall(refer, refer.invite.uri);
}

const leave = procedure('6.3.2.1.7', async (refer: Refer, identity: string): Promise<void> => {
  // Steps 1 and 2.
  const binding = refer.pf.bindings.ofSender(refer.request);
  if (!binding) return refer.refuse(rejection('6.3.2.1.7', '2'));
  const session = refer.sessionOf(binding);
  if (!session) return;
  if (!sameIdentity(session.control.connected?.['MCPTT Session Identity'], identity))
    return refer.refuse(rejection('6.3.2.1.7', 'session identity'));
  // Steps 3 to 5, then steps 6 and 7.
  refer.accept(session);
  await session.leaveCall();
});
