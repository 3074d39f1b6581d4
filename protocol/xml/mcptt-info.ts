import {
  child,
  childrenOf,
  cloneElement,
  element,
  expectRoot,
  isElement,
  parseBoolean,
  parseXml,
  serializeXml,
  textOf,
  type XmlElement,
} from './element.js';
import { MCPTT_INFO_ELEMENTS, type McpttInfoElement } from './mcptt-info-elements.js';

export { MCPTT_INFO_ELEMENTS, type McpttInfoElement };

export const MCPTT_INFO_TYPE = 'application/vnd.3gpp.mcptt-info+xml';
export const MCPTT_INFO_NS = 'urn:3gpp:ns:mcpttInfo:1.0';

/** A list gives a list element its entries, and repeats any other element. */
export type McpttInfoValue = string | boolean | readonly string[];

const WRAPPERS = ['mcpttURI', 'mcpttString', 'mcpttBoolean'];
const UNKNOWN: McpttInfoElement = { wrapper: 'plain', anyExt: true, order: Infinity };

function describe(name: string): McpttInfoElement {
  return (Object.hasOwn(MCPTT_INFO_ELEMENTS, name) && MCPTT_INFO_ELEMENTS[name]) || UNKNOWN;
}

/** An application/vnd.3gpp.mcptt-info+xml body (TS 24.379 annex F.1). Content that it does not know is kept. */
export class McpttInfo {
  constructor(
    values?: Record<string, McpttInfoValue | undefined>,
    public root = element(MCPTT_INFO_NS, 'mcpttinfo', [], [element(MCPTT_INFO_NS, 'mcptt-Params')]),
  ) {
    for (const name in values) if (values[name] !== undefined) this.set(name, values[name]);
  }

  static parse(input: Uint8Array | string): McpttInfo {
    return McpttInfo.from(parseXml(input));
  }

  /** A view of the tree, not a copy. */
  static from(root: XmlElement): McpttInfo {
    expectRoot(root, MCPTT_INFO_NS, 'mcpttinfo');
    return new McpttInfo(undefined, root);
  }

  /** The elements of that name, in or out of <anyExt>, for those who need more than the value. */
  elements(name: string): XmlElement[] {
    const found: XmlElement[] = [];
    const { children } = this.root;
    for (const params of children) if (isElement(params, MCPTT_INFO_NS, 'mcptt-Params')) collect(params, name, found);
    for (const params of children)
      if (isElement(params, MCPTT_INFO_NS, 'mcptt-Params')) collectExtensions(params, name, found);
    collectExtensions(this.root, name, found);
    return found;
  }

  /** The value, with or without its wrapper. That of an element still encrypted is ''. */
  get(name: string): string | undefined {
    return this.getAll(name)[0];
  }

  getAll(name: string): string[] {
    let holders = this.elements(name);
    for (const step of describe(name).valuePath ?? []) {
      holders = holders.flatMap((holder) => childrenOf(holder, MCPTT_INFO_NS, step));
    }
    return holders.map(valueOf);
  }

  /** Undefined if the element is absent or is no xs:boolean. */
  getBoolean(name: string): boolean | undefined {
    return parseBoolean(this.get(name));
  }

  has(name: string): boolean {
    return this.elements(name).length > 0;
  }

  /** Replaces the element, or removes it for undefined. A name that F.1 does not have goes into <anyExt>. */
  set(name: string, value: McpttInfoValue | undefined): this {
    this.remove(name);
    if (value === undefined) return this;
    const built = this.build(name, typeof value === 'object' ? value : [String(value)]);
    if (built.length === 0) return this;

    const { anyExt, order } = describe(name);
    const params = this.params();
    if (anyExt) {
      this.extensionsOf(params).children.push(...built);
    } else {
      const next = params.children.findIndex((node) => typeof node !== 'string' && orderOf(node) > order);
      params.children.splice(next < 0 ? params.children.length : next, 0, ...built);
    }
    return this;
  }

  remove(name: string): this {
    if (!this.has(name)) return this;
    for (const container of this.containers()) {
      container.children = container.children.filter((node) => !isElement(node, MCPTT_INFO_NS, name));
    }
    return this;
  }

  clone(): McpttInfo {
    return McpttInfo.from(cloneElement(this.root));
  }

  toString(): string {
    return serializeXml(this.root);
  }

  private containers(): XmlElement[] {
    const params = childrenOf(this.root, MCPTT_INFO_NS, 'mcptt-Params');
    const containers = [...params];
    for (const parent of [...params, this.root]) containers.push(...childrenOf(parent, MCPTT_INFO_NS, 'anyExt'));
    return containers;
  }

  private params(): XmlElement {
    const existing = child(this.root, MCPTT_INFO_NS, 'mcptt-Params');
    if (existing) return existing;
    const params = this.create('mcptt-Params');
    this.root.children.unshift(params);
    return params;
  }

  private extensionsOf(params: XmlElement): XmlElement {
    const existing = child(params, MCPTT_INFO_NS, 'anyExt');
    if (existing) return existing;
    const extensions = this.create('anyExt');
    params.children.push(extensions);
    return extensions;
  }

  private build(name: string, values: readonly string[]): XmlElement[] {
    const { wrapper, valuePath } = describe(name);
    if (valuePath) {
      const nest = (value: string) =>
        valuePath.reduceRight<XmlElement | string>((inner, step) => this.create(step, [inner]), value);
      return [this.create(name, values.map(nest))];
    }
    if (wrapper === 'plain') return values.map((value) => this.create(name, [value]));
    return values.map((value) => this.create(name, [this.create(wrapper, [value])], { type: 'Normal' }));
  }

  /** New elements take the root's prefix, so that a document keeps one style. */
  private create(name: string, children?: XmlElement['children'], attributes?: Record<string, string>): XmlElement {
    return element(MCPTT_INFO_NS, this.root.prefix ? `${this.root.prefix}:${name}` : name, attributes, children);
  }
}

function collect(parent: XmlElement, name: string, found: XmlElement[]): void {
  for (const node of parent.children) if (isElement(node, MCPTT_INFO_NS, name)) found.push(node);
}

function collectExtensions(parent: XmlElement, name: string, found: XmlElement[]): void {
  for (const node of parent.children) if (isElement(node, MCPTT_INFO_NS, 'anyExt')) collect(node, name, found);
}

function valueOf(holder: XmlElement): string {
  for (const node of holder.children)
    if (typeof node !== 'string' && WRAPPERS.includes(node.name) && node.ns === MCPTT_INFO_NS) return textOf(node);
  return textOf(holder);
}

/** Elements of other namespaces and <anyExt> come after all the others. */
function orderOf(node: XmlElement): number {
  return node.ns === MCPTT_INFO_NS ? describe(node.name).order : Infinity;
}
