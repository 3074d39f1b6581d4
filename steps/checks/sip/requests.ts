import { SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import { type SipMessage, SipRequest } from '../../../protocol/sip/message.js';
import { parseUri, sameIdentity } from '../../../protocol/sip/uri.js';
import { branchOf, type Exchange, isOfOneRequest, requestsOf, responsesOf, urisIn } from './exchange.js';

const MANDATORY = ['Via', 'From', 'To', 'Call-ID', 'CSeq', 'Max-Forwards'];
const LEAST_INTERVAL = 90;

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
  if (method === 'PUBLISH') must(request.has('event'), 'RFC 3903 4', 'Event', 'to be present');
  if (method === 'NOTIFY') checkNotify(exchange);
  if (method === 'PRACK') checkPrack(exchange);

  // Where the INVITE has forked, the To tag tells which answer an ACK is for.
  const answer = responsesOf(exchange, true).findLast(
    (each) =>
      each.isFinal && each.cseq.method === 'INVITE' && isOfOneRequest(each, request) && each.toTag === request.toTag,
  );
  if (method === 'ACK' && answer?.isSuccess && answer.bodyOfType(SDP_TYPE)) checkLateAnswer(exchange);
  if (method === 'CANCEL') checkHopByHop(exchange, 'RFC 3261 9.1');
  else if (method === 'ACK' && answer && !answer.isSuccess) checkHopByHop(exchange, 'RFC 3261 17.1.1.3');
  else if (request.toTag) checkInDialog(exchange);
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
  same(sameIdentity(request.to.uri, invite.to.uri), 'To');
  same(includesAll(urisIn(request, 'route'), urisIn(invite, 'route')), 'Route');
}

function checkInDialog(exchange: Exchange<SipRequest>): void {
  const { message: request, earlier, must } = exchange;
  const ownTagOf = (message: SipMessage) => (message instanceof SipRequest ? message.fromTag : message.toTag);
  const tagged = earlier.filter(({ message, isOurs }) => isOurs && ownTagOf(message) === request.toTag);
  const ours = tagged.filter(({ message }) => message.callId === request.callId);
  const requirement = 'RFC 3261 12.2.1.1';
  must(ours.length > 0 || tagged.length === 0, requirement, 'Call-ID', 'to be that of the dialog');
  const [first] = ours;
  if (!first) return;

  const { from, to } = first.message;
  const [remote, local] = first.message instanceof SipRequest ? [from, to] : [to, from];
  must(sameIdentity(request.to.uri, remote.uri), requirement, 'To', "to have the dialog's remote URI");
  must(sameIdentity(request.from.uri, local.uri), requirement, 'From', "to have the dialog's local URI");

  // A request may cross a target refresh, so any Contact of the dialog will do.
  const targets = ours.flatMap(({ message }) => message.contact?.uri ?? []);
  const isAimed = targets.length === 0 || targets.some((target) => includesAll([request.uri], [target]));
  must(isAimed, requirement, 'Request-URI', "to be the dialog's remote target", request.uri);

  // What the target and those behind it have recorded is gone from Route by the time that the request is here.
  const theirs = earlier
    .slice(0, earlier.indexOf(first))
    .flatMap(({ message, isOurs }) => (!isOurs && message.callId === request.callId ? message : []))
    .flatMap((message) => urisIn(message, 'record-route'));
  const routes = urisIn(first.message, 'record-route').filter((uri) => !theirs.includes(uri));
  must(includesAll(urisIn(request, 'route'), routes), requirement, 'Route', "to have the dialog's route set");
}

/** By user and host alone: how the rest of a URI may be rewritten is open to dispute. */
export function includesAll(uris: string[], wanted: string[]): boolean {
  const essence = (text: string): string => {
    const uri = parseUri(text);
    return uri ? `${uri.user ?? ''}@${uri.host}`.toLowerCase() : text;
  };
  const present = uris.map(essence);
  return wanted.every((uri) => present.includes(essence(uri)));
}
