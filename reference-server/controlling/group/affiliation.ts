import { LONGEST_EXPIRES, MCPTT_ICSI } from '../../../protocol/mcptt.js';
import type { Content } from '../../../protocol/sip/message.js';
import type { Notifier } from '../../../protocol/sip/notifier.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { parseXml, type XmlElement } from '../../../protocol/xml/element.js';
import { buildPidf, type Pidf, PIDF_TYPE, type PidfTuple, readPidf } from '../../../protocol/xml/pidf.js';
import { readTupleFilter, SIMPLE_FILTER_TYPE } from '../../../protocol/xml/simple-filter.js';
import { procedure } from '../../procedure.js';
import { forbidsDeaffiliation } from '../alias/binding.js';
import { xmlBody } from '../bodies.js';
import { assertedIdentity } from '../headers.js';
import { presenceNotifier, type PresenceSource } from '../presence-notifier.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { allows, membersOf } from './group-rules.js';
import type { Group } from './group.js';
import { inviteLateEntrant } from './invitations.js';

type Clause = '9.2.2.3.3' | '9.2.2.3.4' | '9.2.2.3.9' | '9A.2.2.3.3' | '9A.2.2.3.4' | '9A.2.2.3.7';

/** 6.3.6. An entry expires after 136 years, so step 4 never applies. */
export const isAffiliated = procedure('6.3.6', (group: Group, { userId, clientId }: McpttRequest): boolean => {
  const clients = group.affiliations.get(userId)?.clients;
  // A user regroup affiliates its users at any client.
  return !!clients && (clients.length === 0 || clients.some((client) => sameIdentity(client, clientId)));
});

/** The condition on P-Asserted-Service and the step on Expires, which these clauses share. */
export function checkServiceAndExpires({ sip }: McpttRequest, clause: Clause): Denial | undefined {
  if (!sip.includes('p-asserted-service', MCPTT_ICSI)) return rejection(clause, 'not MCPTT');
  const expires = sip.number('expires') ?? -1;
  if (expires === 0 || expires >= LONGEST_EXPIRES) return undefined;
  const tooBrief = clause === '9A.2.2.3.7' ? rejection(clause, '2') : rejection(clause, '3');
  return { ...tooBrief, headers: { 'Min-Expires': LONGEST_EXPIRES } };
}

/** Throws an XmlError, which is answered with 400, if the body is missing. */
export function readXml({ sip }: McpttRequest, type: string): XmlElement {
  return parseXml(sip.bodyOfType(type)?.content ?? '');
}

export const receiveAffiliationPublish = procedure(
  '9.2.2.3.3',
  (request: McpttRequest, group: Group | undefined): Denial | undefined => {
    const { sip, userId } = request;
    const pidf = readPidf(readXml(request, PIDF_TYPE));
    const denial = checkServiceAndExpires(request, '9.2.2.3.3');
    if (denial) return denial;
    if (!group) return rejection('9.2.2.3.3', '4');
    if (!membersOf(group.document).has(userId)) return rejection('9.2.2.3.3', '5');
    if (group.publications.refusalOf(userId, sip)) return rejection('RFC 3903', '6 3');
    const seconds = sip.number('expires') === 0 ? 0 : LONGEST_EXPIRES;
    // It cannot refuse where it stands, after the 200.
    if (seconds === 0 && forbidsDeaffiliation(group, userId)) return rejection('9.2.2.3.3', '10 a0');

    // Step 6.
    request.transaction.respond(200, { headers: group.publications.accept(userId, seconds) });
    // Steps 7 and 8.
    const tuple = pidf.tuples.find(({ id }) => sameIdentity(id, userId));
    if (!sameIdentity(pidf.entity, group.id) || !tuple) return void group.keepOrForget();

    // Steps 10 to 13.
    const before = group.affiliations.get(userId)?.clients ?? [];
    const clients = seconds === 0 ? [] : tuple.affiliations.flatMap(({ client }) => client ?? []);
    const hasNewClient = setAffiliation(group, userId, clients, pidf.pId);
    if (hasNewClient) inviteLateEntrant(group, userId);
    if (before.some((client) => !clients.includes(client))) group.call?.onDeaffiliation(userId, clients);
    return undefined;
  },
);

/** Gives whether one of the clients is newly affiliated. */
function setAffiliation(group: Group, userId: string, clients: string[], pId?: string): boolean {
  const expiry = group.server.clock.now() + LONGEST_EXPIRES * 1000;
  const isNew = clients.some((client) => !group.affiliations.get(userId)?.clients.includes(client));
  // A copy has no room to spare.
  if (clients.length > 0) group.affiliations.set(userId, { clients: clients.slice(), expiry });
  else group.affiliations.delete(userId);
  for (const [notifier, about] of group.affiliationSubscribers) {
    if (about === userId) void notifier.notify(affiliationStatus(group, userId, pId));
  }
  group.changed();
  if (isNew) group.controlling.regroups.constituents?.onAffiliation(group.id, userId);
  return isNew;
}

