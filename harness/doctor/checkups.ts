import { within } from '../../protocol/net/clock.js';
import type { SipResponse } from '../../protocol/sip/message.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import type { Edit } from '../../simulators/actor.js';
import { describeResponse } from '../describe-response.js';
import type { Scenario } from '../scenario.js';
import type { Setup } from '../setup/setup.js';
import type { Target } from '../target/schema.js';
import { Inconclusive } from '../verdict.js';

export type CheckupName =
  | 'reachability'
  | 'registration'
  | 'authorisation'
  | 'provisioning'
  | 'affiliation'
  | 'call'
  | 'authorisation by REGISTER'
  | 'priority indicators';

/** One thing that must work before scenarios can reach a verdict. It throws if it does not. */
export interface Checkup {
  name: CheckupName;
  /** Only those that have it need a participating function. */
  needsClients?: boolean;
  /** Where this gives true the checkup is made, though only to find a workaround: its failure is for a scenario to judge. */
  isExtraFor?(target: Target): boolean;
  /** The target file that it is made with, if that is not the user's. */
  retarget?(target: Target): Target;
  declare(setup: Setup): void;
  examine?(scenario: Scenario): Promise<void>;
}

/** Users with a group, as the first example of docs/features.md declares them, so that a static export has them. */
function fire(change?: (setup: Setup) => void, isAffiliated = false): Checkup['declare'] {
  return (setup) => {
    setup.addGroup('fire', 'prearranged');
    setup.addMembers('fire', ['alice', 'bob'], isAffiliated);
    change?.(setup);
  };
}

const inState = (state: 'unregistered' | 'registered') => (setup: Setup) =>
  setup.users.forEach((user) => (user.state = state));

async function call(scenario: Scenario, edit?: Edit): Promise<SipResponse> {
  const cast = await scenario.act();
  const session = cast
    .user('alice')
    .actor.call({ sessionType: 'prearranged', groupId: cast.directory.group('fire') }, undefined, edit);
  const response = await scenario.wait(within(scenario.clock, scenario.target.timeouts.response, session.answered));
  if (!response) throw new Inconclusive('the INVITE of alice got no final response');
  return response;
}

/** Affiliating makes a controlling function need the group document. */
async function examineProvisioning(scenario: Scenario): Promise<void> {
  const cast = await scenario.act();
  const { provisioning, timeouts } = scenario.target;
  if (provisioning.groups !== 'simulated' || cast.controlling) return;
  const isAsked = () =>
    cast.gms.received.length > 0 || cast.gms.recording.trace.some(({ to }) => to === 'GMS') || undefined;
  scenario.watch(cast.user('alice').actor.changeAffiliation([cast.directory.group('fire')], true));
  if (await scenario.wait(cast.gms.waitFor(isAsked, timeouts.response))) return;
  // Some ask only for a call.
  await call(scenario).catch(() => undefined);
  if (!isAsked()) throw new Inconclusive('the server never asked the simulated GMS for the group document');
}

async function examineCall(scenario: Scenario): Promise<void> {
  const response = await call(scenario);
  if (!response.isSuccess) throw new Inconclusive(`the INVITE of alice got ${describeResponse(response)}`);
  const { party } = (await scenario.start()).user('bob');
  const invited = party.waitFor(
    () => party.inbox.find(({ message }) => message.cseq.method === 'INVITE'),
    scenario.target.timeouts.response,
  );
  if (!(await scenario.wait(invited)))
    throw new Inconclusive('the INVITE of alice was accepted, but bob was not invited');
}

async function examineIndicators(scenario: Scenario): Promise<void> {
  const contradict: Edit = (message) => {
    const old = message.bodyOfType(MCPTT_INFO_TYPE);
    const info = McpttInfo.parse(old?.content ?? '')
      .set('emergency-ind', true)
      .set('imminentperil-ind', true);
    message.setBodies(
      message.bodies.map((part) => (part === old ? { ...part, content: Buffer.from(info.toString()) } : part)),
    );
  };
  const response = await call(scenario, contradict);
  if (response.isSuccess) throw new Inconclusive('a call with both emergency-ind and imminentperil-ind was accepted');
}

export const CHECKUPS: Checkup[] = [
  { name: 'reachability', declare: fire(inState('unregistered')) },
  { name: 'registration', needsClients: true, declare: fire(inState('registered')) },
  { name: 'authorisation', needsClients: true, declare: fire() },
  { name: 'provisioning', declare: fire(), examine: examineProvisioning },
  { name: 'affiliation', declare: fire(undefined, true) },
  { name: 'call', declare: fire(undefined, true), examine: examineCall },
  {
    name: 'authorisation by REGISTER',
    needsClients: true,
    isExtraFor: ({ server, capabilities }) =>
      server.authorisation === 'publish' && capabilities.features['register-authorisation'],
    retarget: (target) => ({ ...target, server: { ...target.server, authorisation: 'register' } }),
    declare: fire(),
  },
  {
    name: 'priority indicators',
    isExtraFor: ({ capabilities, topologies }) =>
      capabilities.features['emergency-call'] && topologies.some((each) => each !== 'participating'),
    declare: fire(undefined, true),
    examine: examineIndicators,
  },
];
