import { bodyPart, type BodyPart } from '../protocol/mime/body.js';
import { element, serializeXml, type XmlElement } from '../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo, type McpttInfoValue } from '../protocol/xml/mcptt-info.js';
import { MCPTT_PRESENCE_NS, PIDF_NS } from '../protocol/xml/pidf.js';
import { buildSimpleFilter, SIMPLE_FILTER_TYPE } from '../protocol/xml/simple-filter.js';

export const CONFERENCE_INFO_TYPE = 'application/conference-info+xml';
export const CONFERENCE_INFO_NS = 'urn:ietf:params:xml:ns:conference-info';

export type InfoValues = Record<string, McpttInfoValue | undefined>;

export function infoBody(values: InfoValues): BodyPart {
  return bodyPart(MCPTT_INFO_TYPE, new McpttInfo(values).toString());
}

export function xmlBody(type: string, root: XmlElement): BodyPart {
  return bodyPart(type, serializeXml(root));
}

/** RFC 4575, with everyone connected. */
export function conferenceBody(groupId: string, participants: string[], version = 1): BodyPart {
  const ns = CONFERENCE_INFO_NS;
  const users = participants.map((entity) =>
    element(ns, 'user', { entity }, [element(ns, 'endpoint', { entity }, [element(ns, 'status', {}, ['connected'])])]),
  );
  return xmlBody(
    CONFERENCE_INFO_TYPE,
    element(ns, 'conference-info', { entity: groupId, version: String(version) }, [element(ns, 'users', {}, users)]),
  );
}

/** 9.3.2.2: asks for a group's status, whether a call is ongoing, and who is affiliated. */
export function dynamicDataFilter(): BodyPart {
  const includes = [
    '//pidf:presence/pidf:groupStatus/@pidf:ModifiedBy',
    '//pidf:presence/pidf:additionalData/@pidf:groupCallOngoing',
    '//pidf:presence/pidf:tuple/pidf:status/pidf:affiliation/@pidf:client [@pidf:status="affiliated"]',
  ];
  const bindings = { pidf: PIDF_NS, mcpttPI10: MCPTT_PRESENCE_NS };
  return xmlBody(SIMPLE_FILTER_TYPE, buildSimpleFilter({ bindings, filters: [{ id: '1', includes }] }));
}
