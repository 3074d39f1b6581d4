import type { Cast } from '../../harness/performance/cast.js';
import { defineParameterType, Given, type Table, When } from '../../harness/define-step.js';
import { documentsOf } from '../../harness/setup/documents.js';
import { psisOfPeers } from '../../harness/setup/gateway.js';
import type { RegroupSetup } from '../../harness/setup/regroups.js';
import type { Scenario } from '../../harness/scenario.js';
import { NotApplicable } from '../../harness/verdict.js';
import type { Regroup } from '../../protocol/xml/regroup.js';
import type { Actor } from '../../simulators/actor.js';
import { sendRegroup } from '../../simulators/regroup.js';
import { UserActor } from '../../simulators/user-actor.js';
import { send } from '../act.js';

type Action = 'create' | 'remove';

defineParameterType({
  name: 'regrouped',
  regexp: /"[a-z][a-z0-9-]*"(?:(?:, | and )"[a-z][a-z0-9-]*")*|[a-z][a-z0-9]*(?:(?:, | and )[a-z][a-z0-9]*)*/,
  description: 'Groups, as in `"fire" and "police"`, or users, as in `bob and carol`.',
  transformer: (text) => {
    const names = text.replaceAll('"', '').split(/, | and /);
    return text.startsWith('"') ? { groups: names, users: [] } : { groups: [], users: names };
  },
});

defineParameterType({
  name: 'creates',
  regexp: /creates|removes/,
  description: '`creates` or `removes`.',
  transformer: (text) => text.slice(0, -1),
});

/** Where the actor's request goes, and its body. Only a participating function is given the users of the groups. */
function requestOf(
  { setup, plan, testbed }: Scenario,
  { directory }: Cast,
  actor: Actor,
  name: string,
  action: Action,
): { psi: string; regroup: Regroup } {
  const declared = setup.group(name).regroup;
  if (!declared) throw new Error(`"${name}" is not declared as a regroup`);
  const isForUsers = plan.topology === 'gateway' ? declared.groups.length === 0 : plan.topology === 'participating';
  const isNotice = !(actor instanceof UserActor) && isForUsers;
  const psis = psisOfPeers(testbed.psis, plan.topology, setup);
  const affiliated = [...setup.users.keys()].filter((user) =>
    setup.affiliationsOf(user).some((group) => declared.groups.includes(group)),
  );
  const users = isNotice ? [...declared.users, ...affiliated] : action === 'create' ? declared.users : [];
  return {
    psi: actor instanceof UserActor ? actor.psi : psis[isNotice ? 'terminating' : 'nonControlling'],
    regroup: {
      action,
      uri: directory.group(name),
      // 16.2.1.2 leaves it out of a removal, but 6.3.1 knows a removal by it.
      preconfiguredGroup: directory.group(declared.preconfigured),
      groups: action === 'create' ? declared.groups.map((group) => directory.group(group)) : [],
      users: [...new Set(users.map((user) => directory.user(user).mcpttId))],
    },
  };
}

Given(
  'a regroup {group} of {regrouped} on {group}',
  'Declares an identity for a regroup of these groups or users on that preconfigured group, whose kind it has. Only a later step creates it.',
  (scenario, name: string, lists: Omit<RegroupSetup, 'preconfigured'>, preconfigured: string) =>
    scenario.declare((setup) => {
      for (const group of lists.groups) setup.group(group);
      for (const user of lists.users) setup.user(user);
      setup.addGroup(name, setup.group(preconfigured).kind, 'absent').regroup = { ...lists, preconfigured };
    }),
);

When(
  '{party} {creates} the regroup {group}( with:)',
  "A MESSAGE with the regroup body (16.2.1, 16.3.1). The controlling function's goes to the function under test. Between servers, a MESSAGE for several users is received by the first of them to be declared.",
  async (scenario, phrase: string, action: Action, name: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.player(phrase);
    const { actor } = player;
    const { psi, regroup } = requestOf(scenario, cast, actor, name, action);
    const removal = requestOf(scenario, cast, actor, name, 'remove').regroup;
    // No document holds a regroup, so it would outlast the scenario.
    if (action === 'create') cast.undoings.push(() => sendRegroup(actor, psi, removal));
    send(scenario, cast, player, 'MESSAGE', table, (edit) => sendRegroup(actor, psi, regroup, edit));
  },
);

When(
  'the group document of {group} is deleted',
  'Deletes it while the scenario runs, and tells the server.',
  async (scenario, name: string) => {
    const { directory } = await scenario.act();
    const { setup, plan, target, testbed } = scenario;
    const { groups, essential } = documentsOf(setup, directory, target, plan.topology);
    const group = groups.find(({ id }) => id === directory.group(name));
    if (!group) throw new NotApplicable(`the target has no document of "${name}" in the ${plan.topology} topology`);
    await scenario.wait(testbed.provisioning.changeGroup({ plan }, group, essential, 'after'));
  },
);
