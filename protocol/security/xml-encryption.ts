import { createCipheriv, createDecipheriv } from 'node:crypto';
import type { Random } from '../net/random.js';
import { escapeAttribute } from '../xml/characters.js';
import {
  attribute,
  child,
  element,
  isElement,
  parseXml,
  serializeXml,
  textOf,
  type XmlElement,
  XmlError,
} from '../xml/element.js';
import { keyName, keysNamed, ProtectionError, type Xpk } from './xpk.js';

export const XMLENC_NS = 'http://www.w3.org/2001/04/xmlenc#';
export const XMLDSIG_NS = 'http://www.w3.org/2000/09/xmldsig#';
/** TS 23.003. */
export const PROTECTED_DOMAIN = 'mc1-encrypted.3gppnetwork.org';
/** As the examples of TS 24.379 4.8 and TS 33.180 9.3.4.3 spell it. */
const EXAMPLES_DOMAIN = 'mc1-encryption.3gppnetwork.org';

const AES_128_GCM = 'http://www.w3.org/2009/xmlenc11#aes128-gcm';
const IV_LENGTH = 12;
const TAG_LENGTH = 16;

type Scope = Readonly<Record<string, string>>;

/** An element's content, or with `attribute` one of its attributes. */
export interface Place {
  element: XmlElement;
  attribute?: string;
}

export interface Encryption {
  xpk: Xpk;
  random: Random;
  domain?: string;
}

/** Encrypts the chosen places of a parsed document. Gives how many there were. */
export function encryptDocument(root: XmlElement, isChosen: (place: Place) => boolean, how: Encryption): number {
  let count = 0;
  walk(root, {}, (node, scope) => {
    for (const each of node.attributes) {
      if (each.ns || !isChosen({ element: node, attribute: each.name })) continue;
      each.value = encryptUri(each.value, how);
      count++;
    }
    if (!isChosen({ element: node })) return true;
    encryptContent(node, scope, how);
    count++;
    return false;
  });
  return count;
}

/** Decrypts all that is encrypted in a parsed document, and tells where and under which key. */
export function decryptDocument(
  root: XmlElement,
  keys: readonly Xpk[],
  domain = PROTECTED_DOMAIN,
): (Place & { xpk: Xpk })[] {
  const places: (Place & { xpk: Xpk })[] = [];
  const suffixes = [domain.toLowerCase(), PROTECTED_DOMAIN, EXAMPLES_DOMAIN].map((each) => `@${each}`);
  walk(root, {}, (node, scope) => {
    for (const each of node.attributes) {
      const uri = each.value.trim();
      if (!suffixes.some((suffix) => uri.toLowerCase().endsWith(suffix))) continue;
      const { text, xpk } = decryptUri(uri, keys, `${node.name}/@${each.name}`);
      each.value = text;
      places.push({ element: node, attribute: each.name, xpk });
    }
    const data = child(node, XMLENC_NS, 'EncryptedData');
    if (data) places.push({ element: node, xpk: decryptContent(node, data, scope, keys) });
    else if (attribute(node, 'type') === 'Encrypted')
      throw new ProtectionError('incomplete encryption', `<${node.name}> has no <EncryptedData>`);
    // What was decrypted is not searched again, so the work is bounded by the document's size.
    return !data;
  });
  return places;
}

/** Whether a body is worth parsing to look for encrypted content. */
export function mayBeEncrypted(content: Buffer, domain = PROTECTED_DOMAIN): boolean {
  const text = content.toString('latin1');
  // With a NUL it is in UTF-16.
  return /Encrypted|@mc1-encrypt|\0/i.test(text) || text.includes(domain);
}

function walk(node: XmlElement, outer: Scope, visit: (node: XmlElement, scope: Scope) => boolean): void {
  const scope = node.namespaces ? { ...outer, ...node.namespaces } : outer;
  if (!visit(node, scope)) return;
  for (const inner of node.children) if (typeof inner !== 'string') walk(inner, scope, visit);
}

function seal(text: string, { xpk, random }: Encryption): { iv: Buffer; sealed: Buffer } {
  const iv = random.bytes(IV_LENGTH);
  const cipher = createCipheriv('aes-128-gcm', xpk.key, iv);
  return { iv, sealed: Buffer.concat([cipher.update(text), cipher.final(), cipher.getAuthTag()]) };
}

function unseal(iv: Buffer, sealed: Buffer, keys: readonly Xpk[]): { text: string; xpk: Xpk } | undefined {
  if (iv.length !== IV_LENGTH || sealed.length < TAG_LENGTH) return undefined;
  for (const xpk of keys) {
    const decipher = createDecipheriv('aes-128-gcm', xpk.key, iv).setAuthTag(sealed.subarray(-TAG_LENGTH));
    const text = decipher.update(sealed.subarray(0, -TAG_LENGTH)).toString();
    try {
      decipher.final();
      return { text, xpk };
    } catch {
      // The tag does not fit this key.
    }
  }
  return undefined;
}

