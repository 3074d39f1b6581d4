import {
  infoIn,
  type ParticipatingFunction,
  type Procedures,
  rejection,
  type ServerTransaction,
} from 'mcptt-conformance/changes';
import { AdhocCall } from 'mcptt-conformance/reference-server/controlling/adhoc/adhoc-call.js';
import type { Call } from 'mcptt-conformance/reference-server/controlling/session/call.js';

export default {
  // No step of clause 17 looks at a priority indicator, so each is only copied with its body (6.3.3.1.2 step 11).
  '6.3.3.1.25': () => undefined,
  '17.4.2.2 priority': () => 'normal',
  '17.4.2.1.1 indicators': () => ({}),

  // Step 1 does not name <adhoc-emergency-ind>.
  '6.3.2.2.5.3 Replaces': (_original: unknown, { transaction: { request } }: { transaction: ServerTransaction }) => {
    const info = infoIn(request);
    return (
      request.has('priv-answer-mode') || ['emergency-ind', 'imminentperil-ind'].some((name) => info?.getBoolean(name))
    );
  },

  // An ad hoc alert is a MESSAGE that no procedure is for.
  '12.1A.2': (_original: unknown, pf: ParticipatingFunction, transaction: ServerTransaction) =>
    pf.refuse(transaction, rejection('6.3.1', 'message')),
  '12.1A.3': () => rejection('12.1.3.1', 'no step applies'),

  // Items 1 and 6: of ad hoc calls, only a broadcast.
  '6.3.8.1 inactivity': (original: (call: Call, kind: string) => boolean, call: Call, kind: string) =>
    call instanceof AdhocCall ? kind === 'broadcast' : original(call, kind),
} satisfies Procedures;
