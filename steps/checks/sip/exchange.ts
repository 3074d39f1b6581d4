import { parseVia } from '../../../protocol/sip/headers.js';
import { type SipMessage, SipRequest, SipResponse } from '../../../protocol/sip/message.js';
import { parseUri } from '../../../protocol/sip/uri.js';
import { percentDecode } from '../../../protocol/syntax.js';

/** A message of the target, with what crossed the wire before it in the same scenario. */
export interface Exchange<T extends SipMessage = SipMessage> {
  message: T;
  earlier: { message: SipMessage; isOurs: boolean }[];
  /** Notes a broken `MUST`, unless the rule `holds`. */
  must(holds: unknown, requirement: string, field: string, expected: string, actual?: string): void;
}

export function requestsOf({ earlier }: Exchange, isOurs: boolean): SipRequest[] {
  return messagesOf(earlier, isOurs).filter((message) => message instanceof SipRequest);
}

export function responsesOf({ earlier }: Exchange, isOurs: boolean): SipResponse[] {
  return messagesOf(earlier, isOurs).filter((message) => message instanceof SipResponse);
}

function messagesOf(earlier: Exchange['earlier'], isOurs: boolean): SipMessage[] {
  return earlier.filter((each) => each.isOurs === isOurs).map(({ message }) => message);
}

export const branchOf = (message: SipMessage): string | undefined => message.via?.parameters.get('branch');

export const branchesOf = (message: SipMessage): (string | undefined)[] =>
  message.list('via').map((value) => parseVia(value)?.parameters.get('branch'));

export const urisIn = (message: SipMessage, name: string): string[] => message.addresses(name).map(({ uri }) => uri);

/** Whether both have one Call-ID and one sequence number, as an INVITE has with its responses, CANCEL and ACK. */
export function isOfOneRequest(one: SipMessage, other: SipMessage): boolean {
  return one.callId === other.callId && one.cseq.number === other.cseq.number && one.fromTag === other.fromTag;
}

/** By user and host alone: how the rest of a URI may be rewritten is open to dispute. */
export function includesAll(uris: string[], wanted: string[]): boolean {
  const essence = (text: string): string => {
    const uri = parseUri(text);
    return uri ? `${percentDecode(uri.user ?? '')}@${uri.host}`.toLowerCase() : text;
  };
  const present = uris.map(essence);
  return wanted.every((uri) => present.includes(essence(uri)));
}
