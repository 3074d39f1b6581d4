import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { MAX_SIGNED_REFERENCES, MAX_TRANSFORMS } from '../limits.js';
import { bodyPart, type BodyPart, mediaTypeOf } from '../mime/body.js';
import type { Random } from '../net/random.js';
import { attributeOf, C14N, canonicalise, type DomNode, parseDom } from './canonical-form.js';
import { XMLDSIG_NS } from './xml-encryption.js';
import { keyName, keysNamed, ProtectionError, type Xpk } from './xpk.js';

export const SIGNED_TYPE = 'application/vnd.3gpp.mcptt-signed+xml';
export const SIGNED_NS = 'urn:3gpp:ns:mcpttSignedDoc:1.0';

const HMAC_SHA256 = 'http://www.w3.org/2001/04/xmldsig-more#hmac-sha256';
const SHA256 = 'http://www.w3.org/2001/04/xmlenc#sha256';
/** Each costs a pass over a document, and no message has so many bodies. */

export function isSignatures({ type }: BodyPart): boolean {
  return mediaTypeOf(type) === SIGNED_TYPE;
}

/** 6.6.3.3.3: the bodies, each chosen one with a Content-ID, and after them one that holds a signature for each. */
export function signBodies(
  parts: readonly BodyPart[],
  isChosen: (part: BodyPart) => boolean,
  xpk: Xpk,
  random: Random,
): BodyPart[] {
  let signatures = '';
  const labelled = parts.map((part) => {
    if (!isChosen(part)) return part;
    const known = contentIdOf(part);
    const id = known ?? `${random.token()}@mcptt.invalid`;
    signatures += signatureOf(id, part.content, xpk);
    return known
      ? part
      : { ...part, headers: [...(part.headers ?? []), ['Content-ID', `<${id}>`] as [string, string]] };
  });
  if (!signatures) return labelled;
  const document = `<?xml version="1.0" encoding="UTF-8"?>\n<signatures xmlns="${SIGNED_NS}">${signatures}</signatures>`;
  return [...labelled, bodyPart(SIGNED_TYPE, document)];
}

/** <SignedInfo> is written in its canonical form, which differs only by the namespace that it inherits. */
function signatureOf(contentId: string, content: Buffer, xpk: Xpk): string {
  const method = (name: string, algorithm: string): string => `<${name} Algorithm="${algorithm}"></${name}>`;
  const digest = createHash('sha256').update(content).digest('base64');
  const info =
    method('CanonicalizationMethod', C14N) +
    method('SignatureMethod', HMAC_SHA256) +
    `<Reference URI="cid:${encodeURIComponent(contentId).replaceAll('%40', '@')}">` +
    `${method('DigestMethod', SHA256)}<DigestValue>${digest}</DigestValue></Reference>`;
  const value = createHmac('sha256', xpk.key).update(`<SignedInfo xmlns="${XMLDSIG_NS}">${info}</SignedInfo>`);
  return (
    `<Signature xmlns="${XMLDSIG_NS}"><SignedInfo>${info}</SignedInfo>` +
    `<SignatureValue>${value.digest('base64')}</SignatureValue>` +
    `<KeyInfo><KeyName>${keyName(xpk.id)}</KeyName></KeyInfo></Signature>`
  );
}

/** 6.6.3.4.2: the bodies that the signatures cover, each with its key. Throws unless every signature holds. */
export function verifyBodies(parts: readonly BodyPart[], keys: readonly Xpk[]): Map<BodyPart, Xpk> {
  const covered = new Map<BodyPart, Xpk>();
  let count = 0;
  for (const { content } of parts.filter(isSignatures)) {
    const signatures = childrenOf(documentOf(content, 'incomplete signature')).flatMap((root) =>
      childrenNamed(root, 'Signature'),
    );
    if (signatures.length === 0 || signatures.length > MAX_SIGNED_REFERENCES)
      throw new ProtectionError('incomplete signature', `the signed body has ${signatures.length} signatures`);
    for (const signature of signatures) {
      const info = required(signature, 'SignedInfo');
      const value = required(signature, 'SignatureValue');
      required(info, 'Reference');
      const references = childrenNamed(info, 'Reference');
      if ((count += references.length) > MAX_SIGNED_REFERENCES)
        throw new ProtectionError('reference', `the signatures have more than ${MAX_SIGNED_REFERENCES} references`);
      const referenced = references.flatMap((each) => validateReference(each, parts));
      const xpk = validateSignature(info, value, optional(optional(signature, 'KeyInfo'), 'KeyName'), keys);
      for (const part of referenced) covered.set(part, xpk);
    }
  }
  return covered;
}

