import { SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import type { SipRequest } from '../../../protocol/sip/message.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { parseParameterised } from '../../../protocol/syntax.js';
import { checkInDialog } from './dialogs.js';
import { branchOf, type Exchange, includesAll, isOfOneRequest, requestsOf, responsesOf, urisIn } from './exchange.js';

const MANDATORY = ['Via', 'From', 'To', 'Call-ID', 'CSeq', 'Max-Forwards'];
export const LEAST_INTERVAL = 90;

export function checkRequest(exchange: Exchange<SipRequest>): void {
  const { message: request, must } = exchange;
  const { method } = request;
  const missing = MANDATORY.filter((name) => !request.has(name));
  for (const name of missing) must(false, 'RFC 3261 8.1.1', name, 'to be present');
  if (missing.length > 0) return;
  must(request.fromTag, 'RFC 3261 8.1.1.3', 'From', 'to have a tag');
  must(request.cseq.method === method, 'RFC 3261 8.1.1.5', 'CSeq', `to name ${method}`);
  must(branchOf(request)?.startsWith('z9hG4bK'), 'RFC 3261 8.1.1.7', 'Via', 'to have a branch that begins z9hG4bK');
  if (!request.toTag && (method === 'INVITE' || method === 'SUBSCRIBE'))
    must(request.has('contact'), 'RFC 3261 8.1.1.8', 'Contact', 'to be present');
  else if (method === 'INVITE') must(request.has('contact'), 'RFC 3261 20', 'Contact', 'to be present');
  if (method === 'INVITE' && request.has('allow'))
    must(request.includes('allow', 'INVITE'), 'RFC 3261 20.5', 'Allow', 'to include INVITE');
  if (request.has('session-expires')) checkInterval(exchange);
  if (method === 'UPDATE') must(request.has('contact'), 'RFC 3311 7', 'Contact', 'to be present');
  if (method === 'SUBSCRIBE') must(request.has('event'), 'RFC 6665 3.1.2', 'Event', 'to be present');
  if (method === 'PUBLISH') must(request.has('event'), 'RFC 3903 4.1', 'Event', 'to be present');
  if (method === 'NOTIFY') checkNotify(exchange);
  if (method === 'PRACK') checkPrack(exchange);

  if (method === 'CANCEL') checkHopByHop(exchange, 'RFC 3261 9.1');
  else if (method === 'ACK') checkAck(exchange);
  else if (request.toTag) checkInDialog(exchange);
}

function checkAck(exchange: Exchange<SipRequest>): void {
  const { message: ack, must } = exchange;
  const finals = responsesOf(exchange, true).filter(
    (each) => each.isFinal && each.cseq.method === 'INVITE' && isOfOneRequest(each, ack),
  );
  // Where the INVITE has forked, the To tag tells which answer an ACK is for.
  const answer = finals.findLast(({ toTag }) => toTag === ack.toTag);
  if (answer && !answer.isSuccess) return checkHopByHop(exchange, 'RFC 3261 17.1.1.3');
  if (answer?.bodyOfType(SDP_TYPE)) checkLateAnswer(exchange);
  if (ack.toTag) return checkInDialog(exchange);
  const [final] = finals;
  if (!final) return;
  const requirement = final.isSuccess ? 'RFC 3261 12.2.1.1' : 'RFC 3261 17.1.1.3';
  must(
    finals.some(({ toTag }) => !toTag),
    requirement,
    'To',
    "to have the response's tag",
  );
}

function checkInterval(exchange: Exchange<SipRequest>): void {
  const interval = exchange.message.number('session-expires') ?? 0;
  const isPassedOn = requestsOf(exchange, true).some((each) => each.number('session-expires') === interval);
  exchange.must(interval >= LEAST_INTERVAL || isPassedOn, 'RFC 4028 4', 'Session-Expires', 'to be at least 90');
}

/** After an INVITE without an offer the 2xx has it, unless a reliable provisional response has had. */
function checkLateAnswer(exchange: Exchange<SipRequest>): void {
  const { message: ack, must } = exchange;
  const invite = requestsOf(exchange, false).find((each) => each.method === 'INVITE' && isOfOneRequest(each, ack));
  if (!invite || invite.bodyOfType(SDP_TYPE)) return;
  const wasEarly = responsesOf(exchange, true).some(
    (each) => isOfOneRequest(each, ack) && each.has('rseq') && each.bodyOfType(SDP_TYPE),
  );
  must(wasEarly || ack.bodyOfType(SDP_TYPE), 'RFC 3261 13.2.2.4', 'sdp', 'to hold the answer', 'absent');
}

function checkNotify(exchange: Exchange<SipRequest>): void {
  const { message: notify, must } = exchange;
  const isKnown = /^(active|pending|terminated)$/.test(notify.token('subscription-state') ?? '');
  must(isKnown, 'RFC 6665 4.2.2', 'Subscription-State', 'to be active, pending or terminated');
  if (isKnown && notify.token('subscription-state') !== 'terminated') checkTimeLeft(exchange);
  // The first is what makes the subscriber's dialog (4.4.1).
  const isFirst = !requestsOf(exchange, false).some(({ callId }) => callId === notify.callId);
  const isNew = requestsOf(exchange, true).some(
    ({ method, callId, toTag }) => method === 'SUBSCRIBE' && callId === notify.callId && !toTag,
  );
  if (isFirst && isNew && notify.token('subscription-state') !== 'terminated')
    must(notify.has('contact'), 'RFC 3261 8.1.1.8', 'Contact', 'to be present');
  const packages = requestsOf(exchange, true)
    .filter(({ method, callId }) => callId === notify.callId && (method === 'SUBSCRIBE' || method === 'REFER'))
    .map((each) => (each.method === 'REFER' ? 'refer' : each.token('event')));
  if (packages.length > 0 && !packages.includes(undefined))
    must(packages.includes(notify.token('event')), 'RFC 6665 3.2.1', 'Event', `to be ${packages[0]}`);
}

/** A NOTIFY may cross a refresh, so the longest that was asked is the limit. A REFER asks for no duration. */
function checkTimeLeft(exchange: Exchange<SipRequest>): void {
  const { message: notify, must } = exchange;
  const left = parseParameterised(notify.get('subscription-state') ?? '').parameters.get('expires') ?? '';
  const asked = requestsOf(exchange, true)
    .filter(({ method, callId }) => callId === notify.callId && (method === 'SUBSCRIBE' || method === 'REFER'))
    .map((each) => (each.method === 'SUBSCRIBE' ? each.number('expires') : undefined) ?? Infinity);
  const holds = /^\d+$/.test(left) && (asked.length === 0 || Number(left) <= Math.max(...asked));
  must(holds, 'RFC 6665 4.2.2', 'Subscription-State', 'to have an expires parameter of at most what was asked');
}

function checkPrack(exchange: Exchange<SipRequest>): void {
  const { message: prack, must } = exchange;
  const due = responsesOf(exchange, true)
    .filter((each) => each.callId === prack.callId && each.has('rseq'))
    .map((each) => `${each.number('rseq')} ${each.cseq.number} ${each.cseq.method}`);
  const [response, request, method] = prack.get('rack')?.split(/\s+/) ?? [];
  const named = `${Number(response)} ${Number(request)} ${method}`;
  if (due.length > 0) must(due.includes(named), 'RFC 3262 7.2', 'RAck', 'to name a reliable provisional response');
}

/** A CANCEL, and the ACK to a refusal, repeat their INVITE. */
function checkHopByHop(exchange: Exchange<SipRequest>, requirement: string): void {
  const { message: request, must } = exchange;
  const invites = requestsOf(exchange, false).filter(({ method }) => method === 'INVITE');
  const invite = invites.find((each) => branchOf(each) === branchOf(request));
  const isOfAnother = invites.some((each) => isOfOneRequest(each, request));
  must(invite || !isOfAnother, requirement, 'Via', "to have the INVITE's branch");
  if (!invite) return;
  const same = (holds: boolean, field: string, actual?: string): void =>
    must(holds, requirement, field, 'to be as in the INVITE', actual);
  same(sameIdentity(request.uri, invite.uri), 'Request-URI', request.uri);
  same(request.callId === invite.callId, 'Call-ID');
  same(request.cseq.number === invite.cseq.number, 'CSeq');
  same(request.fromTag === invite.fromTag && sameIdentity(request.from.uri, invite.from.uri), 'From');
  same(
    sameIdentity(request.to.uri, invite.to.uri) && (request.method === 'ACK' || request.toTag === invite.toTag),
    'To',
  );
  same(includesAll(urisIn(request, 'route'), urisIn(invite, 'route')), 'Route');
}
