import { AliasWatch } from '../../harness/performance/alias-watch.js';
import { defineParameterType, Given, type Table, Then, When } from '../../harness/define-step.js';
import { describeResponse } from '../../harness/describe-response.js';
import type { Scenario } from '../../harness/scenario.js';
import type { AliasSetup } from '../../harness/setup/setup.js';
import { Inconclusive, NotApplicable } from '../../harness/verdict.js';
import { parseDuration } from '../../protocol/duration.js';
import { within } from '../../protocol/net/clock.js';
import type { AliasChange } from '../../simulators/aliases/requests.js';
import { ServedAliases } from '../../simulators/aliases/serving-server.js';
import { send } from '../act.js';
import { expectStatus } from './expect-state.js';
import { cellsOf } from '../tables/overrides.js';

defineParameterType({
  name: 'alias',
  regexp: /"[a-z][a-z0-9-]*"/,
  description: 'A functional alias, by a name in quotes: `"driver"`.',
  transformer: (text) => text.slice(1, -1),
});

defineParameterType({
  name: 'aliases',
  regexp: /"[a-z][a-z0-9-]*"(?:(?:, | and )"[a-z][a-z0-9-]*")*/,
  description: '`"driver"`, or `"driver" and "guard"`.',
  transformer: (text) => text.split(/, | and /).map((item) => item.slice(1, -1)),
});

defineParameterType({
  name: 'owner',
  regexp: /(?: of the partner system| that is not configured)?/,
  description: 'Nothing, `of the partner system`, or `that is not configured`.',
  transformer: (text) => (!text ? 'server' : text.includes('partner') ? 'partner' : 'nobody'),
});

defineParameterType({
  name: 'activates',
  regexp: /activates|deactivates|takes over/,
  description: '`activates`, `deactivates` or `takes over`.',
  transformer: (text) => (text === 'takes over' ? 'take over' : text.slice(0, -1)),
});

defineParameterType({
  name: 'binds',
  regexp: /binds|unbinds/,
  description: '`binds` or `unbinds`.',
  transformer: (text) => text === 'binds',
});

defineParameterType({
  name: 'aspect',
  regexp: /status|holders/,
  description: "`status`, which is the user's own, or `holders`.",
});

async function expectAlias(
  scenario: Scenario,
  alias: string,
  isNegated: boolean,
  name: string,
  citation: string,
): Promise<void> {
  const cast = await scenario.start();
  const id = cast.directory.alias(alias);
  await expectStatus(scenario, cast, () => new AliasWatch(cast, scenario.testbed.wire, name, id), {
    party: name,
    name: `activation of "${alias}"`,
    citation,
    topic: 'functional alias',
    id,
    status: 'activated',
    isNegated,
  });
}

Given(
  'a functional alias {alias}{owner} for {users}( with:)',
  "Declares the alias, which these users may activate. The table sets elements of its entry in the service configuration and in each of these users' profiles.",
  (scenario, alias: string, owner: AliasSetup['owner'], users: string[], table?: Table) =>
    scenario.declare((setup) => setup.addAlias(alias, { owner, users, cells: table ? cellsOf(table) : {} })),
);

Given(
  '{users} has/have activated {alias}',
  "Each activates it in turn, and a subscription of the harness's own shows the effect.",
  async (scenario, names: string[], alias: string) => {
    const cast = await scenario.act();
    const id = cast.directory.alias(alias);
    const isPartnersAlone = scenario.plan.topology === 'controlling' && scenario.setup.alias(alias).owner === 'partner';
    for (const name of names) {
      // The target has no part in it where it neither serves the user nor owns the alias.
      if (scenario.setup.user(name).isPartners || isPartnersAlone) {
        (cast.aliasOwner ?? cast.peerControlling()).actor.aliases.report(id, cast.directory.user(name).mcpttId);
        continue;
      }
      const answers = cast.user(name).actor.aliases.change([id], 'activate');
      const [answer] = (await scenario.wait(within(scenario.clock, scenario.target.timeouts.response, answers))) ?? [];
      if (!answer?.isSuccess) {
        await scenario.confirmTargetLives();
        const outcome = answer ? describeResponse(answer) : 'no final response';
        throw new Inconclusive(`activation of "${alias}" by ${name} failed: the PUBLISH got ${outcome}`);
      }
      await expectAlias(scenario, alias, false, name, '');
    }
    scenario.times.event = scenario.clock.now();
  },
);

