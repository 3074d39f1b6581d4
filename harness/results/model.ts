import type { Address } from '../../protocol/net/address.js';

export const VERDICTS = ['pass', 'fail', 'inconclusive', 'not-applicable', 'error'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const TOPOLOGIES = ['server', 'participating', 'controlling', 'non-controlling', 'gateway'] as const;
export type Topology = (typeof TOPOLOGIES)[number];

/** A broken `shall` is a `fail` and a broken `should` an `advisory`. */
export type CheckOutcome = 'pass' | 'fail' | 'advisory' | 'not-observable';

export interface Check {
  /** The clause that states it, such as "6.3.5.2" or "RFC 3261 8.2.6.2". */
  requirement: string;
  /** The step of that clause, such as "5 a". */
  step: string | null;
  level: 'shall' | 'should';
  outcome: CheckOutcome;
  expected: string;
  actual: string;
  /** What was looked at, such as "alice: INVITE: Contact". It holds no identity of the run, so baselines can name it. */
  subject?: string;
  /** The judged message, as an index into the scenario's trace. */
  message?: number;
  /** The header field or element at fault or looked at, as the feature names it. */
  field?: string;
  /** The Gherkin step that made the check, as an index into the scenario's steps. */
  stepIndex?: number;
}

export interface StepResult {
  /** With its keyword. */
  text: string;
  table?: string[][];
  status: 'done' | 'failed' | 'stopped' | 'skipped';
}

/** One message between the harness and the target. */
export interface TraceEntry {
  /** Milliseconds since the Unix epoch, on the scenario's clock. */
  time: number;
  protocol: 'sip' | 'http' | 'floor' | 'rtp';
  transport: 'udp' | 'tcp' | 'tls';
  /** Parties as a ladder names them: "alice", "GMS", "server". */
  from: string;
  to: string;
  source: Address;
  destination: Address;
  phase: 'preamble' | 'test' | 'postamble';
  bytes: Buffer;
  /** The same decrypted, where it was protected. */
  clear?: Buffer;
}

export interface ScenarioResult {
  id: string;
  clause: string;
  title: string;
  /** The title of its feature. */
  feature: string;
  tags: string[];
  topology: Topology;
  verdict: Verdict;
  reason: string | null;
  checks: Check[];
  steps: StepResult[];
  /** The feature file and the line of the scenario or its example. */
  location: { file: string; line: number };
  /** Milliseconds on the scenario's clock. */
  duration: number;
  /** The trace's file, relative to the output folder. */
  trace?: string;
  /** Why the baseline accepts it, where the baseline lists all that went wrong in it. */
  known?: string;
  /** The procedures, refusals and other points that the built-in server came to, where that was asked for. */
  reached?: string[];
}

/** What was tested, how and when. It holds no secret. */
export interface RunInfo {
  tool: { name: string; version: string };
  /** The edition of TS 24.379 that was the measure. */
  edition: string;
  /** Those that were applied to it. */
  changeRequests?: { name: string; title: string; sha256: string }[];
  /** ISO 8601. */
  started: string;
  finished: string;
  seed: string;
  /** Goes into identities and Call-IDs on real sockets, so that no two runs share any. */
  nonce?: string;
  target: {
    name: string;
    /** Such as "127.0.0.1:5060". */
    address: string;
    transport: string;
    attachment: string;
    topologies: Topology[];
    /** For each kind of document, how it reached the target. */
    provisioning: Record<string, string>;
    capabilities: Record<string, unknown>;
  };
  /** Those in force, each with the fault that it gets past. */
  workarounds: Record<string, string>;
  features: { file: string; sha256: string }[];
  /** The flags that, after `mcptt run ID --topology NAME`, repeat a scenario of this run. */
  rerunFlags: string[];
  /** Set where recorded traffic was judged; `rerunFlags` then name its files too. */
  command?: 'check';
  /** Why the run ended early or no scenario could reach the target. */
  trouble?: string;
  shard?: { index: number; count: number };
}

/** A baseline entry that no longer describes a failure. */
export interface StaleEntry {
  id: string;
  topology: Topology;
  check?: string;
}

/** The content of results.json. */
export interface Results {
  formatVersion: 1;
  run: RunInfo;
  summary: Record<Verdict, number>;
  scenarios: ScenarioResult[];
  baseline?: { file: string; stale: StaleEntry[] };
}

/** A result is known by its scenario and topology, in reports, baselines and merges alike. */
export function resultKey({ id, topology }: { id: string; topology: Topology }): string {
  return `${id}@${topology}`;
}

/** Results with the messages of each scenario, by its `resultKey`. */
export interface Evidence {
  results: Results;
  traces: Map<string, TraceEntry[]>;
}

export function summaryOf(scenarios: readonly ScenarioResult[]): Results['summary'] {
  const counts = VERDICTS.map((verdict) => [verdict, scenarios.filter((result) => result.verdict === verdict).length]);
  return Object.fromEntries(counts) as Results['summary'];
}
