import { sleep, within } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import type { GroupDocument } from '../../protocol/xml/group-document.js';
import { type AliasEntry, withAliases } from '../setup/aliases.js';
import { serviceConfigurationOf } from '../setup/documents.js';
import type { Script } from '../setup/script.js';
import type { Target } from '../target/schema.js';
import { NotApplicable } from '../verdict.js';
import { type Documents, documentsBy, type Provisioner, type ProvisioningEvent } from './provisioner.js';

const NOTHING: Documents = { users: [], groups: [], profiles: [], aliases: [], essential: {} };

/** Sends each kind of document the way that the target file says. What is static is there already. */
export class Provisioning {
  /** Those of the scenarios in progress. */
  private readonly aliases = new Map<Script, AliasEntry[]>();
  private lastAliasChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly environment: Environment,
    private readonly target: Target,
    private readonly ways: { simulated: Provisioner; hook?: Provisioner },
    private readonly isTargetDown: () => boolean,
  ) {}

  start(): Promise<void> {
    return this.send('start', { ...NOTHING, serviceConfiguration: serviceConfigurationOf(this.target) });
  }

  async add(script: Script): Promise<void> {
    const { plan, documents } = script;
    if (!this.sendsAliasesOf(script)) return this.send('before', documents, plan.id);
    this.aliases.set(script, documents.aliases);
    await this.sendWithAliases('before', documents, plan.id);
    // A server fetches a changed document after it has answered the NOTIFY.
    if (this.target.provisioning.serviceConfiguration === 'simulated')
      await sleep(this.environment.clock, this.target.timeouts.quiet);
  }

  changeAliases(script: Script, aliases: AliasEntry[]): Promise<void> {
    if (!this.sendsAliasesOf(script))
      throw new NotApplicable("it changes an alias, and the target's aliases are static or none of its own");
    this.aliases.set(script, aliases);
    const { serviceConfiguration } = script.documents;
    return this.sendWithAliases('change', { ...NOTHING, aliases, serviceConfiguration }, script.plan.id);
  }

  /** The event `after` deletes it. */
  changeGroup(
    { plan }: Pick<Script, 'plan'>,
    group: GroupDocument,
    essential: Documents['essential'],
    event: 'change' | 'after' = 'change',
  ): Promise<void> {
    if (this.target.provisioning.groups === 'static')
      throw new NotApplicable('it changes a group, and groups are provisioned statically');
    return this.send(event, { ...NOTHING, groups: [group], essential }, plan.id);
  }

  /** Also restores the run's service configuration. */
  remove(script: Script): Promise<void> {
    const { plan, documents } = script;
    if (this.aliases.delete(script))
      return this.sendWithAliases('after', { ...documents, serviceConfiguration: undefined }, plan.id);
    const serviceConfiguration = documents.serviceConfiguration && serviceConfigurationOf(this.target);
    return this.send('after', { ...documents, serviceConfiguration }, plan.id);
  }

  private sendsAliasesOf({ documents }: Script): boolean {
    return documents.aliases.length > 0 && this.target.provisioning.serviceConfiguration !== 'static';
  }

  /** Scenarios side by side share one document, so each version has the aliases of all, and none overtakes another. */
  private sendWithAliases(event: ProvisioningEvent, documents: Documents, scenario: string): Promise<void> {
    const sending = this.lastAliasChange.then(() => {
      const base = documents.serviceConfiguration ?? serviceConfigurationOf(this.target);
      const serviceConfiguration = withAliases(base, [...this.aliases.values()].flat());
      return this.send(event, { ...documents, serviceConfiguration }, scenario);
    });
    this.lastAliasChange = sending.catch(() => undefined);
    return sending;
  }

  private async send(event: ProvisioningEvent, documents: Documents, scenario?: string): Promise<void> {
    const { target, ways } = this;
    // A target that is slow to acknowledge a NOTIFY may have the document all the same, so the steps decide.
    const patience = this.isTargetDown() ? 0 : target.timeouts.response;
    await within(this.environment.clock, patience, ways.simulated(event, documentsBy('simulated', documents, target)));
    await ways.hook?.(event, documentsBy('hook', documents, target), scenario);
  }
}
