import { MCPTT_ICSI_TAG, MCPTT_TAG } from '../../protocol/mcptt.js';
import { bodyPart, type BodyPart, mediaTypeOf } from '../../protocol/mime/body.js';
import { SDP_TYPE } from '../../protocol/sdp/sdp.js';
import type { HeaderValues, SipMessage } from '../../protocol/sip/message.js';
import { parseXml, xmlBytes, type XmlElement, XmlError } from '../../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import type { ParticipatingFunction } from './participating-function.js';

export const LOCATION_INFO_TYPE = 'application/vnd.3gpp.mcptt-location-info+xml';
export const FEATURE_TAGS = `${MCPTT_TAG};${MCPTT_ICSI_TAG}`;
export const ALLOW =
  'INVITE, ACK, CANCEL, BYE, UPDATE, PRACK, INFO, MESSAGE, PUBLISH, SUBSCRIBE, NOTIFY, REFER, OPTIONS';

export function readBody<T>(message: SipMessage, type: string, read: (root: XmlElement) => T): T | undefined {
  const body = message.bodyOfType(type);
  return body && read(parseXml(body.content));
}

/** A message without an mcptt-info body reads as one with an empty body. */
export function readInfo(message: SipMessage): McpttInfo {
  return readBody(message, MCPTT_INFO_TYPE, McpttInfo.from) ?? new McpttInfo();
}

/** For what is read where no 400 can be sent: a body that cannot be read counts as none. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** For an element without which the request is a bad one. */
export function requiredElement(info: McpttInfo, name: string): string {
  const value = info.get(name);
  if (!value) throw new XmlError(`the request has no <${name}>`);
  return value;
}

export function xmlBody(type: string, root: XmlElement): BodyPart {
  return bodyPart(type, xmlBytes(root));
}

export function infoBody(info: McpttInfo): BodyPart {
  return xmlBody(MCPTT_INFO_TYPE, info.root);
}

/** A client's mcptt-info as it goes on: it names the sender, and a functional alias only if that is activated. */
export function infoFromUser(pf: ParticipatingFunction, info: McpttInfo, mcpttId: string): BodyPart {
  if (pf.aliases.find(mcpttId, info.get('functional-alias-URI'))?.status !== 'activated')
    info.remove('functional-alias-URI');
  return infoBody(info.set('mcptt-calling-user-id', mcpttId));
}

export function copyBodies(message: SipMessage, ...types: string[]): BodyPart[] {
  return types.map((type) => message.bodyOfType(type)).filter((body) => body !== undefined);
}

export function bodiesOtherThan(message: SipMessage, type = SDP_TYPE): BodyPart[] {
  return message.bodies.filter((body) => mediaTypeOf(body.type) !== type);
}

/** The mcptt-info body, if any, without the multicast keys that must not reach a client (6.3.2.2.9). */
export function infoForClient(message: SipMessage): BodyPart[] {
  return copyBodies(message, MCPTT_INFO_TYPE).flatMap((body) => {
    if (!body.content.includes('MKFC-GKTPs')) return body;
    return ifReadable(() => infoBody(readInfo(message).remove('MKFC-GKTPs'))) ?? [];
  });
}

export function copyHeaders(message: SipMessage, ...names: string[]): HeaderValues {
  const headers: HeaderValues = {};
  for (const name of names) headers[name] = message.getAll(name);
  return headers;
}

export function assertedIdentity(psi: string): HeaderValues {
  return { 'P-Asserted-Identity': `<${psi}>` };
}
