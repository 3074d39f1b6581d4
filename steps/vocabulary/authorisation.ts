import { type Table, When } from '../../harness/define-step.js';
import { describeResponse } from '../../harness/describe-response.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive } from '../../harness/verdict.js';
import { within } from '../../protocol/net/clock.js';
import type { SipResponse } from '../../protocol/sip/message.js';
import type { Edit } from '../../simulators/actor.js';
import type { Client } from '../../simulators/client/client.js';
import type { TokenFlaw } from '../../simulators/idms/idms.js';
import { send } from '../act.js';

type TokenPhrase = TokenFlaw | 'valid' | undefined;

async function tokenFor(scenario: Scenario, client: Client, phrase: TokenPhrase): Promise<string | undefined> {
  return (
    phrase && scenario.wait(scenario.testbed.tokens.issue(client.user.mcpttId, phrase === 'valid' ? undefined : phrase))
  );
}

/** Registration is with the core, so it is waited for, and so is the third-party REGISTER that follows from it. */
async function register(
  scenario: Scenario,
  name: string,
  phrase: TokenPhrase,
  table: Table | undefined,
  start: (client: Client, token: string | undefined, edit: Edit) => Promise<SipResponse>,
): Promise<void> {
  const cast = await scenario.act();
  const player = cast.client(name);
  const token = await tokenFor(scenario, player.actor, phrase);
  const patiently = <T>(work: Promise<T> | undefined) =>
    scenario.wait(within(scenario.clock, scenario.target.timeouts.response, Promise.resolve(work)));
  let coming: Promise<SipResponse> | undefined;
  send(scenario, cast, player, 'REGISTER', table, (edit) => (coming = start(player.actor, token, edit)));
  const response = await patiently(coming);
  if (!response) await scenario.confirmTargetLives();
  // A server that is its own registrar may refuse the REGISTER for its token.
  if (!response?.isSuccess && (phrase ?? 'valid') === 'valid' && !table) {
    throw new Inconclusive(`the REGISTER of ${name} got ${response ? describeResponse(response) : 'no response'}`);
  }
  await patiently(cast.thirdPartyRegisters.get(name));
  // Behind a real core, nothing tells when the server has heard of it.
  if (!scenario.testbed.core) await scenario.pause(scenario.target.timeouts.quiet);
}

When(
  '{user} registers{token}( with:)',
  'A REGISTER (7.2.1). It waits for the answer, and for that to the third-party REGISTER.',
  (scenario, name: string, phrase: TokenPhrase, table?: Table) =>
    register(scenario, name, phrase, table, (client, token, edit) => client.register(token, edit)),
);

When('{user} deregisters', 'A REGISTER with Expires 0. It waits likewise.', (scenario, name: string) =>
  register(scenario, name, undefined, undefined, (client, _token, edit) => client.deregister(edit)),
);

When(
  '{user} publishes service settings{token}( with:)',
  'A PUBLISH of poc-settings: with a token it asks for service authorisation (7.2.2), and without it does not (7.2.3).',
  async (scenario, name: string, phrase: TokenPhrase, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.client(name);
    const token = await tokenFor(scenario, player.actor, phrase);
    send(scenario, cast, player, 'PUBLISH', table, (edit) => player.actor.publishSettings(token, edit));
  },
);

When(
  '{user} logs off( with:)',
  'A PUBLISH of poc-settings with Expires 0.',
  async (scenario, name: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.client(name);
    send(scenario, cast, player, 'PUBLISH', table, (edit) => player.actor.logOff(edit));
  },
);

When(
  '{user} subscribes to the service settings( with:)',
  'A SUBSCRIBE to poc-settings (7.2.4).',
  async (scenario, name: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.client(name);
    send(scenario, cast, player, 'SUBSCRIBE', table, (edit) => player.actor.subscribeToSettings(edit));
  },
);
