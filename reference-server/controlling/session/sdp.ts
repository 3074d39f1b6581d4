import {
  formatParameters,
  formatParametersLine,
  isControlChannel,
  isSpeech,
  type MediaDescription,
  payloadTypesOf,
  type SessionDescription,
} from '../../../protocol/sdp/sdp.js';
import type { Parameters } from '../../../protocol/syntax.js';
import type { MediaParticipant } from '../../media/conference.js';
import { procedure, type Scope } from '../../procedure.js';

const SPEECH_CODEC = 'AMR-WB';
/** Lines that give the sender's own addresses. */
const ADDRESS_LINE = /^(c=|a=(rtcp|candidate|ice-ufrag|ice-pwd):)/;
const FORMAT_LINE = /^a=(?:rtpmap|fmtp):(\d+)/;
const ANSWERING_LINES = new Map([
  ['a=sendonly', 'a=recvonly'],
  ['a=recvonly', 'a=sendonly'],
]);
/** TS 24.380 14.5: these answer one request, and mean nothing in a later offer. */
const TRANSIENT_PARAMETERS = ['mc_granted', 'mc_implicit_request', 'mc_ssrc'];

/** The first speech stream that has the MCPTT speech codec. Without one, the offer is not acceptable. */
export function speechOf(offer: SessionDescription): MediaDescription | undefined {
  return offer.media.find(
    (media) => isSpeech(media) && media.port !== 0 && payloadTypesOf(media, SPEECH_CODEC).length > 0,
  );
}

export function controlChannelOf(offer: SessionDescription): MediaDescription | undefined {
  return offer.media.find((media) => isControlChannel(media) && media.port !== 0);
}

/** 4.7.1: the speech stream with the MIKEY message of a user's description, which is for the other user alone. */
export function withKeysOf(source: SessionDescription | undefined, speech: MediaDescription): MediaDescription {
  const isKey = (line: string): boolean => line.startsWith('a=key-mgmt:');
  // RFC 4567 3.1: one for the stream overrides one for the session.
  const keys = [source?.media.find(isSpeech), source]
    .map((each) => each?.lines.filter(isKey))
    .find((each) => each?.length);
  return keys ? { ...speech, lines: [...speech.lines.filter((line) => !isKey(line)), ...keys] } : speech;
}

function controlChannel(received: MediaDescription, port: number, parameters: Parameters): MediaDescription {
  return { ...received, port, lines: parameters.size > 0 ? [formatParametersLine('MCPTT', parameters)] : [] };
}

/** 6.3.3.1.1: one speech stream and, if the received offer has one, the control channel. */
export const generateOffer = procedure(
  '6.3.3.1.1',
  (_scope: Scope, received: SessionDescription, participant: MediaParticipant): MediaDescription[] => {
    const { leg } = participant;
    const [speech, control] = [speechOf(received), controlChannelOf(received)];
    return received.media.flatMap((media) => {
      // Steps 1 and 2.
      if (media === speech) {
        const lines = media.lines.filter((line) => !ADDRESS_LINE.test(line));
        return withKeysOf(received, { ...media, port: leg.speechPort, lines });
      }
      // Steps 3 to 5.
      if (media !== control) return [];
      return controlChannel(media, leg.controlPort, participant.offerParameters(formatParameters(media, 'MCPTT')));
    });
  },
);

/** 6.3.3.2.1. Every other stream is declined (RFC 3264 6). */
export const generateAnswer = procedure(
  '6.3.3.2.1',
  (_scope: Scope, offer: SessionDescription, participant: MediaParticipant, acceptsImplicitRequest: boolean) => {
    const { leg } = participant;
    const [speech, control] = [speechOf(offer), controlChannelOf(offer)];
    return offer.media.map((media): MediaDescription => {
      // Step 1.
      if (media === speech) return acceptSpeech(media, leg.speechPort);
      if (media !== control) return { ...media, port: 0, lines: [] };
      // Step 2.
      const parameters = participant.answerParameters(formatParameters(media, 'MCPTT'), acceptsImplicitRequest);
      return controlChannel(media, leg.controlPort, parameters);
    });
  },
);

function acceptSpeech(offered: MediaDescription, port: number): MediaDescription {
  const formats = payloadTypesOf(offered, SPEECH_CODEC).slice(0, 1);
  const lines = offered.lines
    .filter((line) => !ADDRESS_LINE.test(line) && !line.startsWith('a=ssrc:'))
    .filter((line) => [undefined, ...formats].includes(FORMAT_LINE.exec(line)?.[1]))
    .map((line) => ANSWERING_LINES.get(line) ?? line);
  return { ...offered, port, formats, lines };
}

/** 6.3.3.1.9 step 2: an offer of the media as they are established. */
export const generateLaterOffer = procedure('6.3.3.1.9', (_scope: Scope, established: MediaDescription[]) =>
  established.map((media) => {
    if (!isControlChannel(media)) return media;
    const parameters = [...formatParameters(media, 'MCPTT')].filter(([name]) => !TRANSIENT_PARAMETERS.includes(name));
    return controlChannel(media, media.port, new Map(parameters));
  }),
);
