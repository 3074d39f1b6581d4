import type { BodyPart } from '../../protocol/mime/body.js';
import { decryptBody, encryptBody, isXmlBody } from '../../protocol/security/bodies.js';
import type { Encryption } from '../../protocol/security/xml-encryption.js';
import { isSignatures, signBodies, verifyBodies } from '../../protocol/security/xml-signature.js';
import { ProtectionError, type Xpk } from '../../protocol/security/xpk.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { ifReadable } from '../participating/messages.js';
import { type Rejection, rejectionTable } from '../rejection.js';
import { isSensitive } from './sensitive.js';

export const rejection = rejectionTable({
  '6.6.2.4.2': { 1: [403, 140], 3: [403, 140] },
  // The clause names no answer.
  '6.6.2.4.3': { 2: [403, 140] },
  // Step 1 names no answer, and a body without a signature is an error only by example 4 of 4.8.
  '6.6.3.4.2': { 1: [403, 139], 3: [403, 139], 5: [403, 139], unsigned: [403, 139] },
  '7.3.1A': { 'CSK upload': [403, 140], 3: [403, 140] },
});

const REJECTIONS: Record<ProtectionError['fault'], Rejection> = {
  'incomplete signature': rejection('6.6.3.4.2', '1'),
  reference: rejection('6.6.3.4.2', '3'),
  signature: rejection('6.6.3.4.2', '5'),
  'incomplete encryption': rejection('6.6.2.4.2', '1'),
  element: rejection('6.6.2.4.2', '3'),
  URI: rejection('6.6.2.4.3', '2'),
};

/** What the service configuration switches on towards one peer. */
export interface Switches {
  confidentiality: boolean;
  integrity: boolean;
}

/** 6.6.1.2 and 6.6.1.3. What was received has been decrypted, so this is also the re-encryption of 6.6.2.5. */
export function protect(parts: readonly BodyPart[], switches: Switches, how: Encryption): readonly BodyPart[] {
  const encrypted = switches.confidentiality ? parts.map((part) => encryptBody(part, isSensitive, how)) : parts;
  return switches.integrity ? signBodies(encrypted, isXmlBody, how.xpk, how.random) : encrypted;
}

export interface Unprotected {
  rejection?: Rejection;
  /** The key that the sender used. */
  xpk?: Xpk;
  /** The names of the elements that were encrypted. */
  encrypted?: Set<string>;
}

/** 6.6.1.4: leaves the message with its bodies in clear and without signatures, unless it is rejected. */
export function unprotect(message: SipMessage, keys: readonly Xpk[], { integrity }: Switches): Unprotected {
  const { bodies } = message;
  try {
    // Step 1.
    const covered = verifyBodies(bodies, keys);
    if (integrity && bodies.some((part) => isXmlBody(part) && !covered.has(part)))
      return { rejection: rejection('6.6.3.4.2', 'unsigned') };
    // Step 2.
    const decrypted = bodies.filter((part) => !isSignatures(part)).map((part) => decryptBody(part, keys));
    const places = decrypted.flatMap((body) => body.places);
    if (covered.size === 0 && places.length === 0) return {};
    // Refer-To names a body by its label.
    message.setBodies(decrypted.map(({ part }) => (message.has('refer-to') ? part : withoutContentId(part))));
    const encrypted = new Set(places.filter(({ attribute }) => !attribute).map(({ element }) => element.name));
    return { xpk: [...covered.values()][0] ?? places[0]?.xpk, encrypted };
  } catch (error) {
    if (error instanceof ProtectionError) return { rejection: REJECTIONS[error.fault] };
    throw error;
  }
}

/** 7.3.1A step 3, for a REGISTER and for both kinds of PUBLISH: only one of the user's and the client's identity. */
export function isHalfEncrypted(request: SipMessage, encrypted: ReadonlySet<string>): boolean {
  const info = ifReadable(() => McpttInfo.parse(request.bodyOfType(MCPTT_INFO_TYPE)?.content ?? ''));
  const user = ['mcptt-access-token', 'mcptt-request-uri'].find((name) => info?.has(name));
  return !!user && !!info?.has('mcptt-client-id') && encrypted.has(user) !== encrypted.has('mcptt-client-id');
}

/** Bodies from several messages may go on in one, where their senders' labels could clash. */
function withoutContentId(part: BodyPart): BodyPart {
  return { ...part, headers: part.headers?.filter(([name]) => name.toLowerCase() !== 'content-id') };
}
