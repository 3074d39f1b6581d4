import type { SipMessage, SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { clientPrearrangedRows } from '../checks/10.1.1.2-client-prearranged-call.js';
import { clientChatRows } from '../checks/10.1.2.2-client-chat-call.js';
import { clientPrivateRows } from '../checks/11.1.1.2-client-private-call.js';
import { clientAdhocRows } from '../checks/17.2.2-client-adhoc-call.js';
import { clientOfferRows } from '../checks/6.2.1-client-sdp-offer.js';
import { clientAcceptanceRows, clientProgressRows, clientRingingRows } from '../checks/6.2.3-client-answers.js';
import type { Row } from '../tables/rows.js';
import { EXCERPTS as E } from './excerpts.js';
import { type Kind, NO_CHECK, UNKNOWN_SENDER, type Untold } from './kind.js';
import type { Sender } from './parties.js';
import { has, valueOf } from './values.js';

const CALLS = new Map<string, [clause: string, rowsFor: (invite: SipMessage) => Row[]]>([
  ['prearranged', ['10.1.1.2.1.1', clientPrearrangedRows]],
  ['chat', ['10.1.2.2.1.1', clientChatRows]],
  ['private', ['11.1.1.2.1.1', clientPrivateRows]],
  ['first-to-answer', ['11.1.1.2.1.1', clientPrivateRows]],
  ['adhoc', ['17.2.2.1.1', clientAdhocRows]],
]);

const OTHER_CALL: Untold = {
  reason: 'the INVITE does not say that it is for a group, ad hoc, private or first-to-answer call',
};

type Leg = 'from client' | 'to controlling' | 'from controlling' | 'to client';

function legOf(invite: SipRequest, sender: Sender | undefined): Leg | Untold {
  // A pre-established session has no session-type, and the other calls have procedures of their own.
  if (!CALLS.has(valueOf(invite, 'session-type') ?? '')) return OTHER_CALL;
  if (!sender) return UNKNOWN_SENDER;
  if (sender !== 'participating') return `from ${sender}`;
  return has(invite, 'Contact;isfocus') || has(invite, 'mcptt-calling-group-id') ? 'to client' : 'to controlling';
}

/** An initial INVITE. */
export function kindOfInvite(invite: SipRequest, sender: Sender | undefined): Kind | Untold {
  const leg = legOf(invite, sender);
  const type = valueOf(invite, 'session-type') ?? '';
  const [clause = '', rowsFor] = CALLS.get(type) ?? [];
  switch (leg) {
    case 'from client':
      return {
        title: `a client's ${type} call`,
        clause,
        rows: [...(rowsFor?.(invite) ?? []), ...clientOfferRows(invite)],
      };
    case 'to controlling':
      return {
        title: "the participating function's INVITE to the controlling function",
        clause: '6.3.2.1.3',
        excerpts: [E.inviteToControlling, E.offerToControlling],
      };
    case 'from controlling':
      return {
        title: "the controlling function's INVITE",
        clause: '6.3.3.1.2',
        excerpts: [
          E.contactOfControlling,
          E.preferencesOfControlling,
          E.serviceOfControlling,
          E.timerOfferOfControlling,
          E.offerOfControlling,
        ],
      };
    case 'to client':
      return {
        title: "the participating function's INVITE to a client",
        clause: '6.3.2.2.3',
        excerpts: [E.inviteToClient, E.contactToClient, E.offerToClient],
      };
    default:
      return leg;
  }
}

/** A response to an initial INVITE. Other provisional responses than 180 and 183 may be a proxy's. */
export function kindOfAnswer(response: SipResponse, invite: SipRequest, sender: Sender | undefined): Kind | Untold {
  const leg = legOf(invite, sender);
  if (![180, 183, 200].includes(response.status)) return NO_CHECK;
  if (typeof leg !== 'string') return leg;
  return (response.status === 200 ? acceptance : progress)(response, invite, leg) ?? NO_CHECK;
}

/** A temporary group puts a non-controlling function on the leg, which answers by other clauses. */
function mayBeNonControlling(response: SipResponse, invite: SipRequest, leg: Leg): boolean {
  if (leg === 'to controlling') return has(invite, 'associated-group-id');
  return leg === 'from controlling' && has(response, 'Contact;isfocus');
}

function progress(response: SipResponse, invite: SipRequest, leg: Leg): Kind | undefined {
  if (mayBeNonControlling(response, invite, leg)) return undefined;
  const by = (function_: string): string => `the ${function_} function's provisional response`;
  switch (leg) {
    case 'from client':
      return { title: by('participating'), clause: '6.3.2.1.5.1', excerpts: [E.progressToCaller] };
    case 'to controlling':
      return { title: by('controlling'), clause: '6.3.3.2.3.1', excerpts: [E.progressOfControlling] };
    case 'from controlling':
      return { title: by('participating'), clause: '6.3.2.2.4.1', excerpts: [E.progressToControlling] };
    case 'to client': {
      const type = valueOf(invite, 'session-type');
      if (response.status === 180 && type === 'private')
        return { title: "a client's ringing", clause: '6.2.3.2.1', rows: clientRingingRows() };
      const isProgress = response.status === 183 && (type === 'prearranged' || type === 'adhoc');
      return isProgress ? { title: "a client's progress", clause: '6.2.3.2.2', rows: clientProgressRows() } : undefined;
    }
  }
}

function acceptance(response: SipResponse, invite: SipRequest, leg: Leg): Kind | undefined {
  if (mayBeNonControlling(response, invite, leg)) return undefined;
  // RFC 4028 9 overrules the clauses where the caller has no timers or has chosen the refresher.
  const hasTimers = invite.includes('supported', 'timer');
  const refreshes = hasTimers && valueOf(invite, 'Session-Expires;refresher')?.toLowerCase() !== 'uas';
  switch (leg) {
    case 'from client': {
      const hasSsrc = has(invite, 'sdp/control/fmtp/mc_floor_ssrc') && has(response, 'sdp/control');
      return {
        title: "the participating function's answer to the caller",
        clause: '6.3.2.1.5.2',
        excerpts: [
          E.acceptanceToCaller,
          hasTimers && E.timerToCaller,
          refreshes && E.refresherToCaller,
          hasSsrc && E.floorSsrcToCaller,
        ],
      };
    }
    case 'to controlling':
      return {
        title: "the controlling function's answer",
        clause: '6.3.3.2.3.2',
        excerpts: [
          E.acceptanceOfControlling,
          E.optionsOfControlling,
          hasTimers && E.timerOfControlling,
          refreshes && E.refresherOfControlling,
        ],
      };
    case 'from controlling':
      return {
        title: "the participating function's answer to the controlling function",
        clause: '6.3.2.2.4.2',
        excerpts: [E.acceptanceToControlling],
      };
    case 'to client':
      return { title: "a client's answer", clause: '6.2.3.1.1', rows: clientAcceptanceRows(response, invite) };
  }
}
