import type { BodyPart } from '../../protocol/mime/body.js';
import type { Random } from '../../protocol/net/random.js';
import { documentIn, isXmlBody, withDocument } from '../../protocol/security/bodies.js';
import { encryptDocument, type Place } from '../../protocol/security/xml-encryption.js';
import { isSignatures, signBodies } from '../../protocol/security/xml-signature.js';
import type { Xpk } from '../../protocol/security/xpk.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { childElements } from '../../protocol/xml/element.js';
import { keepClearBodies } from '../read-body.js';
import { damage, type Departure, departuresOf, withChangedContent } from './departures.js';
import { sensitivityOf } from './sensitive.js';

/** What the service configuration asks for on one leg. */
export interface Switches {
  confidentiality: boolean;
  integrity: boolean;
}

export interface Sealing extends Switches {
  /** The key of that name, or without one the sender's own. */
  key(name?: string): Xpk;
  random: Random;
  domain: string;
}

/** 6.6.1.2 and 6.6.1.3, with the departures that a scenario has asked for. */
export function seal(message: SipMessage, sealing: Sealing): void {
  const departures = departuresOf(message);
  if (!sealing.confidentiality && !sealing.integrity && departures.length === 0) return;
  // A body may have been copied from a received message, with its signature.
  const clear = message.bodies.filter((part) => !isSignatures(part));
  if (!clear.some(isXmlBody)) return;
  const howOf = (of: Departure['of'], isOn: boolean, part: BodyPart, place?: Place): string =>
    departures.find((each) => each.of === of && each.covers(part, place))?.how ?? (isOn ? 'valid' : 'absent');
  const encrypted = clear.map((part) =>
    encrypt(part, sealing, (place) => howOf('encryption', sealing.confidentiality, part, place)),
  );
  message.setBodies(sign(encrypted, sealing, (part) => howOf('signature', sealing.integrity, part)));
  keepClearBodies(message, clear);
}

function keyFor(how: string, { key, random }: Sealing): Xpk {
  if (how === 'wrong key') return { ...key(), key: random.bytes(16) };
  if (how === 'unknown key ID') return { ...key(), id: (key().id ^ 0x05555555) >>> 0 };
  return key(/[CS][SP]K$/.test(how) ? how : undefined);
}

function encrypt(part: BodyPart, sealing: Sealing, howOf: (place: Place) => string): BodyPart {
  const root = isXmlBody(part) ? documentIn(part) : undefined;
  if (!root) return part;
  const ways = new Set(['valid']);
  let count = 0;
  // Each pass finds the ways that the later ones are for.
  for (const how of ways) {
    const chosen: Place[] = [];
    const isChosen = (place: Place): boolean => {
      const wanted = sensitivityOf(place) ? howOf(place) : 'absent';
      if (wanted !== 'absent') ways.add(wanted);
      return wanted === how && chosen.push(place) > 0;
    };
    count += encryptDocument(root, isChosen, { ...sealing, xpk: keyFor(how, sealing) });
    if (how !== 'valid') for (const place of chosen) damage(place, how, 'CipherValue');
  }
  return count > 0 ? withDocument(part, root) : part;
}

function sign(parts: BodyPart[], sealing: Sealing, howOf: (part: BodyPart) => string): BodyPart[] {
  if (parts.every((part) => howOf(part) === 'valid'))
    return signBodies(parts, isXmlBody, sealing.key(), sealing.random);
  const signatures: BodyPart[] = [];
  const signed = parts.map((part) => {
    const how = isXmlBody(part) ? howOf(part) : 'absent';
    if (how === 'absent') return part;
    const [labelled = part, signature = part] = signBodies([part], isXmlBody, keyFor(how, sealing), sealing.random);
    const root = documentIn(signature);
    if (root) damage({ element: root }, how, 'SignatureValue');
    signatures.push(root ? withDocument(signature, root) : signature);
    return how === 'changed body' ? withChangedContent(labelled) : labelled;
  });
  const [first] = signatures;
  const root = first && documentIn(first);
  if (!root) return signed;
  root.children = signatures.flatMap((each) => childElements(documentIn(each)));
  return [...signed, withDocument(first, root)];
}
