import { defineParameterType, Given, type Table, When } from '../../harness/define-step.js';
import { documentsOf } from '../../harness/setup/documents.js';
import { psisOfPeers } from '../../harness/setup/gateway.js';
import { addTemporaryGroup, markConstituents } from '../../harness/setup/temporary-groups.js';
import { PeerControlling } from '../../simulators/peer/controlling.js';
import { PeerNonControlling } from '../../simulators/peer/non-controlling.js';
import { send } from '../act.js';

defineParameterType({
  name: 'yet',
  regexp: /(?: that is not formed yet)?/,
  description: 'Nothing, or `that is not formed yet`.',
  transformer: Boolean,
});

defineParameterType({
  name: 'formed',
  regexp: /formed|dissolved/,
  description: '`formed` or `dissolved`.',
  transformer: (text) => text === 'formed',
});

Given(
  'a temporary group {group} of {groups}{yet}',
  'Declares it, of the same kind as these groups, and marks them as regrouped unless it is not formed yet.',
  (scenario, name: string, constituents: string[], isLater: boolean) =>
    scenario.declare((setup) => {
      addTemporaryGroup(setup, name, constituents, scenario.plan.topology);
      markConstituents(setup, name, !isLater);
    }),
);

When(
  '{group} is {formed}',
  "Marks the constituent groups of a temporary group as regrouped, or unmarks them and deletes the temporary group's document, and tells the server.",
  async (scenario, name: string, isFormed: boolean) => {
    const { directory } = await scenario.act();
    const { setup, plan, target, testbed } = scenario;
    const ids = [name, ...markConstituents(setup, name, isFormed)].map((each) => directory.group(each));
    const { groups, essential } = documentsOf(setup, directory, target, plan.topology);
    for (const group of groups.filter(({ id }) => ids.includes(id))) {
      const event = !isFormed && group.id === ids[0] ? 'after' : 'change';
      await scenario.wait(testbed.provisioning.changeGroup({ plan }, group, essential, event));
    }
    // A server fetches a changed document after it has answered the NOTIFY.
    await scenario.pause(target.timeouts.quiet);
  },
);

When(
  'the controlling function invites {group} to {group} on behalf of {user}( with:)',
  'An INVITE with `isfocus` to the non-controlling PSI, which brings a constituent group into the call of a temporary group (10.1.1.4.1.2).',
  async (scenario, constituent: string, temporary: string, calling: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.peerControlling();
    const { directory } = cast;
    const invitation = {
      sessionType: scenario.setup.group(temporary).kind,
      groupId: directory.group(temporary),
      calledId: directory.group(constituent),
      callingId: directory.user(calling).mcpttId,
    };
    const psi = psisOfPeers(scenario.testbed.psis, scenario.plan.topology, scenario.setup).nonControlling;
    send(scenario, cast, player, 'INVITE', table, (edit) => player.actor.inviteGroup(invitation, psi, edit));
  },
);

When(
  '{party} reports that {users} is/are also in the call',
  'A simulated controlling or non-controlling function lists these users in its conference state from now on, and notifies its subscribers.',
  async (scenario, phrase: string, names: string[]) => {
    const cast = await scenario.act();
    const { actor } = cast.player(phrase);
    if (!(actor instanceof PeerControlling || actor instanceof PeerNonControlling))
      throw new Error(`${phrase} keeps no conference state`);
    actor.conference.report(names.map((name) => cast.directory.user(name).mcpttId));
  },
);
