import { expect, test } from 'vitest';
import { maskEvidence } from '../../harness/results/masking.js';
import { Sieve } from '../../harness/results/sieve.js';
import { callTrace, entry, evidenceOf, failure, info, JWT, result, sip } from './fixtures.js';

function masked(text: string | Buffer, secrets: string[] = []) {
  const evidence = evidenceOf([result('a')], () => [entry('alice', 'server', Buffer.from(text))]);
  return maskEvidence(evidence, secrets).traces.get('a@server')![0]!.bytes;
}

test.each([
  ['<mcptt-access-token type="Normal"><mcpttString>', 'opaque', '</mcpttString></mcptt-access-token><a>b</a>'],
  ['<m:mcptt-access-token>\n <m:mcpttString><![CDATA[', 'a<b>c', ']]></m:mcpttString>\n</m:mcptt-access-token>'],
  ['<mcptt-access-token><mcpttString>', 'cut-short', ''],
  ['Warning: 399 h "bad token ', JWT, '"'],
  ['Authorization: Bearer ', 'abc', '\r\n'],
  ['proxy-authorization:basic ', 'dXNlcjpwYXNz', '\r\n'],
  ['Authorization: Digest username="a", response="', '0123456789abcdef0123456789abcdef', '", nc=00000001'],
  ['Authentication-Info: rspauth="', '0123456789abcdef0123456789abcdef', '"'],
  ['POST /introspect HTTP/1.1\r\n\r\ntoken=', 'a%2Bb', '&token_type_hint=access_token'],
  ['client_id=a&client_secret=', 'hush', ''],
  ['{"access_token": "', 'a\\"b', '","active":true}'],
  ['a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:', 'd0RmdmcmVCspeEc3QGZiNWpVLFJhQX1c', '|2^20'],
])('%s… is masked', (before, secret, after) => {
  expect(masked(before + secret + after).toString()).toBe(before + '*'.repeat(secret.length) + after);
});

test.each([
  '<mcptt-access-token/><a>b</a>',
  'WWW-Authenticate: Bearer realm="example.com", error="invalid_token"',
  'Authorization: Digest username="a", response=""',
  'Warning: 399 h "101 service authorisation failed"',
])('%s stays', (text) => expect(masked(text).toString()).toBe(text));

test('a token inside message/sip is masked, and binary bytes stay', () => {
  const inner = (token: string) =>
    sip('REGISTER sip:example.com SIP/2.0', [], info(`<mcptt-access-token>${token}</mcptt-access-token>`));
  const outer = (token: string) =>
    sip('REGISTER sip:p@example.com SIP/2.0', [], Buffer.concat([inner(token), Buffer.from([0xff, 0])]));
  expect(masked(outer('té'))).toEqual(outer('***'));
});

test('given secrets are masked in each spelling, and short ones as words', () => {
  expect(masked('p&ß.word p&amp;ß.word p%26%C3%9F.word', ['p&ß.word', '']).toString()).toMatch(/^\*{9} \*{13} \*{15}$/);
  expect(masked('Content-Length: 12\r\npin 12, 123', ['12']).toString()).toBe('Content-Length: 12\r\npin **, 123');
});

test('a token that the target echoes is masked in messages and results, and the original is kept', () => {
  const token = 'opaque-token-123456';
  const steps = [
    {
      text: 'When alice uses hunter2',
      table: [
        ['mcptt-access-token', 'another-token-123456'],
        ['mcptt-access-token', 'absent'],
      ],
      status: 'done' as const,
    },
  ];
  const evidence = evidenceOf([failure('a', `${token} ${JWT}`, { steps })], () => [
    entry('server', 'alice', sip(`SIP/2.0 403 ${token}`)),
    entry('alice', 'server', sip('PUBLISH sip:a SIP/2.0', [`Authorization: Bearer ${token}`])),
    ...callTrace(),
  ]);
  evidence.results.run.trouble = 'hunter2 was refused';
  const textOf = ({ results, traces }: typeof evidence) =>
    JSON.stringify(results) +
    traces
      .get('a@server')!
      .map((item) => item.bytes)
      .join();
  const text = textOf(maskEvidence(evidence, ['hunter2']));
  expect(text).not.toMatch(/token-123456|eyJ|hunter2/);
  expect(text).toContain('absent');
  expect(textOf(evidence)).toContain(`403 ${token}`);
});

test('the sieve lets through every text that holds a word, wherever it stands', () => {
  const words = ['a-rather-long-secret', 'short-one'];
  const sieve = new Sieve(words);
  for (const word of words)
    for (let before = 0; before < 20; before++) expect(sieve.mayHold('.'.repeat(before) + word)).toBe(true);
  expect(sieve.mayHold('.'.repeat(100))).toBe(false);
  expect(new Sieve(['pin']).mayHold('a pin')).toBe(true);
});
