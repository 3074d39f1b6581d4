import type { Check, TraceEntry } from '../../../harness/results/model.js';
import { type SipMessage, SipRequest } from '../../../protocol/sip/message.js';
import { parseMessage } from '../../../protocol/sip/parser.js';
import { nameOf } from '../../phrases.js';
import { checkContent } from './bodies.js';
import { branchesOf, branchOf, type Exchange, isOfOneRequest } from './exchange.js';
import { checkRequest } from './requests.js';
import { checkResponse } from './responses.js';

/** What each hop writes anew. Behind a core it says nothing of the server. */
const OF_THE_HOP = new Set(['Via', 'Max-Forwards', 'Route', 'Record-Route', 'Request-URI']);

/** Whether the rules apply to a message: it follows the preamble, or a step has checked it, as the 487 to a Given's INVITE. */
export function isUnderTest(trace: readonly TraceEntry[], checks: readonly Check[], index: number): boolean {
  return trace[index]?.phase === 'test' || checks.some(({ message }) => message === index);
}

/**
 * The `MUST`s of SIP and SDP that the target has broken in any message under test, whether or not a step took
 * it. A rule that holds gives no check, or these would bury those of the clause.
 */
export function checkSipRules(trace: readonly TraceEntry[], checks: readonly Check[], isBehindCore: boolean): Check[] {
  const failures = new Map<string, Check>();
  const earlier: Exchange['earlier'] = [];
  trace.forEach(({ protocol, from, to, bytes }, index) => {
    const message = protocol === 'sip' ? readable(bytes) : undefined;
    if (!message) return;
    const isOurs = from !== 'server';
    if (!isOurs && isUnderTest(trace, checks, index)) {
      const must: Exchange['must'] = (holds, requirement, field, rule, actual) => {
        if (holds || (isBehindCore && OF_THE_HOP.has(field))) return;
        // A proxy writes the fields of the hop, and must leave the rest as it came (RFC 3261 16.6, 16.7).
        if (!OF_THE_HOP.has(field) && wasBrokenOnArrival(message, earlier, `${requirement} ${field}`)) return;
        const subject = `${to}: ${nameOf(message)}: ${field}`;
        if (failures.has(subject)) return;
        const expected = `${field} ${rule}`;
        actual ??= message.getAll(field).join(', ') || 'absent';
        const finding = { requirement, step: null, level: 'shall', outcome: 'fail', expected, actual } as const;
        failures.set(subject, { ...finding, subject, field, message: index });
      };
      checkMessage({ message, earlier, must });
    }
    earlier.push({ message, isOurs });
  });
  return [...failures.values()];
}

function checkMessage({ message, earlier, must }: Exchange): void {
  if (message instanceof SipRequest) checkRequest({ message, earlier, must });
  else checkResponse({ message, earlier, must });
  checkContent({ message, earlier, must });
}

/** Whether the target has only proxied a message of ours that breaks the same rule. */
function wasBrokenOnArrival(message: SipMessage, earlier: Exchange['earlier'], rule: string): boolean {
  const at = earlier.findLastIndex((each) => each.isOurs && isProxied(each.message, message));
  const original = earlier[at]?.message;
  if (!original) return false;
  let isBroken = false;
  checkMessage({
    message: original,
    earlier: earlier.slice(0, at).map((each) => ({ ...each, isOurs: !each.isOurs })),
    must: (holds, requirement, field) => void (isBroken ||= !holds && `${requirement} ${field}` === rule),
  });
  return isBroken;
}

/** A proxy adds its Via to a request, and takes it from the response. */
function isProxied(original: SipMessage, copy: SipMessage): boolean {
  if (!isOfOneRequest(original, copy) || nameOf(original) !== nameOf(copy)) return false;
  const [outer, inner] = copy instanceof SipRequest ? [copy, original] : [original, copy];
  return branchesOf(outer).indexOf(branchOf(inner)) > 0;
}

/** Some scenarios send what is not SIP. */
function readable(bytes: Buffer): SipMessage | undefined {
  try {
    return parseMessage(bytes);
  } catch {
    return undefined;
  }
}
