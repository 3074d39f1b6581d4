import type { ScenarioResult, Topology, Verdict } from '../../harness/results/model.js';
import type { Row } from './rows.js';

/** A scenario in one topology, before and after. */
export interface ScenarioDiff {
  id: string;
  topology: Topology;
  clause: string;
  title: string;
  /** Absent where only the other side has the scenario. */
  before?: ScenarioResult;
  after?: ScenarioResult;
  rows: Row[];
  /** Whether a check, or else a message of the test, differs. If not, only the preamble or postamble does. */
  scope: 'checks' | 'messages' | 'preamble';
  /** Of a change request: what it does to the scenario. `before` and `after` are by the new suite, if that has it. */
  amended?: 'added' | 'replaced' | 'withdrawn' | 'before it was replaced';
  /** Of a scenario that a change request replaces: the verdicts of the old one. */
  earlier?: { before: Verdict; after: Verdict };
}

/** The same difference in a message, wherever it shows. */
export interface Difference {
  /** Such as "from the server: 403 Forbidden (INVITE) → 200 OK (INVITE)". */
  heading: string;
  /** Those that differ, each after its sign. */
  lines: string[];
  scenarios: ScenarioDiff[];
  isInPreambleOnly: boolean;
}

export interface Comparison {
  title: string;
  names: { before: string; after: string };
  /** How many results were compared. */
  compared: number;
  /** Those that differ. */
  scenarios: ScenarioDiff[];
  differences: Difference[];
  /** What was left out, or makes the comparison less than it seems. */
  notes: string[];
  trial?: Trial;
}

/** How one suite fared on one server. */
export interface Pairing {
  applicable: number;
  unpassed: ScenarioResult[];
}

export interface TriedChange {
  /** Such as "7.3.2 step 4" or "warning 148". */
  id: string;
  /** Its file and line. */
  place: string;
  /** A check tells it from the old behaviour; or only messages do; or nothing does. */
  noticed: 'by a check' | 'in messages only' | 'not at all';
  /** In how many results it acted. */
  actedIn: number;
  /** Why it acted in none, if that is known. */
  hint?: string;
}

/** What only a change request has. */
export interface Trial {
  reason: string;
  edition: string;
  clauses: string[];
  suites: Record<'old' | 'new', Record<'oldServer' | 'newServer', Pairing>>;
  /** Scenario ids, whether they were run or not. */
  amended: Record<'added' | 'replaced' | 'withdrawn', string[]>;
  changes: TriedChange[];
  /** Clauses that the request does not list, with the ids of their scenarios that differ and of the changes to them. */
  unlisted: { clause: string; scenarios: string[]; changes: string[] }[];
}
