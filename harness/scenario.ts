import { type Clock, sleep, within } from '../protocol/net/clock.js';
import { Cast } from './cast.js';
import { Directory } from './directory.js';
import { documentsOf } from './documents.js';
import { Identities } from './identities.js';
import { Preamble, PreambleFailure } from './preamble.js';
import type { Documents } from './provisioning/provisioner.js';
import type { Check, Topology, TraceEntry, Verdict } from './results/model.js';
import { Setup } from './setup.js';
import type { Target } from './target/schema.js';
import type { Testbed } from './testbed.js';
import { Inconclusive, isWorse, verdictFor } from './verdict.js';
import type { Observed } from './wire/party.js';
import { Recording } from './wire/recording.js';
import { workaroundsFor } from './workarounds.js';

export interface ScenarioPlan {
  id: string;
  clause: string;
  topology: Topology;
  tags: string[];
}

export interface ScenarioOutcome {
  verdict: Verdict;
  reason: string | null;
  checks: Check[];
  trace: TraceEntry[];
  duration: number;
}

type StepKind = 'Given' | 'When' | 'Then';

/** One run of one scenario: what its steps declare, do and find. */
export class Scenario {
  readonly setup = new Setup();
  /** The message that the last "receives" step took; without `observed`, the topology hid it. */
  lastReceived?: { party: string; name: string; observed?: Observed };
  private readonly recording = new Recording();
  private readonly checks: Check[] = [];
  private readonly startTime: number;
  private readonly deferred: ((cast: Cast) => void)[] = [];
  /** The text of the step that first named each user. */
  private readonly declaredBy = new Map<string, string>();
  private readonly waiting = new Set<(error: Error) => void>();
  private verdict: Verdict = 'pass';
  private reason: string | null = null;
  private step: { index: number; kind: StepKind; text: string } = { index: 0, kind: 'Given', text: '' };
  private interruption?: Inconclusive;
  private cast?: Cast;
  private documents?: Documents;

  constructor(
    readonly testbed: Testbed,
    readonly plan: ScenarioPlan,
    /** Goes into every identity, so that no other run has the same. */
    private readonly nonce: string,
    private readonly onFinish?: () => Promise<void>,
  ) {
    this.startTime = this.clock.now();
    testbed.wire.open(this.recording);
  }

  get target(): Target {
    return this.testbed.target;
  }

  get clock(): Clock {
    return this.testbed.environment.clock;
  }

  /** Whether the present step is a check. Under Given or When, what it expects is a precondition. */
  get isJudging(): boolean {
    return this.step.kind === 'Then';
  }

  beginStep(index: number, kind: StepKind, text: string): void {
    this.step = { index, kind, text };
  }

  /** For a step that declares users, groups or documents. */
  declare(change: (setup: Setup) => void): void {
    if (this.cast) throw new Error('a step that declares users, groups or documents must come before all that act');
    change(this.setup);
    for (const name of this.setup.users.keys())
      if (!this.declaredBy.has(name)) this.declaredBy.set(name, this.step.text);
  }

  /** Runs `action` now, or if the preamble has not run yet, right after it. */
  whenStarted(action: (cast: Cast) => void): void {
    if (this.cast) action(this.cast);
    else this.deferred.push(action);
  }

  /** For every step that acts or expects. The first call provisions the target and runs the preamble. */
  async start(): Promise<Cast> {
    if (this.interruption) throw this.interruption;
    const cast = this.cast ?? (await this.prepare());
    if (this.recording.phase === 'preamble' && this.step.kind !== 'Given') {
      this.recording.phase = 'test';
      if (this.step.kind === 'When') this.emptyInboxes(cast);
    }
    return cast;
  }

  /** Lets time pass until the promise settles. Every wait in a step goes through here. */
  wait<T>(promise: Promise<T>): Promise<T> {
    if (this.interruption) return Promise.reject(this.interruption);
    return this.clock.until(
      new Promise<T>((resolve, reject) => {
        this.waiting.add(reject);
        promise.then(resolve, reject).finally(() => this.waiting.delete(reject));
      }),
    );
  }

  pause(duration: number): Promise<void> {
    return this.wait(sleep(this.clock, duration));
  }

