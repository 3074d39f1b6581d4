import type { Cast } from '../../harness/performance/cast.js';
import { Given, type Table, When } from '../../harness/define-step.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive } from '../../harness/verdict.js';
import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import { IncomingSession } from '../../protocol/sip/incoming-session.js';
import { SipResponse } from '../../protocol/sip/message.js';
import type { Actor, AnswerRule, Edit } from '../../simulators/actor.js';
import { isAbout } from './expect-request.js';
import type { RequestPhrase } from '../phrases.js';
import { addAskedSdp, overridesOf } from '../tables/overrides.js';

function editOf(scenario: Scenario, cast: Cast, table: Table | undefined): Edit {
  const override = overridesOf(table, (text) => cast.directory.resolve(text));
  return (message) => {
    try {
      if (message instanceof SipResponse) override(message);
    } catch (error) {
      // This runs inside the stack, which must not see a scenario's mistake.
      scenario.watch(Promise.reject(error));
    }
  };
}

function setRule(
  scenario: Scenario,
  phrases: string[],
  method: string,
  status: AnswerRule['status'],
  table?: Table,
): void {
  scenario.whenStarted((cast) => {
    for (const phrase of phrases)
      cast.player(phrase).actor.rules.set(method, { status, edit: editOf(scenario, cast, table) });
  });
}

/** RFC 3261 13.2.2.4: repeats the actor's latest 2xx to an INVITE, with changes. False if it has sent none. */
function answerAgain({ sessions }: Actor, edit: Edit): boolean {
  const session = sessions.findLast((each) => each instanceof IncomingSession);
  const response = session?.transaction.lastResponse?.clone();
  if (!session || !response?.isSuccess) return false;
  edit(response);
  session.transaction.send(response);
  return true;
}

Given(
  '{parties} answer(s) every {method} with {int}( and:)',
  'From now on, with the changes of the table. It does not apply to the preamble.',
  (scenario, phrases: string[], method: string, status: number, table?: Table) =>
    setRule(scenario, phrases, method, status, table),
);

Given(
  '{parties} hold(s) every {method}',
  'From now on it gets no answer, other than 100 to an INVITE, until a step gives one.',
  (scenario, phrases: string[], method: string) => setRule(scenario, phrases, method, 'hold'),
);

When(
  '{party} answers the {request} with {int}( and:)',
  'Waits for a request that the party holds, and answers it. After a provisional response it is still held. With `To;tag`, a 200 to an INVITE that already has one is that of another branch, or with the same tag a repeat.',
  async (scenario, phrase: string, { method, user }: RequestPhrase, status: number, table?: Table) => {
    const cast = await scenario.act();
    const { party, actor } = cast.player(phrase);
    const mcpttId = user && cast.directory.user(user).mcpttId;
    const find = () =>
      actor.held.find(
        (each) =>
          each.method === method &&
          !each.transaction.isAnswered &&
          (!mcpttId || isAbout(each.transaction.request, party, mcpttId)),
      );
    const edit = editOf(scenario, cast, table);
    const mayFork = method === 'INVITE' && status === 200 && table?.some(([name]) => name === 'To;tag');
    if (mayFork && !find() && answerAgain(actor, edit)) {
      scenario.times.action = scenario.times.event = scenario.clock.now();
      return;
    }
    const held = await scenario.wait(party.waitFor(find, scenario.target.timeouts.response));
    if (!held) {
      await scenario.confirmTargetLives();
      throw new Inconclusive(`${phrase} has no ${method} to answer`);
    }
    if (status >= 200) actor.held.splice(actor.held.indexOf(held), 1);
    scenario.times.action = scenario.times.event = scenario.clock.now();
    const offer = held.transaction.request.bodyOfType(SDP_TYPE);
    held.respond(status, (response) => {
      if (offer) addAskedSdp(table, response, () => actor.media.answer(offer));
      edit(response);
    });
  },
);
