import type { SipRequest } from '../../protocol/sip/message.js';
import { childElements, parseXml, serializeXml, type XmlElement, XmlError } from '../../protocol/xml/element.js';

/** What a faulty server makes of a request from outside. */
export type Misreading = (request: SipRequest) => void;

function overlooking(isOverlooked: (node: XmlElement) => boolean): Misreading {
  const has = (parent: XmlElement): boolean => childElements(parent).some((node) => isOverlooked(node) || has(node));
  const prune = (parent: XmlElement): XmlElement => ({
    ...parent,
    children: parent.children
      .filter((node) => typeof node === 'string' || !isOverlooked(node))
      .map((node) => (typeof node === 'string' ? node : prune(node))),
  });
  const pruned = (content: Buffer): Buffer => {
    try {
      const root = parseXml(content);
      return has(root) ? Buffer.from(serializeXml(prune(root))) : content;
    } catch (error) {
      if (error instanceof XmlError) return content;
      throw error;
    }
  };
  return (request) => {
    const parts = request.bodies.map((part) =>
      part.type.endsWith('+xml') ? { ...part, content: pruned(part.content) } : part,
    );
    if (parts.some(({ content }, index) => content !== request.bodies[index]?.content)) request.setBodies(parts);
  };
}

export const overlookPrefixedElements = overlooking(({ prefix }) => prefix !== undefined);

export const overlookWrappedBooleans = overlooking((node) =>
  childElements(node).some(({ name }) => name === 'mcpttBoolean'),
);

export const overlookRegisterWithoutEvent: Misreading = (request) => {
  if (request.method === 'REGISTER' && request.token('event') !== 'registration') request.setBodies([]);
};

export const garbleNamedIdentity: Misreading = (request) => {
  if (request.addresses('p-asserted-identity')[0]?.displayName)
    request.set('P-Asserted-Identity', '<sip:garbled@example.com>');
};
