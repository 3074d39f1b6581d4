import { remembering } from '../remembering.js';
import { escapeAttribute, escapeText } from './characters.js';
import { ATTRIBUTE_MARK, ATTRIBUTES, type OrderedNode, TEXT, XMLBuilder } from './fast-xml.js';
import { XML_NS, type XmlAttribute, type XmlElement } from './tree.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

type Scope = Readonly<Record<string, string>>;

const builder = new XMLBuilder({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_MARK,
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
  processEntities: false,
});

const documents = remembering<string>(500);

/** Writes a document. Prefixes are kept, and a namespace that is not in scope is declared where it is used. */
export function serializeXml(root: XmlElement): string {
  return documents(JSON.stringify(root), () => DECLARATION + builder.build([toNode(root, { '': '', xml: XML_NS })]));
}

function toNode(source: XmlElement, outer: Scope): OrderedNode {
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
    written[ATTRIBUTE_MARK + name] = escapeAttribute(each.value);
  }

  const children = source.children.map((node) =>
    typeof node === 'string' ? { [TEXT]: escapeText(node) } : toNode(node, scope),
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
