import { iceLines } from '../../../protocol/ice/ice.js';
import { bodyPart, type BodyPart } from '../../../protocol/mime/body.js';
import {
  isControlChannel,
  isSpeech,
  type MediaDescription,
  parseSdp,
  payloadTypesOf,
  SDP_TYPE,
  serializeSdp,
  type SessionDescription,
  sessionLines,
} from '../../../protocol/sdp/sdp.js';
import type { SipMessage } from '../../../protocol/sip/message.js';
import type { MediaLeg } from '../../media/media-leg.js';
import { procedure } from '../../procedure.js';
import { copyBodies } from '../messages.js';
import type { Leg } from './leg.js';

const SPEECH_CODEC = 'AMR-WB';
/** Lines that describe the sender's own end of the session. */
const OWN_LINE = /^([vosct]=|a=(rtcp:|candidate:|ice-))/;

export function isMcpttSpeech(media: MediaDescription): boolean {
  return isSpeech(media) && media.port !== 0 && payloadTypesOf(media, SPEECH_CODEC).length > 0;
}

export function offersSpeechCodec(request: SipMessage): boolean {
  return copyBodies(request, SDP_TYPE).some(({ content }) => parseSdp(content).media.some(isMcpttSpeech));
}

/** The offer for one leg from that which came on the other, if one did. */
export const passOffer = procedure('6.3.2.1.1.1', (to: Leg, received: SipMessage) => passSdp(to, received, false));

/** The answer for one leg from that which came on the other, if one did. */
export const passAnswer = procedure('6.3.2.1.2.1', (to: Leg, received: SipMessage) => passSdp(to, received, true));

function passSdp(to: Leg, received: SipMessage, isAnswer: boolean): BodyPart[] {
  return copyBodies(received, SDP_TYPE).map(({ content }) => {
    const sdp = parseSdp(content);
    to.other.noteRemote(sdp);
    return to.describer.describe(sdp, to.media, isAnswer);
  });
}

/** The one speech stream and the one control channel that pass through the participating function. */
function streamsOf(media: MediaDescription[]): (MediaDescription | undefined)[] {
  return [media.find(isMcpttSpeech) ?? media.find(isSpeech), media.find(isControlChannel)];
}

/** Writes the session descriptions of one dialog (RFC 3264). */
export class Describer {
  /** The media of the other side's last description: ours has the same streams, in the same order. */
  layout: MediaDescription[] = [];
  private version = 0;
  private last?: SessionDescription;

  describe(source: SessionDescription, own: MediaLeg, isAnswer = false): BodyPart {
    const ports = [own.speechPort, own.controlPort];
    const streams = streamsOf(source.media).map((stream, index) => stream && relocate(stream, ports[index] ?? 0, own));
    const places = streamsOf(this.layout);
    const media = this.layout.map((place) => streams[places.indexOf(place)] ?? { ...place, port: 0, lines: [] });
    streams.forEach((stream, index) => stream && !places[index] && !isAnswer && media.push(stream));
    const kept = source.lines.filter((line) => !OWN_LINE.test(line));
    const session = { lines: kept, media };
    // The first has nothing to be compared with, and most dialogs have no second.
    if (!this.last || serializeSdp(session) !== serializeSdp(this.last)) this.version++;
    this.last = session;
    // RFC 4566 5: bandwidth comes before the time, and attributes after it.
    const lines = sessionLines(own.host, own.ssrc, this.version).toSpliced(-1, 0, ...linesOf(kept, 'b='));
    return bodyPart(
      SDP_TYPE,
      serializeSdp({ lines: [...lines, ...(own.ice ? ['a=ice-lite'] : []), ...linesOf(kept, 'a=')], media }),
    );
  }
}

function linesOf(lines: string[], type: string): string[] {
  return lines.filter((line) => line.startsWith(type));
}

/** Steps 1 to 3 of both clauses: the server's address, port and SSRC take the sender's place. */
function relocate(stream: MediaDescription, port: number, own: MediaLeg): MediaDescription {
  const lines = stream.lines
    .filter((line) => !OWN_LINE.test(line))
    .map((line) => line.replace(/\bmc_floor_ssrc=\w+/i, `mc_floor_ssrc=${own.ssrc}`));
  if (own.ice && stream.port !== 0) lines.push(...iceLines(own.ice, { host: own.host, port }));
  return { ...stream, port: stream.port === 0 ? 0 : port, lines };
}
