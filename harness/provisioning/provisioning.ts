import { within } from '../../protocol/net/clock.js';
import type { Environment } from '../../protocol/net/network.js';
import type { GroupDocument } from '../../protocol/xml/group-document.js';
import { serviceConfigurationOf } from '../documents.js';
import type { Script } from '../script.js';
import type { Target } from '../target/schema.js';
import { NotApplicable } from '../verdict.js';
import { type Documents, documentsBy, type Provisioner, type ProvisioningEvent } from './provisioner.js';

const NOTHING: Documents = { users: [], groups: [], profiles: [], essential: {} };

/** Sends each kind of document the way that the target file says. What is static is there already. */
export class Provisioning {
  constructor(
    private readonly environment: Environment,
    private readonly target: Target,
    private readonly ways: { simulated: Provisioner; hook?: Provisioner },
    private readonly isTargetDown: () => boolean,
  ) {}

  start(): Promise<void> {
    return this.send('start', { ...NOTHING, serviceConfiguration: serviceConfigurationOf(this.target) });
  }

  add({ plan, documents }: Script): Promise<void> {
    return this.send('before', documents, plan.id);
  }

  changeGroup({ plan }: Script, group: GroupDocument, essential: Documents['essential']): Promise<void> {
    if (this.target.provisioning.groups === 'static')
      throw new NotApplicable('it changes a group, and groups are provisioned statically');
    return this.send('change', { ...NOTHING, groups: [group], essential }, plan.id);
  }

  /** Also restores the run's service configuration. */
  remove({ plan, documents }: Script): Promise<void> {
    const serviceConfiguration = documents.serviceConfiguration && serviceConfigurationOf(this.target);
    return this.send('after', { ...documents, serviceConfiguration }, plan.id);
  }

  private async send(event: ProvisioningEvent, documents: Documents, scenario?: string): Promise<void> {
    const { target, ways } = this;
    // A target that is slow to acknowledge a NOTIFY may have the document all the same, so the steps decide.
    const patience = this.isTargetDown() ? 0 : target.timeouts.response;
    await within(this.environment.clock, patience, ways.simulated(event, documentsBy('simulated', documents, target)));
    await ways.hook?.(event, documentsBy('hook', documents, target), scenario);
  }
}
