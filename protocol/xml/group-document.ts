import { MCPTT_ICSI } from '../mcptt.js';
import {
  attribute,
  child,
  childElements,
  childrenOf,
  element,
  expectRoot,
  isElement,
  textOf,
  type XmlElement,
  XmlError,
} from './element.js';
import { RESOURCE_LISTS_NS } from './resource-lists.js';
import {
  attributeList,
  boolean,
  duration,
  flag,
  integer,
  plainUriList,
  stringList,
  text,
  uri,
  uriList,
} from './setting-types.js';
import { readSettings, required, type SettingsOf, UNSPECIFIED_URI, writeSettings } from './settings.js';

export { parseSetting } from './settings.js';

export const GROUP_DOCUMENT_TYPE = 'application/vnd.oma.poc.groups+xml';
export const LIST_SERVICE_NS = 'urn:oma:xml:poc:list-service';
export const GROUP_INFO_NS = 'urn:3gpp:ns:mcpttGroupInfo:1.0';
export const COMMON_POLICY_NS = 'urn:ietf:params:xml:ns:common-policy';
export const XDM_EXTENSIONS_NS = 'urn:oma:xml:xdm:extensions';

/** Table 7.2.2-2. */
const VOCABULARY = {
  namespaces: {
    '': LIST_SERVICE_NS,
    rl: RESOURCE_LISTS_NS,
    cp: COMMON_POLICY_NS,
    oxe: XDM_EXTENSIONS_NS,
    mcpttgi: GROUP_INFO_NS,
  },
};

const OMA = '';
const MCPTT = 'mcpttgi:';
const TEMPORARY = 'mcpttgi:on-network-temporary/';
const REGROUPED = 'mcpttgi:on-network-regrouped/';

const constituents = (parent: string) => required(plainUriList(parent + MCPTT, 'constituent-MCPTT-group-ID'), []);

/** The names of the media elements, such as "mcptt-speech". */
const groupMedia = stringList('oxe:supported-services/oxe:service/oxe:', {
  read: ([first]) => childElements(first).map(({ name }) => name),
  write: (target, names) => void target.children.push(...names.map((name) => element(GROUP_INFO_NS, MCPTT + name))),
});

/** The children of <list-service> that bear on on-network MCPTT. */
export const GROUP_SETTINGS = {
  'max-participant-count': integer(OMA),
  /** The "enabler" of each <service>. */
  'supported-services': attributeList('oxe:', 'service', 'enabler'),
  /** That of the MCPTT <service>, or else of the first. Without a service it is not written. */
  'group-media': groupMedia,
  'on-network-disabled': flag(MCPTT),
  'on-network-temporary': flag(MCPTT),
  'on-network-temporary/constituent-MCPTT-group-IDs': constituents(TEMPORARY),
  'on-network-regrouped': flag(MCPTT),
  'temporary-MCPTT-group-ID': required(uri(`${REGROUPED}@`), UNSPECIFIED_URI),
  'temporary-MCPTT-group-requestor': required(uri(`${REGROUPED}@`), UNSPECIFIED_URI),
  'on-network-regrouped/constituent-MCPTT-group-IDs': constituents(REGROUPED),
  owner: text(MCPTT),
  'level-within-group-hierarchy': integer(MCPTT, 0, 65535),
  'level-within-user-hierarchy': integer(MCPTT, 0, 65535),
  'preconfigured-group-use-only': boolean(MCPTT),
  'forbidden-deaffiliation-FAs': uriList(MCPTT),
  'forbidden-deaffiliation-if-last-FAs': uriList(MCPTT),
  'on-network-invite-members': boolean(MCPTT),
  'on-network-group-priority': integer(MCPTT, 0, 255),
  'on-network-max-participant-count': integer(MCPTT),
  'preferred-voice-encodings': attributeList(MCPTT, 'encoding', 'name'),
  'on-network-in-progress-emergency-state-cancellation-timeout': duration(MCPTT),
  'on-network-in-progress-imminent-peril-state-cancellation-timeout': duration(MCPTT),
  'on-network-hang-timer': duration(MCPTT),
  'on-network-maximum-duration': duration(MCPTT),
  'on-network-minimum-number-to-start': integer(MCPTT, 0, 65535),
  'on-network-timeout-for-acknowledgement-of-required-members': duration(MCPTT),
  'on-network-action-upon-expiration-of-timeout-for-acknowledgement-of-required-members': text(MCPTT),
  'on-network-minimum-number-of-affiliated-members': integer(MCPTT, 1),
  'protect-media': boolean(MCPTT),
  'protect-floor-control-signalling': boolean(MCPTT),
  'require-multicast-floor-control-signalling': flag(MCPTT),
  'mcptt-on-network-audio-cut-in': boolean(MCPTT),
  'multi-talker-control': boolean(MCPTT),
  'max-number-simultaneous-talkers': integer(MCPTT, 1),
  'audio-mixing-entity': text(MCPTT),
};