/** The filter tells a subscription to one user's status from one to the group's dynamic data. */
export function receivePresenceSubscribe(request: McpttRequest, group: Group | undefined): Denial | undefined {
  const selected = readTupleFilter(readXml(request, SIMPLE_FILTER_TYPE));
  if (sameIdentity(selected, request.userId)) return receiveAffiliationSubscribe(request, group);
  if (selected === undefined || sameIdentity(selected, request.groupId)) return receiveDataSubscribe(request, group);
  return rejection('9.2.2.3.4', 'another user');
}

const receiveAffiliationSubscribe = procedure(
  '9.2.2.3.4',
  (request: McpttRequest, group: Group | undefined): Denial | undefined => {
    const { userId } = request;
    const denial = checkServiceAndExpires(request, '9.2.2.3.4');
    if (denial) return denial;
    if (!group) return rejection('9.2.2.3.4', '4');
    if (!membersOf(group.document).has(userId)) return rejection('9.2.2.3.4', '5');
    // Step 6.
    const { notifier } = new GroupSubscription(group, request, userId);
    group.affiliationSubscribers.set(notifier, userId);
    group.keepOrForget();
    return void notifier.accept();
  },
);

/** 9.2.2.3.5 steps 1 to 3. */
const affiliationStatus = procedure('9.2.2.3.5', (group: Group, userId: string, pId?: string) =>
  presenceContent(group, { tuples: [tupleOf(group, userId)], pId }),
);

/** 9.2.2.3.8 step 4, for a group that exists. An affiliation is one at a client, so the request must name that. */
const isEligible = procedure(
  '9.2.2.3.8',
  (group: Group, { userId, clientId }: McpttRequest) => membersOf(group.document).has(userId) && !!clientId,
);

export const isEligibleForImplicitAffiliation = procedure('9.2.2.3.6', isEligible);

/** 9.2.2.3.7. It does nothing for a user who is affiliated at the client already. */
export const affiliateImplicitly = procedure('9.2.2.3.7', (group: Group, request: McpttRequest): void => {
  const { userId, clientId } = request;
  if (!clientId || isAffiliated(group, request)) return;
  setAffiliation(group, userId, [...(group.affiliations.get(userId)?.clients ?? []), clientId]);
});

const receiveDataSubscribe = procedure(
  '9.2.2.3.9',
  (request: McpttRequest, group: Group | undefined): Denial | undefined => {
    const denial = checkServiceAndExpires(request, '9.2.2.3.9');
    if (denial) return denial;
    if (!group) return rejection('9.2.2.3.9', '4');
    if (!allows(group.document, request.userId, 'on-network-allow-getting-affiliation-list')) {
      return rejection('9.2.2.3.9', '5');
    }
    // Step 6.
    const { notifier } = new GroupSubscription(group, request);
    group.dataSubscribers.add(notifier);
    group.keepOrForget();
    return void notifier.accept();
  },
);

/** 9.2.2.3.10 steps 1 and 2, with the content of 9.3.1.2. */
const dynamicData = procedure('9.2.2.3.10', (group: Group): Content => {
  const [value, users] = group.isInEmergency
    ? ['emergency', group.emergencyUsers]
    : ['in-peril', group.imminentPerilUsers];
  const [modifiedBy] = users;
  return presenceContent(group, {
    tuples: group.affiliatedMembers.map((userId) => tupleOf(group, userId)),
    groupStatus: modifiedBy === undefined ? undefined : { value, modifiedBy },
    additionalData: { groupCallOngoing: group.call !== undefined },
  });
});

/** To one user's affiliation status or, without a user, to the dynamic data. */
class GroupSubscription implements PresenceSource {
  readonly notifier: Notifier;

  constructor(
    private readonly group: Group,
    request: McpttRequest,
    private readonly userId?: string,
  ) {
    this.notifier = presenceNotifier(group.controlling, request, this);
  }

  state(): Content {
    return this.userId === undefined ? dynamicData(this.group) : affiliationStatus(this.group, this.userId);
  }

  onEnd(): void {
    this.group.affiliationSubscribers.delete(this.notifier);
    this.group.dataSubscribers.delete(this.notifier);
    this.group.keepOrForget();
  }
}

function tupleOf(group: Group, userId: string): PidfTuple {
  const { clients, expiry } = group.affiliations.get(userId) ?? { clients: [], expiry: 0 };
  const expires = new Date(expiry).toISOString();
  return { id: userId, affiliations: clients.map((client) => ({ client, expires })) };
}

function presenceContent({ server, document }: Group, pidf: Omit<Pidf, 'entity'>): Content {
  return {
    headers: assertedIdentity(server),
    bodies: [xmlBody(PIDF_TYPE, buildPidf({ entity: document.id, ...pidf }))],
  };
}
