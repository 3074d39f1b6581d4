import { mediaTypeOf } from '../../protocol/mime/body.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { childElements, parseXml, serializeXml, type XmlElement, XmlError } from '../../protocol/xml/element.js';
import type { Workaround } from '../target/workaround-names.js';

/** Rewrites a message's XML bodies as the workarounds in force ask. */
export function applyXmlWorkarounds(message: SipMessage, workarounds: ReadonlySet<Workaround>): void {
  const changes = [
    ...(workarounds.has('unprefixed-xml') ? [dropPrefix] : []),
    ...(workarounds.has('bare-booleans') ? [unwrapBoolean] : []),
  ];
  if (changes.length === 0 || message.bodies.length === 0) return;
  const visit = (node: XmlElement): void => {
    for (const change of changes) change(node);
    childElements(node).forEach(visit);
  };
  message.setBodies(
    message.bodies.map((part) => {
      if (!mediaTypeOf(part.type).endsWith('+xml')) return part;
      try {
        const root = parseXml(part.content);
        visit(root);
        return { ...part, content: Buffer.from(serializeXml(root)) };
      } catch (error) {
        // A body that a scenario has broken on purpose.
        if (error instanceof XmlError) return part;
        throw error;
      }
    }),
  );
}

function dropPrefix(node: XmlElement): void {
  node.prefix = undefined;
  node.namespaces = undefined;
}

function unwrapBoolean(node: XmlElement): void {
  const wrapper = childElements(node).find(({ name }) => name === 'mcpttBoolean');
  if (!wrapper) return;
  node.children = wrapper.children;
  node.attributes = [];
}