  /** Call it before judging silence: that of a dead target is neither a pass nor a failure. */
  async confirmTargetLives(): Promise<void> {
    const { health } = this.testbed;
    await this.wait(health.confirm());
    if (health.trouble) throw new Inconclusive(health.trouble);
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

  /** What the target has sent that was not SIP, for a step to mention when it misses a message. */
  get garbage(): readonly string[] {
    return this.recording.garbage;
  }

  /** Brings a change of `setup` to the target while the scenario runs. */
  async changeGroup(name: string): Promise<void> {
    const { directory } = await this.start();
    const { groups } = documentsOf(this.setup, directory, this.target, this.plan.topology);
    const group = groups.find(({ id }) => id === directory.group(name));
    if (group) await this.provision(this.testbed.provisioner.changeGroup(group));
    // A server fetches a changed document after it has answered the NOTIFY.
    await this.pause(this.target.timeouts.quiet);
  }

  stop(error: unknown): void {
    this.worsen(verdictFor(error), error instanceof Error ? error.message : String(error));
  }

  interrupt(reason: string): void {
    this.interruption = new Inconclusive(reason);
    for (const reject of this.waiting) reject(this.interruption);
  }

  async finish(): Promise<ScenarioOutcome> {
    try {
      await this.cleanUp();
      await this.onFinish?.();
    } catch (error) {
      this.stop(error);
    }
    this.testbed.wire.close(this.recording);
    if (!this.checks.some(({ outcome }) => outcome === 'pass' || outcome === 'advisory')) {
      const isHidden = this.checks.length > 0;
      this.worsen(
        'not-applicable',
        isHidden ? `the ${this.plan.topology} topology hides what it checks` : 'it checks nothing',
      );
    }
    const { verdict, reason, checks } = this;
    return { verdict, reason, checks, trace: this.recording.trace, duration: this.clock.now() - this.startTime };
  }

  private worsen(verdict: Verdict, reason: string): void {
    if (!isWorse(verdict, this.verdict)) return;
    this.verdict = verdict;
    this.reason = reason;
  }

  private async prepare(): Promise<Cast> {
    const { testbed, setup, plan, target, recording } = this;
    await this.wait(testbed.health.recover());
    if (testbed.health.trouble) throw new Inconclusive(testbed.health.trouble);

    const { topology } = plan;
    const identities = new Identities(target.identities, topology, `${this.nonce} ${plan.id} ${topology}`);
    const directory = new Directory(setup, identities, testbed.psis, topology);
    const documents = documentsOf(setup, directory, target, topology);
    if (documents.serviceConfiguration && !plan.tags.includes('@exclusive')) {
      throw new Error('a scenario that changes the service configuration must be tagged @exclusive');
    }
    const workarounds = workaroundsFor(target.workarounds, plan.tags);
    const cast = (this.cast = new Cast({ testbed, topology, setup, directory, recording, workarounds }));
    await cast.assemble();

    this.documents = documents;
    await this.provision(testbed.provisioner.add(documents));
    for (const [name, { gmsFault }] of setup.groups) {
      if (gmsFault) testbed.gms.misbehave(directory.group(name), { subscribe: gmsFault });
    }
    await this.runPreamble(cast);
    this.emptyInboxes(cast);
    for (const action of this.deferred) action(cast);
    return cast;
  }

  /** A target that is slow to acknowledge a document may have it all the same, so the steps decide. */
  private async provision(work: Promise<void>): Promise<void> {
    await this.wait(within(this.clock, this.target.timeouts.response, work));
  }

  private async runPreamble(cast: Cast): Promise<void> {
    try {
      await this.wait(new Preamble(this.testbed, cast, this.setup).run());
    } catch (error) {
      if (!(error instanceof PreambleFailure)) throw error;
      await this.confirmTargetLives();
      error.message = `"${this.declaredBy.get(error.user)}" did not hold: ${error.message}`;
      throw error;
    }
  }

  private emptyInboxes(cast: Cast): void {
    for (const party of [cast.scscf, ...cast.players.map((player) => player.party)]) party.inbox = [];
  }

  /** Each stage waits for the target at most one time-out, and not at all for a dead one. */
  private async cleanUp(): Promise<void> {
    const { cast, documents, clock, testbed } = this;
    if (!cast) return;
    this.recording.phase = 'postamble';
    const stages = [
      () => cast.players.map(({ actor }) => actor.endCalls()),
      () => [...cast.users.values()].map(({ actor }) => actor.withdraw()),
      () => [...cast.thirdPartyRegisters.values(), cast.controlling?.actor.withdraw()],
      () => [documents && testbed.provisioner.remove(documents)],
    ];
    try {
      for (const stage of stages) {
        const work = Promise.all(stage());
        if (testbed.health.trouble) work.catch(() => undefined);
        else if (!(await clock.until(within(clock, this.target.timeouts.response, work))))
          await clock.until(testbed.health.confirm());
      }
    } finally {
      await cast.dismiss();
    }
  }
}
