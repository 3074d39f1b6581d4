import { parseSdp, SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import type { SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { parseParameterised } from '../../../protocol/syntax.js';
import {
  branchesOf,
  branchOf,
  type Exchange,
  includesAll,
  isOfOneRequest,
  requestsOf,
  responsesOf,
  urisIn,
} from './exchange.js';
import { LEAST_INTERVAL } from './requests.js';

/** The header field that a refusal must have, by its status, or by that and the method. */
const COMPANIONS: Record<string, [field: string, requirement: string]> = {
  405: ['Allow', 'RFC 3261 21.4.6'],
  420: ['Unsupported', 'RFC 3261 8.2.2.3'],
  422: ['Min-SE', 'RFC 4028 6'],
  '423 PUBLISH': ['Min-Expires', 'RFC 3903 6'],
  '423 SUBSCRIBE': ['Min-Expires', 'RFC 6665 4.2.1.1'],
  '489 PUBLISH': ['Allow-Events', 'RFC 3903 11.1.1'],
};

export function checkResponse(exchange: Exchange<SipResponse>): void {
  const { message: response, must } = exchange;
  const request = requestFor(exchange);
  // What answers a broken request cannot be whole.
  if (!request || !['via', 'from', 'to', 'call-id', 'cseq'].every((name) => request.has(name))) return;
  checkEcho(exchange, request);

  const [companion, source = ''] =
    COMPANIONS[response.status] ?? COMPANIONS[`${response.status} ${request.method}`] ?? [];
  // The target cannot make up for what is missing from a refusal that it passes on.
  if (companion && !responsesOf(exchange, true).some((each) => each.status === response.status && !each.has(companion)))
    must(response.has(companion), source, companion, 'to be present');
  if (!response.isFinal && response.includes('require', '100rel'))
    must(response.number('rseq'), 'RFC 3262 3', 'RSeq', 'to be a number from 1');

  const { method } = request;
  if (method === 'INVITE' && response.status > 100 && !response.isFinal && request.includes('require', '100rel'))
    must(response.includes('require', '100rel'), 'RFC 3262 3', 'Require', 'to include 100rel, as in the INVITE');
  if (!response.isFinal && !request.includes('require', '100rel') && !request.includes('supported', '100rel'))
    must(
      !response.includes('require', '100rel'),
      'RFC 3262 3',
      'Require',
      'not to include 100rel, which the request lacks',
    );
  // 12.1.1 asks these of any provisional response with a tag, but table 2 does not. A PRACK needs them.
  const isEarly = method === 'INVITE' && !response.isFinal && response.has('rseq');
  if (!request.toTag && (isEarly || (response.isSuccess && (method === 'INVITE' || method === 'SUBSCRIBE')))) {
    must(response.has('contact'), 'RFC 3261 12.1.1', 'Contact', 'to be present');
    const isCopied = includesAll(urisIn(response, 'record-route'), urisIn(request, 'record-route'));
    must(isCopied, 'RFC 3261 12.1.1', 'Record-Route', "to have the request's values");
  }
  if (method === 'INVITE' && response.status < 300 && response.has('allow'))
    must(response.includes('allow', 'INVITE'), 'RFC 3261 20.5', 'Allow', 'to include INVITE');
  if (method === 'INVITE' && (isEarly || response.isSuccess)) checkAnswer(exchange, request);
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
  if (method === 'UPDATE') checkStreams(exchange, request);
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
  same(String(branchesOf(response)) === String(branchesOf(request)), 'Via');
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
  const least = request.number('min-se') ?? LEAST_INTERVAL;
  must(granted >= Math.min(asked, least), 'RFC 4028 9', 'Session-Expires', `to be at least ${least}`);
  // A proxy raises what is below Min-SE, and may raise Min-SE itself where the UAC has no timers (8.1).
  if (request.includes('supported', 'timer'))
    must(granted <= Math.max(asked, least), 'RFC 4028 9', 'Session-Expires', 'to be at most what was asked');
}

/** In each dialog the first reliable session description counts, and a later one is ignored (RFC 3261 13.2.1). */
function checkAnswer(exchange: Exchange<SipResponse>, invite: SipRequest): void {
  const { message: response, must } = exchange;
  const hasNegotiated = responsesOf(exchange, false).some(
    (each) =>
      isOfOneRequest(each, invite) && each.toTag === response.toTag && each.has('rseq') && each.bodyOfType(SDP_TYPE),
  );
  if (hasNegotiated) return;
  const due = invite.bodyOfType(SDP_TYPE) ? 'the answer' : 'an offer';
  if (response.isSuccess) must(response.bodyOfType(SDP_TYPE), 'RFC 3261 13.3.1.4', 'sdp', `to hold ${due}`, 'absent');
  checkStreams(exchange, invite);
}

function checkStreams({ message: response, must }: Exchange<SipResponse>, request: SipRequest): void {
  const [offer, answer] = [request.bodyOfType(SDP_TYPE), response.bodyOfType(SDP_TYPE)];
  if (!offer || !answer) return;
  const [offered, answered] = [parseSdp(offer.content).media, parseSdp(answer.content).media];
  const count = `to have the offer's ${offered.length} m= lines`;
  must(offered.length === answered.length, 'RFC 3264 6', 'sdp/media', count, String(answered.length));
  offered.forEach(({ type, port }, index) => {
    const stream = answered[index];
    if (!stream) return;
    const [line, actual] = [`m= line ${index + 1}`, `${stream.type} ${stream.port}`];
    const isAlike = stream.type.toLowerCase() === type.toLowerCase();
    must(isAlike, 'RFC 3264 6.1', 'sdp/media', `to have ${type} in ${line}, as in the offer`, actual);
    must(
      port !== 0 || stream.port === 0,
      'RFC 3264 8.2',
      'sdp/media',
      `to have port 0 in ${line}, as in the offer`,
      actual,
    );
  });
}
