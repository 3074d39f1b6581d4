import { bodyPart, type BodyPart, mediaTypeOf, splitMultipart } from '../../protocol/mime/body.js';
import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { parseParameterised } from '../../protocol/syntax.js';
import { AFFILIATION_COMMAND_NS, AFFILIATION_COMMAND_TYPE } from '../../protocol/xml/affiliation-command.js';
import { FUNCTIONAL_ALIAS_NS } from '../../protocol/xml/alias-pidf.js';
import { element, serializeXml } from '../../protocol/xml/element.js';
import { FLOOR_REQUEST_NS, FLOOR_REQUEST_TYPE } from '../../protocol/xml/floor-request.js';
import { MCPTT_INFO_NS, MCPTT_INFO_TYPE } from '../../protocol/xml/mcptt-info.js';
import { MCPTT_PRESENCE_NS, PIDF_NS, PIDF_TYPE } from '../../protocol/xml/pidf.js';
import { MCS_SETTINGS_NS, POC_SETTINGS_NS, POC_SETTINGS_TYPE } from '../../protocol/xml/poc-settings.js';
import { REGROUP_NS, REGROUP_TYPE } from '../../protocol/xml/regroup.js';
import { RESOURCE_LISTS_NS, RESOURCE_LISTS_TYPE } from '../../protocol/xml/resource-lists.js';
import { SIMPLE_FILTER_NS, SIMPLE_FILTER_TYPE } from '../../protocol/xml/simple-filter.js';
import { XCAP_DIFF_NS, XCAP_DIFF_TYPE } from '../../protocol/xml/xcap-diff.js';
import { CONFERENCE_INFO_NS, CONFERENCE_INFO_TYPE } from '../../simulators/bodies.js';
import { LOCATION_INFO_NS, LOCATION_INFO_TYPE, locationReport } from '../../simulators/priority.js';
import { type Field, readOnly } from './field.js';

export interface XmlKind {
  type: string;
  root: string;
  ns: string;
  /** The elements of other namespaces. With `isLenient` they are also read in the root's. */
  extensions?: { ns: string; prefix: string; names: string[]; isLenient?: boolean }[];
}

export const XML_KINDS: Record<string, XmlKind> = {
  'mcptt-info': { type: MCPTT_INFO_TYPE, root: 'mcpttinfo', ns: MCPTT_INFO_NS },
  pidf: {
    type: PIDF_TYPE,
    root: 'presence',
    ns: PIDF_NS,
    extensions: [
      { ns: MCPTT_PRESENCE_NS, prefix: 'mcpttPI10', names: ['affiliation', 'p-id', 'groupStatus', 'additionalData'] },
      { ns: FUNCTIONAL_ALIAS_NS, prefix: 'mcpttPIFA10', names: ['functionalAlias', 'p-id-fa', 'take-over'] },
    ],
  },
  'poc-settings': {
    type: POC_SETTINGS_TYPE,
    root: 'poc-settings',
    ns: POC_SETTINGS_NS,
    // The example in 7.4.1.2.2 leaves them in the namespace of RFC 4354.
    extensions: [
      {
        ns: MCS_SETTINGS_NS,
        prefix: 'mcs10Set',
        names: ['selected-user-profile-index', 'user-profile-index', 'multiplex-support'],
        isLenient: true,
      },
    ],
  },
  'simple-filter': { type: SIMPLE_FILTER_TYPE, root: 'filter-set', ns: SIMPLE_FILTER_NS },
  'resource-lists': { type: RESOURCE_LISTS_TYPE, root: 'resource-lists', ns: RESOURCE_LISTS_NS },
  'conference-info': {
    type: CONFERENCE_INFO_TYPE,
    root: 'conference-info',
    ns: CONFERENCE_INFO_NS,
    extensions: [{ ns: 'urn:3gpp:ns:mcpttConfInfo:1.0', prefix: 'mcpttCI', names: ['functional-alias'] }],
  },
  'location-info': { type: LOCATION_INFO_TYPE, root: 'location-info', ns: LOCATION_INFO_NS },
  'affiliation-command': { type: AFFILIATION_COMMAND_TYPE, root: 'command-list', ns: AFFILIATION_COMMAND_NS },
  regroup: { type: REGROUP_TYPE, root: 'mcpttregroup', ns: REGROUP_NS },
  'floor-request': { type: FLOOR_REQUEST_TYPE, root: 'mcptt-floor-request', ns: FLOOR_REQUEST_NS },
  'xcap-diff': { type: XCAP_DIFF_TYPE, root: 'xcap-diff', ns: XCAP_DIFF_NS },
};

/** The short name of a body's type, if it has one. */
export function bodyName(type: string): string {
  return type === SDP_TYPE
    ? 'sdp'
    : (Object.keys(XML_KINDS).find((name) => XML_KINDS[name]?.type.toLowerCase() === type) ?? type);
}

/** Puts a body in the place of the one of its type, or with no content removes that. SDP goes first (6.5). */
export function replaceBody(message: SipMessage, type: string, content: string | Buffer | undefined): void {
  const old = message.bodyOfType(type);
  const fresh: BodyPart[] = content === undefined ? [] : [{ ...old, ...bodyPart(type, content) }];
  if (old) message.setBodies(message.bodies.flatMap((part) => (part === old ? fresh : [part])));
  else message.setBodies(type === SDP_TYPE ? [...fresh, ...message.bodies] : [...message.bodies, ...fresh]);
}

export function wholeBody(type: string): Field {
  const kind = XML_KINDS[bodyName(type.toLowerCase())];
  const typical = (): string | Buffer =>
    type === LOCATION_INFO_TYPE ? locationReport().content : kind ? serializeXml(element(kind.ns, kind.root)) : 'text';
  return {
    read: (message) =>
      message.bodies
        .filter((part) => mediaTypeOf(part.type) === type.toLowerCase())
        .map(({ content }) => content.toString().trim()),
    write(message, value) {
      if (value !== '' || !message.bodyOfType(type)) replaceBody(message, type, value === '' ? typical() : value);
    },
  };
}

const sameType = (actual: string, expected: string): boolean => bodyName(actual) === bodyName(expected.toLowerCase());
const typesOf = (message: SipMessage): string[] => message.bodies.map((part) => mediaTypeOf(part.type) || 'no type');

export const STRUCTURE_FIELDS: Record<string, Field> = {
  'body types': { read: typesOf, write: readOnly('body types'), matches: sameType },
  'first body': {
    read: (message) => typesOf(message).slice(0, 1),
    write(message, value = '') {
      const isFirst = (part: BodyPart): number => Number(sameType(mediaTypeOf(part.type), value));
      message.setBodies(message.bodies.toSorted((a, b) => isFirst(b) - isFirst(a)));
    },
    matches: sameType,
  },
  'floor-request disposition': {
    read(message) {
      const part = message.bodyOfType(FLOOR_REQUEST_TYPE);
      const own = part?.headers?.find(([name]) => name.toLowerCase() === 'content-disposition')?.[1];
      // RFC 6086 4.3.1 also lets it stand on the multipart around the body.
      const value = part && (own ?? message.get('content-disposition'));
      return value ? [value.replace(/;.*/s, '').trimEnd().toLowerCase()] : [];
    },
    write: readOnly('floor-request disposition'),
  },
  'final boundary': {
    read(message) {
      const boundary = parseParameterised(message.get('content-type') ?? '').parameters.get('boundary');
      return boundary && splitMultipart(message.body, boundary).closed ? [''] : [];
    },
    write: readOnly('final boundary'),
  },
};
