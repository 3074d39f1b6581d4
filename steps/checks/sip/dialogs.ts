import { type SipMessage, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { type Exchange, includesAll, isOfOneRequest, requestsOf, responsesOf, urisIn } from './exchange.js';

export function checkInDialog(exchange: Exchange<SipRequest>): void {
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
  // Where we began the dialog, the request may have forked, and a NOTIFY may bring a tag of its own.
  const opening =
    first.message instanceof SipResponse
      ? requestsOf(exchange, false).find((each) => !each.toTag && isOfOneRequest(each, first.message))
      : undefined;
  if (opening) must(request.fromTag === opening.fromTag, requirement, 'From', "to have the dialog's local tag");
  checkSequence(exchange, opening);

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

/** The numbers are not compared in their order of arrival, which a lost datagram changes. */
function checkSequence(exchange: Exchange<SipRequest>, opening: SipRequest | undefined): void {
  const { message: request, must } = exchange;
  if (request.method === 'ACK') {
    const answers = responsesOf(exchange, true).filter(
      (each) => each.isFinal && each.cseq.method === 'INVITE' && each.callId === request.callId,
    );
    const isKnown = answers.length === 0 || answers.some(({ cseq }) => cseq.number === request.cseq.number);
    return must(isKnown, 'RFC 3261 13.2.2.4', 'CSeq', "to have its INVITE's number");
  }
  const isTaken = requestsOf(exchange, false).some(
    (each) =>
      isOfOneRequest(each, request) &&
      each.toTag === request.toTag &&
      each.method !== 'ACK' &&
      each.method !== 'CANCEL' &&
      (each.method !== request.method || (each.method === 'NOTIFY' && !each.body.equals(request.body))),
  );
  const isBehind = opening && request.cseq.number <= opening.cseq.number;
  must(!isTaken && !isBehind, 'RFC 3261 12.2.1.1', 'CSeq', "to be above those of the dialog's earlier requests");
}