/** XML Signature 3.2.1. Every body that bears the Content-ID must fit, so that none can hide behind another. */
function validateReference(reference: DomNode, parts: readonly BodyPart[]): BodyPart[] {
  const uri = attributeOf(reference, 'URI');
  const failure = (cause: string): ProtectionError =>
    new ProtectionError('reference', `${uri ?? 'a reference'} ${cause}`);
  const expected = Buffer.from(required(reference, 'DigestValue').textContent, 'base64');
  if ((algorithmOf(optional(reference, 'DigestMethod')) ?? SHA256) !== SHA256)
    throw failure('is not hashed with SHA-256');
  const transforms = childrenNamed(optional(reference, 'Transforms'), 'Transform');
  if (transforms.length > MAX_TRANSFORMS) throw failure(`has more than ${MAX_TRANSFORMS} transforms`);
  const fits = ({ content }: BodyPart): boolean => {
    const transformed = transforms.reduce(
      (bytes, transform) => Buffer.from(canonicalForm(documentOf(bytes, 'reference'), transform, 'reference')),
      content,
    );
    return createHash('sha256').update(transformed).digest().equals(expected);
  };
  // F.6.3 lets the URI be left out.
  const named = parts.filter((part) => (uri === undefined ? fits(part) : isNamedBy(part, uri)));
  if (named.length === 0) throw failure('names no body');
  if (!named.every(fits)) throw failure('does not have the signed digest');
  return named;
}

/** XML Signature 3.2.2. A truncated HMAC is not accepted. */
function validateSignature(info: DomNode, value: DomNode, name: DomNode | undefined, keys: readonly Xpk[]): Xpk {
  if ((algorithmOf(optional(info, 'SignatureMethod')) ?? HMAC_SHA256) !== HMAC_SHA256)
    throw new ProtectionError('signature', 'a signature is not made with HMAC-SHA256');
  const canonical = canonicalForm(info, optional(info, 'CanonicalizationMethod'), 'signature');
  const given = Buffer.from(value.textContent, 'base64');
  const named = keysNamed(name?.textContent.trim(), keys);
  const xpk = named.find(({ key }) => {
    const computed = createHmac('sha256', key).update(canonical).digest();
    return given.length === computed.length && timingSafeEqual(given, computed);
  });
  if (xpk) return xpk;
  throw new ProtectionError(
    'signature',
    `a signature ${named.length > 0 ? 'does not verify' : 'is under an unknown key'}`,
  );
}

function canonicalForm(node: DomNode, method: DomNode | undefined, fault: ProtectionError['fault']): string {
  const algorithm = algorithmOf(method) ?? C14N;
  const [inclusive] = childrenNamed(method, 'InclusiveNamespaces', algorithm.replace(/#.*/, '#'));
  const text = canonicalise(node, algorithm, attributeOf(inclusive, 'PrefixList')?.match(/\S+/g) ?? []);
  if (text === undefined) throw new ProtectionError(fault, `${algorithm.slice(0, 80)} is no canonical form`);
  return text;
}

function documentOf(bytes: Buffer, fault: ProtectionError['fault']): DomNode {
  const document = parseDom(bytes);
  if (!document)
    throw new ProtectionError(fault, 'a signed body is not well-formed, has a DOCTYPE or is beyond a limit');
  return document;
}

function childrenOf(parent: DomNode | undefined): DomNode[] {
  const children: DomNode[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) children.push(node);
  return children;
}

function childrenNamed(parent: DomNode | undefined, name: string, ns = XMLDSIG_NS): DomNode[] {
  return childrenOf(parent).filter(({ localName, namespaceURI }) => localName === name && namespaceURI === ns);
}

function optional(parent: DomNode | undefined, name: string): DomNode | undefined {
  return childrenNamed(parent, name)[0];
}

function required(parent: DomNode, name: string): DomNode {
  const found = optional(parent, name);
  if (!found) throw new ProtectionError('incomplete signature', `<${parent.localName}> has no <${name}>`);
  return found;
}

function algorithmOf(method: DomNode | undefined): string | undefined {
  return attributeOf(method, 'Algorithm');
}

/** RFC 2045 has it in angle brackets, and 6.6.3.1 can be read to put the whole cid URL there. */
function contentIdOf({ headers }: BodyPart): string | undefined {
  const value = headers?.find(([name]) => name.toLowerCase() === 'content-id')?.[1];
  return value?.trim().replace(/^<?(?:cid:)?|>$/gi, '');
}

/** RFC 2392. */
function isNamedBy(part: BodyPart, uri: string): boolean {
  const id = contentIdOf(part);
  if (id === undefined || !/^cid:/i.test(uri)) return false;
  const written = uri.slice('cid:'.length);
  return (
    id === written ||
    id === written.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
  );
}
