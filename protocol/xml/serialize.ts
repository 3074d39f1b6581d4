import { remembering } from '../remembering.js';
import { DECLARATION, escapeAttribute, escapeText } from './characters.js';
import { ATTRIBUTE_MARK, ATTRIBUTES, type OrderedNode, TEXT, XMLBuilder } from './fast-xml.js';
import { XML_NS, type XmlAttribute, type XmlElement } from './tree.js';

type Scope = Readonly<Record<string, string>>;

const builder = new XMLBuilder({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_MARK,
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
  processEntities: false,
});

/** No XML text has this character. */
const GAP = '\0';

/** The markup around the values, by shape. Documents differ in their identities, and seldom in their shapes. */
const frames = remembering<string[]>(500);

/** Writes a document. Prefixes are kept, and a namespace that is not in scope is declared where it is used. */
export function serializeXml(root: XmlElement): string {
  const values: string[] = [];
  const frame = frames(shapeOf(root, '', values), () => build(root, true).split(GAP));
  // The library drops an attribute that is there twice.
  if (frame.length !== values.length + 1) return build(root, false);
  let text = frame[0] as string;
  for (let index = 0; index < values.length; index++) text += `${values[index]}${frame[index + 1]}`;
  return text;
}

/** All of an element but its values, which go to `values` in the order of writing. */
function shapeOf(source: XmlElement, outerNs: string, values: string[]): string {
  const { ns, prefix, namespaces } = source;
  let shape = `<${source.name}`;
  if (prefix) shape += ` :${prefix}`;
  if (ns !== outerNs) shape += ` #${numberOf(ns)}`;
  for (const declared in namespaces) shape += ` xmlns:${declared}#${numberOf(namespaces[declared] ?? '')}`;
  for (const each of source.attributes) {
    shape += each.ns ? ` @${each.name} ${each.prefix ?? ''}#${numberOf(each.ns)}` : ` @${each.name}`;
    values.push(escapeAttribute(each.value));
  }
  for (const node of source.children) {
    if (typeof node !== 'string') shape += shapeOf(node, ns, values);
    else shape += node === '' ? ' -' : ' =';
    if (typeof node === 'string' && node !== '') values.push(escapeText(node));
  }
  return `${shape}>`;
}

const numbers = remembering<string>(200);
let numbered = 0;

/** Stands for a namespace in a shape, which it would make long. No number is used twice. */
function numberOf(ns: string): string {
  return numbers(ns, () => String(numbered++));
}

function build(root: XmlElement, hasGaps: boolean): string {
  return DECLARATION + builder.build([toNode(root, { '': '', xml: XML_NS }, hasGaps)]);
}

function toNode(source: XmlElement, outer: Scope, hasGaps: boolean): OrderedNode {
  const written: Record<string, string> = {};
  let scope = outer;
  const declare = (prefix: string, ns: string): void => {
    scope = { ...scope, [prefix]: ns };
    written[`${ATTRIBUTE_MARK}xmlns${prefix && ':'}${prefix}`] = escapeAttribute(ns);
  };

  const prefix = (source.ns && source.prefix) || '';
  for (const declared in source.namespaces) declare(declared, source.namespaces[declared] ?? '');
  if (scope[prefix] !== source.ns) declare(prefix, source.ns);

  for (const each of source.attributes) {
    let name = each.name;
    if (each.ns) {
      const attributePrefix = prefixFor(each, scope);
      if (scope[attributePrefix] !== each.ns) declare(attributePrefix, each.ns);
      name = `${attributePrefix}:${name}`;
    }
    written[ATTRIBUTE_MARK + name] = hasGaps ? GAP : escapeAttribute(each.value);
  }

  const children = source.children.map((node) =>
    typeof node === 'string'
      ? { [TEXT]: hasGaps && node !== '' ? GAP : escapeText(node) }
      : toNode(node, scope, hasGaps),
  );
  return { [prefix ? `${prefix}:${source.name}` : source.name]: children, [ATTRIBUTES]: written };
}

/** An attribute's own prefix, unless it has none or another namespace holds it. */
function prefixFor({ ns, prefix }: XmlAttribute, scope: Scope): string {
  if (prefix && (scope[prefix] ?? ns) === ns) return prefix;
  const bound = Object.keys(scope).find((candidate) => candidate !== '' && scope[candidate] === ns);
  if (bound) return bound;
  let number = 1;
  while (`ns${number}` in scope) number += 1;
  return `ns${number}`;
}