/** 6.6.2.3.3 and TS 33.180 9.3.4.2. The plaintext leans on the namespaces in scope, as it did in the document. */
function encryptContent(holder: XmlElement, scope: Scope, how: Encryption): void {
  const whole = serializeXml({ ...holder, namespaces: { ...scope }, attributes: [] });
  const content = whole.slice(whole.indexOf('>', whole.indexOf('?>') + 2) + 1, whole.lastIndexOf('<'));
  const { iv, sealed } = seal(content, how);
  holder.attributes = [...withoutType(holder), { ns: '', name: 'type', value: 'Encrypted' }];
  holder.children = [
    element(XMLENC_NS, 'EncryptedData', { Type: `${XMLENC_NS}Content` }, [
      element(XMLENC_NS, 'EncryptionMethod', { Algorithm: AES_128_GCM }),
      element(XMLDSIG_NS, 'KeyInfo', [], [element(XMLDSIG_NS, 'KeyName', [], [keyName(how.xpk.id)])]),
      element(XMLENC_NS, 'CipherData', {}, [
        element(XMLENC_NS, 'CipherValue', [], [Buffer.concat([iv, sealed]).toString('base64')]),
      ]),
    ]),
  ];
}

/** 6.6.2.4.2. */
function decryptContent(holder: XmlElement, data: XmlElement, scope: Scope, keys: readonly Xpk[]): Xpk {
  const failure = (cause: string): ProtectionError => new ProtectionError('element', `<${holder.name}> ${cause}`);
  const value = textOf(child(child(data, XMLENC_NS, 'CipherData'), XMLENC_NS, 'CipherValue'));
  if (value === undefined) throw new ProtectionError('incomplete encryption', `<${holder.name}> has no <CipherValue>`);
  const algorithm = attribute(child(data, XMLENC_NS, 'EncryptionMethod'), 'Algorithm') ?? AES_128_GCM;
  if (algorithm !== AES_128_GCM) throw failure('is not encrypted with AES-128-GCM');
  const named = keysNamed(textOf(child(child(data, XMLDSIG_NS, 'KeyInfo'), XMLDSIG_NS, 'KeyName')), keys);
  const bytes = Buffer.from(value, 'base64');
  const clear = unseal(bytes.subarray(0, IV_LENGTH), bytes.subarray(IV_LENGTH), named);
  if (!clear) throw failure(named.length > 0 ? 'does not decrypt' : 'is under an unknown key');

  const declarations = Object.entries(scope).map(([p, ns]) => ` xmlns${p && ':'}${p}="${escapeAttribute(ns)}"`);
  let content: XmlElement['children'];
  try {
    content = parseXml(`<content${declarations.join('')}>${clear.text}</content>`).children;
  } catch (error) {
    throw error instanceof XmlError ? failure('decrypts to what is not XML') : error;
  }
  holder.children = holder.children.flatMap((node) => (node === data ? content : [node]));
  if (holder.children.some((node) => isElement(node, XMLENC_NS, 'EncryptedData'))) throw failure('is encrypted twice');
  if (attribute(holder, 'type') === 'Encrypted') {
    // An element of a simple type has no attribute in clear.
    const isSimple = content.every((node) => typeof node === 'string');
    holder.attributes = [...withoutType(holder), ...(isSimple ? [] : [{ ns: '', name: 'type', value: 'Normal' }])];
  }
  return clear.xpk;
}

function withoutType({ attributes }: XmlElement): XmlElement['attributes'] {
  return attributes.filter(({ ns, name }) => ns !== '' || name !== 'type');
}

/** 6.6.2.3.4. The clause gives the tag no place, so it follows the ciphertext. */
function encryptUri(uri: string, how: Encryption): string {
  const { iv, sealed } = seal(uri, how);
  const parameters = `iv=${iv.toString('base64url')};key-id=${keyName(how.xpk.id, 'base64url')};alg=128-aes-gcm`;
  return `sip:${sealed.toString('base64url')};${parameters}@${how.domain ?? PROTECTED_DOMAIN}`;
}

/** 6.6.2.4.3. Either alphabet of base64 is read, padded or escaped or not. */
function decryptUri(uri: string, keys: readonly Xpk[], where: string): { text: string; xpk: Xpk } {
  const [sealed = '', ...parameters] = uri
    .slice(uri.indexOf(':') + 1, uri.lastIndexOf('@'))
    .replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .split(';');
  const parameter = (name: string): string | undefined =>
    parameters.find((each) => each.toLowerCase().startsWith(`${name}=`))?.slice(name.length + 1);
  // Example 8 of 4.8 has xpk-id.
  const named = keysNamed(parameter('key-id') ?? parameter('xpk-id'), keys);
  const clear = unseal(Buffer.from(parameter('iv') ?? '', 'base64'), Buffer.from(sealed, 'base64'), named);
  if (clear) return clear;
  throw new ProtectionError('URI', `${where} ${named.length > 0 ? 'does not decrypt' : 'is under an unknown key'}`);
}
