import { type BodyPart, mediaTypeOf } from '../mime/body.js';
import { parseXml, serializeXml, type XmlElement, XmlError } from '../xml/element.js';
import { decryptDocument, encryptDocument, type Encryption, mayBeEncrypted, type Place } from './xml-encryption.js';
import { SIGNED_TYPE } from './xml-signature.js';
import type { Xpk } from './xpk.js';

/** Whether a body is an XML document other than the signatures. */
export function isXmlBody({ type }: BodyPart): boolean {
  const mediaType = mediaTypeOf(type);
  return mediaType.endsWith('+xml') && mediaType !== SIGNED_TYPE;
}

/** A body with the chosen places encrypted. One that cannot be read stays as it is. */
export function encryptBody(part: BodyPart, isChosen: (place: Place) => boolean, how: Encryption): BodyPart {
  const root = documentIn(part);
  return root && encryptDocument(root, isChosen, how) > 0 ? withDocument(part, root) : part;
}

/** A body in clear, with what was encrypted in it. One that cannot be read stays as it is. Throws a ProtectionError. */
export function decryptBody(
  part: BodyPart,
  keys: readonly Xpk[],
  domain?: string,
): { part: BodyPart; root?: XmlElement; places: (Place & { xpk: Xpk })[] } {
  const root = isXmlBody(part) && mayBeEncrypted(part.content, domain) ? documentIn(part) : undefined;
  const places = root ? decryptDocument(root, keys, domain) : [];
  return { part: root && places.length > 0 ? withDocument(part, root) : part, root, places };
}

export function documentIn(part: BodyPart): XmlElement | undefined {
  try {
    return mediaTypeOf(part.type).endsWith('+xml') ? parseXml(part.content) : undefined;
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

export function withDocument(part: BodyPart, root: XmlElement): BodyPart {
  return { ...part, content: Buffer.from(serializeXml(root)) };
}
