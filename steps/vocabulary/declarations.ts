import { Given, type Table, When } from '../../harness/define-step.js';
import type { Scenario } from '../../harness/scenario.js';
import type { UserSetup } from '../../harness/setup/setup.js';
import { cellsOf } from '../tables/overrides.js';

/** What a priority needs of the user profile and the group document (6.3.3.1.13.1, .2 and .5). */
const PERMISSIONS: Record<string, { profile: string; entry: string; group: string }> = {
  emergency: { profile: 'allow-emergency-group-call', entry: 'EmergencyCall', group: 'allow-MCPTT-emergency-call' },
  'imminent peril': {
    profile: 'allow-imminent-peril-call',
    entry: 'ImminentPerilCall',
    group: 'allow-imminent-peril-call',
  },
  alert: { profile: 'allow-activate-emergency-alert', entry: 'EmergencyAlert', group: 'allow-MCPTT-emergency-alert' },
};

function permit(scenario: Scenario, names: string[], priorities: string[], group: string): void {
  scenario.declare((setup) => {
    for (const needs of priorities.flatMap((priority) => PERMISSIONS[priority] ?? [])) {
      setup.group(group).document[needs.group] = 'true';
      const cells = {
        [needs.profile]: 'true',
        [`${needs.entry}/entry-info`]: 'UseCurrentlySelectedGroup',
        [`${needs.entry}/uri-entry`]: `{${group}}`,
      };
      for (const name of names) Object.assign(setup.user(name).profile, cells);
    }
  });
}

function describeUsers(scenario: Scenario, names: string[], description: Partial<UserSetup>): void {
  scenario.declare((setup) => names.forEach((name) => Object.assign(setup.user(name), description)));
}

Given(
  'a {kind} group {group} with {affiliated}member(s) {users}',
  'Declares the group and its members, who are authorised, and affiliated if it says so.',
  (scenario, phrase: string, group: string, isAffiliated: boolean, names: string[]) =>
    scenario.declare((setup) => {
      const isPartners = phrase.startsWith('partner') && scenario.plan.topology !== 'participating';
      setup.addGroup(group, phrase.endsWith('chat') ? 'chat' : 'prearranged', isPartners ? 'partner' : 'present');
      setup.addMembers(group, names, isAffiliated);
    }),
);

Given(
  '{group} also has {affiliated}member(s) {users}',
  'Adds members.',
  (scenario, group: string, isAffiliated: boolean, names: string[]) =>
    scenario.declare((setup) => setup.addMembers(group, names, isAffiliated)),
);

Given(
  'a group {group} with no group document',
  'Declares a group ID that the server would own, and provisions nothing.',
  (scenario, group: string) => scenario.declare((setup) => setup.addGroup(group, 'prearranged', 'absent')),
);

Given(
  'a group {group} of an unknown system',
  'Declares a group ID for which the server knows no controlling function.',
  (scenario, group: string) => scenario.declare((setup) => setup.addGroup(group, 'prearranged', 'foreign')),
);

Given(
  '{users} is/are {state}',
  'Declares users, and how far the preamble takes them.',
  (scenario, names: string[], state: UserSetup['state']) => describeUsers(scenario, names, { state }),
);

Given(
  '{users} is/are in the partner system',
  'Declares users whom the server does not serve. They have no client.',
  (scenario, names: string[]) => describeUsers(scenario, names, { isPartners: true }),
);

Given(
  '{user} is another client of {user}',
  'Declares a second client, with the same MCPTT ID.',
  (scenario, name: string, owner: string) => {
    describeUsers(scenario, [owner], {});
    describeUsers(scenario, [name], { owner });
  },
);

Given(
  '{users} has/have set the answer mode to manual',
  'The service settings that the preamble publishes say so.',
  (scenario, names: string[]) => describeUsers(scenario, names, { answerMode: 'manual' }),
);

Given(
  '{users} may make {priorities} calls to {group}',
  'Permits it in the user profile and the group document.',
  permit,
);

Given(
  '{users} may send emergency alerts to {group}',
  'Permits it in the user profile and the group document.',
  (scenario, names: string[], group: string) => permit(scenario, names, ['alert'], group),
);

Given(
  'the group document of {group} has:',
  'Sets elements of the document, and actions of its rule for the members.',
  (scenario, group: string, table: Table) =>
    scenario.declare((setup) => Object.assign(setup.group(group).document, cellsOf(table))),
);

Given(
  'the group document of {group} has a rule for {users}:',
  'Adds a rule with these actions.',
  (scenario, group: string, users: string[], table: Table) => {
    describeUsers(scenario, users, {});
    scenario.declare((setup) => setup.group(group).rules.push({ users, actions: cellsOf(table) }));
  },
);

Given(
  'the entry of {users} in {group} has:',
  "Sets elements of each member's entry.",
  (scenario, names: string[], group: string, table: Table) =>
    scenario.declare((setup) =>
      names.forEach((name) => Object.assign(setup.member(group, name).entry, cellsOf(table))),
    ),
);

Given('the user profile of {users} has:', 'Sets elements of each profile.', (scenario, names: string[], table: Table) =>
  scenario.declare((setup) => names.forEach((name) => Object.assign(setup.user(name).profile, cellsOf(table)))),
);

Given(
  'the service configuration has:',
  'Sets elements of it for this scenario, which must be `@exclusive`.',
  (scenario, table: Table) => scenario.declare((setup) => Object.assign(setup.serviceConfiguration, cellsOf(table))),
);

Given(
  'the GMS answers a {retrieval} of/to {group} with {outcome}',
  'Makes the GMS fail for this group.',
  (scenario, retrieval: 'subscribe' | 'xcap', group: string, outcome: number | 'silent') =>
    scenario.declare((setup) => (setup.group(group).gmsFault = { [retrieval]: outcome })),
);

When(
  'the group document of {group} changes to:',
  'Changes elements while the scenario runs, and tells the server.',
  async (scenario, group: string, table: Table) => {
    await scenario.start();
    Object.assign(scenario.setup.group(group).document, cellsOf(table));
    await scenario.changeGroup(group);
  },
);

When(
  '{user} is removed from {group}',
  "Takes a member out of the document, or a user out of a functional alias's `mcptt-user-list`, while the scenario runs.",
  async (scenario, name: string, group: string) => {
    await scenario.start();
    const { setup } = scenario;
    if (setup.aliases.has(group)) {
      const { users, cells } = setup.alias(group);
      if (!users.includes(name) || 'mcptt-user-list' in cells)
        throw new Error(`"${group}" is not declared for ${name}`);
      setup.alias(group).users = users.filter((user) => user !== name);
      return scenario.changeAliases();
    }
    setup.member(group, name);
    setup.group(group).members = Object.fromEntries(
      Object.entries(setup.group(group).members).filter(([member]) => member !== name),
    );
    await scenario.changeGroup(group);
  },
);
