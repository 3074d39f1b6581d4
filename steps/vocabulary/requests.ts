import { type Table, When } from '../../harness/define-step.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive } from '../../harness/verdict.js';
import { parseNameAddress } from '../../protocol/sip/headers.js';
import { send } from '../act.js';

When(
  '{party} sends a/an {method} to {string}( with:)',
  'Any request outside a dialog, to a URI or a placeholder. It has no body but what the table gives, and SDP if it is an INVITE.',
  async (scenario, phrase: string, method: string, target: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.player(phrase);
    const resolved = cast.directory.resolve(target);
    const uri = resolved.includes('<') ? parseNameAddress(resolved).uri : resolved;
    send(scenario, cast, player, method, table, (edit) => player.actor.send(method, uri, edit));
  },
);

async function resubscribe(scenario: Scenario, phrase: string, table: Table = []): Promise<void> {
  const cast = await scenario.act();
  const player = cast.player(phrase);
  const callId = player.party.actions.findLast(({ method }) => method === 'SUBSCRIBE')?.request?.callId;
  const subscription = player.actor.subscriptions.find(({ subscribe }) => subscribe.callId === callId);
  if (!subscription || subscription.hasEnded) throw new Inconclusive(`${phrase} has no subscription`);
  send(scenario, cast, player, 'SUBSCRIBE', table, (edit) => player.actor.resubscribe(subscription, edit));
}

When(
  '{party} refreshes the subscription( with:)',
  "A SUBSCRIBE in the dialog of the party's latest subscription.",
  resubscribe,
);

When('{party} ends the subscription', 'Likewise, with Expires 0.', (scenario, phrase: string) =>
  resubscribe(scenario, phrase, [['Expires', '0']]),
);
