import { parseSdp, SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import { parseVia } from '../../../protocol/sip/headers.js';
import type { SipMessage, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { parseParameterised } from '../../../protocol/syntax.js';
import { branchOf, type Exchange, isOfOneRequest, requestsOf, responsesOf, urisIn } from './exchange.js';
import { includesAll } from './requests.js';

/** The header field that a refusal must have, by its status. */
const COMPANIONS: Record<number, [field: string, requirement: string]> = {
  405: ['Allow', 'RFC 3261 21.4.6'],
  420: ['Unsupported', 'RFC 3261 8.2.2.3'],
  422: ['Min-SE', 'RFC 4028 6'],
};

export function checkResponse(exchange: Exchange<SipResponse>): void {
  const { message: response, must } = exchange;
  const request = requestFor(exchange);
  // What answers a broken request cannot be whole.
  if (!request || !['via', 'from', 'to', 'call-id', 'cseq'].every((name) => request.has(name))) return;
  checkEcho(exchange, request);

  const [companion, source = ''] = COMPANIONS[response.status] ?? [];
  // The target cannot make up for what is missing from a refusal that it passes on.
  if (companion && !responsesOf(exchange, true).some((each) => each.status === response.status && !each.has(companion)))
    must(response.has(companion), source, companion, 'to be present');
  if (!response.isFinal && response.includes('require', '100rel'))
    must(response.number('rseq'), 'RFC 3262 3', 'RSeq', 'to be a number from 1');

  const { method } = request;
  if (method === 'INVITE' && response.status > 100 && !response.isFinal && request.includes('require', '100rel'))
    must(response.includes('require', '100rel'), 'RFC 3262 3', 'Require', 'to include 100rel, as in the INVITE');
  // 12.1.1 asks these of any provisional response with a tag, but table 2 does not. A PRACK needs them.
  const isEarly = method === 'INVITE' && !response.isFinal && response.has('rseq');
  if (!request.toTag && (isEarly || (response.isSuccess && (method === 'INVITE' || method === 'SUBSCRIBE')))) {
    must(response.has('contact'), 'RFC 3261 12.1.1', 'Contact', 'to be present');
    const isCopied = includesAll(urisIn(response, 'record-route'), urisIn(request, 'record-route'));
    must(isCopied, 'RFC 3261 12.1.1', 'Record-Route', "to have the request's values");
  }
  if (method === 'PUBLISH' && response.status === 423)
    must(response.has('min-expires'), 'RFC 3903 6', 'Min-Expires', 'to be present');
  if (method === 'INVITE' && response.status < 300 && response.has('allow'))
    must(response.includes('allow', 'INVITE'), 'RFC 3261 20.5', 'Allow', 'to include INVITE');
  if (!response.isSuccess) return;
  if (method === 'INVITE') must(response.has('contact'), 'RFC 3261 20', 'Contact', 'to be present');
  if (method === 'REFER') must(response.has('contact'), 'RFC 3515 2.2', 'Contact', 'to be present');
  if (method === 'UPDATE') must(response.has('contact'), 'RFC 3311 7', 'Contact', 'to be present');
  if (method === 'SUBSCRIBE') checkExpires(exchange, request, 'RFC 6665 3.1.1');
  if (method === 'PUBLISH') checkExpires(exchange, request, 'RFC 3903 6');
  // Nothing can refer to a publication that has been removed.
  if (method === 'PUBLISH' && request.number('expires') !== 0 && response.number('expires') !== 0)
    must(response.get('sip-etag'), 'RFC 3903 6', 'SIP-ETag', 'to be present');
  if (method === 'INVITE' || method === 'UPDATE') checkSessionTimer(exchange, request);
  if (method === 'INVITE') checkAnswer(exchange, request);
}

/** Either the branch or the dialog tells, so that a fault in one of them is seen. */
function requestFor(exchange: Exchange<SipResponse>): SipRequest | undefined {
  const { message: response } = exchange;
  const requests = requestsOf(exchange, true).filter(
    ({ method }) => method !== 'ACK' && (!response.has('cseq') || method === response.cseq.method),
  );
  return (
    requests.find((each) => branchOf(each) === branchOf(response)) ??
    requests.findLast((each) => isOfOneRequest(each, response))
  );
}

function checkEcho({ message: response, must }: Exchange<SipResponse>, request: SipRequest): void {
  const same = (holds: boolean, field: string): void =>
    must(holds, 'RFC 3261 8.2.6.2', field, 'to be as in the request');
  const branches = (message: SipMessage): string =>
    String(message.list('via').map((value) => parseVia(value)?.parameters.get('branch')));
  same(branches(response) === branches(request), 'Via');
  same(response.callId === request.callId, 'Call-ID');
  same(response.cseq.number === request.cseq.number || Number.isNaN(request.cseq.number), 'CSeq');
  same(response.fromTag === request.fromTag && sameIdentity(response.from.uri, request.from.uri), 'From');
  same(sameIdentity(response.to.uri, request.to.uri) && (!request.toTag || response.toTag === request.toTag), 'To');
  if (response.status > 100 && response.has('to')) must(response.toTag, 'RFC 3261 8.2.6.2', 'To', 'to have a tag');
}

function checkExpires({ message, must }: Exchange<SipResponse>, request: SipRequest, requirement: string): void {
  const [granted, asked = Infinity] = [message.number('expires'), request.number('expires')];
  must(granted !== undefined && granted <= asked, requirement, 'Expires', 'to be present, and at most what was asked');
}

function checkSessionTimer({ message: response, must }: Exchange<SipResponse>, request: SipRequest): void {
  const value = response.get('session-expires');
  if (value === undefined) return;
  const refresher = parseParameterised(value).parameters.get('refresher')?.toLowerCase();
  must(refresher === 'uac' || refresher === 'uas', 'RFC 4028 9', 'Session-Expires', 'to name the refresher');
  if (refresher === 'uac') must(response.includes('require', 'timer'), 'RFC 4028 9', 'Require', 'to include timer');
  const [granted = 0, asked = Infinity] = [response.number('session-expires'), request.number('session-expires')];
  must(granted <= asked, 'RFC 4028 9', 'Session-Expires', 'to be at most what was asked');
}

function checkAnswer(exchange: Exchange<SipResponse>, invite: SipRequest): void {
  const { message: response, must } = exchange;
  const [offer, answer] = [invite.bodyOfType(SDP_TYPE), response.bodyOfType(SDP_TYPE)];
  const hasNegotiated = responsesOf(exchange, false).some(
    (each) => isOfOneRequest(each, invite) && each.has('rseq') && each.bodyOfType(SDP_TYPE),
  );
  must(answer || hasNegotiated, 'RFC 3261 13.3.1.4', 'sdp', `to hold ${offer ? 'the answer' : 'an offer'}`, 'absent');
  if (!offer || !answer) return;
  const [offered, answered] = [offer, answer].map(({ content }) => parseSdp(content).media.length);
  must(offered === answered, 'RFC 3264 6', 'sdp/media', `to have the offer's ${offered} m= lines`, String(answered));
}
