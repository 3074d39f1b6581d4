import type { SigningPair } from './eccsi.js';
import { type KeyPeriods, keyPeriodNo } from './uid.js';

/** TS 33.180 D.3.2. */
export interface KmsCertificate extends KeyPeriods {
  /** Z, for SAKKE. */
  pubEncKey: Buffer;
  /** The KPAK, for ECCSI. */
  pubAuthKey: Buffer;
}

/** One identity's keys for one key period (TS 33.180 D.3.3). */
export interface KeySet extends SigningPair {
  kmsUri: string;
  userUri: string;
  uid: Buffer;
  keyPeriodNo: number;
  /** The receiver secret key, for SAKKE. */
  rsk: Buffer;
}

/** What a party has from its KMS. */
export interface KeyMaterial {
  certificates: readonly KmsCertificate[];
  keySet(uri: string, time: number): KeySet | undefined;
}

export function provisionedMaterial(provision: { certificates: KmsCertificate[]; keySets: KeySet[] }): KeyMaterial {
  const { certificates, keySets } = provision;
  const isCurrent = (keys: KeySet, time: number): boolean =>
    certificates.some((kms) => kms.kmsUri === keys.kmsUri && keyPeriodNo(kms, time) === keys.keyPeriodNo);
  return { certificates, keySet: (uri, time) => keySets.find((keys) => keys.userUri === uri && isCurrent(keys, time)) };
}
