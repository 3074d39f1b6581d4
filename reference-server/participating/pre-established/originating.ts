import { SESSION_TYPES } from '../../../protocol/floor/call-control.js';
import { MCPTT_ICSI } from '../../../protocol/mcptt.js';
import { mcpttWarningsOf } from '../../../protocol/mcptt-warning.js';
import { shortLived } from '../../../protocol/short-lived.js';
import { headerKey, parseWarning } from '../../../protocol/sip/headers.js';
import type { Content, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { DEFAULT_SESSION_INTERVAL } from '../../../protocol/sip/session-timer.js';
import { McpttInfo } from '../../../protocol/xml/mcptt-info.js';
import { procedure } from '../../procedure.js';
import { Call, type CallDetails } from '../calls/call.js';
import type { InviteAdditions } from '../calls/originating-messages.js';
import { ALLOW, copyHeaders, ifReadable, infoBody, infoFromUser, readInfo } from '../messages.js';
import type { Refer } from './refer.js';
import { keyLinesOf, offerForClient, offerForControlling, sdpOf } from './sdp.js';
import type { PreEstablishedSession } from './session.js';

/** RFC 3261 19.1.5: what a URI may not set, since it routes the request or speaks for the server. */
const UNTRUSTED = /^(via|from|to|call-id|cseq|max-forwards|(record-)?route|contact|content-.*|p-.*|resource-priority)$/;
const ANSWER_STATES = new Map([
  ['unconfirmed', 0],
  ['confirmed', 1],
]);

/** What the calling clause has found out. */
export interface Origination extends InviteAdditions {
  session: PreEstablishedSession;
  details: Omit<CallDetails, 'side'>;
  uri: string;
  info: McpttInfo;
}

/** Invites the controlling function, and tells the client the outcome. Gives the final response, if there is one. */
export async function originate(refer: Refer, origination: Origination): Promise<SipResponse | undefined> {
  const { session, details, uri } = origination;
  const call = new Call(refer.pf, refer.transaction, { ...details, side: refer.pf.originating });
  session.host(call);
  session.referredTo = uri;
  if (!(await call.openMedia())) return undefined;
  const content = inviteOnRefer(call, refer, origination);
  const invite = (target: string, mayRedirect: boolean): Promise<SipResponse> =>
    new Promise((resolve) => {
      const outgoing = call.send(target, content, (response) => {
        const answer = sdpOf(response);
        if (answer.media.length > 0) call.controlling.noteRemote(answer);
        // Provisional responses are discarded.
        if (!response.isFinal) return;
        if (response.status === 302 && response.contact && mayRedirect && !call.isOver) {
          outgoing.handlers = {};
          return resolve(invite(response.contact.uri, false));
        }
        if (response.isSuccess && !call.isOver) tellClient(call, origination, outgoing.invite, response);
        resolve(response);
      });
    });
  return invite(uri, details.kind === 'prearranged');
}

/** With the Resource-Priority that every calling clause adds. The SDP is first (6.5). */
const inviteOnRefer = procedure(
  '6.3.2.1.4',
  (call: Call, { invite, request }: Refer, { session, info, headers, bodies }: Origination): Content => {
    const names = new Map(invite.fields.map(({ name }) => [headerKey(name), name]));
    return {
      headers: {
        // Steps 1 to 7.
        ...copyHeaders(invite, ...[...names].flatMap(([key, name]) => (UNTRUSTED.test(key) ? [] : name))),
        'Session-Expires': DEFAULT_SESSION_INTERVAL,
        Supported: 'timer, tdialog, 100rel',
        Contact: call.contact,
        'P-Asserted-Service': MCPTT_ICSI,
        Allow: ALLOW,
        'Recv-Info': 'g.3gpp.mcptt-info',
        ...copyHeaders(request, 'Resource-Priority'),
        ...headers,
      },
      // Steps 8 to 14.
      bodies: [
        offerForControlling(call, session, sdpOf(invite)),
        infoFromUser(call.pf, info, call.details.binding.mcpttId),
        ...bodies,
      ],
    };
  },
);

/** On the 2xx: a Connect, and a re-INVITE for what that cannot say. Keys must be with the client before it connects. */
function tellClient(call: Call, { session, info }: Origination, sent: SipRequest, response: SipResponse): void {
  call.mapSessionIdentity(response);
  const keyLines = info.get('session-type') === 'first-to-answer' ? keyLinesOf(sdpOf(response)) : [];
  const isPriority = priorityValues(session).some((value) => sent.includes('resource-priority', value));
  const isPending = mcpttWarningsOf(response).some(({ mcpttCode }) => mcpttCode === '149');
  const reinvite =
    call.details.kind !== 'private' ? reinviteForGroup : isPriority ? reinviteForEmergency : reinviteForKeys;
  const send = async (told?: McpttInfo): Promise<void> => {
    const content = reinvite(session, { sent, keyLines, told });
    const answer = await call.client.request('INVITE', content);
    if (keyLines.length === 0 || call.isOver) return;
    if (answer?.isSuccess) connect(session, response);
    else if (call.finish(call.controlling)) await call.controlling.request('BYE', {});
  };
  if (keyLines.length === 0) connect(session, response);
  if (isPending) {
    call.takeInfo = shortLived((request) => {
      call.takeInfo = undefined;
      call.server.spawn(send(readInfo(request)));
    });
  } else if (isPriority || keyLines.length > 0) call.server.spawn(send());
}

/** TS 24.380 9.3.2.4.10. */
function connect({ control }: PreEstablishedSession, response: SipResponse): void {
  const warnings = response.list('warning').map(parseWarning);
  control.connect({
    'Session Type': SESSION_TYPES.get(ifReadable(() => readInfo(response).get('session-type')) ?? '') ?? 0,
    'MCPTT Session Identity': response.contact?.uri,
    'Warning Text': warnings.find((warning) => warning?.code === 399)?.text,
    'Answer State': ANSWER_STATES.get(response.token('p-answer-state') ?? ''),
  });
}

const priorityValues = procedure('6.3.2.1.8.4', ({ settings }: PreEstablishedSession): string[] =>
  [settings['emergency-resource-priority'], settings['imminent-peril-resource-priority']].flatMap(
    (value) => value ?? [],
  ),
);

interface Outcome {
  /** The INVITE to the controlling function. */
  sent: SipRequest;
  keyLines: string[];
  /** What the INFO after warning 149 has said. */
  told?: McpttInfo;
}

/** The three clauses differ in the indicators that they pass on. */
function reinviteProcedure(clause: string, indicators: string[]) {
  return procedure(clause, (session: PreEstablishedSession, { sent, keyLines, told }: Outcome): Content => {
    const values = Object.fromEntries(indicators.map((name) => [name, told?.getBoolean(name)]));
    return {
      headers: { Contact: session.contact, ...copyHeaders(sent, 'Resource-Priority') },
      bodies: [offerForClient(session, keyLines), ...(told ? [infoBody(new McpttInfo(values))] : [])],
    };
  });
}

const reinviteForGroup = reinviteProcedure('6.3.2.1.8.5', ['emergency-ind', 'alert-ind', 'imminentperil-ind']);
const reinviteForEmergency = reinviteProcedure('6.3.2.1.8.6', ['alert-ind']);
const reinviteForKeys = reinviteProcedure('6.3.2.1.8.7', []);
