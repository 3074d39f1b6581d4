/** The responses of a KMS (TS 33.180 D.3). */
import { createDecipheriv } from 'node:crypto';
import { isSigningPair } from '../security/mikey/eccsi.js';
import {
  type KeyMaterial,
  type KeySet,
  type KmsCertificate,
  provisionedMaterial,
} from '../security/mikey/key-material.js';
import { isReceiverSecretKey } from '../security/mikey/sakke.js';
import { keyPeriodStart, uidOf } from '../security/mikey/uid.js';
import {
  attribute,
  child,
  childElements,
  element,
  expectRoot,
  isElement,
  parseBoolean,
  parseXml,
  serializeXml,
  textOf,
  type XmlElement,
  XmlError,
} from './element.js';

export const KMS_NS = 'urn:3gpp:ns:mcsecKMSInterface:1.0';
const XENC_NS = 'http://www.w3.org/2001/04/xmlenc#';
const XSI_NS = 'http://www.w3.org/2001/XMLSchema-instance';
/** RFC 3394 2.2.3.1. */
const KEY_WRAP_IV = Buffer.alloc(8, 0xa6);

export interface KmsResponse {
  userUri: string;
  kmsUri: string;
  certificates: KmsCertificate[];
  keySets: KeySet[];
}

export interface KmsResponseContent extends KmsResponse {
  kind: 'KmsInit' | 'KmsKeyProv' | 'KmsCertCache';
  time: number;
  clientReqUrl: string;
}

const field = (name: string, value: string | number): XmlElement => element(KMS_NS, name, {}, [String(value)]);
const hex = (octets: Buffer): string => octets.toString('hex').toUpperCase();

function certificateElement(certificate: KmsCertificate, isRoot: boolean): XmlElement {
  return element(KMS_NS, 'KmsCertificate', { Version: '1.1.0', Role: isRoot ? 'Root' : 'External' }, [
    field('KmsUri', certificate.kmsUri),
    field('UserIdFormat', 2),
    field('UserKeyPeriod', certificate.keyPeriod),
    field('UserKeyOffset', certificate.keyOffset),
    field('PubEncKey', hex(certificate.pubEncKey)),
    field('PubAuthKey', hex(certificate.pubAuthKey)),
    field('ParameterSet', 1),
  ]);
}

function keySetElement(keys: KeySet): XmlElement {
  const key = (name: string, octets: Buffer): XmlElement =>
    element(KMS_NS, name, [{ ns: XSI_NS, prefix: 'xsi', name: 'type', value: 'KeyContentType' }], [hex(octets)]);
  return element(KMS_NS, 'KmsKeySet', { Version: '1.1.0' }, [
    field('KmsUri', keys.kmsUri),
    field('UserUri', keys.userUri),
    field('UserID', keys.uid.toString('base64')),
    field('KeyPeriodNo', keys.keyPeriodNo),
    key('UserDecryptKey', keys.rsk),
    key('UserSigningKeySSK', keys.ssk),
    key('UserPubTokenPVT', keys.pvt),
  ]);
}

/** Without the optional security extension: the keys are in clear. */
export function serializeKmsResponse(response: KmsResponseContent): string {
  const message = element(KMS_NS, response.kind, { Version: '1.0.0' }, [
    ...response.certificates.map((each) => certificateElement(each, each.kmsUri === response.kmsUri)),
    ...response.keySets.map(keySetElement),
  ]);
  return serializeXml(
    element(KMS_NS, 'KmsResponse', { Version: '1.0.0' }, [
      field('UserUri', response.userUri),
      field('KmsUri', response.kmsUri),
      field('Time', new Date(response.time).toISOString()),
      field('ClientReqUrl', response.clientReqUrl),
      element(KMS_NS, 'KmsMessage', {}, [message]),
    ]),
  );
}

function optional(parent: XmlElement, name: string): string | undefined {
  return textOf(child(parent, KMS_NS, name))?.trim();
}

function required(parent: XmlElement, name: string, form = /./): string {
  const text = optional(parent, name);
  if (text === undefined) throw new XmlError(`<${parent.name}> has no <${name}>`);
  if (!form.test(text)) throw new XmlError(`<${name}> of <${parent.name}> has a value that cannot be used`);
  return text;
}

const integer = (parent: XmlElement, name: string): number => Number(required(parent, name, /^\+?\d{1,10}$/));

function octets(parent: XmlElement, name: string): Buffer {
  const digits = required(parent, name, /^[\da-f\s]+$/i).replace(/\s/g, '');
  return Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex');
}

/** In clear, or wrapped with the transport key (TrK). */
function secret(parent: XmlElement, name: string, transportKey: Buffer | undefined): Buffer {
  const wrapped = child(child(parent, KMS_NS, name), XENC_NS, 'EncryptedKey');
  if (!wrapped) return octets(parent, name);
  if (!transportKey) throw new XmlError(`<${name}> is encrypted, and no transport key is given`);
  const algorithm = attribute(child(wrapped, XENC_NS, 'EncryptionMethod'), 'Algorithm') ?? `${XENC_NS}kw-aes256`;
  if (algorithm !== `${XENC_NS}kw-aes256`) throw new XmlError(`<${name}> is not wrapped with kw-aes256`);
  const value = textOf(child(child(wrapped, XENC_NS, 'CipherData'), XENC_NS, 'CipherValue')) ?? '';
  try {
    const cipher = createDecipheriv('id-aes256-wrap', transportKey, KEY_WRAP_IV);
    return Buffer.concat([cipher.update(value, 'base64'), cipher.final()]);
  } catch {
    throw new XmlError(`the transport key does not unwrap <${name}>`);
  }
}

