import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { type C14NOptions, ParseOption, XmlC14NMode, XmlDocument, XmlElement, XmlError } from 'libxml2-wasm';
import { bodyPart, type BodyPart, mediaTypeOf } from '../mime/body.js';
import type { Random } from '../net/random.js';
import { XMLDSIG_NS } from './xml-encryption.js';
import { keyName, keysNamed, ProtectionError, type Xpk } from './xpk.js';

export const SIGNED_TYPE = 'application/vnd.3gpp.mcptt-signed+xml';
export const SIGNED_NS = 'urn:3gpp:ns:mcpttSignedDoc:1.0';

const C14N = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const HMAC_SHA256 = 'http://www.w3.org/2001/04/xmldsig-more#hmac-sha256';
const SHA256 = 'http://www.w3.org/2001/04/xmlenc#sha256';
const CANONICAL_FORMS = new Map<string, C14NOptions['mode']>([
  [C14N, XmlC14NMode.XML_C14N_1_0],
  ['http://www.w3.org/2006/12/xml-c14n11', XmlC14NMode.XML_C14N_1_1],
  ['http://www.w3.org/2001/10/xml-exc-c14n', XmlC14NMode.XML_C14N_EXCLUSIVE_1_0],
]);
const PARSING = { option: ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE };
/** Each costs a pass over a document, and no message has so many bodies. */
const MAX_SIGNATURES = 32;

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
  for (const { content } of parts.filter(isSignatures)) {
    withDocument(content, 'incomplete signature', ({ root }) => {
      const signatures = childrenNamed(root, 'Signature');
      if (signatures.length === 0 || signatures.length > MAX_SIGNATURES)
        throw new ProtectionError('incomplete signature', `the signed body has ${signatures.length} signatures`);
      for (const signature of signatures) {
        const info = required(signature, 'SignedInfo');
        const value = required(signature, 'SignatureValue');
        required(info, 'Reference');
        const referenced = childrenNamed(info, 'Reference').flatMap((each) => validateReference(each, parts));
        const xpk = validateSignature(info, value, optional(optional(signature, 'KeyInfo'), 'KeyName'), keys);
        for (const part of referenced) covered.set(part, xpk);
      }
    });
  }
  return covered;
}

/** XML Signature 3.2.1. Every body that bears the Content-ID must fit, so that none can hide behind another. */
function validateReference(reference: XmlElement, parts: readonly BodyPart[]): BodyPart[] {
  const uri = reference.attr('URI')?.value;
  const failure = (cause: string): ProtectionError =>
    new ProtectionError('reference', `${uri ?? 'a reference'} ${cause}`);
  const expected = Buffer.from(required(reference, 'DigestValue').content, 'base64');
  if ((algorithmOf(optional(reference, 'DigestMethod')) ?? SHA256) !== SHA256)
    throw failure('is not hashed with SHA-256');
  const transforms = childrenNamed(optional(reference, 'Transforms'), 'Transform');
  const fits = ({ content }: BodyPart): boolean => {
    const transformed = transforms.reduce(
      (bytes, transform) =>
        withDocument(bytes, 'reference', (document) =>
          Buffer.from(document.canonicalizeToString(canonicalForm(transform, 'reference'))),
        ),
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
function validateSignature(
  info: XmlElement,
  value: XmlElement,
  name: XmlElement | undefined,
  keys: readonly Xpk[],
): Xpk {
  if ((algorithmOf(optional(info, 'SignatureMethod')) ?? HMAC_SHA256) !== HMAC_SHA256)
    throw new ProtectionError('signature', 'a signature is not made with HMAC-SHA256');
  const canonical = info.canonicalizeToString(canonicalForm(optional(info, 'CanonicalizationMethod'), 'signature'));
  const given = Buffer.from(value.content, 'base64');
  const named = keysNamed(name?.content.trim(), keys);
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

function canonicalForm(method: XmlElement | undefined, fault: ProtectionError['fault']): C14NOptions {
  const algorithm = algorithmOf(method) ?? C14N;
  const [name = '', fragment] = algorithm.split('#');
  const mode = CANONICAL_FORMS.get(name);
  if (mode === undefined) throw new ProtectionError(fault, `${algorithm.slice(0, 80)} is no canonical form`);
  const prefixes = childrenNamed(method, 'InclusiveNamespaces', `${name}#`)[0]?.attr('PrefixList')?.value;
  return {
    mode,
    withComments: fragment === 'WithComments',
    inclusiveNamespacePrefixes: prefixes?.match(/\S+/g) ?? undefined,
  };
}

function withDocument<T>(bytes: Buffer, fault: ProtectionError['fault'], use: (document: XmlDocument) => T): T {
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.fromBuffer(bytes, PARSING);
    if (document.dtd) throw new ProtectionError(fault, 'a DOCTYPE is not accepted');
    return use(document);
  } catch (error) {
    throw error instanceof XmlError ? new ProtectionError(fault, 'a signed body is not well-formed') : error;
  } finally {
    document?.dispose();
  }
}

function childrenNamed(parent: XmlElement | undefined, name: string, ns = XMLDSIG_NS): XmlElement[] {
  const found: XmlElement[] = [];
  for (let node = parent?.firstChild; node; node = node.next)
    if (node instanceof XmlElement && node.name === name && node.namespaceUri === ns) found.push(node);
  return found;
}

function optional(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenNamed(parent, name)[0];
}

function required(parent: XmlElement, name: string): XmlElement {
  const found = optional(parent, name);
  if (!found) throw new ProtectionError('incomplete signature', `<${parent.name}> has no <${name}>`);
  return found;
}

function algorithmOf(method: XmlElement | undefined): string | undefined {
  return method?.attr('Algorithm')?.value;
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
