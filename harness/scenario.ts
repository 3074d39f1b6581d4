import { formatDuration } from '../protocol/duration.js';
import { type Clock, sleep } from '../protocol/net/clock.js';
import type { Cast } from './performance/cast.js';
import { documentsOf } from './setup/documents.js';
import { Performance } from './performance/performance.js';
import { PreambleFailure } from './performance/preamble.js';
import type { Check, TraceEntry, Verdict } from './results/model.js';
import { type ScenarioPlan, scriptOf } from './setup/script.js';
import { Setup } from './setup/setup.js';
import type { Stage } from './testbed/stage.js';
import type { Target } from './target/schema.js';
import type { Testbed } from './testbed/testbed.js';
import { Inconclusive, isWorse, messageOf, verdictFor } from './verdict.js';
import type { Action, Observed, Party } from './wire/party.js';

export interface ScenarioOutcome {
  verdict: Verdict;
  reason: string | null;
  checks: Check[];
  trace: TraceEntry[];
  duration: number;
  /** The index of the step that ended it early, and what that step threw. */
  stop?: { index: number; error: unknown };
}

export interface CurrentStep {
  index: number;
  kind: 'Given' | 'When' | 'Then';
  /** Whether it has that keyword itself, and not And or But. */
  leads: boolean;
  text: string;
}

/** Each judges the whole trace of every scenario, once its steps are over and have made their `checks`. */
export const closingChecks: ((trace: readonly TraceEntry[], checks: readonly Check[], target: Target) => Check[])[] =
  [];

/** The tag of the scenarios whose verdict those decide. In others they advise, so that one slip fails few. */
export const SIP_TAG = '@sip';

/** One run of one scenario: what its steps declare, do and find. Every step gets it as its first parameter. */
export class Scenario {
  readonly setup = new Setup();
  /** The message that the last "receives" step took. Without `observed`, it was hidden or it was not what was expected. */
  lastReceived?: { party: string; name: string; observed?: Observed; isHidden: boolean };
  /** The latest INVITE or re-INVITE that a step had a party send. */
  lastCaller?: { party: Party; action: Action };
  /** Times on the scenario's clock: of the latest action, of the latest action or expected message, and of the stopwatch. */
  readonly times: { action?: number; event: number; stopwatch?: number } = { event: 0 };
  private readonly checks: Check[] = [];
  private readonly deferred: ((cast: Cast) => void)[] = [];
  /** The text of the step that first named each user. */
  private readonly declaredBy = new Map<string, string>();
  private readonly waiting = new Set<(error: Error) => void>();
  private outcome: Pick<ScenarioOutcome, 'verdict' | 'reason' | 'stop'> = { verdict: 'pass', reason: null };
  private step: CurrentStep = { index: 0, kind: 'Given', leads: true, text: '' };
  private interruption?: Error;
  private performance?: Performance;

  constructor(
    private readonly stage: Stage,
    readonly plan: ScenarioPlan,
  ) {}

  get target(): Target {
    return this.stage.target;
  }

  /** Only after `start`. */
  get testbed(): Testbed {
    return this.started.testbed;
  }

  /** Only after `start`. */
  get clock(): Clock {
    return this.started.clock;
  }

  /** What the target has sent that could not be read, for a step to mention when it misses a message. */
  get garbage(): readonly string[] {
    return this.started.recording.garbage;
  }

  /** Whether the present step is a check. Under Given or When, what it expects is a precondition. */
  get isJudging(): boolean {
    return this.step.kind === 'Then';
  }

  get hasStopped(): boolean {
    return this.outcome.stop !== undefined;
  }

  beginStep(step: CurrentStep): void {
    this.step = step;
  }

  /** For a step that declares users, groups or documents. */
  declare(change: (setup: Setup) => void): void {
    if (this.performance)
      throw new Error('a step that declares users, groups or documents must come before all that act');
    change(this.setup);
    for (const name of this.setup.users.keys())
      if (!this.declaredBy.has(name)) this.declaredBy.set(name, this.step.text);
  }

  /** Runs `action` now, or if the preamble has not run yet, right after it. */
  whenStarted(action: (cast: Cast) => void): void {
    if (this.performance) action(this.performance.cast);
    else this.deferred.push(action);
  }

  /** For every step that expects. The first call provisions the target and runs the preamble. */
  async start(): Promise<Cast> {
    if (this.interruption) throw this.interruption;
    const { cast, recording } = this.performance ?? (await this.prepare());
    const { innerHop } = this.testbed.wire;
    if (innerHop.isBusy) await this.wait(innerHop.drained());
    if (this.step.kind !== 'Given') recording.phase = 'test';
    return cast;
  }

  /** For every step that acts. One with the keyword When lets earlier traffic settle, and empties the inboxes. */
  async act(): Promise<Cast> {
    const opensPhase = this.step.kind === 'When' && this.step.leads && this.times.action !== undefined;
    if (opensPhase) {
      await this.awaitQuiet();
      this.started.emptyInboxes();
    }
    const cast = await this.start();
    this.times.action = this.times.event = this.clock.now();
    return cast;
  }

  /** Lets time pass until the promise settles. Every wait in a step goes through here. */
  wait<T>(promise: Promise<T>): Promise<T> {
    return this.clock.until(
      new Promise<T>((resolve, reject) => {
        if (this.interruption) reject(this.interruption);
        this.waiting.add(reject);
        promise.then(resolve, reject).finally(() => this.waiting.delete(reject));
      }),
    );
  }

  pause(duration: number): Promise<void> {
    return this.wait(sleep(this.clock, duration));
  }

