import type { Cast } from '../harness/performance/cast.js';
import type { Table } from '../harness/define-step.js';
import type { Check } from '../harness/results/model.js';
import type { Scenario } from '../harness/scenario.js';
import { Inconclusive, NotApplicable } from '../harness/verdict.js';
import type { Observed } from '../harness/wire/party.js';
import { formatDuration, parseDuration } from '../protocol/duration.js';
import { mcpttWarningsOf } from '../protocol/mcptt-warning.js';
import type { SipMessage } from '../protocol/sip/message.js';
import { Client } from '../simulators/client/client.js';
import { checkBodies } from './checks/body-structure.js';
import { checkProtection } from './checks/6.6-protection.js';
import { checkSyntax } from './checks/second-opinion.js';
import { findField } from './fields/find-field.js';
import { nameOf } from './phrases.js';
import { citationsIn } from './tables/citation.js';
import { type Finding, judgeRow, type Row, type RowContext, rowsOf, valuesIn } from './tables/rows.js';

/** Where and when a message of any protocol is in the trace. */
type Place = Pick<Observed, 'index' | 'time'>;

export function durationOf(text: string, { directory }: Cast): number {
  const duration = parseDuration(directory.resolve(text));
  if (duration === undefined) throw new Error(`${text} is not a duration`);
  return duration;
}

/** Records the checks of one expectation step: that the message came, when it came, and each row of its table. */
export class Judge {
  readonly rows: Row[];
  readonly context: RowContext<SipMessage>;

  constructor(
    private readonly scenario: Scenario,
    private readonly cast: Cast,
    private readonly about: { party: string; name: string; citation?: string; table?: Table; level?: Check['level'] },
  ) {
    const { citation = '', table } = about;
    const clause = scenario.plan.clause;
    // A row with no citation of its own has the step's.
    this.rows = rowsOf(
      table?.map(([step, ...rest]) => [step || citation, ...rest]),
      clause,
    );
    this.context = {
      resolve: (text) => cast.directory.resolve(text),
      now: scenario.clock.now(),
      findField: (name) => {
        const isBehindCore =
          scenario.target.server.attachment === 'gm' && cast.party(about.party)?.actor instanceof Client;
        if (name === 'Request-URI' && isBehindCore)
          throw new NotApplicable("the core has put the client's contact in the Request-URI");
        return findField(name, this.context.resolve);
      },
      sentBy: (party, name) => this.sentBy(party, name),
    };
  }

  /** How many `shall` rows a message breaks. */
  faultsIn(message: SipMessage): number {
    return this.rows.filter((row) => judgeRow(row, message, this.context).some(({ outcome }) => outcome === 'fail'))
      .length;
  }

  /** The step's own check. */
  record(outcome: Check['outcome'], expected: string, actual: string, observed?: Place, field?: string): void {
    const { level = 'shall' } = this.about;
    if (outcome === 'fail' && level === 'should') outcome = 'advisory';
    for (const citation of citationsIn(this.about.citation ?? '', this.scenario.plan.clause)) {
      this.add({ ...citation, level, outcome, expected, actual, field }, observed);
    }
  }

  add(finding: Finding, observed?: Place): void {
    if (finding.outcome === 'fail' && observed) this.confirmServerHadKey(observed);
    const subject = [this.about.party, this.about.name, finding.field].filter(Boolean).join(': ');
    this.scenario.check({ ...finding, subject, message: observed?.index });
  }

  hidden(expected?: string): void {
    if (expected) this.record('not-observable', expected, 'hidden');
    this.applyRows(this.context);
    this.scenario.lastReceived = { ...this.about, isHidden: true };
  }

  /** The message did not come, or another came in its place. */
  missed(): void {
    for (const { notedAs } of this.rows) if (notedAs) this.cast.directory.hidden.add(notedAs);
    this.scenario.lastReceived = { ...this.about, isHidden: false };
  }

