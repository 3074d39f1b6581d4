import { dirname } from 'node:path';
import { decodeText } from '../../harness/results/files.js';
import { resultKey, type ScenarioResult, type TraceEntry } from '../../harness/results/model.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { documentIn } from '../checks/body-structure.js';
import type { Finding } from '../tables/rows.js';
import { type Conversation, judgeConversation } from './conversation.js';
import { checkDocument, rootOf, structureFor } from './documents.js';
import type { Examiner } from './examiner.js';
import { type Hints, isMcptt, Parties } from './parties.js';
import type { Recording } from './recording.js';
import { resultOf, UNKNOWN_CLAUSE } from './result.js';

export interface Judgement {
  scenarios: ScenarioResult[];
  traces: Map<string, TraceEntry[]>;
  /** How much was not judged, by what it is or why. */
  notJudged: Map<string, number>;
}

/** Gives a result for each conversation and document, and for what each file has besides. */
export function judgeRecordings(recordings: Recording[], examiner: Examiner, hints: Hints): Judgement {
  const judgement: Judgement = { scenarios: [], traces: new Map(), notJudged: new Map() };
  const { scenarios, traces, notJudged } = judgement;
  const byFile = new Map(recordings.map((recording) => [recording.file, recording]));
  for (const group of groupsOf(recordings)) {
    const conversations = conversationsIn(group);
    const parties = new Parties(
      conversations.filter(isOfMcptt).flatMap((conversation) => conversation.map(({ message }) => message)),
      hints,
    );
    for (const conversation of conversations) {
      if (!isOfMcptt(conversation)) {
        for (const { file } of conversation) add(byFile.get(file)?.passedOver, 'SIP messages with no sign of MCPTT');
        continue;
      }
      const { result, trace, untold } = judgeConversation(conversation, parties, examiner);
      scenarios.push(result);
      traces.set(resultKey(result), trace);
      for (const reason of untold) add(notJudged, `messages, beyond their syntax and bodies: ${reason}`);
    }
  }
  for (const recording of recordings) {
    const judged = recording.document && judgeDocument(recording.file, recording.document, examiner);
    if (judged) scenarios.push(judged);
    if (judged?.checks.length === 0) add(notJudged, 'documents that are no MCPTT body, which only --schemas can judge');
    scenarios.push(...remainderOf(recording));
    for (const [what, count] of recording.passedOver) add(notJudged, what, count);
  }
  for (const { checks } of scenarios)
    for (const { outcome, actual } of checks)
      if (outcome === 'not-observable') add(notJudged, `checks: ${actual.replace(/^not judged: /, '')}`);
  return judgement;
}

function add(tally: Map<string, number> | undefined, what: string, count = 1): void {
  tally?.set(what, (tally.get(what) ?? 0) + count);
}

const isOfMcptt = (conversation: Conversation): boolean => conversation.some(({ message }) => isMcptt(message));

/** A capture stands alone. The message files of one folder belong together. */
function groupsOf(recordings: Recording[]): Iterable<Recording[]> {
  const groups = new Map<string, Recording[]>();
  for (const recording of recordings) {
    const key = recording.isCapture ? recording.file : dirname(recording.file);
    if (!groups.get(key)?.push(recording)) groups.set(key, [recording]);
  }
  return groups.values();
}

function conversationsIn(recordings: Recording[]): Conversation[] {
  const conversations = new Map<string, Conversation>();
  for (const recorded of recordings.flatMap(({ messages }) => messages)) {
    const { callId } = recorded.message;
    if (!conversations.get(callId)?.push(recorded)) conversations.set(callId, [recorded]);
  }
  return [...conversations.values()];
}

function remainderOf({ file, passedOver, lost }: Recording): ScenarioResult[] {
  const list = (tally: Map<string, number>): string =>
    [...tally].map(([what, count]) => `${what} (${count})`).join('; ');
  const about = { clause: UNKNOWN_CLAUSE, location: { file, line: 1 } };
  return [
    lost.size > 0 &&
      resultOf({ ...about, id: `${file}/incomplete`, title: 'what the file has lost', doubt: list(lost) }),
    passedOver.size > 0 &&
      resultOf({ ...about, id: `${file}/not-judged`, title: 'what no check applies to', excuse: list(passedOver) }),
  ].filter((result) => result !== false);
}

function judgeDocument(file: string, content: Buffer, { schemas }: Examiner): ScenarioResult {
  const document = documentIn({ type: '', content });
  const root = rootOf(document);
  const structure = structureFor(textOf(document), root);
  const malformation = structure || root ? undefined : wellFormednessError(document);
  const expected = 'a well-formed document';
  const findings: Finding[] = malformation
    ? [{ requirement: 'XML 1.0', step: null, level: 'shall', outcome: 'fail', expected, actual: malformation }]
    : checkDocument(document, structure, schemas);
  const obstacle = findings.find(({ outcome }) => outcome === 'not-observable')?.actual.replace(/^not judged: /, '');
  return resultOf({
    id: file,
    clause: findings[0]?.requirement ?? UNKNOWN_CLAUSE,
    title: structure ? `a body of the type ${structure.body}` : root ? `a <${root.name}> document` : 'a document',
    location: { file, line: 1 },
    checks: findings.map((finding) => ({ ...finding, subject: finding.field })),
    excuse: obstacle ?? 'it is no MCPTT body, so only --schemas can judge it',
  });
}

function textOf(document: Buffer): string {
  try {
    return decodeText(document);
  } catch {
    return document.toString('latin1');
  }
}
