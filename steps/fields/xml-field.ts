import type { BodyPart } from '../../protocol/mime/body.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import {
  attribute,
  childElements,
  element,
  parseXml,
  serializeXml,
  textOf,
  type XmlElement,
  XmlError,
} from '../../protocol/xml/element.js';
import { MCPTT_INFO_ELEMENTS, McpttInfo } from '../../protocol/xml/mcptt-info.js';
import { wellFormednessError } from '../../protocol/xml/well-formed.js';
import { bodyName, replaceBody, XML_KINDS, type XmlKind } from './bodies.js';
import { type Field, type Resolve, Unreadable } from './field.js';
import { sameValue } from './values.js';

interface PathStep {
  name: string;
  isDescendant: boolean;
  conditions: [attribute: string, value: string][];
}

const INFO = XML_KINDS['mcptt-info'] as XmlKind;
const roots = new WeakMap<BodyPart, XmlElement | Unreadable>();

/** The root of a message's body of that kind, if it has one. libxml2 decides whether it is well-formed. */
function rootOf(message: SipMessage, kind: XmlKind): XmlElement | undefined {
  const part = message.bodyOfType(kind.type);
  if (!part) return undefined;
  const root = roots.get(part) ?? judge(part, kind);
  roots.set(part, root);
  if (root instanceof Unreadable) throw root;
  return root;
}

function judge({ content }: BodyPart, kind: XmlKind): XmlElement | Unreadable {
  const faulty = (fault: string): Unreadable => new Unreadable(`a ${bodyName(kind.type.toLowerCase())} body ${fault}`);
  // White space between a part's header and its XML declaration is common, and no fault of the document's.
  const trimmed = content.subarray(
    Math.max(
      0,
      content.findIndex((byte) => byte > 0x20),
    ),
  );
  const fault = wellFormednessError(trimmed);
  if (fault) return faulty(`that is not well-formed (${fault})`);
  try {
    const root = parseXml(trimmed);
    return root.name === kind.root && root.ns === kind.ns
      ? root
      : faulty(`whose root is <${root.name}> in ${root.ns || 'no namespace'}`);
  } catch (error) {
    if (error instanceof XmlError) return faulty(`that cannot be read (${error.message})`);
    throw error;
  }
}

function change(message: SipMessage, kind: XmlKind, isRemoval: boolean, edit: (root: XmlElement) => void): void {
  const part = message.bodyOfType(kind.type);
  if (!part && isRemoval) return;
  const root = part ? parseXml(part.content) : element(kind.ns, kind.root);
  edit(root);
  replaceBody(message, kind.type, serializeXml(root));
}

export function infoField(name: string): Field {
  const infoOf = (message: SipMessage): McpttInfo | undefined => {
    const root = rootOf(message, INFO);
    return root && McpttInfo.from(root);
  };
  const isList = name === 'non-acknowledged-user' || MCPTT_INFO_ELEMENTS[name]?.valuePath;
  return {
    read: (message) => infoOf(message)?.getAll(name) ?? [],
    write: (message, value) =>
      change(message, INFO, value === undefined, (root) =>
        McpttInfo.from(root).set(name, isList ? value?.split(/,\s*/) : value),
      ),
  };
}

/** `path` starts with a slash, and may end in an attribute. */
export function pathField(kind: XmlKind, path: string, resolve: Resolve): Field {
  const [, elements = '', attributeName] = /^(.*?)(?:\/@([\w-]+))?$/.exec(path) ?? [];
  const steps = parsePath(elements, resolve);
  const select = (root: XmlElement, chosen = steps): XmlElement[] =>
    chosen.reduce((parents, step) => parents.flatMap((parent) => childrenAt(parent, step, kind)), [root]);
  const valueOf = (node: XmlElement): string[] => {
    const value = attributeName ? attribute(node, attributeName)?.trim() : textOf(node);
    return value === undefined ? [] : [value];
  };
  const edit = (root: XmlElement, value: string | undefined): void => {
    const nodes = value === undefined ? select(root) : selectOrCreate(root, steps, kind);
    if (!attributeName && value === undefined) return removeAll(root, nodes);
    for (const node of nodes) {
      if (!attributeName) node.children = value ? [value] : node.children;
      else {
        node.attributes = node.attributes.filter(({ name }) => name !== attributeName);
        if (value !== undefined) node.attributes.push({ ns: '', name: attributeName, value });
      }
    }
  };
  return {
    read(message) {
      const root = rootOf(message, kind);
      return root ? select(root).flatMap(valueOf) : [];
    },
    write: (message, value) => change(message, kind, value === undefined, (root) => edit(root, value)),
  };
}

const STEP = /(\/\/?)([\w-]+)((?:\[@[\w-]+=[^\]]*\])*)/gy;

function parsePath(path: string, resolve: Resolve): PathStep[] {
  const matches = [...path.matchAll(STEP)];
  if (matches.map(([whole]) => whole).join('') !== path)
    throw new Error(`"${path}" is not a path such as /tuple[@id={alice}]/status`);
  return matches.map(([, slashes, name = '', conditions = '']) => ({
    name,
    isDescendant: slashes === '//',
    conditions: [...conditions.matchAll(/\[@([\w-]+)=([^\]]*)\]/g)].map(([, key = '', value = '']) => [
      key,
      resolve(value.replace(/^["']|["']$/g, '')),
    ]),
  }));
}

function childrenAt(parent: XmlElement, step: PathStep, kind: XmlKind): XmlElement[] {
  const extension = kind.extensions?.find(({ names }) => names.includes(step.name));
  const fits = (node: XmlElement): boolean =>
    node.name === step.name &&
    (node.ns === (extension ?? kind).ns || (extension?.isLenient === true && node.ns === kind.ns)) &&
    step.conditions.every(([name, value]) => sameValue(attribute(node, name)?.trim() ?? '', value));
  return childElements(parent).flatMap((node) => [
    ...(fits(node) ? [node] : []),
    ...(step.isDescendant ? childrenAt(node, step, kind) : []),
  ]);
}

function selectOrCreate(root: XmlElement, steps: PathStep[], kind: XmlKind): XmlElement[] {
  let nodes = [root];
  for (const step of steps) {
    const found = nodes.flatMap((parent) => childrenAt(parent, step, kind));
    if (found.length === 0 && step.isDescendant)
      throw new Error(`there is no <${step.name}> to change; name each level to create one`);
    const extension = kind.extensions?.find(({ names }) => names.includes(step.name));
    const create = (parent: XmlElement): XmlElement => {
      const name = extension ? `${extension.prefix}:${step.name}` : step.name;
      const node = element((extension ?? kind).ns, name, Object.fromEntries(step.conditions));
      // Schemas put an element beside its like, and extensions last.
      parent.children.splice(
        parent.children.findLastIndex((each) => typeof each !== 'string' && (extension || each.ns === node.ns)) + 1,
        0,
        node,
      );
      return node;
    };
    nodes = found.length > 0 ? found : nodes.map(create);
  }
  return nodes;
}

function removeAll(parent: XmlElement, nodes: XmlElement[]): void {
  parent.children = parent.children.filter((node) => typeof node === 'string' || !nodes.includes(node));
  for (const node of childElements(parent)) removeAll(node, nodes);
}
