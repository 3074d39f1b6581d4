import { type BodyPart, mediaTypeOf } from '../../protocol/mime/body.js';
import { decryptBody } from '../../protocol/security/bodies.js';
import { mayBeEncrypted } from '../../protocol/security/xml-encryption.js';
import { ProtectionError, type Xpk } from '../../protocol/security/xpk.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { parseMessage, SipSyntaxError } from '../../protocol/sip/parser.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';

/**
 * A message's content with what can be decrypted in clear, or undefined if nothing is. All else stays byte for byte,
 * the signatures and the multipart's framing included, so that checks still judge what the sender wrote.
 */
export function revealedContent(message: SipMessage, keys: () => readonly Xpk[], domain: string): Buffer | undefined {
  const { body } = message;
  if (body.length === 0 || !mayBeEncrypted(body, domain)) return undefined;
  const chunks: Buffer[] = [];
  let end = 0;
  for (const part of message.bodies) {
    const clear = revealedPart(part, keys, domain);
    if (!clear) continue;
    const start = body.indexOf(part.content, end);
    chunks.push(body.subarray(end, start), clear);
    end = start + part.content.length;
  }
  return chunks.length > 0 ? Buffer.concat([...chunks, body.subarray(end)]) : undefined;
}

function revealedPart(part: BodyPart, keys: () => readonly Xpk[], domain: string): Buffer | undefined {
  try {
    if (mediaTypeOf(part.type) === 'message/sip') return revealedEnclosure(part, keys, domain);
    const { content } = decryptBody(part, keys(), domain).part;
    // Writing a document anew must not mend it.
    const start = part.content.findIndex((byte) => byte > 0x20);
    return content === part.content || wellFormednessError(part.content.subarray(start)) ? undefined : content;
  } catch (error) {
    if (error instanceof ProtectionError || error instanceof SipSyntaxError) return undefined;
    throw error;
  }
}

/** The client's REGISTER in a third-party one. */
function revealedEnclosure({ content }: BodyPart, keys: () => readonly Xpk[], domain: string): Buffer | undefined {
  const enclosed = parseMessage(content);
  const isNested = enclosed.bodyOfType('message/sip') !== undefined;
  const clear = isNested ? undefined : revealedContent(enclosed, keys, domain);
  if (clear) enclosed.body = clear;
  return clear && enclosed.toBuffer();
}
