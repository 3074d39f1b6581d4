import { escapeAttribute, escapeText } from './characters.js';
import { XML_NS, type XmlAttribute, type XmlElement } from './tree.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

type Scope = ReadonlyMap<string, string>;

const DOCUMENT_SCOPE: Scope = new Map([
  ['', ''],
  ['xml', XML_NS],
]);

/** Writes a document. Prefixes are kept, and a namespace that is not in scope is declared where it is used. */
export function serializeXml(root: XmlElement): string {
  return DECLARATION + write(root, DOCUMENT_SCOPE);
}

function write(source: XmlElement, outer: Scope): string {
  const prefix = (source.ns && source.prefix) || '';
  const isBare = !source.namespaces && source.attributes.length === 0 && outer.get(prefix) === source.ns;
  const { attributes, scope } = isBare ? { attributes: '', scope: outer } : attributesOf(source, prefix, outer);
  const tag = prefix ? `${prefix}:${source.name}` : source.name;
  let content = '';
  for (const node of source.children) content += typeof node === 'string' ? escapeText(node) : write(node, scope);
  return content === '' ? `<${tag}${attributes}/>` : `<${tag}${attributes}>${content}</${tag}>`;
}

/** The attributes and declarations of a start tag, and the scope that they make. */
function attributesOf(source: XmlElement, prefix: string, outer: Scope): { attributes: string; scope: Scope } {
  const written = new Map<string, string>();
  let scope = outer;
  const declare = (declared: string, ns: string): void => {
    scope = new Map(scope).set(declared, ns);
    written.set(declared ? `xmlns:${declared}` : 'xmlns', ns);
  };

  for (const declared in source.namespaces) declare(declared, source.namespaces[declared] ?? '');
  if (scope.get(prefix) !== source.ns) declare(prefix, source.ns);

  for (const each of source.attributes) {
    let name = each.name;
    if (each.ns) {
      const attributePrefix = prefixFor(each, scope);
      if (scope.get(attributePrefix) !== each.ns) declare(attributePrefix, each.ns);
      name = `${attributePrefix}:${name}`;
    }
    written.set(name, each.value);
  }

  let attributes = '';
  written.forEach((value, name) => (attributes += ` ${name}="${escapeAttribute(value)}"`));
  return { attributes, scope };
}

/** An attribute's own prefix, unless it has none or another namespace holds it. */
function prefixFor({ ns, prefix }: XmlAttribute, scope: Scope): string {
  if (prefix && (scope.get(prefix) ?? ns) === ns) return prefix;
  for (const [candidate, bound] of scope) if (candidate !== '' && bound === ns) return candidate;
  let number = 1;
  while (scope.has(`ns${number}`)) number += 1;
  return `ns${number}`;
}
