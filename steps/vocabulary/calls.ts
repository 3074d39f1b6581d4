import type { Cast, Player } from '../../harness/performance/cast.js';
import { type Table, When } from '../../harness/define-step.js';
import type { Scenario } from '../../harness/scenario.js';
import { Inconclusive } from '../../harness/verdict.js';
import { within } from '../../protocol/net/clock.js';
import type { Session } from '../../protocol/sip/session.js';
import type { Actor } from '../../simulators/actor.js';
import { ADHOC } from '../../simulators/adhoc.js';
import { Client } from '../../simulators/client/client.js';
import type { PreEstablishedSession } from '../../simulators/client/pre-established.js';
import { PeerControlling } from '../../simulators/peer/controlling.js';
import { PeerNonControlling } from '../../simulators/peer/non-controlling.js';
import type { PriorityRequest } from '../../simulators/priority.js';
import type { Callee } from '../../simulators/user-actor.js';
import { send } from '../act.js';

type CalleePhrase = { group: string; users?: undefined } | { group?: undefined; users: string[] };

function calleeOf({ group, users }: CalleePhrase, { setup }: Scenario, { directory }: Cast): Callee {
  if (group !== undefined && setup.aliases.has(group))
    return { sessionType: 'private', userIds: [directory.alias(group)], isAlias: true };
  if (group !== undefined) return { sessionType: setup.group(group).kind, groupId: directory.group(group) };
  return {
    sessionType: users.length > 1 ? 'first-to-answer' : 'private',
    userIds: users.map((name) => directory.user(name).mcpttId),
  };
}

function isAdhoc({ setup }: Scenario, group: string): boolean {
  return setup.groups.get(group)?.kind === ADHOC;
}

/** The server names an ad hoc group. The caller proposes an identity only where that can lead to the simulated peer. */
function adhocCall({ plan }: Scenario, { directory }: Cast, group: string): Callee {
  return { sessionType: ADHOC, groupId: plan.topology === 'participating' ? directory.group(group) : undefined };
}

/** 17.2.2.1.1 steps 11 and 12. */
function adhocCalleeOf(scenario: Scenario, cast: Cast, caller: string, group: string): Callee {
  const { directory } = cast;
  const { criteria, members } = scenario.setup.group(group);
  const others = Object.keys(members).filter((name) => name !== caller);
  return {
    ...adhocCall(scenario, cast, group),
    ...(criteria
      ? { criteria: directory.resolve(criteria) }
      : { userIds: others.map((name) => directory.user(name).mcpttId) }),
  };
}

/** The party's latest call, or at the controlling function its latest leg with a user. */
export function sessionOf({ party, actor }: Player<Actor>, cast: Cast, user?: string): Session {
  const session =
    user && actor instanceof PeerControlling
      ? actor.sessionWith(cast.directory.user(user).mcpttId)
      : actor.sessions.at(-1);
  if (!session) throw new Inconclusive(`${party.name} is in no call${user ? ` with ${user}` : ''}`);
  return session;
}

function identityOf(scenario: Scenario, { actor }: Player, cast: Cast, group: string): string {
  const identity = actor.sessionIdentity(isAdhoc(scenario, group) ? undefined : cast.directory.group(group));
  if (!identity) throw new Inconclusive(`${actor.user.name} has been given no session identity for "${group}"`);
  return identity;
}

/** The user's latest pre-established session. A step sees its 200 in the simulated core, before the client does. */
export async function preEstablishedOf(
  scenario: Scenario,
  { actor }: Player,
): Promise<PreEstablishedSession | undefined> {
  if (!(actor instanceof Client)) return undefined;
  if (actor.preEstablished.isEstablishing)
    await scenario.wait(within(scenario.clock, scenario.target.timeouts.response, actor.preEstablished.answered));
  return actor.preEstablished.current;
}

/** By REFER where the user has a pre-established session, and otherwise by INVITE. */
async function start(
  scenario: Scenario,
  cast: Cast,
  player: Player,
  table: Table | undefined,
  { callee, kind, identity }: { callee: Callee; kind?: PriorityRequest; identity?: string },
): Promise<void> {
  const { actor } = player;
  const over = await preEstablishedOf(scenario, player);
  if (over && actor instanceof Client)
    send(scenario, cast, player, 'REFER', table, (edit) =>
      actor.preEstablished.call(over, callee, kind, edit, identity),
    );
  else send(scenario, cast, player, 'INVITE', table, (edit) => actor.call(callee, kind, edit, identity));
}

async function call(
  scenario: Scenario,
  name: string,
  kind: PriorityRequest | undefined,
  phrase: CalleePhrase,
  table?: Table,
): Promise<void> {
  const cast = await scenario.act();
  const player = cast.user(name);
  const { groupId } = player.actor.adhocAlert;
  const callee: Callee =
    phrase.group === undefined || !isAdhoc(scenario, phrase.group)
      ? calleeOf(phrase, scenario, cast)
      : groupId
        ? { sessionType: ADHOC, groupId, followsAlert: true }
        : adhocCalleeOf(scenario, cast, name, phrase.group);
  await start(scenario, cast, player, table, { callee, kind });
}

