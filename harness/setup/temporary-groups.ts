import type { SipRequest } from '../../protocol/sip/message.js';
import { sameIdentity } from '../../protocol/sip/uri.js';
import { readRegroup, REGROUP_TYPE } from '../../protocol/xml/regroup.js';
import { PeerNonControlling } from '../../simulators/peer/non-controlling.js';
import { readBody, readInfo } from '../../simulators/read-body.js';
import type { Cast } from '../performance/cast.js';
import type { Psis } from './identities.js';
import type { Topology } from '../results/model.js';
import type { Setup } from './setup.js';
import type { Party } from '../wire/party.js';

/** Step 1 of 10.1.3.4.1 and of 10.1.3.5.1 looks for such a rule also where another function subscribes. */
const MAY_SUBSCRIBE = { 'on-network-allow-conference-state': 'true' };

/** The partner's group, if any, whose non-controlling function acts for a user: its first member. */
export function groupFrontedBy(name: string, setup: Setup): string | undefined {
  return [...setup.groups].find(
    ([, { existence, members }]) => existence === 'partner' && Object.keys(members)[0] === name,
  )?.[0];
}

/** The simulated non-controlling function of a group, or without one the first. */
export function nonControllingOf(cast: Cast, groupId?: string): Party | undefined {
  return [...cast.users.values()].find(
    ({ actor }) => actor instanceof PeerNonControlling && (!groupId || sameIdentity(actor.groupId, groupId)),
  )?.party;
}

/** The simulated non-controlling function of the group that a request calls, or of one that it regroups. */
export function constituentAddressed(request: SipRequest, cast: Cast): Party | undefined {
  const called = readInfo(request)?.get('mcptt-request-uri');
  const groupIds = called ? [called] : (readBody(request, REGROUP_TYPE, readRegroup)?.groups ?? []);
  return groupIds.map((id) => nonControllingOf(cast, id)).find(Boolean);
}

/** The function that gets a request which names no user. Its Request-URI is for a check to judge. */
export function functionAddressed(request: SipRequest, cast: Cast, psis: Psis): Party | undefined {
  const called = readInfo(request)?.get('mcptt-request-uri');
  const owner = called ? nonControllingOf(cast, called) : undefined;
  if (owner) return owner;
  if (sameIdentity(request.uri, psis.peerNonControlling)) return nonControllingOf(cast);
  return sameIdentity(request.uri, psis.peerParticipating) ? undefined : cast.controlling?.party;
}

/** Whoever is not under test is the partner: the temporary group's owner, or those of its constituent groups. */
export function addTemporaryGroup(setup: Setup, name: string, constituents: string[], topology: Topology): void {
  const { kind } = setup.group(constituents[0] ?? '');
  const group = setup.addGroup(name, kind, topology === 'non-controlling' ? 'partner' : 'present');
  group.constituents = constituents;
  group.document['on-network-temporary'] = 'present';
  group.document['on-network-temporary/constituent-MCPTT-group-IDs'] = listOf(constituents);
  group.rules.push({ users: constituents, actions: MAY_SUBSCRIBE });
  for (const constituent of constituents.map((each) => setup.group(each))) {
    constituent.rules.push({ users: [name], actions: MAY_SUBSCRIBE });
    if (topology === 'controlling' && constituent.existence === 'present') constituent.existence = 'partner';
  }
}

/** Writes into the constituent groups' documents that they are regrouped (TS 24.481 6.3.14), or no longer. */
export function markConstituents(setup: Setup, name: string, isFormed: boolean): string[] {
  const { constituents } = setup.group(name);
  if (!constituents) throw new Error(`"${name}" is not a temporary group`);
  const [requestor] = setup.users.keys();
  const cells = {
    'on-network-regrouped': 'present',
    'temporary-MCPTT-group-ID': `{${name}}`,
    'temporary-MCPTT-group-requestor': `{${requestor}}`,
    'on-network-regrouped/constituent-MCPTT-group-IDs': listOf(constituents),
  };
  for (const group of constituents.map((each) => setup.group(each))) {
    const others = Object.entries(group.document).filter(([element]) => !(element in cells));
    group.document = { ...Object.fromEntries(others), ...(isFormed && cells) };
  }
  return constituents;
}

function listOf(groups: string[]): string {
  return groups.map((name) => `{${name}}`).join(', ');
}
