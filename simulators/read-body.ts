import { type BodyPart, mediaTypeOf } from '../protocol/mime/body.js';
import type { SipMessage } from '../protocol/sip/message.js';
import { MessageNotes } from '../protocol/sip/notes.js';
import { parseXml, type XmlElement, XmlError } from '../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../protocol/xml/mcptt-info.js';

const clearBodies = new MessageNotes<readonly BodyPart[]>();

/** Lets a simulator read its own message after that has been sealed. */
export function keepClearBodies(message: SipMessage, bodies: readonly BodyPart[]): void {
  clearBodies.set(message, bodies);
}

/** Reads an XML body as leniently as it can. Judging a faulty one is for the checks. */
export function readBody<T>(message: SipMessage, type: string, read: (root: XmlElement) => T): T | undefined {
  const part =
    clearBodies.get(message)?.find((part) => mediaTypeOf(part.type) === type.toLowerCase()) ?? message.bodyOfType(type);
  try {
    return part && read(parseXml(part.content));
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

export function readInfo(message: SipMessage): McpttInfo | undefined {
  return readBody(message, MCPTT_INFO_TYPE, (root) => McpttInfo.from(root));
}