async function changePriority(scenario: Scenario, name: string, kind: PriorityRequest, table?: Table): Promise<void> {
  const cast = await scenario.act();
  const player = cast.user(name);
  send(scenario, cast, player, 're-INVITE', table, (edit) =>
    player.actor.changePriority(sessionOf(player, cast), kind, edit),
  );
}

async function alert(scenario: Scenario, name: string, isRaised: boolean, group: string, table?: Table): Promise<void> {
  const cast = await scenario.act();
  const player = cast.user(name);
  send(scenario, cast, player, 'MESSAGE', table, (edit) =>
    isAdhoc(scenario, group)
      ? player.actor.alertAdhoc(isRaised ? adhocCalleeOf(scenario, cast, name, group) : undefined, edit)
      : player.actor.alert(cast.directory.group(group), isRaised, edit),
  );
}

When(
  '{user} calls {callee}( with:)',
  'An INVITE for an ordinary call; a private one asks for automatic commencement. It has Resource-Priority only if the user knows the group to be in an emergency or imminent peril.',
  (scenario, name: string, callee: CalleePhrase, table?: Table) => call(scenario, name, undefined, callee, table),
);

When(
  '{user} makes a/an {priority} call to {callee}( with:)',
  'An INVITE with the indicator and its Resource-Priority; an emergency call has `alert-ind` false (6.2.8).',
  call,
);

When(
  '{user} rejoins {group}( with:)',
  "An INVITE to the session identity of the user's latest call or invitation in the group.",
  async (scenario, name: string, group: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    const callee = isAdhoc(scenario, group) ? adhocCall(scenario, cast, group) : calleeOf({ group }, scenario, cast);
    const identity = identityOf(scenario, player, cast, group);
    await start(scenario, cast, player, table, { callee, identity });
  },
);

When(
  '{user} upgrades the call to a/an {priority} call( with:)',
  'A re-INVITE with the indicator and its Resource-Priority.',
  changePriority,
);

When(
  '{user} cancels the {priority}( with:)',
  'A re-INVITE with the indicator false and the normal Resource-Priority.',
  (scenario, name: string, kind: string, table?: Table) =>
    changePriority(scenario, name, kind === 'emergency' ? 'no emergency' : 'no imminent peril', table),
);

When(
  '{user} sends an emergency alert to {group}( with:)',
  'A MESSAGE with `alert-ind` true and a location (12.1.1.1).',
  (scenario, name: string, group: string, table?: Table) => alert(scenario, name, true, group, table),
);

When(
  '{user} cancels the emergency alert in {group}( with:)',
  'A MESSAGE with `alert-ind` false (12.1.1.2).',
  (scenario, name: string, group: string, table?: Table) => alert(scenario, name, false, group, table),
);

When(
  '{user} subscribes to the conference events of {group}( with:)',
  "A SUBSCRIBE to the session identity of the user's latest call in the group (10.1.3.2).",
  async (scenario, name: string, group: string, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.user(name);
    const identity = identityOf(scenario, player, cast, group);
    send(scenario, cast, player, 'SUBSCRIBE', table, (edit) =>
      player.actor.subscribeToConference(cast.directory.group(group), identity, edit),
    );
  },
);

When(
  '{party} sends a/an {method}{about}( with:)',
  "A request in the party's latest call: BYE, CANCEL, re-INVITE (with the same SDP), UPDATE or INFO. The controlling function's MESSAGE goes to the terminating PSI for that user. A function's NOTIFY tells its conference state to the server, once that has subscribed.",
  async (scenario, phrase: string, method: string, user: string | undefined, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.player(phrase);
    const { actor } = player;
    if (method === 'MESSAGE' && user && actor instanceof PeerControlling) {
      return void send(scenario, cast, player, method, table, (edit) =>
        actor.message(cast.directory.user(user).mcpttId, edit),
      );
    }
    const isFunction = actor instanceof PeerControlling || actor instanceof PeerNonControlling;
    if (method === 'NOTIFY' && isFunction && actor.conference.hasSubscriber)
      return void send(scenario, cast, player, method, table, (edit) => actor.conference.notify(edit));
    const session = sessionOf(player, cast, user);
    const action = send(scenario, cast, player, method, table, (edit) =>
      actor.sendInCall(session, method.replace('re-', ''), edit),
    );
    // A CANCEL is made by the stack, with the identifiers of the INVITE.
    if (method === 'CANCEL') action.request = session.invite;
  },
);

When(
  'the controlling function invites {user} on behalf of {user}{in}( with:)',
  'An INVITE to the terminating PSI: for a call in a group, or else a private call.',
  async (scenario, called: string, calling: string, group: string | undefined, table?: Table) => {
    const cast = await scenario.act();
    const player = cast.peerControlling();
    const { directory } = cast;
    const call = group ? calleeOf({ group }, scenario, cast) : { sessionType: 'private' };
    const invitation = {
      ...call,
      calledId: directory.user(called).mcpttId,
      callingId: directory.user(calling).mcpttId,
    };
    send(scenario, cast, player, 'INVITE', table, (edit) => player.actor.inviteMember(invitation, edit));
  },
);
