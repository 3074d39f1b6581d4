import type { BodyPart } from '../../protocol/mime/body.js';
import type { Place } from '../../protocol/security/xml-encryption.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { MessageNotes } from '../../protocol/sip/notes.js';
import { childElements, type XmlElement } from '../../protocol/xml/element.js';

/** How a scenario wants some of a message's protection to differ from what the service configuration asks. */
export interface Departure {
  of: 'signature' | 'encryption' | 'csk';
  /** Whether it is about a body and, for encryption, a place in it. */
  covers(part: BodyPart, place?: Place): boolean;
  /** `valid`, `absent`, `changed`, `changed body`, `wrong key`, `unknown key ID`, `without NAME` or a key's name. */
  how: string;
}

const departures = new MessageNotes<Departure[]>();

/** Takes effect when the message is sealed. A later departure prevails. */
export function depart(message: SipMessage, departure: Departure): void {
  departures.set(message, [departure, ...(departures.get(message) ?? [])]);
}

export function departuresOf(message: SipMessage): readonly Departure[] {
  return departures.get(message) ?? [];
}

/** Does to a signature or an encrypted place what `changed` or `without NAME` asks. */
export function damage({ element, attribute }: Place, how: string, valueName: string): void {
  const missing = /^without (.+)/.exec(how)?.[1];
  const uri = attribute && element.attributes.find(({ name }) => name === attribute);
  if (uri) {
    if (how === 'changed') uri.value = withChangedCharacter(uri.value, 'sip:'.length);
    else if (missing) uri.value = uri.value.replace(new RegExp(`;${missing}=[^;@]*`), '');
    return;
  }
  element.children = element.children.filter((node) => typeof node === 'string' || node.name !== missing);
  for (const inner of childElements(element)) {
    // The first 16 characters of a CipherValue are its IV.
    if (how === 'changed' && inner.name === valueName) inner.children = [withChangedCharacter(textIn(inner), 20)];
    else damage({ element: inner }, how, valueName);
  }
}

/** White space before the last end tag: the meaning stays, and the digest changes even in a canonical form. */
export function withChangedContent(part: BodyPart): BodyPart {
  const text = part.content.toString();
  const changed = /\/>\s*$/.test(text) ? text.replace(/\/>\s*$/, ' changed=""/>') : text.replace(/<\/[^<]*$/, ' $&');
  return { ...part, content: Buffer.from(changed) };
}

function textIn({ children }: XmlElement): string {
  return children.filter((node) => typeof node === 'string').join('');
}

function withChangedCharacter(text: string, at: number): string {
  return text.slice(0, at) + (text[at] === 'A' ? 'B' : 'A') + text.slice(at + 1);
}
