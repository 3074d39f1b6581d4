import { LONGEST_EXPIRES } from '../../../protocol/mcptt.js';
import type { Content } from '../../../protocol/sip/message.js';
import type { Notifier } from '../../../protocol/sip/notifier.js';
import { sameIdentity } from '../../../protocol/sip/uri.js';
import { buildAliasPidf, FUNCTIONAL_ALIAS_NS, isAliasPidf, readAliasPidf } from '../../../protocol/xml/alias-pidf.js';
import { PIDF_TYPE } from '../../../protocol/xml/pidf.js';
import { readSimpleFilter, readTupleFilter, SIMPLE_FILTER_TYPE } from '../../../protocol/xml/simple-filter.js';
import { procedure } from '../../procedure.js';
import { xmlBody } from '../bodies.js';
import { checkServiceAndExpires, readXml } from '../group/affiliation.js';
import { assertedIdentity } from '../headers.js';
import { presenceNotifier } from '../presence-notifier.js';
import { type Denial, rejection } from '../rejections.js';
import type { McpttRequest } from '../request.js';
import { type Alias, configurationOf, isListed } from './alias.js';

/** Whether a PUBLISH or SUBSCRIBE for presence is about a functional alias, existing or not, rather than a group. */
export function isAboutAlias(request: McpttRequest): boolean {
  if (configurationOf(request.service, request.groupId)) return true;
  if (request.sip.method === 'PUBLISH') return isAliasPidf(readXml(request, PIDF_TYPE));
  return Object.values(readSimpleFilter(readXml(request, SIMPLE_FILTER_TYPE)).bindings).includes(FUNCTIONAL_ALIAS_NS);
}

export const receiveAliasPublish = procedure(
  '9A.2.2.3.3',
  (request: McpttRequest, alias: Alias): Denial | undefined => {
    const { sip, userId, profile } = request;
    const pidf = readAliasPidf(readXml(request, PIDF_TYPE));
    const denial = checkServiceAndExpires(request, '9A.2.2.3.3');
    if (denial) return denial;
    const settings = configurationOf(request.service, alias.id);
    if (!settings) return rejection('9A.2.2.3.3', '4');
    const seconds = sip.number('expires') === 0 ? 0 : LONGEST_EXPIRES;
    if (seconds > 0 && !isListed(settings, userId)) return rejection('9A.2.2.3.3', '4a');
    // A refresh adds no activation, and a take-over replaces one.
    const isNew = seconds > 0 && !alias.holders.has(userId);
    const isFull = isNew && alias.holders.size >= (settings['max-simultaneous-activations'] ?? Infinity);
    const isTakeOver = isNew && asksForTakeOver(request);
    if (isFull && !isTakeOver) return rejection('9A.2.2.3.3', '5');
    const mayTakeOver = settings['allow-takeover'] && profile['allow-takeover-functional-alias-other-user'];
    if (isTakeOver && !mayTakeOver) return rejection('9A.2.2.3.3', '6');
    if (alias.publications.refusalOf(userId, sip)) return rejection('RFC 3903', '6 3');

    // Step 7.
    request.transaction.respond(200, { headers: alias.publications.accept(userId, seconds) });
    // Steps 8 and 9. In 9A.3.1.2 the tuple's id is the alias.
    const tuple = pidf.tuples.find(({ id }) => sameIdentity(id, userId) || sameIdentity(id, alias.id));
    if (!sameIdentity(pidf.entity, alias.id) || !tuple) return void alias.keepOrForget();

    // Steps 10 to 14.
    const [earliest] = alias.holders.keys();
    if (seconds === 0) remove(alias, userId);
    else
      alias.holders.set(userId, {
        expiry: alias.server.clock.now() + seconds * 1000,
        clientId: tuple.aliases[0]?.user,
      });
    if (isFull && earliest) deactivateAutomatically(alias, earliest);
    return void notifyChange(alias, userId, pidf.pIdFa);
  },
);

