import { decodeFloorMessages, encodeFloorMessage } from '../../protocol/floor/message.js';
import { type BodyPart, mediaTypeOf } from '../../protocol/mime/body.js';
import { isXmlBody } from '../../protocol/security/bodies.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { childElements, parseXml, serializeXml, type XmlElement } from '../../protocol/xml/element.js';
import { ifReadable, LOCATION_INFO_TYPE } from '../participating/messages.js';
import { procedure, type Scope } from '../procedure.js';
import type { Partner } from './settings.js';

/** The sender's alias, and a participant's in conference-info. A call to an alias, or a binding, needs the one it names. */
const ALIAS_ELEMENTS = ['functional-alias-URI', 'functional-alias'];
const FLOOR_FIELDS = { 'functional-alias': 'Functional Alias', location: 'Location' } as const;

/** The bodies of an outgoing message, without what the partner may not see and the service can do without. */
export const permittedBodies = procedure('6.8.4', (_gateway: Scope, message: SipMessage, { remove = [] }: Partner) => {
  const removesAlias = remove.includes('functional-alias');
  return message.bodies.flatMap((part): BodyPart | [] => {
    if (remove.includes('location') && mediaTypeOf(part.type) === LOCATION_INFO_TYPE) return [];
    if (!removesAlias || !isXmlBody(part) || !part.content.includes('functional-alias')) return part;
    // What cannot be read cannot be cleared.
    const root = ifReadable(() => parseXml(part.content));
    return root ? { ...part, content: Buffer.from(serializeXml(withoutAlias(root))) } : [];
  });
});

function withoutAlias(parent: XmlElement): XmlElement {
  parent.children = parent.children.filter((node) => typeof node === 'string' || !ALIAS_ELEMENTS.includes(node.name));
  childElements(parent).forEach(withoutAlias);
  return parent;
}

/** The same for a datagram of floor control. */
export function permittedFloorControl(datagram: Buffer, { remove = [] }: Partner): Buffer {
  const names = remove.map((kind) => FLOOR_FIELDS[kind]);
  const messages = names.length > 0 ? decodeFloorMessages(datagram) : [];
  if (!messages.some(({ fields }) => names.some((name) => name in fields))) return datagram;
  for (const { fields } of messages) for (const name of names) Reflect.deleteProperty(fields, name);
  return Buffer.concat(messages.map(encodeFloorMessage));
}
