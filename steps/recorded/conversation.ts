import type { Check, ScenarioResult, StepResult, TraceEntry } from '../../harness/results/model.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { nameOf } from '../phrases.js';
import type { Finding } from '../tables/rows.js';
import type { Examiner } from './examiner.js';
import type { Kind, Untold } from './kind.js';
import { kindOf } from './kinds.js';
import { enclosedRequests, type Parties } from './parties.js';
import type { Recorded } from './recording.js';
import { resultOf, UNKNOWN_CLAUSE } from './result.js';

/** The messages that share a Call-ID. */
export type Conversation = [Recorded, ...Recorded[]];

export interface JudgedConversation {
  result: ScenarioResult;
  trace: TraceEntry[];
  /** The reason for each message whose kind was not judged. */
  untold: string[];
}

const ENCODED: Untold = { reason: 'its body has a Content-Encoding' };
const NOWHERE = { host: '0.0.0.0', port: 5060 };

export function judgeConversation(
  conversation: Conversation,
  parties: Parties,
  examiner: Examiner,
): JudgedConversation {
  const [checks, steps, kinds]: [Check[], StepResult[], (Kind | Untold)[]] = [[], [], []];
  const counterpartOf = counterparts(conversation);
  const seen = new Set<string>();
  conversation.forEach((recorded, index) => {
    const { message, bytes } = recorded;
    const counterpart = counterpartOf(message);
    // A retransmission is shown, but judged once.
    if (seen.size === seen.add(bytes.toString('latin1')).size) return;
    const { kind, findings } = examine(message, counterpart, parties, examiner);
    const subject = (field?: string): string => [placeOf(recorded), nameOf(message), field].filter(Boolean).join(': ');
    for (const finding of findings)
      checks.push({ ...finding, subject: subject(finding.field), message: index, stepIndex: steps.length });
    const isFailed = findings.some(({ outcome }) => outcome === 'fail');
    steps.push({
      text: `${subject()}, ${'reason' in kind ? `not judged: ${kind.reason}` : `${kind.title} (${kind.clause})`}`,
      status: isFailed ? 'failed' : 'reason' in kind ? 'skipped' : 'done',
    });
    kinds.push(kind);
  });

  const [first] = conversation;
  const trace = conversation.map((recorded) => traceEntryOf(recorded, first.message));
  const told = kinds.find((kind) => 'title' in kind);
  const untold = kinds.filter((kind) => 'reason' in kind);
  const result = resultOf({
    id: first.path || first.position > 1 ? `${first.file}/${first.position}` : first.file,
    clause: told?.clause ?? UNKNOWN_CLAUSE,
    title: `${told?.title ?? nameOf(first.message)}, Call-ID ${first.message.callId.slice(0, 80)}`,
    location: { file: first.file, line: first.position },
    checks,
    steps,
    duration: Math.max(0, (trace.at(-1)?.time ?? 0) - (trace[0]?.time ?? 0)),
    doubt: untold.find(({ isInconclusive }) => isInconclusive)?.reason,
    excuse: untold[0]?.reason,
  });
  return { result, trace, untold: untold.map(({ reason }) => reason) };
}

function examine(
  message: SipMessage,
  counterpart: SipRequest | undefined,
  parties: Parties,
  examiner: Examiner,
): { kind: Kind | Untold; findings: Finding[] } {
  const isEncoded = (each?: SipMessage): boolean => (each?.token('content-encoding') ?? 'identity') !== 'identity';
  if (isEncoded(message) || isEncoded(counterpart)) return { kind: ENCODED, findings: [] };
  // A third-party REGISTER is the S-CSCF's, and what counts is the client's in it.
  const [judged = message] = message.cseq.method === 'REGISTER' ? enclosedRequests(message) : [];
  const kind = kindOf(judged, counterpart, parties);
  return { kind, findings: [...('title' in kind ? examiner.byKind(judged, kind) : []), ...examiner.inGeneral(judged)] };
}

/**
 * Gives, for each message in turn, the request that it follows. That is the latest before it, or else the first: the
 * order of files in a folder may not be that of the messages.
 */
function counterparts(conversation: Conversation): (message: SipMessage) => SipRequest | undefined {
  const transactionOf = ({ via, cseq }: SipMessage): string =>
    `${via?.parameters.get('branch')} ${cseq.number} ${cseq.method}`;
  const requests = new Map<string, SipRequest>();
  const note = (message: SipMessage): void => {
    if (!(message instanceof SipRequest)) return;
    requests.set(transactionOf(message), message);
    if (message.method === 'SUBSCRIBE' && !message.toTag) requests.set(`subscriber ${message.fromTag}`, message);
  };
  for (const { message } of conversation.toReversed()) note(message);
  return (message) => {
    note(message);
    if (!(message instanceof SipRequest)) return requests.get(transactionOf(message));
    return message.method === 'NOTIFY' ? requests.get(`subscriber ${message.toTag}`) : undefined;
  };
}

function placeOf({ path, file, position }: Recorded): string {
  return path ? `frame ${position}` : position > 1 ? `${file}:${position}` : file;
}

/** A stored message has no addresses or time. Its direction follows from the tags. */
function traceEntryOf({ message, bytes, path }: Recorded, first: SipMessage): TraceEntry {
  const isOutward = (message.fromTag === first.fromTag) === message instanceof SipRequest;
  const [from = '', to = ''] = isOutward ? ['initiator', 'recipient'] : ['recipient', 'initiator'];
  const via = message.via?.transport;
  const transport = via === 'tcp' || via === 'tls' ? via : 'udp';
  const stored = { time: 0, transport, from, to, source: NOWHERE, destination: NOWHERE } as const;
  return { ...(path ?? stored), protocol: 'sip', phase: 'test', bytes };
}
