import { resolve } from 'node:path';
import { KeyIssuer } from '../../protocol/security/mikey/key-issuer.js';
import type { KeyMaterial } from '../../protocol/security/mikey/key-material.js';
import { XmlError } from '../../protocol/xml/element.js';
import { readKeyMaterial, serializeKmsResponse } from '../../protocol/xml/kms-documents.js';
import { psisOf } from '../setup/identities.js';
import { readInput } from '../results/files.js';
import { UsageError } from '../results/usage-error.js';
import type { Target } from '../target/schema.js';

/** The lab's own material if the target file has it, or else that of the simulated KMS. */
export function keyMaterialOf({ protection: { kms }, folder }: Target): KeyMaterial | undefined {
  if (!kms) return undefined;
  if (kms.files.length === 0) return new KeyIssuer({ kmsUri: kms.uri, seed: kms.seed ?? '' });
  const texts = kms.files.map((file) => readInput(resolve(folder, file)).toString());
  try {
    return readKeyMaterial(texts, kms.transportKey === undefined ? undefined : Buffer.from(kms.transportKey, 'hex'));
  } catch (error) {
    throw error instanceof XmlError ? new UsageError(`protection.kms.files: ${error.message}`) : error;
  }
}

export function mdsiOf({ protection, identities }: Target): string {
  return protection.kms?.mdsi ?? psisOf(identities).participating;
}

/** By file name: what the simulated KMS would answer the server, with its keys for this key period and the next. */
export function serverKeyFiles(target: Target, time: number): [name: string, content: string][] {
  const issuer = keyMaterialOf(target);
  if (!(issuer instanceof KeyIssuer)) return [];
  const [userUri, { kmsUri, keyPeriod }] = [mdsiOf(target), issuer.certificate];
  const common = { userUri, kmsUri, time, clientReqUrl: '', certificates: [], keySets: [] };
  const keySets = [time, time + keyPeriod * 1000].map((moment) => issuer.keySet(userUri, moment));
  return [
    ['kms-init.xml', serializeKmsResponse({ ...common, kind: 'KmsInit', certificates: issuer.certificates })],
    ['kms-keyprov.xml', serializeKmsResponse({ ...common, kind: 'KmsKeyProv', keySets })],
  ];
}