/** The children of a member's <entry>. */
export const MEMBER_SETTINGS = {
  'display-name': text('rl:'),
  'user-priority': integer(MCPTT, 0, 255),
  'user-reception-priority': integer(MCPTT, 0, 255),
  'participant-type': text(MCPTT),
  'on-network-required': flag(MCPTT),
  'on-network-recvonly': flag(MCPTT),
  'multi-talker-allowed': flag(MCPTT),
  'on-network-affiliation-to-group-required': flag(MCPTT),
};

/** The children of a rule's <actions>. */
export const GROUP_ACTIONS = {
  'allow-initiate-conference': boolean(OMA),
  'join-handling': boolean(OMA),
  'on-network-allow-getting-member-list': boolean(MCPTT),
  'allow-MCPTT-emergency-call': boolean(MCPTT),
  'allow-imminent-peril-call': boolean(MCPTT),
  'allow-MCPTT-emergency-alert': boolean(MCPTT),
  'on-network-allow-getting-affiliation-list': boolean(MCPTT),
  'on-network-allow-conference-state': boolean(MCPTT),
};

export type GroupSettings = SettingsOf<typeof GROUP_SETTINGS>;
export type MemberSettings = SettingsOf<typeof MEMBER_SETTINGS>;
export type GroupActions = SettingsOf<typeof GROUP_ACTIONS>;

/** The settings that make a group an MCPTT group (TS 24.481 7.2.2). The builder does not add them. */
export const MCPTT_GROUP_SERVICE: GroupSettings = {
  'supported-services': [MCPTT_ICSI],
  'group-media': ['mcptt-speech'],
};

export interface GroupMember {
  id: string;
  settings: MemberSettings;
}

export interface GroupRule {
  /** <is-list-member>, no condition, or the MCPTT IDs of an <identity>. */
  appliesTo: 'members' | 'anyone' | string[];
  actions: GroupActions;
}

/** TS 24.481 7.2. */
export interface GroupDocument {
  id: string;
  displayName?: string;
  members: GroupMember[];
  settings: GroupSettings;
  rules: GroupRule[];
}

function policy(name: string, attributes: Record<string, string>, children?: XmlElement[]): XmlElement {
  return element(COMMON_POLICY_NS, `cp:${name}`, attributes, children);
}

function buildConditions(appliesTo: GroupRule['appliesTo']): XmlElement[] {
  if (appliesTo === 'anyone') return [];
  if (appliesTo === 'members') return [element(LIST_SERVICE_NS, 'is-list-member')];
  const identities = appliesTo.map((id) => policy('one', { id }));
  return [policy('identity', {}, identities)];
}

function buildRule({ appliesTo, actions }: GroupRule, index: number): XmlElement {
  return policy('rule', { id: `rule-${index + 1}` }, [
    policy('conditions', {}, buildConditions(appliesTo)),
    writeSettings(policy('actions', {}), GROUP_ACTIONS, actions, VOCABULARY),
  ]);
}

function buildMember({ id, settings }: GroupMember): XmlElement {
  return writeSettings(element(LIST_SERVICE_NS, 'entry', { uri: id }), MEMBER_SETTINGS, settings, VOCABULARY);
}

/** The <service> that the setting 'group-media' speaks of. */
function mainService(listService: XmlElement): XmlElement | undefined {
  const supported = child(listService, XDM_EXTENSIONS_NS, 'supported-services');
  const services = childrenOf(supported, XDM_EXTENSIONS_NS, 'service');
  return services.find((service) => attribute(service, 'enabler') === MCPTT_ICSI) ?? services[0];
}

