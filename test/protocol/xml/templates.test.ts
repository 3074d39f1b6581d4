import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { child, parseXml, XmlError } from '../../../protocol/xml/element.js';
import { fill, takeApart } from '../../../protocol/xml/templates.js';

/** A comment keeps a document from being taken apart. */
const parseWhole = (text: string) => parseXml(`${text}<!---->`);

function outcomeOf(parse: (text: string) => unknown, text: string) {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof XmlError) return 'refused';
    throw error;
  }
}

it('has the markup of two documents parsed once, and gives each its own values', () => {
  const parse = vi.fn(parseWhole);
  const documents = ['1', '2'].map((n) => `<once xmlns="urn:x" id="a${n}">\n<b>sip:${n}@example.com</b></once>`);
  expect(documents.map((text) => fill(takeApart(text, parse)!))).toEqual(documents.map(parseWhole));
  expect(parse).toHaveBeenCalledTimes(1);
});

it('gives a tree that its reader may change', () => {
  const text = '<a xmlns="urn:x" b="1"><c>2</c></a>';
  const root = parseXml(text);
  child(root, 'urn:x', 'c')!.children.length = 0;
  root.attributes[0]!.value = root.namespaces![''] = 'changed';
  expect(parseXml(text)).toEqual(parseWhole(text));
});

it('reads any document as the parser reads it whole', () => {
  const textOf = (pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((chosen) => chosen.join(''));
  const value = fc.oneof(
    { weight: 4, arbitrary: textOf(['x', 'y', ' ', '/', '=']) },
    {
      weight: 1,
      arbitrary: textOf(['x', '"', "'", '>', '<', '="', '\n', '\r', '\t', '&lt;', '\x7f', 'é', ' xmlns="']),
    },
  );
  const attribute = fc
    .tuple(fc.constantFrom('b', 'c', '1', 'p:b', 'xmlns', 'xmlns:p', 'xmlns '), fc.constantFrom('"', '"', "'"), value)
    .map(([name, quote, text]) => ` ${name}=${quote}${text}${quote}`);
  const attributes = fc.array(attribute, { maxLength: 2 }).map((chosen) => chosen.join(''));
  const document = fc
    .tuple(fc.constantFrom('', '<?xml version="1.0"?>\n', ' '), attributes, value, attributes, value, value)
    .map(
      ([prolog, own, before, inner, text, after]) =>
        `${prolog}<a${own}>${before}<d${inner}>${text}</d><e/>${after}</a>`,
    );
  let takenApart = 0;
  fc.assert(
    fc.property(document, (text) => {
      expect(outcomeOf(parseXml, text)).toEqual(outcomeOf(parseWhole, text));
      if (takeApart(text, parseWhole)) takenApart++;
    }),
    { numRuns: 3000, seed: 1 },
  );
  expect(takenApart).toBeGreaterThan(300);
});
