import { attribute, child, element, expectRoot, type XmlElement, XmlError } from './element.js';
import { boolean, duration, entryList, integer, resourcePriority, uriList } from './setting-types.js';
import { readSettings, required, type SettingsOf, writeSettings } from './settings.js';

export { parseSetting } from './settings.js';

export const SERVICE_CONFIGURATION_TYPE = 'application/vnd.3gpp.mcptt-service-config+xml';
export const SERVICE_CONFIGURATION_NS = 'urn:3gpp:ns:mcpttServiceConfig:1.0';

const VOCABULARY = { namespaces: { '': SERVICE_CONFIGURATION_NS } };

const ALWAYS = '';
const ON_NETWORK = 'on-network/';
const EMERGENCY_CALL = 'on-network/emergency-call/';
const PRIVATE_CALL = 'on-network/private-call/';
const FLOOR_CONTROL = 'on-network/fc-timers-counters/';
const EXTENSION = 'on-network/anyExt/';
const ADHOC_GROUP_CALL = `${EXTENSION}adhoc-group-call/`;

const timer = (milliseconds: number) => required(duration(FLOOR_CONTROL), milliseconds, ALWAYS);
const counter = (limit: number) => required(integer(FLOOR_CONTROL, 0, 65535), limit, ALWAYS);
const priority = (value: string) => required(resourcePriority(ON_NETWORK), value, ALWAYS);

/** What an entry of <functional-alias-list> says of its alias. */
export const SERVICE_ALIAS_SETTINGS = {
  'max-simultaneous-activations': required(integer('', 1), 1),
  'allow-takeover': required(boolean(''), false),
  'mcptt-user-list': required(uriList(''), []),
  'functional-alias-priority': integer('anyExt/', 1),
};

/** The <common> and <on-network> elements. Floor control is filled with the defaults of TS 24.380 clause 11. */
export const SERVICE_SETTINGS = {
  'min-length-alias': integer('common/', 0, 255),
  'num-levels-group-hierarchy': integer('common/broadcast-group/', 0, 65535),
  'num-levels-user-hierarchy': integer('common/broadcast-group/', 0, 65535),

  'emergency-call/private-cancel-timeout': duration(EMERGENCY_CALL),
  'emergency-call/group-time-limit': duration(EMERGENCY_CALL),
  'private-call/hang-time': duration(PRIVATE_CALL),
  'private-call/max-duration-with-floor-control': duration(PRIVATE_CALL),
  'private-call/max-duration-without-floor-control': duration(PRIVATE_CALL),
  'num-levels-priority-hierarchy': integer(ON_NETWORK, 4, 256),
  'transmit-time/time-limit': duration('on-network/transmit-time/'),
  'transmit-time/time-warning': duration('on-network/transmit-time/'),
  'hang-time-warning': duration(ON_NETWORK),
  'floor-control-queue/depth': integer('on-network/floor-control-queue/', 0, 65535),
  'floor-control-queue/max-user-request-time': duration('on-network/floor-control-queue/'),

  'T1-end-of-rtp-media': timer(4000),
  'T3-stop-talking-grace': timer(3000),
  // TS 24.380 leaves T7 to the radio network.
  'T7-floor-idle': timer(1000),
  'T8-floor-revoke': timer(1000),
  'T11-end-of-RTP-dual': timer(4000),
  'T12-stop-talking-dual': timer(30_000),
  'T15-conversation': timer(30_000),
  'T16-map-group-to-bearer': timer(500),
  'T17-unmap-group-to-bearer': timer(200),
  'T20-floor-granted': timer(1000),
  'T25-mbs-conversation': timer(30_000),
  'T26-map-group-to-session-stream': timer(500),
  'T27-unmap-group-from-session-stream': timer(200),
  'T55-connect': timer(2000),
  'T56-disconnect': timer(2000),
  'C7-floor-idle': counter(10),
  'C17-unmap-group-to-bearer': counter(3),
  'C20-floor-granted': counter(3),
  'C27-unmap-group-from-session-stream': counter(3),
  'C55-connect': counter(3),
  'C56-disconnect': counter(3),

  'confidentiality-protection': boolean('on-network/signalling-protection/'),
  'integrity-protection': boolean('on-network/signalling-protection/'),
  'allow-signalling-protection': boolean('on-network/protection-between-mcptt-servers/'),
  'allow-floor-control-protection': boolean('on-network/protection-between-mcptt-servers/'),
  'emergency-resource-priority': priority('mcpttp.15'),
  'imminent-peril-resource-priority': priority('mcpttp.14'),
  'normal-resource-priority': priority('mcpttp.0'),

  'functional-alias-list': entryList(EXTENSION, 'functional-alias-entry', 'functional-alias', SERVICE_ALIAS_SETTINGS),
  'max-simultaneous-authorizations': integer(EXTENSION, 1),
  'max-immediate-forwardings': integer(EXTENSION, 1),
  'allow-adhoc-group-call-support': required(boolean(ADHOC_GROUP_CALL), true),
  'adhoc-group-call/max-no-participants': required(integer(ADHOC_GROUP_CALL, 1), 100),
  'adhoc-group-call/hang-time': duration(ADHOC_GROUP_CALL),
  'adhoc-group-call/max-duration-of-call': duration(ADHOC_GROUP_CALL),
};

export type ServiceSettings = SettingsOf<typeof SERVICE_SETTINGS>;

/** TS 24.484 8.4. */
export interface ServiceConfiguration {
  domain: string;
  settings: ServiceSettings;
}

export function buildServiceConfiguration({ domain, settings }: ServiceConfiguration): XmlElement {
  const params = element(SERVICE_CONFIGURATION_NS, 'service-configuration-params', { domain });
  writeSettings(params, SERVICE_SETTINGS, settings, VOCABULARY);
  return element(SERVICE_CONFIGURATION_NS, 'service-configuration-info', {}, [params]);
}

export function readServiceConfiguration(root: XmlElement): ServiceConfiguration {
  expectRoot(root, SERVICE_CONFIGURATION_NS, 'service-configuration-info');
  const params = child(root, SERVICE_CONFIGURATION_NS, 'service-configuration-params');
  if (!params) throw new XmlError('the service configuration has no <service-configuration-params>');
  return { domain: attribute(params, 'domain') ?? '', settings: readSettings(params, SERVICE_SETTINGS, VOCABULARY) };
}
