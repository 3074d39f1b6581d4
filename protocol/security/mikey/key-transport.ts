/** Key distribution (TS 33.180 5.2.2, E.4). This is test cryptography: it is not hardened against side channels. */
import type { Xpk } from '../xpk.js';
import { sign, verify } from './eccsi.js';
import { MikeyError } from './errors.js';
import { type Identity, parseIMessage, PRF_HMAC_SHA_256, serializeIMessage } from './i-message.js';
import type { KeyMaterial, KeySet, KmsCertificate } from './key-material.js';
import type { RandomBytes } from './octets.js';
import { decapsulate, encapsulate } from './sakke.js';
import { uidOf } from './uid.js';

export const MIKEY_TYPE = 'application/mikey';

/** In the order of their tags (annex G). */
const PURPOSES = ['GMK', 'PCK', 'CSK', 'SPK', 'MKFC', 'MSCCK', 'MuSiK'] as const;
export type Purpose = (typeof PURPOSES)[number];

export function purposeOf(keyId: number): Purpose | undefined {
  return PURPOSES[keyId >>> 28];
}

export interface Sealing {
  from: string;
  to: string;
  /** The responder's KMS, if it is not the initiator's. */
  toKms?: string;
  material: KeyMaterial;
  time: number;
  bytes: RandomBytes;
  /** Sends UIDs in the place of both URIs (E.7). */
  hideIdentities?: boolean;
}

export interface OpenedKey {
  key: Xpk;
  purpose: Purpose | undefined;
  /** The message's timestamp. How old it may be is for the caller to say. */
  time: number;
  /** Undefined if it is hidden. */
  initiator: string | undefined;
  /** Any user of a known KMS can sign: the key is authentic only once this holds for the expected sender (E.7). */
  isFrom(uri: string): boolean;
}

function certificateOf({ certificates }: KeyMaterial, kmsUri: string): KmsCertificate {
  const certificate = certificates.find((each) => each.kmsUri === kmsUri);
  if (!certificate) throw new MikeyError('unknown KMS', `there is no certificate of the KMS ${JSON.stringify(kmsUri)}`);
  return certificate;
}

function keySetOf(material: KeyMaterial, uri: string, time: number): KeySet {
  const keys = material.keySet(uri, time);
  if (!keys) throw new MikeyError('no key', `there is no key set of ${uri} for ${new Date(time).toISOString()}`);
  return keys;
}

/** The I_MESSAGE that carries a key. */
export function sealKey(key: Xpk, { from, to, toKms, material, time, bytes, hideIdentities }: Sealing): Buffer {
  const keys = keySetOf(material, from, time);
  const own = certificateOf(material, keys.kmsUri);
  const other = certificateOf(material, toKms ?? keys.kmsUri);
  const responderUid = uidOf(to, other, time);
  const content = {
    csbId: key.id,
    time,
    rand: key.rand,
    initiator: hideIdentities ? keys.uid : from,
    responder: hideIdentities ? responderUid : to,
    initiatorKms: own.kmsUri,
    responderKms: other.kmsUri,
    sakke: encapsulate(key.key, responderUid, other.pubEncKey),
  };
  return serializeIMessage(content, (signed) => sign(signed, keys.uid, own.pubAuthKey, keys, bytes));
}

/** Checks an I_MESSAGE and takes the key out of it, or throws a MikeyError. The pairing comes last, for its cost. */
export function openKey(data: Buffer, { to, material }: { to: string; material: KeyMaterial }): OpenedKey {
  const message = parseIMessage(data);
  const { time, initiator } = message;
  if (message.prf !== PRF_HMAC_SHA_256) throw new MikeyError('unsupported', 'the PRF is not PRF-HMAC-SHA-256');
  const uid = (id: Identity, kms: KmsCertificate): Buffer => (typeof id === 'string' ? uidOf(id, kms, time) : id);

  const other = certificateOf(material, message.initiatorKms);
  const signer = uid(initiator, other);
  if (!verify(message.signed, message.signature, signer, other.pubAuthKey))
    throw new MikeyError('signature', "the I_MESSAGE does not bear its initiator's signature");

  const own = certificateOf(material, message.responderKms);
  const keys = keySetOf(material, to, time);
  if (!uid(message.responder, own).equals(keys.uid))
    throw new MikeyError('recipient', `the I_MESSAGE is not for ${to}`);
  const key = decapsulate(message.sakke, keys.uid, own.pubEncKey, keys.rsk);
  if (!key) throw new MikeyError('encapsulation', `the SAKKE payload was not made for ${to}`);
  return {
    key: { id: message.csbId, key, rand: Buffer.from(message.rand) },
    purpose: purposeOf(message.csbId),
    time,
    initiator: typeof initiator === 'string' ? initiator : undefined,
    isFrom: (uri) => uid(uri, other).equals(signer),
  };
}
