import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  attribute,
  child,
  childrenOf,
  cloneElement,
  element,
  parseXml,
  serializeXml,
  textOf,
  XmlError,
} from '../../../protocol/xml/element.js';
import { wellFormednessError } from '../../../protocol/xml/well-formed.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const MALFORMED: [string, RegExp][] = [
  ['', /no root/],
  ['text', /no root/],
  ['<a>', /<a> is not closed/],
  ['<a><b></a></b>', /closed by/],
  ['<a b="1', /not closed/],
  ['<a><!-- x</a>', /not closed/],
  ['<a/><b/>', /outside the root/],
  ['<a/>tail', /outside the root/],
  ['<p:a/>', /"p" is not declared/],
  ['<a p:b="1"/>', /"p" is not declared/],
  ['<a>&nbsp;</a>', /bad reference/],
  ['<a>&#0;</a>', /bad reference/],
  ['<a>x & y</a>', /bad reference/],
  ['<a><1/></a>', /bad element name/],
];

describe('parseXml', () => {
  it('resolves default, prefixed, rebound and undeclared namespaces', () => {
    const root = parseXml(
      '<a xmlns="urn:1" xmlns:p="urn:2" x="1" p:x="2"><p:b/><p:b xmlns:p="urn:3"/><b xmlns=""/><b/></a>',
    );
    expect(root.children).toMatchObject([{ ns: 'urn:2' }, { ns: 'urn:3' }, { ns: '' }, { ns: 'urn:1' }]);
    expect(childrenOf(root, 'urn:2', 'b')).toHaveLength(1);
    expect([attribute(root, 'x'), attribute(root, 'x', 'urn:2')]).toEqual(['1', '2']);
  });

  it('keeps text as text, and decodes each reference once', () => {
    const root = parseXml('<a n="007" s="a\nb&#10;">007&#65;&#x1F692;&amp;lt;<!-- c --><![CDATA[<&amp;]]></a>');
    expect(root.children).toEqual(['007A🚒&lt;<&amp;']);
    expect(root.attributes.map(({ value }) => value)).toEqual(['007', 'a b\n']);
  });

  it('reads CRLF lines, comments and instructions around the root', () => {
    const root = parseXml('<?xml version="1.0"?>\r\n<!-- <!DOCTYPE -->\r\n<a>\r\n<b>x</b\r\n>\r\n</a>\r\n<?end?>');
    expect(textOf(child(root, '', 'b'))).toBe('x');
  });

  it('skips a processing instruction whatever it holds, but not in CDATA', () => {
    expect(parseXml("<a>x<?note don't?><![CDATA[<?y?>]]></a>").children).toEqual(['x<?y?>']);
    expect(parseXml("<?note don't?><a/>").name).toBe('a');
  });

  it('reads and writes names that JavaScript reserves', () => {
    const body = '<a toString="1"><constructor/><prototype a="1">x</prototype><__proto__>y</__proto__><valueOf/></a>';
    expect(serializeXml(parseXml(body))).toBe(DECLARATION + body);
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeff<a>é</a>')],
    ['UTF-16LE', Buffer.from('\ufeff<a>é</a>', 'utf16le')],
    ['UTF-16BE', Buffer.from('\ufeff<a>é</a>', 'utf16le').swap16()],
    ['a declared encoding', Buffer.from("<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>", 'latin1')],
  ])('decodes %s', (_, bytes) => {
    expect(textOf(parseXml(bytes))).toBe('é');
    expect(wellFormednessError(bytes)).toBeUndefined();
  });

  it.each<[string | Buffer, RegExp]>([
    ...MALFORMED,
    ['<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', /DOCTYPE/],
    ['<a>'.repeat(200) + '</a>'.repeat(200), /nested more than/],
    [Buffer.from('<a>é</a>', 'latin1'), /not valid utf-8/],
    [Buffer.from('<?xml version="1.0" encoding="none"?><a/>'), /unknown encoding none/],
  ])('refuses bad input %#', (input, cause) => {
    expect(() => parseXml(input)).toThrow(cause);
  });

  it('answers any damage with a tree or a one-line XmlError', () => {
    const pieces = [
      '<a',
      '<p:b',
      '>',
      '/>',
      '</a>',
      '</',
      ' x="',
      '"',
      '&',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      '<?',
      '\n',
    ];
    const property = fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
      try {
        parseXml(`<a>${parts.join('')}</a>`);
        return true;
      } catch (error) {
        return error instanceof XmlError && !error.message.includes('\n');
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('serializeXml', () => {
  it('keeps prefixes, declarations and white space', () => {
    const body = '<p:a xmlns:p="urn:1" xmlns:q="urn:2" xml:lang="en">\n <p:b on="true" q:c=""/> </p:a>';
    expect(serializeXml(parseXml(body))).toBe(DECLARATION + body);
  });

  it('declares what a built or moved element needs', () => {
    const clashing = [{ ns: 'urn:3', name: 'x', value: '1', prefix: 'p' }];
    const root = element('urn:1', 'a', {}, [element('urn:2', 'p:b', clashing), element('', 'c')]);
    expect(serializeXml(root)).toBe(
      `${DECLARATION}<a xmlns="urn:1"><p:b xmlns:p="urn:2" xmlns:ns1="urn:3" ns1:x="1"/><c xmlns=""/></a>`,
    );
  });

  it('writes any text so that it is well-formed and reads back the same', () => {
    const text = fc.string({ unit: fc.constantFrom(...'<>&"\'\t\r\n ]é#;a0$'), minLength: 1 });
    const property = fc.property(text, (value) => {
      const written = serializeXml(element('', 'a', { value }, [value]));
      expect(wellFormednessError(Buffer.from(written))).toBeUndefined();
      expect(parseXml(written)).toEqual(element('', 'a', { value }, [value]));
    });
    fc.assert(property, { seed: 1 });
  });
});

it('cloneElement shares nothing with the original', () => {
  const original = parseXml('<a><b x="1"/></a>');
  child(cloneElement(original), '', 'b')!.attributes[0]!.value = '2';
  expect(attribute(child(original, '', 'b'), 'x')).toBe('1');
});

describe('wellFormednessError', () => {
  const alsoMalformed = ['<a x="1" x="2"/>', '<a x=1/>', '<a>]]></a>', '<a>\u0001</a>', ' <?xml version="1.0"?><a/>'];

  it.each([...MALFORMED.map(([input]) => input), ...alsoMalformed])('gives one line for %j', (input) => {
    expect(wellFormednessError(Buffer.from(input))).toMatch(/^.+$/);
  });

  it('names the line', () => {
    expect(wellFormednessError(Buffer.from('<a>\n<b>\n</a>'))).toMatch(/^line 3: .*mismatch/);
  });
});
