import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bodyPart } from '../../protocol/mime/body.js';
import { featureTagValues, parseNameAddress, parseVia, parseWarning } from '../../protocol/sip/headers.js';
import { SipRequest } from '../../protocol/sip/message.js';
import { parseMessage, SipSyntaxError, StreamFramer } from '../../protocol/sip/parser.js';
import { identityKey, parseUri, sameUri } from '../../protocol/sip/uri.js';
import { quote, splitOutsideQuotes, unquote } from '../../protocol/syntax.js';

const SEEDED = { seed: 24379, numRuns: 300 };
const parse = (...lines: string[]) => parseMessage(Buffer.from(lines.join('\r\n')));

describe('a message', () => {
  it('is read whatever the case, form and folding of its header fields', () => {
    const message = parse(
      '',
      'BYE tel:+15550100 SIP/2.0',
      'F : <tel:+1>',
      '\t;TAG=a',
      'cSeQ:  7',
      '  BYE',
      'k: a , b',
      'Supported: C',
      '',
      '',
    );
    expect(message).toMatchObject({ fromTag: 'a', cseq: { number: 7, method: 'BYE' }, fault: undefined });
    expect([message.list('supported'), message.includes('k', 'c')]).toEqual([['a', 'b', 'C'], true]);
  });

  it('may have an empty reason phrase', () => {
    expect(parse('SIP/2.0 200 ', '', '')).toMatchObject({ status: 200, reason: '' });
  });

  it('in a datagram ends at Content-Length, and is faulty if it is shorter', () => {
    expect(parse('SIP/2.0 200 OK', 'l: 2', '', 'abcd').body.toString()).toBe('ab');
    expect(parse('SIP/2.0 200 OK', 'l: 9', '', 'abcd').fault).toBe('Content-Length is 9, but 4 bytes follow');
  });

  it.for(['INVITE sip:a SIP/2.0\r\nl: 99999999\r\n\r\n', `INVITE sip:a SIP/2.0\r\nX: ${'x'.repeat(70_000)}`])(
    'on a stream has a size limit (%$)',
    (text) => expect(() => new StreamFramer(() => undefined).push(Buffer.from(text))).toThrow(/more than \d+ bytes/),
  );

  it('is independent of its clone', () => {
    const original = parse('BYE sip:a SIP/2.0', 'v: SIP/2.0/UDP a, SIP/2.0/TCP b', '', '');
    expect(original.via?.host).toBe('a');
    const copy = original.clone();
    copy.shift('via');
    expect([original.via?.host, copy.via?.host]).toEqual(['a', 'b']);
  });

  const requests = fc
    .tuple(
      fc.array(
        fc.tuple(
          fc.stringMatching(/^X-[A-Za-z]{1,8}$/),
          fc.string({ unit: 'grapheme' }).map((text) => text.trim()),
        ),
      ),
      fc.uint8Array(),
    )
    .map(([fields, content]) => {
      const request = new SipRequest('MESSAGE', 'sip:a@example.com');
      for (const [name, value] of fields) request.add(name, value);
      return request.setBodies([bodyPart('application/octet-stream', Buffer.from(content))]).toBuffer();
    });

  it('survives writing and reading', () => {
    fc.assert(
      fc.property(requests, (bytes) => parseMessage(bytes).toBuffer().equals(bytes)),
      SEEDED,
    );
  });

  it('survives a stream in segments of any size', () => {
    const property = fc.property(
      fc.array(requests, { maxLength: 4 }),
      fc.integer({ min: 1, max: 300 }),
      (sent, size) => {
        const received: Buffer[] = [];
        const framer = new StreamFramer((message) => received.push(message.toBuffer()));
        const stream = Buffer.concat(sent);
        for (let at = 0; at < stream.length; at += size) framer.push(stream.subarray(at, at + size));
        expect(received.map((bytes) => bytes.toString('hex'))).toEqual(sent.map((bytes) => bytes.toString('hex')));
      },
    );
    fc.assert(property, SEEDED);
  });

  it('that is damaged is read or refused, and never crashes its reader', () => {
    const intact = new SipRequest('INVITE', 'sip:a@example.com')
      .apply({
        headers: { Via: 'SIP/2.0/UDP [::1]:5060;branch=z9hG4bK1', From: '"A" <sip:%41@b>;tag=1', CSeq: '1 INVITE' },
      })
      .setBodies([bodyPart('a/b', 'one'), bodyPart('c/d', 'two')])
      .toBuffer();
    const damage = fc.array(fc.tuple(fc.nat(intact.length - 1), fc.nat(255)), { minLength: 1 });
    const property = fc.property(damage, (changes) => {
      const bytes = Buffer.from(intact);
      for (const [at, byte] of changes) bytes[at] = byte;
      try {
        const { via, from, cseq, bodies } = parseMessage(bytes);
        return [via, identityKey(from.uri), cseq, bodies].length > 0;
      } catch (error) {
        return error instanceof SipSyntaxError;
      }
    });
    fc.assert(property, SEEDED);
  });
});