/** 9A.2.2.2.6 step 10 a, and its NOTE 3. */
export function asksForTakeOver(request: McpttRequest): boolean {
  return readAliasPidf(readXml(request, PIDF_TYPE)).tuples.some(
    ({ takeOver, aliases }) => takeOver || aliases.some(({ status }) => status === 'take-over-possible'),
  );
}

export const deactivateAutomatically = procedure('9A.2.2.3.6', (alias: Alias, userId: string): void => {
  remove(alias, userId);
  notifyChange(alias, userId);
});

function remove(alias: Alias, userId: string): void {
  alias.holders.delete(userId);
  alias.publications.remove(userId);
  // 9A.4.1: only an activated alias is bound.
  alias.controlling.aliasBindings.unbind(userId, alias.id);
}

function notifyChange(alias: Alias, userId: string, pIdFa?: string): void {
  for (const [notifier, about] of alias.subscribers) {
    if (about === undefined) void notifier.notify();
    else if (about === userId) void notifier.notify(aliasStatus(alias, userId, pIdFa));
  }
  alias.keepOrForget();
}

/** The filter tells a subscription to one user's status from one for resolution. */
export function receiveAliasSubscribe(request: McpttRequest, alias: Alias): Denial | undefined {
  const selected = readTupleFilter(readXml(request, SIMPLE_FILTER_TYPE));
  if (sameIdentity(selected, alias.id)) return receiveResolutionSubscribe(request, alias);
  if (sameIdentity(selected, request.userId)) return receiveStatusSubscribe(request, alias);
  return rejection('9A.2.2.3.4', 'another user');
}

const receiveStatusSubscribe = procedure('9A.2.2.3.4', (request: McpttRequest, alias: Alias): Denial | undefined => {
  const { userId } = request;
  const denial = checkServiceAndExpires(request, '9A.2.2.3.4');
  if (denial) return denial;
  const settings = configurationOf(request.service, alias.id);
  if (!settings) return rejection('9A.2.2.3.4', '4');
  if (!isListed(settings, userId)) return rejection('9A.2.2.3.4', '5');
  // Step 6.
  return void accept(alias, request, userId, () => aliasStatus(alias, userId));
});

const receiveResolutionSubscribe = procedure(
  '9A.2.2.3.7',
  (request: McpttRequest, alias: Alias): Denial | undefined => {
    const denial = checkServiceAndExpires(request, '9A.2.2.3.7');
    if (denial) return denial;
    if (!configurationOf(request.service, alias.id)) return rejection('9A.2.2.3.7', '3');
    // Step 4.
    return void accept(alias, request, undefined, () => resolution(alias));
  },
);

const aliasStatus = procedure('9A.2.2.3.5', (alias: Alias, userId: string, pIdFa?: string) =>
  presenceContent(alias, [userId], pIdFa),
);

const resolution = procedure('9A.2.2.3.8', (alias: Alias) => presenceContent(alias, [...alias.holders.keys()]));

function accept(alias: Alias, request: McpttRequest, about: string | undefined, state: () => Content): void {
  const notifier: Notifier = presenceNotifier(alias.controlling, request, {
    state,
    onEnd: () => {
      alias.subscribers.delete(notifier);
      alias.keepOrForget();
    },
  });
  alias.subscribers.set(notifier, about);
  alias.keepOrForget();
  notifier.accept();
}

function presenceContent({ server, id, holders }: Alias, userIds: string[], pIdFa?: string): Content {
  const tuples = userIds.map((userId) => {
    const holder = holders.get(userId);
    const held = holder && {
      functionalAliasID: id,
      user: holder.clientId ?? userId,
      expires: new Date(holder.expiry).toISOString(),
    };
    return { id: userId, aliases: held ? [held] : [] };
  });
  return {
    headers: assertedIdentity(server),
    bodies: [xmlBody(PIDF_TYPE, buildAliasPidf({ entity: id, tuples, pIdFa }))],
  };
}
