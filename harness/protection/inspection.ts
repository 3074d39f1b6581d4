import type { BodyPart } from '../../protocol/mime/body.js';
import { documentIn, isXmlBody } from '../../protocol/security/bodies.js';
import { decryptDocument, type Place } from '../../protocol/security/xml-encryption.js';
import { isSignatures, verifyBodies } from '../../protocol/security/xml-signature.js';
import { ProtectionError, type Xpk } from '../../protocol/security/xpk.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { MessageNotes } from '../../protocol/sip/notes.js';
import { attribute, childElements, type XmlElement } from '../../protocol/xml/element.js';
import { placeName, sensitivityOf } from '../../simulators/protection/sensitive.js';
import { type Keyring, sealedFormOf } from './keyring.js';

/** The signature of one body, or one place that is encrypted or should be. */
export interface Inspected {
  part: BodyPart;
  /** Such as "mcptt-request-uri" or "entry/@uri". */
  place?: string;
  state: 'valid' | 'invalid' | 'malformed' | 'absent';
  cause?: string;
  xpk?: Xpk;
  keyName?: string;
}

export interface Inspection {
  signatures: Inspected[];
  encryption: Inspected[];
}

/** 6.6.2.3.4 step 2. Step b names no alphabet, and TS 33.180 writes the algorithm in capitals too. */
const ENCRYPTED_URI = /^sip:[\w+/=%-]+;iv=[\w-]{16};key-id=[\w+/=%-]+;alg=128-aes-gcm@[^@]+$/i;

const inspections = new MessageNotes<Inspection>();

/** How a message that the wire has seen was protected. */
export function inspect(message: SipMessage): Inspection {
  const { wire, keyring } = sealedFormOf(message) ?? {};
  if (!wire || !keyring) return { signatures: [], encryption: [] };
  const named = (each: Inspected): Inspected => ({ ...each, keyName: each.xpk && keyring.names.get(each.xpk) });
  const inspection = inspections.get(message) ?? {
    signatures: signaturesOf(wire, keyring).map(named),
    encryption: wire.bodies.filter(isXmlBody).flatMap((part) => encryptionOf(part, wire, keyring).map(named)),
  };
  inspections.set(message, inspection);
  return inspection;
}

function signaturesOf({ bodies }: SipMessage, { keys }: Keyring): Inspected[] {
  const parts = bodies.filter(isXmlBody);
  try {
    const covered = bodies.some(isSignatures) ? verifyBodies(bodies, keys) : undefined;
    return parts.map((part) => ({ part, state: covered?.has(part) ? 'valid' : 'absent', xpk: covered?.get(part) }));
  } catch (error) {
    if (!(error instanceof ProtectionError)) throw error;
    return parts.map((part) => ({ part, state: 'invalid', cause: error.message }));
  }
}

function encryptionOf(part: BodyPart, wire: SipMessage, { keys, domain }: Keyring): Inspected[] {
  const root = documentIn(part);
  if (!root) return [];
  const places = placesIn(root).map((place) => ({ place, raw: attribute(place.element, place.attribute ?? 'type') }));
  try {
    const decrypted = decryptDocument(root, keys, domain);
    return places.flatMap(({ place, raw = '' }): Inspected[] => {
      const about = { part, place: placeName(place) };
      const xpk = decrypted.find((each) => each.element === place.element && each.attribute === place.attribute)?.xpk;
      if (!xpk) return mustBeEncrypted(place, raw, wire) ? [{ ...about, state: 'absent' }] : [];
      if (place.attribute ? ENCRYPTED_URI.test(raw.trim()) : raw === 'Encrypted')
        return [{ ...about, state: 'valid', xpk }];
      const cause = place.attribute ? 'is not in the form of 6.6.2.3.4' : 'does not have type="Encrypted"';
      return [{ ...about, state: 'malformed', cause: `${about.place} ${cause}`, xpk }];
    });
  } catch (error) {
    if (!(error instanceof ProtectionError)) throw error;
    return [{ part, state: 'invalid', cause: error.message }];
  }
}

function placesIn(element: XmlElement): Place[] {
  const attributes = element.attributes.map(({ name }) => ({ element, attribute: name }));
  return [{ element }, ...attributes, ...childElements(element).flatMap(placesIn)];
}

/** 4.8 lists the client ID only for a PUBLISH, and of a conference only the MCPTT IDs. */
function mustBeEncrypted(place: Place, value: string, wire: SipMessage): boolean {
  const sensitivity = sensitivityOf(place);
  if (sensitivity !== 'depending') return sensitivity === 'always';
  const { element } = place;
  if (element.name === 'conference-info' || element.name === 'endpoint') return false;
  if (wire instanceof SipRequest && wire.method === 'PUBLISH') return true;
  // A client ID is a URN (4.10), so any other tuple is a user's.
  return element.name === 'tuple' && /^(sips?|tel):/i.test(value);
}
