import { type BodyPart, mediaTypeOf } from '../../protocol/mime/body.js';
import { isControlChannel, parseSdp, SDP_TYPE, serializeSdp } from '../../protocol/sdp/sdp.js';
import type { SipMessage } from '../../protocol/sip/message.js';
import { childElements, parseXml, serializeXml, type XmlElement } from '../../protocol/xml/element.js';
import type { Variation } from './draft.js';

function editBodies(message: SipMessage, applies: (type: string) => boolean, rewrite: (content: Buffer) => string) {
  const isChanged = (part: BodyPart) => applies(mediaTypeOf(part.type));
  if (!message.bodies.some(isChanged)) return;
  message.setBodies(
    message.bodies.map((part) => (isChanged(part) ? { ...part, content: Buffer.from(rewrite(part.content)) } : part)),
  );
}

function editXml(message: SipMessage, change: (root: XmlElement) => void) {
  // Only the signer could respell a signed document.
  if (message.bodies.some(({ type }) => type.includes('signed'))) return;
  editBodies(
    message,
    (type) => type.endsWith('+xml'),
    (content) => {
      const root = parseXml(content);
      change(root);
      return serializeXml(root);
    },
  );
}

const descendantsOf = (element: XmlElement): XmlElement[] => [
  element,
  ...childElements(element).flatMap(descendantsOf),
];

function indent(element: XmlElement, margin: string) {
  const children = childElements(element);
  if (children.length === 0 || children.length < element.children.length) return;
  for (const each of children) indent(each, `${margin}  `);
  element.children = [...children.flatMap((each) => [`${margin}  `, each]), margin];
}

export const BODY_VARIATIONS = {
  'XML prefixes': {
    edit: (message) =>
      editXml(message, (root) => {
        const elements = descendantsOf(root);
        const namespaces = [...new Set(elements.map(({ ns }) => ns))];
        // What is encrypted may rely on the declarations around it.
        const isEncrypted = elements.some(({ name }) => name === 'EncryptedData');
        for (const element of elements) {
          element.prefix = `n${namespaces.indexOf(element.ns)}`;
          if (!isEncrypted) delete element.namespaces;
        }
      }),
  },
  'XML layout and numeric booleans': {
    edit: (message) =>
      editXml(message, (root) => {
        for (const element of descendantsOf(root).filter(({ name }) => name === 'mcpttBoolean')) {
          element.children = element.children.map((text) => (text === 'true' ? '1' : text === 'false' ? '0' : text));
        }
        indent(root, '\n');
      }),
  },
  'SDP spelling': {
    edit: (message) =>
      editBodies(
        message,
        (type) => type === SDP_TYPE,
        (content) => {
          const sdp = parseSdp(content);
          for (const media of sdp.media) {
            if (isControlChannel(media)) media.protocol = 'UDP';
            media.lines = media.lines.map((line) => line.replace(/^(a=rtpmap:\d+) AMR-WB/, '$1 amr-wb'));
            if (media.lines.some((line) => line.startsWith('c='))) continue;
            const place = media.lines[0]?.startsWith('i=') ? 1 : 0;
            media.lines.splice(place, 0, ...sdp.lines.filter((line) => line.startsWith('c=')));
          }
          sdp.lines = sdp.lines.filter((line) => !line.startsWith('c='));
          return serializeSdp(sdp);
        },
      ),
  },
  'quoted boundaries and reordered parts': {
    edit(message) {
      if (message.bodies.length < 2) return;
      const boundary = "=_part: (a, b)'s?";
      // TS 24.379 6.5 puts the SDP first.
      const rank = (part: BodyPart) => (mediaTypeOf(part.type) === SDP_TYPE ? 0 : 1);
      const parts = message.bodies
        .toReversed()
        .sort((a, b) => rank(a) - rank(b))
        .flatMap(({ type, headers = [], content }) => {
          const fields = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
          return [Buffer.from(`\r\n--${boundary} \r\n${fields}content-type:${type}\r\n\r\n`), content];
        });
      message.set('Content-Type', `multipart/mixed; boundary="${boundary}"`);
      message.body = Buffer.concat([Buffer.from('A preamble.'), ...parts, Buffer.from(`\r\n--${boundary}--`)]);
    },
  },
} satisfies Record<string, Variation>;
