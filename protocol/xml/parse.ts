import { detached, interned } from '../detached.js';
import { MAX_NAMESPACES, MAX_XML_DEPTH } from '../limits.js';
import { remembering } from '../remembering.js';
import { decodeDocument, unescapeAttribute, unescapeText } from './characters.js';
import { ATTRIBUTE_MARK, ATTRIBUTES, type OrderedNode, TEXT, XMLParser } from './fast-xml.js';
import { serializeXml } from './serialize.js';
import { fill, type Filling, takeApart } from './templates.js';
import { cloneElement, XML_NS, type XmlAttribute, type XmlElement, XmlError } from './tree.js';

const LONGEST_IDENTITY = 200;
const CDATA = '#cdata';
const POSITION = XMLParser.getMetaDataSymbol() as symbol;
const NAME = /^(?:[\p{L}_][\p{L}\p{M}\p{N}_.·-]*:)?[\p{L}_][\p{L}\p{M}\p{N}_.·-]*$/u;
const UNPARSED_SECTIONS = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;
const COMMENTS_AND_INSTRUCTIONS = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;

/** Legal element names that the library refuses, and so sees only with a mark in front. */
const RESERVED_NAMES = ['constructor', 'prototype', '__proto__'];
const RESERVED_MARK = '\0';

type Scope = { namespaces: Record<string, string>; outer?: Scope; declared: number };
type Position = { startIndex: number; endIndex?: number };

const DOCUMENT_SCOPE: Scope = { namespaces: { '': '', xml: XML_NS }, declared: 0 };

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_MARK,
  cdataPropName: CDATA,
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: MAX_XML_DEPTH,
  // The library does not compare end tags with start tags; the positions let us.
  captureMetaData: true,
  onDangerousProperty: (name) => name,
  transformTagName: (name) => (RESERVED_NAMES.includes(name) ? RESERVED_MARK + name : name),
  processEntities: false,
  // A decoder of ours saves building the library's for each document, and is told of every DOCTYPE.
  entityDecoder: {
    decode: (text) => text,
    reset: () => undefined,
    setXmlVersion: () => undefined,
    setExternalEntities: () => undefined,
    addInputEntities: () => {
      throw new XmlError('a DOCTYPE is not accepted');
    },
  },
});

/** Each body is read at several hops, and most recur. */
const parsed = remembering<Filling | XmlElement>(150);
/** By the very buffer, so bytes that have crossed a network are always read. */
const sources = new WeakMap<Uint8Array, XmlElement>();

/** A document's bytes, which `parseXml` need not read if they stay in this process. */
export function xmlBytes(root: XmlElement): Buffer {
  const bytes = Buffer.from(serializeXml(root));
  sources.set(bytes, cloneElement(root));
  return bytes;
}

/**
 * Reads a document, dropping comments and processing instructions. It refuses what would be misread, and is no judge
 * of well-formedness: well-formed.ts is.
 */
export function parseXml(input: Uint8Array | string): XmlElement {
  const known = typeof input === 'string' ? undefined : sources.get(input);
  if (known) return cloneElement(known);
  const text = typeof input === 'string' ? input : decodeDocument(input);
  const reading = parsed(text, read);
  return 'template' in reading ? fill(reading) : cloneElement(reading);
}

function read(text: string): Filling | XmlElement {
  const filling = takeApart(text, parseText);
  return filling ? { template: filling.template, values: filling.values.map(kept) } : parseText(text);
}

function parseText(text: string): XmlElement {
  const source = withEmptyInstructions(text);
  const node = readNodes(source).find((candidate) => candidate[TEXT] === undefined && !(CDATA in candidate));
  if (!node) throw new XmlError('no root element');
  const root = toElement(node, DOCUMENT_SCOPE, source);
  const { startIndex, endIndex } = positionOf(node);
  const outside = source.slice(0, startIndex) + source.slice(endIndex);
  if (outside.replace(COMMENTS_AND_INSTRUCTIONS, '').trim() !== '') {
    throw new XmlError('content outside the root element');
  }
  return root;
}

/** The library takes a lone quote in a processing instruction for the start of a value. */
function withEmptyInstructions(source: string): string {
  const afterDeclaration = source.startsWith('<?xml ') ? 1 : 0;
  if (!source.includes('<?', afterDeclaration)) return source;
  return source.replace(UNPARSED_SECTIONS, (section) => (/^<\?[^]*\?>$/.test(section) ? '<?empty?>' : section));
}

