import { LONGEST_EXPIRES } from '../../protocol/mcptt.js';
import type { SipRequest, SipResponse } from '../../protocol/sip/message.js';
import { clientSettingsRows, clientSettingsSubscriptionRows } from '../checks/7.2-client-authorisation.js';
import { clientAffiliationRows, clientSubscriptionRows } from '../checks/9.2.1-client-affiliation.js';
import { clientAliasRows, clientAliasSubscriptionRows } from '../checks/9A.2.1-client-functional-alias.js';
import { EXCERPTS as E } from './excerpts.js';
import { type Kind, NO_CHECK, UNKNOWN_SENDER, type Untold } from './kind.js';
import type { Sender } from './parties.js';
import { has, valueOf, valuesOf } from './values.js';

type Topic = 'settings' | 'affiliation' | 'alias' | 'group data' | 'group affiliation';

/** What a PUBLISH or an initial SUBSCRIBE is about. */
function topicOf(request: SipRequest, sender: Sender | undefined): Topic | Untold {
  const event = request.token('event');
  if (event === 'poc-settings') return 'settings';
  const isPublish = request.method === 'PUBLISH';
  if (event !== 'presence' || (isPublish && !has(request, 'pidf'))) return NO_CHECK;
  if (!isPublish && sender !== 'client') return NO_CHECK;
  if (isPublish) {
    // By its elements, as a client may declare every namespace in every body.
    const isAlias = /<(?:[\w.-]+:)?p-id-fa[\s>/]/.test(valueOf(request, 'pidf') ?? '');
    const namesClients = has(request, 'pidf//affiliation/@client');
    if (sender === 'client' && isAlias) return 'alias';
    const isAffiliation = has(request, 'pidf//affiliation') || !/functionalAlias/.test(valueOf(request, 'pidf') ?? '');
    if (isAlias || !isAffiliation) return NO_CHECK;
    if (namesClients && has(request, 'mcptt-calling-user-id')) return 'group affiliation';
    return sender === 'client' ? 'affiliation' : sender ? NO_CHECK : { ...UNKNOWN_SENDER, isInconclusive: false };
  }
  if (valueOf(request, 'request-type') === 'functional-alias-status-determination') return 'alias';
  const isOfClients = valuesOf(request, 'simple-filter//include').every((path) => path.includes('tuple[@id'));
  return isOfClients ? 'affiliation' : 'group data';
}

/** A PUBLISH or an initial SUBSCRIBE. */
export function kindOfEventRequest(request: SipRequest, sender: Sender | undefined): Kind | Untold {
  const topic = topicOf(request, sender);
  const isPublish = request.method === 'PUBLISH';
  const title = `a client's ${isPublish ? 'change of' : 'subscription to'} ${typeof topic === 'string' && topic}`;
  switch (topic) {
    case 'settings':
      if (!isPublish) return { title, clause: '7.2.4', rows: clientSettingsSubscriptionRows(request) };
      return has(request, 'mcptt-access-token')
        ? { title: "a client's service authorisation", clause: '7.2.2', rows: clientSettingsRows(request) }
        : { title, clause: '7.2.3', rows: clientSettingsRows(request) };
    case 'affiliation':
      return isPublish
        ? { title, clause: '9.2.1.2', rows: clientAffiliationRows(request) }
        : { title, clause: '9.2.1.3', rows: clientSubscriptionRows(request, '9.2.1.3') };
    case 'alias':
      return isPublish
        ? { title, clause: '9A.2.1.2', rows: clientAliasRows(request) }
        : { title, clause: '9A.2.1.3', rows: clientAliasSubscriptionRows(request) };
    case 'group data':
      return { title, clause: '9.2.1.6', rows: clientSubscriptionRows(request, '9.2.1.6') };
    case 'group affiliation':
      return {
        title: "the participating function's PUBLISH to the group's owner",
        clause: '9.2.2.2.6',
        excerpts: [E.publishToOwner],
      };
    default:
      return topic;
  }
}

/** A refusal may have a cause that the recording does not show, so only 423 is judged. */
export function kindOfEventResponse(response: SipResponse, request: SipRequest, sender?: Sender): Kind | Untold {
  const topic = topicOf(request, sender);
  const expires = request.number('expires');
  const answer = (excerpt: (typeof E)[keyof typeof E]): Kind => ({
    title: `the answer to a ${request.method}`,
    clause: excerpt.id.slice(0, excerpt.id.indexOf('/')),
    excerpts: [excerpt],
  });
  const isPublish = request.method === 'PUBLISH';
  const isTooBrief = expires !== 0 && (expires ?? 0) < LONGEST_EXPIRES;
  if (isPublish && topic === 'affiliation' && isTooBrief && has(request, 'mcptt-request-uri')) {
    if (response.status === 423) return answer(E.intervalTooBrief);
    if (response.isSuccess) return { ...answer(E.intervalTooBrief), excerpts: [], statusOf: E.intervalTooBrief };
  }
  if (response.status !== 200) return NO_CHECK;
  if (!isPublish) {
    if (expires === 0) return NO_CHECK;
    if (topic === 'settings') return answer(E.settingsSubscribed);
    return topic === 'affiliation' ? answer(E.affiliationsSubscribed) : NO_CHECK;
  }
  if (topic === 'settings')
    return answer(expires === 0 ? E.loggedOff : has(request, 'mcptt-access-token') ? E.authorised : E.settingsAccepted);
  if (topic === 'affiliation') return answer(expires === 0 ? E.deaffiliated : E.affiliated);
  if (topic === 'group affiliation') return answer(expires === 0 ? E.deaffiliatedAtOwner : E.affiliatedAtOwner);
  return NO_CHECK;
}

export function kindOfNotification(notify: SipRequest, subscribe: SipRequest, sender?: Sender): Kind | Untold {
  const topic = topicOf(subscribe, sender);
  if (topic === 'settings')
    return { title: 'a notification of settings', clause: '7.3.6.1', excerpts: [E.settingsNotified] };
  if (topic !== 'affiliation') return NO_CHECK;
  // The value of an encrypted element reads as empty.
  const user = has(notify, 'pidf') ? valueOf(subscribe, 'mcptt-request-uri') || undefined : undefined;
  return {
    title: 'a notification of affiliations',
    clause: '9.2.2.2.4',
    excerpts: [E.affiliationsNotified],
    placeholders: { alice: user },
  };
}
