import { createRequire } from 'node:module';
import { decodeDocument } from '../xml/characters.js';
import { parseXml, XmlError } from '../xml/element.js';
import { wellFormednessError } from '../xml/well-formed.js';

/** As much of the DOM as signatures need. The libraries' own types would bring in those of a browser. */
export interface DomNode {
  parentNode: DomNode | null;
  firstChild: DomNode | null;
  nextSibling: DomNode | null;
  localName?: string;
  namespaceURI?: string | null;
  textContent: string;
  attributes?: ArrayLike<{ name: string; value: string }>;
}

type Name = { namespaceURI?: string | null; localName: string };
type Namespace = { prefix: string; namespaceURI: string };

interface Canonicaliser {
  process(node: DomNode, options: object): string;
  nsCompare(a: Namespace, b: Namespace): number;
  attrCompare(a: Name, b: Name): number;
}

interface Libraries {
  forms: Record<string, new () => Canonicaliser>;
  DOMParser: new (options: object) => { parseFromString(text: string, type: string): DomNode & { doctype: unknown } };
}

export const C14N = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';

/** xml-crypto's class for each. Version 1.1 differs only in xml:id and xml:base, which no signed body has. */
const FORMS = new Map([
  [C14N, 'C14nCanonicalization'],
  ['http://www.w3.org/2006/12/xml-c14n11', 'C14nCanonicalization'],
  ['http://www.w3.org/2001/10/xml-exc-c14n', 'ExclusiveCanonicalization'],
]);

const require = createRequire(import.meta.url);
let loaded: Libraries | undefined;

/** An unprotected run never needs them. */
function libraries(): Libraries {
  return (loaded ??= {
    forms: require('xml-crypto') as Libraries['forms'],
    ...(require('@xmldom/xmldom') as Pick<Libraries, 'DOMParser'>),
  });
}

/** `undefined` for a document that is not well-formed, has a DOCTYPE or is beyond a limit. */
export function parseDom(bytes: Buffer): DomNode | undefined {
  if (!isWithinLimits(bytes) || wellFormednessError(bytes)) return undefined;
  // By default xmldom also takes U+0085 and U+2028 for line ends, as only XML 1.1 does.
  const normalizeLineEndings = (text: string): string => text.replace(/\r\n?/g, '\n');
  const parser = new (libraries().DOMParser)({ normalizeLineEndings, errorHandler: () => undefined });
  const document = parser.parseFromString(decodeDocument(bytes), 'text/xml');
  return document.doctype ? undefined : document;
}

function isWithinLimits(bytes: Buffer): boolean {
  try {
    parseXml(bytes);
    return true;
  } catch (error) {
    if (error instanceof XmlError) return false;
    throw error;
  }
}

export function attributeOf(node: DomNode | undefined, name: string): string | undefined {
  return Array.from(node?.attributes ?? []).find((each) => each.name === name)?.value;
}

/** A document or an element in a canonical form, or `undefined` if the algorithm is none. */
export function canonicalise(node: DomNode, algorithm: string, inclusivePrefixes: string[]): string | undefined {
  const [name = '', fragment] = algorithm.split('#');
  const Form = libraries().forms[`${FORMS.get(name)}${fragment === 'WithComments' ? fragment : ''}`];
  if (!Form) return undefined;
  // xml-crypto sorts by locale, and so puts "a" before "Z"; the specifications sort by code point.
  const order = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
  const form = Object.assign(new Form(), {
    nsCompare: (a: Namespace, b: Namespace) => order(a.prefix, b.prefix),
    attrCompare: (a: Name, b: Name) =>
      order(a.namespaceURI ?? '', b.namespaceURI ?? '') || order(a.localName, b.localName),
  });
  return form.process(node, {
    ancestorNamespaces: inheritedNamespaces(node),
    inclusiveNamespacesPrefixList: inclusivePrefixes,
  });
}

/** Those in scope above an element, other than what it declares or is named by, which xml-crypto writes by itself. */
function inheritedNamespaces(node: DomNode & { prefix?: string | null }): Namespace[] {
  const inScope = new Map<string, string | undefined>([[node.prefix ?? '', undefined]]);
  for (let owner: DomNode | null = node; owner; owner = owner.parentNode) {
    for (const { name, value } of Array.from(owner.attributes ?? [])) {
      const prefix = /^xmlns(?::(.+))?$/.exec(name)?.map((part) => part ?? '')[1];
      if (prefix !== undefined && !inScope.has(prefix)) inScope.set(prefix, owner === node ? undefined : value);
    }
  }
  return [...inScope].flatMap(([prefix, namespaceURI]) => (namespaceURI ? [{ prefix, namespaceURI }] : []));
}
