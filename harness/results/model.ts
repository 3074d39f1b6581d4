import type { Address } from '../../protocol/net/address.js';

export const VERDICTS = ['pass', 'fail', 'inconclusive', 'not-applicable', 'error'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const TOPOLOGIES = ['server', 'participating', 'controlling'] as const;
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
}

export interface ScenarioResult {
  id: string;
  clause: string;
  title: string;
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
}

/** The content of results.json. */
export interface Results {
  formatVersion: 1;
  summary: Record<Verdict, number>;
  scenarios: ScenarioResult[];
}
