import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../protocol/net/random.js';
import * as eccsi from '../../protocol/security/mikey/eccsi.js';
import { MikeyError } from '../../protocol/security/mikey/errors.js';
import { parseIMessage, serializeIMessage } from '../../protocol/security/mikey/i-message.js';
import { KeyIssuer } from '../../protocol/security/mikey/key-issuer.js';
import { provisionedMaterial } from '../../protocol/security/mikey/key-material.js';
import { openKey, sealKey } from '../../protocol/security/mikey/key-transport.js';
import { toOctets } from '../../protocol/security/mikey/octets.js';
import * as sakke from '../../protocol/security/mikey/sakke.js';
import { fromNtp, keyPeriodNo, keyPeriodStart, toNtp, uidOf } from '../../protocol/security/mikey/uid.js';
import { generateXpk } from '../../protocol/security/xpk.js';
import { ECCSI, SAKKE } from './mikey-vectors.js';

const SEEDED = { seed: 6509, numRuns: 500 };
const ID = Buffer.from('2011-02\0tel:+447700900123\0');
const hex = (digits: string) => Buffer.from(digits, 'hex');
const changed = (data: Buffer, at: number, by = 1) =>
  Buffer.from(data.map((octet, i) => (i === at ? octet ^ by : octet)));
const bytesOf = (seed: string) => {
  const random = new Random(seed);
  return (length: number) => random.bytes(length);
};

describe('ECCSI', () => {
  const [kpak, signature, message] = [hex(ECCSI.kpak), hex(ECCSI.sig), Buffer.from('message\0')];
  const pair = { ssk: hex(ECCSI.ssk), pvt: hex(ECCSI.pvt) };

  it('gives the keys and the signature of RFC 6507', () => {
    expect(eccsi.publicPoint(0x12345n)).toEqual(kpak);
    expect(eccsi.issueSigningPair(ID, 0x12345n, (n) => toOctets(0x23456, n))).toEqual(pair);
    expect(eccsi.isSigningPair(pair, ID, kpak)).toBe(true);
    expect(eccsi.sign(message, ID, kpak, pair, (n) => toOctets(0x34567, n))).toEqual(signature);
    expect(eccsi.verify(message, signature, ID, kpak)).toBe(true);
  });

  it('refuses another message, identity or signature', () => {
    expect(eccsi.verify(changed(message, 0), signature, ID, kpak)).toBe(false);
    expect(eccsi.verify(message, signature, changed(ID, 0), kpak)).toBe(false);
    expect(eccsi.isSigningPair(pair, changed(ID, 0), kpak)).toBe(false);
    for (const at of [0, 40, 64, 100]) expect(eccsi.verify(message, changed(signature, at), ID, kpak)).toBe(false);
    for (const [from, to] of [
      [0, 32],
      [32, 64],
      [0, 64],
    ])
      expect(eccsi.verify(message, Buffer.from(signature).fill(0, from, to), ID, kpak)).toBe(false);
  });
});

describe('SAKKE', () => {
  const [publicKey, rsk, data] = [hex(SAKKE.publicKey), hex(SAKKE.rsk), hex(SAKKE.data)];
  const ssv = hex('123456789abcdef0123456789abcdef0');

  it('gives the keys and the encapsulated data of RFC 6508', () => {
    expect(sakke.kmsPublicKey(BigInt(`0x${SAKKE.z}`))).toEqual(publicKey);
    expect(sakke.receiverSecretKey(ID, BigInt(`0x${SAKKE.z}`))).toEqual(rsk);
    expect(sakke.isReceiverSecretKey(rsk, ID, publicKey)).toBe(true);
    expect(sakke.encapsulate(ssv, ID, publicKey)).toEqual(data);
    expect(sakke.decapsulate(data, ID, publicKey, rsk)).toEqual(ssv);
  });

  it('refuses another identity, a changed hint, and points off the curve or of order two', () => {
    expect(sakke.isReceiverSecretKey(rsk, changed(ID, 0), publicKey)).toBe(false);
    expect(sakke.decapsulate(data, changed(ID, 0), publicKey, rsk)).toBeUndefined();
    for (const wrong of [changed(data, 272), changed(data, 9), Buffer.from(data).fill(0, 1, 257), data.subarray(1)])
      expect(sakke.decapsulate(wrong, ID, publicKey, rsk)).toBeUndefined();
  });
});

describe('a UID', () => {
  const kms = { kmsUri: 'kms.example.org', keyPeriod: 2592000, keyOffset: 0 };
  const time = Date.parse('2014-01-26T10:07:14Z');

  it('is that of TS 33.180 F.2.1.2', () => {
    expect(toNtp(time).readUInt32BE()).toBe(3599719634);
    expect(keyPeriodNo(kms, time)).toBe(1388);
    expect(uidOf('sip:user@example.org', kms, time).toString('base64')).toBe(
      'OoH7FMOx0P5DycV3EE1VptgXiL/S8JdDxFV3RqWgNTs=',
    );
  });

  it('has periods that start at the offset', () => {
    const shifted = { ...kms, keyOffset: 3600 };
    const start = keyPeriodStart(kms, 1388) + 3_600_000;
    expect([start - 1, start].map((at) => keyPeriodNo(shifted, at))).toEqual([1387, 1388]);
  });

  it('has timestamps that keep the millisecond, also past 2036', () => {
    const times = fc.integer({ min: 0, max: Date.UTC(2100, 0) });
    fc.assert(
      fc.property(times, (at) => fromNtp(toNtp(at)) === at),
      SEEDED,
    );
  });
});