  arrived(observed: Observed): void {
    const { times } = this.scenario;
    times.event = Math.max(times.event, observed.time);
    this.scenario.lastReceived = { ...this.about, observed, isHidden: false };
    const { message } = observed;
    if (this.scenario.isJudging)
      for (const finding of [...checkSyntax(message), ...checkBodies(message, this.scenario.plan.clause)])
        this.add(finding, observed);
    const protection = this.scenario.isJudging && this.cast.party(this.about.party)?.protection;
    const { optionalSignatures } = this.scenario.plan;
    for (const finding of protection ? checkProtection(observed.message, protection, optionalSignatures) : [])
      if (finding.outcome !== 'pass') this.add(finding, observed);
    this.judgeRows(observed);
  }

  judgeRows(observed: Observed): void {
    this.applyRows(this.context, observed.message, observed);
  }

  /** Judges a message of any protocol by each row. Without a message, the rows are `not-observable`. */
  applyRows<Message>(context: RowContext<Message>, message?: Message, place?: Place): void {
    for (const row of this.rows) {
      if (row.notedAs && !message) this.cast.directory.hidden.add(row.notedAs);
      if (row.notedAs && message) this.note(row, row.notedAs, valuesIn(context.findField(row.field), message));
      for (const finding of judgeRow(row, message, context)) this.add(finding, place);
    }
  }

  /** How long to wait for the message, and the check on when it came. */
  timing(after: string | undefined): { timeout: number; check(observed: Place): void } {
    const { times, clock, target } = this.scenario;
    const { response, tolerance } = target.timeouts;
    if (after === undefined) return { timeout: response, check: () => undefined };
    const [start, duration] = [times.stopwatch ?? times.action ?? times.event, durationOf(after, this.cast)];
    return {
      timeout: Math.max(0, start + duration + tolerance - clock.now()) + response,
      check: (observed) => {
        const elapsed = observed.time - start;
        const excess = Math.abs(elapsed - duration) - tolerance;
        if (excess > 0) this.scenario.confirmHarnessKeptUp(start, excess);
        const expected = `${this.about.name} after ${formatDuration(duration)} ± ${formatDuration(tolerance)}`;
        this.record(excess > 0 ? 'fail' : 'pass', expected, `after ${formatDuration(elapsed)}`, observed, 'time');
      },
    };
  }

  /** What came in place of a message that did not, once the target is known to live. */
  async silence(what: string, timeout: number): Promise<string> {
    await this.scenario.confirmTargetLives();
    const [garbage] = this.scenario.garbage;
    return `no ${what} within ${formatDuration(timeout)}${garbage ? `, and ${garbage}` : ''}`;
  }

  /** Where clients upload their keys, a server cannot read one that it has not authorised, or no longer knows. */
  private confirmServerHadKey({ index }: Place): void {
    const refused = this.cast.players
      .filter(({ party }) => party.protection?.isUploadIncidental)
      .flatMap(({ party }) => party.received)
      .find((observed) => observed.index === index)?.message;
    if (!refused || this.scenario.plan.tags.includes('@needs:signalling-protection')) return;
    if (mcpttWarningsOf(refused).some(({ mcpttCode }) => mcpttCode === '139' || mcpttCode === '140'))
      throw new NotApplicable('the server has no CSK of that client; the scenario needs protection.csk');
  }

  private note(row: Row, placeholder: string, values: string[] | Error): void {
    const value = Array.isArray(values) ? values[0] : undefined;
    if (value === undefined)
      throw new Inconclusive(`the ${this.about.name} has no ${row.field} to note as {${placeholder}}`);
    this.cast.directory.placeholders.set(placeholder, value);
  }

  private sentBy(phrase: string, name: string): SipMessage {
    const party = this.cast.party(phrase);
    if (!party) throw new NotApplicable(`${phrase} is hidden`);
    const isResponse = /^\d/.test(name);
    const sent = party.sent.filter(({ message }) => nameOf(message) === name).map(({ message }) => message);
    // A party also answers the NOTIFYs and BYEs that no table means.
    const message = (isResponse ? sent.findLast(({ cseq }) => cseq.method === 'INVITE') : undefined) ?? sent.at(-1);
    if (!message) throw new Inconclusive(`${phrase} has sent no ${name} to compare with`);
    return message;
  }
}
