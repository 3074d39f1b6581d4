import type { Cast, Player } from '../harness/performance/cast.js';
import type { Table } from '../harness/define-step.js';
import type { Scenario } from '../harness/scenario.js';
import { NotApplicable } from '../harness/verdict.js';
import type { Action } from '../harness/wire/party.js';
import { SipRequest } from '../protocol/sip/message.js';
import type { Actor, Edit } from '../simulators/actor.js';
import { Client } from '../simulators/client/client.js';
import { addAskedSdp, overridesOf } from './tables/overrides.js';

/** A client can have these reach the server only because the simulated core lets it. */
const CORES_FIELDS = /^(P-Asserted-Identity|Feature-Caps)\b/i;

/** Has a party send a request, changed as the table says, and notes it as the one that responses are expected to. */
export function send(
  scenario: Scenario,
  cast: Cast,
  { party, actor }: Player<Actor>,
  method: string,
  table: Table | undefined,
  start: (edit: Edit) => unknown,
): Action {
  const isBehindCore = scenario.target.server.attachment === 'gm' && actor instanceof Client;
  const [coresField] = table?.find(([name = '']) => isBehindCore && CORES_FIELDS.test(name)) ?? [];
  if (coresField)
    throw new NotApplicable(`${coresField} is the SIP core's to write, and the harness does not play that`);
  const override = overridesOf(table, (text) => cast.directory.resolve(text));
  const action: Action = { method };
  party.actions.push(action);
  if (method.endsWith('INVITE') || method === 'REFER') scenario.lastCaller = { party, action };
  const edit: Edit = (message) => {
    addAskedSdp(table, message, () => actor.media.offer());
    override(message);
    if (message instanceof SipRequest) action.request = message;
  };
  scenario.watch(start(edit));
  return action;
}
