import {
  SERVICE_ALIAS_SETTINGS,
  type ServiceConfiguration,
  type ServiceSettings,
} from '../../protocol/xml/service-configuration.js';
import { PROFILE_ALIAS_SETTINGS, type ProfileSettings } from '../../protocol/xml/user-profile.js';
import { settingsOf } from './cells.js';
import type { Directory } from './directory.js';
import type { Topology } from '../results/model.js';
import type { AliasSetup, Setup } from './setup.js';

/** An entry of the service configuration's <functional-alias-list>. */
export type AliasEntry = NonNullable<ServiceSettings['functional-alias-list']>[number];

const DEFAULTS = { 'max-simultaneous-activations': '10', 'allow-takeover': 'false' };

/** The entries for the aliases that the target owns in this topology. */
export function aliasEntriesOf(setup: Setup, directory: Directory, topology: Topology): AliasEntry[] {
  const owned = [...setup.aliases].filter(([, { owner }]) => owner === 'server' && topology !== 'participating');
  return owned.map(([name, alias]) => ({
    id: directory.alias(name),
    settings: share(SERVICE_ALIAS_SETTINGS, alias, directory),
  }));
}

/** A user's <FunctionalAliasList>, if any alias is for that user. */
export function profileAliasesOf(user: string, setup: Setup, directory: Directory): ProfileSettings {
  const entries = [...setup.aliases]
    .filter(([, { users }]) => users.includes(user))
    .map(([name, alias]) => ({ id: directory.alias(name), settings: share(PROFILE_ALIAS_SETTINGS, alias, directory) }));
  return entries.length > 0 ? { FunctionalAliasList: entries } : {};
}

export function withAliases({ domain, settings }: ServiceConfiguration, aliases: AliasEntry[]): ServiceConfiguration {
  const list = [...(settings['functional-alias-list'] ?? []), ...aliases];
  return { domain, settings: list.length > 0 ? { ...settings, 'functional-alias-list': list } : settings };
}

/** One table describes an alias in both documents. This gives the elements that belong in one. */
function share(table: object, { users, cells }: AliasSetup, directory: Directory) {
  const userList = [...new Set(users.map((user) => directory.user(user).mcpttId))].join(', ') || 'present';
  const all = settingsOf(
    { ...SERVICE_ALIAS_SETTINGS, ...PROFILE_ALIAS_SETTINGS },
    { ...DEFAULTS, 'mcptt-user-list': userList, ...cells },
    (text) => directory.resolve(text),
  );
  return Object.fromEntries(Object.entries(all).filter(([name]) => name in table)) as typeof all;
}
