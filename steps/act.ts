import type { Cast, Player } from '../harness/cast.js';
import type { Table } from '../harness/define-step.js';
import type { Scenario } from '../harness/scenario.js';
import type { Action } from '../harness/wire/party.js';
import { SipRequest } from '../protocol/sip/message.js';
import type { Actor, Edit } from '../simulators/actor.js';
import { overridesOf } from './tables/overrides.js';

/** Has a party send a request, changed as the table says, and notes it as the one that responses are expected to. */
export function send(
  scenario: Scenario,
  cast: Cast,
  { party }: Player<Actor>,
  method: string,
  table: Table | undefined,
  start: (edit: Edit) => unknown,
): Action {
  const override = overridesOf(table, (text) => cast.directory.resolve(text));
  const action: Action = { method };
  party.actions.push(action);
  if (method.endsWith('INVITE') || method === 'REFER') scenario.lastCaller = { party, action };
  const edit: Edit = (message) => {
    override(message);
    if (message instanceof SipRequest) action.request = message;
  };
  scenario.watch(start(edit));
  return action;
}
