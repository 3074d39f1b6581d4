import { Directory } from '../setup/directory.js';
import { documentsOf } from '../setup/documents.js';
import { type Identities, psisOf } from '../setup/identities.js';
import type { Documents } from '../provisioning/provisioner.js';
import { type Cells, Setup } from '../setup/setup.js';
import type { Target } from '../target/schema.js';
import { aliasName, groupName, type Unit, userNames } from './population.js';
import { activitiesIn, type Profile } from './profile.js';

/** About as many users as one call of a hook is told of. */
const BATCH = 200;

/** 6.3.3.1.13.1 to .4. */
const PERMISSIONS = [
  {
    activity: 'emergency-call',
    group: 'allow-MCPTT-emergency-call',
    entry: 'EmergencyCall',
    profile: ['allow-emergency-group-call', 'allow-cancel-group-emergency'],
  },
  {
    activity: 'alert',
    group: 'allow-MCPTT-emergency-alert',
    entry: 'EmergencyAlert',
    profile: ['allow-activate-emergency-alert', 'allow-cancel-emergency-alert'],
  },
] as const;

/** The documents of a population, a batch at a time. They permit what the profile's mix does, and no more. */
export function* documentsFor(
  profile: Profile,
  units: Unit[],
  target: Target,
  identities: Identities,
): Generator<Documents> {
  const activities = activitiesIn(profile);
  const permissions = PERMISSIONS.filter(({ activity }) => activities.includes(activity));
  // Neither timer of a group may end a call that the profile holds.
  const seconds = Math.ceil(profile.hold.most / 1000) + 60;
  let setup = new Setup();
  for (const [index, unit] of units.entries()) {
    const [name, members] = [groupName(unit), userNames(unit)];
    const cells: Cells = { MCPTTGroupInfo: unit.kind ? `{${name}}` : 'absent' };
    if (unit.kind) {
      const { document } = setup.addGroup(name, unit.kind);
      setup.addMembers(name, members, true);
      if (unit.size > 100) document['on-network-max-participant-count'] = String(unit.size);
      if (seconds > 600) document['on-network-hang-timer'] = `${seconds}s`;
      if (seconds > 3600) document['on-network-maximum-duration'] = `${seconds}s`;
      for (const { group, entry, profile: actions } of permissions) {
        document[group] = 'true';
        for (const action of actions) cells[action] = 'true';
        cells[`${entry}/entry-info`] = 'UseCurrentlySelectedGroup';
        cells[`${entry}/uri-entry`] = `{${name}}`;
      }
    }
    for (const member of members) setup.user(member).profile = cells;
    if (activities.includes('alias-change')) {
      const limit = { 'max-simultaneous-activations': String(unit.size) };
      setup.addAlias(aliasName(unit), { owner: 'server', users: members, cells: limit });
    }
    if (setup.users.size < BATCH && index < units.length - 1) continue;
    yield documentsOf(setup, new Directory(setup, identities, psisOf(target.identities), 'server'), target, 'server');
    setup = new Setup();
  }
}
