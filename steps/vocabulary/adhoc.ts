import { defineParameterType, Given, type Table, When } from '../../harness/define-step.js';
import { NotApplicable } from '../../harness/verdict.js';
import { send } from '../act.js';
import { sessionOf } from './calls.js';

defineParameterType({
  name: 'criteria',
  regexp: /(?: chosen by "[^"]+")?/,
  description: 'Nothing, or such as `chosen by "{fire}"`: the text of `call-participants-criterias`.',
  transformer: (text) => text?.split('"')[1],
});

defineParameterType({
  name: 'adds',
  regexp: /adds|removes/,
  description: '`adds` or `removes`.',
  transformer: (text) => (text === 'adds' ? 'INVITE' : 'BYE'),
});

Given(
  'an ad hoc group {group} of {users}{criteria}',
  'Lets the users make and join ad hoc calls, and provisions no group. A call or an alert to it gives the criteria, or else lists these users but for the caller (17.2.2).',
  (scenario, name: string, users: string[], criteria: string | undefined) => {
    const route = scenario.target.capabilities.policy['adhoc-controlling-function'];
    if (scenario.plan.topology === 'participating' && (route ?? 'own') === 'own')
      throw new NotApplicable("the local policy adhoc-controlling-function does not lead to the partner's function");
    scenario.declare((setup) => {
      setup.addGroup(name, 'adhoc', 'absent').criteria = criteria;
      setup.addMembers(name, users, false);
      for (const user of users)
        Object.assign(setup.user(user).profile, {
          'allow-adhoc-group-call': 'true',
          'allow-adhoc-group-call-participation': 'true',
        });
    });
  },
);

When(
  '{user} {adds} {users} to/from the call( with:)',
  'A re-INVITE that changes the participants of an ad hoc call (17.2.6.1.1).',
  async (scenario, name: string, method: 'INVITE' | 'BYE', users: string[], table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    const userIds = users.map((user) => cast.directory.user(user).mcpttId);
    send(scenario, cast, player, 're-INVITE', table, (edit) =>
      player.actor.changeParticipants(sessionOf(player, cast), method, userIds, edit),
    );
  },
);
