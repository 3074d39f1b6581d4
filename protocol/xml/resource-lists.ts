import { attribute, childElements, element, expectRoot, type XmlElement } from './element.js';

export const RESOURCE_LISTS_TYPE = 'application/resource-lists+xml';
export const RESOURCE_LISTS_NS = 'urn:ietf:params:xml:ns:resource-lists';

/** RFC 4826: the "uri" of every entry, in document order, whichever list holds it. */
export interface ResourceLists {
  entries: string[];
}

export function buildResourceLists({ entries }: ResourceLists): XmlElement {
  const content = entries.map((uri) => element(RESOURCE_LISTS_NS, 'entry', { uri }));
  return element(RESOURCE_LISTS_NS, 'resource-lists', {}, [element(RESOURCE_LISTS_NS, 'list', {}, content)]);
}

function entriesIn(parent: XmlElement): string[] {
  return childElements(parent).flatMap((node) => {
    if (node.ns !== RESOURCE_LISTS_NS) return [];
    if (node.name === 'list') return entriesIn(node);
    return node.name === 'entry' ? (attribute(node, 'uri')?.trim() ?? []) : [];
  });
}

export function readResourceLists(root: XmlElement): ResourceLists {
  expectRoot(root, RESOURCE_LISTS_NS, 'resource-lists');
  return { entries: entriesIn(root) };
}