describe('header values', () => {
  it.for([
    ['"A \\"<b>\\"" <sip:a@b;lr>;tag=1', 'A "<b>"', 'sip:a@b;lr', { tag: '1' }],
    ['Al Ice<tel:+1;ext=2>', 'Al Ice', 'tel:+1;ext=2', {}],
    ['sip:a@b ; +sip.instance = "<urn:uuid:1>"', undefined, 'sip:a@b', { '+sip.instance': '<urn:uuid:1>' }],
    ['<cid:1@example.com>', undefined, 'cid:1@example.com', {}],
    ['*;require', undefined, '*', { require: '' }],
  ] as const)('reads the address %s', ([text, displayName, uri, parameters]) => {
    expect(parseNameAddress(text)).toEqual({ displayName, uri, parameters: new Map(Object.entries(parameters)) });
  });

  it('reads a Via with white space', () => {
    expect(parseVia('SIP / 2.0 / TLS [2001:db8::1] : 5 ; Branch = x')).toEqual({
      transport: 'tls',
      host: '2001:db8::1',
      port: 5,
      parameters: new Map([['branch', 'x']]),
    });
  });

  it('reads a Warning with or without a host', () => {
    expect(parseWarning('399 [::1]:5060 "150 a, \\"b\\""')).toEqual({
      code: 399,
      agent: '[::1]:5060',
      text: '150 a, "b"',
    });
    expect(parseWarning('399 "150 a"')).toEqual({ code: 399, text: '150 a' });
    expect(parseWarning('399 host 150 a')).toBeUndefined();
  });

  it('reads feature tags', () => {
    const { parameters } = parseNameAddress('*;+a;+b="urn%3Ax,y";+c="FALSE"');
    expect(['+a', '+b', '+c', '+d'].map((tag) => featureTagValues(parameters, tag))).toEqual([
      [],
      ['urn:x', 'y'],
      undefined,
      undefined,
    ]);
  });

  it('keeps any quoted string whole in a list', () => {
    const property = fc.property(fc.array(fc.string({ unit: fc.constantFrom(...'a",;\\<> ') })), (items) => {
      expect(splitOutsideQuotes(items.map(quote).join(' , '), ',').map(unquote)).toEqual(items);
    });
    fc.assert(property, SEEDED);
  });
});

describe('URIs (RFC 3261 19.1.4, RFC 3966 4)', () => {
  it.for([
    ['sip:%61@example.com;transport=TCP', 'SIP:a@EXAMPLE.com;Transport=tcp', true],
    ['sip:a@example.com', 'sip:a@example.com;new=5', true],
    ['sip:example.com?a=1&b=2', 'sip:example.com?b=2&a=1', true],
    ['tel:+1-555-(0100)', 'tel:+15550100', true],
    ['tel:7;phone-context=EXAMPLE.com', 'tel:7;phone-context=example.com', true],
    ['sip:A@example.com', 'sip:a@example.com', false],
    ['sip:a@example.com', 'sip:a@example.com:5060', false],
    ['sip:a@example.com', 'sips:a@example.com', false],
    ['sip:a@example.com', 'sip:a@example.com;transport=udp', false],
    ['sip:a@example.com;gr=1', 'sip:a@example.com;gr=2', false],
    ['sip:a@example.com', 'sip:a@example.com?a=1', false],
    ['tel:+15550100', 'tel:+15550100;ext=1', false],
  ] as const)('%s and %s are the same: %s', ([a, b, same]) => {
    expect([sameUri(a, b), sameUri(b, a)]).toEqual([same, same]);
  });

  it('reads a telephone number as the user, and an IPv6 host', () => {
    expect(parseUri('sip:+1;npdi@[::1]:5070;user=phone')).toMatchObject({ user: '+1;npdi', host: '::1', port: 5070 });
  });

  it.for(['alice', 'sip:', 'sip:a@', 'sip:a@b:70000', 'sip:a@b c'])('refuses %s', (text) => {
    expect(parseUri(text)).toBeUndefined();
  });
});

it('reads the usual forms of Via and of an address as it reads the same with white space', () => {
  for (const end of [';rport', ';rport=5060;received=192.0.2.1']) {
    const via = `SIP/2.0/TCP example.com:5060;branch=z9hG4bK1${end}`;
    expect(parseVia(via)).toEqual(parseVia(via.replaceAll(';', ' ; ')));
  }
  for (const address of ['<sip:a@example.com;lr>', '<sip:a@example.com>;tag=1'])
    expect(parseNameAddress(address)).toEqual(parseNameAddress(` ${address}`));
});

it('keeps apart header names that have one length and the same ends', () => {
  const { fields } = parseMessage(
    Buffer.from('OPTIONS sip:a@example.com SIP/2.0\r\nVia: 1\r\nVIa: 2\r\nVea: 3\r\n\r\n'),
  );
  expect(fields.map(({ name, key }) => `${name} ${key}`)).toEqual(['Via via', 'VIa via', 'Vea vea']);
});
