import { identityKey } from '../../../protocol/sip/uri.js';
import { attribute, childElements, type XmlElement } from '../../../protocol/xml/element.js';

export function isPartial(node: XmlElement): boolean {
  return attribute(node, 'state') === 'partial';
}

/** RFC 4575 4.6 steps 1 to 3: what a stored element of the conference state becomes. Nothing, if it is deleted. */
export function updated(stored: XmlElement | undefined, received: XmlElement): XmlElement | undefined {
  if (attribute(received, 'state') === 'deleted') return undefined;
  if (!isPartial(received)) return received;
  const rows = new Map<string, XmlElement | undefined>(childElements(stored).map((row) => [keyOf(row), row]));
  for (const row of childElements(received)) rows.set(keyOf(row), updated(rows.get(keyOf(row)), row));
  return {
    ...received,
    // It goes on in a full document, where nothing may be partial (4.4).
    attributes: received.attributes.filter(({ name }) => name !== 'state'),
    children: [...rows.values()].filter((row) => row !== undefined),
  };
}

/** 4.5. */
function keyOf(row: XmlElement): string {
  return [row.ns, row.name, identityKey(attribute(row, 'entity') ?? ''), attribute(row, 'id')].join(' ');
}
