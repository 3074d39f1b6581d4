import { type Clock, within } from '../../protocol/net/clock.js';
import { Cast } from './cast.js';
import { Preamble } from './preamble.js';
import type { Script } from '../setup/script.js';
import type { Setup } from '../setup/setup.js';
import type { Lease } from '../testbed/stage.js';
import { withoutSecrets } from '../target/load.js';
import type { Workaround } from '../target/workaround-names.js';
import type { Testbed } from '../testbed/testbed.js';
import { Inconclusive, messageOf } from '../verdict.js';
import { Recording } from '../wire/recording.js';

/** A scenario's time on the target: provisioning and preamble before its steps, and clean-up after them. */
export class Performance {
  readonly testbed: Testbed;
  readonly clock: Clock;
  readonly recording = new Recording();
  readonly cast: Cast;
  private readonly workarounds: Set<Workaround>;
  private readonly startTime: number;
  /** Settles when `prepare` has nothing more under way, even if the scenario has stopped waiting for it. */
  private preparing?: Promise<unknown>;
  private isProvisioned = false;

  constructor(
    private readonly lease: Lease,
    readonly script: Script,
    private readonly setup: Setup,
  ) {
    const { testbed } = lease;
    const { plan, directory } = script;
    this.testbed = testbed;
    this.clock = testbed.environment.clock;
    this.startTime = this.clock.now();
    const workarounds = (this.workarounds = new Set(testbed.target.workarounds));
    this.cast = new Cast({
      testbed,
      topology: plan.topology,
      setup,
      directory,
      legs: script.legs,
      recording: this.recording,
      workarounds,
    });
    testbed.wire.open(this.recording);
  }

  prepare(): Promise<void> {
    const work = this.bringToDeclaredState();
    this.preparing = work.catch(() => undefined);
    return work;
  }

  emptyInboxes(): void {
    for (const party of [this.cast.scscf, ...this.cast.players.map((player) => player.party)]) party.inbox = [];
    for (const inbox of this.cast.mediaInboxes.values()) inbox.empty();
  }

  /** Gives the milliseconds that it all took. */
  async finish(): Promise<number> {
    try {
      await this.clock.until(this.cleanUp());
      return this.clock.now() - this.startTime;
    } finally {
      await this.cast.dismiss();
      this.testbed.wire.close(this.recording);
      await this.lease.release();
    }
  }

  private async bringToDeclaredState(): Promise<void> {
    const { testbed, setup, script } = this;
    await testbed.health.recover();
    if (testbed.health.trouble) throw new Inconclusive(testbed.health.trouble);
    await this.cast.assemble();
    this.isProvisioned = true;
    await testbed.provisioning.add(script);
    for (const [name, { gmsFault }] of setup.groups) {
      if (gmsFault) testbed.gms.misbehave(script.directory.group(name), gmsFault);
    }
    await new Preamble(testbed, this.cast, setup).run();
    this.emptyInboxes();
    for (const name of this.workarounds)
      if (script.plan.tags.includes(`@without:${name}`)) this.workarounds.delete(name);
  }

  /** Each stage waits for the target at most one time-out, and not at all for a dead one. */
  private async cleanUp(): Promise<void> {
    const { cast, clock, testbed } = this;
    await this.preparing;
    if (!this.isProvisioned || testbed.options.isDisposable) return;
    this.recording.phase = 'postamble';
    const keepsGroups = testbed.target.provisioning.groups === 'static' || cast.undoings.length > 0;
    const stages = [
      // A group that is not deleted keeps its state, and a regroup in an emergency cannot be removed.
      () =>
        [...cast.users.values()]
          .filter(({ actor }) => keepsGroups || actor.adhocAlert.isOwn)
          .map(({ actor }) => actor.cancelPriorityStates()),
      () => cast.players.map(({ actor }) => actor.endCalls()),
      () => cast.undoings.map((undo) => undo()),
      () => [...cast.users.values()].map(({ actor }) => actor.withdraw()),
      () => [...cast.thirdPartyRegisters.values(), cast.aliasOwner?.actor.withdraw()],
    ];
    for (const stage of stages) {
      const work = Promise.allSettled(stage());
      if (!testbed.health.trouble && !(await within(clock, testbed.target.timeouts.response, work)))
        await testbed.health.confirm();
    }
    await testbed.provisioning.remove(this.script).catch((error: unknown) => {
      if (error instanceof Inconclusive && !testbed.health.trouble)
        testbed.options.onWarning?.(
          withoutSecrets(`${this.script.plan.id}: ${messageOf(error)}`, testbed.target.secrets),
        );
    });
  }
}
