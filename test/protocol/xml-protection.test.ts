import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bodyPart, type BodyPart } from '../../protocol/mime/body.js';
import { Random } from '../../protocol/net/random.js';
import { decryptBody, encryptBody, isXmlBody } from '../../protocol/security/bodies.js';
import { signBodies, verifyBodies } from '../../protocol/security/xml-signature.js';
import { formatXpk, generateXpk, parseXpk, ProtectionError } from '../../protocol/security/xpk.js';
import { attribute, parseXml } from '../../protocol/xml/element.js';

const random = new Random('protection');
const newKey = () => generateXpk('CSK', (length) => random.bytes(length));
const [xpk, other] = [newKey(), newKey()];
const TYPE = 'application/pidf+xml';
const URI = 'sip:a&b@example.com';
const clear = bodyPart(
  TYPE,
  '<p:a xmlns:p="urn:p" uri="sip:a&amp;b@example.com"><p:b type="Normal"><p:c>x</p:c></p:b></p:a>',
);
const encrypted = encryptBody(clear, (at) => (at.attribute ?? at.element.name).match(/^(uri|b)$/) !== null, {
  xpk,
  random,
});
const edited = (part: BodyPart, pattern: RegExp | string, text: string) => {
  const content = Buffer.from(part.content.toString().replace(pattern, text));
  expect(content).not.toEqual(part.content);
  return { ...part, content };
};

it('writes a URI as 6.6.2.3.4 says, and reads the document back', () => {
  expect(attribute(parseXml(encrypted.content), 'uri')).toMatch(
    /^sip:[\w-]+;iv=[\w-]{16};key-id=[\w-]{6};alg=128-aes-gcm@mc1-encrypted\.3gppnetwork\.org$/,
  );
  expect(parseXml(decryptBody(encrypted, [other, xpk]).part.content)).toEqual(parseXml(clear.content));
  expect(() => decryptBody(encrypted, [other])).toThrow(/unknown key/);
});

it.for([
  ['mc1-encrypted', 'mc1-encryption'],
  [';key-id=', ';xpk-id='],
  [';alg=128-aes-gcm', '==;alg=128-AES-GCM'],
  [';alg', '%3D%3D;alg'],
])('reads a URI with %s as %s', ([from, to]) => {
  expect(attribute(decryptBody(edited(encrypted, from!, to!), [xpk]).root, 'uri')).toBe(URI);
});

it('lets no body hide behind a signed one', () => {
  const [body, signatures] = signBodies([clear], isXmlBody, xpk, random) as [BodyPart, BodyPart];
  const forged = edited(body, '>x<', '>y<');
  expect(() => verifyBodies([forged, body, signatures], [xpk])).toThrow(/digest/);
  expect([...verifyBodies([{ ...forged, headers: [] }, body, signatures], [xpk]).keys()]).toEqual([body]);
  expect(() => verifyBodies([signatures], [xpk])).toThrow(/names no body/);
  const truncated = edited(signatures, /(<SignatureValue>.{16})[^<]*/, '$1');
  expect(() => verifyBodies([body, truncated], [xpk])).toThrow(/does not verify/);
  const withDoctype = edited(signatures, '<signatures', '<!DOCTYPE signatures><signatures');
  expect(() => verifyBodies([body, withDoctype], [xpk])).toThrow(/DOCTYPE/);
});

it('throws nothing but a ProtectionError for damaged content', () => {
  const [body, signatures] = signBodies([encrypted], isXmlBody, xpk, random) as [BodyPart, BodyPart];
  const damage = (part: BodyPart, at: number, length: number, bytes: Uint8Array) => {
    const start = at % part.content.length;
    return {
      ...part,
      content: Buffer.concat([part.content.subarray(0, start), bytes, part.content.subarray(start + length)]),
    };
  };
  const edits = [fc.nat(5000), fc.nat(40), fc.uint8Array({ maxLength: 3 })] as const;
  fc.assert(
    fc.property(...edits, (...edit) => {
      for (const read of [
        () => decryptBody(damage(body, ...edit), [xpk]),
        () => verifyBodies([body, damage(signatures, ...edit)], [xpk]),
      ]) {
        try {
          read();
        } catch (error) {
          expect(error).toBeInstanceOf(ProtectionError);
        }
      }
    }),
    { numRuns: 1500, seed: 1 },
  );
  expect(() => verifyBodies([body, { ...signatures, content: Buffer.alloc(0) }], [xpk])).toThrow(ProtectionError);
});

it('reads a key as it writes it', () => {
  expect(parseXpk(formatXpk(xpk))).toEqual(xpk);
  expect(parseXpk('20000000:00')).toBeUndefined();
});
