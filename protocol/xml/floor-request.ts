import type { TrackInfo } from '../floor/track-info.js';
import { child, childrenOf, element, expectRoot, textOf, type XmlElement, XmlError } from './element.js';

export const FLOOR_REQUEST_TYPE = 'application/vnd.3gpp.mcptt-floor-request+xml';
export const FLOOR_REQUEST_NS = 'urn:3gpp:ns:mcpttFloorRequest:1.0';
/** The value of Info-Package and Recv-Info. */
export const FLOOR_REQUEST_PACKAGE = 'g.3gpp.mcptt-floor-request';

/** TS 24.379 annex F.5: a current speaker of a constituent group. */
export interface FloorRequestDocument {
  /** "general" or "dual". */
  floorType: string;
  ssrc: number;
  floorPriority: number;
  userId: string;
  trackInfo: TrackInfo;
  /** The schema requires it, and 6.3.4.1.3 only where it is available. */
  floorIndicator?: number;
}

const leaf = (name: string, value: string | number): XmlElement => element(FLOOR_REQUEST_NS, name, {}, [String(value)]);

export function buildFloorRequest(request: FloorRequestDocument): XmlElement {
  const { trackInfo, floorIndicator } = request;
  return element(FLOOR_REQUEST_NS, 'mcptt-floor-request', {}, [
    leaf('floor-type', request.floorType),
    leaf('ssrc', request.ssrc),
    leaf('floor-priority', request.floorPriority),
    leaf('user-id', request.userId),
    element(FLOOR_REQUEST_NS, 'track-info', {}, [
      leaf('queueing-capability', trackInfo.queueingCapability),
      leaf('participant-type', trackInfo.participantType),
      ...trackInfo.references.map((reference) => leaf('floor-participant-reference', reference)),
    ]),
    floorIndicator === undefined ? undefined : leaf('floor-indicator', floorIndicator),
  ]);
}

function required(parent: XmlElement, name: string): XmlElement {
  const found = child(parent, FLOOR_REQUEST_NS, name);
  if (!found) throw new XmlError(`<${parent.name}> has no <${name}>`);
  return found;
}

const textIn = (node: XmlElement): string => textOf(node)?.trim() ?? '';

/** `bits` is the size of the floor control field that the value stands for. */
function numberIn(node: XmlElement, bits: number): number {
  const text = textIn(node);
  if (/^\+?\d+$/.test(text) && Number(text) < 2 ** bits) return Number(text);
  throw new XmlError(`<${node.name}> must be a whole number from 0 to ${2 ** bits - 1}`);
}

export function readFloorRequest(root: XmlElement): FloorRequestDocument {
  expectRoot(root, FLOOR_REQUEST_NS, 'mcptt-floor-request');
  const track = required(root, 'track-info');
  required(track, 'floor-participant-reference');
  const indicator = child(root, FLOOR_REQUEST_NS, 'floor-indicator');
  return {
    floorType: textIn(required(root, 'floor-type')),
    ssrc: numberIn(required(root, 'ssrc'), 32),
    floorPriority: numberIn(required(root, 'floor-priority'), 8),
    userId: textIn(required(root, 'user-id')),
    trackInfo: {
      queueingCapability: numberIn(required(track, 'queueing-capability'), 8),
      participantType: textIn(required(track, 'participant-type')),
      references: childrenOf(track, FLOOR_REQUEST_NS, 'floor-participant-reference').map((each) => numberIn(each, 32)),
    },
    ...(indicator && { floorIndicator: numberIn(indicator, 16) }),
  };
}
