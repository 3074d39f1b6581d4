import { createHash } from 'node:crypto';
import { remembering } from '../../remembering.js';
import { issueSigningPair, publicPoint, randomScalar } from './eccsi.js';
import type { KeyMaterial, KeySet, KmsCertificate } from './key-material.js';
import { type RandomBytes, toInteger } from './octets.js';
import { FIELD_OCTETS, q } from './parameters.js';
import { kmsPublicKey, receiverSecretKey } from './sakke.js';
import { type KeyPeriods, keyPeriodNo, uidOf } from './uid.js';

export interface KeyIssuerOptions {
  kmsUri: string;
  /** Decides every secret, so whoever knows it has every user's keys. */
  seed: string;
  keyPeriod?: number;
  keyOffset?: number;
}

const FOUR_WEEKS = 2_419_200;

// Shared by all issuers, since each scenario of a run makes its own from the same seed.
const publicKeys = remembering<Pick<KmsCertificate, 'pubEncKey' | 'pubAuthKey'>>(8);
const keySets = remembering<KeySet>(500);

/** The secrets of a KMS and the keys that follow from them. Test cryptography, not for keys that guard anything. */
export class KeyIssuer implements KeyMaterial {
  private readonly seed: string;
  private readonly periods: KeyPeriods;

  constructor({ kmsUri, seed, keyPeriod = FOUR_WEEKS, keyOffset = 0 }: KeyIssuerOptions) {
    this.seed = seed;
    this.periods = { kmsUri, keyPeriod, keyOffset };
  }

  get certificate(): KmsCertificate {
    const keys = publicKeys(this.seed, () => ({
      pubEncKey: kmsPublicKey(this.masterSecret),
      pubAuthKey: publicPoint(this.ksak),
    }));
    return { ...this.periods, ...keys };
  }

  get certificates(): KmsCertificate[] {
    return [this.certificate];
  }

  keySet(userUri: string, time: number): KeySet {
    const uid = uidOf(userUri, this.periods, time);
    const name = uid.toString('hex');
    return keySets(`${name} ${this.seed}`, () => ({
      kmsUri: this.periods.kmsUri,
      userUri,
      uid,
      keyPeriodNo: keyPeriodNo(this.periods, time),
      rsk: receiverSecretKey(uid, this.masterSecret),
      ...issueSigningPair(uid, this.ksak, this.stream(name)),
    }));
  }

  private get masterSecret(): bigint {
    return 2n + (toInteger(this.stream('z')(FIELD_OCTETS)) % (q - 2n));
  }

  private get ksak(): bigint {
    return randomScalar(this.stream('KSAK'));
  }

  private stream(name: string): RandomBytes {
    let draws = 0;
    return (outputLength) =>
      createHash('shake256', { outputLength }).update(`${name} ${draws++} ${this.seed}`).digest();
  }
}
