import type { Notifier } from '../../../protocol/sip/notifier.js';
import { PublicationStore } from '../../../protocol/sip/publication.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import type { ServiceSettings } from '../../../protocol/xml/service-configuration.js';
import type { ServerContext } from '../../context.js';
import type { ControllingFunction } from '../controlling-function.js';
import { deactivateAutomatically } from './status.js';

export type AliasSettings = NonNullable<ServiceSettings['functional-alias-list']>[number]['settings'];

/** The alias's entry in the service configuration. Without one it does not exist. */
export function configurationOf(service: ServiceSettings, aliasId: string): AliasSettings | undefined {
  return service['functional-alias-list']?.find(({ id }) => sameIdentity(id, aliasId))?.settings;
}

/** Local policy authorises nobody who is not in the list. */
export function isListed(settings: AliasSettings | undefined, userId: string): boolean {
  return settings?.['mcptt-user-list']?.some((id) => sameIdentity(id, userId)) ?? false;
}

/** A functional alias information entry (9A.2.2.3.2). It is forgotten when it has no holder and no subscriber. */
export class Alias {
  readonly server: ServerContext;
  /** The MCPTT user information entries by MCPTT ID, the earliest first. */
  readonly holders = new Map<string, { expiry: number; clientId?: string }>();
  readonly publications: PublicationStore;
  /** Each subscription with the MCPTT ID that it is about. One for resolution is about all. */
  readonly subscribers = new Map<Notifier, string | undefined>();

  constructor(
    readonly controlling: ControllingFunction,
    readonly id: string,
  ) {
    this.server = controlling.server;
    const { clock, random } = this.server;
    this.publications = new PublicationStore(clock, random, (userId) => deactivateAutomatically(this, userId));
  }

  keepOrForget(): void {
    if (this.holders.size + this.subscribers.size > 0) return void this.controlling.aliases.set(this.id, this);
    this.controlling.aliases.delete(this.id);
    this.dispose();
  }

  /** The administrator deactivates an alias by taking its holder out of the list, or the alias out of the configuration. */
  reconfigure(service: ServiceSettings): void {
    const settings = configurationOf(service, this.id);
    for (const userId of this.holders.keys()) if (!isListed(settings, userId)) deactivateAutomatically(this, userId);
    if (!settings) for (const notifier of this.subscribers.keys()) void notifier.terminate('noresource');
  }

  dispose(): void {
    this.publications.dispose();
  }
}
