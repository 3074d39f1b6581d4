export const XML_NS = 'http://www.w3.org/XML/1998/namespace';

/** `ns` is '' for no namespace, as it is for every attribute without a prefix. */
export interface XmlAttribute {
  ns: string;
  name: string;
  value: string;
  prefix?: string;
}

export interface XmlElement {
  ns: string;
  name: string;
  prefix?: string;
  /** The namespaces declared on this element, by prefix ('' for the default). Missing ones are added on writing. */
  namespaces?: Record<string, string>;
  attributes: XmlAttribute[];
  children: (XmlElement | string)[];
}

/** A document that cannot be read. The message is one line. */
export class XmlError extends Error {
  override name = 'XmlError';
}

/** Builds an element. `name` may carry a prefix ('gi:entry'). Undefined attributes and children are left out. */
export function element(
  ns: string,
  name: string,
  attributes: Record<string, string | undefined> | XmlAttribute[] = [],
  children: (XmlElement | string | undefined)[] = [],
): XmlElement {
  const colon = name.indexOf(':');
  // Every element has all the keys, in one order: code that meets a single shape is much faster.
  return {
    ns,
    name: name.slice(colon + 1),
    prefix: colon > 0 ? name.slice(0, colon) : undefined,
    namespaces: undefined,
    attributes: Array.isArray(attributes) ? attributes : attributeList(attributes),
    children: children.filter((node) => node !== undefined),
  };
}

function attributeList(values: Record<string, string | undefined>): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  for (const name in values) {
    const value = values[name];
    if (value !== undefined) attributes.push({ ns: '', name, value });
  }
  return attributes;
}

export function isElement(node: XmlElement | string, ns: string, name: string): node is XmlElement {
  return typeof node !== 'string' && node.name === name && node.ns === ns;
}

export function child(parent: XmlElement | undefined, ns: string, name: string): XmlElement | undefined {
  if (parent) for (const node of parent.children) if (isElement(node, ns, name)) return node;
  return undefined;
}

export function childrenOf(parent: XmlElement | undefined, ns: string, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  if (parent) for (const node of parent.children) if (isElement(node, ns, name)) found.push(node);
  return found;
}

export function childElements(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter((node) => typeof node !== 'string') ?? [];
}

export function attribute(owner: XmlElement | undefined, name: string, ns = ''): string | undefined {
  return owner?.attributes.find((candidate) => candidate.name === name && candidate.ns === ns)?.value;
}

/** The element's own text, without the white space around it. */
export function textOf(owner: XmlElement): string;
export function textOf(owner: XmlElement | undefined): string | undefined;
export function textOf(owner: XmlElement | undefined): string | undefined {
  if (!owner) return undefined;
  let text = '';
  for (const node of owner.children) {
    if (typeof node === 'string') text += node;
  }
  return text.trim();
}

export function cloneElement({ ns, name, prefix, namespaces, attributes, children }: XmlElement): XmlElement {
  return {
    ns,
    name,
    prefix,
    namespaces: namespaces && { ...namespaces },
    attributes: attributes.map(cloneAttribute),
    children: children.map(cloneNode),
  };
}

function cloneAttribute({ ns, name, value, prefix }: XmlAttribute): XmlAttribute {
  return prefix === undefined ? { ns, name, value } : { ns, name, value, prefix };
}

function cloneNode(node: XmlElement | string): XmlElement | string {
  return typeof node === 'string' ? node : cloneElement(node);
}

/** Throws unless the root is the one that the document type has. */
export function expectRoot(root: XmlElement, ns: string, name: string): void {
  if (root.ns === ns && root.name === name) return;
  throw new XmlError(`expected the root <${name}> in ${ns}, found <${root.name}> in ${root.ns || 'no namespace'}`);
}

/** Reads an xs:boolean; anything else is undefined. */
export function parseBoolean(text: string | undefined): boolean | undefined {
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}