const SERVICE_CONTENT = { 'group-media': { ...groupMedia, place: 'oxe:' } };

export function buildGroupDocument({ id, displayName, members, settings, rules }: GroupDocument): XmlElement {
  const listService = element(LIST_SERVICE_NS, 'list-service', { uri: id }, [
    displayName === undefined ? undefined : element(LIST_SERVICE_NS, 'display-name', {}, [displayName]),
    element(LIST_SERVICE_NS, 'list', {}, members.map(buildMember)),
  ]);
  writeSettings(listService, GROUP_SETTINGS, { ...settings, 'group-media': undefined }, VOCABULARY);
  const service = mainService(listService);
  if (service) writeSettings(service, SERVICE_CONTENT, settings, VOCABULARY);

  // The schema has no empty <identity>, and a rule for nobody says nothing.
  const applicable = rules.filter(({ appliesTo }) => appliesTo.length > 0);
  listService.children.push(policy('ruleset', {}, applicable.map(buildRule)));

  const root = element(LIST_SERVICE_NS, 'group', {}, [listService]);
  root.namespaces = { ...VOCABULARY.namespaces };
  return root;
}

/** Whom one condition admits. One that the model cannot express admits nobody, as an unknown one does in RFC 4745. */
function readCondition(condition: XmlElement): GroupRule['appliesTo'] {
  if (condition.ns === LIST_SERVICE_NS && condition.name === 'is-list-member') return 'members';
  if (!isElement(condition, COMMON_POLICY_NS, 'identity')) return [];
  const isUnrestricted = (many: XmlElement) => !attribute(many, 'domain') && childElements(many).length === 0;
  if (childrenOf(condition, COMMON_POLICY_NS, 'many').some(isUnrestricted)) return 'anyone';
  return childrenOf(condition, COMMON_POLICY_NS, 'one').flatMap((one) => attribute(one, 'id')?.trim() ?? []);
}

function readRule(rule: XmlElement, members: GroupMember[]): GroupRule {
  const idsOf = (admitted: 'members' | string[]) => (admitted === 'members' ? members.map(({ id }) => id) : admitted);
  let appliesTo: GroupRule['appliesTo'] = 'anyone';
  // All the conditions of a rule must hold.
  for (const admitted of childElements(child(rule, COMMON_POLICY_NS, 'conditions')).map(readCondition)) {
    if (admitted === 'anyone') continue;
    if (appliesTo === 'anyone') appliesTo = admitted;
    else appliesTo = idsOf(appliesTo).filter((id) => idsOf(admitted).includes(id));
  }
  const actions = child(rule, COMMON_POLICY_NS, 'actions');
  return { appliesTo, actions: actions ? readSettings(actions, GROUP_ACTIONS, VOCABULARY) : {} };
}

function readMember(entry: XmlElement): GroupMember {
  return { id: attribute(entry, 'uri')?.trim() ?? '', settings: readSettings(entry, MEMBER_SETTINGS, VOCABULARY) };
}

export function readGroupDocument(root: XmlElement): GroupDocument {
  expectRoot(root, LIST_SERVICE_NS, 'group');
  const listService = child(root, LIST_SERVICE_NS, 'list-service');
  const id = attribute(listService, 'uri')?.trim();
  if (!listService || !id) throw new XmlError('the group document has no <list-service> with a "uri"');

  const members = childrenOf(child(listService, LIST_SERVICE_NS, 'list'), LIST_SERVICE_NS, 'entry').map(readMember);
  const rules = childrenOf(child(listService, COMMON_POLICY_NS, 'ruleset'), COMMON_POLICY_NS, 'rule');
  const { 'group-media': _ofAnyService, ...settings } = readSettings(listService, GROUP_SETTINGS, VOCABULARY);
  const service = mainService(listService);
  const displayName = textOf(child(listService, LIST_SERVICE_NS, 'display-name'));
  return {
    id,
    ...(displayName === undefined ? {} : { displayName }),
    members,
    // A spread would give each document's settings a hidden class of their own.
    settings: Object.assign(settings, service && readSettings(service, SERVICE_CONTENT, VOCABULARY)),
    rules: rules.map((rule) => readRule(rule, members)),
  };
}