describe('an I_MESSAGE', () => {
  const [from, to, other] = ['sip:alice@example.org', 'mcptt.example.org', 'sip:bob@example.org'];
  const material = new KeyIssuer({ kmsUri: 'kms.example.org', seed: 'one' });
  const time = Date.parse('2025-03-04T05:06:07.089Z');
  const csk = generateXpk('CSK', bytesOf('key'));
  const seal = (options = {}) => sealKey(csk, { from, to, material, time, bytes: bytesOf('j'), ...options });
  const faultOf = (data: Buffer, options = {}) => {
    try {
      openKey(data, { to, material, ...options });
      return undefined;
    } catch (error) {
      if (error instanceof MikeyError) return error.fault;
      throw error;
    }
  };
  const signAs = (uri: string) => (signed: Buffer) => {
    const keys = material.keySet(uri, time);
    return eccsi.sign(signed, keys.uid, material.certificate.pubAuthKey, keys, bytesOf('j'));
  };

  it.each([false, true])('carries a CSK, with identities hidden: %s', (hideIdentities) => {
    const data = seal({ hideIdentities });
    const opened = openKey(data, { to, material });
    expect(opened).toMatchObject({ key: csk, purpose: 'CSK', time, initiator: hideIdentities ? undefined : from });
    expect([opened.isFrom(from), opened.isFrom(other)]).toEqual([true, false]);
    expect([data.includes(from), data.includes(to)]).toEqual([!hideIdentities, !hideIdentities]);
    expect(seal({ hideIdentities })).toEqual(data);
  });

  it('goes from the user of one KMS to that of another', () => {
    const second = new KeyIssuer({ kmsUri: 'kms.example.net', seed: 'two', keyPeriod: 86400, keyOffset: 7 });
    const certificates = [material.certificate, second.certificate];
    const held = (issuer: KeyIssuer, uri: string) =>
      provisionedMaterial({ certificates, keySets: [issuer.keySet(uri, time)] });
    const data = seal({ material: held(material, from), toKms: 'kms.example.net' });
    expect(openKey(data, { to, material: held(second, to) }).key).toEqual(csk);
    expect(faultOf(data)).toBe('unknown KMS');
    expect(faultOf(seal({ time: time + 4e9 }), { material: held(material, to) })).toBe('no key');
  });

  it('is refused if it is for another, or signed by another', () => {
    const content = parseIMessage(seal());
    const misdirected = parseIMessage(seal({ to: other }));
    expect(faultOf(seal({ to: other }))).toBe('recipient');
    expect(faultOf(serializeIMessage(content, signAs(other)))).toBe('signature');
    expect(faultOf(seal({ material: new KeyIssuer({ kmsUri: 'kms.example.org', seed: 'two' }) }))).toBe('signature');
    expect(faultOf(serializeIMessage({ ...content, sakke: misdirected.sakke }, signAs(from)))).toBe('encapsulation');
  });

  it('may have crypto sessions, a policy, an extension and the signature length of E.1.2', () => {
    const { signed } = parseIMessage(seal());
    const header = Buffer.concat([
      hex('011a0a01'),
      signed.subarray(4, 8),
      hex('0102 0600 0101 0000 0421234567'.replace(/ /g, '')),
    ]);
    const body = Buffer.concat([
      header,
      hex('1501000003000106'),
      hex('05070002abcd'),
      signed.subarray(10, -2),
      hex('2020'),
    ]);
    expect(openKey(Buffer.concat([body, signAs(from)(body)]), { to, material }).key).toEqual(csk);
  });

  it('may have its UIDs in base64', () => {
    const content = parseIMessage(seal({ hideIdentities: true }));
    const initiator = Buffer.from(content.initiator.toString('base64'));
    expect(openKey(serializeIMessage({ ...content, initiator }, signAs(from)), { to, material }).isFrom(from)).toBe(
      true,
    );
  });

  it('is refused cleanly when cut, changed in any octet or made of any octets', () => {
    const data = seal();
    for (let at = 0; at < data.length; at += 1) expect(faultOf(data.subarray(0, at))).toBe('syntax');
    const changes = fc
      .tuple(fc.nat(data.length - 1), fc.integer({ min: 1, max: 255 }))
      .map(([at, by]) => changed(data, at, by));
    const tails = fc
      .tuple(fc.nat(120), fc.uint8Array({ maxLength: 400 }))
      .map(([kept, tail]) => Buffer.concat([data.subarray(0, kept), tail]));
    fc.assert(
      fc.property(fc.oneof(changes, tails), (wrong) => faultOf(wrong) !== undefined),
      SEEDED,
    );
  });
});
