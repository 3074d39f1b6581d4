import { formatDuration } from '../../protocol/duration.js';
import { within } from '../../protocol/net/clock.js';
import type { SipResponse } from '../../protocol/sip/message.js';
import { Client } from '../../simulators/client/client.js';
import { AffiliationWatch } from './affiliation-watch.js';
import type { Cast } from './cast.js';
import { describeResponse } from '../describe-response.js';
import type { Setup } from '../setup/setup.js';
import type { Testbed } from '../testbed/testbed.js';
import { Inconclusive } from '../verdict.js';

export type PreambleStage = 'registration' | 'authorisation' | 'affiliation';

/** A user could not be brought to the state that a Given step declared. */
export class PreambleFailure extends Inconclusive {
  constructor(
    readonly stage: PreambleStage,
    readonly user: string,
    cause: string,
  ) {
    super(`${stage} of ${user} failed: ${cause}`);
  }
}

/** Brings each user to its declared state. It judges no message, but believes a 200 only once it sees the effect. */
export class Preamble {
  constructor(
    private readonly testbed: Testbed,
    private readonly cast: Cast,
    private readonly setup: Setup,
  ) {}

  /** Waits for every user, so that clean-up finds no request under way, and throws the first user's failure. */
  async run(): Promise<void> {
    const outcomes = await Promise.allSettled(this.setup.played.map((name) => this.prepare(name)));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  private get timeout(): number {
    return this.testbed.target.timeouts.response;
  }

  private async prepare(name: string): Promise<void> {
    const { actor } = this.cast.user(name);
    const { state } = this.setup.user(name);
    const groupIds = this.setup.affiliationsOf(name).map((group) => this.cast.directory.group(group));
    if (state === 'unregistered') return;
    if (actor instanceof Client) {
      if (state === 'registered') return this.register(actor);
      await this.authorise(actor);
      if (groupIds.length === 0) return this.confirmAuthorisation(actor);
    }
    if (groupIds.length > 0) await this.affiliate(name, groupIds);
  }

  private async register(client: Client, token?: string): Promise<void> {
    const { name } = client.user;
    await this.expectSuccess('registration', name, 'REGISTER', client.register(token));
    // The server's answer does not matter: what follows shows whether it needed the registration.
    const thirdParty = this.cast.thirdPartyRegisters.get(name);
    if (thirdParty) await within(this.testbed.environment.clock, this.timeout, thirdParty);
  }

  private async authorise(client: Client): Promise<void> {
    const token = await this.testbed.tokens.issue(client.user.mcpttId);
    const isByRegister = this.testbed.target.server.authorisation === 'register';
    await this.register(client, isByRegister ? token : undefined);
    const publish = client.publishSettings(isByRegister ? undefined : token);
    await this.expectSuccess('authorisation', client.user.name, 'PUBLISH of the service settings', publish);
  }

  /** Either of two things that only an authorised user may do will serve. */
  private async confirmAuthorisation(client: Client): Promise<void> {
    const { name } = client.user;
    const watch = new AffiliationWatch(this.cast, this.testbed.wire, name, '');
    const response = await within(this.testbed.environment.clock, this.timeout, watch.answered);
    if (response?.isSuccess && (await watch.until(() => true, this.timeout))) return;
    await this.expectSuccess(
      'authorisation',
      name,
      'PUBLISH without a token, after one with it,',
      client.publishSettings(),
    );
  }

  private async affiliate(name: string, groupIds: string[]): Promise<void> {
    const { actor } = this.cast.user(name);
    const responses = actor.changeAffiliation(groupIds, true);
    const worst = responses.then((all) => all.find((response) => !response.isSuccess) ?? all[0]);
    await this.expectSuccess('affiliation', name, 'PUBLISH', worst);

    let watch: AffiliationWatch | undefined;
    for (const groupId of groupIds) {
      const current =
        watch && actor instanceof Client ? watch : new AffiliationWatch(this.cast, this.testbed.wire, name, groupId);
      watch = current;
      await this.expectSuccess('affiliation', name, 'SUBSCRIBE to the affiliation status', current.answered);
      if (await current.untilChanged(() => current.statusIn(groupId) === 'affiliated', this.timeout)) continue;
      const status = current.statusIn(groupId);
      const cause = current.latest
        ? `the NOTIFY ${status ? `says "${status}"` : 'does not list the affiliation'}`
        : 'no NOTIFY came';
      throw new PreambleFailure('affiliation', name, `the PUBLISH was accepted, but ${cause}`);
    }
  }

  private async expectSuccess(
    stage: PreambleStage,
    name: string,
    what: string,
    coming: Promise<SipResponse | undefined>,
  ): Promise<void> {
    const response = await within(this.testbed.environment.clock, this.timeout, coming);
    if (response?.isSuccess) return;
    const outcome = response ? describeResponse(response) : `no final response within ${formatDuration(this.timeout)}`;
    throw new PreambleFailure(stage, name, `the ${what} got ${outcome}`);
  }
}
