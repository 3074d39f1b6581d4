import { Given, type Table, When } from '../../harness/define-step.js';
import { Inconclusive } from '../../harness/verdict.js';
import { Client } from '../../simulators/client/client.js';
import { send } from '../act.js';

When(
  '{user} {affiliates} to/from {groups}( with:)',
  'A PUBLISH with all the groups that remain of interest (9.2.1.2), or between servers one for each group (9.2.2.2.6).',
  async (scenario, name: string, isInterested: boolean, groups: string[], table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    const ids = groups.map((group) => cast.directory.group(group));
    send(scenario, cast, player, 'PUBLISH', table, (edit) => player.actor.changeAffiliation(ids, isInterested, edit));
  },
);

When(
  '{party} {affiliates} {user} to/from {groups}( with:)',
  'A PUBLISH for another user, in mandatory mode: with just these groups, or to de-affiliate with Expires 0.',
  async (scenario, phrase: string, isInterested: boolean, name: string, groups: string[], table?: Table) => {
    const cast = await scenario.act();
    const player = cast.agentFor(phrase);
    const ids = isInterested ? groups.map((group) => cast.directory.group(group)) : [];
    send(scenario, cast, player, 'PUBLISH', table, (edit) =>
      player.actor.others.setAffiliations(cast.directory.user(name), ids, edit),
    );
  },
);

When(
  '{party} asks {user} to {affiliates} to/from {groups}( with:)',
  'A MESSAGE with an affiliation command, in negotiated mode (9.2.1.4).',
  async (scenario, phrase: string, name: string, isInterested: boolean, groups: string[], table?: Table) => {
    const cast = await scenario.act();
    const player = cast.agentFor(phrase);
    const [{ mcpttId }, ids] = [cast.directory.user(name), groups.map((group) => cast.directory.group(group))];
    send(scenario, cast, player, 'MESSAGE', table, (edit) =>
      player.actor.others.ask(mcpttId, isInterested ? 'affiliate' : 'de-affiliate', ids, edit),
    );
  },
);

When(
  '{party} subscribes to the affiliations of {user}{filter}( with:)',
  "A SUBSCRIBE to a user's affiliation status (9.2.1.3).",
  async (scenario, phrase: string, name: string, isFiltered: boolean, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.agentFor(phrase);
    const { mcpttId, clientId } = cast.directory.user(name);
    send(scenario, cast, player, 'SUBSCRIBE', table, (edit) =>
      player.actor.others.subscribe(mcpttId, isFiltered ? clientId : undefined, edit),
    );
  },
);

When(
  '{user} subscribes to the affiliation in {group}( with:)',
  "Between servers, a SUBSCRIBE to the user's status in the group (9.2.2.2.7). A client subscribes to all of its own.",
  async (scenario, name: string, group: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    const id = player.actor instanceof Client ? player.actor.user.mcpttId : cast.directory.group(group);
    send(scenario, cast, player, 'SUBSCRIBE', table, (edit) => player.actor.subscribeToAffiliation(id, edit));
  },
);

When(
  '{user} subscribes to the dynamic data of {group}( with:)',
  'A SUBSCRIBE with the filter of 9.3.2.2 (9.2.1.6).',
  async (scenario, name: string, group: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    send(scenario, cast, player, 'SUBSCRIBE', table, (edit) =>
      player.actor.subscribeToDynamicData(cast.directory.group(group), edit),
    );
  },
);

Given(
  'the controlling function ignores affiliation/alias changes',
  'It answers each PUBLISH of either kind with 200, but changes nothing and notifies nobody.',
  async (scenario) => {
    const cast = await scenario.start();
    const { groups, aliases } = cast.peerControlling().actor;
    groups.ignoresChanges = aliases.ignoresChanges = true;
  },
);

When(
  'the controlling function reports that {user} is{not} affiliated to {group}( with:)',
  "A NOTIFY to the server's subscription (9.2.2.3.5), with the p-id of the latest PUBLISH. If it holds the SUBSCRIBE, the NOTIFY overtakes the 200.",
  async (scenario, name: string, isNegated: boolean, group: string, table?: Table) => {
    const cast = await scenario.act();
    const { party, actor } = cast.peerControlling();
    const [{ mcpttId, clientId }, groupId] = [cast.directory.user(name), cast.directory.group(group)];
    const find = () =>
      actor.groups.hasSubscriber(groupId, mcpttId) ||
      actor.held.find(({ transaction }) => actor.groups.isSubscribeTo(groupId, mcpttId, transaction.request));
    const found = await scenario.wait(party.waitFor(find, scenario.target.timeouts.response));
    if (!found) throw new Inconclusive(`the server has not subscribed to the affiliation of ${name} to "${group}"`);
    if (found !== true) actor.groups.notifyAheadOf(found.transaction);
    send(scenario, cast, { party, actor }, 'NOTIFY', table, (edit) =>
      actor.groups.report(groupId, mcpttId, isNegated ? [] : [clientId], edit),
    );
  },
);
