import { launchInMemory, MEMORY_ADDRESS } from '../../api/built-in.js';
import type { Launch } from '../../harness/stage.js';
import type { Workaround } from '../../harness/target/workaround-names.js';
import type { Network } from '../../protocol/net/network.js';
import { type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { parseMessage } from '../../protocol/sip/parser.js';
import { childElements, parseXml, serializeXml, type XmlElement } from '../../protocol/xml/element.js';

function overlook(isOverlooked: (node: XmlElement) => boolean) {
  const prune = (parent: XmlElement): XmlElement => ({
    ...parent,
    children: parent.children
      .filter((node) => typeof node === 'string' || !isOverlooked(node))
      .map((node) => (typeof node === 'string' ? node : prune(node))),
  });
  const pruned = (content: Buffer) => {
    try {
      return Buffer.from(serializeXml(prune(parseXml(content))));
    } catch {
      return content;
    }
  };
  return (message: SipMessage) =>
    message.setBodies(
      message.bodies.map((part) => (part.type.endsWith('+xml') ? { ...part, content: pruned(part.content) } : part)),
    );
}

/** The faults of one real server, each as what it makes of a message that it receives. */
export const FAULTS: Record<Workaround, (message: SipMessage) => unknown> = {
  'unprefixed-xml': overlook(({ prefix }) => prefix !== undefined),
  'bare-booleans': overlook((node) => childElements(node).some(({ name }) => name === 'mcpttBoolean')),
  'register-event': (message) =>
    message.cseq.method === 'REGISTER' && message.token('event') !== 'registration' && message.setBodies([]),
  'no-display-name': (message) =>
    message instanceof SipRequest &&
    message.addresses('p-asserted-identity')[0]?.displayName &&
    message.set('P-Asserted-Identity', '<sip:garbled@example.com>'),
};

/** The reference server with those faults. They apply to UDP, so the target must keep large requests there. */
export function launchWith(faults: Workaround[]): Launch {
  return (environment) => {
    const { network } = environment;
    const bindUdp: Network['bindUdp'] = (local, onDatagram) =>
      network.bindUdp(local, (data, from) => {
        if (local.port !== MEMORY_ADDRESS.port || from.port === local.port) return onDatagram(data, from);
        const message = parseMessage(data);
        for (const fault of faults) FAULTS[fault](message);
        onDatagram(message.toBuffer(), from);
      });
    return launchInMemory({ ...environment, network: Object.assign(Object.create(network), { bindUdp }) });
  };
}