When(
  '{party} {activates} {aliases}{about}( with:)',
  'A PUBLISH with all the aliases that remain of interest (9A.2.1.2), or between servers one for each alias (9A.2.2.2.6). With `for bob` it has just these aliases, or to deactivate Expires 0.',
  async (
    scenario,
    phrase: string,
    change: AliasChange,
    aliases: string[],
    other: string | undefined,
    table?: Table,
  ) => {
    const cast = await scenario.act();
    const ids = aliases.map((alias) => cast.directory.alias(alias));
    if (other === undefined) {
      const player = cast.user(cast.player(phrase).party.name);
      send(scenario, cast, player, 'PUBLISH', table, (edit) => player.actor.aliases.change(ids, change, edit));
      return;
    }
    const player = cast.agentFor(phrase);
    const [user, wanted] = [cast.directory.user(other), change === 'deactivate' ? [] : ids];
    send(scenario, cast, player, 'PUBLISH', table, (edit) =>
      player.actor.othersAliases.publishFor(user, wanted, change === 'take over', edit),
    );
  },
);

When(
  '{party} subscribes to the functional aliases of {user}( with:)',
  "A SUBSCRIBE to a user's functional alias status (9A.2.1.3).",
  async (scenario, phrase: string, name: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.agentFor(phrase);
    const { mcpttId } = cast.directory.user(name);
    send(scenario, cast, player, 'SUBSCRIBE', table, (edit) => player.actor.othersAliases.subscribeFor(mcpttId, edit));
  },
);

When(
  '{user} subscribes to the {aspect} of {alias}( with:)',
  "Between servers, a SUBSCRIBE to the user's status in the alias (9A.2.2.2.7), or a fetch of all who hold it (9A.2.2.2.8). A client subscribes to the status of all its own.",
  async (scenario, name: string, aspect: string, alias: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    const [{ aliases }, id] = [player.actor, cast.directory.alias(alias)];
    if (aspect === 'status')
      send(scenario, cast, player, 'SUBSCRIBE', table, (edit) => aliases.subscribeToStatus(id, edit));
    else if (aliases instanceof ServedAliases)
      send(scenario, cast, player, 'SUBSCRIBE', table, (edit) => aliases.resolve(id, edit));
    else throw new NotApplicable('only a server asks who holds an alias');
  },
);

When(
  '{user} {binds} {alias} to/from {groups}( with:)',
  "A MESSAGE that binds the alias to the groups, or unbinds it (9A.4.2.1), even where the user's client should not send it.",
  async (scenario, name: string, isBinding: boolean, alias: string, groups: string[], table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    const [id, groupIds] = [cast.directory.alias(alias), groups.map((group) => cast.directory.group(group))];
    send(scenario, cast, player, 'MESSAGE', table, (edit) => player.actor.aliases.bind(id, groupIds, isBinding, edit));
  },
);

When(
  'the controlling function reports that {user} has{not} activated {alias}{for}( with:)',
  "A NOTIFY to the server's subscription (9A.2.2.3.5), with the p-id-fa of the latest PUBLISH. With `for 4s` the activation expires so soon.",
  async (scenario, name: string, isNegated: boolean, alias: string, duration: string | undefined, table?: Table) => {
    const cast = await scenario.act();
    const { party, actor } = cast.peerControlling();
    const [{ mcpttId }, id] = [cast.directory.user(name), cast.directory.alias(alias)];
    const isWatched = () => actor.aliases.hasSubscriber(id, mcpttId) || undefined;
    if (!(await scenario.wait(party.waitFor(isWatched, scenario.target.timeouts.response))))
      throw new Inconclusive(`the server has not subscribed to the status of "${alias}" for ${name}`);
    const lifetime = duration === undefined ? undefined : parseDuration(cast.directory.resolve(duration));
    send(scenario, cast, { party, actor }, 'NOTIFY', table, (edit) =>
      actor.aliases.report(id, mcpttId, isNegated ? 0 : lifetime, edit),
    );
  },
);

Then(
  '{alias} is{not} activated for {user}{citation}',
  "A subscription of the harness's own shows that the user holds the alias, or does not and will not.",
  expectAlias,
);
