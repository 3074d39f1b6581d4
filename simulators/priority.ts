import { bodyPart, type BodyPart } from '../protocol/mime/body.js';
import { element, serializeXml } from '../protocol/xml/element.js';

export const LOCATION_INFO_TYPE = 'application/vnd.3gpp.mcptt-location-info+xml';
export const LOCATION_INFO_NS = 'urn:3gpp:ns:mcpttLocationInfo:1.0';

/** The service configuration's values for Resource-Priority. */
export interface ResourcePriorities {
  emergency: string;
  imminentPeril: string;
  normal: string;
}

/** What a user asks of a call's priority, with the indicators and Resource-Priority that 6.2.8 gives the request. */
export const PRIORITY_REQUESTS = {
  emergency: { info: { 'emergency-ind': true, 'alert-ind': false }, priority: 'emergency' },
  'imminent peril': { info: { 'imminentperil-ind': true }, priority: 'imminentPeril' },
  'no emergency': { info: { 'emergency-ind': false }, priority: 'normal' },
  'no imminent peril': { info: { 'imminentperil-ind': false }, priority: 'normal' },
  broadcast: { info: { 'broadcast-ind': true }, priority: undefined },
} as const;

export type PriorityRequest = keyof typeof PRIORITY_REQUESTS;

/** 6.2.9.1: a report of one fixed point. */
export function locationReport(): BodyPart {
  const coordinate = (name: string, value: string) =>
    element(LOCATION_INFO_NS, name, { type: 'Normal' }, [element(LOCATION_INFO_NS, 'threebytes', {}, [value])]);
  const point = element(LOCATION_INFO_NS, 'CurrentCoordinate', {}, [
    coordinate('longitude', '328704'),
    coordinate('latitude', '4065792'),
  ]);
  const report = element(LOCATION_INFO_NS, 'Report', { ReportType: 'Emergency' }, [
    element(LOCATION_INFO_NS, 'CurrentLocation', {}, [point]),
  ]);
  return bodyPart(LOCATION_INFO_TYPE, serializeXml(element(LOCATION_INFO_NS, 'location-info', {}, [report])));
}
