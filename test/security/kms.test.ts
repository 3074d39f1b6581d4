import { createCipheriv } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { VirtualClock } from '../../protocol/net/virtual-clock.js';
import { KeyIssuer } from '../../protocol/security/mikey/key-issuer.js';
import { parseKmsResponse, readKeyMaterial } from '../../protocol/xml/kms-documents.js';
import { Kms, KMS_ROOT } from '../../simulators/kms/kms.js';

const [ALICE, ALIAS] = ['sip:alice@example.org', 'sip:desk@example.org'];
const clock = new VirtualClock();
const url = 'http://kms.example.org/kms';
const issuer = new KeyIssuer({ kmsUri: 'kms.example.org', seed: 'one' });
const kms = new Kms(clock, { url, issuer, identitiesOf: (token) => (token === 'good' ? [ALICE, ALIAS] : undefined) });
const post = (path: string, Authorization = 'Bearer good', method = 'POST') =>
  kms.serve({ method, url: `${url}${KMS_ROOT}/${path}`, headers: { Authorization } });
const document = (path: string) => String(post(path).body);
const KEYPROV = `keyprov/${encodeURIComponent(ALICE)}`;

describe('the KMS', () => {
  it.each(['init', 'certcache', 'cert/kms.example.org'])('gives its certificate to %s', (path) => {
    expect(parseKmsResponse(document(path))).toEqual({
      userUri: ALICE,
      kmsUri: 'kms.example.org',
      certificates: [issuer.certificate],
      keySets: [],
    });
  });

  it("provisions all of a user's identities, or one for a given time", () => {
    const material = readKeyMaterial([document('init'), document('keyprov')]);
    for (const uri of [ALICE, ALIAS])
      expect(material.keySet(uri, clock.now())).toEqual(issuer.keySet(uri, clock.now()));
    expect(parseKmsResponse(document(`${KEYPROV}/D6B4323200000000`)).keySets).toEqual([
      issuer.keySet(ALICE, Date.parse('2014-02-23T08:39:14Z')),
    ]);
  });

  it.each([
    [401, 'init', ''],
    [401, 'keyprov', 'Bearer bad'],
    [403, 'keyprov/sip%3Abob%40example.org', undefined],
    [400, `${KEYPROV}/soon`, undefined],
    [400, 'keyprov/%', undefined],
    [404, 'cert/kms.example.net', undefined],
  ])('answers %i to %s', (status, path, authorization) => {
    expect(post(path, authorization).status).toBe(status);
  });

  it('takes only POST', () => {
    expect(post('init', undefined, 'GET').status).toBe(405);
  });
});

describe("a lab's key material", () => {
  it('may be in a signed response and wrapped with a transport key', () => {
    const transportKey = Buffer.alloc(32, 7);
    const wrapped = document(KEYPROV)
      .replace(/"KeyContentType">(\w+)/g, (_, digits) => {
        const cipher = createCipheriv('id-aes256-wrap', transportKey, Buffer.alloc(8, 0xa6));
        const value = cipher.update(digits.padEnd(16 * Math.ceil(digits.length / 16), '0'), 'hex').toString('base64');
        return `"EncKeyContentType"><EncryptedKey xmlns="http://www.w3.org/2001/04/xmlenc#"><CipherData><CipherValue>${value}</CipherValue></CipherData></EncryptedKey>`;
      })
      .replace(
        /<KmsResponse.*/s,
        '<SignedKmsResponse xmlns="urn:3gpp:ns:mcsecKMSInterface:1.0">$&</SignedKmsResponse>',
      );
    expect(parseKmsResponse(wrapped, transportKey).keySets).toEqual([issuer.keySet(ALICE, clock.now())]);
    expect(() => parseKmsResponse(wrapped)).toThrow('no transport key');
    expect(() => parseKmsResponse(wrapped, Buffer.alloc(32))).toThrow('does not unwrap');
  });

  it('leaves out what is revoked', () => {
    expect(parseKmsResponse(document(KEYPROV).replace('</KeyPeriodNo>', '$&<Revoked>true</Revoked>')).keySets).toEqual(
      [],
    );
  });

  it('is refused if its parts do not fit together', () => {
    const [own, alias] = [issuer.keySet(ALICE, clock.now()), issuer.keySet(ALIAS, clock.now())];
    const swapped = (part: 'uid' | 'ssk' | 'rsk') => {
      const text = (octets: Buffer) =>
        part === 'uid' ? octets.toString('base64') : octets.toString('hex').toUpperCase();
      return () => readKeyMaterial([document('init'), document(KEYPROV).replace(text(own[part]), text(alias[part]))]);
    };
    expect(swapped('uid')).toThrow('not the UID');
    expect(swapped('ssk')).toThrow('signing key');
    expect(swapped('rsk')).toThrow('decryption key');
    expect(() => readKeyMaterial([document(KEYPROV)])).toThrow('without the certificate');
  });
});
