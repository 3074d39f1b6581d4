import type { Address } from '../net/address.js';
import {
  attributeValues,
  formatParameters,
  isControlChannel,
  isSpeech,
  mediaAddress,
  payloadTypesOf,
  type SessionDescription,
} from '../sdp/sdp.js';
import type { Parameters } from '../syntax.js';

export const SPEECH_CODEC = 'AMR-WB';

/** What the other side's offer or answer says about the packets to send to it. A declined stream has no address. */
export interface RemoteMedia {
  speech?: Address;
  /** That of AMR-WB. */
  payloadType?: number;
  /** "a=ssrc" of the speech stream (RFC 5576). */
  speechSsrc?: number;
  control?: Address;
  /** Those of "a=fmtp:MCPTT". */
  parameters: Parameters;
}

export function readRemoteMedia(sdp: SessionDescription): RemoteMedia {
  const accepted = sdp.media.filter(({ port }) => port !== 0);
  const speech = accepted.find(isSpeech);
  const control = accepted.find(isControlChannel);
  return {
    speech: speech && mediaAddress(sdp, speech),
    payloadType: speech && readUint32(payloadTypesOf(speech, SPEECH_CODEC)[0]),
    speechSsrc: speech && readUint32(attributeValues(speech, 'ssrc')[0]?.split(' ')[0]),
    control: control && mediaAddress(sdp, control),
    parameters: control ? formatParameters(control, 'MCPTT') : new Map(),
  };
}

/** The value of a parameter such as mc_floor_ssrc, if it is a number that fits 32 bits. */
export function readUint32(text: string | undefined): number | undefined {
  return text !== undefined && /^\d+$/.test(text) && Number(text) < 2 ** 32 ? Number(text) : undefined;
}
