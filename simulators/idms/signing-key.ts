import {
  createECDH,
  createHash,
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  type JsonWebKey,
  type KeyObject,
  sign,
  verify,
} from 'node:crypto';
import { p256 } from '@noble/curves/nist.js';
import { remembering } from '../../protocol/remembering.js';

// The default table of multiples takes longer to build than a run's few signatures take to make.
p256.Point.BASE.precompute(4);

export type TokenAlgorithm = 'ES256' | 'RS256';

export interface SigningKey {
  algorithm: TokenAlgorithm;
  /** The public key, as a JWKS lists it. */
  jwk: JsonWebKey & { kid: string };
  sign(data: Buffer): Buffer;
  verify(data: Buffer, signature: Buffer): boolean;
}

/** A new private key, as PKCS #8 PEM. */
export function generateKey(algorithm: TokenAlgorithm): string {
  const { privateKey } =
    algorithm === 'ES256'
      ? generateKeyPairSync('ec', { namedCurve: 'P-256' })
      : generateKeyPairSync('rsa', { modulusLength: 2048 });
  return privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
}

/** Throws unless the PEM text holds a P-256 or RSA private key. */
export function importKey(pem: string): SigningKey {
  const key = createPrivateKey(pem);
  const isP256 = key.asymmetricKeyDetails?.namedCurve === 'prime256v1';
  if (!isP256 && key.asymmetricKeyType !== 'rsa') throw new Error('it is neither a P-256 nor an RSA key');
  return describe(key, isP256 ? 'ES256' : 'RS256');
}

/**
 * An ES256 key that the seed decides, with the deterministic signatures of RFC 6979, which Node lacks, so that a run can
 * be replayed byte for byte. It is not for keys that guard anything.
 */
export function keyFromSeed(seed: string): SigningKey {
  const secret = createHash('sha256').update(`key ${seed}`).digest();
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(secret);
  const point = curve.getPublicKey();
  const [d, x, y] = [secret, point.subarray(1, 33), point.subarray(33)].map((bytes) => bytes.toString('base64url'));
  const key = createPrivateKey({ key: { kty: 'EC', crv: 'P-256', d, x, y }, format: 'jwk' });
  const signatures = remembering<Buffer>(100);
  return {
    ...describe(key, 'ES256'),
    sign: (data) => signatures(data.toString('latin1'), () => Buffer.from(p256.sign(data, secret))),
  };
}

function describe(key: KeyObject, algorithm: TokenAlgorithm): SigningKey {
  const jwk = createPublicKey(key).export({ format: 'jwk' });
  // RFC 7638.
  const { crv, e, kty, n, x, y } = jwk;
  const kid = createHash('sha256').update(JSON.stringify({ crv, e, kty, n, x, y })).digest('base64url');
  return {
    algorithm,
    jwk: { ...jwk, kid, alg: algorithm, use: 'sig' },
    sign: (data) => sign('sha256', data, { key, dsaEncoding: 'ieee-p1363' }),
    verify: (data, signature) => verify('sha256', data, { key, dsaEncoding: 'ieee-p1363' }, signature),
  };
}
