import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bodyPart, type BodyPart } from '../../protocol/mime/body.js';
import { Random } from '../../protocol/net/random.js';
import { decryptBody, encryptBody, isXmlBody } from '../../protocol/security/bodies.js';
import { SIGNED_NS, SIGNED_TYPE, signBodies, verifyBodies } from '../../protocol/security/xml-signature.js';
import { generateXpk, keyName } from '../../protocol/security/xpk.js';
import { MCPTT_INFO_NS, MCPTT_INFO_TYPE, McpttInfo } from '../../protocol/xml/mcptt-info.js';

const folder = mkdtempSync(join(tmpdir(), 'xmlsec-'));
afterAll(() => rmSync(folder, { recursive: true }));

const random = new Random('xmlsec');
const xpk = generateXpk('CSK', (length) => random.bytes(length));
const GROUP = 'sip:fire&rescue-é@mcptt.example.com';
const info = bodyPart(MCPTT_INFO_TYPE, new McpttInfo({ 'mcptt-request-uri': GROUP }).toString());

function file(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function xmlsec(command: string, keyKind: string, ...rest: string[]): Buffer {
  const output = file('output.xml', '');
  const key = [`--${keyKind}key:${keyName(xpk.id)}`, file('key.bin', xpk.key)];
  execFileSync('xmlsec1', [command, ...key, '--output', output, ...rest], { stdio: 'pipe' });
  return readFileSync(output);
}

test('xmlsec1 decrypts our element', () => {
  const { content } = encryptBody(info, (at) => !at.attribute && at.element.name === 'mcptt-request-uri', {
    xpk,
    random,
  });
  expect(content.toString()).not.toContain('rescue');
  const decrypted = xmlsec('--decrypt', 'aes', file('encrypted.xml', content));
  expect(McpttInfo.parse(decrypted).get('mcptt-request-uri')).toBe(GROUP);
});

test.each(['', 'm'])('we decrypt the element of xmlsec1, with the prefix "%s"', (prefix) => {
  const document = info.content
    .toString()
    .replace(/<(\/?)(?=mc)/g, `<$1${prefix && `${prefix}:`}`)
    .replace('xmlns', `xmlns${prefix && `:${prefix}`}`);
  const template = `<e:EncryptedData xmlns:e="http://www.w3.org/2001/04/xmlenc#" Type="http://www.w3.org/2001/04/xmlenc#Content">
    <e:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"/>
    <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><KeyName>${keyName(xpk.id)}</KeyName></KeyInfo>
    <e:CipherData><e:CipherValue/></e:CipherData></e:EncryptedData>`;
  const node = ['--xml-data', file('clear.xml', document), '--node-name', `${MCPTT_INFO_NS}:mcptt-request-uri`];
  const encrypted = xmlsec('--encrypt', 'aes', ...node, file('template.xml', template));
  expect(encrypted.toString()).not.toContain('rescue');
  const { part } = decryptBody(bodyPart(MCPTT_INFO_TYPE, encrypted), [xpk]);
  expect(McpttInfo.parse(part.content).get('mcptt-request-uri')).toBe(GROUP);
});

test('xmlsec1 verifies each of our signatures, and not that of a changed body', () => {
  const parts = signBodies([info, bodyPart('application/pidf+xml', '<presence/>\r\n')], isXmlBody, xpk, random);
  const signatures = file('signatures.xml', parts.pop()!.content);
  parts.forEach(({ headers, content }, index) => {
    const verify = (body: Buffer) => {
      const map = [`--url-map:cid:${headers![0]![1].slice(1, -1)}`, file('body.xml', body)];
      xmlsec('--verify', 'hmac', ...map, '--node-xpath', `/*/*[${index + 1}]`, signatures);
    };
    expect(() => verify(content)).not.toThrow();
    expect(() => verify(Buffer.concat([content, Buffer.from(' ')]))).toThrow(/FAIL/);
  });
});

const FORMS = [
  'http://www.w3.org/TR/2001/REC-xml-c14n-20010315',
  'http://www.w3.org/TR/2001/REC-xml-c14n-20010315#WithComments',
  'http://www.w3.org/2006/12/xml-c14n11',
  'http://www.w3.org/2001/10/xml-exc-c14n#',
];

test.each(FORMS.flatMap((form) => [false, true].map((transforms) => ({ form, transforms }))))(
  'we verify the signature of xmlsec1 in $form, with a transform: $transforms',
  ({ form, transforms }) => {
    const template = `<signatures xmlns="${SIGNED_NS}" xmlns:Z="urn:z" xmlns:a="urn:a" xml:lang="en">
      <ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo Id="i"><!-- no\u2028te\u0085 -->
        <ds:CanonicalizationMethod Algorithm="${form}"/>
        <ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#hmac-sha256"/>
        <ds:Reference URI="cid:info@example.com">
          ${transforms ? `<ds:Transforms><ds:Transform Algorithm="${form}"/></ds:Transforms>` : ''}
          <ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue/>
        </ds:Reference></ds:SignedInfo><ds:SignatureValue/>
        <ds:KeyInfo><ds:KeyName>${keyName(xpk.id)}</ds:KeyName></ds:KeyInfo></ds:Signature></signatures>`;
    const map = ['--url-map:cid:info@example.com', file('body.xml', info.content)];
    const signed = bodyPart(SIGNED_TYPE, xmlsec('--sign', 'hmac', ...map, file('template.xml', template)));
    const body: BodyPart = { ...info, headers: [['Content-ID', '<info@example.com>']] };
    expect(verifyBodies([body, signed], [xpk]).get(body)).toBe(xpk);
    const changed = { ...body, content: Buffer.from(body.content.toString().replace('fire', 'wire')) };
    expect(() => verifyBodies([changed, signed], [xpk])).toThrow(/digest/);
  },
);
