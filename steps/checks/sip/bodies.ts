import { attributeValues, formatParameters, parseSdp, SDP_TYPE } from '../../../protocol/sdp/sdp.js';
import type { Exchange } from './exchange.js';

const FIRST_DYNAMIC_PAYLOAD_TYPE = 96;
const NUMERIC_PARAMETERS = ['mc_priority', 'mc_ssrc', 'mc_floor_ssrc'];

export function checkContent({ message, must }: Exchange): void {
  if (message.body.length === 0) return;
  must(message.has('content-type'), 'RFC 3261 20.15', 'Content-Type', 'to be present');
  const part = message.bodyOfType(SDP_TYPE);
  if (!part) return;
  const { lines, media } = parseSdp(part.content);
  const has = (within: string[], kind: string): boolean => within.some((line) => line.startsWith(kind));
  for (const kind of ['v=', 'o=', 's=', 't='])
    must(has(lines, kind), 'RFC 4566 5', `sdp/${kind}`, 'to be present', 'absent');
  // Of a stream that is refused, nothing but the m= line matters (RFC 3264 6).
  for (const section of media.filter(({ port }) => port !== 0)) {
    must(has(lines, 'c=') || has(section.lines, 'c='), 'RFC 4566 5.7', 'sdp/c=', 'for each stream', 'absent');
    for (const [name, value] of formatParameters(section, 'MCPTT')) {
      // Only its start, since the syntax lets a colon and the next parameter follow.
      const isValid = !NUMERIC_PARAMETERS.includes(name) || /^\d/.test(value);
      must(isValid, '24380-12.1.2.3', `sdp/control/fmtp/${name}`, 'to be a number', value);
    }
    if (!/^RTP\/S?AVP$/i.test(section.protocol)) continue;
    const mapped = attributeValues(section, 'rtpmap').map((value) => parseInt(value));
    const unmapped = section.formats
      .map(Number)
      .filter((type) => type >= FIRST_DYNAMIC_PAYLOAD_TYPE && !mapped.includes(type));
    must(
      unmapped.length === 0,
      'RFC 4566 8.2.3',
      'sdp/a=rtpmap',
      'for each dynamic payload type',
      `none for ${unmapped}`,
    );
  }
}
