import { TOOL, EDITIONS } from '../../harness/package-info.js';
import type { LoadData, LoadRun } from '../../harness/results/load-model.js';
import { maskEvidence } from '../../harness/results/masking.js';
import {
  type Evidence,
  resultKey,
  type ScenarioResult,
  summaryOf,
  type TraceEntry,
} from '../../harness/results/model.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import type { TracedCall } from '../../simulators/traffic/trace.js';
import { type Conversation, judgeConversation } from '../../steps/recorded/conversation.js';
import { Examiner } from '../../steps/recorded/examiner.js';
import { Parties } from '../../steps/recorded/parties.js';
import type { Recorded } from '../../steps/recorded/recording.js';
import { resultOf, UNKNOWN_CLAUSE } from '../../steps/recorded/result.js';

const SERVER = 'server';

/** Judges the sampled calls as `mcptt check` would, and keeps the first calls that failed, a check or otherwise. */
export function checkCalls(
  calls: TracedCall[],
  run: LoadRun,
  { psis, secrets, most }: { psis: string[]; secrets: string[]; most: number },
): { conformance: LoadData['conformance']; ladders: Evidence } {
  const examiner = new Examiner();
  const conformance = { calls: 0, checks: 0, failed: 0 };
  const kept = { broken: [] as ScenarioResult[], failed: [] as ScenarioResult[] };
  const traces = new Map<string, TraceEntry[]>();
  const inOrder = calls.filter(({ messages }) => messages.length > 0);
  inOrder.sort((a, b) => (a.messages[0]?.time ?? 0) - (b.messages[0]?.time ?? 0));
  for (const [index, call] of inOrder.entries()) {
    const id = `load/shard-${run.shards.present[0]}/call-${index + 1}`;
    const { result, trace } = judgeCall(call, id, examiner, psis);
    const judged = result.checks.filter(({ outcome }) => outcome !== 'not-observable').length;
    if (call.isSampled && judged > 0) {
      conformance.calls++;
      conformance.checks += judged;
      if (result.verdict === 'fail') conformance.failed++;
    }
    const list = result.verdict === 'fail' ? kept.broken : call.failure === undefined ? undefined : kept.failed;
    if (!list || list.length >= most) continue;
    list.push(result);
    traces.set(resultKey(result), trace);
  }
  const scenarios = [...kept.broken, ...kept.failed];
  const info = {
    tool: TOOL,
    edition: EDITIONS[0],
    command: 'check' as const,
    started: run.started,
    finished: new Date(Date.parse(run.started) + run.duration).toISOString(),
    seed: run.seed,
    target: { ...run.target, topologies: [], provisioning: {}, capabilities: {} },
    workarounds: {},
    features: examiner.features.files.map(({ name, sha256 }) => ({ file: name, sha256 })),
    rerunFlags: ['calls/captures', ...psis.flatMap((psi) => ['--psi', psi])],
  };
  const results = { formatVersion: 1 as const, run: info, summary: summaryOf(scenarios), scenarios };
  return { conformance, ladders: maskEvidence({ results, traces }, secrets) };
}

/** Only what the server has sent is judged. */
function judgeCall({ kind, failure, messages }: TracedCall, id: string, examiner: Examiner, psis: string[]) {
  const trace: TraceEntry[] = [];
  const conversations = new Map<string, Conversation>();
  const recorded = messages.flatMap(
    ({ time, protocol, user, isSent, transport, local, remote, text }, index): Recorded[] => {
      const bytes = Buffer.from(text, 'latin1');
      const [near, far] = [
        { name: user, address: local },
        { name: SERVER, address: remote },
      ];
      const [from, to] = isSent ? [near, far] : [far, near];
      const path = { time, transport, from: from.name, to: to.name, source: from.address, destination: to.address };
      trace.push({ ...path, protocol, phase: 'test', bytes });
      if (protocol !== 'sip') return [];
      const each = { message: parseMessage(bytes), file: id, position: index + 1, bytes, path };
      if (!conversations.get(each.message.callId)?.push(each)) conversations.set(each.message.callId, [each]);
      return [each];
    },
  );
  const parties = new Parties(
    recorded.map(({ message }) => message),
    // Whatever the server sends a user is the participating function's, even if it lacks the signs of that.
    { psis, sender: 'participating' },
  );
  // A member's identity is learnt from its requests, and the trace may have none.
  for (const [{ message, path }] of conversations.values())
    if (path?.from === SERVER && 'uri' in message) parties.addUser(message.uri);
  const judged = [...conversations.values()].map((conversation) => ({
    conversation,
    result: judgeConversation(conversation, parties, examiner).result,
  }));
  const checks = judged.flatMap(({ conversation, result }) =>
    result.checks.flatMap(({ stepIndex: _step, ...check }) => {
      const { path, position = 0 } = conversation[check.message ?? -1] ?? {};
      return path?.from === SERVER ? { ...check, message: position - 1 } : [];
    }),
  );
  const result = resultOf({
    id,
    clause: judged[0]?.result.clause ?? UNKNOWN_CLAUSE,
    title: `${kind} call by ${messages[0]?.user}`,
    location: { file: id, line: 1 },
    checks,
    duration: (trace.at(-1)?.time ?? 0) - (trace[0]?.time ?? 0),
    doubt: failure,
  });
  return { result, trace };
}