  /** Waits until `duration` has passed since the latest action or expected message. */
  awaitQuiet(duration = this.target.timeouts.quiet): Promise<void> {
    return this.pause(this.times.event + duration - this.clock.now());
  }

  /** For work that a step starts and does not wait for. If it fails, so does the step that is running then. */
  watch(work: unknown): void {
    Promise.resolve(work).catch((error: unknown) => {
      this.stop(error);
      this.abandon(error instanceof Error ? error : new Error(messageOf(error)));
    });
  }

  /** Call it before judging silence: that of a dead target is neither a pass nor a failure. */
  async confirmTargetLives(): Promise<void> {
    const { health } = this.testbed;
    await this.wait(health.confirm());
    if (health.trouble) throw new Inconclusive(health.trouble);
  }

  /** Call it before blaming the target for a time that is `excess` milliseconds off, measured from `start`. */
  confirmHarnessKeptUp(start: number, excess: number): void {
    const lost = this.stage.stalls?.since(start) ?? 0;
    if (lost >= excess)
      throw new Inconclusive(
        `the harness stalled for ${formatDuration(lost)} while it measured a timer; lower --concurrency`,
      );
  }

  /** Records a check. Under Given or When nothing is recorded, and a failure makes the scenario inconclusive. */
  check(check: Check): void {
    const finding = `expected ${check.expected}, got ${check.actual}`;
    if (!this.isJudging) {
      if (check.outcome === 'fail') throw new Inconclusive(`"${this.step.text}" did not hold: ${finding}`);
      return;
    }
    this.checks.push({ ...check, stepIndex: this.step.index });
    if (check.outcome === 'fail')
      this.worsen('fail', `${check.requirement}${check.step ? ` step ${check.step}` : ''}: ${finding}`);
  }

  /** Brings a change of `setup` to the target while the scenario runs. */
  async changeGroup(name: string): Promise<void> {
    const { directory } = await this.act();
    const { groups, essential } = documentsOf(this.setup, directory, this.target, this.plan.topology);
    const group = groups.find(({ id }) => id === directory.group(name));
    if (group) await this.wait(this.testbed.provisioning.changeGroup(this.started.script, group, essential));
    // A server fetches a changed document after it has answered the NOTIFY.
    await this.pause(this.target.timeouts.quiet);
  }

  /** Likewise for its functional aliases. */
  async changeAliases(): Promise<void> {
    const { directory } = await this.act();
    const { aliases } = documentsOf(this.setup, directory, this.target, this.plan.topology);
    await this.wait(this.testbed.provisioning.changeAliases(this.started.script, aliases));
    await this.pause(this.target.timeouts.quiet);
  }

  /** The present step has thrown. */
  stop(error: unknown, index = this.step.index): void {
    this.outcome.stop ??= { index, error };
    this.worsen(verdictFor(error), messageOf(error));
  }

  /** Makes the present wait, and every later step, throw. */
  abandon(error: Error): void {
    this.interruption ??= error;
    for (const reject of this.waiting) reject(this.interruption);
  }

  async finish(): Promise<ScenarioOutcome> {
    let duration = 0;
    try {
      await this.judgeTrace();
    } catch (error) {
      this.worsen(verdictFor(error), messageOf(error));
    }
    try {
      duration = (await this.performance?.finish()) ?? 0;
    } catch (error) {
      this.worsen(verdictFor(error), messageOf(error));
    }
    const { checks } = this;
    if (checks.length === 0) this.worsen('not-applicable', 'it checks nothing');
    else if (checks.every(({ outcome }) => outcome === 'not-observable')) {
      this.worsen('not-applicable', `the ${this.plan.topology} topology hides what it checks`);
    }
    return { ...this.outcome, checks, trace: this.performance?.recording.trace ?? [], duration };
  }

  private get started(): Performance {
    if (!this.performance) throw new Error('a step must call start() or act() first');
    return this.performance;
  }

  private async judgeTrace(): Promise<void> {
    const hasJudged = this.checks.some(({ outcome }) => outcome !== 'not-observable');
    const isNotApplicable = this.outcome.verdict === 'not-applicable' || (!hasJudged && !this.hasStopped);
    if (!this.performance || this.interruption || isNotApplicable) return;
    const isDecisive = this.plan.tags.includes(SIP_TAG);
    // What the last step has set off, such as an ACK, is still on its way.
    if (isDecisive && !this.hasStopped) await this.awaitQuiet();
    const { trace } = this.performance.recording;
    for (const check of closingChecks.flatMap((judge) => judge(trace, this.checks, this.target))) {
      const { requirement, expected, actual } = check;
      const outcome = check.outcome === 'fail' && !isDecisive ? 'advisory' : check.outcome;
      this.checks.push({ ...check, outcome });
      if (outcome === 'fail') this.worsen('fail', `${requirement}: expected ${expected}, got ${actual}`);
    }
  }

  private worsen(verdict: Verdict, reason: string): void {
    if (isWorse(verdict, this.outcome.verdict)) this.outcome = { ...this.outcome, verdict, reason };
  }

  private async prepare(): Promise<Performance> {
    const script = scriptOf(this.plan, this.setup, this.stage);
    const performance = (this.performance = new Performance(await this.stage.acquire(script), script, this.setup));
    if (this.interruption) throw this.interruption;
    try {
      await this.wait(performance.prepare());
    } catch (error) {
      if (!(error instanceof PreambleFailure)) throw error;
      await this.confirmTargetLives();
      error.message = `"${this.declaredBy.get(error.user)}" did not hold: ${error.message}`;
      throw error;
    }
    this.times.event = this.clock.now();
    for (const action of this.deferred) action(performance.cast);
    return performance;
  }
}
