import type { BodyPart } from '../../protocol/mime/body.js';
import { isIpAddress } from '../../protocol/net/address.js';
import { isXmlBody } from '../../protocol/security/bodies.js';
import { type Content, type SipMessage, SipRequest } from '../../protocol/sip/message.js';
import { parseUri } from '../../protocol/sip/uri.js';
import { procedure } from '../procedure.js';
import type { GatewayServer } from './gateway-server.js';
import { permittedBodies } from './policy.js';
import type { Partner } from './settings.js';

/** The fields that each side's dialog and transaction make for themselves. */
const OWN_FIELDS = new Set(
  'via route record-route from to call-id cseq max-forwards contact content-type content-length'.split(' '),
);
/** The fields that tell of the nodes in a system. */
const TOPOLOGY_FIELDS = new Set([
  ...'path service-route history-info call-info error-info server user-agent p-preferred-identity'.split(' '),
  ...'p-served-user p-charging-vector p-charging-function-addresses p-access-network-info p-visited-network-id'.split(
    ' ',
  ),
]);
const SIP_URI = /sips?:[^\s"'<>,]+/g;

/** What a message from the local system is sent on with. Its SDP is still the sender's. */
export const outgoingContent = procedure(
  '6.8.2 addressing',
  (gateway: GatewayServer, message: SipMessage, partner: Partner): Content => {
    const { psis, routes } = gateway.server;
    const hideIn = (part: BodyPart): BodyPart =>
      isXmlBody(part) ? { ...part, content: Buffer.from(hideAddresses(gateway, part.content.toString())) } : part;
    const edit = (sent: SipMessage): void => {
      for (const { name, key, value } of message.fields)
        if (!OWN_FIELDS.has(key) && !TOPOLOGY_FIELDS.has(key)) sent.add(name, hideAddresses(gateway, value));
      // Step 3 a.
      if (message.has('p-asserted-identity')) sent.set('P-Asserted-Identity', `<${psis.gateway}>`);
      const warnings = message.list('warning').map((each) => each.replace(/^(\d{3})\s+[^\s"]+/, `$1 ${routes.domain}`));
      sent.set('Warning', warnings);
      sent.set('Contact', contactsFor(gateway, message));
    };
    return { bodies: permittedBodies(gateway, message, partner).map(hideIn), edit };
  },
);

/** Likewise one from a partner. */
export const incomingContent = procedure(
  '6.8.3 addressing',
  (gateway: GatewayServer, message: SipMessage, partner: Partner): Content => ({
    bodies: [...message.bodies],
    edit: (sent) => {
      for (const { name, key, value } of message.fields) if (!OWN_FIELDS.has(key)) sent.add(name, value);
      sent.set('Contact', contactsFor(gateway, message, partner.domain));
    },
  }),
);

/** Puts a URI of the gateway's in the place of each that names a node by its address. */
function hideAddresses({ uris }: GatewayServer, text: string, partner?: string): string {
  return text.replace(SIP_URI, (uri) => (isIpAddress(parseUri(uri)?.host ?? '') ? uris.hide({ uri, partner }) : uri));
}

/** The gateway's own, with the sender's feature tags. A redirection keeps a PSI, which may be of any system. */
function contactsFor(gateway: GatewayServer, message: SipMessage, partner?: string): string[] {
  const contacts = message.list('contact');
  if (!(message instanceof SipRequest) && message.status >= 300)
    return contacts.map((value) => hideAddresses(gateway, value, partner));
  return contacts.map((value) => {
    const [, bracketed, bare = '', parameters = ''] =
      /^(?:(?:"[^"]*"|[^<";])*<([^>]*)>|([^;]*))(.*)$/s.exec(value) ?? [];
    return `<${gateway.uris.hide({ uri: bracketed ?? bare.trim(), partner })}>${parameters}`;
  });
}
