import { expect, it } from 'vitest';
import { element, parseXml, serializeXml, xmlBytes } from '../../../protocol/xml/element.js';

const body = (text: string) => text.slice(text.indexOf('\n') + 1);

it('writes each of several documents that are alike but for one thing as it is', () => {
  const documents = [
    '<a xmlns="urn:x" b="1"><c>2</c></a>',
    `<a xmlns="urn:x" b="&quot;'"><c>&lt;</c></a>`,
    '<a xmlns="urn:x" b=""><c/></a>',
    '<a xmlns="urn:x" b="1"><c/>2</a>',
    '<a xmlns="urn:y" b="1"><c>2</c></a>',
    '<a xmlns="urn:x" d="1"><c>2</c></a>',
    '<a xmlns="urn:x" b="1"><c xmlns="">2</c></a>',
    '<p:a xmlns:p="urn:x" b="1"><p:c>2</p:c></p:a>',
    '<p:a xmlns:p="urn:x" p:b="1"><p:c>2</p:c></p:a>',
  ];
  const canonical = (text: string) => text.replaceAll('&apos;', "'");
  expect(documents.map((text) => canonical(body(serializeXml(parseXml(text)))))).toEqual(documents);
});

it('writes an attribute that a tree has twice once', () => {
  const attributes = ['1', '2'].map((value) => ({ ns: '', name: 'b', value }));
  expect(body(serializeXml(element('', 'a', attributes, ['3'])))).toBe('<a b="2">3</a>');
});

it('reads bytes as they were written, whatever has become of either tree', () => {
  const root = element('urn:x', 'a', {}, ['one']);
  const bytes = xmlBytes(root);
  root.children.push('two');
  parseXml(bytes).children.push('three');
  expect([parseXml(bytes).children, parseXml(Buffer.from(bytes)).children]).toEqual([['one'], ['one']]);
});