function readNodes(source: string): OrderedNode[] {
  try {
    return parser.parse(source) as OrderedNode[];
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (message.startsWith('Maximum nested')) throw new XmlError(`elements are nested more than ${MAX_XML_DEPTH} deep`);
    if (message.startsWith('readTagExp')) throw new XmlError('a start tag is not closed');
    throw new XmlError(message.replace(/\s+/g, ' ').slice(0, 200));
  }
}

function positionOf(node: OrderedNode): Position {
  return (node as unknown as Record<symbol, Position | undefined>)[POSITION] ?? { startIndex: 0 };
}

function keyOf(node: OrderedNode): string {
  for (const key in node) {
    if (key !== ATTRIBUTES) return key;
  }
  return '';
}

function checkEndTag(node: OrderedNode, tag: string, source: string): void {
  const { startIndex, endIndex } = positionOf(node);
  if (endIndex === undefined) throw new XmlError(`<${tag}> is not closed`);
  const lastTagStart = source.lastIndexOf('<', endIndex - 1);
  if (lastTagStart === startIndex) return;
  const endTag = source.slice(lastTagStart + 1, endIndex - 1).trimEnd();
  if (endTag !== `/${tag}`) throw new XmlError(`<${tag}> is closed by <${endTag.replace(/\s+/g, ' ').slice(0, 60)}>`);
}

function toElement(node: OrderedNode, outer: Scope, source: string): XmlElement {
  const key = keyOf(node);
  const tag = key.startsWith(RESERVED_MARK) ? key.slice(RESERVED_MARK.length) : key;
  if (!NAME.test(tag)) throw new XmlError(`bad element name ${JSON.stringify(tag.slice(0, 60))}`);

  const written = node[ATTRIBUTES];
  const namespaces = written && declarationsIn(written);
  const scope = namespaces ? { namespaces, outer, declared: outer.declared + Object.keys(namespaces).length } : outer;
  if (scope.declared > MAX_NAMESPACES) throw new XmlError(`more than ${MAX_NAMESPACES} namespaces are in scope`);
  const colon = tag.indexOf(':');
  const prefix = colon < 0 ? '' : tag.slice(0, colon);
  const built: XmlElement = {
    ns: resolve(prefix, scope),
    name: interned(tag.slice(colon + 1)),
    prefix: prefix || undefined,
    namespaces,
    attributes: written ? attributesIn(written, scope) : [],
    children: toChildren(node[key] as OrderedNode[], scope, source),
  };
  checkEndTag(node, tag, source);
  return built;
}

function toChildren(nodes: OrderedNode[], scope: Scope, source: string): XmlElement['children'] {
  const children: XmlElement['children'] = [];
  for (const node of nodes) {
    const text = textIn(node);
    const last = children.at(-1);
    if (text === undefined) children.push(toElement(node, scope, source));
    else if (typeof last === 'string') children[children.length - 1] = last + text;
    else if (text !== '') children.push(text);
  }
  return children;
}

function textIn(node: OrderedNode): string | undefined {
  const text = node[TEXT];
  if (text !== undefined) return kept(unescapeText(text));
  const section = node[CDATA] as OrderedNode[] | undefined;
  return section && (section[0]?.[TEXT] ?? '');
}

/** Identities outlive their documents. */
function kept(value: string): string {
  return value.length <= LONGEST_IDENTITY ? detached(value) : value;
}

function resolve(prefix: string, scope: Scope): string {
  const ns = scope.namespaces[prefix];
  if (typeof ns === 'string') return ns;
  if (!scope.outer) throw new XmlError(`the namespace prefix "${prefix}" is not declared`);
  return resolve(prefix, scope.outer);
}

function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function declarationsIn(written: Record<string, string>): Record<string, string> | undefined {
  let namespaces: Record<string, string> | undefined;
  for (const key in written) {
    const name = key.slice(ATTRIBUTE_MARK.length);
    if (!isDeclaration(name)) continue;
    namespaces ??= {};
    namespaces[name.slice('xmlns:'.length)] = interned(unescapeAttribute(written[key] ?? ''));
  }
  return namespaces;
}

function attributesIn(written: Record<string, string>, scope: Scope): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  for (const key in written) {
    const name = key.slice(ATTRIBUTE_MARK.length);
    if (!NAME.test(name)) throw new XmlError(`bad attribute name ${JSON.stringify(name.slice(0, 60))}`);
    if (isDeclaration(name)) continue;
    const value = kept(unescapeAttribute(written[key] ?? ''));
    const colon = name.indexOf(':');
    if (colon < 0) {
      attributes.push({ ns: '', name: interned(name), value });
    } else {
      const prefix = name.slice(0, colon);
      attributes.push({ ns: resolve(prefix, scope), name: name.slice(colon + 1), value, prefix });
    }
  }
  return attributes;
}