/** Key wrap takes multiples of 8 octets, so a wrapped point has padding on one side. A point starts with 4. */
function unpadded(point: Buffer, length: number): Buffer {
  return point[0] === 4 ? point.subarray(0, length) : point.subarray(-length);
}

function readCertificate(source: XmlElement): KmsCertificate {
  required(source, 'UserIdFormat', /^2$/);
  if ((optional(source, 'ParameterSet') ?? '1') !== '1') throw new XmlError('<ParameterSet> is not 1');
  const keyPeriod = integer(source, 'UserKeyPeriod');
  const keyOffset = integer(source, 'UserKeyOffset');
  if (keyOffset >= keyPeriod) throw new XmlError('<UserKeyOffset> is not less than <UserKeyPeriod>');
  const [pubEncKey, pubAuthKey] = [octets(source, 'PubEncKey'), octets(source, 'PubAuthKey')];
  return { kmsUri: required(source, 'KmsUri'), keyPeriod, keyOffset, pubEncKey, pubAuthKey };
}

function readKeySet(source: XmlElement, transportKey: Buffer | undefined): KeySet {
  const uid = required(source, 'UserID');
  return {
    kmsUri: required(source, 'KmsUri'),
    userUri: required(source, 'UserUri'),
    uid: Buffer.from(uid, /^[\da-f]{64}$/i.test(uid) ? 'hex' : 'base64'),
    keyPeriodNo: integer(source, 'KeyPeriodNo'),
    rsk: unpadded(secret(source, 'UserDecryptKey', transportKey), 257),
    ssk: secret(source, 'UserSigningKeySSK', transportKey),
    pvt: unpadded(secret(source, 'UserPubTokenPVT', transportKey), 65),
  };
}

/** The elements of a name at any depth, less those that are revoked. */
function inForce(parent: XmlElement, name: string): XmlElement[] {
  return childElements(parent)
    .flatMap((each) => (each.ns === KMS_NS && each.name === name ? [each] : inForce(each, name)))
    .filter((each) => !parseBoolean(optional(each, 'Revoked')));
}

/** Reads a <KmsResponse>, or that of a <SignedKmsResponse>, whose signature is not checked. */
export function parseKmsResponse(text: string, transportKey?: Buffer): KmsResponse {
  const outer = parseXml(text);
  const root = (isElement(outer, KMS_NS, 'SignedKmsResponse') && child(outer, KMS_NS, 'KmsResponse')) || outer;
  expectRoot(root, KMS_NS, 'KmsResponse');
  const error = child(root, KMS_NS, 'KmsError');
  if (error) throw new XmlError(`the KMS reports the error ${JSON.stringify(optional(error, 'ErrorMsg') ?? '')}`);
  const message = child(root, KMS_NS, 'KmsMessage');
  if (!message || child(message, XENC_NS, 'EncryptedData')) throw new XmlError('there is no <KmsMessage> in clear');
  return {
    userUri: required(root, 'UserUri'),
    kmsUri: required(root, 'KmsUri'),
    certificates: inForce(message, 'KmsCertificate').map(readCertificate),
    keySets: inForce(message, 'KmsKeySet').map((each) => readKeySet(each, transportKey)),
  };
}

/**
 * The key material in a KMS's responses to init and keyprov. Each key set is validated (RFC 6507 5.1.2, RFC 6508 6.1.2),
 * so that a wrong one is reported here and not taken for a fault of the server.
 */
export function readKeyMaterial(texts: string[], transportKey?: Buffer): KeyMaterial {
  const responses = texts.map((text) => parseKmsResponse(text, transportKey));
  const certificates = responses.flatMap((response) => response.certificates);
  const keySets = responses.flatMap((response) => response.keySets);
  for (const keys of keySets) {
    const refusal = (reason: string): XmlError => new XmlError(`the key set of ${keys.userUri} ${reason}`);
    const kms = certificates.find(({ kmsUri }) => kmsUri === keys.kmsUri);
    if (!kms) throw refusal(`comes without the certificate of ${keys.kmsUri}`);
    if (!uidOf(keys.userUri, kms, keyPeriodStart(kms, keys.keyPeriodNo)).equals(keys.uid))
      throw refusal('has a <UserID> that is not the UID of its URI and key period');
    if (!isSigningPair(keys, keys.uid, kms.pubAuthKey))
      throw refusal('has a signing key that does not fit the certificate');
    if (!isReceiverSecretKey(keys.rsk, keys.uid, kms.pubEncKey))
      throw refusal('has a decryption key that does not fit the certificate');
  }
  return provisionedMaterial({ certificates, keySets });
}
