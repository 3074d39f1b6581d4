import type { Cast, Player } from '../../harness/performance/cast.js';
import { defineParameterType, Given, type Table, Then, When } from '../../harness/define-step.js';
import { describeResponse } from '../../harness/describe-response.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive, NotApplicable } from '../../harness/verdict.js';
import type { CallControlName } from '../../protocol/floor/call-control.js';
import { within } from '../../protocol/net/clock.js';
import type { PreEstablishedSession } from '../../simulators/client/pre-established.js';
import type { Sharing } from '../../simulators/ims-core/registrar.js';
import { send } from '../act.js';
import { preEstablishedOf } from './calls.js';
import { Judge } from '../judge.js';

defineParameterType({ name: 'sharing', regexp: /resource|priority/, description: '`resource` or `priority`.' });

defineParameterType({ name: 'mcpc', regexp: /Connect|Disconnect/, description: '`Connect` or `Disconnect`.' });

async function currentOf(scenario: Scenario, player: Player): Promise<PreEstablishedSession> {
  const current = await preEstablishedOf(scenario, player);
  if (!current) throw new Inconclusive(`${player.party.name} has no pre-established session`);
  return current;
}

function establish(scenario: Scenario, cast: Cast, name: string, table?: Table): Promise<PreEstablishedSession> {
  const player = cast.client(name);
  const { directory } = cast;
  let settle: (established: PreEstablishedSession) => void;
  const coming = new Promise<PreEstablishedSession>((resolve) => (settle = resolve));
  send(scenario, cast, player, 'INVITE', table, async (edit) => {
    const established = await player.actor.preEstablished.establish(directory.resolve('{pre-established PSI}'), edit);
    const { callId, localTag, remoteTag } = established.session.dialog ?? {};
    if (established.uri) {
      directory.placeholders.set(`${name} session`, established.uri);
      directory.placeholders.set(`${name} session dialog`, `${callId};to-tag=${localTag};from-tag=${remoteTag}`);
    }
    settle(established);
  });
  return coming;
}

Given(
  'the SIP core does not support {sharing} sharing',
  'The third-party REGISTER requests do not announce it (8.1A, 6.7). Without this step they announce both.',
  (scenario, sharing: Sharing) => {
    if (scenario.target.server.attachment === 'gm') throw new NotApplicable('the harness does not play the SIP core');
    scenario.declare((setup) => setup.sharing.delete(sharing));
  },
);

Given(
  '{users} has/have a pre-established session( with:)',
  'Establishes one, gets 200, and checks connectivity. From now on the user calls and rejoins by REFER.',
  async (scenario, names: string[], table?: Table) => {
    const cast = await scenario.act();
    for (const name of names) {
      const coming = establish(scenario, cast, name, table);
      const established = await scenario.wait(within(scenario.clock, scenario.target.timeouts.response, coming));
      if (!established) await scenario.confirmTargetLives();
      if (!established?.checks) {
        const outcome = established ? describeResponse(await established.session.answered) : 'no final response';
        throw new Inconclusive(`the INVITE for a pre-established session of ${name} got ${outcome}`);
      }
      await scenario.wait(established.checks);
    }
    scenario.times.event = scenario.clock.now();
  },
);

When(
  '{user} establishes a pre-established session( with:)',
  'An INVITE with ICE candidates to the PSI for that purpose (8.2.1).',
  async (scenario, name: string, table?: Table) => {
    // The response is for a later step to judge.
    void establish(scenario, await scenario.act(), name, table);
  },
);

When(
  '{user} modifies the pre-established session by {method}( with:)',
  'A re-INVITE or an UPDATE with an SDP offer (8.3.1.1).',
  async (scenario, name: string, method: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.client(name);
    const { session } = await currentOf(scenario, player);
    send(scenario, cast, player, method, table, (edit) =>
      player.actor.sendInCall(session, method.replace('re-', ''), (message) => {
        message.setBodies(session.localSdp ? [session.localSdp] : []);
        edit(message);
      }),
    );
  },
);

When(
  '{user} releases the pre-established session',
  'A BYE in its dialog, whatever call is in it (8.4.1.1).',
  async (scenario, name: string) => {
    const cast = await scenario.act();
    const player = cast.client(name);
    const { session } = await currentOf(scenario, player);
    send(scenario, cast, player, 'BYE', undefined, (edit) => player.actor.sendInCall(session, 'BYE', edit));
  },
);

When(
  '{user} leaves the call by REFER( with:)',
  'A REFER for a BYE to the session identity of the latest Connect (6.2.4.2, 6.2.5.2).',
  async (scenario, name: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.client(name);
    const over = await currentOf(scenario, player);
    const identity = await scenario.wait(player.party.waitFor(() => over.call, scenario.target.timeouts.response));
    if (!identity) throw new Inconclusive(`${name} has been given no session identity in a Connect`);
    send(scenario, cast, player, 'REFER', table, (edit) => player.actor.preEstablished.leave(over, identity, edit));
  },
);

Given(
  '{user} does not acknowledge {mcpc}',
  'From now on only a step sends the Acknowledge for it.',
  (scenario, name: string, message: CallControlName) =>
    scenario.whenStarted((cast) => cast.client(name).actor.preEstablished.unacknowledged.add(message)),
);

Then(
  'the connectivity checks of {user} succeed{citation}',
  'For each stream of the latest pre-established session, a STUN Binding request to the best candidate gets an authentic success response.',
  async (scenario, name: string, citation: string) => {
    const cast = await scenario.start();
    const judge = new Judge(scenario, cast, { party: name, name: 'connectivity check', citation });
    const { checks = Promise.resolve([]) } = await currentOf(scenario, cast.client(name));
    const results = await scenario.wait(checks);
    for (const { channel, outcome } of results) {
      if (outcome === 'unreachable')
        throw new Inconclusive("the server's candidates are not in server.otherHosts of the target file");
      if (outcome === 'no response') await scenario.confirmTargetLives();
      judge.record(outcome === 'succeeded' ? 'pass' : 'fail', `a successful check of the ${channel} stream`, outcome);
    }
  },
);
